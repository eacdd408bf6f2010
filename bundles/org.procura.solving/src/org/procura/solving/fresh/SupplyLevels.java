package org.procura.solving.fresh;

import java.util.Arrays;
import java.util.List;
import org.procura.base.Values;

/**
 * Supply levels with one free number, their height: in each cell, mean demand plus the height times
 * that cell's reach, and never less than a floor. One number cannot overfit as a level for every
 * cell does.
 *
 * @param reach how far the highest demands of a cell lie above its mean
 */
record SupplyLevels(Values floor, Values mean, Values reach) {
  private static final double TAIL_SHARE = 0.02;
  private static final int LEAST_TAIL = 20;

  /** Keeps a cell whose demand never varied from having no reach at all. */
  private static final double LEAST_REACH = 1e-6;

  static SupplyLevels shapedBy(DemandYears sample, Values floor) {
    List<double[]> years = sample.years().toList();
    int tail =
        Math.max(
            1, Math.min(years.size() / 4, Math.max(LEAST_TAIL, (int) (TAIL_SHARE * years.size()))));
    double[] mean = new double[floor.size()];
    double[] reach = new double[floor.size()];
    for (int cell = 0; cell < mean.length; cell++) {
      int position = cell;
      double[] sorted = years.stream().mapToDouble(year -> year[position]).sorted().toArray();
      mean[cell] = Arrays.stream(sorted).average().orElseThrow();
      double highest =
          Arrays.stream(sorted, sorted.length - tail, sorted.length).average().orElseThrow();
      reach[cell] = Math.max(LEAST_REACH, highest - mean[cell]);
    }
    return new SupplyLevels(floor, Values.of(mean), Values.of(reach));
  }

  Values at(double height) {
    return Values.generate(
        floor.size(), cell -> Math.max(floor.get(cell), mean.get(cell) + height * reach.get(cell)));
  }

  /** The least height that covers a year; minus infinity where the floor does. */
  double heightFor(double[] demand) {
    double height = Double.NEGATIVE_INFINITY;
    for (int cell = 0; cell < demand.length; cell++) {
      if (demand[cell] > floor.get(cell)) {
        height = Math.max(height, (demand[cell] - mean.get(cell)) / reach.get(cell));
      }
    }
    return height;
  }
}
