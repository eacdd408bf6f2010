package org.procura.solver;

import java.util.Optional;

/**
 * When a solver stops, and where it starts.
 *
 * @param gap relative to the objective, or to 1 if that is smaller
 * @param seconds of wall time, or infinity
 * @param start a value for every variable; an infeasible start is ignored
 */
public record MilpSettings(double gap, double seconds, Optional<double[]> start) {
  /** Runs to a proved optimum. */
  public static final MilpSettings EXACT =
      new MilpSettings(0, Double.POSITIVE_INFINITY, Optional.empty());

  public MilpSettings withLimits(double otherGap, double otherSeconds) {
    return new MilpSettings(otherGap, otherSeconds, start);
  }

  public MilpSettings withStart(double[] values) {
    return new MilpSettings(gap, seconds, Optional.of(values.clone()));
  }
}
