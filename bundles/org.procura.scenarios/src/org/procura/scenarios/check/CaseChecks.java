package org.procura.scenarios.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.procura.model.Cases;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioSet;
import org.procura.model.table.Quantity;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.finding.Finding;
import org.procura.scenarios.ScenarioLineage;
import org.procura.scenarios.market.MarketCurve;

/** All that is wrong with a case: what validation finds, and the warnings that need draws. */
public final class CaseChecks {
  private CaseChecks() {}

  public static List<Finding> validate(ProcurementCase root) {
    List<Finding> findings = new ArrayList<>(CaseValidator.validate(root));
    findings.addAll(stale(root, findings));
    if (findings.stream().noneMatch(Finding::error)) {
      findings.addAll(MarketCurve.outliers(root));
    }
    return List.copyOf(findings);
  }

  /** Whether a finding is about scenarios that no longer match their generator. */
  public static boolean isStale(Finding finding) {
    return finding.feature() == Literals.SCENARIO_SET__DRAWN_FROM;
  }

  /** One finding for each set that no longer matches its generator, given the case's others. */
  public static List<Finding> stale(ProcurementCase root, List<Finding> others) {
    ScenarioLineage lineage = new ScenarioLineage(root, others);
    Map<ScenarioSet, List<String>> changed = new LinkedHashMap<>();
    for (Quantity quantity : ScenarioLineage.DRAWN) {
      if (lineage.isStale(quantity)) {
        changed
            .computeIfAbsent(Cases.setWith(root, quantity).orElseThrow(), set -> new ArrayList<>())
            .add(quantity == Quantity.DEMAND ? "demand" : "price");
      }
    }
    return changed.entrySet().stream()
        .map(
            each ->
                new Finding(
                    false,
                    each.getKey(),
                    Literals.SCENARIO_SET__DRAWN_FROM,
                    "drawn before the "
                        + String.join(" and ", each.getValue())
                        + (each.getValue().size() > 1 ? " generators" : " generator")
                        + " changed, so a solve ignores the change. Draw again"))
        .toList();
  }
}
