package org.procura.ui.tests.scenarios;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.ui.tests.scenarios.Fixtures.assertOneCommand;
import static org.procura.ui.tests.scenarios.Fixtures.follow;
import static org.procura.ui.tests.scenarios.Fixtures.paste;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.procura.model.Cases;
import org.procura.model.DemandCell;
import org.procura.model.DemandChange;
import org.procura.model.Forward;
import org.procura.model.Period;
import org.procura.model.ProcurementCase;
import org.procura.model.edit.DemandChanges;
import org.procura.model.edit.SourceEdits;
import org.procura.model.kind.forward.ForwardKind;
import org.procura.model.table.ScenarioTable;
import org.procura.scenarios.ScenarioDrawing;
import org.procura.scenarios.check.CaseChecks;
import org.procura.ui.grid.Grid;
import org.procura.ui.grid.GridPosition;
import org.procura.ui.result.ChartCanvas;
import org.procura.ui.result.ResultView;
import org.procura.ui.scenarios.page.WeekPicture;
import org.procura.ui.scenarios.wizard.ScenarioHandler;
import org.procura.ui.session.CaseSession;
import org.procura.ui.tests.Bench;
import org.procura.ui.tests.Widgets;

class ScenarioPagesTest {
  private static final String STALE = "drawn before a generator changed";

  @RegisterExtension final Bench bench = new Bench();

  private static void awaitTooltip(Control page, String start) {
    Widgets.waitUntil(
        "the fan shows " + start,
        () ->
            Widgets.first(page, ChartCanvas.class).tooltips().stream()
                .anyMatch(tooltip -> tooltip.startsWith(start)));
  }

  private static void awaitLabel(Control page, String text, boolean shown) {
    Widgets.waitUntil(
        "\"" + text + "\" is shown: " + shown, () -> Widgets.labels(page).contains(text) == shown);
  }

  private static List<String> week(Control page) {
    return Widgets.first(page, WeekPicture.class).words();
  }

  @Test
  void knownChangesArePercentagesHoweverTheyAreTyped() throws IOException, CoreException {
    CaseSession session = bench.open(Fixtures.turin());
    Control page = bench.page("Demand");
    CTabFolder tabs = Widgets.first(page, CTabFolder.class);
    tabs.setSelection(2);
    Control changes = tabs.getSelection().getControl();
    assertOneCommand(session, () -> paste(changes, 0, 0, "2017-09\t+15%\tWing\n2017-11\t-20\t"));
    awaitLabel(page, "Known changes: +15% from 2017-09; -20% from 2017-11.", true);
    paste(changes, 2, 0, "2017-12\t5\t\n2017-12\t5\t");
    paste(changes, 1, 0, "2017-10");
    assertEquals(
        List.of(
            "Wing",
            "Change of demand from 2017-10",
            "Change of demand from 2017-12",
            "Change of demand from 2017-12 2"),
        Cases.all(session.root(), DemandChange.class).stream().map(DemandChange::getName).toList());
    session.commands().undo();
    session.commands().undo();
    paste(changes, 0, 1, "a lot");
    assertTrue(Widgets.first(changes, Grid.class).complaint().contains("such as +15%"));
    Widgets.first(changes, Grid.class).select(new GridPosition(0, 0), new GridPosition(0, 2));
    assertOneCommand(session, Widgets.first(changes, Grid.class)::clear);
    awaitLabel(page, "Known changes: -20% from 2017-11.", true);
  }

  @Test
  void theWeekPictureFollowsTheRules() throws IOException, CoreException {
    CaseSession session = bench.open(Fixtures.turin());
    Control page = bench.page("Calendar");
    assertTrue(
        week(page)
            .containsAll(
                List.of("Mon 8:00-19:00: F1", "Sat 7:00-23:00: F2", "Holiday 0:00-24:00: F3")));
    assertOneCommand(session, () -> Widgets.press(page, "Add Rule"));
    assertOneCommand(session, () -> paste(page, 0, 0, "f1\tSun\t17:30-20\tJun-Aug"));
    assertTrue(week(page).contains("Sun 0:00-24:00: F3"));
    Widgets.choose(Widgets.first(page, Combo.class), "Mid-July");
    assertTrue(week(page).contains("Sun 17:30-20:00: F1"));
    assertOneCommand(session, () -> Widgets.press(page, "Down"));
    paste(page, 0, 0, "F9");
    assertTrue(Widgets.first(page, Grid.class).complaint().contains("F1, F2, F3"));
    paste(page, 0, 2, "8-25");
    awaitLabel(page, "\"8-25\" is not understood", true);
    assertEquals(List.of(), week(page));
    session.commands().undo();
    Widgets.first(page, Grid.class).select(new GridPosition(3, 0), new GridPosition(3, 0));
    assertOneCommand(session, () -> Widgets.press(page, "Delete Rule"));
    assertTrue(week(page).contains("Mon 0:00-7:00: no block"));
    awaitLabel(page, "no rule gives a block", true);
    assertOneCommand(session, () -> follow(page, "Remove the calendar"));
    assertOneCommand(session, () -> follow(page, "standard calendar italy"));
    assertOneCommand(session, () -> Widgets.enter(page, "Time zone", "Europe/Paris"));
  }

  @Test
  void theFanShowsRealisationsAndFollowsTheForwardCurveUntilItIsDrawn(@TempDir Path folder)
      throws IOException, CoreException {
    CaseSession session = bench.open(Fixtures.turin());
    Control page = bench.page("Prices");
    awaitTooltip(page, "2017-01\n2017: 88.49 €/MWh");
    awaitTooltip(page, "2017-01\n2014: 69.00 €/MWh");
    assertEquals("0.7662", Widgets.after(page, "Persistence", Text.class).getText());
    assertFalse(Widgets.labels(page.getShell()).contains(STALE));
    Path curve =
        Files.writeString(folder.resolve("curve.csv"), "period;block;price\n2017-01;F1;85,5\n");
    assertOneCommand(
        session,
        () ->
            Widgets.withDialog(
                () -> Widgets.press(page, "Forward Curve..."),
                "Import a Forward Curve",
                dialog -> {
                  Widgets.after(dialog, "File", Text.class).setText(curve.toString());
                  Widgets.press(dialog, "Finish");
                }));
    awaitTooltip(page, "2017-01\nMean 85.50 €/MWh");
    awaitLabel(page.getShell(), STALE, true);
    ScenarioTable demand = session.root().getScenarioSets().get(0).getTable();
    Widgets.all(page.getShell(), Link.class).stream()
        .filter(link -> link.getText().contains("Draw Again"))
        .forEach(Link::forceFocus);
    // Without a window manager, the window itself may not have it.
    boolean hadFocus = page.getDisplay().getFocusControl() != null;
    assertOneCommand(session, () -> Widgets.press(page.getShell(), "Draw Again"));
    awaitLabel(page.getShell(), STALE, false);
    assertEquals(hadFocus, page.getDisplay().getFocusControl() != null, "the keys still work");
    assertEquals(demand, session.root().getScenarioSets().get(0).getTable());
    assertEquals(200, session.root().getScenarioSets().get(1).getTable().size());
    assertOneCommand(session, () -> Widgets.enter(page, "Volatility", "20%"));
    awaitLabel(page.getShell(), STALE, true);
    assertOneCommand(
        session,
        () ->
            Widgets.withDialog(
                () -> bench.run(ScenarioHandler.DRAW),
                "Draw Scenarios",
                dialog -> {
                  Widgets.after(dialog, "Scenarios", Text.class).setText("30");
                  Widgets.press(dialog, "Finish");
                }));
    awaitLabel(page.getShell(), STALE, false);
    assertEquals(30, session.root().getScenarioSets().get(1).getTable().size());
  }

  @Test
  void oneClickFitsTheNumbersToAChangedCalendar() throws IOException, CoreException {
    ProcurementCase root = Fixtures.turin();
    ScenarioDrawing.draw(root, 10);
    CaseSession session = bench.open(root);
    Control page = bench.page("Calendar");
    DemandCell first = session.root().getConsumer().getGenerator().getCells().get(0);
    double mean = first.getMean();
    session.edit(
        "Narrow",
        () -> session.root().getHorizon().getCalendar().getRules().get(0).setHours("8-9"));
    awaitLabel(page.getShell(), "no longer fit", true);
    assertOneCommand(session, () -> Widgets.press(page.getShell(), "Fit Again"));
    awaitLabel(page.getShell(), "no longer fit", false);
    assertEquals(mean / 11, first.getMean(), 1e-3);
    assertEquals(List.of(), CaseChecks.stale(session.root(), List.of()));
  }

  @Test
  void aGeneratorCanBeStartedEditedBrokenAndRemoved() throws IOException, CoreException {
    CaseSession session = bench.open(Bench.reference("tiny"));
    Control page = bench.page("Demand");
    awaitTooltip(page, "2027-01\nMean");
    assertOneCommand(session, () -> follow(page, "Start one"));
    assertOneCommand(
        session, () -> Widgets.choose(Widgets.after(page, "Variation", Combo.class), "Normal"));
    session.reveal(session.root().getConsumer().getGenerator().getCells().get(0));
    assertOneCommand(session, () -> paste(page, 0, 0, "200\t100\t50"));
    assertOneCommand(session, () -> Widgets.enter(page, "Growth", "0.1"));
    Widgets.first(page, CTabFolder.class).setSelection(0);
    awaitTooltip(page, "2027-01\nMean 170 MWh");
    Widgets.enter(page, "Shared", "25");
    awaitLabel(page, "must be from 0 to 1", true);
    Period period = session.root().getHorizon().getPeriods().get(0);
    session.edit(
        "Undate",
        () -> {
          period.setName("Winter");
          DemandChanges.add(session.root().getConsumer().getGenerator(), "Winter");
        });
    session.select(period);
    Control form = bench.properties();
    assertOneCommand(session, () -> Widgets.enter(form, "Name", "Frost"));
    Widgets.enter(form, "Description", "The cold months");
    assertEquals(
        List.of("Frost", "The cold months"), List.of(period.getName(), period.getDescription()));
    assertEquals("Frost", Cases.all(session.root(), DemandChange.class).get(0).getFrom());
    assertOneCommand(session, () -> follow(page, "Remove the generator"));
    assertNull(session.root().getConsumer().getGenerator());
  }

  @Test
  void reductionShowsTheTailsBeforeItChangesAnything() throws IOException, CoreException {
    ProcurementCase root = Fixtures.turin();
    ScenarioDrawing.draw(root, 30);
    CaseSession session = bench.open(root);
    assertOneCommand(
        session,
        () ->
            Widgets.withDialog(
                () -> bench.run(ScenarioHandler.REDUCE),
                "Reduce Scenarios",
                dialog -> {
                  Widgets.after(dialog, "Keep", Text.class).setText("12");
                  assertThrows(AssertionError.class, () -> Widgets.press(dialog, "Finish"));
                  Widgets.press(dialog, "Next >");
                  Table table = Widgets.first(dialog, Table.class);
                  Widgets.waitUntil("the effect is shown", () -> table.getItemCount() > 0);
                  assertEquals(
                      "Market cost of mean demand, CVaR 95%",
                      table.getItem(table.getItemCount() - 1).getText(0));
                  assertEquals(2, session.root().getScenarioSets().size());
                  Widgets.press(dialog, "Finish");
                }));
    assertEquals(
        List.of(12),
        session.root().getScenarioSets().stream().map(set -> set.getTable().size()).toList());
  }

  @Test
  void realisedYearsComeFromTablesOrByHand(@TempDir Path folder) throws IOException, CoreException {
    CaseSession session = bench.open(Bench.reference("tiny"));
    Control page = bench.page("Real years");
    Path table =
        Files.writeString(folder.resolve("Last year.csv"), "period,block,demand\n2025-02,F1,77\n");
    assertOneCommand(
        session,
        () ->
            Widgets.withDialog(
                () -> Widgets.press(page, "From a Table..."),
                "Import a Realised Year",
                dialog -> {
                  Widgets.after(dialog, "File", Text.class).setText(table.toString());
                  Widgets.press(dialog, "Finish");
                }));
    assertEquals(77.0, Widgets.first(page, Grid.class).model().value(new GridPosition(1, 0)));
    awaitLabel(page, "in every cell", true);
    assertOneCommand(session, () -> Widgets.press(page, "Add Empty Year"));
    assertOneCommand(session, () -> paste(page, 0, 2, "50\t51\n52\t53"));
    awaitLabel(page, "stands in for the demand", true);
    assertOneCommand(session, () -> Widgets.enter(page, "Name", "2026"));
    assertEquals("2026", Widgets.after(page, "Year", Combo.class).getText());
    assertOneCommand(session, () -> follow(page, "Delete this year"));
    assertEquals("Last year", Widgets.after(page, "Name", Text.class).getText());
  }

  @Test
  void stressFollowsThePlanTheShocksAndTheBudget() throws IOException, CoreException {
    CaseSession session = bench.open(Bench.reference("tiny"));
    Control page = bench.choice(ResultView.RISK, "Stress");
    awaitLabel(page, "Solve the case", true);
    bench.solve();

    awaitLabel(page, "dearest test", true);
    CTabFolder tabs = Widgets.first(page, CTabFolder.class);
    tabs.setSelection(1);
    assertOneCommand(session, () -> paste(page, 1, 0, "Boom\t1\t9"));
    tabs.setSelection(0);
    awaitLabel(page, "dearest test is \"Boom\"", true);
    assertEquals(4, session.root().getShocks().size());
    tabs.setSelection(1);
    assertOneCommand(session, () -> Widgets.press(page, "Delete Shock"));
    tabs.setSelection(0);
    awaitLabel(page, "Boom", false);
    session.edit("Set Budget", () -> session.root().getRisk().setBudget(1));
    awaitLabel(page, "exceeds the budget of €1 in 100%", true);
    assertFalse(session.results().annotations().isOutOfDate());
    session.edit("Set Fee", () -> session.root().getMarket().setFee(2));
    awaitLabel(page, "Solve it again", true);
  }

  @Test
  void thePricesPageShowsItsRecordAndPinsToTheCasesForwards() throws IOException, CoreException {
    CaseSession session = bench.open(Fixtures.turin());
    Control page = bench.page("Prices");
    awaitLabel(page, "no forward curve", true);
    Widgets.first(page, CTabFolder.class).setSelection(2);
    awaitLabel(page, "1 of 3 years (2016 below)", true);
    Widgets.choose(Widgets.after(page, "Level", Combo.class), "Wandering");
    awaitLabel(page, "Surge chance", true);
    session.edit(
        "Add Forward",
        () -> ((Forward) SourceEdits.add(session.root(), new ForwardKind())).setPrice(61));
    assertOneCommand(session, () -> follow(page, "Pin to the case's forwards"));
    awaitLabel(page, "at 61.00 €/MWh where the scenarios expect 61.00", true);
    awaitLabel(page.getShell(), STALE, false);
  }
}
