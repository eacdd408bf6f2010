package org.procura.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.procura.model.Cases;
import org.procura.model.Forward;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.edit.SourcePrice;
import org.procura.model.io.CaseFiles;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.Deals;
import org.procura.model.validation.finding.Finding;
import org.procura.report.overview.CasePart;
import org.procura.report.overview.CasePart.Standing;
import org.procura.report.overview.CasePart.State;
import org.procura.report.overview.OfferSheet;
import org.procura.scenarios.check.CaseChecks;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;

/** The sheet of offers, and the list of a case's other parts. */
class OverviewTest {
  private static ProcurementCase tender() throws IOException {
    return CaseFiles.load(
        Path.of(System.getProperty("procura.root"), "samples/tender/tender.procura"));
  }

  private static List<String> row(Listing sheet, String name) {
    return sheet.rows().stream()
        .map(row -> row.stream().map(ListedValue::text).toList())
        .filter(row -> row.get(0).equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static Standing standing(CasePart part, ProcurementCase root) {
    return part.standing(root, CaseChecks.validate(root));
  }

  @Test
  void theSheetReadsEveryKindBackBeforeAnySolve() throws IOException {
    ProcurementCase root = tender();
    Cases.all(root, Forward.class).get(0).unsetPrice();
    Listing sheet = new OfferSheet(root, Optional.empty()).listing();
    assertEquals(13, sheet.rows().size());
    assertEquals(
        List.of(
            "Base Q1",
            "Forward",
            "0.5 to 5 MW; Baseload, in lots of 0.5, €250 fixed",
            "91.94",
            "2027-Q1",
            "",
            "Undecided",
            "",
            "",
            ""),
        row(sheet, "Base Q1"));
    assertEquals(List.of("", "2027"), row(sheet, "Base 2027").subList(3, 5));
    assertEquals("spot + 9.03", row(sheet, "Indexed supply").get(3));
    assertEquals("Own plant", row(sheet, "Solar roof").get(6));
    for (boolean rising : List.of(true, false)) {
      Listing sorted = sheet.inOrder(sheet.order(3, rising));
      assertEquals(rising ? "Capped supply" : "Gas engine", sorted.values(0).get(0));
      assertEquals(
          List.of("Base 2027", "Solar roof"),
          List.of(sorted.values(11).get(0), sorted.values(12).get(0)),
          "no price comes last");
    }
  }

  @Test
  void anOfferChangesSidesAtItsBreakEven() throws Exception {
    ProcurementCase root = Solved.reference("tiny", any -> {}).root();
    Listing sheet = new OfferSheet(root, Optional.of(Solved.of(root, true).result())).listing();
    int tested = 0;
    for (int row = 0; row < sheet.rows().size(); row++) {
      if (sheet.values(row).get(8) instanceof Number breakEven) {
        tested++;
        for (int side : new int[] {-1, 1}) {
          ProcurementCase other = EcoreUtil.copy(root);
          new SourcePrice(OfferSheet.sources(other).get(row))
              .set(breakEven.doubleValue() + 0.1 * side);
          List<Object> after =
              new OfferSheet(other, Optional.of(Solved.of(other, false).result()))
                  .listing()
                  .values(row);
          assertEquals(side < 0 ? "Chosen" : "Not chosen", after.get(6));
          assertEquals(side < 0, after.get(7) != null);
        }
      }
    }
    assertTrue(tested >= 2);
  }

  @Test
  void onlyDealsAreSignedAndLapsedOffersComeLast() throws Exception {
    Solved book = Solved.book("autumn");
    Listing sheet = new OfferSheet(book.root(), Optional.of(book.result())).listing();
    List<Source> sources = OfferSheet.sources(book.root());
    for (int row = 0; row < sources.size(); row++) {
      assertEquals(sources.get(row).getId(), sheet.elementId(row));
      assertEquals(Deals.isDeal(sources.get(row)), "Signed".equals(sheet.values(row).get(6)));
      assertFalse(SourceKinds.of(sources.get(row)).isCharge());
    }
    assertEquals("Lapsed", sheet.values(sources.size() - 1).get(6));
    assertEquals(
        book.root().getSources().size(), sources.size() + CasePart.charges(book.root()).size());
  }

  @Test
  void partsArePresentMissingStaleOrFaulty() throws IOException {
    ProcurementCase root = tender();
    assertEquals(new Standing(State.PRESENT, "500 × 500"), standing(CasePart.SCENARIOS, root));
    assertEquals(new Standing(State.MISSING, "None"), standing(CasePart.REAL_YEARS, root));

    root.getConsumer().getGenerator().setSharedVariation(0.2);
    assertEquals(
        new Standing(State.STALE, "Stale: draw again"), standing(CasePart.SCENARIOS, root));
    assertEquals(State.PRESENT, standing(CasePart.DEMAND, root).state());

    root.getConsumer().getGenerator().setSharedVariation(-1);
    assertEquals(new Standing(State.FAULTY, "1 error"), standing(CasePart.DEMAND, root));

    root.setAsOf("2027-03-01");
    assertEquals(State.STALE, standing(CasePart.DELIVERED, root).state());

    root.getHorizon().getCalendar().getRules().get(0).setHours("10-16");
    List<Finding> findings = CaseChecks.validate(root);
    assertEquals(
        List.of(CasePart.DEMAND, CasePart.PRICES, CasePart.SHAPES, CasePart.SCENARIOS),
        Stream.of(CasePart.values())
            .filter(part -> part.standing(root, findings).words().contains("other calendar"))
            .toList());
  }
}
