package org.procura.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.ui.tests.Widgets.key;
import static org.procura.ui.tests.Widgets.press;
import static org.procura.ui.tests.Widgets.type;
import static org.procura.ui.tests.Widgets.withDialog;

import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.procura.model.Contract;
import org.procura.model.ContractTerm;
import org.procura.model.ProcurementCase;
import org.procura.model.edit.ElementEdits;
import org.procura.model.io.CaseFiles;
import org.procura.report.chart.ResultChart;
import org.procura.ui.Ui;
import org.procura.ui.action.SolveHandler;
import org.procura.ui.grid.Clipboards;
import org.procura.ui.grid.Grid;
import org.procura.ui.grid.GridPosition;
import org.procura.ui.result.ListingTable;
import org.procura.ui.session.CaseSession;

/** Text that is still being typed is taken by whatever comes next, or stops it. */
class TypingTest {
  private static final String UNFINISHED = "Unfinished Entry";
  @RegisterExtension final Bench bench = new Bench();
  private CaseSession session;
  private Control page;
  private Grid grid;

  @BeforeEach
  void open() throws Exception {
    session = bench.open(Bench.reference("tiny"));
    page = bench.page("Offers");
    grid = Widgets.first(page, Grid.class);
    grid.select(new GridPosition(0, 0), new GridPosition(0, 0));
  }

  private static List<Double> prices(ProcurementCase root) {
    return Bench.contracts(root).get(0).getTerms().stream().map(ContractTerm::getPrice).toList();
  }

  private void paste(String text) {
    Clipboards.write(text);
    grid.paste();
  }

  @Test
  void saveTakesTheOpenCell() throws Exception {
    type(grid, "88");
    bench.run(IWorkbenchCommandConstants.FILE_SAVE);
    assertEquals(88, prices(CaseFiles.load(session.file())).get(0));
    assertFalse(bench.editor().isDirty());
  }

  @Test
  void closingAsksAboutAnOpenField() throws Exception {
    Widgets.after(bench.properties(), "Confidence β", Text.class).setText("0.77");
    withDialog(
        () -> Ui.page().closeEditor(bench.editor(), true),
        "Save Resource",
        dialog -> press(dialog, "Save"));
    assertEquals(0.77, CaseFiles.load(session.file()).getRisk().getConfidence());
  }

  @Test
  void textThatCannotBeTakenStopsEveryAction() {
    Text cell = type(grid, "8x");
    List<Runnable> actions =
        List.of(
            () -> bench.run(IWorkbenchCommandConstants.FILE_SAVE),
            () -> bench.run(SolveHandler.SOLVE),
            () -> press(page, "Fill Periods"),
            () -> bench.page("Horizon"),
            () -> session.select(Bench.contracts(session.root()).get(1)));
    for (Runnable action : actions) {
      withDialog(
          action,
          UNFINISHED,
          dialog -> {
            assertTrue(Widgets.labels(dialog).contains("\"8x\" is not a number"));
            press(dialog, "Correct It");
          });
      assertEquals("8x", cell.getText());
      assertTrue(bench.editor().isDirty() && cell.isVisible());
      assertFalse(session.solver().isRunning() || session.commands().canUndo());
    }
    withDialog(() -> bench.page("Horizon"), UNFINISHED, dialog -> press(dialog, "Discard It"));
    assertEquals("Horizon", bench.editor().pages().orElseThrow().shownName());
    assertFalse(bench.editor().isDirty());
  }

  @Test
  void enterMovesOnWithoutOpeningACell() {
    key(type(grid, "88"), 0, SWT.CR);
    assertEquals(List.of(new GridPosition(1, 0)), grid.selection());
    assertEquals(List.of(), Widgets.all(grid, Text.class));
    paste("1\t2\n");
    assertEquals(List.of(88.0, 50.0, 1.0, 2.0), prices(session.root()));
  }

  @Test
  void aBlockThatIsPastedIntoAnOpenCellSpreads() {
    type(grid, "8").insert("1\t2\n3\t4\n");
    Widgets.drain();
    assertEquals(List.of(1.0, 2.0, 3.0, 4.0), prices(session.root()));
  }

  @Test
  void fillTakesTheOpenCell() {
    type(grid, "88");
    press(page, "Fill Periods");
    assertEquals(List.of(88.0, 50.0, 88.0, 57.0), prices(session.root()));
  }

  @Test
  void aFormulaAndARaiseGiveExactDecimals() {
    type(grid, "=104*1.02");
    grid.select(new GridPosition(0, 0), new GridPosition(1, 0));
    withDialog(
        () -> press(page, "Raise..."),
        "Raise by a Percentage",
        dialog -> {
          Widgets.first(dialog, Text.class).setText("-10%");
          press(dialog, "OK");
        });
    assertEquals(List.of(95.472, 50.0, 51.3, 57.0), prices(session.root()));
  }

  @Test
  void aPasteHasOneNumberStyle() {
    paste("98,5\t98,125\n97,25\t1.000\n");
    assertEquals(List.of(98.5, 98.125, 97.25, 1000.0), prices(session.root()));
    paste("1,5\n2.5\n");
    assertTrue(grid.complaint().contains("\"2.5\" has another decimal mark than \"1,5\""));
    Map.of("Decimals: about 98", 98.125, "Thousands: 98125", 98125.0)
        .forEach(
            (answer, meant) -> {
              withDialog(
                  () -> paste("98,125\n7\n"),
                  "Decimals or Thousands",
                  dialog -> press(dialog, answer));
              assertEquals(List.of(meant, 98.125, 7.0, 1000.0), prices(session.root()));
            });
  }

  @Test
  void cellsThatWereCopiedHereNeedNoQuestion() {
    key(type(grid, "98.125"), 0, SWT.ARROW_UP);
    grid.copy();
    grid.select(new GridPosition(1, 1), new GridPosition(1, 1));
    grid.paste();
    assertEquals(98.125, prices(session.root()).get(3));
  }

  @Test
  void aResultTableWithAllRowsSelectedTakesANewPlan() throws Exception {
    bench.solve();
    ListingTable plan = bench.chart(ResultChart.PLAN).table();
    plan.setVisible(true);
    plan.table().selectAll();
    int rows = plan.listing().rows().size();
    session.edit(
        "Delete", () -> ElementEdits.delete(session.root().getHorizon().getPeriods().get(0)));
    session.edit("Delete", () -> session.root().getSources().removeIf(Contract.class::isInstance));
    bench.solve();
    assertTrue(plan.listing().rows().size() < rows);
  }
}
