package org.procura.planning.whole;

import java.util.List;
import org.procura.base.Values;
import org.procura.problem.Plan;
import org.procura.solver.program.Sum;

/**
 * The part of the whole model that trades on the market, and so makes cost depend on the scenario.
 */
interface Trading {
  /** The cost in each price scenario, without the part that no scenario changes. */
  List<Sum> costs();

  /** Adds the trades of a solution to its plan. */
  Plan complete(Plan plan, double[] values);

  /**
   * Adds a row against a solution that keeps the rows only within the solver's tolerance, and says
   * so.
   */
  boolean forbids(double[] values);

  /**
   * Changes the program, whose integers are fixed, so that its duals price the next MWh. It returns
   * what undoes that.
   */
  Runnable askForMore(double[] values);

  /** What one more MWh of demand costs in each cell, by those duals. */
  Values worth(double[] duals);
}
