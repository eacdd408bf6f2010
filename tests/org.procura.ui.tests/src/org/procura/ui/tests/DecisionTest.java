package org.procura.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.procura.base.Refusal;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.edit.SourceEdits;
import org.procura.model.io.Fingerprint;
import org.procura.model.io.ResultFiles;
import org.procura.model.result.Result;
import org.procura.planning.search.Monitor;
import org.procura.problem.Model;
import org.procura.report.chart.ResultChart;
import org.procura.report.flow.Annotations;
import org.procura.report.flow.Folding;
import org.procura.solving.CaseSolver;
import org.procura.solving.run.RunRequest;
import org.procura.ui.decision.CompareView;
import org.procura.ui.decision.PositionView;
import org.procura.ui.result.ChartCanvas;
import org.procura.ui.result.ResultView;
import org.procura.ui.session.CaseSession;

/** Compare, Sign and Position in the workbench. */
class DecisionTest {
  @RegisterExtension final Bench bench = new Bench();

  @Test
  void compareFillsInByItselfAndAPointGivesItsLambda() throws Exception {
    CaseSession session = bench.open(Bench.reference("tiny"));
    bench.solve();
    Result plan = session.results().current().orElseThrow().result();
    Control view = bench.view(CompareView.ID, CompareView.class).content();
    Widgets.waitUntil("the comparison is done", () -> isCompared(session));
    assertEquals(
        plan.getSeconds(),
        session.results().current().orElseThrow().result().getSeconds(),
        "the same solve");
    assertTrue(Diagram.of(bench).text().contains("wins at"), Diagram.of(bench).text());

    bench.choice(CompareView.ID, "Frontier");
    Table rows = Widgets.first(view, Table.class);
    rows.setSelection(2);
    Widgets.send(rows, SWT.DefaultSelection);
    assertEquals(0.2, session.root().getRisk().getCostWeight());
    Widgets.waitUntil("it is compared again", () -> isCompared(session));
    assertEquals(
        0.2, session.results().current().orElseThrow().result().getSettings().getCostWeight());
  }

  @Test
  void signingKeepsThePlanCurrentThroughUndoAndRedo() throws Exception {
    CaseSession session = bench.open(Bench.reference("tiny"));
    bench.solve();
    Control view = bench.choice(PositionView.ID, "Volumes");
    Widgets.waitUntil(
        "the position is shown", () -> Widgets.labels(view).contains("Nothing is signed yet"));
    int sources = session.root().getSources().size();
    Offer offer =
        Bench.contracts(session.root()).stream()
            .filter(
                each -> session.results().annotations().verdict(each) == Annotations.Verdict.SIGNED)
            .findFirst()
            .orElseThrow();
    session.select(offer);

    Widgets.withDialog(
        () -> bench.run("org.procura.ui.sign"),
        "Sign Offers",
        dialog -> Widgets.press(dialog, "Sign"));
    Widgets.waitUntil("the deal counts", () -> Widgets.labels(view).contains("1 deal hedges"));
    assertEquals(sources + 1, session.root().getSources().size());
    assertTrue(Diagram.of(bench).text().contains(offer.getName() + " (deal 1)"));
    for (String command :
        List.of(
            IWorkbenchCommandConstants.EDIT_UNDO,
            IWorkbenchCommandConstants.EDIT_REDO,
            IWorkbenchCommandConstants.EDIT_UNDO)) {
      bench.run(command);
      bench.session();
      assertTrue(session.results().current().isPresent(), command);
      assertEquals(
          Fingerprint.of(session.root()),
          ResultFiles.load(ResultFiles.beside(session.file())).getFingerprint());
    }
    assertEquals(sources, session.root().getSources().size());
  }

  @Test
  void aPlanOfAnotherModelIsOutOfDateInEveryViewAndCannotBeSigned() throws Exception {
    CaseSession session = bench.open(Bench.reference("tiny"));
    bench.solve();
    Control stress = bench.choice(ResultView.RISK, "Stress");
    Widgets.waitUntil("the plan is tested", () -> Widgets.labels(stress).contains("dearest test"));
    ResultFiles.save(
        CaseSolver.solve(
            session.root(), RunRequest.DEFAULT.withModel(Model.DETERMINISTIC), Monitor.SILENT),
        ResultFiles.beside(session.file()));
    String named = "the model \"Mean year only\" where the case has \"Cover in advance\"";
    Widgets.waitUntil("the stress test says why", () -> Widgets.labels(stress).contains(named));
    assertEquals(0, Widgets.first(stress, Table.class).getItemCount());
    Control position = bench.view(PositionView.ID, PositionView.class).content();
    Widgets.waitUntil(
        "only deals count", () -> Widgets.labels(position).contains("to add a proposed plan"));
    assertTrue(session.results().annotations().warning().orElseThrow().contains(named));
    assertSigningSays(named);
  }

  @Test
  void aPlanThatBreaksALimitCannotBeSigned() throws Exception {
    CaseSession session = bench.open(Bench.reference("tiny"));
    bench.solve();
    session.edit("Set Limit", () -> session.root().getRisk().setMaxContracts(0));
    assertSigningSays("but the limit is 0");
  }

  @Test
  void aChartThatFailsTakesItsFiguresAway() throws Exception {
    bench.open(Bench.reference("tiny"));
    bench.solve();
    ChartCanvas canvas = Widgets.first(bench.chart(ResultChart.PLAN).content(), ChartCanvas.class);
    Widgets.waitUntil("the chart is drawn", () -> !canvas.tooltips().isEmpty());
    canvas.show(
        style -> {
          throw new Refusal("No figures.");
        },
        null);
    Widgets.waitUntil("the chart says why", () -> canvas.failure().endsWith("No figures."));
    assertEquals(List.of(), canvas.tooltips());
  }

  private void assertSigningSays(String words) {
    bench.session();
    Widgets.withDialog(
        () -> bench.run("org.procura.ui.sign"),
        "Sign Offers",
        dialog -> {
          assertTrue(Widgets.labels(dialog).contains(words), Widgets.labels(dialog));
          Widgets.press(dialog, "OK");
        });
  }

  @Test
  void aClickFoldsTheRejectedOffers() throws Exception {
    ProcurementCase root = Bench.reference("tiny");
    IntStream.range(0, 20).forEach(i -> SourceEdits.addContract(root, "Dear 1", 1, 200, 0, 20));
    bench.open(root);
    bench.solve();
    Diagram diagram = Diagram.of(bench);
    assertTrue(diagram.text().contains("Dear 20"));
    Rectangle fold =
        diagram.canvas().onScreen(diagram.canvas().picture().folds().get(Folding.Pile.REJECTED));
    Widgets.mouse(diagram.canvas(), SWT.MouseDown, new Point(fold.x + 5, fold.y + 5));
    assertFalse(diagram.text().contains("Dear 20"));
    Widgets.key(diagram.canvas(), 0, ' ');
    assertTrue(diagram.text().contains("Dear 20"));
  }

  private static boolean isCompared(CaseSession session) {
    return session.isSettled()
        && !session.solver().isRunning()
        && session
            .results()
            .current()
            .map(solved -> solved.result().getComparison())
            .filter(comparison -> comparison.isComplete())
            .isPresent();
  }
}
