package org.procura.problem;

import java.util.List;
import org.procura.base.Refusal;
import org.procura.base.Values;
import org.procura.problem.source.Sizes;
import org.procura.problem.source.SourceTerms;

/** What the mathematics takes for granted, so that bad data never reaches native code. */
final class ProblemRules {
  private static final double LARGEST = 1e12;

  private final List<ProblemCell> cells;

  ProblemRules(List<ProblemCell> cells) {
    this.cells = cells;
  }

  void check(List<SourceTerms> sources) {
    if (cells.isEmpty()) {
      throw new Refusal("A problem needs at least one period and one block.");
    }
    for (SourceTerms source : sources) {
      Sizes sizes = source.sizes();
      if (!usable(source.fixedCost())) {
        throw new Refusal(source.label() + ": the fixed cost is out of range.");
      }
      numbers(source.label(), source.delivery().amounts());
      source.tariff().fixedPrices().ifPresent(prices -> numbers(source.label(), prices));
      if (sizes.byCell()) {
        numbers(source.label(), sizes.least(), sizes.most());
        ordered(
            source.label(),
            Values.filled(cells.size(), 0),
            sizes.least(),
            "the minimum is negative");
        ordered(source.label(), sizes.least(), sizes.most(), "the minimum is above the maximum");
      } else if (!(sizes.least().get(0) >= 0
          && sizes.least().get(0) <= sizes.most().get(0)
          && usable(sizes.most().get(0)))) {
        throw new Refusal(source.label() + ": the limits of its size are out of order.");
      }
    }
  }

  void check(Scenarios scenarios) {
    for (DemandScenario scenario : scenarios.demand()) {
      numbers("Demand scenario '" + scenario.name() + "'", scenario.demand());
    }
    for (PriceScenario scenario : scenarios.prices()) {
      String owner = "Price scenario '" + scenario.name() + "'";
      numbers(owner, scenario.buy(), scenario.sell());
    }
  }

  private static boolean usable(double number) {
    return Math.abs(number) <= LARGEST;
  }

  private void numbers(String owner, Values... tables) {
    for (Values values : tables) {
      if (values.size() != cells.size()) {
        throw new Refusal(
            owner + " has " + values.size() + " values for " + cells.size() + " cells.");
      }
      for (int cell = 0; cell < cells.size(); cell++) {
        if (!usable(values.get(cell))) {
          throw fault(owner, cell, values.get(cell) + " is out of range");
        }
      }
    }
  }

  private void ordered(String owner, Values low, Values high, String cause) {
    for (int cell = 0; cell < cells.size(); cell++) {
      if (low.get(cell) > high.get(cell)) {
        throw fault(owner, cell, cause);
      }
    }
  }

  private Refusal fault(String owner, int cell, String cause) {
    return new Refusal(owner + ", " + cells.get(cell).label() + ": " + cause + ".");
  }
}
