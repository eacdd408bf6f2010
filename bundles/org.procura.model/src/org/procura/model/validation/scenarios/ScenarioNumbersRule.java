package org.procura.model.validation.scenarios;

import java.util.List;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioSet;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;
import org.procura.model.validation.finding.Findings;
import org.procura.model.validation.finding.ScenarioChecks;
import org.procura.model.validation.finding.ValidationRule;

/**
 * Every scenario has every number, and never sells dearer than it buys. One finding stands for all
 * faults of a quantity.
 */
public final class ScenarioNumbersRule implements ValidationRule {
  @Override
  public void check(ProcurementCase root, Findings findings) {
    List<Cell> cells = Cell.of(root.getHorizon());
    for (ScenarioSet set : root.getScenarioSets()) {
      for (Quantity quantity : Cases.quantities(set.getKind())) {
        check(set, quantity, cells, findings);
      }
    }
  }

  private static void check(
      ScenarioSet set, Quantity quantity, List<Cell> cells, Findings findings) {
    ScenarioTable table = Cases.table(set);
    String first = null;
    long others = 0;
    for (Cell cell : cells) {
      double[] values = table.column(quantity, cell.key());
      double[] buy = table.column(Quantity.BUY_PRICE, cell.key());
      for (int s = 0; s < values.length; s++) {
        String fault = ScenarioChecks.value(quantity, values[s], buy[s]);
        if (fault != null && first == null) {
          first = "in scenario \"" + table.names().get(s) + "\", " + cell.label() + ", " + fault;
        } else if (fault != null) {
          others++;
        }
      }
    }
    if (first != null) {
      String more = others == 0 ? "" : " (and " + Figures.count(others, "more fault") + ")";
      findings.error(set, Literals.SCENARIO_SET__TABLE, first + more);
    }
  }
}
