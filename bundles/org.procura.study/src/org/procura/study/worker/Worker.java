package org.procura.study.worker;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.ResultFiles;
import org.procura.model.result.Result;
import org.procura.planning.Monitor;
import org.procura.planning.Progress;
import org.procura.study.InfeasibleException;
import org.procura.study.RunRequest;

/** One solve in a process of its own, so that a native crash or a kill harms nothing else. */
public final class Worker {
  /** How long a cancelled worker has to hand in its best plan. */
  private static final int GRACE_SECONDS = 10;

  private final Monitor monitor;
  private volatile boolean killed;
  private String infeasible;
  private String failure;

  private Worker(Monitor monitor) {
    this.monitor = monitor;
  }

  /**
   * Solves a valid case, which no other thread may change meanwhile.
   *
   * @throws IOException if the solve fails or its process dies
   * @throws CancellationException if a cancelled worker had to be killed
   */
  public static Result solve(ProcurementCase root, RunRequest request, Monitor monitor)
      throws IOException, InfeasibleException {
    Path folder = Files.createTempDirectory("procura-solve");
    try {
      CaseFiles.save(root, folder.resolve(Message.CASE));
      try (OutputStream out = Files.newOutputStream(folder.resolve(Message.REQUEST))) {
        request.toProperties().store(out, null);
      }
      return new Worker(monitor).run(folder);
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        files.forEach(file -> file.toFile().delete());
      }
      folder.toFile().delete();
    }
  }

  private Result run(Path folder) throws IOException, InfeasibleException {
    Process process = new ProcessBuilder(command(folder)).redirectErrorStream(true).start();
    try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
      Thread watcher = new Thread(() -> passOnCancel(process), "Solver watcher");
      watcher.setDaemon(true);
      watcher.start();
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        hear(line);
      }
      int code = process.onExit().join().exitValue();
      if (code == 0) {
        return ResultFiles.load(folder.resolve(Message.RESULT));
      } else if (infeasible != null) {
        throw new InfeasibleException(infeasible);
      } else if (killed) {
        throw new CancellationException("The solve was cancelled before it could give a plan.");
      }
      throw new IOException(
          failure != null
              ? failure
              : "The solver process ended unexpectedly, with code " + code + ".");
    } finally {
      process.destroyForcibly();
    }
  }

  private static List<String> command(Path folder) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:+UseSerialGC");
    command.add("-XX:ErrorFile=" + folder.resolve("crash.log"));
    Arrays.stream(System.getenv().getOrDefault("PROCURA_JAVA_OPTIONS", "").split("\\s+"))
        .filter(option -> !option.isEmpty())
        .forEach(command::add);
    command.addAll(
        List.of("-cp", WorkerClasspath.get(), WorkerMain.class.getName(), folder.toString()));
    return command;
  }

  private void hear(String line) {
    if (Message.PROGRESS.begins(line)) {
      double[] numbers =
          Arrays.stream(Message.PROGRESS.text(line).split(" "))
              .mapToDouble(Double::parseDouble)
              .toArray();
      monitor.progress(new Progress(numbers[0], numbers[1], numbers[2]));
    } else if (Message.INFEASIBLE.begins(line)) {
      infeasible = Message.INFEASIBLE.text(line);
    } else if (Message.FAILED.begins(line)) {
      failure = Message.FAILED.text(line);
    } else {
      monitor.log(Message.LOG.begins(line) ? Message.LOG.text(line) : line);
    }
  }

  private void passOnCancel(Process process) {
    try {
      while (!monitor.cancelled()) {
        if (process.waitFor(50, TimeUnit.MILLISECONDS)) {
          return;
        }
      }
      process
          .getOutputStream()
          .write((Message.CANCEL.line("") + "\n").getBytes(StandardCharsets.UTF_8));
      process.getOutputStream().flush();
      if (!process.waitFor(GRACE_SECONDS, TimeUnit.SECONDS)) {
        killed = true;
        process.toHandle().destroyForcibly();
      }
    } catch (IOException | InterruptedException e) {
      monitor.log("The solver process had already ended.");
    }
  }
}
