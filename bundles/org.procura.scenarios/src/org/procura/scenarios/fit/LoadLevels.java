package org.procura.scenarios.fit;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.KnownChange;

/** A load's level period by period, without its seasons: where it stepped, and where it is now. */
final class LoadLevels {
  /** A step is at least this large, in logarithms, and this many times the scatter around it. */
  private static final double LEAST_STEP = 0.1;

  private static final double CLEAR = 3;

  /** A dead meter counts as this share of the mean level, so that it has a logarithm. */
  private static final double LEAST_LEVEL = 0.02;

  /** What a month weighs in the present level, against the month after it. */
  private static final double MONTHLY_WEIGHT = 0.65;

  /** No period counts as further from the median of the latest than this many usual moves. */
  private static final double MOST_MOVES = 3;

  private static final double LEAST_ROOM = 0.05;
  private static final int MEDIAN_MONTHS = 5;

  private final List<DatedPeriod> periods;
  private final double[] levels;
  private final int perYear;

  /** Takes one period or more. */
  LoadLevels(NavigableMap<DatedPeriod, Double> byPeriod) {
    periods = List.copyOf(byPeriod.keySet());
    levels = byPeriod.values().stream().mapToDouble(each -> each).toArray();
    perYear = periods.get(0).length().perYear();
  }

  /**
   * The clearest lasting step, if there is one. It must have lasted a quarter of a year, and
   * explain the levels better than steady growth does.
   */
  Optional<KnownChange> step() {
    int count = periods.size();
    long free = count - periods.stream().map(DatedPeriod::season).distinct().count() - 1;
    double floor = LEAST_LEVEL * Arrays.stream(levels).average().orElseThrow();
    if (2 * free < perYear || floor == 0) {
      return Optional.empty();
    }
    RealVector logs =
        unseasoned(
            Arrays.stream(levels).map(level -> StrictMath.log(Math.max(floor, level))).toArray());
    double best =
        explained(logs, unseasoned(periods.stream().mapToDouble(periods.get(0)::until).toArray()));
    Optional<KnownChange> found = Optional.empty();
    int lasting = Math.max(2, perYear / 4);
    for (int first = lasting; first <= count - lasting; first++) {
      double[] after = new double[count];
      Arrays.fill(after, first, count, 1);
      RealVector shape = unseasoned(after);
      double explained = explained(logs, shape);
      if (explained > best) {
        best = explained;
        double size = logs.dotProduct(shape) / shape.dotProduct(shape);
        double scatter = Math.sqrt(Math.max(0, logs.dotProduct(logs) - explained) / free);
        found =
            Math.abs(size) < Math.max(LEAST_STEP, CLEAR * scatter)
                ? Optional.empty()
                : Optional.of(new KnownChange(periods.get(first), 100 * StrictMath.expm1(size)));
      }
    }
    return found;
  }

  /**
   * The level of the latest months. One odd reading among them moves it little.
   *
   * @param growth what each period's level is divided by first
   */
  double present(ToDoubleFunction<DatedPeriod> growth) {
    int count = levels.length;
    double[] flat =
        IntStream.range(0, count)
            .mapToDouble(t -> levels[t] / growth.applyAsDouble(periods.get(t)))
            .toArray();
    int latest = Math.min(count, Math.max(3, MEDIAN_MONTHS * perYear / 12));
    double median = new Median().evaluate(flat, count - latest, latest);
    double[] moves =
        IntStream.range(0, count)
            .mapToDouble(t -> Math.abs(flat[t] - flat[Math.max(0, t - 1)]))
            .toArray();
    double room = Math.max(LEAST_ROOM * median, MOST_MOVES * new Median().evaluate(moves));
    double sum = 0;
    double weights = 0;
    for (int t = 0; t < count; t++) {
      double weight =
          StrictMath.pow(
              MONTHLY_WEIGHT, 12.0 / perYear * periods.get(t).until(periods.get(count - 1)));
      sum += weight * Math.max(median - room, Math.min(median + room, flat[t]));
      weights += weight;
    }
    return sum / weights;
  }

  /** The part of the sum of squares that a regression on this shape takes away. */
  private static double explained(RealVector values, RealVector shape) {
    double product = values.dotProduct(shape);
    return product == 0 ? 0 : product * product / shape.dotProduct(shape);
  }

  /** Each value less the mean of its season. */
  private RealVector unseasoned(double[] values) {
    int[] seasons = periods.stream().mapToInt(DatedPeriod::season).toArray();
    double[] sums = new double[perYear];
    int[] counts = new int[perYear];
    for (int t = 0; t < values.length; t++) {
      sums[seasons[t]] += values[t];
      counts[seasons[t]]++;
    }
    return new ArrayRealVector(
        IntStream.range(0, values.length)
            .mapToDouble(t -> values[t] - sums[seasons[t]] / counts[seasons[t]])
            .toArray(),
        false);
  }
}
