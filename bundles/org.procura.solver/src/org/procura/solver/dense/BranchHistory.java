package org.procura.solver.dense;

import java.util.HashMap;
import java.util.Map;

/**
 * What branching on each variable has gained, by the variable's name. It only guides a search, so
 * it may come from a program that is merely alike.
 */
public final class BranchHistory {
  /** The rise of the bound for each unit that one variable was pushed down, and up. */
  static final class Gains {
    private final double[] sums = new double[2];
    private final int[] counts = new int[2];

    void add(boolean up, double gain) {
      sums[up ? 1 : 0] += gain;
      counts[up ? 1 : 0]++;
    }

    double mean(boolean up) {
      return sums[up ? 1 : 0] / Math.max(1, counts[up ? 1 : 0]);
    }

    int trials() {
      return Math.min(counts[0], counts[1]);
    }
  }

  private final Map<String, Gains> gains = new HashMap<>();

  /** A history of its own, in which all that was seen so far counts as one trial. */
  public BranchHistory copy() {
    BranchHistory copy = new BranchHistory();
    gains.forEach(
        (name, seen) -> {
          if (seen.trials() > 0) {
            copy.of(name).add(false, seen.mean(false));
            copy.of(name).add(true, seen.mean(true));
          }
        });
    return copy;
  }

  Gains of(String variable) {
    return gains.computeIfAbsent(variable, any -> new Gains());
  }
}
