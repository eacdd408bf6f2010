package org.procura.problem.ledger;

import org.procura.problem.Scenarios;

/**
 * The dear end of a distribution of costs.
 *
 * @param valueAtRisk the lowest cost that is not exceeded with probability beta
 * @param mean CVaR: the mean of the dearest 1 - beta
 */
public record Tail(double valueAtRisk, double mean) {
  public static Tail of(double[] costs, double[] probabilities, double beta) {
    double level = level(costs.clone(), probabilities.clone(), 1 - beta + Scenarios.TOLERANCE);
    double beyond = 0;
    for (int index = 0; index < costs.length; index++) {
      beyond += costs[index] > level ? probabilities[index] * (costs[index] - level) : 0;
    }
    return new Tail(level, level + beyond / (1 - beta));
  }

  /**
   * The lowest cost that is exceeded with no more than some chance. It tries one cost after
   * another, and keeps only those on the side where the answer lies.
   */
  private static double level(double[] costs, double[] chances, double most) {
    double level = Double.NaN;
    double ofDropped = 0;
    for (int count = costs.length; count > 0; ) {
      double tried = costs[count / 2];
      double above = ofDropped;
      double at = 0;
      for (int index = 0; index < count; index++) {
        above += costs[index] > tried ? chances[index] : 0;
        at += costs[index] == tried ? chances[index] : 0;
      }
      boolean holds = above <= most;
      if (holds) {
        level = tried;
        ofDropped = above + at;
      }
      int kept = 0;
      for (int index = 0; index < count; index++) {
        if (holds ? costs[index] < tried : costs[index] > tried) {
          costs[kept] = costs[index];
          chances[kept++] = chances[index];
        }
      }
      count = kept;
    }
    return level;
  }
}
