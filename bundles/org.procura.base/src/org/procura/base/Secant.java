package org.procura.base;

import java.util.function.DoubleUnaryOperator;

/** Finds where a function that only rises, or only falls, is 0. */
public final class Secant {
  /** Steps that lead further than this from the start have found only a level stretch. */
  private static final double FAR = 1e7;

  private Secant() {}

  /**
   * Steps from a start until a step is small, or so many are taken. NaN if the function gives that,
   * or has no root within reach.
   *
   * @param value the function's at the start
   * @param slope a guess of its slope, with the right sign
   */
  public static double root(
      DoubleUnaryOperator function,
      double start,
      double value,
      double slope,
      double small,
      int most) {
    double place = start;
    double height = value;
    double rise = slope;
    for (int step = 0; step < most && Math.abs(height / rise) > small; step++) {
      double next = place - height / rise;
      double nextHeight = Math.abs(next - start) > FAR ? Double.NaN : function.applyAsDouble(next);
      double secant = (nextHeight - height) / (next - place);
      // A level stretch is crossed with ever longer steps.
      rise = secant / rise > 1e-6 ? secant : rise / 2;
      place = next;
      height = nextHeight;
    }
    return place - height / rise;
  }
}
