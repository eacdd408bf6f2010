package org.procura.cli.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.procura.base.Refusal;
import org.procura.base.files.Folders;
import org.procura.model.io.CaseFiles;

/** Times commands as a user runs them: through the launcher, from Java's start to its end. */
final class WholeCommands {
  private static final int RUNS = 3;

  private final String launcher;
  private final Path folder;

  private WholeCommands(String launcher, Path folder) {
    this.launcher = launcher;
    this.folder = folder;
  }

  /**
   * The rows of a table.
   *
   * @param cases the reference cases of a checkout
   * @param tender the tables of a tender, or else a simulated one is taken
   */
  static List<String> rows(Path cases, Optional<Path> tender)
      throws IOException, InterruptedException {
    String launcher = System.getenv("PROCURA_LAUNCHER");
    if (launcher == null) {
      throw new Refusal(
          "Whole commands are timed through the launcher, so start the benchmark with it.");
    }
    Path folder = Files.createTempDirectory("procura-benchmark");
    try {
      return new WholeCommands(launcher, folder)
          .measure(cases.toAbsolutePath(), tender.map(Path::toAbsolutePath));
    } finally {
      Folders.delete(folder);
    }
  }

  private List<String> measure(Path cases, Optional<Path> tender)
      throws IOException, InterruptedException {
    run("import", cases.resolve("tiny"), "tiny.procura");
    makeDairy(cases.resolve("../../samples/dairy"));
    if (tender.isPresent()) {
      run("import", tender.get(), "tender.procura");
    } else {
      CaseFiles.save(
          new SimulatedTender(44, 200, 1, 1, 1).create(), folder.resolve("tender.procura"));
    }
    double solve = median("solve", "tender.procura", "--gap", "0.001");
    double compare = median("compare", "tender.procura", "--gap", "0.001");
    return List.of(
        row("`solve` on `tiny`", median("solve", "tiny.procura")),
        row("`compare` on the dairy", median("compare", "dairy.procura")),
        row("`solve` on the tender, to 0.1%", solve),
        row("`compare` on the tender, to 0.1%", compare),
        row("the last over the one before it", compare / solve));
  }

  /** As the tutorial does. */
  private void makeDairy(Path files) throws IOException, InterruptedException {
    String dairy = "dairy.procura";
    Path prices = files.resolve("prices.csv");
    Path meter = files.resolve("meter.csv");
    run(
        "scenarios",
        "fit",
        dairy,
        prices,
        "--kind=price",
        "--start=2027-01",
        "--calendar=base-peak",
        "--hedge",
        "--market-fee=4");
    run("scenarios", "fit", dairy, meter, "--kind=load");
    run(
        "scenarios",
        "shapes",
        dairy,
        "--prices",
        prices,
        "--load",
        meter,
        "--plant",
        "solar",
        files.resolve("solar.csv"),
        "--capacity",
        5);
    run("scenarios", "forward", dairy, files.resolve("forward.csv"));
    run("scenarios", "draw", dairy, "--count=200");
    run("set", dairy, "lambda=0.95");
    run("offers", "import", dairy, files.resolve("quotes.xlsx"));
  }

  private static String row(String label, double figure) {
    return String.format(Locale.ROOT, "| %s | %.2f |", label, figure);
  }

  private double median(Object... words) throws IOException, InterruptedException {
    double[] seconds = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      run(words);
      seconds[run] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(seconds);
    return seconds[RUNS / 2];
  }

  private void run(Object... words) throws IOException, InterruptedException {
    List<String> command =
        Stream.concat(Stream.of(launcher), Stream.of(words).map(String::valueOf)).toList();
    Path log = folder.resolve("log.txt");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    if (process.waitFor() != 0) {
      throw new IOException(
          String.join(" ", command) + " failed: " + Files.readString(log).strip());
    }
  }
}
