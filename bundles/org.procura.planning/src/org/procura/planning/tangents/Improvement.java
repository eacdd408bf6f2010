package org.procura.planning.tangents;

import java.util.List;
import java.util.function.IntPredicate;
import org.procura.planning.search.SolveClock;
import org.procura.problem.Plan;
import org.procura.solver.LazyRows;
import org.procura.solver.dense.BranchHistory;
import org.procura.solver.dense.DenseRelaxation;
import org.procura.solver.dense.DenseTree;
import org.procura.solver.program.Milp;

/**
 * Short searches for a plan near another one. The search proper drops every branch that cannot gain
 * the whole gap, yet each smaller gain would have spared it many others.
 */
final class Improvement implements LazyRows {
  private static final int FEW_NODES = 12;
  private static final int NODES = 100;

  private final Master master;
  private final Milp milp;
  private final DenseRelaxation relaxation;
  private final Separation separation;
  private final BranchHistory history;
  private final SolveClock clock;

  Improvement(
      Master master,
      DenseRelaxation relaxation,
      Separation separation,
      BranchHistory history,
      SolveClock clock) {
    this.master = master;
    milp = master.program.milp();
    this.relaxation = relaxation;
    this.separation = separation;
    this.history = history;
    this.clock = clock;
  }

  /** Keeps the lots of a plan that may break some rule, and fits the other sizes to them. */
  void withLotsOf(Plan plan) {
    double[] guide = master.decisions.values(plan);
    search(guide, index -> isSignature(index) || guide[index] > 0, FEW_NODES);
  }

  /** Keeps only what it signs. */
  void withOffersOf(Plan plan) {
    search(master.decisions.values(plan), this::isSignature, NODES / 2);
  }

  /** Keeps only those of its choices that the relaxation agrees with. */
  void around(Plan plan) {
    double[] guide = master.decisions.values(plan);
    relaxation
        .solve(clock.secondsLeft(), clock)
        .ifPresent(
            relaxed ->
                search(
                    guide,
                    index -> Math.abs(relaxed.values()[index] - guide[index]) < 1e-6,
                    NODES));
  }

  @Override
  public int statedRows() {
    return separation.statedRows();
  }

  @Override
  public void separate(double[] values, boolean whole) {
    if (whole) {
      separation.separate(values, true);
    }
  }

  @Override
  public void propose(double[] values) {
    separation.propose(values);
  }

  @Override
  public double cutoff() {
    return separation.improving() / master.program.scale().money();
  }

  @Override
  public boolean enough() {
    return false;
  }

  private boolean isSignature(int index) {
    return master.decisions.isSignature(index);
  }

  private void search(double[] guide, IntPredicate kept, int nodes) {
    List<Milp.Variable> before = List.copyOf(milp.variables());
    for (int index = 0; index < guide.length; index++) {
      Milp.Variable variable = before.get(index);
      if (variable.integer() && kept.test(index)) {
        double value =
            Math.max(variable.lower(), Math.min(variable.upper(), Math.rint(guide[index])));
        milp.bound(index, value, value);
      }
    }
    new DenseTree(milp, relaxation, this, history).search(nodes, clock::stopped);
    for (int index = 0; index < guide.length; index++) {
      milp.bound(index, before.get(index).lower(), before.get(index).upper());
    }
  }
}
