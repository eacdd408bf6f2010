package org.procura.cli.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.procura.model.ProcurementCase;
import org.procura.planning.Planner;
import org.procura.planning.Solution;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.Progress;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.Problem;
import org.procura.solving.fresh.CaseSamplers;
import org.procura.solving.fresh.FreshDraws;
import org.procura.solving.translate.ProblemTranslation;

/**
 * What one trial took.
 *
 * @param cpuSeconds of all threads, with loading the solver and compiling the Java code
 * @param earlyGap the gap after two seconds, or at the end if that is sooner
 * @param peakMegabytes resident, for the whole process; NaN where the system does not tell
 */
record Measurement(
    double cpuSeconds,
    double wallSeconds,
    double objective,
    double bound,
    double gap,
    double earlyGap,
    double peakMegabytes) {
  private static final double EARLY_SECONDS = 2;

  /**
   * Measures a solve with the problem's own model. Like the others, it does so in this process,
   * which should be a fresh one.
   */
  static Measurement of(Problem problem, SolveOptions options) throws IOException {
    return measure(
        monitor ->
            List.of(
                solve(
                    problem,
                    problem.risk().lambda(),
                    options.withModel(problem.rules().model()),
                    monitor)));
  }

  /** Lambda goes from 0 to 1, each point starting from the one before. */
  static Measurement ofFrontier(Problem problem, int points, SolveOptions options)
      throws IOException {
    return measure(
        monitor -> {
          List<Solution> all = new ArrayList<>(List.of(solve(problem, 0, options, monitor)));
          for (int point = 1; point < points; point++) {
            all.add(
                solve(
                    problem,
                    point / (points - 1.0),
                    options.withStart(all.get(point - 1).plan()),
                    Monitor.SILENT));
          }
          return all;
        });
  }

  /** Only the draws are timed, after the solve that gives their plan. */
  static Measurement ofFreshDraws(ProcurementCase root, SolveOptions options) throws IOException {
    Problem problem = ProblemTranslation.of(root);
    Solution solution = solve(problem, problem.risk().lambda(), options, Monitor.SILENT);
    return measure(
        monitor -> {
          new FreshDraws(CaseSamplers.of(root), problem, solution.plan()).figures().orElseThrow();
          return List.of(solution);
        });
  }

  private static Measurement measure(Function<Monitor, List<Solution>> work) throws IOException {
    AtomicReference<Double> early = new AtomicReference<>(Double.NaN);
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(Progress progress) {
            if (progress.seconds() <= EARLY_SECONDS) {
              early.set(progress.gap());
            }
          }
        };
    double cpuBefore = processSeconds();
    long begun = System.nanoTime();
    List<Solution> all = work.apply(monitor);
    Solution last = all.get(all.size() - 1);
    return new Measurement(
        processSeconds() - cpuBefore,
        (System.nanoTime() - begun) / 1e9,
        last.objective(),
        last.bound(),
        all.stream().mapToDouble(Solution::gap).max().orElseThrow(),
        early.get(),
        residentPeak());
  }

  /** Whether either plan lies below the other's bound, which would prove one of them wrong. */
  boolean contradicts(Measurement other) {
    double slack = 1e-7 * Math.abs(objective);
    return objective < other.bound - slack || other.objective < bound - slack;
  }

  private static Solution solve(
      Problem problem, double lambda, SolveOptions options, Monitor monitor) {
    return Planner.solve(problem.withRisk(problem.risk().withLambda(lambda)), options, monitor)
        .solution()
        .orElseThrow();
  }

  private static double processSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }

  private static double residentPeak() throws IOException {
    Path status = Path.of("/proc/self/status");
    if (!Files.isReadable(status)) {
      return Double.NaN;
    }
    return Files.readAllLines(status, StandardCharsets.ISO_8859_1).stream()
        .filter(line -> line.startsWith("VmHWM:"))
        .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
        .findFirst()
        .orElse(Double.NaN);
  }
}
