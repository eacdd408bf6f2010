package org.procura.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.procura.model.Labels;
import org.procura.sirius.bridge.Sirius;
import org.procura.solving.translate.Caution;
import org.procura.ui.Ui;
import org.procura.ui.form.PropertiesView;
import org.procura.ui.grid.Grid;
import org.procura.ui.result.ResultViews;
import org.procura.ui.session.CaseSession;
import org.procura.ui.window.WelcomeView;

/** The tabs, the strips, the menu and the toolbar around a case. */
class FrameTest {
  @RegisterExtension final Bench bench = new Bench();

  private static List<Point> places(Control... parts) {
    return Stream.of(parts)
        .flatMap(part -> Widgets.all(part, Control.class).stream())
        .filter(
            control ->
                control instanceof Text || control instanceof Table || control instanceof Grid)
        .map(control -> control.getDisplay().map(control.getParent(), null, control.getLocation()))
        .toList();
  }

  private static List<String> column(Table table, int column) {
    return Stream.of(table.getItems()).map(item -> item.getText(column)).toList();
  }

  @Test
  void neitherAResultNorAStripMovesAFieldOrTheOrderOfTheSheet() throws Exception {
    CaseSession session = bench.open(Bench.reference("tiny"));
    assertEquals(
        List.of("Diagram", "Offers", "Data", "Setup"),
        bench.editor().pages().orElseThrow().names());
    Control page = bench.page("Offers");
    Table sheet = Widgets.first(page, Table.class);
    Widgets.send(sheet.getColumn(0), SWT.Selection);
    Widgets.send(sheet.getColumn(0), SWT.Selection);
    List<String> sorted = column(sheet, 0);
    assertEquals(List.of("Own production", "Offer C"), sorted.subList(0, 2));
    sheet.setSelection(1);
    Widgets.send(sheet, SWT.Selection);
    assertEquals("Offer C", Labels.name(session.selection()));
    Control form = bench.properties();
    bench.view(PropertiesView.ID, PropertiesView.class).setFocus();
    assertFalse(Widgets.after(form, "Name", Text.class).isFocusControl(), "typing would rename");
    Ui.shell().layout(true, true);
    List<Point> before = places(page, form);

    bench.solve();
    session.setNotice("Something has happened. ".repeat(12));
    Ui.shell().layout(true, true);
    assertTrue(Widgets.labels(form).contains("In the plan"));
    assertTrue(Widgets.labels(bench.editor().content()).contains("Something has happened"));
    assertEquals(before, places(page, form));
    Control strip =
        Widgets.all(bench.editor().content(), Label.class).stream()
            .filter(label -> label.getText().startsWith("Something"))
            .findFirst()
            .orElseThrow();
    Grid grid = Widgets.first(page, Grid.class);
    assertTrue(
        grid.toDisplay(0, grid.getSize().y).y <= strip.toDisplay(0, 0).y, "it covers nothing");
    assertEquals(sorted, column(sheet, 0));
    assertEquals(1, sheet.getSelectionIndex());
    assertTrue(column(sheet, 6).contains("Chosen"));

    Widgets.press(page, "Find Break-evens");
    Widgets.waitUntil(
        "a break-even is shown",
        () -> sheet.getItem(1).getText(8).matches("(?!.*at the margin).+"));
    assertFalse(sheet.getItem(1).getText(9).isEmpty(), "the fair price is shown");
    assertEquals(before, places(page, form));

    session.edit("Set Fee", () -> session.root().getMarket().setFee(2));
    bench.settle();
    assertFalse(column(sheet, 6).contains("Chosen"), "the plan is out of date");
  }

  @Test
  void cautionSetsTheCostWeightAndFollowsIt() throws Exception {
    CaseSession session = bench.open(Bench.reference("tiny"));
    session.reveal(session.root().getRisk());
    assertEquals("Risk", bench.editor().pages().orElseThrow().shownName());
    Control page = bench.page("Risk");
    Text caution = Widgets.after(page, "Caution", Text.class);
    Widgets.waitUntil("the caution is known", () -> !caution.getText().isEmpty());
    Widgets.enter(page, "Caution", "5%");
    assertEquals(
        0.05,
        Caution.of(session.root()).orElseThrow().premium(session.root().getRisk().getCostWeight()),
        2e-4);
    Widgets.enter(page, "Caution", "900");
    assertTrue(Widgets.labels(page).contains("It must lie between 0 and"));
    Widgets.key(caution, 0, SWT.ESC);
    Widgets.enter(page, "Cost weight λ", "1");
    assertEquals("0", caution.getText());
  }

  @Test
  void theCaseMenuIsShortAndAToolbarButtonOpensAndHidesTheResults() throws Exception {
    bench.open(Bench.reference("tiny"));
    Menu menu =
        Stream.of(Ui.shell().getMenuBar().getItems())
            .filter(item -> "&Case".equals(item.getText()))
            .findFirst()
            .orElseThrow()
            .getMenu();
    Widgets.send(menu, SWT.Show);
    List<String> entries =
        Stream.of(menu.getItems())
            .map(item -> item.getText().replaceAll("&|\\t.*|\\.", ""))
            .filter(text -> !text.isEmpty())
            .toList();
    Widgets.send(menu, SWT.Hide);
    assertEquals(Sirius.missing().isEmpty(), entries.contains("Open in Sirius"));
    assertEquals(
        List.of(
            "Solve",
            "Cancel Solve",
            "Solve as I Edit",
            "Import History",
            "Import Offers",
            "Sign Offers",
            "Advance",
            "Export Report"),
        entries.stream().filter(text -> !text.contains("Sirius")).toList());

    bench.run(ResultViews.PLAN);
    bench.run(ResultViews.POSITION);
    assertTrue(Ui.page().isPartVisible(Ui.page().findView(ResultViews.POSITION)));
    bench.run(ResultViews.POSITION);
    ResultViews.IDS.forEach(id -> assertNull(Ui.page().findViewReference(id), id));
  }

  @Test
  void theViewsOfOtherBundlesOpenBelowTheEditor() throws Exception {
    bench.open(Bench.reference("tiny"));
    IViewPart plan = Ui.page().showView(ResultViews.PLAN);
    for (String id : List.of(".tables", ".studies.runs", ".git.history")) {
      IViewPart view = Ui.page().showView(Ui.PLUGIN_ID + id);
      assertTrue(List.of(Ui.page().getViewStack(view)).contains(plan), id);
      Ui.page().hideView(view);
    }
  }

  @Test
  void welcomeLeadsToCaseFromHistory() throws Exception {
    bench.view(WelcomeView.ID, WelcomeView.class);
    Link text =
        Widgets.all(Ui.shell(), Link.class).stream()
            .filter(link -> link.getText().contains("\"history\">Case from History<"))
            .findFirst()
            .orElseThrow();
    Event click = new Event();
    click.text = "history";
    Widgets.withDialog(
        () -> text.notifyListeners(SWT.Selection, click),
        "New Case from History",
        wizard -> Widgets.press(wizard, "Cancel"));
  }

  @Test
  void noLineBreaksBetweenASignAndItsAmount() {
    String joined = Ui.literal("prices −€96, deals -CHF 9 (+£3), off-peak - 2027-01");
    assertEquals(
        "prices −|€96, deals -|CHF 9 (+|£3), off-peak - 2027-01",
        joined.replace((char) 0x2060, '|'));
  }
}
