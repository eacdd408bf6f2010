package org.procura.problem.steps;

import java.util.Arrays;

/**
 * The steps of a cell, in the order in which they fall short of one supply as the cell's demand
 * rises. What any demand lacks is then a difference of running sums.
 */
public final class Thresholds {
  private final Profile load;
  private final double[] supply;

  /** The demands above which the steps fall short, from the lowest up. */
  private final double[] rising;

  /** Over so many steps in that order: load and supply, and both times the price's deviation. */
  private final double[] loads;

  private final double[] supplies;
  private final double[] loadMoments;
  private final double[] supplyMoments;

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
    rising = own.clone();
    Arrays.sort(rising);
    loads = new double[own.length + 1];
    supplies = new double[loads.length];
    loadMoments = new double[loads.length];
    supplyMoments = new double[loads.length];
    for (int step = 0; step < own.length; step++) {
      int place = below(own[step]) + 1;
      loads[place] += load.amounts[step];
      supplies[place] += supply[step];
      loadMoments[place] += load.amounts[step] * load.deviations[step];
      supplyMoments[place] += supply[step] * load.deviations[step];
    }
    for (int place = 1; place < loads.length; place++) {
      loads[place] += loads[place - 1];
      supplies[place] += supplies[place - 1];
      loadMoments[place] += loadMoments[place - 1];
      supplyMoments[place] += supplyMoments[place - 1];
    }
  }

  /**
   * What a demand lacks.
   *
   * @param lost what the cheapest steps get less, because a plant stops
   * @param stopped the number of those steps
   */
  Balance.Amount lacking(Steps steps, double demand, double[] lost, int stopped) {
    int count = below(demand);
    double energy = demand * loads[count] - supplies[count];
    double moment = demand * loadMoments[count] - supplyMoments[count];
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
