package org.procura.model.validation.dated;

import java.util.HashSet;
import java.util.Set;
import org.procura.base.text.Figures;
import org.procura.model.HedgeStep;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.CaseDate;
import org.procura.model.calendar.HedgeCorridor;
import org.procura.model.validation.finding.Findings;
import org.procura.model.validation.finding.ValidationRule;
import org.procura.problem.Corridor;

/** Each step of the hedge policy has its own distance, and leaves room between its limits. */
public final class HedgePolicyRule implements ValidationRule {
  @Override
  public void check(ProcurementCase root, Findings findings) {
    if (!root.getHedgePolicy().isEmpty() && CaseDate.of(root).horizon().isEmpty()) {
      findings.error(
          root.getHedgePolicy().get(0), Literals.HEDGE_STEP__MONTHS_AHEAD, "it " + CaseDate.NEEDED);
    }
    Set<Integer> seen = new HashSet<>();
    for (HedgeStep step : root.getHedgePolicy()) {
      String ahead = Figures.count(step.getMonthsAhead(), "month") + " ahead";
      if (step.isSetMonthsAhead() && !seen.add(step.getMonthsAhead())) {
        findings.error(step, Literals.HEDGE_STEP__MONTHS_AHEAD, "there are two rows for " + ahead);
      }
      Corridor limits = new HedgeCorridor(root).of(step);
      if (limits.least() > limits.most()
          && (step.isSetMinimumHedge() || step.isSetMaximumHedge())) {
        findings.error(
            step,
            step.isSetMinimumHedge()
                ? Literals.HEDGE_STEP__MINIMUM_HEDGE
                : Literals.HEDGE_STEP__MAXIMUM_HEDGE,
            "from "
                + ahead
                + ", the least hedge ("
                + limit(limits.least(), step.isSetMinimumHedge())
                + ") is above the most ("
                + limit(limits.most(), step.isSetMaximumHedge())
                + ")");
      }
    }
  }

  private static String limit(double multiple, boolean own) {
    return Figures.exact(multiple) + (own ? "" : ", from the risk settings");
  }
}
