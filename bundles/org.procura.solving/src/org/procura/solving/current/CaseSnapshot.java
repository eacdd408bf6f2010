package org.procura.solving.current;

import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.OptionalLong;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.text.Digests;
import org.procura.model.PlanningModel;
import org.procura.model.ProcurementCase;
import org.procura.model.RiskSettings;
import org.procura.model.io.Fingerprint;
import org.procura.model.result.Result;
import org.procura.problem.Model;

/**
 * A case as it stood at one moment, ready to be paired with results. Taking one reads all of the
 * case's data; each pairing after that costs next to nothing. Any thread may read it.
 */
public final class CaseSnapshot {
  private final ProcurementCase root;
  private final String fingerprint;
  private final SettingsInEffect settings;

  private CaseSnapshot(ProcurementCase root, String fingerprint, OptionalLong seed) {
    this.root = root;
    this.fingerprint = fingerprint;
    settings = SettingsInEffect.of(root.getRisk(), seed);
  }

  /** Copies a case, which need not be valid. */
  public static CaseSnapshot of(ProcurementCase root) {
    return new CaseSnapshot(EcoreUtil.copy(root), Fingerprint.of(root), OptionalLong.empty());
  }

  /** For a case whose data could not be read through. No result is current for it. */
  public static CaseSnapshot unchecked(ProcurementCase root) {
    return new CaseSnapshot(EcoreUtil.copy(root), "", OptionalLong.empty());
  }

  /** The copy, which nobody may change. */
  public ProcurementCase root() {
    return root;
  }

  /** Pairs the case with a result that claims to be its own. */
  public SolvedCase with(Result result) {
    return new SolvedCase(this, result, false);
  }

  /**
   * Pairs the case with one plan of a set that has each model's, such as a back-test. The case's
   * choice of model then plays no part.
   */
  public SolvedCase withPlanOfAnyModel(Result result) {
    return new SolvedCase(this, result, true);
  }

  /** A name to file results under. It is the same for the same data and settings in effect. */
  public String key() {
    MessageDigest digest = Digests.sha256();
    Digests.update(digest, fingerprint);
    Digests.update(digest, settings.toString());
    return HexFormat.of().formatHex(digest.digest(), 0, 12);
  }

  boolean hasDataOf(Result result) {
    return !fingerprint.isEmpty() && fingerprint.equals(result.getFingerprint());
  }

  SettingsInEffect settings() {
    return settings;
  }

  /** The same data under the settings of a run. */
  CaseSnapshot under(Result run) {
    SettingsInEffect used = SettingsInEffect.of(run);
    ProcurementCase copy = EcoreUtil.copy(root);
    RiskSettings risk = copy.getRisk();
    // A deterministic run takes its form from the case's model.
    risk.setModel(run.isTwoStage() ? PlanningModel.TWO_STAGE : PlanningModel.get(used.model()));
    used.alpha().ifPresent(risk::setReliability);
    risk.setConfidence(used.beta());
    risk.setCostWeight(used.lambda());
    used.maxContracts().ifPresentOrElse(risk::setMaxContracts, risk::unsetMaxContracts);
    if (used.has(Model.CHANCE)) {
      risk.setGuarantee(used.guarantee());
    }
    return new CaseSnapshot(copy, fingerprint, used.seed());
  }
}
