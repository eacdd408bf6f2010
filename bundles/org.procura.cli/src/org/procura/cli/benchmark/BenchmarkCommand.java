package org.procura.cli.benchmark;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.procura.base.InputException;
import org.procura.planning.search.Formulation;
import org.procura.planning.search.SolveOptions;
import org.procura.solver.backend.Backend;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints the tables of the performance page. */
@Command(
    name = "benchmark",
    description = "Times the default formulation, against HiGHS and at scale. Takes some minutes.",
    sortOptions = false)
public final class BenchmarkCommand implements Callable<Integer> {
  private static final String HEAD =
      "| Case | Objective | Gap | Gap at 2 s | Wall s | CPU s | Peak MB |";

  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "CASES",
      arity = "0..1",
      description = "The reference cases of a checkout. Default: tests/cases.")
  Path cases = Path.of("tests", "cases");

  @Option(
      names = "--part",
      paramLabel = "P",
      split = ",",
      description = "ratios, scale, growth, tenders, hours or commands. Default: all.")
  List<Trial.Part> parts;

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Stop each solve after S seconds. Default: 300.")
  double timeLimit = 300;

  @Option(
      names = "--jscipopt",
      paramLabel = "DIR",
      description = "Run the default formulation on this JSCIPOpt.")
  Path jscipopt;

  @Option(
      names = "--tender",
      paramLabel = "TABLES",
      description = "Time the commands on this tender, not on a simulated one.")
  Path tender;

  private SolveOptions tuned = SolveOptions.DEFAULT;

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Trial.Part> asked = parts == null ? List.of(Trial.Part.values()) : parts;
    // Tenders come from a recipe alone.
    for (String name :
        asked.stream().allMatch(part -> part == Trial.Part.TENDERS || part == Trial.Part.HOURS)
            ? List.<String>of()
            : Trial.CASES) {
      if (!Files.isDirectory(cases.resolve(name))) {
        throw new InputException(
            cases, "holds no case " + name + "; name the tests/cases folder of a checkout");
      }
    }
    Backend backend = jscipopt == null ? Backend.SCIP : Backend.jscipopt(jscipopt);
    tuned = tuned.withTimeLimit(timeLimit).withBackend(backend);
    print(
        "tuned on %s %s, Java %s, %d cores",
        backend.open().name(),
        backend.open().version(),
        Runtime.version(),
        Runtime.getRuntime().availableProcessors());
    for (Trial.Part part : asked) {
      List<Trial> trials = Trial.ALL.stream().filter(trial -> trial.part() == part).toList();
      switch (part) {
        case RATIOS -> ratios("Against the extended form", trials);
        case HOURS -> ratios("Against a purchase for every hour", trials);
        case COMMANDS -> {
          print("%nWhole commands%n%n| Command | Seconds |%n|---|---|");
          WholeCommands.rows(cases, Optional.ofNullable(tender)).forEach(row -> print("%s", row));
        }
        case SCALE -> scale(trials);
        case GROWTH -> growth("At ten times the size", trials);
        case TENDERS -> growth("Tenders, hour by hour", trials);
      }
    }
    return 0;
  }

  private void ratios(String title, List<Trial> trials) throws IOException, InterruptedException {
    head(
        title + " on HiGHS " + Backend.HIGHS.open().version(),
        " HiGHS gap | HiGHS CPU s | Ratio |");
    SolveOptions yardstick = tuned.withFormulation(Formulation.EXTENDED).withBackend(Backend.HIGHS);
    double logarithms = 0;
    double wallLogarithms = 0;
    for (Trial trial : trials) {
      Measurement ours = TrialProcess.run(cases, trial, tuned);
      Measurement theirs = TrialProcess.run(cases, trial, yardstick);
      if (ours.contradicts(theirs)) {
        throw new IllegalStateException(
            trial.label() + ": the two disagree. Tuned: " + ours + ". HiGHS: " + theirs + ".");
      }
      double ratio = theirs.cpuSeconds() / ours.cpuSeconds();
      logarithms += Math.log(ratio);
      wallLogarithms += Math.log(theirs.wallSeconds() / ours.wallSeconds());
      print("%s %.0e | %.1f | %.1f |", row(trial, ours), theirs.gap(), theirs.cpuSeconds(), ratio);
    }
    print("%nGeometric mean of the ratios: %.1f", Math.exp(logarithms / trials.size()));
    print("The same by wall time: %.1f", Math.exp(wallLogarithms / trials.size()));
  }

  private void scale(List<Trial> trials) throws IOException, InterruptedException {
    head("At scale", "");
    for (Trial trial : trials) {
      print("%s", row(trial, TrialProcess.run(cases, trial, tuned)));
    }
  }

  private void growth(String title, List<Trial> trials) throws IOException, InterruptedException {
    head(title, " CPU against the first |");
    List<Measurement> all = new ArrayList<>();
    for (Trial trial : trials) {
      Measurement next = TrialProcess.run(cases, trial, tuned);
      all.add(next);
      print("%s %.1f |", row(trial, next), next.cpuSeconds() / all.get(0).cpuSeconds());
    }
  }

  private void head(String title, String moreColumns) {
    String head = HEAD + moreColumns;
    print("%n%s%n%n%s%n%s", title, head, head.replaceAll("[^|]+", "---"));
  }

  private static String row(Trial trial, Measurement taken) {
    return String.format(
        Locale.ROOT,
        "| %s | %,.2f | %.0e | %s | %.2f | %.2f | %.0f |",
        trial.label(),
        taken.objective(),
        taken.gap(),
        Double.isNaN(taken.earlyGap())
            ? "none"
            : String.format(Locale.ROOT, "%.0e", taken.earlyGap()),
        taken.wallSeconds(),
        taken.cpuSeconds(),
        taken.peakMegabytes());
  }

  private void print(String format, Object... values) {
    PrintWriter out = spec.commandLine().getOut();
    out.println(String.format(Locale.ROOT, format, values));
    out.flush();
  }
}
