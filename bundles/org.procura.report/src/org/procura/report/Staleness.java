package org.procura.report;

import java.util.Optional;
import org.procura.model.ProcurementCase;
import org.procura.model.RiskSettings;
import org.procura.model.io.Fingerprint;
import org.procura.model.result.Result;
import org.procura.model.result.RunSettings;

/** Says whether a result still belongs to its case. */
public final class Staleness {
  public static final String CHANGED = "Out of date: the case has changed since it was solved.";
  public static final String FAILED = "Out of date: the last solve gave no plan.";

  private Staleness() {}

  /** Why the result is out of date, if it is. */
  public static Optional<String> of(ProcurementCase root, Result result) {
    return of(Fingerprint.of(root), root.getRisk(), result);
  }

  /** The same, given the case's fingerprint. Without settings, a run may have had any. */
  public static Optional<String> of(String fingerprint, RiskSettings now, Result result) {
    if (!fingerprint.equals(result.getFingerprint())) {
      return Optional.of(CHANGED);
    } else if (now == null) {
      return Optional.empty();
    }
    RunSettings then = result.getSettings();
    boolean same =
        now.getReliability() == then.getReliability()
            && now.getConfidence() == then.getConfidence()
            && now.getCostWeight() == then.getCostWeight()
            && now.isSetMaxContracts() == then.isSetMaxContracts()
            && now.getMaxContracts() == then.getMaxContracts();
    return same
        ? Optional.empty()
        : Optional.of("Out of date: solved with other settings (" + Headline.settings(then) + ").");
  }
}
