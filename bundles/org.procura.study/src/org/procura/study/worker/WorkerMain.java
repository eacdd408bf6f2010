package org.procura.study.worker;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.InputException;
import org.procura.model.io.ResultFiles;
import org.procura.planning.Monitor;
import org.procura.planning.Progress;
import org.procura.study.CaseSolver;
import org.procura.study.InfeasibleException;
import org.procura.study.RunRequest;

/** The process that {@link Worker} starts. It solves the case in the folder that it is given. */
public final class WorkerMain implements Monitor {
  private final PrintStream out =
      new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
  private volatile boolean cancelled;

  private WorkerMain() {}

  public static void main(String[] args) {
    WorkerMain worker = new WorkerMain();
    Thread listener = new Thread(worker::listen, "parent");
    listener.setDaemon(true);
    listener.start();
    Runtime.getRuntime().halt(worker.solve(Path.of(args[0])));
  }

  private int solve(Path folder) {
    try (InputStream in = Files.newInputStream(folder.resolve(Message.REQUEST))) {
      Properties request = new Properties();
      request.load(in);
      ProcurementCase root = CaseFiles.loadValid(folder.resolve(Message.CASE));
      ResultFiles.save(
          CaseSolver.solve(root, RunRequest.fromProperties(request), this),
          folder.resolve(Message.RESULT));
      return 0;
    } catch (InfeasibleException e) {
      out.println(Message.INFEASIBLE.line(e.getMessage()));
    } catch (IOException | RuntimeException | LinkageError | OutOfMemoryError e) {
      out.println(Message.FAILED.line(InputException.explain(e)));
    }
    return 1;
  }

  /** The input ends when the parent dies, and then nobody is left to want the plan. */
  private void listen() {
    try (BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        cancelled |= Message.CANCEL.begins(line);
      }
    } catch (IOException e) {
      log(InputException.explain(e));
    }
    Runtime.getRuntime().halt(1);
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
