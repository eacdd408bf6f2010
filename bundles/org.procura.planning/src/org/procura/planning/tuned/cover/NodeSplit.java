package org.procura.planning.tuned.cover;

/** Divides a node in two: one branch leaves more scenarios uncovered, the other ends ladders. */
record NodeSplit(boolean[] dropped, int[] ends) {
  /** A load this close to the knapsack's threshold, relatively, counts as taken in part. */
  private static final double NEAR = 0.02;

  /** A scenario is decided only if it blocks this many times what the richest ladder saves. */
  private static final double LADDERS_WORTH = 10;

  /**
   * Looks at the steps that the relaxation takes in part. Where scenarios are high in many cells at
   * once, it decides the scenario that blocks most. Where each cell has its own, it decides how
   * deep the richest ladder is taken.
   */
  static NodeSplit of(CoverNode node, SavingShares shares) {
    double[] blocked = new double[node.weight.length];
    double richest = 0;
    int richestCell = 0;
    int middle = -1;
    for (int cell = 0; cell < node.cells(); cell++) {
      int end = node.start[cell];
      while (end < node.start[cell + 1] && standing(shares, node.owner[end]) >= 0) {
        end++;
      }
      int from = node.start[cell];
      while (from < end && standing(shares, node.owner[from]) > 0) {
        from++;
      }
      double below = 0;
      for (int step = end - 1; step >= from; step--) {
        below += node.saving[step];
        blocked[node.owner[step]] += below;
      }
      if (below > richest) {
        richest = below;
        richestCell = cell;
        middle = from + (end - from) * 2 / 5;
      }
    }
    int chosen = -1;
    for (int open = 0; open < blocked.length; open++) {
      if (standing(shares, open) == 0 && (chosen < 0 || blocked[open] > blocked[chosen])) {
        chosen = open;
      }
    }
    if (middle >= 0 && (chosen < 0 || blocked[chosen] < LADDERS_WORTH * richest)) {
      return atStep(node, richestCell, middle);
    }
    return atScenario(node, chosen < 0 ? shares.ranking().next() : chosen);
  }

  /** Whether the relaxation leaves a scenario uncovered wholly (1), in part (0) or not (-1). */
  private static int standing(SavingShares shares, int open) {
    double surplus = shares.surplus(open);
    return Math.abs(surplus) <= NEAR * shares.load[open] ? 0 : (int) Math.signum(surplus);
  }

  private static NodeSplit atStep(CoverNode node, int cell, int last) {
    NodeSplit split = new NodeSplit(new boolean[node.weight.length], node.ends());
    for (int step = node.start[cell]; step <= last; step++) {
      split.dropped[node.owner[step]] = true;
    }
    split.ends[cell] = last;
    return split;
  }

  private static NodeSplit atScenario(CoverNode node, int open) {
    NodeSplit split = new NodeSplit(new boolean[node.weight.length], node.ends());
    split.dropped[open] = true;
    for (int cell = 0; cell < node.cells(); cell++) {
      for (int step = node.start[cell]; step < split.ends[cell]; step++) {
        if (node.owner[step] == open) {
          split.ends[cell] = step;
        }
      }
    }
    return split;
  }

  CoverNode deeper(CoverNode node) {
    return new CoverNode(node, dropped, node.ends());
  }

  CoverNode shallower(CoverNode node) {
    return new CoverNode(node, new boolean[dropped.length], ends);
  }
}
