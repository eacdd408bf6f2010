package org.procura.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.ui.tests.Widgets.enter;
import static org.procura.ui.tests.Widgets.press;
import static org.procura.ui.tests.Widgets.withDialog;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.ResultFiles;
import org.procura.report.chart.ResultChart;
import org.procura.solving.current.SolvedCase;
import org.procura.ui.result.ResultView;
import org.procura.ui.session.CaseSession;
import org.procura.ui.solve.SolverConsole;
import org.procura.ui.wizard.NewCaseWizard;

/** The tutorial's path: from File > New to a solved case, through the real widgets. */
class FromNothingTest {
  @RegisterExtension final Bench bench = new Bench();

  /** Certain demand of 100 MWh in each of two cells, so that the optimum is known by hand. */
  @Test
  void buildsSolvesAndReadsACase() throws Exception {
    withDialog(
        () -> new NewCaseWizard().open(),
        "New Case",
        wizard -> {
          enter(wizard, "Name", "Clinic & lab");
          Widgets.after(wizard, "Project or folder", Combo.class)
              .setText(bench.project().getName());
          enter(wizard, "First period", "2030-01");
          enter(wizard, "Periods", "2");
          Widgets.choose(Widgets.after(wizard, "Time blocks", Combo.class), "all (flat)");
          enter(wizard, "Demand", "200");
          enter(wizard, "Uncertainty", "0");
          press(wizard, "Finish");
        });
    CaseSession session = bench.session();
    Diagram diagram = Diagram.of(bench);
    addContract(diagram, "Cheap", "60", "70", "100");
    addContract(diagram, "Dear", "500", "100", "0");
    withDialog(
        () -> press(diagram.page(), "Production unit"),
        "New Production unit",
        dialog -> {
          enter(dialog, "Capacity", "30");
          enter(dialog, "Cost", "65");
          press(dialog, "OK");
        });
    diagram.click(session.root().getRisk());
    enter(bench.properties(), "Cost weight λ", "0");

    bench.solve();

    assertEquals("", session.solver().failure());
    List<String> texts = diagram.canvas().picture().texts();
    for (String expected :
        List.of(
            "140 MWh · 70% · €8,500",
            "not chosen", "60 MWh · 30% · €3,900", "not used", "€12,400", "200 MWh · 100%")) {
      assertTrue(texts.contains(expected), expected + " in " + texts);
    }
    ResultView plan = bench.chart(ResultChart.PLAN);
    assertEquals(List.of("2030-01", "all", 70.0, 30.0, 100.0), plan.table().listing().values(0));
    Widgets.waitUntil("the chart is drawn", () -> !plan.chart().tooltips().isEmpty());
    assertTrue(
        plan.chart().tooltips().contains("Cheap, 2030-02\n70 MWh"),
        plan.chart().tooltips().toString());
    assertTrue(bench.chart(ResultChart.DISTRIBUTION).text().contains("Expected bill\t€12,400"));
    assertEquals(
        List.of("Cheap", 140.0, 100.0, 8500.0, 8500.0 / 140, 140.0),
        bench.chart(ResultChart.COSTS).table().listing().values(0));
    assertTrue(SolverConsole.get().getDocument().get().contains("Solving Clinic & lab.procura"));

    assertTrue(bench.editor().isDirty());
    bench.editor().doSave(null);
    assertFalse(bench.editor().isDirty());
    ProcurementCase saved = CaseFiles.loadValid(session.file());
    assertEquals(
        Optional.empty(),
        SolvedCase.of(saved, ResultFiles.load(ResultFiles.beside(session.file()))).whyOutOfDate());
  }

  private static void addContract(
      Diagram diagram, String name, String price, String most, String fixedCost) {
    withDialog(
        () -> press(diagram.page(), "Contract"),
        "New Contract",
        dialog -> {
          enter(dialog, "Name", name);
          enter(dialog, "Price", price);
          enter(dialog, "Maximum", most);
          enter(dialog, "Fixed cost", fixedCost);
          press(dialog, "OK");
        });
  }
}
