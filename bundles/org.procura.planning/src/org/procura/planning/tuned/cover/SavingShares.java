package org.procura.planning.tuned.cover;

/**
 * Bounds what a node can save. A step saves something only if every scenario down to it is left
 * uncovered, so its saving may be shared out among those scenarios in any way. A scenario's load is
 * the sum of its shares, and no set of scenarios saves more than its load. The best fractional
 * knapsack of loads is therefore a bound, whatever the sharing. It is lowest, and equals the linear
 * relaxation, when the loads are as level as they can be; each sweep levels one ladder at a time.
 */
final class SavingShares {
  private static final double LEVEL_ENOUGH = 1e-10;

  final double[] load;

  private final CoverNode node;
  private final double[] others;
  private final double[] widths;
  private final double[] density;
  private double threshold;

  SavingShares(CoverNode node) {
    this.node = node;
    load = new double[node.weight.length];
    density = new double[load.length];
    int steps = node.start[node.cells()];
    others = new double[steps];
    widths = new double[steps];
    for (int step = 0; step < steps; step++) {
      load[node.owner[step]] += node.share[step];
      widths[step] = node.weight[node.owner[step]];
    }
  }

  /** Levels every ladder once, and returns the bound that the new loads give. */
  double sweep() {
    for (int cell = 0; cell < node.cells(); cell++) {
      level(node.start[cell], node.start[cell + 1]);
    }
    Ranking ranking = ranking();
    double used = 0;
    threshold = 0;
    while (ranking.hasNext() && used <= node.capacity) {
      int open = ranking.next();
      used += node.weight[open];
      threshold = used > node.capacity ? density[open] : 0;
    }
    double bound = node.saved + threshold * node.capacity;
    for (int open = 0; open < load.length; open++) {
      bound += Math.max(0, surplus(open));
    }
    return bound;
  }

  /** The open scenarios from the highest load per weight down. */
  Ranking ranking() {
    for (int open = 0; open < load.length; open++) {
      density[open] = load[open] / node.weight[open];
    }
    return new Ranking(density);
  }

  /** What the bound loses if this scenario stays covered, or, when negative, if it does not. */
  double surplus(int open) {
    return load[open] - threshold * node.weight[open];
  }

  private void level(int from, int to) {
    for (int step = from; step < to; step++) {
      others[step] = load[node.owner[step]] - node.share[step];
    }
    pour(from, to);
    for (int step = from; step < to; step++) {
      load[node.owner[step]] = others[step] + node.share[step];
    }
  }

  /**
   * Pours the savings of these steps over their scenarios like water. Where that would carry a
   * saving down its ladder, the steps are split at the worst place and each part is poured alone.
   */
  private void pour(int first, int to) {
    int from = first;
    while (from < to) {
      double total = 0;
      for (int step = from; step < to; step++) {
        total += node.saving[step];
      }
      double height = height(from, to, total);
      double owed = 0;
      double worst = LEVEL_ENOUGH * total;
      int split = to;
      for (int step = from; step < to; step++) {
        node.share[step] = Math.max(0, height * widths[step] - others[step]);
        owed += node.saving[step] - node.share[step];
        if (owed > worst && step + 1 < to) {
          worst = owed;
          split = step + 1;
        }
      }
      if (split < to) {
        pour(from, split);
      }
      from = split;
    }
  }

  /** The load per weight up to which this much fills the steps, by Newton's method from above. */
  private double height(int from, int to, double total) {
    double height = Double.POSITIVE_INFINITY;
    int wetBefore = Integer.MAX_VALUE;
    while (true) {
      double volume = total;
      double width = 0;
      int wet = 0;
      for (int step = from; step < to; step++) {
        if (others[step] <= height * widths[step]) {
          volume += others[step];
          width += widths[step];
          wet++;
        }
      }
      if (wet == 0 || wet >= wetBefore) {
        return height;
      }
      wetBefore = wet;
      height = volume / width;
    }
  }
}
