package org.procura.solver.dense;

import java.util.Arrays;
import org.procura.base.Vectors;

/**
 * As many binding rows and bounds as there are variables, with the whole inverse of their matrix.
 * Their multipliers add up to the costs and have the right signs, so the vertex is optimal as soon
 * as it breaks no other row.
 */
final class Vertex {
  private static final double ZERO = 1e-14;
  private static final double SMALLEST_PIVOT = 1e-10;
  private static final double DUAL_SLACK = 1e-11;

  final ScaledRow[] binding;
  final double[] multipliers;
  final double[] point;

  /** The row last expressed in the binding ones. */
  final double[] parts;

  /** How the point moves with the row that last left. */
  final double[] edge;

  /** 1 where a row binds at its lower limit, and -1 at its upper one. */
  private final double[] sides;

  /** By variable, and then by slot. */
  private final double[][] inverse;

  private final ScaledRow[] bounds;
  private final int size;

  Vertex(ScaledRow[] bounds) {
    this.bounds = bounds;
    size = bounds.length;
    binding = bounds.clone();
    multipliers = new double[size];
    point = new double[size];
    parts = new double[size];
    edge = new double[size];
    sides = new double[size];
    inverse = new double[size][size];
  }

  /** Puts every variable on its cheaper bound. */
  void reset(double[] costs) {
    for (int slot = 0; slot < size; slot++) {
      binding[slot].slot = -1;
    }
    for (int slot = 0; slot < size; slot++) {
      Arrays.fill(inverse[slot], 0);
      inverse[slot][slot] = 1;
      binding[slot] = bounds[slot];
      binding[slot].slot = slot;
      multipliers[slot] = costs[slot];
      sides[slot] = costs[slot] >= 0 ? 1 : -1;
      point[slot] = 0;
    }
  }

  /** Inverts the matrix afresh, which rids it of rounding. Starts over if it has gone bad. */
  void renew(double[] costs) {
    ScaledRow[] rows = binding.clone();
    double[] oldSides = sides.clone();
    boolean[] kept = new boolean[size];
    reset(costs);
    for (int old = 0; old < size; old++) {
      if (rows[old].bounded >= 0) {
        kept[rows[old].bounded] = true;
        sides[rows[old].bounded] = oldSides[old];
      }
    }
    for (int old = 0; old < size; old++) {
      if (rows[old].bounded < 0) {
        express(rows[old]);
        int best = -1;
        for (int slot = 0; slot < size; slot++) {
          if (!kept[slot] && (best < 0 || Math.abs(parts[slot]) > Math.abs(parts[best]))) {
            best = slot;
          }
        }
        if (Math.abs(parts[best]) < SMALLEST_PIVOT) {
          reset(costs);
          return;
        }
        kept[best] = true;
        exchange(best, rows[old], oldSides[old], multipliers[best] / parts[best]);
      }
    }
  }

  /** Moves the point onto the binding rows, whose limits may have changed. */
  void settle() {
    for (int slot = 0; slot < size; slot++) {
      ScaledRow row = binding[slot];
      if (row.bounded >= 0 && multipliers[slot] * sides[slot] < -DUAL_SLACK) {
        sides[slot] = -sides[slot];
      }
      double miss = row.limit(sides[slot]) - row.at(point);
      if (Math.abs(miss) > row.tolerance * 1e-4) {
        for (int variable = 0; variable < size; variable++) {
          point[variable] += inverse[variable][slot] * miss;
        }
      }
    }
  }

  /** Whether the point lies on every binding row. */
  boolean isSettled() {
    for (int slot = 0; slot < size; slot++) {
      ScaledRow row = binding[slot];
      if (!(Math.abs(row.limit(sides[slot]) - row.at(point)) <= row.tolerance)) {
        return false;
      }
    }
    return true;
  }

  /**
   * The slot whose multiplier first runs out as a broken row is pressed on from one side, or -1.
   * Among near ties it is the one with the largest pivot, as Harris proposed.
   */
  int blocking(ScaledRow row, double side) {
    express(row);
    double limit = Double.POSITIVE_INFINITY;
    for (int slot = 0; slot < size; slot++) {
      double pivot = side * sides[slot] * parts[slot];
      if (pivot > SMALLEST_PIVOT && binding[slot].lower < binding[slot].upper) {
        double ratio = (room(slot) + DUAL_SLACK) / pivot;
        limit = ratio < limit ? ratio : limit;
      }
    }
    int best = -1;
    double largest = SMALLEST_PIVOT;
    for (int slot = 0; slot < size; slot++) {
      double pivot = side * sides[slot] * parts[slot];
      if (pivot > largest
          && room(slot) <= limit * pivot
          && binding[slot].lower < binding[slot].upper) {
        best = slot;
        largest = pivot;
      }
    }
    return best;
  }

  /** Lets the row that {@link #blocking} was asked about take a slot. */
  void pivot(int slot, ScaledRow row, double side, double step) {
    exchange(slot, row, side, side * room(slot) / Math.abs(parts[slot]));
    Vectors.addTo(point, step, edge);
  }

  private double room(int slot) {
    double room = sides[slot] * multipliers[slot];
    return room > 0 ? room : 0;
  }

  private void express(ScaledRow row) {
    Arrays.fill(parts, 0);
    for (int term = 0; term < row.variables.length; term++) {
      int variable = row.variables[term];
      if (bounds[variable].slot >= 0) {
        parts[bounds[variable].slot] += row.coefficients[term];
      } else {
        Vectors.addTo(parts, row.coefficients[term], inverse[variable]);
      }
    }
  }

  private void exchange(int slot, ScaledRow row, double side, double multiplier) {
    double pivot = parts[slot];
    for (int variable = 0; variable < size; variable++) {
      double[] line = inverse[variable];
      edge[variable] = Math.abs(line[slot]) < ZERO ? 0 : line[slot];
      if (edge[variable] != 0) {
        Vectors.addTo(line, -edge[variable] / pivot, parts);
      }
      line[slot] = edge[variable] / pivot;
    }
    if (row.bounded >= 0) {
      Arrays.fill(inverse[row.bounded], 0);
      inverse[row.bounded][slot] = 1;
    }
    Vectors.addTo(multipliers, -multiplier, parts);
    multipliers[slot] = multiplier;
    sides[slot] = side;
    binding[slot].slot = -1;
    binding[slot] = row;
    row.slot = slot;
  }
}
