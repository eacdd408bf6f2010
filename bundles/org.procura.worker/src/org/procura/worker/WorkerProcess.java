package org.procura.worker;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.procura.base.files.Folders;
import org.procura.model.ProcurementCase;
import org.procura.model.io.ResultFiles;
import org.procura.model.result.Result;
import org.procura.model.result.ResultPackage;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.Progress;
import org.procura.solving.run.CaseRunner;
import org.procura.solving.run.InfeasibleException;
import org.procura.solving.run.InterimMonitor;
import org.procura.solving.run.RunRequest;

/**
 * A solver process that serves one solve after another, so that a series pays once for starting
 * Java, loading SCIP and reading the case. After a crash, the next solve starts a new process.
 */
public final class WorkerProcess implements CaseRunner, AutoCloseable {
  /** How long a cancelled worker has to hand in its best plan. */
  private static final int GRACE_SECONDS = 10;

  private Path folder;
  private Process process;
  private BufferedReader lines;

  /** Ignores a closed pipe, since the listener reports a dead process better. */
  private PrintStream commands;

  private CaseHandover cases;
  private volatile boolean killed;

  /**
   * Solves a valid case, which no other thread may change meanwhile, nor between solves.
   *
   * @throws IOException if the solve fails or its process dies
   * @throws CancellationException if a cancelled worker had to be killed
   */
  @Override
  public Result solve(ProcurementCase root, RunRequest request, Monitor monitor)
      throws IOException, InfeasibleException {
    return solve(root, request, monitor, "");
  }

  /**
   * The same for one of a series, such as a case that is being edited. If the last solve was of the
   * same series, its plan is the start. So within the gap, the plan may depend on those before it.
   */
  public Result solve(ProcurementCase root, RunRequest request, Monitor monitor, String series)
      throws IOException, InfeasibleException {
    if (folder == null) {
      folder = Files.createTempDirectory("procura-solve");
    }
    if (process == null || !process.isAlive()) {
      start();
    }
    WorkerOrder order =
        new WorkerOrder(cases.write(root, folder), request, folder.resolve(WorkerMessage.RESULT));
    order.save(folder.resolve(WorkerMessage.ORDER));
    commands.println(WorkerMessage.SERIES.line(series));
    commands.println(WorkerMessage.SOLVE.line(monitor instanceof InterimMonitor ? "interim" : ""));
    CountDownLatch over = new CountDownLatch(1);
    CompletableFuture<Void> watcher =
        CompletableFuture.runAsync(() -> passOnCancel(monitor, over), WorkerProcess::inBackground);
    try {
      listen(monitor);
    } catch (IOException | RuntimeException e) {
      // Whatever state the failure left the solver in, the next solve does not inherit it.
      process.destroyForcibly().onExit().join();
      throw e;
    } finally {
      over.countDown();
      watcher.join();
    }
    return ResultFiles.load(order.resultFile());
  }

  @Override
  public void close() {
    if (process != null) {
      process.destroyForcibly().onExit().join();
    }
    if (folder != null) {
      Folders.delete(folder);
    }
  }

  private void start() throws IOException {
    List<String> command = JavaCommand.of(WorkerMain.class, folder);
    command.add(folder.toString());
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
    lines = process.inputReader(StandardCharsets.UTF_8);
    commands = new PrintStream(process.getOutputStream(), true, StandardCharsets.UTF_8);
    killed = false;
    cases = new CaseHandover();
  }

  private void listen(Monitor monitor) throws IOException, InfeasibleException {
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (WorkerMessage.DONE.begins(line)) {
        return;
      } else if (WorkerMessage.INFEASIBLE.begins(line)) {
        throw new InfeasibleException(WorkerMessage.INFEASIBLE.text(line));
      } else if (WorkerMessage.FAILED.begins(line)) {
        throw new IOException(WorkerMessage.FAILED.text(line));
      } else if (WorkerMessage.INTERIM.begins(line) && monitor instanceof InterimMonitor watcher) {
        Path file = folder.resolve(WorkerMessage.INTERIM.text(line));
        Result result = (Result) ModelParcel.read(file, ResultPackage.Literals.RESULT);
        Files.delete(file);
        watcher.interim(result);
      } else if (WorkerMessage.PROGRESS.begins(line)) {
        double[] numbers =
            Arrays.stream(WorkerMessage.PROGRESS.text(line).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        monitor.progress(new Progress(numbers[0], numbers[1], numbers[2]));
      } else {
        monitor.log(WorkerMessage.LOG.begins(line) ? WorkerMessage.LOG.text(line) : line);
      }
    }
    int code = process.onExit().join().exitValue();
    if (killed) {
      throw new CancellationException("The solve was cancelled before it could give a plan.");
    }
    throw new IOException("The solver process ended unexpectedly, with code " + code + ".");
  }

  private void passOnCancel(Monitor monitor, CountDownLatch over) {
    try {
      while (!monitor.cancelled()) {
        if (over.await(50, TimeUnit.MILLISECONDS)) {
          return;
        }
      }
      commands.println(WorkerMessage.CANCEL.line(""));
      if (!over.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
        killed = true;
        process.toHandle().destroyForcibly();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void inBackground(Runnable task) {
    Thread thread = new Thread(task, "Solver watcher");
    thread.setDaemon(true);
    thread.start();
  }
}
