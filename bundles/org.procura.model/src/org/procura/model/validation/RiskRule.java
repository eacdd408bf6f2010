package org.procura.model.validation;

import java.util.function.DoublePredicate;
import org.eclipse.emf.ecore.EAttribute;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.RiskSettings;
import org.procura.model.text.Numbers;

/** The risk settings are present and in range. */
final class RiskRule implements Rule {
  private record Range(EAttribute setting, String name, String words, DoublePredicate holds) {}

  private static final Range[] RANGES = {
    new Range(
        Literals.RISK_SETTINGS__RELIABILITY,
        "reliability (alpha)",
        "above 0 and at most 1",
        value -> value > 0 && value <= 1),
    new Range(
        Literals.RISK_SETTINGS__CONFIDENCE,
        "confidence (beta)",
        "above 0 and below 1",
        value -> value > 0 && value < 1),
    new Range(
        Literals.RISK_SETTINGS__COST_WEIGHT,
        "cost weight (lambda)",
        "from 0 to 1",
        value -> value >= 0 && value <= 1)
  };

  @Override
  public void check(ProcurementCase root, Findings findings) {
    RiskSettings risk = root.getRisk();
    for (Range range : RANGES) {
      double value = (Double) risk.eGet(range.setting());
      if (!risk.eIsSet(range.setting())) {
        findings.error(risk, range.setting(), "the " + range.name() + " is missing");
      } else if (!range.holds().test(value)) {
        findings.error(
            risk,
            range.setting(),
            "the " + range.name() + " must be " + range.words() + ", not " + Numbers.plain(value));
      }
    }
    if (risk.getMaxContracts() < 0) {
      findings.error(
          risk,
          Literals.RISK_SETTINGS__MAX_CONTRACTS,
          "the contract limit (max_contracts) must be 0 or more, not " + risk.getMaxContracts());
    }
  }
}
