package org.procura.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.procura.planning.search.Formulation;
import org.procura.planning.search.Monitor;
import org.procura.problem.Problem;
import org.procura.problem.ledger.PlanChecker;
import org.procura.solver.MilpResult;
import org.procura.solver.MilpSettings;
import org.procura.solver.MilpSolver;
import org.procura.solver.Relaxation;
import org.procura.solver.SolverListener;
import org.procura.solver.backend.Backend;
import org.procura.solver.program.Milp;

/** Where a linear program of the tuned search fails, the whole model still gives the optimum. */
class FailedRelaxationTest {
  @Test
  void aFailureEarlyOrLateLeavesTheOptimumAndItsProof() {
    int earlyTakeovers = 0;
    int lateTakeovers = 0;
    for (int seed = 0; seed < 16 * Solves.SEEDS; seed++) {
      Problem problem = RandomProblems.medium(seed);
      Failing never = new Failing(Integer.MAX_VALUE);
      double optimum = solve(problem, never).solution().orElseThrow().objective();
      Failing early = new Failing(0);
      Failing late = new Failing(never.asked / 2);

      assertOptimal(optimum, problem, early, "early, seed " + seed);
      assertOptimal(optimum, problem, late, "late, seed " + seed);

      assertFalse(never.tookOver, "seed " + seed);
      earlyTakeovers += early.tookOver ? 1 : 0;
      lateTakeovers += late.tookOver ? 1 : 0;
    }
    // A failure after the proof needs no takeover, and some first plans are proved at once.
    assertTrue(earlyTakeovers > 0 && lateTakeovers > 0, earlyTakeovers + " and " + lateTakeovers);
  }

  private static void assertOptimal(double optimum, Problem problem, Failing solver, String what) {
    Outcome outcome = solve(problem, solver);
    Solution result = outcome.solution().orElseThrow();
    double tolerance = 1e-7 * (100 + Math.abs(optimum));
    assertEquals(Outcome.Status.OPTIMAL, outcome.status(), what);
    assertEquals(
        solver.tookOver ? Formulation.EXTENDED : Formulation.TUNED, outcome.formulation(), what);
    assertEquals(optimum, result.statistics().objective(), tolerance, what);
    assertEquals(optimum, result.bound(), tolerance, what);
    assertEquals(List.of(), PlanChecker.faults(problem, result.plan()), what);
  }

  private static Outcome solve(Problem problem, MilpSolver solver) {
    return Planner.solve(problem, Solves.EXACT, solver, Monitor.SILENT);
  }

  /** SCIP, whose relaxations give no answer after some number of them. */
  private static final class Failing implements MilpSolver {
    private final MilpSolver scip = Backend.SCIP.open();
    private final int answers;
    private int asked;
    private boolean tookOver;

    Failing(int answers) {
      this.answers = answers;
    }

    @Override
    public String name() {
      return scip.name();
    }

    @Override
    public String version() {
      return scip.version();
    }

    @Override
    public MilpResult solve(Milp model, MilpSettings settings, SolverListener listener) {
      tookOver = true;
      return scip.solve(model, settings, listener);
    }

    @Override
    public Relaxation relax(Milp model) {
      Relaxation real = scip.relax(model);
      return new Relaxation() {
        @Override
        public Optional<Optimum> solve(double seconds, SolverListener listener) {
          return asked++ < answers ? real.solve(seconds, listener) : Optional.empty();
        }

        @Override
        public Optional<double[]> duals(double seconds, SolverListener listener) {
          return asked++ < answers ? real.duals(seconds, listener) : Optional.empty();
        }

        @Override
        public void close() {
          real.close();
        }
      };
    }
  }
}
