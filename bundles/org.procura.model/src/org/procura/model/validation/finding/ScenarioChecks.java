package org.procura.model.validation.finding;

import org.procura.base.text.Numbers;
import org.procura.model.table.Quantity;

/** What is wrong with one number of a scenario, or null. Rules and grids share these. */
public final class ScenarioChecks {
  private ScenarioChecks() {}

  public static String probability(double probability) {
    if (Double.isNaN(probability)) {
      return "the probability is missing";
    }
    return probability < 0 || probability > 1
        ? "the probability must be from 0 to 1, not " + Numbers.plain(probability)
        : null;
  }

  /** Checks a value, given the buy price of the same scenario and cell. */
  public static String value(Quantity quantity, double value, double buyPrice) {
    if (Double.isNaN(value)) {
      return "the " + quantity.label() + " is missing";
    } else if (!Findings.usable(value)) {
      return "the " + quantity.label() + " must lie within ±1,000,000,000";
    } else if (quantity == Quantity.SELL_PRICE && value > buyPrice) {
      return "the sell price ("
          + Numbers.plain(value)
          + ") is above the buy price ("
          + Numbers.plain(buyPrice)
          + ")";
    }
    return null;
  }
}
