package org.procura.planning.tuned.cover;

import java.util.Arrays;
import java.util.BitSet;

/**
 * What is still open in one branch of the search: the steps of each ladder whose scenario is
 * undecided, laid end to end. The open scenarios are numbered afresh in each node.
 */
final class CoverNode {
  /** The steps of cell c are those from start[c] up to start[c + 1]. */
  final int[] start;

  /** For each step: its open scenario, what it saves, and its share in {@link SavingShares}. */
  final int[] owner;

  final double[] saving;
  final double[] share;

  /** For each open scenario: its index in the problem, and its weight. */
  final int[] scenario;

  final double[] weight;

  /** The scenarios that this branch leaves uncovered, what that saves, and the budget left. */
  final BitSet uncovered;

  final double saved;
  final double capacity;

  /** No cover in this branch saves more. */
  double bound = Double.POSITIVE_INFINITY;

  /** Everything open. The savings are those of each step of each ladder. */
  CoverNode(Ladders ladders, double[][] savings) {
    start = new int[ladders.cells() + 1];
    for (int cell = 0; cell < ladders.cells(); cell++) {
      start[cell + 1] = start[cell] + ladders.steps(cell);
    }
    owner = new int[start[ladders.cells()]];
    saving = new double[owner.length];
    share = new double[owner.length];
    for (int cell = 0; cell < ladders.cells(); cell++) {
      for (int rung = 0; rung < ladders.steps(cell); rung++) {
        owner[start[cell] + rung] = ladders.scenario(cell, rung);
        // A step that lowers the level is never trimmed, even where these prices give it no value.
        if (ladders.level(cell, rung) > ladders.level(cell, rung + 1)) {
          saving[start[cell] + rung] = Math.max(savings[cell][rung], 1e-13);
        }
      }
    }
    scenario = new int[ladders.scenarioCount()];
    weight = new double[scenario.length];
    for (int index = 0; index < scenario.length; index++) {
      scenario[index] = index;
      weight[index] = ladders.weight(index);
    }
    uncovered = new BitSet();
    saved = 0;
    capacity = ladders.capacity();
  }

  /**
   * A branch of the parent.
   *
   * @param dropped the parent's open scenarios that are now left uncovered
   * @param end for each cell, the parent's first step that may no longer be taken
   */
  CoverNode(CoverNode parent, boolean[] dropped, int[] end) {
    uncovered = (BitSet) parent.uncovered.clone();
    double left = parent.capacity;
    for (int open = 0; open < dropped.length; open++) {
      if (dropped[open]) {
        uncovered.set(parent.scenario[open]);
        left -= parent.weight[open];
      }
    }
    capacity = left;
    bound = parent.bound;
    start = new int[parent.start.length];
    owner = new int[parent.start[end.length]];
    saving = new double[owner.length];
    share = new double[owner.length];
    double sum = parent.saved;
    for (int cell = 0; cell < end.length; cell++) {
      sum += inherit(parent, cell, dropped, end[cell]);
    }
    saved = sum;
    int[] former = renumber(dropped.length);
    scenario = new int[former.length];
    weight = new double[former.length];
    for (int open = 0; open < former.length; open++) {
      scenario[open] = parent.scenario[former[open]];
      weight[open] = parent.weight[former[open]];
    }
  }

  int cells() {
    return start.length - 1;
  }

  /** For each cell, the step after its last. */
  int[] ends() {
    return Arrays.copyOfRange(start, 1, start.length);
  }

  /** What this branch saves in all if the chosen open scenarios are left uncovered too. */
  double savedWith(boolean[] chosen) {
    double sum = saved;
    for (int cell = 0; cell < cells(); cell++) {
      for (int step = start[cell]; step < start[cell + 1] && chosen[owner[step]]; step++) {
        sum += saving[step];
      }
    }
    return sum;
  }

  /** This branch's uncovered scenarios with the chosen open ones. */
  BitSet uncoveredWith(boolean[] chosen) {
    BitSet all = (BitSet) uncovered.clone();
    for (int open = 0; open < chosen.length; open++) {
      if (chosen[open]) {
        all.set(scenario[open]);
      }
    }
    return all;
  }

  /**
   * Copies the steps that the budget can still reach. A step that is now free joins the one above,
   * and what the free steps at the top save is returned.
   */
  private double inherit(CoverNode parent, int cell, boolean[] dropped, int end) {
    double atTop = 0;
    double used = 0;
    int next = start[cell];
    for (int step = parent.start[cell]; step < end; step++) {
      int open = parent.owner[step];
      if (!dropped[open]) {
        used += parent.weight[open];
        if (used > capacity) {
          break;
        }
        owner[next] = open;
        saving[next] = parent.saving[step];
        share[next] = parent.share[step];
        next++;
      } else if (next > start[cell]) {
        saving[next - 1] += parent.saving[step];
      } else {
        atTop += parent.saving[step];
      }
    }
    while (next > start[cell] && saving[next - 1] == 0) {
      next--;
    }
    start[cell + 1] = next;
    return atTop;
  }

  /** Numbers the scenarios that still own a step, and returns their former numbers. */
  private int[] renumber(int formerCount) {
    int[] numberPlusOne = new int[formerCount];
    int[] former = new int[formerCount];
    int count = 0;
    for (int step = 0; step < start[cells()]; step++) {
      int open = owner[step];
      if (numberPlusOne[open] == 0) {
        former[count] = open;
        count++;
        numberPlusOne[open] = count;
      }
      owner[step] = numberPlusOne[open] - 1;
    }
    return Arrays.copyOf(former, count);
  }
}
