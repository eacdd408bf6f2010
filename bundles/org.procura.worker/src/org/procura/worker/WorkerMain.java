package org.procura.worker;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.InputException;
import org.procura.base.files.Folders;
import org.procura.model.ProcurementCase;
import org.procura.model.io.ResultFiles;
import org.procura.model.result.Result;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.Progress;
import org.procura.planning.tangents.TangentMemory;
import org.procura.solving.CaseSolver;
import org.procura.solving.run.InfeasibleException;
import org.procura.solving.run.InterimMonitor;
import org.procura.solving.run.RunRequest;
import org.procura.solving.translate.SourcePlans;

/**
 * The process that {@link WorkerProcess} starts. It solves the order in its folder when told to.
 */
public final class WorkerMain {
  private final PrintStream out =
      new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
  private final Path folder;
  private volatile boolean cancelled;
  private final CaseHandover cases = new CaseHandover();
  private String lastSeries = "";
  private Result last;
  private TangentMemory memory = new TangentMemory();

  private WorkerMain(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] args) {
    WorkerMain worker = new WorkerMain(Path.of(args[0]));
    worker.listen();
    // The input ends when the parent dies, and then nobody is left to want the plan.
    Folders.delete(worker.folder);
    Runtime.getRuntime().halt(1);
  }

  private void listen() {
    ExecutorService solver = Executors.newSingleThreadExecutor();
    try (BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))) {
      String series = "";
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        cancelled = WorkerMessage.CANCEL.begins(line);
        if (WorkerMessage.SERIES.begins(line)) {
          series = WorkerMessage.SERIES.text(line);
        } else if (WorkerMessage.SOLVE.begins(line)) {
          String name = series;
          Monitor monitor =
              WorkerMessage.SOLVE.text(line).isEmpty() ? new Reporter() : new InterimReporter();
          solver.execute(() -> out.println(solve(name, monitor)));
        }
      }
    } catch (IOException e) {
      out.println(WorkerMessage.LOG.line(InputException.explain(e)));
    }
  }

  private String solve(String series, Monitor monitor) {
    try {
      WorkerOrder order = WorkerOrder.load(folder.resolve(WorkerMessage.ORDER));
      ProcurementCase root = cases.read(order.caseFile());
      RunRequest request = order.request();
      if (!series.isEmpty()
          && series.equals(lastSeries)
          && last.getModel().equals(request.options().model().keyword())) {
        request = request.withStart(SourcePlans.plan(root, last));
      } else {
        memory = new TangentMemory();
      }
      last = CaseSolver.solve(root, request, monitor, memory);
      lastSeries = series;
      ResultFiles.save(last, order.resultFile());
      return WorkerMessage.DONE.line("");
    } catch (InfeasibleException e) {
      return WorkerMessage.INFEASIBLE.line(e.getMessage());
    } catch (IOException | RuntimeException | Error e) {
      return WorkerMessage.FAILED.line(InputException.explain(e));
    }
  }

  private class Reporter implements Monitor {
    @Override
    public void log(String line) {
      out.println(WorkerMessage.LOG.line(line));
    }

    @Override
    public void progress(Progress now) {
      out.println(
          WorkerMessage.PROGRESS.line(now.seconds() + " " + now.objective() + " " + now.bound()));
    }

    @Override
    public boolean cancelled() {
      return cancelled;
    }
  }

  private final class InterimReporter extends Reporter implements InterimMonitor {
    private final AtomicInteger count = new AtomicInteger();

    @Override
    public void interim(Result result) {
      String name = "interim-" + count.incrementAndGet() + ModelParcel.EXTENSION;
      try {
        ModelParcel.write(EcoreUtil.copy(result), folder.resolve(name));
        out.println(WorkerMessage.INTERIM.line(name));
      } catch (IOException e) {
        log(InputException.explain(e));
      }
    }
  }
}
