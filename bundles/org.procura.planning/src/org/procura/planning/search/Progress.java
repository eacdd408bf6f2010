package org.procura.planning.search;

/** The objective of the best plan so far, and a bound that no plan can beat. Both are finite. */
public record Progress(double seconds, double objective, double bound) {
  /** The distance between the two, relative to the objective, or to 1 if that is smaller. */
  public double gap() {
    return Math.max(0, objective - bound) / Math.max(1, Math.abs(objective));
  }
}
