package org.procura.planning.tuned.merit;

import org.procura.base.Values;

/**
 * What every source gains if a MWh in each cell is worth a given amount. With the supply rows
 * priced out in this way the problem falls apart, and its pieces add up to a Lagrangian bound.
 */
public final class Valuation {
  /** What signing each contract gains, after its fixed cost. */
  public final double[] gains;

  private final MeritProblem problem;
  private final double[] worth;

  public Valuation(MeritProblem problem, double[] worth) {
    this.problem = problem;
    this.worth = worth;
    gains = new double[problem.contracts().size()];
    for (int index = 0; index < gains.length; index++) {
      MeritContract contract = problem.contracts().get(index);
      gains[index] = -contract.fixedCost();
      for (int cell = 0; cell < worth.length; cell++) {
        gains[index] += gain(contract, cell, worth[cell]);
      }
    }
  }

  /** The most that a signed contract gains in one cell. */
  public static double gain(MeritContract contract, int cell, double worth) {
    double margin = worth - contract.price().get(cell);
    return margin * (margin > 0 ? contract.max() : contract.min()).get(cell);
  }

  /** The most that contracts can gain together within these choices. */
  public double fromContracts(Choices choices) {
    Choices best = choices.completed(gains, 0);
    double sum = 0;
    for (int contract = 0; contract < gains.length; contract++) {
      sum += best.signed(contract) ? gains[contract] : 0;
    }
    return sum;
  }

  /** The most that production gains, when its output may also be sold at these prices. */
  public double fromProduction(double[] sell) {
    double sum = 0;
    for (MeritUnit unit : problem.units()) {
      for (int cell = 0; cell < worth.length; cell++) {
        double margin = Math.max(worth[cell], sell[cell]) - unit.cost().get(cell);
        sum += Math.max(0, margin) * unit.capacity().get(cell);
      }
    }
    return sum;
  }

  /**
   * No plan within these choices that reaches these levels has a lower objective. The worth must
   * not be negative.
   */
  public double bound(Choices choices, WeightedPrices market, Values peaks, Values levels) {
    double bound = -fromContracts(choices) - fromProduction(market.sell());
    for (int cell = 0; cell < worth.length; cell++) {
      bound += worth[cell] * levels.get(cell);
      bound -= Math.max(0, worth[cell] - market.buy()[cell]) * peaks.get(cell);
    }
    return bound;
  }
}
