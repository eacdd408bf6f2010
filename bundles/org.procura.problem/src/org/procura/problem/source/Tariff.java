package org.procura.problem.source;

import java.util.Optional;
import org.procura.base.Values;
import org.procura.problem.steps.Year;

/** What a source charges for its energy, and how much of that energy has a fixed price. */
public interface Tariff {
  /** Fills in the cost and the hedge of a unit, given its flows. */
  void charge(Year year, SourceTerms.Unit unit);

  /** The same tariff with this much added to each of its prices. */
  Tariff plus(double change);

  /**
   * In each cell, what a MWh costs more for each 1 of {@link #plus}, if that is all that changes.
   */
  default Optional<Values> risePerMwh() {
    return Optional.empty();
  }

  /** For a charge: what it costs in each cell, if the cells' offtake is all that it depends on. */
  default Optional<Values> dueOn(Values offtake) {
    return Optional.empty();
  }

  /** The price of a MWh in each cell, if that is all there is to it. */
  default Optional<Values> fixedPrices() {
    return Optional.empty();
  }
}
