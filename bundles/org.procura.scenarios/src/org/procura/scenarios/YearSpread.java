package org.procura.scenarios;

import java.util.Arrays;

/** The law of one figure of a whole scenario, such as its mean price or its total demand. */
public final class YearSpread {
  /** Apart from the streams on which plans are chosen and tried. */
  public static final long STREAM = -1;

  private static final int MOST_DRAWS = 4_000;
  private static final int LEAST_DRAWS = 500;
  private static final int MOST_VALUES = 400_000;

  private final double[] weights;
  private final double mean;
  private final double[] sorted;

  /** The sum over cells of each value times its weight. */
  public YearSpread(Sampler sampler, double[] weights) {
    this.weights = weights.clone();
    mean = of(sampler.mean());
    sorted =
        Arrays.stream(sampler.draw(STREAM, draws(sampler)))
            .mapToDouble(this::of)
            .sorted()
            .toArray();
  }

  /** The mean over cells, by these weights. */
  public static YearSpread ofMean(Sampler sampler, double[] weights) {
    double total = Arrays.stream(weights).sum();
    return new YearSpread(sampler, Arrays.stream(weights).map(weight -> weight / total).toArray());
  }

  /** As many draws as are quick for a sampler of this size. */
  public static int draws(Sampler sampler) {
    return Math.max(LEAST_DRAWS, Math.min(MOST_DRAWS, MOST_VALUES / Math.max(1, sampler.cells())));
  }

  /** The figure of one year. A cell without weight may be unknown. */
  public double of(double[] year) {
    double sum = 0;
    for (int c = 0; c < weights.length; c++) {
      sum += weights[c] == 0 ? 0 : weights[c] * year[c];
    }
    return sum;
  }

  /** The exact expected value. */
  public double mean() {
    return mean;
  }

  public double quantile(double level) {
    return sorted[Math.max(0, (int) Math.ceil(level * sorted.length) - 1)];
  }

  /** The share of years whose figure is at most this. */
  public double shareUpTo(double figure) {
    return (double) Arrays.stream(sorted).filter(each -> each <= figure).count() / sorted.length;
  }
}
