package org.procura.model.validation.rules;

import org.procura.base.text.Figures;
import org.procura.model.Commitment;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.RiskSettings;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.Deals;
import org.procura.model.validation.finding.Findings;
import org.procura.model.validation.finding.ValidationRule;

/**
 * Warns where more offers must be signed than may be. It is no error, because a run may raise the
 * limit.
 */
public final class CommitmentRule implements ValidationRule {
  @Override
  public boolean onlyWarns() {
    return true;
  }

  @Override
  public void check(ProcurementCase root, Findings findings) {
    RiskSettings risk = root.getRisk();
    long forced =
        SourceKinds.offers(root).stream()
            .filter(
                offer -> Deals.commitment(offer) == Commitment.MUST_SIGN && !Deals.isPast(offer))
            .count();
    long deals =
        SourceKinds.offers(root).stream()
            .filter(offer -> Deals.isDeal(offer) && !Deals.isPast(offer))
            .count();
    if (risk.isSetMaxContracts()
        && risk.getMaxContracts() >= 0
        && forced > risk.getMaxContracts()) {
      findings.warning(
          risk,
          Literals.RISK_SETTINGS__MAX_CONTRACTS,
          forced == deals
              ? "the case has "
                  + Figures.count(deals, "deal")
                  + " and the limit is "
                  + risk.getMaxContracts()
                  + ", so no further offer is chosen"
              : "no plan exists, because "
                  + Figures.count(forced, "offer")
                  + " must be in the plan and the limit is "
                  + risk.getMaxContracts());
    }
  }
}
