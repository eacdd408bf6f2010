package org.procura.solver;

import java.util.Optional;

/**
 * What a solver found.
 *
 * @param values the best solution, if there is one
 * @param objective its value, or infinity
 * @param bound what no solution can beat, or minus infinity
 */
public record MilpResult(End end, Optional<double[]> values, double objective, double bound) {
  /** Why the solver returned. */
  public enum End {
    /** The solution is within the gap. */
    OPTIMAL,
    INFEASIBLE,
    /** A limit was reached, or the listener cancelled. */
    STOPPED
  }
}
