package org.procura.problem;

/**
 * The multiples of a period's expected offtake between which its hedged MWh lie.
 *
 * @param least 0 for no limit
 * @param most infinity for no limit
 */
public record Corridor(double least, double most) {
  public static final Corridor FREE = new Corridor(0, Double.POSITIVE_INFINITY);

  /** The most MWh that may be hedged: what the deals hedge, where that is above the limit. */
  public double ceiling(double expectedOfftake, double dealt) {
    return Double.isFinite(most) ? Math.max(most * expectedOfftake, dealt) : most;
  }

  public boolean isLimited() {
    return least > 0 || most < Double.POSITIVE_INFINITY;
  }
}
