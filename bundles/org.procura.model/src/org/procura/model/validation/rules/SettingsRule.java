package org.procura.model.validation.rules;

import org.procura.model.PlanningModel;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.RiskSettings;
import org.procura.model.money.MoneyFormat;
import org.procura.model.validation.finding.Findings;
import org.procura.model.validation.finding.ValidationRule;

/** What the ranges of the settings leave open: the currency, and which settings the model needs. */
public final class SettingsRule implements ValidationRule {
  @Override
  public void check(ProcurementCase root, Findings findings) {
    RiskSettings risk = root.getRisk();
    if (root.getCurrency() != null && !MoneyFormat.isCode(root.getCurrency())) {
      findings.error(
          root,
          Literals.PROCUREMENT_CASE__CURRENCY,
          "the currency \"" + root.getCurrency() + "\" is no ISO code such as EUR, GBP or USD");
    }
    if (risk.getModel() == PlanningModel.CHANCE && !risk.isSetReliability()) {
      findings.error(
          risk, Literals.RISK_SETTINGS__RELIABILITY, "the reliability (alpha) is missing");
    }
  }
}
