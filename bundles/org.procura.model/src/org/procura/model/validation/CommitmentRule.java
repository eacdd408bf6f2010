package org.procura.model.validation;

import org.procura.model.Commitment;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.RiskSettings;
import org.procura.model.text.Figures;

/**
 * Warns where more contracts must be signed than may be. It is no error, because a run may raise
 * the limit.
 */
final class CommitmentRule implements Rule {
  @Override
  public void check(ProcurementCase root, Findings findings) {
    RiskSettings risk = root.getRisk();
    long forced =
        root.getContracts().stream()
            .filter(contract -> contract.getCommitment() == Commitment.MUST_SIGN)
            .count();
    if (risk.isSetMaxContracts()
        && risk.getMaxContracts() >= 0
        && forced > risk.getMaxContracts()) {
      findings.warning(
          risk,
          Literals.RISK_SETTINGS__MAX_CONTRACTS,
          "no plan exists, because "
              + Figures.count(forced, "contract")
              + " must be signed and the limit is "
              + risk.getMaxContracts());
    }
  }
}
