package org.procura.model.validation;

import org.procura.model.Contract;
import org.procura.model.ContractTerm;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.text.Numbers;

/** A contract's numbers are present, and its volumes are in order. */
final class ContractRule implements Rule {
  @Override
  public void check(ProcurementCase root, Findings findings) {
    for (Contract contract : root.getContracts()) {
      findings.requireAmount(contract, Literals.CONTRACT__FIXED_COST);
      for (ContractTerm term : contract.getTerms()) {
        findings.requireNumber(term, Literals.CONTRACT_TERM__PRICE);
        boolean least = findings.requireAmount(term, Literals.CONTRACT_TERM__MINIMUM);
        boolean most = findings.requireAmount(term, Literals.CONTRACT_TERM__MAXIMUM);
        if (least && most && term.getMinimum() > term.getMaximum()) {
          findings.error(
              term,
              Literals.CONTRACT_TERM__MINIMUM,
              "the minimum ("
                  + Numbers.plain(term.getMinimum())
                  + " MWh) is above the maximum ("
                  + Numbers.plain(term.getMaximum())
                  + " MWh)");
        }
      }
    }
  }
}
