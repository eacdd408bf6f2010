package org.procura.analysis.stress;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.procura.model.result.Estimate;

/**
 * One plan in hard years, beside buying everything on the market. Every figure is the whole bill,
 * after surplus is resold and shortfalls are bought.
 *
 * @param years the expected year, then the real ones, then the shocks
 * @param confidence the level of the CVaR in {@code plan} and {@code market}
 * @param notes what was left out, or stands in for something unknown
 */
public record StressOutcome(
    List<Year> years,
    Spread plan,
    Spread market,
    double confidence,
    OptionalDouble budget,
    List<String> notes) {
  /** Where a year comes from. */
  public enum Kind {
    EXPECTED,
    REAL,
    SHOCK
  }

  /**
   * The two bills in one year.
   *
   * @param demand its MWh
   * @param price what a MWh of that demand costs at the buy prices of its cells
   */
  public record Year(
      String name, Kind kind, double demand, double price, double plan, double market) {
    public double saving() {
      return market - plan;
    }
  }

  /**
   * A bill over the case's scenarios.
   *
   * @param overBudget the probability of exceeding the budget, if there is one
   * @param freshOverBudget the same on fresh draws, if the case also has both generators
   */
  public record Spread(
      double expected,
      double conditionalValueAtRisk,
      OptionalDouble overBudget,
      Optional<Estimate> freshOverBudget) {}
}
