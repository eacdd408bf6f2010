package org.procura.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.ui.tests.Widgets.after;
import static org.procura.ui.tests.Widgets.choose;
import static org.procura.ui.tests.Widgets.enter;
import static org.procura.ui.tests.Widgets.press;
import static org.procura.ui.tests.Widgets.withDialog;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.procura.model.Cases;
import org.procura.model.Forward;
import org.procura.model.GroupRule;
import org.procura.model.PlanningModel;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.Supply;
import org.procura.model.SupplyPrice;
import org.procura.model.edit.GroupEdits;
import org.procura.model.io.CaseFiles;
import org.procura.model.kind.SourceKinds;
import org.procura.model.meta.Field;
import org.procura.model.source.SourceKind;
import org.procura.report.chart.ResultChart;
import org.procura.ui.Icons;
import org.procura.ui.Ui;
import org.procura.ui.grid.Clipboards;
import org.procura.ui.grid.Grid;
import org.procura.ui.grid.GridModel;
import org.procura.ui.grid.GridPosition;
import org.procura.ui.session.CaseSession;
import org.procura.ui.wizard.NewCaseWizard;

/** Every kind of source in the palette, its form and its page, and what else a case keeps. */
class OffersTest {
  @RegisterExtension final Bench bench = new Bench();

  static List<String> kinds() {
    return SourceKinds.ALL.stream().map(SourceKind::keyword).toList();
  }

  private CaseSession open(String currency) throws Exception {
    ProcurementCase root = Bench.reference("tiny");
    root.setCurrency(currency);
    return bench.open(root);
  }

  private void add(String kind, Consumer<Shell> answers) {
    Control palette = Diagram.of(bench).page();
    withDialog(
        () -> press(palette, kind), "New " + kind, answers.andThen(dialog -> press(dialog, "OK")));
  }

  private static void paste(Grid grid, int row, String text) {
    grid.select(new GridPosition(row, 0), new GridPosition(row, 0));
    Clipboards.write(text);
    grid.paste();
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void eachKindIsAddedShownSavedAndUndone(String keyword) throws Exception {
    SourceKind<?> kind = SourceKinds.named(keyword).orElseThrow();
    CaseSession session = open("GBP");
    session.edit("Clear", () -> session.root().getSources().clear());
    add(kind.label(), dialog -> enter(dialog, "Name", "Mine"));
    Source source = kind.in(session.root()).get(0);
    String form = Widgets.labels(bench.properties());
    assertTrue(form.contains(SourceKinds.caption(source)), form);
    Field.of(kind.eClass()).stream()
        .filter(
            field ->
                field.shownWith().isEmpty() && field.feature() != Literals.SUPPLY__ALL_INCLUSIVE)
        .forEach(field -> assertTrue(form.contains(field.label()), field.label()));
    assertNotNull(Icons.of(source));

    session.reveal(source);
    String page = kind.isCharge() ? "Charges" : "Offers";
    assertEquals(page, bench.editor().pages().orElseThrow().shownName());
    GridModel grid = Widgets.first(bench.page(page), Grid.class).model();
    String headers =
        IntStream.range(0, grid.columns())
            .mapToObj(grid::columnHeader)
            .collect(Collectors.joining());
    assertFalse((form + headers).contains("€"), form + headers);
    Ui.page().saveEditor(bench.editor(), false);
    assertTrue(EcoreUtil.equals(session.root(), CaseFiles.load(session.file())));
    session.commands().undo();
    Widgets.drain();
    assertEquals(List.of(), Widgets.all(bench.page(page), Grid.class));
    assertTrue(Widgets.labels(bench.page(page)).contains("This case has no"));
  }

  @Test
  void aSupplyIsEnteredAsItIsQuoted() throws Exception {
    CaseSession session = open(null);
    add(
        "Supply",
        dialog -> {
          assertFalse(Widgets.labels(dialog).contains("Cap"));
          assertEquals("", after(dialog, "Price or spread", Text.class).getText());
          enter(dialog, "Price or spread", "99");
          choose(after(dialog, "Pricing", Combo.class), "Spot plus a spread");
          assertEquals("", after(dialog, "Price or spread", Text.class).getText());
          enter(dialog, "Price or spread", "3.2 €/MWh");
          enter(dialog, "Index weight", "0");
          assertTrue(Widgets.labels(dialog).contains("is a choice under Pricing"));
          enter(dialog, "Index weight", "1");
          enter(dialog, "Floor", "200");
          enter(dialog, "Cap", "160");
          press(dialog, "OK");
          assertTrue(Widgets.labels(dialog).contains("The floor (200 €/MWh) is above the cap"));
          enter(dialog, "Floor", "");
          enter(dialog, "Group", "Meter");
          assertTrue(
              Widgets.labels(dialog).contains("Spot + 3.20 €/MWh on all demand, capped at 160"));
        });
    choose(after(bench.properties(), "Of these, choose", Combo.class), "Exactly one");
    assertEquals(GroupRule.EXACTLY_ONE, GroupEdits.rule(session.root(), "Meter"));

    Supply supply = (Supply) session.selection();
    Grid cells = Widgets.all(bench.page("Offers"), Grid.class).get(1);
    paste(cells, 1, "4.5");
    assertEquals(List.of(4.5), supply.getPrices().stream().map(SupplyPrice::getPrice).toList());
    cells.clear();
    assertEquals(List.of(), supply.getPrices());
  }

  @Test
  void aQuoteSheetIsPastedIntoTheTableOfForwards() throws Exception {
    CaseSession session = open("GBP");
    add("Forward", dialog -> {});
    Grid grid = Widgets.first(bench.page("Offers"), Grid.class);
    String block = session.root().getHorizon().getBlocks().get(0).getName();
    paste(grid, 1, "Jan\t€61\t2027-01\t2027-01\n");
    assertTrue(grid.complaint().contains("\"€61\" is not in £/MWh"), grid.complaint());
    paste(grid, 0, "Jan\t61\t2028-Q1\t2027-01\n");
    assertTrue(grid.complaint().startsWith("\"2028-Q1\" is no period"), grid.complaint());
    paste(
        grid,
        0,
        "Both\t£60,5\t2027-01\t2027-02\t\t1\t\tphysical\t\nJan\t61,125\t2027-01\t2027-01\t0,5\t2\t0,5\tfinancial\t"
            + block
            + "\n");
    assertEquals(
        List.of(
            "Baseload at 60.50 £/MWh, 2027-01 to 2027-02, up to 1 MW",
            block
                + " hours at 61.13 £/MWh, 2027-01, 0.5 to 2 MW in lots of 0.5, settled against spot"),
        Cases.all(session.root(), Forward.class).stream().map(SourceKinds::caption).toList());
  }

  @Test
  void aNewCaseKeepsItsPurposeAndItsCurrency() throws Exception {
    withDialog(
        () -> new NewCaseWizard().open(),
        "New Case",
        wizard -> {
          after(wizard, "Project or folder", Combo.class).setText(bench.project().getName());
          enter(wizard, "Periods", "1");
          after(wizard, "Currency", Combo.class).setText("chf");
          Widgets.all(wizard, Button.class).stream()
              .filter(button -> (button.getStyle() & SWT.RADIO) != 0)
              .forEach(button -> button.setSelection(button.getText().startsWith("Hedge")));
          press(wizard, "Finish");
        });
    ProcurementCase saved = CaseFiles.loadValid(bench.session().file());
    assertEquals(
        List.of("CHF", PlanningModel.TWO_STAGE, 1.1),
        List.of(
            saved.getCurrency(), saved.getRisk().getModel(), saved.getRisk().getMaximumHedge()));
    assertFalse(Widgets.labels(bench.properties()).contains("Reliability"));
    assertEquals("two-stage", bench.solve().results().result().orElseThrow().getModel());
    assertEquals(
        List.of("Figures", "Hedge", "Open", "Stress", "Back-test"),
        bench.chart(ResultChart.SUPPLY).choices());
    String risk = bench.chart(ResultChart.DISTRIBUTION).text();
    assertTrue(risk.contains("CHF") && !risk.contains("€") && !risk.contains("Reliability"), risk);
  }
}
