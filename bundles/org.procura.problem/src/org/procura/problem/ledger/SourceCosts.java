package org.procura.problem.ledger;

import java.util.Arrays;
import org.procura.base.Values;
import org.procura.problem.Problem;
import org.procura.problem.source.SourceTerms;

/**
 * What some decisions of one source cost as its prices move. No other line of a bill moves with
 * them, so a plan need not be billed again.
 */
public record SourceCosts(Problem problem, SourceTerms source, Values decisions) {
  /** In each price scenario, with this much added to every price. Fixed costs are left out. */
  public double[] at(double change) {
    SourceTerms moved = source.with(source.tariff().plus(change));
    Values sizes =
        Values.generate(
            problem.cells().size(), cell -> decisions.get(source.sizes().decision(cell)));
    double[] costs = new double[problem.scenarios().prices().size()];
    if (moved.isCertain()) {
      Values prices = moved.tariff().fixedPrices().orElseThrow();
      Values amounts = moved.delivery().amounts();
      Arrays.fill(
          costs,
          sizes.dot(Values.generate(sizes.size(), cell -> prices.get(cell) * amounts.get(cell))));
    } else {
      Arrays.setAll(
          costs, scenario -> sizes.dot(Values.of(moved.unit(problem.year(scenario)).cost())));
    }
    return costs;
  }

  public double expected(double change) {
    return Values.of(at(change)).dot(Values.of(problem.scenarios().priceProbabilities()));
  }

  /**
   * What one more of money for each MWh costs on average: the MWh paid for, negative for a sale.
   */
  public double energy() {
    return expected(1) - expected(0);
  }
}
