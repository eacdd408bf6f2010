package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.cli.terminal.ExitCode;
import org.procura.git.compare.CaseMerge;
import org.procura.git.compare.Side;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Contract;
import org.procura.model.NamedElement;
import org.procura.model.Offer;
import org.procura.model.Period;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.edit.DealEdits;
import org.procura.model.edit.ElementEdits;
import org.procura.model.edit.HorizonEdits;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.Fingerprint;
import org.procura.model.kind.SourceKinds;
import org.procura.model.result.ResultFactory;
import org.procura.model.result.SourcePlan;
import org.procura.model.source.CaseGrid;
import org.procura.model.source.Deals;
import org.procura.model.source.DeliveryTerm;
import org.procura.model.validation.CaseValidator;
import org.procura.problem.source.SourceTerms;
import org.procura.tables.cases.CaseExport;
import org.procura.tables.cases.CaseImport;
import org.procura.tables.cases.SourceSheets;
import org.procura.tables.offers.OfferUpdate;
import org.procura.tables.offers.OfferWorkbook;

/** A signed offer stays taken, and its deal stays what was signed, whatever else is edited. */
class DealTiesTest {
  private static final Path OLD = Run.ROOT.resolve("tests/formats/2/tender.procura");

  @TempDir Path folder;
  private ProcurementCase root;

  @BeforeEach
  void load() throws IOException {
    root = CaseFiles.load(OLD);
  }

  private static Offer offer(ProcurementCase in, String name) {
    return SourceKinds.offers(in).stream()
        .filter(each -> name.equals(each.getName()))
        .findFirst()
        .orElseThrow();
  }

  private static Offer sign(ProcurementCase in, String name) {
    SourcePlan plan = ResultFactory.eINSTANCE.createSourcePlan();
    if (offer(in, name) instanceof Contract) {
      plan.getEnergy().addAll(Collections.nCopies(Cell.of(in.getHorizon()).size(), 100.0));
    } else {
      plan.setSize(1);
    }
    return DealEdits.sign(offer(in, name), plan, LocalDate.of(2026, 12, 1));
  }

  private static void raise(Offer offer) {
    EObject priced = offer instanceof Contract contract ? contract.getTerms().get(0) : offer;
    EStructuralFeature price = priced.eClass().getEStructuralFeature("price");
    priced.eSet(price, (Double) priced.eGet(price) + 0.25);
  }

  private static boolean isTaken(ProcurementCase in, String name) {
    return Deals.takenAs(offer(in, name)).isPresent();
  }

  private ProcurementCase saved(ProcurementCase in) throws IOException {
    CaseFiles.save(in, folder.resolve("a.procura"));
    return CaseFiles.loadValid(folder.resolve("a.procura"));
  }

  private ProcurementCase throughTables(String name) throws IOException {
    CaseExport.prepare(root, folder.resolve(name)).write();
    return CaseImport.read(folder.resolve(name), CaseImport.Options.UNSTATED).root();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Flexible", "Peak Q1", "Fixed", "Solar"})
  void onlyANewQuoteOpensAnOfferAgain(String name) throws IOException {
    Offer deal = sign(root, name);
    ElementEdits.rename(deal, "PO 4711");
    ElementEdits.rename(offer(root, name), "Renamed");
    raise(deal);
    for (ProcurementCase each :
        List.of(saved(root), throughTables("csv"), throughTables("a.xlsx"), root)) {
      assertSame(offer(each, "PO 4711"), Deals.takenAs(offer(each, "Renamed")).orElseThrow());
      raise(offer(each, "Renamed"));
      assertFalse(isTaken(each, "Renamed"));
    }
    assertFalse(isTaken(throughTables("csv"), "Renamed"));
  }

  @Test
  void aDealOfFormatTwoIsTiedByItsName() throws IOException {
    assertSame(offer(root, "Wind"), offer(root, "Wind (deal 1)").getSignedFrom());
    offer(root, "Wind (deal 1)").setName("PO 1");
    assertTrue(isTaken(saved(root), "Wind"));
  }

  @Test
  void aSolveNeitherBuysARenamedDealsOfferAgainNorCallsItRejected() throws IOException {
    offer(root, "Wind (deal 1)").setName("PO 1");
    saved(root);
    String printed = Run.of("solve", folder.resolve("a.procura")).exits(ExitCode.OK).out();
    assertTrue(
        printed.contains("Not bought again: Wind") && printed.contains("424,765.03"), printed);
  }

  @Test
  void aResultIsOutOfDateWhenOnlyTheTieChanges() {
    offer(root, "Wind (deal 1)").setName("PO 1");
    String tied = Fingerprint.of(root);
    offer(root, "PO 1").setSignedFrom(null);
    assertNotEquals(tied, Fingerprint.of(root));
  }

  @Test
  void copiesAndDeletionsLeaveNoLooseEnd() throws IOException {
    Offer deal = sign(root, "Solar");
    assertFalse(isTaken(root, ElementEdits.duplicate(offer(root, "Solar")).getName()));
    NamedElement copy = ElementEdits.duplicate(deal);
    ElementEdits.delete(deal);
    assertTrue(isTaken(root, "Solar"));
    ElementEdits.delete(copy);
    assertFalse(isTaken(root, "Solar"));
    ElementEdits.delete(offer(root, "Wind"));
    assertNull(offer(saved(root), "Wind (deal 1)").getSignedFrom());
  }

  @Test
  void tablesStateThePeriodsThatAnOlderDealLeftBlank() throws IOException {
    assertEquals(
        "2027-02 to 2027-03",
        DeliveryTerm.of(offer(throughTables("csv"), "Wind (deal 1)")).orElseThrow().words());
    assertEquals(
        "from 2027-02", DeliveryTerm.of(offer(root, "Wind (deal 1)")).orElseThrow().words());
  }

  @Test
  void anUnknownOfferInATableIsNamed() throws IOException {
    throughTables("csv");
    Tenders.edit(folder.resolve("csv"), "ppas", "\nWind,", "\nBreeze,");
    Run.of("import", folder.resolve("csv"), folder.resolve("b.procura"))
        .refuses("\"Wind\" in signed_from is no other offer");
  }

  @Test
  void theSuppliersWorkbookNeitherShowsNorLoosensATie() throws IOException {
    Path book = Files.write(folder.resolve("quotes.xlsx"), OfferWorkbook.of(root, true));
    sign(root, "Solar").setName("PO 4711");
    ElementEdits.delete(offer(root, "Wind"));
    new OfferUpdate(book, root, CaseImport.Options.UNSTATED).applyTo(root);
    offer(root, "Wind (deal 1)").setName("PO 1");
    assertTrue(isTaken(root, "Solar") && isTaken(root, "Wind"));
    assertFalse(
        SourceSheets.write(SourceKinds.of(Literals.PPA), List.of())
            .get(0)
            .header()
            .contains("signed_from"));
  }

  @Test
  void aMergeKeepsTheTieAndTheTerm() throws IOException {
    ProcurementCase ours = EcoreUtil.copy(root);
    ProcurementCase theirs = EcoreUtil.copy(root);
    sign(ours, "Solar").setName("PO 4711");
    sign(ours, "Peak Q1");
    offer(ours, "Indexed").setSignedOn("2026-12-01");
    offer(theirs, "Solar").setName("Sun");
    ElementEdits.delete(offer(theirs, "Peak Q1"));
    HorizonEdits.addPeriod(theirs, null);
    CaseMerge.Outcome outcome = CaseMerge.of(root, ours, theirs, conflict -> Side.OURS);
    assertEquals(List.of(), outcome.conflicts());
    ProcurementCase merged = saved(outcome.merged());
    assertTrue(isTaken(merged, "Sun"));
    assertEquals(
        "2027-01 to 2027-03", DeliveryTerm.of(offer(merged, "Indexed")).orElseThrow().words());
  }

  /** The names of the cells in which a deal delivers. */
  private static Set<String> delivery(Offer deal) {
    CaseGrid grid = SourceKinds.grid(Cases.of(deal));
    SourceTerms terms = SourceKinds.of(deal).terms(deal, grid);
    return IntStream.range(0, grid.cells().size())
        .filter(cell -> terms.dealt(cell) * terms.delivery().amounts().get(cell) > 0)
        .mapToObj(cell -> grid.cells().get(cell).label())
        .collect(Collectors.toSet());
  }

  @Test
  void noEditOfTheHorizonWidensADealOrReopensItsOffer() throws IOException {
    ProcurementCase start = root;
    List.of("Flexible", "Peak Q1", "Fixed", "Solar").forEach(name -> sign(start, name));
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      root = EcoreUtil.copy(start);
      Map<Offer, Set<String>> signed = new HashMap<>();
      SourceKinds.offers(root).stream()
          .filter(Deals::isDeal)
          .forEach(deal -> signed.put(deal, delivery(deal)));
      List<Period> periods = root.getHorizon().getPeriods();
      for (int step = 0; step < 6; step++) {
        Period period = periods.get(random.nextInt(periods.size()));
        if (random.nextBoolean()) {
          HorizonEdits.addPeriod(root, null);
        } else if (ElementEdits.canDelete(period)) {
          // A term comes back with its period, but a contract's volumes are gone.
          signed.forEach(
              (deal, cells) ->
                  cells.removeIf(
                      cell ->
                          DeliveryTerm.of(deal).isEmpty() && cell.startsWith(period.getName())));
          ElementEdits.delete(period);
        }
        Set<String> present =
            Cell.of(root.getHorizon()).stream().map(Cell::label).collect(Collectors.toSet());
        signed.forEach(
            (deal, all) -> {
              Set<String> cells =
                  all.stream().filter(present::contains).collect(Collectors.toSet());
              assertEquals(
                  cells, deal.eContainer() == null ? Set.of() : delivery(deal), deal.getName());
              assertTrue(
                  cells.isEmpty() || isTaken(root, deal.getSignedFrom().getName()), deal.getName());
            });
        assertEquals(Map.of(), EcoreUtil.ExternalCrossReferencer.find(root));
      }
    }
  }

  @Test
  void aMovedPeriodLeavesADealAsItIsOrIsAProblem() {
    Offer deal = sign(root, "Solar");
    Set<String> signed = delivery(deal);
    Period added = HorizonEdits.addPeriod(root, null);
    added.setName("2026-12");
    HorizonEdits.move(added, -1);
    assertTrue(
        CaseValidator.errors(root).stream()
            .anyMatch(
                finding ->
                    finding.element() == deal
                        && finding.cause().contains("would deliver in 2026-12")));
    HorizonEdits.move(added, -1);
    HorizonEdits.move(added, -1);
    assertEquals(signed, delivery(deal));
    assertTrue(CaseValidator.errors(root).stream().noneMatch(finding -> finding.element() == deal));
    root.getHorizon().getPeriods().forEach(period -> period.setName("Undated " + period.getName()));
    signed = delivery(deal);
    HorizonEdits.move(root.getHorizon().getPeriods().get(3), -1);
    assertEquals(signed, delivery(deal));
  }
}
