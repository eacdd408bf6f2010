package org.procura.problem.source;

import java.util.Optional;
import org.procura.base.Values;
import org.procura.problem.steps.Year;

/** A price for each MWh in each cell. All of the energy is hedged. */
public record FixedPrices(Values prices) implements Tariff {
  @Override
  public void charge(Year year, SourceTerms.Unit unit) {
    charge(1, prices, unit);
  }

  /** The same for a multiple of some prices. */
  public static void charge(double factor, Values prices, SourceTerms.Unit unit) {
    for (int cell = 0; cell < prices.size(); cell++) {
      unit.hedge()[cell] = unit.flows()[cell].energy();
      unit.cost()[cell] = factor * prices.get(cell) * unit.hedge()[cell];
    }
  }

  @Override
  public Tariff plus(double change) {
    return new FixedPrices(Values.generate(prices.size(), cell -> prices.get(cell) + change));
  }

  @Override
  public Optional<Values> risePerMwh() {
    return Optional.of(Values.filled(prices.size(), 1));
  }

  @Override
  public Optional<Values> fixedPrices() {
    return Optional.of(prices);
  }
}
