package org.procura.problem.steps;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.procura.base.Order;
import org.procura.base.Values;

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
  private final String[] plants;
  private final Profile[] outputs;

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
    int[] order = Order.rising(prices);
    meanPrice = Arrays.stream(prices).sum() / steps;
    deviations = Order.at(order, prices);
    for (int step = 0; step < steps; step++) {
      deviations[step] -= meanPrice;
    }
    even = Profile.summed(Values.filled(steps, 1.0 / steps).toArray(), deviations);
    load = demand.map(values -> profile(values, order, Arrays.stream(values).sum())).orElse(even);
    this.plants = plants.keySet().toArray(String[]::new);
    outputs =
        Stream.of(this.plants)
            .map(plant -> profile(plants.get(plant), order, steps))
            .toArray(Profile[]::new);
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
    return plant(plant).amounts.clone();
  }

  /**
   * Every bill asks for it in every cell, and a few names are quicker to go through than to hash.
   */
  Profile plant(String name) {
    int place = 0;
    while (!plants[place].equals(name)) {
      place++;
    }
    return outputs[place];
  }

  private Profile profile(double[] values, int[] order, double divisor) {
    double[] amounts = Order.at(order, values);
    for (int step = 0; step < amounts.length; step++) {
      amounts[step] /= divisor;
    }
    return Profile.summed(amounts, deviations);
  }
}
