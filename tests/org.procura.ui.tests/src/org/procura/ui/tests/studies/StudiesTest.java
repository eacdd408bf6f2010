package org.procura.ui.tests.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.StudyFiles;
import org.procura.model.study.Study;
import org.procura.solving.translate.Caution;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.result.ChartCanvas;
import org.procura.ui.result.ResultView;
import org.procura.ui.session.ActiveSession;
import org.procura.ui.session.CaseSession;
import org.procura.ui.studies.backtest.SessionBacktest;
import org.procura.ui.studies.editor.StudyEditor;
import org.procura.ui.studies.editor.ValueLists;
import org.procura.ui.studies.runs.RunsView;
import org.procura.ui.tests.Bench;
import org.procura.ui.tests.Widgets;

/** Studies as a modeller makes, runs and reads them. */
class StudiesTest {
  @RegisterExtension final Bench bench = new Bench();

  @Test
  void makesRunsComparesAndReportsAStudy() throws Exception {
    CaseSession tiny = bench.open(Bench.reference("tiny"));
    Caution caution = Caution.of(tiny.root()).orElseThrow();
    Control form = newStudy("Risk aversion");
    Widgets.enter(form, "Cost weight λ", "");
    waitFor(form, caution.percent(tiny.root().getRisk().getCostWeight()));
    ProcurementCase bolder = tiny.snapshot();
    bolder.getRisk().setCostWeight(0.125);
    CaseFiles.save(bolder, tiny.file());
    Ui.page().getActiveEditor().setFocus();
    waitFor(form, caution.percent(0.125));
    Widgets.enter(form, "Cost weight λ", "0 to 1 by 0.5");
    Widgets.enter(form, "Gap", "0");
    waitFor(form, "3 runs");
    waitFor(form, "0% to " + caution.percent(0));
    Widgets.press(form, "Run");
    Control view = runs("3 of 3 solved");
    assertTrue(
        Stream.of(DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurations())
            .anyMatch(saved -> saved.getName().startsWith("sweep")));
    Table table = Widgets.first(view, Table.class);
    assertEquals(List.of("23,664", "23,029"), column(table, "Objective").subList(1, 3));

    Stream.of(table.getColumns())
        .filter(column -> "Objective".equals(column.getText()))
        .forEach(column -> Widgets.send(column, SWT.Selection));
    assertEquals(List.of("1", "0.5", "0"), column(table, "λ"));

    select(table, 0);
    Widgets.waitUntil(
        "the run is on the diagram",
        () ->
            ActiveSession.of(Ui.page()).flatMap(session -> session.results().result()).isPresent());
    assertEquals(23028.81, bench.session().results().result().orElseThrow().getObjective(), 0.01);
    assertFalse(bench.session().results().annotations().isOutOfDate());

    ChartCanvas frontier = Widgets.first(view, ChartCanvas.class);
    Widgets.waitUntil("the frontier is drawn", () -> frontier.tooltips().size() == 3);
    clickLeftmostPoint(frontier, table);
    assertEquals("0", column(table, "λ").get(table.getSelectionIndex()));

    select(table, 2, 0);
    Widgets.waitUntil(
        "two runs are compared",
        () ->
            Widgets.all(view, Table.class).size() == 2
                && Widgets.all(view, Table.class).get(1).getItemCount() > 0);
    Table pair = Widgets.all(view, Table.class).get(1);
    int objective =
        Stream.of(pair.getItems()).map(item -> item.getText(0)).toList().indexOf("Objective");
    assertEquals("-1,196", column(pair, "B − A").get(objective));

    Ui.page().showView(RunsView.ID);
    finish("org.procura.ui.studies.report", "Export a Report", dialog -> {});
    assertTrue(Files.readString(path("sweep-report.html")).contains("Efficient frontier"));
    assertTrue(Files.exists(path("sweep-report.xlsx")));

    CaseSession session = bench.session();
    session.edit("Edit", () -> Bench.contracts(session.root()).get(0).setFixedCost(1));
    Ui.page().saveAllEditors(false);
    runs("0 of 3 solved");
  }

  @Test
  void showsWhyARunFailed() throws Exception {
    bench.open(Bench.reference("tiny"));
    Control form = newStudy("Risk aversion");
    Widgets.enter(form, "Cost weight λ", "0.5");
    Widgets.enter(form, "Seed", "7");
    Widgets.press(form, "Run");
    assertTrue(
        Widgets.labels(runs("0 of 1 solved, 1 failed")).contains("needs a demand generator"));
  }

  @Test
  void editorComplainsUndoesAndFollowsTheFile() throws Exception {
    bench.open(Bench.reference("tiny"));
    Control form = newStudy("Reliability");
    IEditorPart editor = Ui.page().getActiveEditor();
    Widgets.enter(form, "Reliability α", "0.9 high");
    waitFor(form, "\"high\" is not a number");
    assertTrue(editor.isDirty());
    Widgets.withDialog(
        () -> editor.doSave(null),
        "Unfinished Entry",
        dialog -> Widgets.press(dialog, "Correct It"));
    assertEquals("0.9 high", Widgets.after(form, "Reliability α", Text.class).getText());
    Widgets.enter(form, "Reliability α", "0.9, 95");
    waitFor(form, "alpha must be above 0 and at most 1");
    assertTrue(editor.isDirty());
    editor.getEditorSite().getActionBars().getGlobalActionHandler("undo").run();
    waitFor(form, "5 runs");
    assertFalse(editor.isDirty());

    Path file = path("sweep.procura-study");
    Files.writeString(file, Files.readString(file).replace("<alpha>0.85</alpha>", ""));
    waitFor(form, "4 runs");
    assertEquals("0.9; 0.95; 0.99; 1", Widgets.after(form, "Reliability α", Text.class).getText());
  }

  @Test
  void editorMergesWhatChangesUnderItsEditsAndUndoesNoReload() throws Exception {
    bench.open(Bench.reference("tiny"));
    Control form = newStudy("Reliability");
    IEditorPart editor = Ui.page().getActiveEditor();
    Path file = path("sweep.procura-study");
    Widgets.enter(form, "Reliability α", "0.9; 0.95");
    Widgets.enter(form, "Gap", "0");
    Study theirs = StudyFiles.load(file);
    theirs.setTimeLimit(77);
    theirs.getExperiments().get(0).getAlpha().remove(0);
    theirs.getExperiments().get(0).getLambda().addAll(List.of(0.25, 0.75));
    StudyFiles.save(theirs, file);
    Widgets.withDialog(
        () -> editor.doSave(null),
        "File Changed",
        dialog -> {
          assertEquals(1, Widgets.first(dialog, Table.class).getItemCount());
          Widgets.press(dialog, "Take Mine");
          Widgets.press(dialog, "OK");
        });
    Study saved = StudyFiles.load(file);
    assertEquals(List.of(0.9, 0.95), saved.getExperiments().get(0).getAlpha());
    assertEquals(
        theirs.getExperiments().get(0).getLambda(), saved.getExperiments().get(0).getLambda());
    assertTrue(saved.isSetGap() && saved.getTimeLimit() == 77);

    IAction undo = editor.getEditorSite().getActionBars().getGlobalActionHandler("undo");
    undo.run();
    waitFor(form, "8 runs");
    assertFalse(undo.isEnabled());
  }

  @Test
  void readsListsAsTheyAreTyped() {
    assertEquals(
        List.of(0.1, 0.2, 0.3), ValueLists.parse("0.1 to 0.3 by 0.1", BigDecimal::doubleValue));
    assertEquals(
        List.of(0.85, 0.9, 1.0), ValueLists.parse(" 0,85; 90%, 1, 1", BigDecimal::doubleValue));
    assertEquals(
        List.of(Long.MAX_VALUE),
        ValueLists.parse("9223372036854775807", BigDecimal::longValueExact));
    for (String text : List.of("1,2", "1,2,3", "3 to 1", "1 to 2 by 0", "1 to 99999")) {
      assertThrows(
          IllegalArgumentException.class,
          () -> ValueLists.parse(text, BigDecimal::intValueExact),
          text);
    }
  }

  @Test
  void guaranteesBackTestsAndReportsTheSample() throws Exception {
    CaseSession session =
        bench.open(
            CaseFiles.load(
                Path.of(System.getProperty("procura.root"), "samples/unical/unical.procura")));
    Button guarantee =
        Widgets.all(bench.properties(), Button.class).stream()
            .filter(box -> box.getText().startsWith("Guarantee"))
            .findFirst()
            .orElseThrow();
    guarantee.setSelection(true);
    Widgets.send(guarantee, SWT.Selection);
    assertTrue(
        bench.solve().results().result().orElseThrow().getGuarantee().getLowerBound() >= 0.95);

    session.edit("Set Guarantee", session.root().getRisk()::unsetGuarantee);
    Control view = bench.choice(ResultView.RISK, "Back-test");
    Widgets.press(view, "Run Back-test");
    waitFor(view, "Simulated high year, α = 0.95");
    assertEquals(
        List.of("0", "", "36", "0"), column(Widgets.first(view, Table.class), "Cells short"));
    String page = quickReport();
    assertTrue(page.contains("Cover in 95% of years is guaranteed only for the demand generator"));
    assertTrue(page.contains("a guarantee where the case has none"));
    assertFalse(page.contains("Back-test:"), "the back-test settled another plan");
    bench.solve();
    assertTrue(quickReport().contains("Back-test: Simulated high year"));

    session.edit("Edit", () -> session.root().getRisk().setCostWeight(1));
    waitFor(view, "Out of date");

    CaseSession reopened =
        bench.open(
            bench.save(
                CaseFiles.load(
                    Path.of(System.getProperty("procura.root"), "samples/unical/unical.procura")),
                "renamed"));
    Widgets.waitUntil(
        "the back-test is back", () -> SessionBacktest.of(reopened).result().isPresent());
  }

  private String quickReport() throws IOException {
    Files.deleteIfExists(path("case-report.html"));
    Files.deleteIfExists(path("case-report.xlsx"));
    finish(
        "org.procura.ui.studies.report",
        "Export a Report",
        dialog ->
            Widgets.choose(
                Widgets.after(dialog, "First page", Combo.class),
                "Without runners-up, which is quicker"));
    return Files.readString(path("case-report.html"));
  }

  private Control newStudy(String experiments) {
    finish(
        "org.procura.ui.studies.newStudy",
        "New Study",
        dialog -> {
          Widgets.enter(dialog, "Name", "sweep");
          Widgets.choose(Widgets.after(dialog, "Experiments", Combo.class), experiments);
        });
    Control form = ((StudyEditor) Ui.page().getActiveEditor()).content();
    waitFor(form, " runs");
    return form;
  }

  private void finish(String command, String title, Consumer<Shell> answer) {
    Widgets.withDialog(
        () -> bench.run(command), title, answer.andThen(dialog -> Widgets.press(dialog, "Finish")));
  }

  private Path path(String name) {
    return WorkspaceFiles.path(bench.project()).resolve(name);
  }

  private static Control runs(String progress) {
    Widgets.waitUntil("the runs are shown", () -> RunsView.shownStudy().isPresent());
    Control view = ((RunsView) Ui.page().findView(RunsView.ID)).content();
    Widgets.waitUntil(
        progress,
        () ->
            Widgets.labels(view).contains(progress)
                && Widgets.all(view, ProgressBar.class).isEmpty());
    return view;
  }

  private static void waitFor(Control root, String text) {
    Widgets.waitUntil(text, () -> Widgets.labels(root).contains(text));
    Widgets.drain();
  }

  private static void select(Table table, int... rows) {
    table.setSelection(rows);
    Widgets.send(table, SWT.Selection);
  }

  private static void clickLeftmostPoint(ChartCanvas chart, Table table) {
    int before = table.getSelectionIndex();
    for (int x = 0; x < chart.getSize().x && table.getSelectionIndex() == before; x += 3) {
      for (int y = 0; y < chart.getSize().y && table.getSelectionIndex() == before; y += 3) {
        Widgets.mouse(chart, SWT.MouseDown, new Point(x, y));
      }
    }
  }

  private static List<String> column(Table table, String title) {
    int column = Stream.of(table.getColumns()).map(TableColumn::getText).toList().indexOf(title);
    return Stream.of(table.getItems()).map(item -> item.getText(column)).toList();
  }
}
