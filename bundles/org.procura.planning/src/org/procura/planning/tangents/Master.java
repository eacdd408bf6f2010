package org.procura.planning.tangents;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.procura.planning.rows.Decisions;
import org.procura.planning.rows.Expectations;
import org.procura.planning.rows.FlatSupply;
import org.procura.planning.rows.LimitRow;
import org.procura.planning.rows.Program;
import org.procura.planning.search.Scale;
import org.procura.problem.Problem;
import org.procura.problem.Question;
import org.procura.solver.Relaxation;
import org.procura.solver.dense.DenseRelaxation;
import org.procura.solver.program.Sum;

/**
 * The small program: the decisions and their rules, one variable for each cell's expected extra
 * price of buying, and one for CVaR. Tangents hold those up.
 */
final class Master implements Outline {
  final Program program;
  final Decisions decisions;
  final FlatSupply flat;
  final List<LimitRow> rules;
  final Sum certain;

  /** The tangents by their rows. */
  private final Map<Integer, Cut> cuts = new TreeMap<>();

  private final Exposure costs;
  private final double beta;
  private final Sum[] exposure;
  private final Program.Amount[] extras;
  private final Program.Amount badYear;
  private final Sum expected = new Sum();
  private final Sum tail = new Sum();

  Master(Question question, Exposure costs) {
    Expectations outlook = costs.outlook;
    Problem problem = question.problem();
    this.costs = costs;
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
    double mostExtra = costs.mostExtra(problem) + program.scale().money();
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

  @Override
  public Program program() {
    return program;
  }

  @Override
  public Decisions decisions() {
    return decisions;
  }

  @Override
  public void refine(double[] values, double tolerance) {
    Tangents tangents = costs.at(point(values));
    cutMean(tangents, values, tolerance / 2);
    cutTail(tangents, values, tolerance / 2);
  }

  /** States the tangents of an earlier solve. */
  void recall(List<Cut> earlier) {
    earlier.forEach(cut -> state(cut, costs.withLinear(cut)));
  }

  /** The tangents that were of use to a relaxation, or all if it cannot tell. */
  List<Cut> cuts(Relaxation relaxation) {
    return cuts.entrySet().stream()
        .filter(
            entry ->
                !(relaxation instanceof DenseRelaxation dense) || dense.hasBound(entry.getKey()))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Drops all but the first rows. */
  void truncate(int rows) {
    program.milp().truncate(rows);
    cuts.keySet().removeIf(row -> row >= rows);
  }

  Sum weighted(double lambda) {
    return new Sum().add(lambda, expected).add(1 - lambda, tail);
  }

  /** The point of a solution. */
  double[] point(double[] values) {
    return Stream.of(exposure).mapToDouble(each -> each.at(values)).toArray();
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
        Cut cut = new Cut(cell, tangents.ofCell[cell].clone());
        state(cut, cut.function());
      }
    }
  }

  /**
   * The same for CVaR. It is the highest mean that any 1 - beta of the scenarios have, so the mean
   * of the tangents of those that are dearest at one point lies below it everywhere.
   */
  void cutTail(Tangents tangents, double[] values, double tolerance) {
    double[] parts =
        Tangents.parts(tangents.costs, tangents.probabilities, tangents.tail(beta), beta);
    Cut cut = Cut.ofTail(tangents.mean(parts), parts);
    double[] function = costs.withLinear(cut);
    if (Tangents.value(function, point(values)) - badYear.at(values) > tolerance) {
      state(cut, function);
    }
  }

  private void state(Cut cut, double[] function) {
    Sum held = (cut.cell() == Cut.TAIL ? badYear : extras[cut.cell()]).sum();
    held.add(-1, linear(function)).plus(-function[exposure.length]);
    cuts.put(program.atLeastZero("tangent", held, program.scale().money()), cut);
  }

  private Sum linear(double[] slopes) {
    Sum sum = new Sum();
    for (int place = 0; place < exposure.length; place++) {
      if (slopes[place] != 0) {
        sum.add(slopes[place], exposure[place]);
      }
    }
    return sum;
  }

  private Sum decision(Expectations.Column column) {
    return decisions.decision(column.source(), column.place());
  }
}
