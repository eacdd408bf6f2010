package org.procura.planning;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.Optional;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.Model;
import org.procura.problem.Problem;
import org.procura.problem.ledger.PlanStatistics;
import org.procura.solver.backend.Backend;

/** Short ways to solve in tests. */
final class Solves {
  static final SolveOptions EXACT = SolveOptions.DEFAULT.withGap(0);

  /** Multiplies the number of random problems; set procura.seeds for a longer search. */
  static final int SEEDS = Integer.getInteger("procura.seeds", 1);

  private Solves() {}

  /** The back end of this name. Skips the test if it is JSCIPOpt and none is installed. */
  static Backend backend(String name) {
    Optional<Path> folder = Optional.ofNullable(System.getenv("PROCURA_JSCIPOPT")).map(Path::of);
    assumeTrue(
        !"jscipopt".equals(name) || folder.isPresent(), "PROCURA_JSCIPOPT names no installation");
    return new Backend(name, folder);
  }

  static Solution optimal(Problem problem, SolveOptions options) {
    Outcome outcome = Planner.solve(problem, options, Monitor.SILENT);
    assertEquals(Outcome.Status.OPTIMAL, outcome.status());
    return outcome.solution().orElseThrow();
  }

  /**
   * Asserts the optimum, its proof, its tie and the answer without time. It says whether there is a
   * plan.
   */
  static boolean agreesWithEnumeration(Problem problem, SolveOptions options, String place) {
    Enumeration enumeration = new Enumeration(problem, options.model() == Model.TWO_STAGE);
    double optimum = enumeration.optimum();
    if (optimum == Double.POSITIVE_INFINITY) {
      assertEquals(
          Outcome.Status.INFEASIBLE,
          Planner.solve(problem, options, Monitor.SILENT).status(),
          place);
      return false;
    }
    double tolerance = 1e-7 * (100 + Math.abs(optimum));

    Solution solution = assertDoesNotThrow(() -> optimal(problem, options), place);
    Solution first =
        Planner.solve(problem, options.withTimeLimit(0), Monitor.SILENT).solution().orElseThrow();

    assertEquals(optimum, solution.objective(), tolerance, place);
    assertEquals(optimum, solution.bound(), tolerance, place);
    assertTrue(Double.isFinite(first.bound()) && first.bound() <= optimum + tolerance, place);
    assertTrue(first.objective() >= optimum - tolerance, place);
    double lambda = problem.risk().lambda();
    if (lambda == 0 || lambda == 1) {
      PlanStatistics figures = solution.statistics();
      double other = lambda == 0 ? figures.expectedCost() : figures.conditionalValueAtRisk();
      assertEquals(enumeration.tieBreak(optimum), other, 1e-2, place);
    }
    return true;
  }
}
