package org.procura.planning.tangents;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.planning.rows.Expectations;
import org.procura.problem.PriceScenario;
import org.procura.problem.Problem;
import org.procura.problem.source.SourceTerms;
import org.procura.problem.steps.YearShape;

/**
 * The few numbers through which a plan's bill depends on the scenario: each cell's flat supply, and
 * then the outlook's columns. A point is a value for each.
 */
final class Exposure {
  final int cells;
  final int size;

  /**
   * The cost of each scenario is its base, plus these times the point, plus its purchases' extra
   * price.
   */
  private final double[][] margins;

  private final double[] bases;
  private final double[] probabilities;
  private final List<StepPurchases> purchases = new ArrayList<>();
  private final Tangents tangents;

  /**
   * The extra price of the purchases in known cells: in each scenario, and expected in each cell.
   */
  private final double[] knownByScenario;

  private final double[] knownByCell;
  private final double mostExtra;

  Exposure(Problem problem, Expectations outlook) {
    cells = problem.cells().size();
    size = cells + outlook.columns().size();
    probabilities = problem.scenarios().priceProbabilities();
    bases = new double[probabilities.length];
    Arrays.setAll(bases, outlook::base);
    margins = new double[bases.length][size];
    Map<YearShape, List<Integer>> byShape = new LinkedHashMap<>();
    for (int scenario = 0; scenario < bases.length; scenario++) {
      PriceScenario prices = problem.scenarios().prices().get(scenario);
      for (int place = 0; place < size; place++) {
        margins[scenario][place] =
            place < cells ? -prices.sell().get(place) : outlook.margin(scenario, place - cells);
      }
      byShape.computeIfAbsent(prices.shape(), shape -> new ArrayList<>()).add(scenario);
    }
    DeliveringColumns lanes = new DeliveringColumns(problem, outlook);
    byShape.forEach(
        (shape, scenarios) ->
            IntStream.range(0, cells)
                .forEach(
                    cell ->
                        purchases.add(new StepPurchases(problem, lanes, shape, cell, scenarios))));
    tangents = new Tangents(probabilities, cells, size);
    double[] most = new double[cells];
    purchases.forEach(each -> most[each.cell] = Math.max(most[each.cell], each.mostExtra()));
    mostExtra = Arrays.stream(most).sum();

    // No plan changes what a known cell buys, so that is worked out once.
    double[] point = settledPoint(problem, outlook);
    List<StepPurchases> known =
        purchases.stream()
            .filter(each -> problem.known().has(each.cell) && !Double.isNaN(point[each.cell]))
            .toList();
    known.forEach(each -> each.addTo(tangents, point));
    purchases.removeAll(known);
    Arrays.setAll(point, place -> Double.isNaN(point[place]) ? 0 : point[place]);
    knownByScenario =
        Stream.of(tangents.ofScenario).mapToDouble(each -> Tangents.value(each, point)).toArray();
    knownByCell =
        Stream.of(tangents.ofCell).mapToDouble(each -> Tangents.value(each, point)).toArray();
  }

  /** What every plan has in common. A cell in which plans may differ has NaN. */
  private double[] settledPoint(Problem problem, Expectations outlook) {
    double[] point = new double[size];
    for (SourceTerms source : problem.sources()) {
      for (int cell = 0; cell < cells; cell++) {
        double amount = source.delivery().amounts().get(cell);
        point[cell] +=
            amount == 0
                ? 0
                : source.settled(cell).orElse(Double.NaN) * (source.isCertain() ? amount : 0);
      }
    }
    for (int place = cells; place < size; place++) {
      Expectations.Column column = outlook.columns().get(place - cells);
      point[place] = problem.sources().get(column.source()).settled(column.place()).orElse(0);
    }
    return point;
  }

  /** The linear part of the expected cost. */
  double[] meanMargins() {
    double[] mean = new double[size];
    for (int scenario = 0; scenario < bases.length; scenario++) {
      for (int place = 0; place < size; place++) {
        mean[place] += probabilities[scenario] * margins[scenario][place];
      }
    }
    return mean;
  }

  /**
   * The least that any scenario can cost, and the most that its linear part can, between two
   * points.
   */
  double[] linearRange(double[] lowest, double[] highest) {
    double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
    for (int scenario = 0; scenario < bases.length; scenario++) {
      double low = bases[scenario];
      double high = bases[scenario];
      for (int place = 0; place < size; place++) {
        double margin = margins[scenario][place];
        low += Math.min(margin * lowest[place], margin * highest[place]);
        high += Math.max(margin * lowest[place], margin * highest[place]);
      }
      range[0] = Math.min(range[0], low);
      range[1] = Math.max(range[1], high);
    }
    return range;
  }

  /** The most that the purchases of any scenario can cost extra. */
  double mostExtra() {
    return mostExtra;
  }

  /** The effort of one point, in a measure that is the same on every machine. */
  long work() {
    return (long) bases.length * size + purchases.stream().mapToLong(StepPurchases::steps).sum();
  }

  /** The tangents at a point. They last until the next call. */
  Tangents at(double[] point) {
    tangents.reset(bases, margins);
    for (int scenario = 0; scenario < bases.length; scenario++) {
      tangents.ofScenario[scenario][size] += knownByScenario[scenario];
    }
    for (int cell = 0; cell < cells; cell++) {
      tangents.ofCell[cell][size] = knownByCell[cell];
    }
    purchases.forEach(each -> each.addTo(tangents, point));
    tangents.finish(point);
    return tangents;
  }
}
