package org.procura.model.validation.scenarios;

import java.util.List;
import org.procura.model.Cases;
import org.procura.model.Labels;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioSet;
import org.procura.model.table.Quantity;
import org.procura.model.validation.finding.Findings;
import org.procura.model.validation.finding.ValidationRule;

/** Demand and prices each come from exactly one scenario set. */
public final class ScenarioSetsRule implements ValidationRule {
  @Override
  public void check(ProcurementCase root, Findings findings) {
    requireOne(root, Quantity.DEMAND, "demand", findings);
    requireOne(root, Quantity.BUY_PRICE, "prices", findings);
  }

  private static void requireOne(
      ProcurementCase root, Quantity quantity, String what, Findings findings) {
    List<ScenarioSet> sets =
        root.getScenarioSets().stream()
            .filter(set -> Cases.quantities(set.getKind()).contains(quantity))
            .toList();
    if (sets.isEmpty()) {
      findings.error(
          quantity == Quantity.DEMAND ? root.getConsumer() : root.getMarket(),
          Literals.PROCUREMENT_CASE__SCENARIO_SETS,
          "no scenario set gives its " + what);
    }
    for (int i = 1; i < sets.size(); i++) {
      findings.error(
          sets.get(i),
          Literals.SCENARIO_SET__KIND,
          "\"" + Labels.name(sets.get(0)) + "\" gives " + what + " already. Keep one of the two");
    }
  }
}
