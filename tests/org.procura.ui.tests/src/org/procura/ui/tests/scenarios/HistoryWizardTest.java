package org.procura.ui.tests.scenarios;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.procura.model.DemandCell;
import org.procura.model.PlanningModel;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedYear;
import org.procura.model.RiskSettings;
import org.procura.scenarios.market.MarketCurve;
import org.procura.solving.translate.Caution;
import org.procura.ui.Ui;
import org.procura.ui.scenarios.history.HistoryWizard;
import org.procura.ui.scenarios.history.NewFromHistoryWizard;
import org.procura.ui.scenarios.wizard.ScenarioHandler;
import org.procura.ui.session.CaseSession;
import org.procura.ui.tests.Bench;
import org.procura.ui.tests.Widgets;

class HistoryWizardTest {
  @RegisterExtension final Bench bench = new Bench();
  @TempDir Path folder;

  private static void awaitPreview(Shell dialog, String words) {
    Widgets.waitUntil(
        "the preview says " + words,
        () -> Widgets.first(dialog, StyledText.class).getText().contains(words));
  }

  private static void choose(Shell dialog, String label, String item) {
    Combo combo = Widgets.after(dialog, label, Combo.class);
    Widgets.choose(combo, item);
    Widgets.send(combo, SWT.Modify);
  }

  private static void nextWithFile(Shell dialog, Path file) {
    Widgets.press(dialog, "Next >");
    Widgets.after(dialog, "Files", Text.class).setText(file.toString());
  }

  /** A year of hours with two columns and no unit, of which one hour is missing. */
  private Path meter() throws IOException {
    ZonedDateTime start = LocalDate.of(2016, 1, 1).atStartOfDay(ZoneId.of("Europe/Rome"));
    return Files.writeString(
        folder.resolve("meter é.csv"),
        IntStream.range(0, 8784)
            .filter(hour -> hour != 30)
            .mapToObj(hour -> start.plusHours(hour).toLocalDateTime() + ";1.000;7")
            .collect(Collectors.joining("\n", "Time;Site;Chiller\n", "")));
  }

  @Test
  void questionsLeadFromFilesToACaseThatSolves() throws IOException {
    Path meter = meter();
    Widgets.withDialog(
        () -> new WizardDialog(Ui.shell(), new NewFromHistoryWizard()).open(),
        "New Case from History",
        dialog -> {
          Widgets.after(dialog, "Project or folder", Combo.class)
              .setText(bench.project().getName());
          Widgets.after(dialog, "First period", Text.class).setText("2017-01");
          Widgets.after(dialog, "Scenarios", Text.class).setText("10");
          nextWithFile(dialog, Fixtures.TURIN.resolve("pun-2014-2016.csv"));
          awaitPreview(dialog, "Median price");
          Widgets.press(dialog, "Next >");
          Widgets.waitUntil(
              "the lack of a price is named",
              () -> Widgets.labels(dialog).contains("nothing ties that to the market"));
          Widgets.after(dialog, "Forward price", Text.class).setText("41");
          assertTrue(Widgets.labels(dialog).contains("the plan will expect what the market does"));
          nextWithFile(dialog, meter);
          awaitPreview(dialog, "several columns");
          assertThrows(AssertionError.class, () -> Widgets.press(dialog, "Finish"));
          choose(dialog, "Column", "#2 Site");
          awaitPreview(dialog, "is ambiguous");
          choose(dialog, "Numbers", "1.234,5");
          awaitPreview(dialog, "the unit of");
          choose(dialog, "Unit", "kW");
          awaitPreview(dialog, "Gap from 2016-01-02 06:00");
          Widgets.after(dialog, "Leave out", Text.class).forceFocus();
          dialog.traverse(SWT.TRAVERSE_RETURN);
          Widgets.waitUntil(
              "Enter turns the page",
              () ->
                  "Plant Output"
                      .equals(((WizardDialog) dialog.getData()).getCurrentPage().getTitle()));
          Widgets.press(dialog, "Finish");
        });
    CaseSession session = bench.session();
    RiskSettings risk = session.root().getRisk();
    assertEquals(PlanningModel.TWO_STAGE, risk.getModel());
    assertEquals("10%", Caution.of(session.root()).orElseThrow().percent(risk.getCostWeight()));
    assertEquals(41, MarketCurve.of(session.root()).meanForward(), 1e-3);
    assertEquals(List.of(), session.findings());
    assertEquals(
        8760,
        session.root().getConsumer().getGenerator().getCells().stream()
            .mapToDouble(DemandCell::getMean)
            .sum(),
        1e-6);
    assertEquals(10, session.root().getScenarioSets().get(0).getTable().size());
    assertTrue(
        bench.solve().results().annotations().delivery(session.root().getMarket()).isPresent());
  }

  /** Clicks a cell of the file's grid, whose first column is that of the lines. */
  private static void click(Shell dialog, int row, int column) {
    Table grid = Widgets.first(dialog, Table.class);
    Rectangle cell = grid.getItem(row).getBounds(column);
    Widgets.mouse(grid, SWT.MouseDown, new Point(cell.x + 3, cell.y + 3));
  }

  /** A year of hours whose header is not the last row above them, beside a date of printing. */
  private Path report(String title, int year) throws IOException {
    return Files.writeString(
        folder.resolve(year + ".csv"),
        IntStream.range(0, 8760)
            .mapToObj(
                hour ->
                    "2020-01-0"
                        + (1 + hour % 2)
                        + ";"
                        + LocalDate.of(year, 1, 1).plusDays(hour / 24)
                        + ";"
                        + (hour % 24 + 1)
                        + ";7;"
                        + (60 + hour % 2))
            .collect(
                Collectors.joining(
                    "\n", title + "made;delivered;k;x;y\nall;as;measured;by;us\n", "")));
  }

  @Test
  void aLayoutIsPointedAtOnceAndRememberedAndGivesShapes() throws IOException, CoreException {
    CaseSession session = bench.open(Fixtures.turin());
    Path first = report("", 2018);
    Path second = report("A new title\n\n", 2019);
    Path solar =
        Files.writeString(
            folder.resolve("roof.csv"),
            IntStream.range(0, 8760)
                .mapToObj(
                    hour ->
                        LocalDate.of(2019, 1, 1).atStartOfDay().plusHours(hour)
                            + ";"
                            + (hour % 24 == 11 ? 300 : 0))
                .collect(Collectors.joining("\n", "Time;kW\n", "")));
    Widgets.withDialog(
        () -> HistoryWizard.realised(session),
        "Import History",
        dialog -> {
          nextWithFile(dialog, first);
          awaitPreview(dialog, "Question");
          click(dialog, 0, 1);
          click(dialog, 3, 2);
          click(dialog, 3, 3);
          Widgets.after(dialog, "Column", Combo.class).setText("y");
          awaitPreview(dialog, "Realised year 2018");

          Widgets.press(dialog, "Finish");
        });
    Fixtures.assertOneCommand(
        session,
        () ->
            Widgets.withDialog(
                () -> HistoryWizard.shapes(session),
                "Import History",
                dialog -> {
                  nextWithFile(dialog, second);
                  awaitPreview(dialog, "with a mean of 60.5");
                  assertEquals(
                      "delivered, k", Widgets.after(dialog, "Time in", Combo.class).getText());
                  assertEquals("3", Widgets.after(dialog, "Header row", Combo.class).getText());
                  Widgets.press(dialog, "Next >");
                  nextWithFile(dialog, solar);
                  awaitPreview(dialog, "State the capacity");
                  Widgets.after(dialog, "Capacity", Text.class).setText("1");
                  awaitPreview(dialog, "Scaled to one MW");
                  Widgets.press(dialog, "Finish");
                }));
    Table figures = Widgets.first(bench.page("Shapes"), Table.class);
    assertEquals("2019", figures.getItem(0).getText(0));
    assertEquals(61, Double.parseDouble(figures.getItem(0).getText(2)));
  }

  @Test
  void forwardsAndSuppliersOffersAreShownFirstAndUndoneAtOnce() throws IOException, CoreException {
    CaseSession session = bench.open(Fixtures.turin());
    int sources = session.root().getSources().size();
    Path quotes = Files.writeString(folder.resolve("quotes.csv"), "Product,Price\nQ4-17,61\n");
    Path answer = Files.writeString(folder.resolve("supplies.csv"), "offer,price\nAcme,58\n");
    Fixtures.assertOneCommand(
        session,
        () ->
            Widgets.withDialog(
                () -> bench.run(ScenarioHandler.FORWARDS),
                "Add Forwards",
                dialog -> {
                  Widgets.after(dialog, "File", Text.class).setText(quotes.toString());
                  awaitPreview(dialog, "Add Base Q4-17");
                  Widgets.press(dialog, "No, peak");
                  awaitPreview(dialog, "Add Peak Q4-17");
                  Widgets.after(dialog, "File", Text.class).setText("");
                  awaitPreview(dialog, "Peak Q3-17");
                  Widgets.press(dialog, "Finish");
                }));
    Fixtures.assertOneCommand(
        session,
        () ->
            Widgets.withDialog(
                () -> bench.run(ScenarioHandler.IMPORT_OFFERS),
                "Import Offers",
                dialog -> {
                  Widgets.after(dialog, "File", Text.class).setText(answer.toString());
                  awaitPreview(dialog, "Acme");
                  assertEquals(sources + 10, session.root().getSources().size());
                  Widgets.press(dialog, "Finish");
                }));
    assertEquals(sources + 11, session.root().getSources().size());
  }

  @Test
  void anImportIntoAnOpenCaseIsOneCommand() throws IOException, CoreException {
    ProcurementCase root = Fixtures.turin();
    root.getHorizon().setCalendar(null);
    root.getMarket().setGenerator(null);
    root.getRealisedYears().clear();
    CaseSession session = bench.open(root);
    Fixtures.assertOneCommand(
        session,
        () ->
            Widgets.withDialog(
                () -> bench.run(ScenarioHandler.HISTORY),
                "Import History",
                dialog -> {
                  Widgets.after(dialog, "Then draw", Text.class).setText("3");
                  nextWithFile(dialog, folder.resolve("none.csv"));
                  awaitPreview(dialog, "none.csv: no such file");
                  Widgets.after(dialog, "Files", Text.class)
                      .setText(Fixtures.TURIN.resolve("pun-2014-2016.csv").toString());
                  Widgets.after(dialog, "Leave out", Text.class).setText("2014-01");
                  awaitPreview(dialog, "prices of 2014-02 to 2016-12");
                  Widgets.press(dialog, "Finish");
                }));
    assertEquals("Europe/Rome", session.root().getHorizon().getCalendar().getZone());
    assertEquals(3, session.root().getScenarioSets().get(1).getTable().size());
    Control page = bench.page("Real years");
    Path bare =
        Files.writeString(
            folder.resolve("bare.csv"),
            IntStream.range(0, 8760)
                .mapToObj(
                    hour -> LocalDate.of(2017, 1, 1).atStartOfDay().plusHours(hour) + "+01:00;6")
                .collect(Collectors.joining("\n", "Time;Price\n", "")));
    Fixtures.assertOneCommand(
        session,
        () ->
            Widgets.withDialog(
                () -> Widgets.press(page, "From History..."),
                "Import History",
                dialog -> {
                  nextWithFile(dialog, bare);
                  WizardDialog pages = (WizardDialog) dialog.getData();
                  Widgets.press(dialog, "< Back");
                  Widgets.waitUntil(
                      "the file is read", pages.getCurrentPage().getWizard()::canFinish);
                  Widgets.press(dialog, "Finish");
                  assertFalse(dialog.isDisposed(), "nobody has seen the question");
                  assertEquals("Market Prices", pages.getCurrentPage().getTitle());
                  assertTrue(
                      Widgets.labels(dialog).contains("Is it right that the prices are per MWh?"));
                  Widgets.press(dialog, "Finish");
                }));
    assertEquals(
        List.of(true, true, true, false),
        session.root().getRealisedYears().stream().map(RealisedYear::isFitted).toList());
  }
}
