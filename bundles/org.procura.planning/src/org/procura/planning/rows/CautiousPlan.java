package org.procura.planning.rows;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.procura.base.Values;
import org.procura.planning.search.Scale;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.Question;
import org.procura.problem.source.SourceTerms;
import org.procura.solver.MilpSettings;
import org.procura.solver.MilpSolver;
import org.procura.solver.SolverListener;
import org.procura.solver.program.Milp;
import org.procura.solver.program.Sum;

/**
 * The plan that commits to as little as the rules allow, and leaves the rest to the market. It is
 * found whatever time there is, so that every solve of a feasible case has an answer.
 */
public final class CautiousPlan {
  private CautiousPlan() {}

  /** Empty where the rules contradict each other. */
  public static Optional<Plan> of(Question question, Expectations outlook, MilpSolver solver) {
    Problem problem = question.problem();
    Program program = new Program(Scale.of(problem.scenarios()));
    Decisions decisions = new Decisions(program, question, true);
    List<LimitRow> rules = LimitRow.of(problem, decisions, outlook, program.scale());
    double[] least =
        program.milp().variables().stream().mapToDouble(Milp.Variable::lower).toArray();
    // Reading a plan raises what must be signed to its minimum.
    Plan smallest = decisions.plan(least);
    Optional<double[]> values = Optional.of(decisions.values(smallest));
    double[] raised = values.get();
    if (!rules.stream().allMatch(rule -> rule.holds(raised))
        || IntStream.range(0, raised.length)
            .anyMatch(
                index ->
                    program.milp().variables().get(index).integer()
                        && Math.abs(raised[index] - Math.rint(raised[index])) > 1e-9)
        || problem.sources().stream()
            .map(SourceTerms::sizes)
            .anyMatch(sizes -> sizes.hasTotals() || sizes.lot() > 0 && sizes.isFixed())) {
      rules.forEach(rule -> rule.state(program));
      Sum all = new Sum();
      IntStream.range(0, least.length).forEach(variable -> all.add(1, variable));
      program.milp().minimise(all);
      values =
          solver
              .solve(
                  program.milp(),
                  MilpSettings.EXACT.withLimits(1, Double.POSITIVE_INFINITY),
                  SolverListener.SILENT)
              .values();
    }
    return values
        .map(decisions::plan)
        .map(plan -> question.twoStage() ? plan : coveringAll(problem, plan));
  }

  private static Plan coveringAll(Problem problem, Plan plan) {
    Values peaks = problem.scenarios().peaks();
    Values supply = plan.supply(problem);
    Values purchase =
        Values.generate(peaks.size(), cell -> Math.max(0, peaks.get(cell) - supply.get(cell)));
    return plan.trading(purchase, Values.filled(peaks.size(), 0));
  }
}
