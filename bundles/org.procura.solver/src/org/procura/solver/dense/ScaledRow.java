package org.procura.solver.dense;

import org.procura.solver.program.Milp;

/** A row or a variable's bounds, in the units of the simplex method, and how it stands there. */
final class ScaledRow {
  /** A row may be broken by this much of its own unit, and by a share of its right-hand side. */
  private static final double SLACK = 1e-7;

  private static final double SLACK_SHARE = 1e-12;

  final int[] variables;
  final double[] coefficients;

  /** What the model's row was multiplied by. */
  final double factor;

  /** The variable whose bounds these are, or -1. */
  final int bounded;

  final double tolerance;
  double lower;
  double upper;

  /** Its place in the basis, or -1. */
  int slot = -1;

  /** Whether each pivot looks at it. Only then are its activity and weight kept up. */
  boolean watched;

  double activity;
  double weight = 1;

  /** The last solve at whose end it was in the basis or had just been taken up. */
  int lastUsed;

  boolean hasBound;

  ScaledRow(int variable, double scale) {
    variables = new int[] {variable};
    coefficients = new double[] {1};
    factor = 1 / scale;
    bounded = variable;
    tolerance = SLACK / 100 * Math.max(1, factor);
  }

  ScaledRow(Milp.Row row, double[] scales) {
    variables = row.terms().variables();
    coefficients = row.terms().coefficients().clone();
    double largest = 0;
    for (int term = 0; term < variables.length; term++) {
      coefficients[term] *= scales[variables[term]];
      largest = Math.max(largest, Math.abs(coefficients[term]));
    }
    factor = largest == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(largest));
    for (int term = 0; term < variables.length; term++) {
      coefficients[term] *= factor;
    }
    bounded = -1;
    lower = row.lower() * factor;
    upper = row.upper() * factor;
    tolerance = SLACK * factor + SLACK_SHARE * Math.abs(Double.isFinite(lower) ? lower : upper);
  }

  double at(double[] point) {
    double sum = 0;
    for (int term = 0; term < variables.length; term++) {
      sum += coefficients[term] * point[variables[term]];
    }
    return sum;
  }

  /** How far its activity lies outside its limits; 0 within the tolerance. */
  double violation() {
    double beyond = activity < lower ? lower - activity : activity - upper;
    return beyond > tolerance ? beyond : 0;
  }

  /** Whether it can bear a multiplier of this sign. */
  boolean admits(double multiplier) {
    return Double.isFinite(limit(multiplier));
  }

  /** The limit that a multiplier of this sign presses on. */
  double limit(double multiplier) {
    return multiplier >= 0 ? lower : upper;
  }
}
