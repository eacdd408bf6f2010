package org.procura.problem.steps;

import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.procura.base.Values;

/**
 * What all scenarios of a problem share: the length of its cells, and its plants behind the meter.
 */
public final class Site {
  private final Values hours;
  private final int[] periods;
  private final Map<String, Double> plants;
  private final Map<YearShape, double[][]> outputs = new ConcurrentHashMap<>();

  /**
   * Describes a site.
   *
   * @param periods the number of each cell's period, from 0
   * @param plants the MW behind the meter, by the name of their column in the shapes
   */
  public Site(Values hours, int[] periods, Map<String, Double> plants) {
    this.hours = hours;
    this.periods = periods.clone();
    this.plants = new TreeMap<>(plants);
  }

  public int cells() {
    return periods.length;
  }

  public double hours(int cell) {
    return hours.get(cell);
  }

  public int period(int cell) {
    return periods[cell];
  }

  public int periods() {
    return IntStream.of(periods).max().orElse(-1) + 1;
  }

  /** The MWh made behind the meter in each step of a cell. */
  public double[] ownOutput(YearShape shape, int cell) {
    return output(shape)[cell].clone();
  }

  /** Spreads one cell's demand, buy price and sell price over the steps of a shape. */
  public Steps steps(int cell, double demand, double buy, double sell, YearShape shape) {
    return new Steps(
        shape.cell(cell),
        shape.priceLevel(cell),
        hours(cell),
        demand,
        buy,
        sell,
        plants.isEmpty() ? null : output(shape)[cell]);
  }

  private double[][] output(YearShape shape) {
    return outputs.computeIfAbsent(shape, this::sumOutputs);
  }

  private double[][] sumOutputs(YearShape shape) {
    double[][] sums = new double[cells()][];
    for (int cell = 0; cell < sums.length; cell++) {
      sums[cell] = new double[shape.cell(cell).steps()];
      for (Map.Entry<String, Double> plant : plants.entrySet()) {
        double[] amounts = shape.cell(cell).plant(plant.getKey()).amounts;
        for (int step = 0; step < amounts.length; step++) {
          sums[cell][step] += plant.getValue() * hours(cell) * amounts[step];
        }
      }
    }
    return sums;
  }
}
