package org.procura.model.validation.scenarios;

import java.util.Map;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.TimedData;
import org.procura.model.calendar.MadeFor;
import org.procura.model.refit.ShapeCuts;
import org.procura.model.validation.finding.Findings;
import org.procura.model.validation.finding.ValidationRule;

/** The numbers by cell were made for the calendar and the dates that the horizon has now. */
public final class MadeForRule implements ValidationRule {
  @Override
  public void check(ProcurementCase root, Findings findings) {
    Map<TimedData, String> misfits = MadeFor.misfits(root);
    if (!misfits.isEmpty()) {
      findings.error(
          root.getHorizon(), Literals.TIMED_DATA__MADE_FOR, MadeFor.why(misfits) + MadeFor.ADVICE);
    } else {
      ShapeCuts.doubt(root)
          .ifPresent(doubt -> findings.warning(root.getShapes(), Literals.SHAPE_SET__TABLE, doubt));
    }
  }
}
