package org.procura.problem.steps;

import org.procura.base.Order;

/**
 * The steps of a cell, in the order in which they fall short of one supply as the cell's demand
 * rises. What any demand lacks is then a difference of running sums.
 */
public final class Thresholds {
  private final Profile load;
  private final double[] supply;

  /** The demands above which the steps fall short, from the lowest up. */
  private final double[] rising;

  /**
   * For each number of steps in that order, four sums side by side: their load and their supply,
   * and both times the price's deviation.
   */
  private final double[] sums;

  /** The load is nowhere negative. */
  Thresholds(Profile load, double[] supply) {
    this.load = load;
    this.supply = supply;
    double[] own = new double[supply.length];
    for (int step = 0; step < own.length; step++) {
      own[step] =
          load.amounts[step] > 0
              ? supply[step] / load.amounts[step]
              : Math.copySign(Double.POSITIVE_INFINITY, supply[step]);
    }
    int[] order = Order.rising(own);
    rising = Order.at(order, own);
    sums = new double[4 * (own.length + 1)];
    for (int rank = 0; rank < order.length; rank++) {
      int step = order[rank];
      int first = 4 * rank;
      sums[first + 4] = sums[first] + load.amounts[step];
      sums[first + 5] = sums[first + 1] + supply[step];
      sums[first + 6] = sums[first + 2] + load.amounts[step] * load.deviations[step];
      sums[first + 7] = sums[first + 3] + supply[step] * load.deviations[step];
    }
  }

  /**
   * What a demand lacks.
   *
   * @param lost what the cheapest steps get less, because a plant stops
   * @param stopped the number of those steps
   */
  Balance.Amount lacking(Steps steps, double demand, double[] lost, int stopped) {
    int first = 4 * below(demand);
    double energy = demand * sums[first] - sums[first + 1];
    double moment = demand * sums[first + 2] - sums[first + 3];
    for (int step = 0; step < stopped; step++) {
      double net = demand * load.amounts[step] - supply[step];
      double more = Steps.positive(net + lost[step]) - Steps.positive(net);
      energy += more;
      moment += more * load.deviations[step];
    }
    return new Balance.Amount(energy, steps.value(energy, moment));
  }

  /** How many thresholds lie below a demand. */
  private int below(double demand) {
    int low = 0;
    int high = rising.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (rising[middle] < demand) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
