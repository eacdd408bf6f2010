package org.procura.solver;

import java.util.Optional;

/**
 * A model without its integrality. Each solve sees the model as it is then, with the variables and
 * rows added and the bounds and objective changed since the last.
 */
public interface Relaxation extends AutoCloseable {
  /** An optimal solution. */
  record Optimum(double objective, double[] values) {}

  /** Empty if the relaxation is infeasible, the time ran out or the listener cancelled. */
  Optional<Optimum> solve(double seconds, SolverListener listener);

  /**
   * The objective's rise per unit of each row's right-hand side, at the optimum just found. Empty
   * if the time ran out or the listener cancelled, since some solvers need another solve for it.
   */
  Optional<double[]> duals(double seconds, SolverListener listener);

  @Override
  void close();
}
