package org.procura.cli.kinds;

import org.procura.model.ProductionUnit;
import org.procura.model.kind.production.ProductionKind;
import org.procura.model.source.SourceKind;

class ProductionKindTest extends KindKit<ProductionUnit> {
  @Override
  SourceKind<ProductionUnit> kind() {
    return new ProductionKind();
  }

  @Override
  void fillIn(ProductionUnit unit) {
    unit.getTerms()
        .forEach(
            term -> {
              term.setCapacity(100);
              term.setCost(75);
              term.setProduced(20);
            });
  }

  @Override
  String caption() {
    return "75.00 €/MWh for up to 600 MWh";
  }
}
