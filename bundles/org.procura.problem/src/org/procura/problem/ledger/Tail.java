package org.procura.problem.ledger;

import java.util.Arrays;
import org.procura.problem.Scenarios;

/**
 * The dear end of a distribution of costs.
 *
 * @param valueAtRisk the lowest cost that is not exceeded with probability beta
 * @param mean CVaR: the mean of the dearest 1 - beta
 */
public record Tail(double valueAtRisk, double mean) {
  public static Tail of(double[] costs, double[] probabilities, double beta) {
    double[] sorted = costs.clone();
    Arrays.sort(sorted);
    int low = 0;
    int high = sorted.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (chanceAbove(sorted[middle], costs, probabilities) <= 1 - beta + Scenarios.TOLERANCE) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    double beyond = 0;
    for (int index = 0; index < costs.length; index++) {
      beyond += probabilities[index] * Math.max(0, costs[index] - sorted[low]);
    }
    return new Tail(sorted[low], sorted[low] + beyond / (1 - beta));
  }

  private static double chanceAbove(double cost, double[] costs, double[] probabilities) {
    double chance = 0;
    for (int index = 0; index < costs.length; index++) {
      chance += costs[index] > cost ? probabilities[index] : 0;
    }
    return chance;
  }
}
