package org.procura.planning.tangents;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.procura.planning.rows.Decisions;
import org.procura.planning.rows.Expectations;
import org.procura.planning.rows.FlatSupply;
import org.procura.planning.rows.LimitRow;
import org.procura.planning.rows.Program;
import org.procura.planning.search.Scale;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.Question;
import org.procura.solver.program.Sum;

/**
 * The small program: the decisions and their rules, one variable for each cell's expected extra
 * price of buying, and one for CVaR. Tangents hold those up.
 */
final class Master {
  final Program program;
  final Decisions decisions;
  final FlatSupply flat;
  final List<LimitRow> rules;
  final Sum certain;

  private final double beta;
  private final Sum[] exposure;
  private final Program.Amount[] extras;
  private final Program.Amount badYear;
  private final Sum expected = new Sum();
  private final Sum tail = new Sum();

  Master(Question question, Expectations outlook, Exposure costs) {
    Problem problem = question.problem();
    beta = problem.risk().beta();
    program = new Program(Scale.of(problem.scenarios()));
    decisions = new Decisions(program, question, true);
    rules = LimitRow.of(problem, decisions, outlook, program.scale());
    rules.forEach(rule -> rule.state(program));
    flat = new FlatSupply(program, decisions, costs.cells);
    exposure = new Sum[costs.size];
    Arrays.setAll(
        exposure,
        place ->
            place < costs.cells
                ? flat.in(place)
                : decision(outlook.columns().get(place - costs.cells)));
    certain = decisions.certainCost().merged();
    expected.add(1, certain).add(1, linear(costs.meanMargins())).plus(outlook.expectedBase());
    double mostExtra = costs.mostExtra() + program.scale().money();
    extras = new Program.Amount[costs.cells];
    for (int cell = 0; cell < extras.length; cell++) {
      extras[cell] = program.money(Program.name("extra", cell), 0, mostExtra);
      expected.add(1, extras[cell].sum());
    }
    double[] range =
        costs.linearRange(
            Stream.of(exposure).mapToDouble(program::lowest).toArray(),
            Stream.of(exposure).mapToDouble(program::highest).toArray());
    badYear = program.money("cvar", range[0], range[1] + mostExtra);
    tail.add(1, certain).add(1, badYear.sum());
    // CVaR is never below the mean, which bounds the program before it has any tangent.
    program.atLeastZero("tail", new Sum().add(1, tail).add(-1, expected), program.scale().money());
  }

  Sum weighted(double lambda) {
    return new Sum().add(lambda, expected).add(1 - lambda, tail);
  }

  /** The point of a solution. */
  double[] point(double[] values) {
    return Stream.of(exposure).mapToDouble(each -> each.at(values)).toArray();
  }

  /** The point of a plan, whose solution has these values of the decisions. */
  double[] point(Problem problem, Plan plan, double[] values) {
    double[] point = point(values);
    System.arraycopy(plan.supply(problem).toArray(), 0, point, 0, extras.length);
    return point;
  }

  /**
   * Adds the tangents of the mean that a solution breaks most, until the rest together are within a
   * tolerance.
   */
  void cutMean(Tangents tangents, double[] values, double tolerance) {
    double[] point = point(values);
    double[] breaks = new double[extras.length];
    Arrays.setAll(
        breaks,
        cell ->
            Math.max(0, Tangents.value(tangents.ofCell[cell], point) - extras[cell].at(values)));
    double[] sorted = breaks.clone();
    Arrays.sort(sorted);
    double left = tolerance;
    int spared = 0;
    while (spared < sorted.length && sorted[spared] <= left) {
      left -= sorted[spared++];
    }
    for (int cell = 0; cell < extras.length && spared < sorted.length; cell++) {
      if (breaks[cell] >= sorted[spared]) {
        cut(extras[cell].sum(), tangents.ofCell[cell]);
      }
    }
  }

  /**
   * The same for CVaR. It is the highest mean that any 1 - beta of the scenarios have, so the mean
   * of the tangents of those that are dearest at one point lies below it everywhere.
   */
  void cutTail(Tangents tangents, double[] values, double tolerance) {
    double level = tangents.tail(beta).valueAtRisk();
    double[] mean = new double[exposure.length + 1];
    double room = 1;
    for (boolean atLevel : new boolean[] {false, true}) {
      for (int scenario = 0; scenario < tangents.costs.length; scenario++) {
        if (atLevel ? tangents.costs[scenario] == level : tangents.costs[scenario] > level) {
          double weight = Math.min(room, tangents.probabilities[scenario] / (1 - beta));
          room -= weight;
          addTo(mean, weight, tangents.ofScenario[scenario]);
        }
      }
    }
    if (Tangents.value(mean, point(values)) - badYear.at(values) > tolerance) {
      cut(badYear.sum(), mean);
    }
  }

  private static void addTo(double[] sums, double weight, double[] function) {
    for (int place = 0; place < sums.length; place++) {
      sums[place] += weight * function[place];
    }
  }

  private void cut(Sum held, double[] function) {
    program.atLeastZero(
        "tangent",
        held.add(-1, linear(function)).plus(-function[exposure.length]),
        program.scale().money());
  }

  private Sum linear(double[] slopes) {
    Sum sum = new Sum();
    for (int place = 0; place < exposure.length; place++) {
      sum.add(slopes[place], exposure[place]);
    }
    return sum;
  }

  private Sum decision(Expectations.Column column) {
    return decisions.decision(column.source(), column.place());
  }
}
