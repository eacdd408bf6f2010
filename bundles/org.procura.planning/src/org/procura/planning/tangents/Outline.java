package org.procura.planning.tangents;

import org.procura.planning.rows.Decisions;
import org.procura.planning.rows.Program;

/** A linear program that values plans from below, and is made exact wherever it is asked. */
interface Outline {
  Program program();

  Decisions decisions();

  /** Adds the tangents that a solution breaks by more than an amount of money in all. */
  void refine(double[] values, double tolerance);
}
