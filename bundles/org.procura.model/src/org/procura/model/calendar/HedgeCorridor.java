package org.procura.model.calendar;

import java.util.Comparator;
import org.procura.model.HedgeStep;
import org.procura.model.Period;
import org.procura.model.ProcurementCase;
import org.procura.model.RiskSettings;
import org.procura.problem.Corridor;

/** The hedge limits that hold in a period, by the settings, the policy and the date of its case. */
public final class HedgeCorridor {
  private final ProcurementCase root;
  private final CaseDate date;

  public HedgeCorridor(ProcurementCase root) {
    this.root = root;
    date = CaseDate.of(root);
  }

  /** Those of the settings alone. */
  public Corridor usual() {
    RiskSettings risk = root.getRisk();
    return new Corridor(
        risk.getMinimumHedge(),
        risk.isSetMaximumHedge() ? risk.getMaximumHedge() : Double.POSITIVE_INFINITY);
  }

  /** A period that has begun has no limits, since nothing can be decided for it. */
  public Corridor in(Period period) {
    return date.hasBegun(period) ? Corridor.FREE : ahead(date.monthsAhead(period));
  }

  /** Those of a period that lies so many months ahead. */
  public Corridor ahead(int months) {
    return root.getHedgePolicy().stream()
        .filter(step -> step.getMonthsAhead() <= months)
        .max(Comparator.comparingInt(HedgeStep::getMonthsAhead))
        .map(this::of)
        .orElseGet(this::usual);
  }

  /** A limit that the step leaves blank is that of the settings. */
  public Corridor of(HedgeStep step) {
    return new Corridor(
        step.isSetMinimumHedge() ? step.getMinimumHedge() : usual().least(),
        step.isSetMaximumHedge() ? step.getMaximumHedge() : usual().most());
  }
}
