package org.procura.study;

import org.procura.model.ProcurementCase;
import org.procura.model.result.Result;
import org.procura.planning.Monitor;
import org.procura.planning.Outcome;
import org.procura.planning.Planner;
import org.procura.planning.Problem;

/** One solve in this process, from a valid case to its result. The case is never changed. */
public final class CaseSolver {
  private CaseSolver() {}

  public static Result solve(ProcurementCase root, RunRequest request, Monitor monitor)
      throws InfeasibleException {
    Problem problem = Problems.of(root);
    problem = problem.withRisk(request.risk().applyTo(problem.risk()));
    Outcome outcome = Planner.solve(problem, request.options(), monitor);
    if (outcome.solution().isEmpty()) {
      throw new InfeasibleException(outcome.message());
    }
    return Results.of(root, problem, request.options(), outcome);
  }
}
