package org.procura.ui.solve;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.procura.base.Refusal;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.StandardCalendar;
import org.procura.model.edit.SourceEdits;
import org.procura.model.result.Result;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.SolveOptions;
import org.procura.scenarios.RoughCase;
import org.procura.solver.backend.Backend;
import org.procura.solving.run.InfeasibleException;
import org.procura.solving.run.RunRequest;
import org.procura.worker.WorkerProcess;

/**
 * Keeps one solver process between solves, since starting Java and loading the solver takes longer
 * than most solves do. It ends with the workbench, or after a while without work.
 */
public final class WarmWorker {
  private static final long IDLE_MILLIS = TimeUnit.MINUTES.toMillis(20);
  private static final Job RETIRE =
      Job.createSystem("Ending the idle solver", (ICoreRunnable) monitor -> retire());
  private static final Job WARM_UP =
      Job.createSystem("Starting the solver", (ICoreRunnable) WarmWorker::warmUp);

  /** One process never loads two solvers' native libraries. */
  private record Idle(WorkerProcess process, Backend backend) {}

  private static final AtomicReference<Idle> IDLE = new AtomicReference<>();
  private static final AtomicInteger BUSY = new AtomicInteger();

  static {
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(() -> Display.getCurrent().disposeExec(WarmWorker::shutDown));
  }

  private WarmWorker() {}

  /** Starts a process in the background, if there is none, for the solve that is likely to come. */
  public static void prepare() {
    if (WARM_UP.getState() == Job.NONE) {
      WARM_UP.schedule();
    }
  }

  /** As a {@link WorkerProcess} does. Solves that overlap get a process each. */
  public static Result solve(
      ProcurementCase root, RunRequest request, Monitor monitor, String series)
      throws IOException, InfeasibleException {
    try {
      WARM_UP.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return run(root, request, monitor, series);
  }

  private static Result run(
      ProcurementCase root, RunRequest request, Monitor monitor, String series)
      throws IOException, InfeasibleException {
    Backend backend = request.options().backend();
    Idle idle = IDLE.getAndSet(null);
    if (idle != null && !idle.backend().equals(backend)) {
      idle.process().close();
      idle = null;
    }
    WorkerProcess process = idle == null ? new WorkerProcess() : idle.process();
    BUSY.incrementAndGet();
    try {
      return process.solve(root, request, monitor, series);
    } finally {
      if (!IDLE.compareAndSet(null, new Idle(process, backend))) {
        process.close();
      }
      BUSY.decrementAndGet();
      RETIRE.cancel();
      RETIRE.schedule(IDLE_MILLIS);
    }
  }

  /** A small solve loads all that a real one needs. */
  private static void warmUp(IProgressMonitor progress) {
    if (IDLE.get() != null || BUSY.get() > 0) {
      return;
    }
    try {
      ProcurementCase root =
          new RoughCase(
                  "Warm-up",
                  DatedPeriod.parse("2000-01").orElseThrow(),
                  2,
                  StandardCalendar.values()[0],
                  1000,
                  0.1,
                  100)
              .create();
      SourceEdits.addContract(root, "Offer", 0, 100, 0, 500);
      run(
          root,
          RunRequest.of(
              root.getRisk(),
              SolveOptions.DEFAULT.withBackend(SolverPreferences.options().backend())),
          Monitor.cancelledWhen(progress::isCanceled),
          "");
    } catch (IOException
        | InfeasibleException
        | Refusal
        | CancellationException saidByTheFirstRealSolve) {
      retire();
    }
  }

  private static void retire() {
    Optional.ofNullable(IDLE.getAndSet(null)).ifPresent(idle -> idle.process().close());
  }

  private static void shutDown() {
    WARM_UP.cancel();
    RETIRE.cancel();
    retire();
  }
}
