package org.procura.planning.search;

import org.procura.planning.Plan;
import org.procura.planning.Values;
import org.procura.solver.Sum;

/** The part of a program that trades on the market, and so makes cost depend on the scenario. */
interface Market {
  /** The expected cost of trading. */
  Sum expected();

  /** The cost of trading in one price scenario. It may add variables and rows. */
  Sum cost(int scenario);

  /** What trading really costs in each price scenario, in a solution. */
  double[] costs(double[] values);

  /** More MWh than are ever bought or sold in each cell. */
  double[] volumeLimits();

  /** The rows whose duals are the worth of a MWh in each cell. */
  int[] supplyRows();

  /** Asks for this supply in each cell, where the model has such a thing. */
  void require(Values levels);

  /** Adds the rows that a solution breaks, and says whether there were any. */
  boolean refine(double[] values);

  Plan plan(Choices choices, Values levels, double[] values);
}
