package org.procura.scenarios;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.procura.model.table.CellKey;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;

/** The spread of a quantity in each cell of the horizon, as a fan chart draws it. */
public record CellQuantiles(List<Spread> cells) {
  private static final int DRAWS = 2000;

  /** The mean of one cell and its quantiles at 5, 25, 50, 75 and 95%. */
  public record Spread(
      double mean, double low, double lower, double median, double upper, double high) {}

  /** The fan of a generator: its exact mean, and the quantiles of a few thousand draws. */
  public static CellQuantiles of(Sampler sampler) {
    double[][] rows = sampler.draw(Sampler.CASE_STREAM, DRAWS);
    double[] weights = new double[DRAWS];
    Arrays.fill(weights, 1);
    return of(
        sampler.cells(),
        c -> Arrays.stream(rows).mapToDouble(row -> row[c]).toArray(),
        weights,
        sampler.mean());
  }

  /** The fan of the scenarios in a table that is not empty. */
  public static CellQuantiles of(ScenarioTable table, Quantity quantity, List<CellKey> cells) {
    return of(cells.size(), c -> table.column(quantity, cells.get(c)), table.probabilities(), null);
  }

  private static CellQuantiles of(
      int cells, IntFunction<double[]> column, double[] weights, double[] means) {
    return new CellQuantiles(
        IntStream.range(0, cells)
            .mapToObj(
                c -> {
                  WeightedValues values = new WeightedValues(column.apply(c), weights);
                  return new Spread(
                      means == null ? values.mean() : means[c],
                      values.quantile(0.05),
                      values.quantile(0.25),
                      values.quantile(0.5),
                      values.quantile(0.75),
                      values.quantile(0.95));
                })
            .toList());
  }
}
