package org.procura.solver;

import java.util.Optional;
import org.procura.solver.program.Milp;

/** A loaded solver. It keeps no state between solves, and they may run in parallel. */
public interface MilpSolver {
  String name();

  String version();

  /**
   * Minimises the model, which must be bounded.
   *
   * @throws SolverException if the solver fails
   */
  MilpResult solve(Milp model, MilpSettings settings, SolverListener listener);

  /**
   * Searches a model that has lazy rows for solutions below their cutoff. The result has a bound
   * but no solution, since the rows' owner keeps those. It is optimal if the search came to its
   * end.
   *
   * <p>A solver that has no callbacks solves, adds rows, and solves again.
   */
  default MilpResult search(
      Milp model, LazyRows lazy, MilpSettings settings, SolverListener listener) {
    long begun = System.nanoTime();
    double bound = Double.NEGATIVE_INFINITY;
    MilpResult.End end = MilpResult.End.STOPPED;
    while (end == MilpResult.End.STOPPED && !lazy.enough()) {
      // Half of the gap is left for the rows that are still missing.
      MilpSettings round =
          settings.withLimits(
              settings.gap() / 2, settings.seconds() - (System.nanoTime() - begun) / 1e9);
      MilpResult result = solve(model, round, listener.cancelsOnly());
      bound =
          Math.max(
              bound,
              result.end() == MilpResult.End.INFEASIBLE
                  ? Double.POSITIVE_INFINITY
                  : result.bound());
      int rows = model.rowCount();
      result.values().ifPresent(values -> lazy.separate(values, true));
      listener.bounds(Double.POSITIVE_INFINITY, Math.min(bound, lazy.cutoff()));
      if (result.end() == MilpResult.End.STOPPED) {
        break;
      } else if (bound >= lazy.cutoff() || model.rowCount() == rows) {
        end = MilpResult.End.OPTIMAL;
      }
    }
    return new MilpResult(
        end, Optional.empty(), Double.POSITIVE_INFINITY, Math.min(bound, lazy.cutoff()));
  }

  /**
   * Whether programs of few variables may be solved without it. One that the user brings gets all.
   */
  default boolean leavesSmallPrograms() {
    return false;
  }

  /** Opens the model's linear relaxation, to be solved once or again and again. */
  default Relaxation relax(Milp model) {
    return new DualisedRelaxation(this, model);
  }
}
