package org.procura.cli.benchmark;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.procura.planning.search.Formulation;
import org.procura.planning.search.SolveOptions;
import org.procura.solver.backend.Backend;

/** Runs each trial in a fresh JVM, so that none gains from another's warm-up or memory. */
public final class TrialProcess {
  private static final Gson JSON = new GsonBuilder().serializeSpecialFloatingPointValues().create();

  /** What the child is told. The folder is empty unless the solver is JSCIPOpt. */
  private record Order(
      String cases,
      int trial,
      Formulation formulation,
      String solver,
      String folder,
      double seconds) {}

  private TrialProcess() {}

  /** Reads an order from standard input and writes its measurement to standard output. */
  public static void main(String[] args) throws IOException {
    Order order =
        JSON.fromJson(new String(System.in.readAllBytes(), StandardCharsets.UTF_8), Order.class);
    Trial trial = Trial.ALL.get(order.trial());
    SolveOptions options =
        SolveOptions.DEFAULT
            .withFormulation(order.formulation())
            .withBackend(new Backend(order.solver(), Optional.of(Path.of(order.folder()))))
            .withGap(trial.gap())
            .withTimeLimit(order.seconds());

    System.out.println(JSON.toJson(trial.work().measure(Path.of(order.cases()), options)));
  }

  static Measurement run(Path cases, Trial trial, SolveOptions options)
      throws IOException, InterruptedException {
    Order order =
        new Order(
            cases.toString(),
            Trial.ALL.indexOf(trial),
            options.formulation(),
            options.backend().name(),
            options.backend().folder().map(Path::toString).orElse(""),
            options.timeLimit());
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-XX:+UseSerialGC",
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                TrialProcess.class.getName())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    Thread reaper = new Thread(child::destroyForcibly);
    Runtime.getRuntime().addShutdownHook(reaper);
    try (OutputStream input = child.getOutputStream()) {
      input.write(JSON.toJson(order).getBytes(StandardCharsets.UTF_8));
    }
    String reply = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (child.waitFor() != 0) {
      throw new IOException("The trial '" + trial.label() + "' failed.");
    }
    Runtime.getRuntime().removeShutdownHook(reaper);
    return JSON.fromJson(reply, Measurement.class);
  }
}
