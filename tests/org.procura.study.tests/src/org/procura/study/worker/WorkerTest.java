package org.procura.study.worker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.result.Result;
import org.procura.model.result.Status;
import org.procura.planning.Formulation;
import org.procura.planning.Monitor;
import org.procura.planning.Progress;
import org.procura.planning.SolveOptions;
import org.procura.study.RiskOverrides;
import org.procura.study.RunRequest;
import org.procura.study.SmallCases;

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
  void givesTheSameResultAsThisProcess() throws Exception {
    ProcurementCase root = SmallCases.tiny();
    Result here = SmallCases.solve(root, SmallCases.at(1.0, null));
    Result there = Worker.solve(root, SmallCases.at(1.0, null), Monitor.SILENT);
    there.setSeconds(here.getSeconds());
    assertEquals(24639.15, there.getObjective(), 0.01);
    assertTrue(EcoreUtil.equals(here, there));
  }

  @Test
  void aCancelGivesTheBestPlanSoFar() throws Exception {
    AtomicBoolean started = new AtomicBoolean();
    Result result =
        Worker.solve(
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
        assertThrows(IOException.class, () -> Worker.solve(unical(), SLOW, killer)).getMessage();
    assertTrue(message.startsWith("The solver process ended unexpectedly"), message);
  }
}
