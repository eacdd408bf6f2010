package org.procura.model.validation.scenarios;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedValue;
import org.procura.model.RealisedYear;
import org.procura.model.table.Quantity;
import org.procura.model.validation.finding.Findings;
import org.procura.model.validation.finding.ScenarioChecks;
import org.procura.model.validation.finding.ValidationRule;

/**
 * What back-tests read. A realised year may lack cells, but what it has is given once and is
 * possible.
 */
public final class RealisedYearRule implements ValidationRule {
  @Override
  public void check(ProcurementCase root, Findings findings) {
    double multiple = root.getMarket().getBalancingMultiple();
    if (!(multiple >= 1 && Findings.usable(multiple))) {
      findings.error(
          root.getMarket(),
          Literals.MARKET__BALANCING_MULTIPLE,
          "the balancing multiple must be 1 or more, not " + Figures.exact(multiple));
    }
    for (RealisedYear year : Cases.observed(root)) {
      Set<Cell> seen = new HashSet<>();
      for (RealisedValue value : year.getValues()) {
        if (!seen.add(Cell.of(value))) {
          findings.error(value, Literals.CELL_VALUE__PERIOD, "this cell is given twice");
        }
        check(value, Quantity.DEMAND, Literals.REALISED_VALUE__DEMAND, findings);
        check(value, Quantity.BUY_PRICE, Literals.REALISED_VALUE__BUY_PRICE, findings);
        check(value, Quantity.SELL_PRICE, Literals.REALISED_VALUE__SELL_PRICE, findings);
      }
    }
  }

  private static void check(
      RealisedValue value, Quantity quantity, EAttribute attribute, Findings findings) {
    double buy = value.isSetBuyPrice() ? value.getBuyPrice() : Double.NaN;
    String fault =
        value.eIsSet(attribute)
            ? ScenarioChecks.value(quantity, (Double) value.eGet(attribute), buy)
            : null;
    if (fault != null) {
      findings.error(value, attribute, fault);
    }
  }
}
