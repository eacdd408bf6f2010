package org.procura.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.procura.base.Refusal;
import org.procura.model.Commitment;
import org.procura.model.Contract;
import org.procura.model.ContractTerm;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.ProductionTerm;
import org.procura.model.ProductionUnit;
import org.procura.model.SmallCase;
import org.procura.model.calendar.CaseDate;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.Days;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.DeliveryTerm;
import org.procura.model.source.OfferState;
import org.procura.model.source.SourceKind;

/** New offers and new quotes in a case that has a date. */
class NewQuoteTest {
  private static ProcurementCase year(String day) {
    ProcurementCase root = SmallCase.create();
    IntStream.range(0, 10).forEach(month -> HorizonEdits.addPeriod(root, null));
    root.setAsOf(day);
    return root;
  }

  private static DatedPeriod month(String name) {
    return DatedPeriod.parse(name).orElseThrow();
  }

  @Test
  void aNewOfferOfAnyKindStartsInTheFirstOpenPeriod() {
    Map.of("2026-11-05", "2027-01-01", "2027-04-01", "2027-04-01", "2027-04-02", "2027-05-01")
        .forEach(
            (day, start) -> {
              ProcurementCase root = year(day);
              for (SourceKind<?> kind : SourceKinds.ALL) {
                if (SourceEdits.add(root, kind) instanceof Offer offer) {
                  assertEquals(OfferState.OFFER, OfferState.of(offer), kind.label());
                  assertEquals(
                      new Days(LocalDate.parse(start), LocalDate.of(2028, 1, 1)),
                      DeliveryTerm.daysOf(offer, CaseDate.of(root)).orElseThrow(),
                      kind.label());
                }
              }
            });
  }

  @Test
  void theSuggestedQuoteOfAnyLapsedOfferIsLiveAndKeepsTheRulesOfItsKind() {
    Random random = new Random(24);
    List<SourceKind<?>> kinds = SourceKinds.ALL.stream().filter(SourceKind::isOffer).toList();
    int lapsed = 0;
    for (int round = 0; round < 200; round++) {
      ProcurementCase root = year(null);
      SourceKind<?> kind = kinds.get(round % kinds.size());
      Offer offer = (Offer) SourceEdits.add(root, kind);
      int reach = offer instanceof Contract ? 0 : 6;
      int first = random.nextInt(-reach, 12 + reach);
      LocalDate start = LocalDate.of(2027, 1, 1);
      new NewQuote(
              80,
              start.plusDays(random.nextInt(400)),
              month("2027-01").plus(first),
              month("2027-01").plus(random.nextInt(first, 12 + reach)))
          .applyTo(offer);
      offer.setCommitment(Commitment.get(random.nextInt(3)));
      root.setAsOf(start.plusDays(random.nextInt(-30, 334)).toString());
      lapsed += OfferState.of(offer) == OfferState.LAPSED ? 1 : 0;
      NewQuote quote = NewQuote.suggested(offer);
      quote.applyTo(offer);
      assertEquals(80, quote.price());
      assertEquals(OfferState.OFFER, OfferState.of(offer), quote + " on " + root.getAsOf());
      kind.check(offer, (feature, cause) -> assertEquals("", cause));
    }
    assertTrue(lapsed > 100, "lapsed: " + lapsed);
  }

  @Test
  void aContractLosesItsBegunPeriodsAndAllItsPricesMoveAlike() {
    ProcurementCase root = year("2027-09-15");
    Contract contract = (Contract) root.getSources().get(0);
    contract.setTotalMinimum(400);
    contract.setQuotedOn("2026-12-01");
    contract.setValidUntil("2026-12-11");
    contract.getTerms().get(23).setPrice(50);
    NewQuote suggested = NewQuote.suggested(contract);
    assertEquals(
        new NewQuote(45, LocalDate.of(2027, 9, 25), month("2027-10"), month("2027-12")), suggested);

    new NewQuote(47.1, null, suggested.first(), suggested.last()).applyTo(contract);
    assertEquals(
        List.of(46.1, 52.1),
        contract.getTerms().stream().map(ContractTerm::getPrice).distinct().toList());
    assertEquals(6 * 36, contract.getTerms().stream().mapToDouble(ContractTerm::getMaximum).sum());
    assertEquals(100, contract.getTotalMinimum());
    assertEquals("2027-09-15", contract.getQuotedOn());
    assertThrows(
        Refusal.class,
        () -> new NewQuote(1, null, month("2027-10"), month("2028-01")).applyTo(contract));
  }

  @Test
  void aNewPeriodHasProducedNothing() {
    ProcurementCase root = SmallCase.create();
    ProductionUnit unit = (ProductionUnit) root.getSources().get(2);
    unit.getTerms().forEach(term -> term.setProduced(3));
    HorizonEdits.addPeriod(root, null);
    assertEquals(4, unit.getTerms().stream().filter(ProductionTerm::isSetProduced).count());
  }
}
