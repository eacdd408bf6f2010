package org.procura.planning.whole;

import java.util.List;
import org.procura.planning.rows.Decisions;
import org.procura.planning.rows.Expectations;
import org.procura.planning.rows.LimitRow;
import org.procura.planning.rows.Program;
import org.procura.planning.search.Formulation;
import org.procura.planning.search.Scale;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.Question;
import org.procura.solver.program.Sum;

/**
 * Every row of a model, for any source. The cost that no scenario changes stands outside the CVaR
 * rows.
 */
final class WholeProgram {
  final Program program;
  final Decisions decisions;
  final Trading trading;
  final Sum expected = new Sum();

  private final Sum tail = new Sum();

  WholeProgram(Question question, Expectations outlook, Formulation formulation, Scale scale) {
    Problem problem = question.problem();
    program = new Program(scale);
    decisions = new Decisions(program, question, true);
    LimitRow.of(problem, decisions, outlook, scale).forEach(rule -> rule.state(program));
    trading =
        question.twoStage()
            ? new BalancingRows(program, problem, decisions)
            : new AdvanceRows(program, problem, decisions, formulation);
    List<Sum> costs = trading.costs();
    double lowest = costs.stream().mapToDouble(program::lowest).min().orElseThrow() - scale.money();
    double highest =
        costs.stream().mapToDouble(program::highest).max().orElseThrow() + scale.money();
    // A little more than any cost can differ by, since the marginal cost moves the bounds.
    double reach = 1.01 * (highest - lowest);
    Sum threshold = program.money("v", highest - reach, lowest + reach).sum();
    Sum certain = decisions.certainCost();
    expected.add(1, certain);
    tail.add(1, certain).add(1, threshold);
    double[] probabilities = problem.scenarios().priceProbabilities();
    for (int scenario = 0; scenario < probabilities.length; scenario++) {
      Sum excess = program.money(Program.name("over", scenario), 0, 2 * reach).sum();
      // eta >= C - v
      program.atLeastZero(
          Program.name("tail", scenario),
          new Sum().add(1, excess).add(1, threshold).add(-1, costs.get(scenario)),
          scale.money());
      expected.add(probabilities[scenario], costs.get(scenario));
      tail.add(probabilities[scenario] / (1 - problem.risk().beta()), excess);
    }
    program.minimise(weighted(problem.risk().lambda()));
  }

  Sum weighted(double lambda) {
    return new Sum().add(lambda, expected).add(1 - lambda, tail);
  }

  /** The plan in the solver's answer. */
  Plan plan(double[] values) {
    return trading.complete(decisions.plan(values), values);
  }
}
