package org.procura.solver.dense;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.procura.solver.LazyRows;
import org.procura.solver.program.Milp;

/**
 * Branch and bound on a {@link DenseRelaxation}. It plunges from the open branch with the lowest
 * bound, and can be stopped and taken up again.
 */
public final class DenseTree {
  private static final double WHOLE = 1e-8;
  private static final int RELIABLE = 1;
  private static final int LONGEST_REST = 16;

  /**
   * The limits of the integers in a branch.
   *
   * @param pushed the integer that it was last split on, or -1
   * @param distance how far that was pushed; negative for down
   */
  private record Branch(
      double[] lower, double[] upper, double bound, int number, int pushed, double distance) {}

  private final Milp model;
  private final DenseRelaxation program;
  private final LazyRows lazy;
  private final int[] integers;
  private final BranchHistory.Gains[] gains;
  private final PriorityQueue<Branch> open =
      new PriorityQueue<>(
          Comparator.comparingDouble(Branch::bound).thenComparingInt(Branch::number));
  private int made;
  private int nodes;

  /** The lowest bound of all that was cut off. */
  private double closed = Double.POSITIVE_INFINITY;

  /** Rows are sought for fractional solutions less and less often while none are found. */
  private int rest;

  private int rested;

  /** A search within the bounds that the model has now. */
  public DenseTree(Milp model, DenseRelaxation program, LazyRows lazy, BranchHistory history) {
    this.model = model;
    this.program = program;
    this.lazy = lazy;
    integers =
        IntStream.range(0, model.variableCount())
            .filter(index -> model.variables().get(index).integer())
            .toArray();
    gains =
        IntStream.of(integers)
            .mapToObj(index -> history.of(model.variables().get(index).name()))
            .toArray(BranchHistory.Gains[]::new);
    open.add(
        new Branch(
            IntStream.of(integers).mapToDouble(at -> model.variables().get(at).lower()).toArray(),
            IntStream.of(integers).mapToDouble(at -> model.variables().get(at).upper()).toArray(),
            Double.NEGATIVE_INFINITY,
            made++,
            -1,
            0));
  }

  /** Searches at most so many more branches, and says whether none is left. */
  public boolean search(int most, BooleanSupplier stop) {
    program.follow();
    long last = (long) nodes + most;
    Branch branch = open.poll();
    while (branch != null) {
      if (branch.bound() >= lazy.cutoff()) {
        closed = Math.min(closed, branch.bound());
        branch = null;
      } else if (nodes >= last || lazy.enough() || stop.getAsBoolean()) {
        open.add(branch);
        return false;
      } else {
        branch = visit(branch);
      }
      branch = branch == null ? open.poll() : branch;
    }
    return true;
  }

  /** No solution lies below this, except in the branches of whole solutions that were let stand. */
  public double bound() {
    return open.isEmpty() ? closed : Math.min(closed, open.peek().bound());
  }

  public int nodes() {
    return nodes;
  }

  /** Returns the branch to go on with, if this one is split. */
  private Branch visit(Branch branch) {
    nodes++;
    for (int place = 0; place < integers.length; place++) {
      program.limit(integers[place], branch.lower()[place], branch.upper()[place]);
    }
    boolean below = solve();
    if (branch.pushed() >= 0) {
      learn(branch.pushed(), branch.distance(), branch.bound());
    }
    boolean asked = false;
    while (below) {
      double[] values = program.values();
      int rows = model.rowCount();
      if (IntStream.of(integers).allMatch(index -> isWhole(values[index]))) {
        lazy.separate(values, true);
        if (model.rowCount() == rows) {
          return null;
        }
      } else {
        if (!asked && rested++ >= rest) {
          lazy.separate(values, false);
          rest = model.rowCount() > rows ? rest / 2 : Math.min(LONGEST_REST, 2 * rest + 1);
          rested = 0;
        }
        asked = true;
        if (model.rowCount() == rows) {
          return split(branch, values);
        }
      }
      below = solve();
    }
    closed = Math.min(closed, program.bound());
    return null;
  }

  private boolean solve() {
    return program.solveBelow(lazy.cutoff());
  }

  private Branch split(Branch branch, double[] values) {
    double bound = Math.max(branch.bound(), program.bound());
    narrow(branch, values);
    int best = -1;
    double most = -1;
    for (int place = 0; place < integers.length; place++) {
      double value = values[integers[place]];
      if (!isWhole(value)) {
        if (gains[place].trials() < RELIABLE) {
          tryBothSides(branch, place, value, bound);
        }
        double least = 1e-9 * (1 + Math.abs(bound));
        double score =
            Math.max(least, gain(place, value, false)) * Math.max(least, gain(place, value, true));
        if (score > most) {
          most = score;
          best = place;
        }
      }
    }
    double value = values[integers[best]];
    boolean up = gain(best, value, true) <= gain(best, value, false);
    open.add(side(branch, best, value, !up, bound));
    return side(branch, best, value, up, bound);
  }

  /** An integer's reduced cost tells how far it can move before the bound reaches the cutoff. */
  private void narrow(Branch branch, double[] values) {
    double room = lazy.cutoff() - program.bound();
    for (int place = 0; place < integers.length; place++) {
      double cost = program.reducedCost(integers[place]);
      double reach = Math.floor(Math.max(0, room) / Math.abs(cost));
      if (reach < branch.upper()[place] - branch.lower()[place]
          && isWhole(values[integers[place]])) {
        closed = Math.min(closed, program.bound() + (reach + 1) * Math.abs(cost));
        if (cost > 0) {
          branch.upper()[place] = branch.lower()[place] + reach;
        } else {
          branch.lower()[place] = branch.upper()[place] - reach;
        }
      }
    }
  }

  private void tryBothSides(Branch branch, int place, double value, double bound) {
    program.limit(integers[place], branch.lower()[place], Math.floor(value));
    solve();
    learn(place, Math.floor(value) - value, bound);
    program.limit(integers[place], Math.ceil(value), branch.upper()[place]);
    solve();
    learn(place, Math.ceil(value) - value, bound);
    program.limit(integers[place], branch.lower()[place], branch.upper()[place]);
  }

  private void learn(int place, double distance, double before) {
    double after = Double.isFinite(program.bound()) ? program.bound() : lazy.cutoff();
    if (Double.isFinite(after)) {
      gains[place].add(
          distance > 0, Math.max(0, after - before) / Math.max(0.01, Math.abs(distance)));
    }
  }

  private double gain(int place, double value, boolean up) {
    return gains[place].mean(up) * (up ? Math.ceil(value) - value : value - Math.floor(value));
  }

  private Branch side(Branch branch, int place, double value, boolean up, double bound) {
    double[] lower = branch.lower().clone();
    double[] upper = branch.upper().clone();
    double limit = up ? Math.ceil(value) : Math.floor(value);
    (up ? lower : upper)[place] = limit;
    return new Branch(lower, upper, bound, made++, place, limit - value);
  }

  private static boolean isWhole(double value) {
    return Math.abs(value - Math.rint(value)) <= WHOLE;
  }
}
