package org.procura.solving.fresh;

import java.util.Arrays;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.procura.model.result.Estimate;
import org.procura.model.result.ResultFactory;
import org.procura.problem.Scenarios;

/** Estimates from independent draws, with two-sided 95% confidence intervals. */
final class Intervals {
  private static final double EACH_SIDE = 0.025;
  private static final double NORMAL_QUANTILE = 1.959963984540054;

  private Intervals() {}

  /** Clopper and Pearson's exact interval. */
  static Estimate share(int hits, int draws) {
    return estimate(
        (double) hits / draws,
        lowerBound(hits, draws, EACH_SIDE),
        1 - lowerBound(draws - hits, draws, EACH_SIDE));
  }

  /** The true share lies below this bound with a probability of {@code risk} at most. */
  static double lowerBound(int hits, int draws, double risk) {
    return hits == 0
        ? 0
        : new BetaDistribution(null, hits, draws - hits + 1).inverseCumulativeProbability(risk);
  }

  static Estimate mean(double[] values) {
    SummaryStatistics sample = new SummaryStatistics();
    Arrays.stream(values).forEach(sample::addValue);
    double margin = NORMAL_QUANTILE * sample.getStandardDeviation() / Math.sqrt(values.length);
    return estimate(sample.getMean(), sample.getMean() - margin, sample.getMean() + margin);
  }

  /**
   * CVaR is the mean of VaR + (cost - VaR)+ / (1 - beta), and an error in VaR cancels to first
   * order.
   */
  static Estimate conditionalValueAtRisk(double[] costs, double beta) {
    double[] sorted = costs.clone();
    Arrays.sort(sorted);
    double threshold =
        sorted[Math.max(0, (int) Math.ceil((beta - Scenarios.TOLERANCE) * sorted.length) - 1)];
    return mean(
        Arrays.stream(sorted)
            .map(cost -> threshold + Math.max(0, cost - threshold) / (1 - beta))
            .toArray());
  }

  private static Estimate estimate(double value, double low, double high) {
    Estimate estimate = ResultFactory.eINSTANCE.createEstimate();
    estimate.setValue(value);
    estimate.setLow(low);
    estimate.setHigh(high);
    return estimate;
  }
}
