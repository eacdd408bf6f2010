package org.procura.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.procura.model.Cases;
import org.procura.model.ClassNotes;
import org.procura.model.Contract;
import org.procura.model.ContractTerm;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.ProductionTerm;
import org.procura.model.SmallCase;
import org.procura.model.Source;
import org.procura.model.Supply;
import org.procura.model.edit.SourceEdits;
import org.procura.model.edit.SourcePrice;
import org.procura.model.kind.SourceKinds;
import org.procura.model.meta.Dimension;
import org.procura.model.meta.Field;
import org.procura.model.source.SourceKind;
import org.procura.model.table.Quantity;
import org.procura.model.validation.finding.Finding;

/** Slips of the decimal mark or the unit get a warning, and unusual but sound numbers get none. */
class OutliersRuleTest {
  private final ProcurementCase root = SmallCase.create();
  private final List<ContractTerm> terms = Cases.all(root, Contract.class).get(0).getTerms();

  private List<String> warnings() {
    return CaseValidator.validate(root).stream()
        .map(Finding::message)
        .filter(message -> message.contains("is far from"))
        .toList();
  }

  @Test
  void aPriceIsComparedWithItsNeighboursAndTheMarket() {
    terms.get(1).setPrice(98125);
    assertEquals(
        List.of(
            "Contract \"Offer A\", 2027-01 F2: the price (98125 €/MWh) is far from its neighbours (about 44 €/MWh) and the market (56 €/MWh). Check its decimal mark and its unit"),
        warnings());
    terms.get(1).setPrice(4.4);
    assertEquals(1, warnings().size());
    terms.get(1).setPrice(150);
    assertEquals(List.of(), warnings());
  }

  @Test
  void pricesThatAreAllPerKilowattHourAreSaidOnce() {
    terms.forEach(term -> term.setPrice(0.044));
    assertEquals(1, warnings().size());
  }

  @Test
  void aVolumeIsComparedWithItsNeighboursAndTheDemand() {
    terms.get(0).setMaximum(36_125);
    assertEquals(1, warnings().size());
    terms.forEach(term -> term.setMaximum(1_000_000));
    assertEquals(List.of(), warnings());
  }

  @Test
  void aSpreadAndACheapPlantAreSound() {
    for (double price : new double[] {60, 62, 0.5}) {
      Supply supply = (Supply) SourceEdits.add(root, SourceKinds.of(Literals.SUPPLY));
      supply.setPrice(price);
      supply.setIndexWeight(price < 1 ? 1 : 0);
    }
    Cases.all(root, ProductionTerm.class).forEach(term -> term.setCost(0.5));
    assertEquals(List.of(), warnings());
  }

  @Test
  void everyKindOfOfferIsChecked() {
    for (SourceKind<?> kind : SourceKinds.ALL.stream().filter(SourceKind::isOffer).toList()) {
      int before = warnings().size();
      Source source = SourceEdits.add(root, kind);
      new SourcePrice(source).set(50);
      assertEquals(before, warnings().size());
      EObject priced =
          ClassNotes.cellValues(source).stream()
              .map(EObject.class::cast)
              .findFirst()
              .orElse(source);
      Field price =
          Field.of(priced.eClass()).stream()
              .filter(field -> field.dimension() == Dimension.PRICE)
              .findFirst()
              .orElseThrow();
      priced.eSet(price.feature(), 1000 * price.number(priced));
      assertEquals(before + 1, warnings().size(), kind.label());
    }
  }

  @Test
  void aScenarioIsComparedWithItsTable() {
    SmallCase.set(root, Quantity.BUY_PRICE, 2, 900);
    assertEquals(List.of(), warnings());
    SmallCase.set(root, Quantity.BUY_PRICE, 2, 52_500);
    assertTrue(warnings().get(0).contains("scenario \"high\" in 2027-01 F1 (52500)"));
  }
}
