package org.procura.cli.kinds;

import org.procura.model.Contract;
import org.procura.model.kind.contract.ContractKind;
import org.procura.model.source.SourceKind;

class ContractKindTest extends KindKit<Contract> {
  @Override
  SourceKind<Contract> kind() {
    return new ContractKind();
  }

  @Override
  void fillIn(Contract contract) {
    contract.setTotalMinimum(200);
    contract.setTotalMaximum(900);
    contract
        .getTerms()
        .forEach(
            term -> {
              term.setPrice(60);
              term.setMinimum(10);
              term.setMaximum(300);
            });
    contract.getTerms().get(1).setPrice(66.5);
  }

  @Override
  String caption() {
    return "60.00 to 66.50 €/MWh for 200 to 900 MWh, €100 fixed";
  }
}
