package org.procura.problem.steps;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The steps of one cell in one shape. Their order means nothing, so they are kept from the cheapest
 * to the dearest, and all steps within a range of prices lie side by side.
 */
public final class CellShape {
  /** A cell that is one step. */
  static final CellShape WHOLE = new CellShape(1, Optional.empty(), Optional.empty(), Map.of());

  final double meanPrice;

  /** Each step's price less the mean. */
  final double[] deviations;

  final Profile even;
  final Profile load;
  final Map<String, Profile> outputs = new HashMap<>();

  /**
   * Takes one number a step in each column.
   *
   * @param demand in any unit, with a sum above 0
   * @param plants the output of one MW of each plant, from 0 to 1
   */
  public CellShape(
      int steps,
      Optional<double[]> price,
      Optional<double[]> demand,
      Map<String, double[]> plants) {
    double[] prices = price.orElseGet(() -> new double[steps]);
    int[] order =
        IntStream.range(0, steps)
            .boxed()
            .sorted(Comparator.comparingDouble(step -> prices[step]))
            .mapToInt(Integer::intValue)
            .toArray();
    meanPrice = Arrays.stream(prices).sum() / steps;
    deviations = IntStream.of(order).mapToDouble(step -> prices[step] - meanPrice).toArray();
    even =
        Profile.summed(IntStream.of(order).mapToDouble(step -> 1.0 / steps).toArray(), deviations);
    load = demand.map(values -> profile(values, order, Arrays.stream(values).sum())).orElse(even);
    plants.forEach((plant, values) -> outputs.put(plant, profile(values, order, steps)));
  }

  public int steps() {
    return deviations.length;
  }

  /** Each step's part of the cell's demand. */
  public double[] load() {
    return load.amounts.clone();
  }

  /** The MWh of one MW of a plant in each step, for each hour that the cell has. */
  public double[] output(String plant) {
    return outputs.get(plant).amounts.clone();
  }

  private Profile profile(double[] values, int[] order, double divisor) {
    return Profile.summed(
        IntStream.of(order).mapToDouble(step -> values[step] / divisor).toArray(), deviations);
  }
}
