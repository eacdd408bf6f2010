package org.procura.planning.tuned.cover;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;

/**
 * Branch and bound over the scenarios to leave uncovered, when each step down a ladder has a known
 * saving. Every cover that saves more than the goal needs is either reported or lies above one that
 * is, in every cell.
 */
public final class CoverSearch {
  /** Sweeping ends when a sweep closes less than this part of the distance to the goal. */
  private static final double STALL = 0.15;

  /** What the search is for. */
  public interface Goal {
    /** Covers that save no more than this are of no interest. It may rise during the search. */
    double needed();

    /** A cover that saves more than was needed. The same one may come again. */
    void found(BitSet uncovered, double saving);

    /** Asked before each node, with the number of ladder steps swept since the last. */
    boolean proceed(int swept);
  }

  private record Open(CoverNode node, NodeSplit split) {}

  private final Goal goal;
  private final Deque<Open> stack = new ArrayDeque<>();
  private double setAside = Double.NEGATIVE_INFINITY;

  private int swept;

  private CoverSearch(Goal goal) {
    this.goal = goal;
  }

  /**
   * Searches until nothing is left or the goal stops it.
   *
   * @param savings for each cell, what each step down its ladder saves
   * @return a bound on the saving of every cover that was not reported
   */
  public static double run(Ladders ladders, double[][] savings, Goal goal) {
    CoverNode all = new CoverNode(ladders, savings);
    return new CoverSearch(goal)
        .run(new CoverNode(all, new boolean[all.weight.length], all.ends()));
  }

  private double run(CoverNode root) {
    examine(root).ifPresent(stack::push);
    while (!stack.isEmpty() && goal.proceed(swept)) {
      swept = 0;
      Open parent = stack.pop();
      if (!prune(parent.node().bound)) {
        Optional<Open> deeper = examine(parent.split().deeper(parent.node()));
        Optional<Open> shallower = examine(parent.split().shallower(parent.node()));
        boolean deeperFirst =
            deeper.isPresent()
                && shallower.isPresent()
                && deeper.get().node().bound >= shallower.get().node().bound;
        (deeperFirst ? shallower : deeper).ifPresent(stack::push);
        (deeperFirst ? deeper : shallower).ifPresent(stack::push);
      }
    }
    goal.proceed(swept);
    for (Open open : stack) {
      setAside = Math.max(setAside, open.node().bound);
    }
    return setAside;
  }

  /** Bounds a node and fixes what the bound decides. Empty if nothing is left to search in it. */
  private Optional<Open> examine(CoverNode first) {
    CoverNode node = first;

    while (node.capacity >= 0 && !finish(node)) {
      SavingShares shares = new SavingShares(node);
      double bound = tighten(node, shares);
      if (bound > goal.needed()) {
        round(node, shares);
      }
      if (prune(node.bound)) {
        break;
      }
      Optional<CoverNode> smaller = fix(node, shares, bound);
      if (smaller.isEmpty()) {
        return Optional.of(new Open(node, NodeSplit.of(node, shares)));
      }
      node = smaller.get();
    }
    return Optional.empty();
  }

  /** Where the budget holds every open scenario, leaving them all uncovered is best. */
  private boolean finish(CoverNode node) {
    double total = 0;
    for (double weight : node.weight) {
      total += weight;
    }
    if (total > node.capacity) {
      return false;
    }
    boolean[] all = new boolean[node.weight.length];
    Arrays.fill(all, true);
    double saving = node.savedWith(all);
    if (!prune(saving)) {
      goal.found(node.uncoveredWith(all), saving);
    }
    return true;
  }

  /** Sweeps until the node is decided or the bound stalls, and returns the last bound. */
  private double tighten(CoverNode node, SavingShares shares) {
    double needed = goal.needed();
    double before = Double.POSITIVE_INFINITY;
    double bound = shares.sweep();
    swept += node.start[node.cells()];
    while (bound > needed && before - bound > STALL * (bound - needed)) {
      before = bound;
      bound = shares.sweep();
      swept += node.start[node.cells()];
    }
    node.bound = Math.min(node.bound, bound);
    return bound;
  }

  private void round(CoverNode node, SavingShares shares) {
    boolean[] chosen = new boolean[node.weight.length];
    double left = node.capacity;
    Ranking ranking = shares.ranking();
    while (ranking.hasNext() && left > 0) {
      int open = ranking.next();
      if (node.weight[open] <= left) {
        chosen[open] = true;
        left -= node.weight[open];
      }
    }
    double saving = node.savedWith(chosen);
    if (saving > goal.needed()) {
      goal.found(node.uncoveredWith(chosen), saving);
    }
  }

  /** Takes each choice whose opposite would cost the bound more than it has to spare. */
  private Optional<CoverNode> fix(CoverNode node, SavingShares shares, double bound) {
    double needed = goal.needed();
    boolean fixed = false;
    boolean[] dropped = new boolean[node.weight.length];
    for (int open = 0; open < dropped.length; open++) {
      dropped[open] = shares.surplus(open) > 0 && prune(bound - shares.surplus(open), needed);
      fixed |= dropped[open];
    }
    int[] ends = node.ends();
    for (int cell = 0; cell < ends.length; cell++) {
      double left = bound;
      for (int step = node.start[cell]; step < ends[cell]; step++) {
        left += Math.min(0, shares.surplus(node.owner[step]));
        if (prune(left, needed)) {
          ends[cell] = step;
          fixed = true;
        }
      }
    }
    return fixed ? Optional.of(new CoverNode(node, dropped, ends)) : Optional.empty();
  }

  private boolean prune(double bound) {
    return prune(bound, goal.needed());
  }

  private boolean prune(double bound, double needed) {
    if (bound > needed) {
      return false;
    }
    setAside = Math.max(setAside, bound);
    return true;
  }
}
