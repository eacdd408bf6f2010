package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.procura.cli.terminal.ExitCode;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.CaseDate;
import org.procura.model.calendar.Days;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.StudyFiles;
import org.procura.study.StudyTemplate;

/** Every command that takes a case, and the default study, on every sample. */
class EverySampleTest {
  /** These take no case, or only the files that Git hands over. */
  private static final Set<String> WITHOUT_A_CASE =
      Set.of("benchmark", "git-driver", "git-setup", "help", "history");

  @TempDir Path folder;
  private final Set<String> ran = new TreeSet<>(WITHOUT_A_CASE);

  static List<String> samples() throws IOException {
    try (Stream<Path> folders = Files.list(Run.ROOT.resolve("samples"))) {
      return folders
          .filter(each -> Files.exists(each.resolve("README.md")))
          .map(each -> each.getFileName().toString())
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void everyCommandRuns(String sample) throws IOException {
    Path file = copy(sample);
    ProcurementCase root = CaseFiles.load(file);
    run("validate", file);
    double objective = run("solve", file, "--json").json().get("objective").getAsDouble();
    run("compare", file);
    run("report", file);
    run("position", file);
    run("stress", file);
    ran.add("backtest");
    Run backtest = Run.of("backtest", file);
    if (root.getRealisedYears().isEmpty()) {
      backtest.refuses("realised year");
    } else {
      backtest.exits(ExitCode.OK);
    }
    study(root, file);

    Path again = folder.resolve("again.procura");
    run("export", file, folder.resolve("tables"));
    run("import", folder.resolve("tables"), again);
    assertEquals(
        objective,
        run("solve", again, "--json").json().get("objective").getAsDouble(),
        2e-4 * objective);

    Path ours = folder.resolve("ours.procura");
    CaseFiles.save(root, ours);
    Path drawn = folder.resolve("drawn.procura");
    run("scenarios", "draw", file, "--count", 30, "--output", drawn);
    run("scenarios", "reduce", drawn, "--to", 10);
    run("offers", "export", file, folder.resolve("offers.xlsx"), "--with-offers");
    run("offers", "import", drawn, folder.resolve("offers.xlsx"));
    run("merge", file, ours, drawn);
    run("diff", drawn, ours);

    run("set", ours, "budget=1300000");
    ran.add("advance");
    Optional<Days> horizon = CaseDate.of(root).horizon();
    Run advance =
        Run.of(
            "advance",
            ours,
            "--to",
            horizon.map(days -> days.start().plusMonths(1)).orElse(LocalDate.EPOCH));
    if (horizon.isEmpty()) {
      advance.refuses("An advance needs");
    } else {
      advance.exits(ExitCode.OK);
    }

    run("sign", file);
    assertEquals(
        objective,
        run("solve", file, "--json").json().get("objective").getAsDouble(),
        2e-4 * objective);
    assertEquals(new TreeSet<>(Main.commands(new String[0]).getSubcommands().keySet()), ran);
  }

  private void study(ProcurementCase root, Path file) throws IOException {
    Path study = folder.resolve("default.procura-study");
    StudyFiles.save(StudyTemplate.ALL.create(file.getFileName().toString(), root), study);
    assertFalse(run("batch", study).out().contains("uses α"));
    run("report", study);
    assertTrue(
        Files.readString(folder.resolve("default-report.html")).contains("Efficient frontier"));
  }

  private Run run(Object... words) {
    ran.add(words[0].toString());
    return Run.of(words).exits(ExitCode.OK);
  }

  /** A sample without a case is made as its tutorial says. */
  private Path copy(String sample) throws IOException {
    Path own = Run.ROOT.resolve("samples/" + sample + "/" + sample + ".procura");
    Path file = folder.resolve(own.getFileName());
    if (Files.exists(own)) {
      CaseFiles.save(CaseFiles.load(own), file);
    } else {
      TutorialTest.commands(folder).stream()
          .takeWhile(words -> !"compare".equals(words[0]))
          .forEach(this::run);
    }
    return file;
  }
}
