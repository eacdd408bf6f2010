package org.procura.study.worker;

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
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.Folders;
import org.procura.model.io.InputException;
import org.procura.model.io.ResultFiles;
import org.procura.planning.Monitor;
import org.procura.planning.Progress;
import org.procura.study.CaseSolver;
import org.procura.study.InfeasibleException;

/**
 * The process that {@link WorkerProcess} starts. It solves the order in its folder when told to.
 */
public final class WorkerMain implements Monitor {
  private final PrintStream out =
      new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
  private final Path folder;
  private volatile boolean cancelled;
  private Path caseFile;
  private ProcurementCase root;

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
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        cancelled = Message.CANCEL.begins(line);
        if (Message.SOLVE.begins(line)) {
          solver.execute(() -> out.println(solve()));
        }
      }
    } catch (IOException e) {
      log(InputException.explain(e));
    }
  }

  private String solve() {
    try {
      Order order = Order.load(folder.resolve(Message.ORDER));
      if (!order.caseFile().equals(caseFile)) {
        root = CaseFiles.loadValid(order.caseFile());
        caseFile = order.caseFile();
      }
      ResultFiles.save(CaseSolver.solve(root, order.request(), this), order.resultFile());
      return Message.DONE.line("");
    } catch (InfeasibleException e) {
      return Message.INFEASIBLE.line(e.getMessage());
    } catch (IOException | RuntimeException | Error e) {
      return Message.FAILED.line(InputException.explain(e));
    }
  }

  @Override
  public void log(String line) {
    out.println(Message.LOG.line(line));
  }

  @Override
  public void progress(Progress now) {
    out.println(Message.PROGRESS.line(now.seconds() + " " + now.objective() + " " + now.bound()));
  }

  @Override
  public boolean cancelled() {
    return cancelled;
  }
}
