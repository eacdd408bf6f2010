package org.procura.planning.tangents;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.procura.planning.rows.Expectations;
import org.procura.problem.Problem;
import org.procura.problem.source.SourceTerms;
import org.procura.problem.steps.YearShape;

/**
 * The extra price of buying on the market, in every cell and scenario. No offer's price and no rule
 * plays a part in it. Any thread may use it.
 */
final class Purchases {
  final int cells;
  final int size;
  final double[] probabilities;
  final List<StepPurchases> open = new ArrayList<>();

  /** What the known cells come to: in each scenario, and expected in each cell. */
  final double[] knownByScenario;

  final double[] knownByCell;

  /** In each cell: the most for all of its demand, and for one MWh. */
  private final double[] mostForDemand;

  private final double[] mostForOne;

  Purchases(Problem problem, Expectations outlook) {
    cells = problem.cells().size();
    size = cells + outlook.columns().size();
    probabilities = problem.scenarios().priceProbabilities();
    Map<YearShape, List<Integer>> byShape = new LinkedHashMap<>();
    for (int scenario = 0; scenario < probabilities.length; scenario++) {
      byShape
          .computeIfAbsent(
              problem.scenarios().prices().get(scenario).shape(), shape -> new ArrayList<>())
          .add(scenario);
    }
    DeliveringColumns lanes = new DeliveringColumns(problem, outlook);
    byShape.forEach(
        (shape, scenarios) -> {
          int[] members = scenarios.stream().mapToInt(Integer::intValue).toArray();
          for (int cell = 0; cell < cells; cell++) {
            open.add(new StepPurchases(problem, lanes, shape, cell, members));
          }
        });
    mostForDemand = new double[cells];
    mostForOne = new double[cells];
    for (StepPurchases each : open) {
      mostForDemand[each.cell] = Math.max(mostForDemand[each.cell], each.mostForDemand());
      mostForOne[each.cell] = Math.max(mostForOne[each.cell], each.mostForOne());
    }
    // No plan changes what a known cell buys, so that is worked out once.
    double[] point = settledPoint(problem, outlook);
    List<StepPurchases> known =
        open.stream()
            .filter(each -> problem.known().has(each.cell) && !Double.isNaN(point[each.cell]))
            .toList();
    open.removeAll(known);
    Arrays.setAll(point, place -> Double.isNaN(point[place]) ? 0 : point[place]);
    knownByScenario = new double[probabilities.length];
    knownByCell = new double[cells];
    double[][] room = room(known);
    for (StepPurchases each : known) {
      CellTangents tangents = each.blank();
      double[] mean = new double[size + 1];
      each.touch(tangents, point, room);
      tangents.addValues(knownByScenario, point, room[0]);
      tangents.addMean(mean, each.chances);
      knownByCell[each.cell] += Tangents.value(mean, point);
    }
  }

  /** Arrays for one thread, in which any of these can work. */
  double[][] room(List<StepPurchases> parts) {
    return new double[parts.stream().mapToInt(StepPurchases::sums).max().orElse(0)]
        [probabilities.length + 1];
  }

  /** The most in any scenario: for all of the demand and a problem's sales, and a little more. */
  double most(Problem problem) {
    return IntStream.range(0, cells)
        .mapToDouble(cell -> mostForDemand[cell] + mostForOne[cell] * (problem.mostSold(cell) + 1))
        .sum();
  }

  long steps() {
    return open.stream().mapToLong(StepPurchases::steps).sum();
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
}
