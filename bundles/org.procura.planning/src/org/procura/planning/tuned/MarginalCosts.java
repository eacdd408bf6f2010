package org.procura.planning.tuned;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.procura.base.Values;
import org.procura.planning.tuned.merit.Choices;
import org.procura.planning.tuned.merit.SearchState;
import org.procura.planning.tuned.merit.SupplyCurve;
import org.procura.planning.tuned.merit.WeightedPrices;
import org.procura.planning.tuned.program.BuyingProgram;
import org.procura.problem.DemandScenario;

/** What one more MWh of demand costs in each cell, with contracts and covered scenarios fixed. */
final class MarginalCosts {
  private static final double DECIMALS = 1e6;

  private MarginalCosts() {}

  /**
   * The duals weigh the price scenarios, and the slope is then read off each cell's supply curve.
   * Where the curve has a corner, that gives the price of the next MWh, which a dual need not.
   */
  static Values of(SearchState run, BuyingProgram.Purchase purchase) {
    if (run.twoStage()) {
      return Values.generate(run.ladders.cells(), cell -> round(purchase.worth()[cell]));
    }
    WeightedPrices market = WeightedPrices.of(run.problem, purchase.extraWeights());
    Choices choices = run.choices();
    Values supply = run.plan().supply();
    double[] needed = new double[supply.size()];
    double[] peaks = new double[supply.size()];
    Arrays.fill(needed, Double.NEGATIVE_INFINITY);
    Arrays.fill(peaks, Double.NEGATIVE_INFINITY);
    BitSet uncovered = run.ladders.uncovered(supply);
    List<DemandScenario> scenarios = run.problem.scenarios().demand();
    for (int index = 0; index < scenarios.size(); index++) {
      raise(peaks, scenarios.get(index).demand());
      if (!uncovered.get(index) && run.ladders.weight(index) > 0) {
        raise(needed, scenarios.get(index).demand());
      }
    }
    double[] slopes = new double[needed.length];
    for (int cell = 0; cell < slopes.length; cell++) {
      double step = 1e-5 * Math.max(1, supply.get(cell));
      double[] costs = new double[2];
      for (int steps = 0; steps < costs.length; steps++) {
        // The cap on purchases is the highest demand, so it rises too.
        double peak = Math.max(0, peaks[cell] + steps * step);
        costs[steps] =
            new SupplyCurve(run.problem, choices, market, cell, peak)
                .cost(needed[cell] + steps * step);
      }
      slopes[cell] = round((costs[1] - costs[0]) / step);
    }
    return Values.of(slopes);
  }

  private static void raise(double[] highest, Values demand) {
    for (int cell = 0; cell < highest.length; cell++) {
      highest[cell] = Math.max(highest[cell], demand.get(cell));
    }
  }

  private static double round(double price) {
    return Math.rint(price * DECIMALS) / DECIMALS + 0.0;
  }
}
