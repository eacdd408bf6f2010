package org.procura.planning;

import java.util.Optional;
import org.procura.base.Values;
import org.procura.planning.search.Progress;
import org.procura.problem.Plan;
import org.procura.problem.ledger.PlanStatistics;

/**
 * A plan that has passed the checker, with what is known of it.
 *
 * @param statistics on the problem's own scenarios, whichever model made the plan
 * @param objective the plan's value in the model that made it; it differs from that of the
 *     statistics only for the deterministic model, which sees the mean scenario alone
 * @param bound a finite value that no plan can beat, as it was proved: rounding may put it a little
 *     above the objective
 * @param marginalCosts the objective's rise per MWh of further demand in each cell, with the signed
 *     contracts and the covered scenarios fixed; absent when the solve was stopped early
 */
public record Solution(
    Plan plan,
    PlanStatistics statistics,
    double objective,
    double bound,
    Optional<Values> marginalCosts) {
  /** The relative distance between objective and bound. */
  public double gap() {
    return new Progress(0, objective, bound).gap();
  }
}
