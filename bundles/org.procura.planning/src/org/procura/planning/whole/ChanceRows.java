package org.procura.planning.whole;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.procura.base.Values;
import org.procura.planning.rows.Program;
import org.procura.planning.search.Formulation;
import org.procura.problem.DemandScenario;
import org.procura.problem.Problem;
import org.procura.solver.program.Sum;

/** The joint chance constraint, in either of its two statements. */
final class ChanceRows {
  private final Program program;
  private final List<DemandScenario> scenarios;

  /** The probability that may be left uncovered. */
  private final double allowed;

  /** For each scenario that may be left uncovered, its binary gamma: 1 if it is covered. */
  private final Map<Integer, Integer> covered = new TreeMap<>();

  ChanceRows(Program program, Problem problem, Program.Amount[] level, Formulation formulation) {
    this.program = program;
    scenarios = problem.scenarios().demand();
    allowed = problem.risk().mayMiss();
    for (int cell = 0; cell < level.length; cell++) {
      if (formulation == Formulation.PAPER) {
        addPrinted(cell, level[cell]);
      } else {
        addExtended(cell, level[cell]);
      }
    }
    // sum of pi gamma >= alpha. Equally likely scenarios are counted, which leaves nothing to
    // round.
    boolean alike =
        scenarios.stream().mapToDouble(DemandScenario::probability).distinct().count() == 1;
    double unit = alike ? probability(0) : 1.0 / scenarios.size();
    Sum missed = new Sum();
    covered.forEach(
        (scenario, gamma) ->
            missed.plus(probability(scenario) / unit).add(-probability(scenario) / unit, gamma));
    program
        .milp()
        .atMost("reliability", missed, alike ? Math.floor(allowed / unit) : allowed / unit);
  }

  /** In each cell, the highest demand that a solution covers; minus infinity if it covers none. */
  Values highestCovered(double[] values) {
    BitSet uncovered = uncovered(values);
    return Values.generate(
        scenarios.get(0).demand().size(),
        cell ->
            IntStream.range(0, scenarios.size())
                .filter(scenario -> !uncovered.get(scenario) && probability(scenario) > 0)
                .mapToDouble(scenario -> demand(scenario, cell))
                .max()
                .orElse(Double.NEGATIVE_INFINITY));
  }

  /**
   * Forbids a set that is too likely by less than the solver's tolerance, and with it every set of
   * as many scenarios that are at least as likely.
   */
  boolean forbids(double[] values) {
    BitSet uncovered = uncovered(values);
    if (uncovered.stream().mapToDouble(this::probability).sum() <= allowed) {
      return false;
    }
    double likeliest = uncovered.stream().mapToDouble(this::probability).max().orElseThrow();
    Sum count = new Sum();
    covered.forEach(
        (scenario, gamma) -> {
          if (uncovered.get(scenario) || probability(scenario) >= likeliest) {
            count.plus(1).add(-1, gamma);
          }
        });
    program
        .milp()
        .atMost(
            Program.name("too_many", program.milp().rowCount()),
            count,
            uncovered.cardinality() - 1);
    return true;
  }

  private BitSet uncovered(double[] values) {
    BitSet uncovered = new BitSet();
    covered.forEach((scenario, gamma) -> uncovered.set(scenario, values[gamma] < 0.5));
    return uncovered;
  }

  /** delta >= d gamma */
  private void addPrinted(int cell, Program.Amount level) {
    for (int scenario = 0; scenario < scenarios.size(); scenario++) {
      if (probability(scenario) > 0) {
        program.atLeastZero(
            Program.name("cover", scenario, cell),
            level.sum().add(-demand(scenario, cell), gamma(scenario)),
            level.unit());
      }
    }
  }

  /**
   * Luedtke, Ahmed and Nemhauser's form. The level starts at the highest demand and falls by each
   * step taken; a step needs the one before it, and its scenario uncovered. Steps need not be
   * binary, and end where the scenarios above are too likely to be left out together.
   */
  private void addExtended(int cell, Program.Amount level) {
    List<Integer> falling =
        IntStream.range(0, scenarios.size())
            .filter(scenario -> probability(scenario) > 0 && demand(scenario, cell) > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(scenario -> -demand(scenario, cell)))
            .toList();
    Sum reached = level.sum().plus(falling.isEmpty() ? 0 : -demand(falling.get(0), cell));
    double left = allowed;
    int before = -1;
    for (int rung = 0; rung < falling.size() && probability(falling.get(rung)) <= left; rung++) {
      int scenario = falling.get(rung);
      left -= probability(scenario);
      int step = program.milp().continuous(Program.name("step", cell, rung), 0, 1);
      reached.add(
          demand(scenario, cell)
              - (rung + 1 < falling.size() ? demand(falling.get(rung + 1), cell) : 0),
          step);
      program
          .milp()
          .atMost(Program.name("uncover", cell, rung), Sum.of(step).add(1, gamma(scenario)), 1);
      if (before >= 0) {
        program.milp().atMost(Program.name("order", cell, rung), Sum.of(step).add(-1, before), 0);
      }
      before = step;
    }
    program.atLeastZero(Program.name("cover", cell), reached, level.unit());
  }

  private int gamma(int scenario) {
    return covered.computeIfAbsent(
        scenario, key -> program.milp().binary(Program.name("gamma", key)));
  }

  private double probability(int scenario) {
    return scenarios.get(scenario).probability();
  }

  private double demand(int scenario, int cell) {
    return scenarios.get(scenario).demand().get(cell);
  }
}
