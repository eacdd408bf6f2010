package org.procura.worker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.procura.fixtures.SmallCases;
import org.procura.model.Cases;
import org.procura.model.ContractTerm;
import org.procura.model.ProcurementCase;
import org.procura.model.edit.ElementEdits;
import org.procura.model.edit.ScenarioEdits;
import org.procura.model.io.CaseFiles;
import org.procura.model.result.Result;
import org.procura.model.result.Status;
import org.procura.planning.search.Formulation;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.Progress;
import org.procura.planning.search.SolveOptions;
import org.procura.solving.CaseSolver;
import org.procura.solving.run.InfeasibleException;
import org.procura.solving.run.InterimMonitor;
import org.procura.solving.run.RiskOverrides;
import org.procura.solving.run.RunRequest;

/** A solve in a process of its own. */
class WorkerTest {
  /**
   * The paper's form takes minutes on the paper's case, so it is still running when it is stopped.
   */
  private static final RunRequest SLOW =
      new RunRequest(
          RiskOverrides.NONE, SolveOptions.DEFAULT.withFormulation(Formulation.PAPER).withGap(0));

  private static ProcurementCase unical() throws IOException {
    ProcurementCase root = CaseFiles.load(SmallCases.ROOT.resolve("samples/unical/unical.procura"));
    root.getConsumer().setGenerator(null);
    root.getMarket().setGenerator(null);
    return root;
  }

  @Test
  void everySampleArrivesWholeWithoutItsNumbers(@TempDir Path folder) throws Exception {
    try (Stream<Path> files = Files.walk(SmallCases.ROOT.resolve("samples"), 2)) {
      List<Path> samples = files.filter(file -> file.toString().endsWith(".procura")).toList();
      assertTrue(samples.size() > 2);
      for (Path sample : samples) {
        ProcurementCase root = CaseFiles.load(sample);
        CaseHandover parent = new CaseHandover();
        CaseHandover worker = new CaseHandover();
        worker.read(parent.write(EcoreUtil.copy(root), folder));
        root.setDescription("Tabs\tand <lines>\nin Zürich");
        Path terms = parent.write(root, folder);
        assertTrue(terms.toString().endsWith(ModelParcel.EXTENSION));
        assertTrue(CaseFiles.same(root, worker.read(terms)), sample.toString());
      }
    }
  }

  @Test
  void anInvisibleCharacterIsNamedInALaterSolveToo(@TempDir Path folder) throws Exception {
    ProcurementCase root = SmallCases.tiny();
    CaseHandover parent = new CaseHandover();
    parent.write(EcoreUtil.copy(root), folder);
    root.getSources().get(0).setName("A" + (char) 1);
    String message = assertThrows(IOException.class, () -> parent.write(root, folder)).getMessage();
    assertTrue(message.contains("invisible character U+0001"), message);
  }

  @Test
  void givesTheSameResultAsThisProcess() throws Exception {
    ProcurementCase root = SmallCases.tiny();
    Result here = SmallCases.solve(root, SmallCases.at(1.0, null));
    Result there = solveOnce(root, SmallCases.at(1.0, null), Monitor.SILENT);
    there.setSeconds(here.getSeconds());
    assertEquals(24639.15, there.getObjective(), 0.01);
    assertTrue(EcoreUtil.equals(here, there));
  }

  @Test
  void aWarmWorkerSeesEachChangeAndShowsThePlanBeforeItsFreshFigures() throws Exception {
    ProcurementCase root =
        CaseFiles.load(SmallCases.ROOT.resolve("samples/starter/starter.procura"));
    RunRequest exact = new RunRequest(RiskOverrides.NONE, SolveOptions.DEFAULT.withGap(1e-9));
    List<Consumer<ProcurementCase>> changes =
        List.of(
            each -> {},
            each ->
                Cases.all(each, ContractTerm.class)
                    .forEach(term -> term.setPrice(term.getPrice() - 3)),
            each -> ScenarioEdits.removeScenarios(each.getScenarioSets().get(0), Set.of(0, 1, 2)),
            each -> ElementEdits.delete(each.getSources().get(0)),
            each -> ElementEdits.delete(each.getHorizon().getPeriods().get(0)));
    try (WorkerProcess worker = new WorkerProcess()) {
      for (Consumer<ProcurementCase> change : changes) {
        change.accept(root);
        List<Result> seen = new ArrayList<>();
        Result there =
            worker.solve(EcoreUtil.copy(root), exact, (InterimMonitor) seen::add, "edits");
        Result here = CaseSolver.solve(root, exact, Monitor.SILENT);
        assertEquals(here.getFingerprint(), there.getFingerprint());
        assertEquals(here.getObjective(), there.getObjective(), 0.01);
        Result early = seen.get(seen.size() - 1);
        assertEquals(there.getObjective(), early.getObjective());
        assertTrue(early.isInterim() && early.getFresh() == null);
        assertTrue(!there.isInterim() && there.getFresh() != null);
      }
    }
  }

  @Test
  void aLongSearchShowsItsBestPlan() throws Exception {
    List<Result> seen = new CopyOnWriteArrayList<>();
    Result last =
        solveOnce(
            unical(),
            SLOW,
            new InterimMonitor() {
              @Override
              public void interim(Result result) {
                seen.add(result);
              }

              @Override
              public boolean cancelled() {
                return !seen.isEmpty();
              }
            });
    assertEquals(Status.SEARCHING, seen.get(0).getStatus());
    assertTrue(
        seen.get(0).getObjective() >= last.getObjective() - 0.01
            && seen.get(0).getBound() <= 454_081.96);
  }

  @Test
  void aCancelGivesTheBestPlanSoFar() throws Exception {
    AtomicBoolean started = new AtomicBoolean();
    Result result =
        solveOnce(
            unical(),
            SLOW,
            new Monitor() {
              @Override
              public void progress(Progress progress) {
                started.set(true);
              }

              @Override
              public boolean cancelled() {
                return started.get();
              }
            });
    assertEquals(Status.CANCELLED, result.getStatus());
    assertTrue(
        result.getBound() <= 454_081.96
            && result.getObjective() >= 454_081.94
            && result.getGap() > 0);
  }

  @Test
  void aKilledProcessIsAFailureWithAMessage() {
    Monitor killer =
        new Monitor() {
          @Override
          public void progress(Progress progress) {
            ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly);
          }
        };
    String message =
        assertThrows(IOException.class, () -> solveOnce(unical(), SLOW, killer)).getMessage();
    assertTrue(message.startsWith("The solver process ended unexpectedly"), message);
  }

  private static Result solveOnce(ProcurementCase root, RunRequest request, Monitor monitor)
      throws IOException, InfeasibleException {
    try (WorkerProcess worker = new WorkerProcess()) {
      return worker.solve(root, request, monitor);
    }
  }
}
