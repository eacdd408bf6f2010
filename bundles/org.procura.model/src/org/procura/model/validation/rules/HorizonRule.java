package org.procura.model.validation.rules;

import org.procura.model.Horizon;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.validation.finding.Findings;
import org.procura.model.validation.finding.ValidationRule;

/** There is at least one cell. */
public final class HorizonRule implements ValidationRule {
  @Override
  public void check(ProcurementCase root, Findings findings) {
    Horizon horizon = root.getHorizon();
    if (horizon.getPeriods().isEmpty()) {
      findings.error(horizon, Literals.HORIZON__PERIODS, "at least one period is needed");
    }
    if (horizon.getBlocks().isEmpty()) {
      findings.error(horizon, Literals.HORIZON__BLOCKS, "at least one time block is needed");
    }
  }
}
