package org.procura.scenarios;

/** How prices stray from their expected values. */
interface PriceProcess {
  /**
   * Fills each cell with a factor above zero whose mean is exactly one.
   *
   * @param rank a uniform number in [0, 1) for the choice that matters most
   */
  void factors(RandomStream draws, double rank, DemandTie tie, double[] factors);
}
