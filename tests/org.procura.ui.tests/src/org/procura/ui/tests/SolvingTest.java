package org.procura.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.procura.base.text.Figures;
import org.procura.model.Commitment;
import org.procura.model.Contract;
import org.procura.model.Labels;
import org.procura.model.PlanningModel;
import org.procura.model.result.Status;
import org.procura.report.chart.ResultChart;
import org.procura.report.flow.Annotations;
import org.procura.report.flow.Folding;
import org.procura.solving.current.SolvedCase;
import org.procura.ui.action.SolveAsIEditHandler;
import org.procura.ui.action.SolveHandler;
import org.procura.ui.diagram.DiagramExport;
import org.procura.ui.grid.Grid;
import org.procura.ui.grid.GridPosition;
import org.procura.ui.result.ListingTable;
import org.procura.ui.result.ResultView;
import org.procura.ui.session.CaseSession;
import org.procura.ui.solve.SolverPreferences;
import org.procura.ui.wizard.Samples;

/** Solving from the workbench, and what the diagram and the views say afterwards. */
class SolvingTest {
  @RegisterExtension final Bench bench = new Bench();

  @AfterEach
  void restorePreferences() {
    SolverPreferences.store().setToDefault(SolverPreferences.FORMULATION);
    SolverPreferences.store().setToDefault(SolverPreferences.GAP_PERCENT);
  }

  @Test
  void theSampleShowsThePublishedObjective() throws Exception {
    SolverPreferences.store().setValue(SolverPreferences.GAP_PERCENT, 1e-4);
    bench.open(Samples.install(bench.project().getName(), Samples.FIRST));
    bench.solve();
    Diagram diagram = Diagram.of(bench);
    assertTrue(
        diagram.text().contains("Expected bill\n€364,617") && !diagram.text().contains("Objective"),
        diagram.text());
    Widgets.key(diagram.canvas(), 0, 'm');
    assertTrue(diagram.text().contains("Objective\n454,081.95"), diagram.text());
    for (ResultChart chart :
        List.of(
            ResultChart.PLAN,
            ResultChart.COSTS,
            ResultChart.MARGINAL,
            ResultChart.DISTRIBUTION,
            ResultChart.SUPPLY,
            ResultChart.UNCOVERED)) {
      ResultView view = bench.chart(chart);
      Widgets.waitUntil(chart.name() + " is drawn", () -> !view.chart().tooltips().isEmpty());
      assertTrue(view.warning().startsWith("The plan hedges well above demand"), view.warning());
    }
    assertEquals(25, bench.chart(ResultChart.UNCOVERED).table().listing().rows().size());
  }

  @Test
  void anEditPutsTheResultOutOfDateAndUndoBringsItBack() throws Exception {
    CaseSession session = bench.open(Bench.reference("tiny"));
    bench.solve();
    ResultView plan = bench.chart(ResultChart.PLAN);

    session.edit(
        "Price", () -> Bench.contracts(session.root()).get(0).getTerms().get(0).setPrice(1));
    bench.session();
    assertEquals(SolvedCase.CHANGED, plan.warning());
    assertTrue(Diagram.of(bench).text().contains(SolvedCase.CHANGED));

    bench.run(IWorkbenchCommandConstants.EDIT_UNDO);
    bench.session();
    assertEquals("", plan.warning());
  }

  @Test
  void theSelectorNarrowsTheDiagramAndSelectionIsLinked() throws Exception {
    CaseSession session = bench.open(Bench.reference("tiny"));
    bench.solve();
    Diagram diagram = Diagram.of(bench);
    List<Combo> selectors = Widgets.all(diagram.page(), Combo.class);
    Widgets.choose(selectors.get(0), "2027-02");
    Widgets.choose(selectors.get(1), "F1");
    double demand = session.results().result().orElseThrow().getCells().get(2).getMeanDemand();
    assertTrue(diagram.text().contains("Used\n" + Figures.energy(demand)), diagram.text());

    Table uncovered = bench.chart(ResultChart.UNCOVERED).table().table();
    uncovered.select(0);
    Widgets.send(uncovered, SWT.DefaultSelection);
    Grid grid =
        Widgets.first(bench.page(bench.editor().pages().orElseThrow().shownName()), Grid.class);
    assertEquals(uncovered.getItem(0).getText(), grid.model().value(grid.selection().get(0)));

    Diagram.of(bench).doubleClick(Bench.contracts(session.root()).get(2));
    assertEquals("Offers", bench.editor().pages().orElseThrow().shownName());
    assertEquals(
        54.0,
        Widgets.first(bench.page("Offers"), Grid.class).model().value(new GridPosition(0, 0)));
    assertEquals("Offer C", Widgets.after(bench.properties(), "Name", Text.class).getText());
    assertEquals(
        "Offer C", Widgets.first(bench.page("Offers"), Table.class).getSelection()[0].getText());
  }

  @Test
  void aSortedTableStillSelectsTheSourceOfItsRow() throws Exception {
    CaseSession session = bench.open(Bench.reference("tiny"));
    bench.solve();
    ListingTable costs = bench.chart(ResultChart.COSTS).table();
    costs.setVisible(true);
    Table table = costs.table();
    for (int direction : new int[] {SWT.UP, SWT.DOWN}) {
      Widgets.send(table.getColumn(1), SWT.Selection);
      assertEquals(direction, table.getSortDirection());
    }
    List<Double> energy =
        costs.listing().rows().stream().map(row -> (Double) row.get(1).value()).toList();
    assertEquals(energy.stream().sorted(Comparator.reverseOrder()).toList(), energy);
    int row =
        Stream.of(table.getItems())
            .map(TableItem::getText)
            .map(text -> text.startsWith("Offer"))
            .toList()
            .indexOf(true);
    table.setSelection(row);
    Widgets.send(table, SWT.Selection);
    assertEquals(table.getItem(row).getText(), Labels.name(session.selection()));
  }

  @Test
  void solvesAsIEditInOneProcessAndLeavesAnOpenCellAlone() throws Exception {
    CaseSession session = bench.open(Bench.reference("tiny"));
    Grid grid = Widgets.first(bench.page("Offers"), Grid.class);
    Supplier<Double> current =
        () -> {
          Widgets.waitUntil(
              "the plan is current",
              () ->
                  session.isSettled()
                      && !session.solver().isRunning()
                      && session.results().result().isPresent()
                      && !session.results().annotations().isOutOfDate());
          return session.results().result().orElseThrow().getObjective();
        };
    try {
      bench.run(SolveAsIEditHandler.ID);
      double before = current.get();
      List<ProcessHandle> workers = ProcessHandle.current().children().toList();
      grid.select(new GridPosition(0, 0), new GridPosition(0, 0));
      Widgets.key(Widgets.type(grid, "30"), 0, SWT.CR);
      Text open = Widgets.type(grid, "2");
      bench.session();
      Widgets.drain();
      assertTrue(open.isVisible() && !session.solver().isRunning());
      open.setText("25");
      Widgets.key(open, 0, SWT.CR);
      assertTrue(current.get() < before);
      session.edit("Set Model", () -> session.root().getRisk().setModel(PlanningModel.TWO_STAGE));
      current.get();
      assertEquals("two-stage", session.results().result().orElseThrow().getModel());
      assertEquals(workers, ProcessHandle.current().children().toList());
    } finally {
      bench.run(SolveAsIEditHandler.ID);
    }
  }

  @Test
  void commitmentsAreHonouredAndAConflictIsNamed() throws Exception {
    CaseSession session = bench.open(Bench.reference("tiny"));
    List<Contract> contracts = Bench.contracts(session.root());
    session.edit("Set Signing", () -> contracts.get(0).setCommitment(Commitment.EXCLUDED));
    session.edit("Set Signing", () -> contracts.get(1).setCommitment(Commitment.MUST_SIGN));
    Annotations plan = bench.solve().results().annotations();
    assertEquals(
        List.of(Annotations.Verdict.REJECTED, Annotations.Verdict.SIGNED),
        List.of(plan.verdict(contracts.get(0)), plan.verdict(contracts.get(1))));

    session.edit("Limit", () -> session.root().getRisk().setMaxContracts(0));
    String failure = bench.solve().solver().failure();

    assertTrue(failure.startsWith("No plan is possible") && failure.contains("Offer B"), failure);
    assertTrue(session.results().annotations().isOutOfDate());
  }

  @Test
  void aCancelShowsAPlanThatIsNotProvedAndAKillLosesNothing() throws Exception {
    SolverPreferences.store().setValue(SolverPreferences.FORMULATION, "paper");
    CaseSession session = bench.open(Bench.reference("unical"));
    session.edit("Rename", () -> Bench.contracts(session.root()).get(0).setName("Unsaved"));
    startSlowSolve(session);
    assertTrue(Diagram.of(bench).text().contains("Solving…"));
    bench.run(SolveHandler.CANCEL);
    Widgets.waitUntil("the solve ends", () -> !session.solver().isRunning());
    assertEquals(Status.CANCELLED, session.results().result().orElseThrow().getStatus());
    assertTrue(Diagram.of(bench).text().contains("Not proved optimal: cancelled"));

    startSlowSolve(session);
    ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly);
    Widgets.waitUntil("the solve ends", () -> !session.solver().isRunning());

    assertTrue(session.solver().failure().contains("ended unexpectedly"));
    assertTrue(Diagram.of(bench).text().contains(SolvedCase.FAILED));
    assertTrue(bench.editor().isDirty() && Diagram.of(bench).text().contains("Unsaved"));
  }

  @Test
  void picturesAndNumbersCanBeExported(@TempDir Path folder) throws Exception {
    bench.open(Bench.reference("tiny"));
    bench.solve();
    ResultView costs = bench.chart(ResultChart.COSTS);
    for (String format : List.of("png", "svg")) {
      DiagramExport.write(
          bench.session(), Folding.STEADY.withDetails(true), folder.resolve("flow." + format));
      costs.export(folder.resolve("costs." + format));
    }
    costs.export(folder.resolve("costs.csv"));
    costs.export(folder.resolve("costs.xlsx"));
    assertTrue(Files.readString(folder.resolve("flow.svg")).contains("23,664.33"));
    assertTrue(Files.readString(folder.resolve("costs.svg")).contains("Market purchases"));
    assertTrue(Files.readString(folder.resolve("costs.csv")).startsWith("Source,Energy (MWh)"));
    assertTrue(Files.size(folder.resolve("costs.xlsx")) > 1000);
    for (String name : List.of("flow.png", "costs.png")) {
      assertTrue(new ImageLoader().load(folder.resolve(name).toString())[0].width >= 2000);
    }
  }

  private void startSlowSolve(CaseSession session) {
    bench.run(SolveHandler.SOLVE);
    Widgets.waitUntil("there is a plan", () -> session.solver().progress().contains("best plan"));
  }
}
