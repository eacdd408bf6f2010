package org.procura.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.ui.tests.Widgets.after;
import static org.procura.ui.tests.Widgets.enter;
import static org.procura.ui.tests.Widgets.press;
import static org.procura.ui.tests.Widgets.withDialog;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.procura.base.Refusal;
import org.procura.model.Cases;
import org.procura.model.Contract;
import org.procura.model.ContractTerm;
import org.procura.model.Forward;
import org.procura.model.HedgeStep;
import org.procura.model.ProcurementCase;
import org.procura.model.ProductionTerm;
import org.procura.model.RealisedValue;
import org.procura.model.Supply;
import org.procura.model.edit.DeliveredEdits;
import org.procura.model.io.CaseFiles;
import org.procura.model.kind.SourceKinds;
import org.procura.model.kind.production.ProductionKind;
import org.procura.model.kind.supply.SupplyKind;
import org.procura.model.source.DeliveryTerm;
import org.procura.model.source.OfferState;
import org.procura.model.validation.CaseValidator;
import org.procura.report.chart.ResultChart;
import org.procura.report.overview.CasePart;
import org.procura.ui.LocaleDays;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.action.SignDialog;
import org.procura.ui.grid.Clipboards;
import org.procura.ui.grid.Grid;
import org.procura.ui.grid.GridPosition;
import org.procura.ui.session.CaseSession;

/** A case with a date in the case editor. */
class YearTest {
  @RegisterExtension final Bench bench = new Bench();

  private static void paste(Grid grid, int row, int column, String text) {
    grid.select(new GridPosition(row, column), new GridPosition(row, column));
    Clipboards.write(text);
    grid.paste();
  }

  private static int column(Grid grid, String header) {
    return IntStream.range(0, grid.model().columns())
        .filter(column -> grid.model().columnHeader(column).startsWith(header))
        .findFirst()
        .orElse(-1);
  }

  @Test
  void daysAreReadAsTheLocaleWritesThem() {
    LocalDate day = LocalDate.of(2027, 4, 3);
    for (String text :
        List.of("2027-04-03", "3.4.27", "03/04/2027", "3. April 2027", "03.04.2027 00:00")) {
      assertEquals(day, new LocaleDays(Locale.GERMANY).parse(text), text);
    }
    assertEquals(day, new LocaleDays(Locale.US).parse("4/3/2027"));
    assertEquals(day, new LocaleDays(Locale.US).parse("3.4.2027"));
    assertThrows(Refusal.class, () -> new LocaleDays(Locale.JAPAN).parse("4/3/2027"));
    for (String text : List.of("31.2.2027", "2027-04", "soon", "2027-04-03 or so")) {
      assertThrows(Refusal.class, () -> new LocaleDays(Locale.GERMANY).parse(text), text);
    }
  }

  @Test
  void aLaterDateLapsesAnOfferWhichIsQuotedAnewInOneEdit() throws Exception {
    CaseSession session = bench.open(Bench.autumn());
    Diagram diagram = Diagram.of(bench);
    withDialog(
        () -> press(diagram.page(), "As of 2027-10-01"),
        "Date of the Case",
        dialog -> {
          Widgets.first(dialog, Text.class).setText("21.10.2027");
          press(dialog, "OK");
        });
    assertEquals("2027-10-21", session.root().getAsOf());
    Forward offer = (Forward) Bench.source(session.root(), "Base Q4");
    session.select(offer);
    assertTrue(
        Widgets.labels(bench.properties()).contains("Lapsed: its delivery began on 2027-10-01."));
    ProcurementCase before = session.snapshot();
    withDialog(
        () -> Widgets.pick(diagram.canvas(), "Quote Anew..."),
        "Quote Anew",
        dialog -> {
          enter(dialog, "Valid until", "20.10.2027");
          assertTrue(Widgets.labels(dialog).contains("It would lapse at once"));
          enter(dialog, "Valid until", "31.10.2027");
          enter(dialog, "Price", "88,4");
          press(dialog, "OK");
        });
    assertEquals(OfferState.OFFER, OfferState.of(offer));
    assertTrue(
        SourceKinds.caption(offer).startsWith("Baseload at 88.40 €/MWh, 2027-11 to 2027-12"));
    assertEquals(
        List.of("2027-10-21", "2027-10-31"), List.of(offer.getQuotedOn(), offer.getValidUntil()));
    session.commands().undo();
    assertTrue(EcoreUtil.equals(before, session.root()));
  }

  @Test
  void aPeriodBeyondTheHorizonIsTypedInDialogFormAndGrid() throws Exception {
    CaseSession session = bench.open(Bench.autumn());
    Control palette = Diagram.of(bench).page();
    withDialog(
        () -> press(palette, "Supply"),
        "New Supply",
        dialog -> {
          assertEquals("2027-10", after(dialog, "From", Text.class).getText());
          enter(dialog, "To", "2030-1");
          press(dialog, "OK");
        });
    Supply supply = (Supply) session.selection();
    DeliveryTerm term = DeliveryTerm.of(supply).orElseThrow();
    assertTrue(session.contains(term.first()));
    assertEquals("2030-01", after(bench.properties(), "To", Text.class).getText());
    enter(bench.properties(), "To", "2028-02");
    assertNull(supply.getLastOutside());
    enter(bench.properties(), "Valid until", "5.11.27");
    assertEquals("2027-11-05", after(bench.properties(), "Valid until", Text.class).getText());

    Grid grid = Widgets.first(bench.grids(new SupplyKind()), Grid.class);
    paste(grid, 3, column(grid, "To"), "2031-12");
    paste(grid, 3, column(grid, "All-inclusive"), "yes");
    assertEquals("2027-10 to 2031-12", term.words());
    assertTrue(supply.isAllInclusive());
    paste(grid, 3, 0, "Mine\t98\nPasted\t99\n");
    assertEquals(
        "from 2027-10",
        DeliveryTerm.of(Bench.source(session.root(), "Pasted")).orElseThrow().words());

    grid.select(new GridPosition(1, 1), new GridPosition(1, grid.model().columns() - 1));
    grid.copy();
    grid.select(new GridPosition(3, 1), new GridPosition(3, 1));
    grid.paste();
    assertEquals(
        SourceKinds.caption(Bench.source(session.root(), "Held share")),
        SourceKinds.caption(supply),
        grid.complaint());
  }

  @Test
  void aNewContractHasNoVolumeInBegunPeriodsAndProducedNeedsOne() throws Exception {
    CaseSession session = bench.open(Bench.autumn());
    Control palette = Diagram.of(bench).page();
    withDialog(
        () -> press(palette, "Contract"),
        "New Contract",
        dialog -> {
          enter(dialog, "Maximum", "10");
          press(dialog, "OK");
        });
    assertEquals(
        24 * 10,
        ((Contract) session.selection())
            .getTerms().stream().mapToDouble(ContractTerm::getMaximum).sum());
    Grid grid = Widgets.first(bench.grids(new ProductionKind()), Grid.class);
    assertEquals(
        List.of("2027-09 (delivered)", "2027-10"),
        List.of(grid.model().rowHeader(2), grid.model().rowHeader(3)));
    assertNull(grid.model().whyIdle(new GridPosition(2, column(grid, "Produced"))));
    assertNotNull(grid.model().whyIdle(new GridPosition(3, column(grid, "Produced"))));
    session.edit(
        "No Date",
        () -> {
          session.root().setAsOf(null);
          Cases.all(session.root(), ProductionTerm.class).forEach(ProductionTerm::unsetProduced);
        });
    assertEquals(-1, column(grid, "Produced"));
  }

  @Test
  void deliveredPeriodsAndThePolicyArePastedAndRemoved() throws Exception {
    CaseSession session = bench.open(Bench.autumn());
    Grid policy = Widgets.first(bench.page("Policy"), Grid.class);
    paste(policy, 3, 0, "9,5\t10%\t\n");
    assertTrue(policy.complaint().startsWith("Months ahead must be a whole number"));
    paste(policy, 3, 0, "9\t10%\t\n24\t\t0.5\n");
    assertEquals(0.1, session.root().getHedgePolicy().get(3).getMinimumHedge());
    policy.select(new GridPosition(0, 0), new GridPosition(2, 2));
    policy.clear();
    assertEquals(
        List.of(9, 24),
        session.root().getHedgePolicy().stream().map(HedgeStep::getMonthsAhead).toList());

    session.edit("Date", () -> session.root().setAsOf("2027-11-01"));
    Control page = bench.page("Delivered periods");
    Grid delivered = Widgets.first(page, Grid.class);
    assertEquals("2027-10 (ended)", delivered.model().rowHeader(3));
    paste(delivered, 3, 0, "1200\t600\t90\t110\n");
    assertEquals(4, DeliveredEdits.periods(session.root()).size());
    assertEquals(List.of(), CaseValidator.errors(session.root()));
    delivered.select(new GridPosition(3, 0), new GridPosition(3, 5));
    delivered.clear();
    assertEquals(3, DeliveredEdits.periods(session.root()).size());
    Widgets.send(Widgets.first(page, Link.class), SWT.Selection);
    assertNull(session.root().getDelivered().getShapes());
    Widgets.send(Widgets.first(page, Link.class), SWT.Selection);
    assertNull(session.root().getDelivered());
    press(page, "Type Them In");
    assertEquals("2027-07 (ended)", Widgets.first(page, Grid.class).model().rowHeader(0));
  }

  @Test
  void everyPageAndViewWorksAndTheDeliveredStepsMoveWithTheCase() throws Exception {
    CaseSession session = bench.open(Bench.autumn());
    assertTrue(bench.solve().results().current().isPresent(), session.solver().failure());
    bench.editor().pages().orElseThrow().names().forEach(bench::page);
    Stream.of(CasePart.values()).map(CasePart::label).forEach(bench::page);
    for (ResultChart chart :
        List.of(
            ResultChart.PLAN, ResultChart.COSTS, ResultChart.SUPPLY, ResultChart.DISTRIBUTION)) {
      bench.chart(chart);
    }
    bench.run("org.procura.ui.position");
    withDialog(
        () -> SignDialog.open(session),
        "Sign Offers",
        dialog -> {
          assertEquals("2027-10-01", Widgets.after(dialog, "Signed &on", Text.class).getText());
          press(dialog, "Sign");
        });
    bench.settle();
    assertTrue(session.results().current().isPresent());
    bench.save();
    ProcurementCase before = session.snapshot();
    ExplorerTest.rename(WorkspaceFiles.find(session.file()).orElseThrow(), "moved.procura");
    ProcurementCase moved =
        CaseFiles.load(WorkspaceFiles.path(bench.project().getFile("moved.procura")));
    assertTrue(CaseFiles.same(before, moved));
    assertTrue(moved.getDelivered().getShapes().getFile().startsWith("moved"));
  }

  @Test
  void fitAgainCarriesTheDeliveredDemandOverToNewBlocks() throws Exception {
    ProcurementCase root = RandomChanges.small("starter");
    RandomChanges changes = new RandomChanges(new Random(1));
    changes.passTime(root);
    changes.passTime(root);
    CaseSession session = bench.open(root);
    Supplier<List<Double>> demand =
        () ->
            session.root().getDelivered().getValues().stream()
                .map(RealisedValue::getDemand)
                .toList();
    List<Double> before = demand.get();
    session.edit(
        "Calendar",
        () -> session.root().getHorizon().getCalendar().getRules().get(0).setHours("10-16"));
    bench.settle();
    // The last answer has asked for a layout, and the strip is not on screen before that.
    Widgets.drain();
    press(Ui.shell(), "Fit Again");
    bench.settle();
    assertEquals(List.of(), CaseValidator.errors(session.root()));
    assertFalse(before.equals(demand.get()));
    assertEquals(
        before.stream().reduce(0.0, Double::sum),
        demand.get().stream().reduce(0.0, Double::sum),
        0.01);
  }
}
