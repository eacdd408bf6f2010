package org.procura.model.validation;

import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.ProductionTerm;
import org.procura.model.ProductionUnit;

/** A production unit's numbers are present. */
final class ProductionRule implements Rule {
  @Override
  public void check(ProcurementCase root, Findings findings) {
    for (ProductionUnit unit : root.getProductionUnits()) {
      for (ProductionTerm term : unit.getTerms()) {
        findings.requireAmount(term, Literals.PRODUCTION_TERM__CAPACITY);
        findings.requireNumber(term, Literals.PRODUCTION_TERM__COST);
      }
    }
  }
}
