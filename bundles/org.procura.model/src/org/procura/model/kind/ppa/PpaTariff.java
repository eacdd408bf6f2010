package org.procura.model.kind.ppa;

import java.util.Optional;
import org.procura.base.Values;
import org.procura.problem.source.FixedPrices;
import org.procura.problem.source.SourceTerms;
import org.procura.problem.source.Tariff;
import org.procura.problem.steps.Flow;
import org.procura.problem.steps.Year;

/**
 * The bill of a PPA.
 *
 * @param price that of its first twelve months
 * @param escalation what the price is multiplied by in each cell
 * @param floor the least that a financial one is settled against, or minus infinity
 */
record PpaTariff(double price, Values escalation, double floor) implements Tariff {
  @Override
  public void charge(Year year, SourceTerms.Unit unit) {
    FixedPrices.charge(price, escalation, unit);
    for (int cell = 0; Double.isFinite(floor) && cell < year.cells(); cell++) {
      Flow below = unit.flows()[cell].below(floor);
      unit.cost()[cell] -= floor * below.energy() - below.value();
    }
  }

  @Override
  public Tariff plus(double change) {
    return new PpaTariff(price + change, escalation, floor);
  }

  @Override
  public Optional<Values> risePerMwh() {
    return Optional.of(escalation);
  }

  @Override
  public Optional<Values> fixedPrices() {
    return Optional.of(escalation.times(price));
  }
}
