package org.procura.planning.tuned.program;

import org.procura.base.Values;
import org.procura.planning.tuned.merit.Choices;
import org.procura.planning.tuned.merit.MeritPlan;
import org.procura.solver.program.Sum;

/** The part of a program that trades on the market, and so makes cost depend on the scenario. */
abstract class MarketRows {
  /** The rows whose duals are the worth of a MWh in each cell. */
  final int[] supplyRows;

  /** The most MWh that are ever bought or sold in each cell. */
  final double[] limits;

  MarketRows(int cells) {
    supplyRows = new int[cells];
    limits = new double[cells];
  }

  /** The expected cost of trading. */
  abstract Sum expected();

  /** The cost of trading in one price scenario. It may add variables and rows. */
  abstract Sum cost(int scenario);

  /** What trading really costs in each price scenario, in a solution. */
  abstract double[] costs(double[] values);

  /** Asks for this supply in each cell, where the model has such a thing. */
  abstract void require(Values levels);

  /** Adds the rows that a solution breaks, and says whether there were any. */
  abstract boolean refine(double[] values);

  abstract MeritPlan plan(Choices choices, Values levels, double[] values);
}
