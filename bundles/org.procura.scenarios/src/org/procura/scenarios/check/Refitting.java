package org.procura.scenarios.check;

import java.util.List;
import org.procura.model.ProcurementCase;
import org.procura.model.refit.Refit;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.finding.Finding;
import org.procura.scenarios.redraw.Redrawing;

/** Fits all of a case to its calendar and dates again. */
public final class Refitting {
  private Refitting() {}

  /**
   * Carries the numbers over, and draws again the scenarios that were drawn.
   *
   * @return what the user should check
   * @throws Refusal if numbers would be lost
   */
  public static List<String> run(ProcurementCase root) {
    List<String> notes = Refit.all(root);
    List<Finding> findings = CaseValidator.validate(root);
    if (findings.stream().noneMatch(Finding::error)
        && !CaseChecks.stale(root, findings).isEmpty()) {
      Redrawing.of(root, share -> {}).applyTo(root);
    }
    return notes;
  }
}
