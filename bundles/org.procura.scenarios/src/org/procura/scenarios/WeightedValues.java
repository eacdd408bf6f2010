package org.procura.scenarios;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Values with probabilities, which are scaled to sum to 1. */
public final class WeightedValues {
  private static final double TOLERANCE = 1e-9;

  private final double[] values;
  private final double[] weights;

  public WeightedValues(double[] values, double[] weights) {
    double total = Arrays.stream(weights).sum();
    int[] order =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i]))
            .mapToInt(i -> i)
            .toArray();
    this.values = IntStream.of(order).mapToDouble(i -> values[i]).toArray();
    this.weights = IntStream.of(order).mapToDouble(i -> weights[i] / total).toArray();
  }

  public double mean() {
    return mean(values, weights);
  }

  /** The same without the cost of sorting. */
  static double mean(double[] values, double[] weights) {
    double total = Arrays.stream(weights).sum();
    return values.length == 0
        ? Double.NaN
        : IntStream.range(0, values.length)
            .mapToDouble(i -> values[i] * (weights[i] / total))
            .sum();
  }

  /** The least value that is not exceeded with at least this probability. */
  public double quantile(double level) {
    double reached = 0;
    for (int i = 0; i < values.length - 1; i++) {
      reached += weights[i];
      if (reached >= level - TOLERANCE) {
        return values[i];
      }
    }
    return values[values.length - 1];
  }

  /** The mean of the tail beyond a quantile, as CVaR is defined. */
  public double tailMean(double level) {
    double quantile = quantile(level);
    return quantile
        + IntStream.range(0, values.length)
                .mapToDouble(i -> Math.max(0, values[i] - quantile) * weights[i])
                .sum()
            / (1 - level);
  }
}
