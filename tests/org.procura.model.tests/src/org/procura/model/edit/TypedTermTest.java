package org.procura.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.procura.base.Refusal;
import org.procura.model.Contract;
import org.procura.model.ContractTerm;
import org.procura.model.Forward;
import org.procura.model.GroupRule;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.SmallCase;
import org.procura.model.Source;
import org.procura.model.Supply;
import org.procura.model.io.CaseFiles;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.Deals;
import org.procura.model.source.SourceKind;
import org.procura.model.validation.CaseValidator;

/** The edits of a card: its price, its size and its group. */
class TypedTermTest {
  private final ProcurementCase root = SmallCase.create();

  private Source add(String kind) {
    return SourceEdits.add(root, SourceKinds.named(kind).orElseThrow());
  }

  private static void type(TypedTerm term, String text) {
    term.read(text, Double::parseDouble).run();
  }

  @Test
  void aNewOfferHasNoPriceAndIsSavedSo(@TempDir Path folder) throws Exception {
    for (SourceKind<?> kind : SourceKinds.ALL.stream().filter(SourceKind::isOffer).toList()) {
      Offer offer = (Offer) SourceEdits.add(root, kind);
      assertTrue(SourceKinds.caption(offer).startsWith("No price yet, "), kind.label());
      assertEquals(
          1,
          CaseValidator.errors(root).stream()
              .filter(error -> EcoreUtil.isAncestor(offer, error.element()))
              .filter(error -> error.cause().matches("the price.* is missing.*"))
              .count());
      Agreement size = new Agreement(OptionalDouble.of(0.1), OptionalDouble.empty());
      assertTrue(
          assertThrows(
                  Refusal.class,
                  () -> DealEdits.sign(offer, Optional.empty(), size, LocalDate.of(2026, 1, 1)))
              .getMessage()
              .contains("has no price yet"));
    }
    CaseFiles.save(root, folder.resolve("a.procura"));
    assertTrue(EcoreUtil.equals(root, CaseFiles.load(folder.resolve("a.procura"))));
  }

  @Test
  void aPriceIsNotKeptAsASpreadNorTheReverse() {
    Supply supply = (Supply) add("supply");
    SourcePrice price = new SourcePrice(supply);
    type(price, "99");
    price.acrossPricing(() -> supply.setIndexWeight(1));
    assertEquals("Spot + no spread yet on all demand", SourceKinds.caption(supply));
    type(price, "3.2");
    price.acrossPricing(() -> supply.setIndexWeight(1.04));
    assertEquals("3.2", price.text());
    price.acrossPricing(supply::unsetIndexWeight);
    assertTrue(price.isMissing());
  }

  @ParameterizedTest
  @CsvSource({
    "forward, 2, up to 2 MW",
    "forward, 0.5 to 3, 0.5 to 3 MW",
    "forward, 0.5-3;4, 0.5 to 4 MW",
    "forward, 1 to 3;up to 2, up to 2 MW",
    "forward, 2 to 2;3, 3 MW",
    "forward, 5e-1, up to 0.5 MW",
    "supply, 60%, 60% of demand",
    "supply, 50 to 100, 50% to 100% of demand",
    "supply, 0 to 70;100, all demand",
    "on-site, 1.5, 1.5 MW",
    "contract, 1000, 'up to 1,000 MWh'",
    "contract, 0;up to 90, up to 90 MWh",
    "production, 75, up to 75 MWh"
  })
  void aSizeReadsBackAsItWasTyped(String kind, String texts, String words) {
    SourceSize size = new SourceSize(add(kind));
    List.of(texts.split(";")).forEach(text -> type(size, text));
    Source before = EcoreUtil.copy(size.source());
    type(size, size.text());
    assertEquals(words, SourceKinds.of(before).wording(size.source(), root).size());
    assertTrue(EcoreUtil.equals(before, size.source()), size.text());
  }

  @ParameterizedTest
  @CsvSource({
    "forward, -1, cannot be negative",
    "forward, 3 to 1, smaller size first",
    "forward, 0.2, is above the maximum",
    "forward, 0.6 to 0.9, whole number of lots",
    "forward, 1e12, must lie within",
    "supply, 120, at most 100%",
    "contract, 1 to 2, not a range",
    "on-site, ' ', A number is needed"
  })
  void aBadSizeIsRefusedAndChangesNothing(String kind, String text, String why) {
    Source source = add(kind);
    if (source instanceof Forward forward) {
      type(new SourceSize(forward), "0.5 to 3");
      forward.setLot(0.5);
    }
    Source before = EcoreUtil.copy(source);
    String said =
        assertThrows(Refusal.class, () -> type(new SourceSize(source), text)).getMessage();
    assertTrue(said.contains(why), said);
    assertTrue(EcoreUtil.equals(before, source));
  }

  @Test
  void theCellsOfAContractKeepTheirDifferencesAndProportions() {
    Random random = new Random(26);
    Contract contract = (Contract) root.getSources().get(0);
    List<ContractTerm> terms = contract.getTerms();
    terms.get(0).setPrice(terms.get(1).getPrice() + 7.25);
    terms.get(0).setMaximum(2 * terms.get(1).getMaximum());
    contract.setTotalMaximum(100);
    for (int round = 0; round < 50; round++) {
      double price = random.nextInt(3000, 6000) / 100.0;
      int size = random.nextInt(1, 5000);
      type(new SourcePrice(contract), "" + price);
      type(new SourceSize(contract), "" + size);
      assertEquals(price, new SourcePrice(contract).value().orElseThrow(), 0.011);
      assertEquals("" + size, new SourceSize(contract).text());
      assertEquals(7.25, terms.get(0).getPrice() - terms.get(1).getPrice(), 1e-9);
      assertEquals(2, terms.get(0).getMaximum() / terms.get(1).getMaximum(), 1e-9);
      assertEquals(List.of(), CaseValidator.errors(root));
    }
    contract.setSignedOn("2026-01-01");
    assertFalse(new SourcePrice(contract).isEditable());
  }

  @Test
  void aGroupIsStartedRenamedAndLeftWithItsRule() {
    List<Offer> offers = SourceKinds.offers(root);
    GroupEdits.pair(offers.get(0), offers.get(1));
    assertEquals(List.of("Group 1", "Group 1"), offers.stream().map(Deals::group).toList());
    GroupEdits.setRule(root, "Group 1", GroupRule.EXACTLY_ONE);
    GroupEdits.rename(root, "Group 1", " Meter ");
    GroupEdits.move(offers.get(0), "");
    assertEquals(GroupRule.EXACTLY_ONE, GroupEdits.rule(root, "Meter"));
    GroupEdits.move(offers.get(1), "");
    assertEquals(List.of(), root.getGroups());
    assertEquals(List.of(), GroupEdits.names(root));
  }
}
