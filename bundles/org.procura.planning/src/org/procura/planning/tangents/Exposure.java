package org.procura.planning.tangents;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.Values;
import org.procura.base.Vectors;
import org.procura.planning.rows.Expectations;
import org.procura.planning.rows.Incumbent;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.ledger.Ledger;
import org.procura.problem.ledger.PlanChecker;
import org.procura.problem.source.Sizes;

/**
 * The few numbers through which a plan's bill depends on the scenario: each cell's flat supply, and
 * then the outlook's columns. A point is a value for each.
 */
final class Exposure {
  final int cells;
  final int size;
  final Expectations outlook;

  /**
   * The cost of each scenario is its base, plus these times the point, plus its purchases' extra
   * price. They go by place, and then by scenario.
   */
  private final double[][] margins;

  private final double[] bases;
  private final double[] probabilities;
  private final Purchases purchases;
  private final Tangents tangents;

  /** The points at which the tangents were last taken, and last valued. */
  private double[] touched = new double[0];

  private double[] valued = touched;

  Exposure(Problem problem, Expectations outlook, Purchases purchases) {
    this.outlook = outlook;
    this.purchases = purchases;
    cells = problem.cells().size();
    size = cells + outlook.columns().size();
    probabilities = problem.scenarios().priceProbabilities();
    bases = outlook.bases();
    margins = outlook.margins();
    tangents = new Tangents(purchases);
  }

  /** The linear part of the expected cost. */
  double[] meanMargins() {
    return Stream.of(margins).mapToDouble(each -> Vectors.dot(each, probabilities)).toArray();
  }

  /**
   * The least that any scenario can cost, and the most that its linear part can, between two
   * points.
   */
  double[] linearRange(double[] lowest, double[] highest) {
    double[] low = bases.clone();
    double[] high = bases.clone();
    for (int place = 0; place < size; place++) {
      widen(low, high, margins[place], lowest[place], highest[place]);
    }
    double[] range = {low[0], high[0]};
    for (int scenario = 1; scenario < bases.length; scenario++) {
      range[0] = Math.min(range[0], low[scenario]);
      range[1] = Math.max(range[1], high[scenario]);
    }
    return range;
  }

  private static void widen(
      double[] low, double[] high, double[] margins, double least, double most) {
    for (int scenario = 0; scenario < margins.length; scenario++) {
      double margin = margins[scenario];
      low[scenario] += margin * (margin > 0 ? least : most);
      high[scenario] += margin * (margin > 0 ? most : least);
    }
  }

  /** The most that the purchases of any scenario can cost extra. */
  double mostExtra(Problem problem) {
    return purchases.most(problem);
  }

  /** A cut, with the linear part of its scenarios if it is one of the tail. */
  double[] withLinear(Cut cut) {
    double[] function = cut.function().clone();
    for (int place = 0; place <= size; place++) {
      function[place] +=
          Vectors.dotAt(
              place < size ? margins[place] : bases,
              cut.scenarios(),
              cut.weights(),
              cut.scenarios().length);
    }
    return function;
  }

  /** The effort of one point, in a measure that is the same on every machine. */
  long work() {
    return (long) bases.length * size + purchases.steps();
  }

  double[] point(Problem problem, Plan plan) {
    return DoubleStream.concat(
            plan.supply(problem).stream(),
            outlook.columns().stream()
                .mapToDouble(column -> plan.decisions().get(column.source()).get(column.place())))
        .toArray();
  }

  /** What {@link Incumbent.Criteria#of} gives, without a bill. */
  Optional<Incumbent.Criteria> criteria(Problem problem, Plan plan) {
    IntFunction<Values> hedges =
        index -> {
          Values unit = outlook.hedge(index);
          Sizes sizes = problem.sources().get(index).sizes();
          return Values.generate(
              cells,
              cell -> unit.get(cell) * plan.decisions().get(index).get(sizes.decision(cell)));
        };
    if (!PlanChecker.faults(problem, plan, hedges, outlook.offtake()).isEmpty()) {
      return Optional.empty();
    }
    double certain = new Ledger(problem, plan).certainCost();
    Tangents own = at(point(problem, plan));
    return Optional.of(
        new Incumbent.Criteria(
            certain + own.expectedCost(), certain + own.tail(problem.risk().beta()).mean()));
  }

  /** The tangents at a point. They last until the next call. */
  Tangents at(double[] point) {
    if (!isNear(point, touched)) {
      touched = point;
      tangents.touch(point);
    }
    if (!Arrays.equals(point, valued)) {
      valued = point;
      double[] linear = bases.clone();
      for (int place = 0; place < size; place++) {
        Vectors.addTo(linear, point[place], margins[place]);
      }
      tangents.setCosts(linear, point);
    }
    return tangents;
  }

  /** A solution and the plan that is read from it differ by noise, and have the same tangents. */
  private static boolean isNear(double[] point, double[] other) {
    return point.length == other.length
        && IntStream.range(0, point.length)
            .allMatch(
                place ->
                    Math.abs(point[place] - other[place]) <= 1e-9 * (1 + Math.abs(point[place])));
  }
}
