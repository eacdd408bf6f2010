package org.procura.solver;

import java.util.Optional;

/**
 * When a solver stops, and where it starts.
 *
 * @param gap relative to the objective, or to 1 if that is smaller
 * @param seconds of wall time, or infinity
 * @param nodes the most branch-and-bound nodes, or -1 for any number
 * @param lean whether to go straight to branching, with little presolving, cutting or guessing; it
 *     suits a model that is already tight and has a good start
 * @param start a value for every variable; an infeasible start is ignored
 */
public record MilpSettings(
    double gap, double seconds, long nodes, boolean lean, Optional<double[]> start) {
  /** Runs to a proved optimum with the solver's own strategy. */
  public static final MilpSettings EXACT =
      new MilpSettings(0, Double.POSITIVE_INFINITY, -1, false, Optional.empty());

  public MilpSettings withLimits(double otherGap, double otherSeconds) {
    return new MilpSettings(otherGap, otherSeconds, nodes, lean, start);
  }

  public MilpSettings withNodes(long most) {
    return new MilpSettings(gap, seconds, most, lean, start);
  }

  public MilpSettings asLean() {
    return new MilpSettings(gap, seconds, nodes, true, start);
  }

  public MilpSettings withStart(double[] values) {
    return new MilpSettings(gap, seconds, nodes, lean, Optional.of(values.clone()));
  }
}
