package org.procura.base;

import java.util.function.DoubleUnaryOperator;

/** Finds where a function that rises, or falls, passes 0. It may do so by a jump. */
public final class Secant {
  /** Steps that lead further than this from the start have found only a level stretch. */
  private static final double FAR = 1e7;

  private Secant() {}

  /**
   * Steps from a start until the root is near, or so many steps are taken. NaN if the function
   * gives that, or has no root within reach.
   *
   * @param value the function's at the start
   * @param slope a guess of its slope, with the right sign
   * @param small how near is near enough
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
    // The nearest places that are known to lie on either side of the root.
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    double lastHeight = Double.POSITIVE_INFINITY;
    for (int step = 0; ; step++) {
      low = height / slope < 0 ? place : low;
      high = height / slope > 0 ? place : high;
      double next = place - height / rise;
      // A secant across a jump is steep, and would make any height look near.
      boolean near = Math.abs(height) <= small * Math.min(Math.abs(rise), Math.abs(slope));
      if (near || Double.isNaN(height)) {
        return next;
      }
      boolean gains = next > low && next < high && Math.abs(height) < Math.abs(lastHeight) / 2;
      next = gains || Double.isInfinite(high - low) ? next : (low + high) / 2;
      if (step == most || high - low <= small) {
        return next;
      }
      lastHeight = height;
      height = Math.abs(next - start) > FAR ? Double.NaN : function.applyAsDouble(next);
      double secant = (height - lastHeight) / (next - place);
      // A level stretch is crossed with ever longer steps.
      rise = secant / rise > 1e-6 ? secant : rise / 2;
      place = next;
    }
  }
}
