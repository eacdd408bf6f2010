package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.procura.cli.terminal.ExitCode;
import org.procura.model.Cell;
import org.procura.model.Contract;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.ResultFiles;
import org.procura.model.io.StudyFiles;
import org.procura.model.study.Study;
import org.procura.model.study.StudyFactory;

/** The commands batch, backtest and report, and the honest figures of solve. */
class StudyCommandsTest {

  @TempDir Path folder;
  private Path tiny;
  private Run last;

  @BeforeEach
  void importTiny() {
    tiny = Run.imported("tiny", folder);
  }

  @Test
  void batchPrintsJsonAndFailsIfOneRunDoes() throws IOException {
    Path study = study("tiny.procura", "gone.procura");
    run(ExitCode.FAILED, "batch", study, "--jobs", 1, "--json");
    JsonArray runs = last.json().getAsJsonArray("runs");
    assertEquals(23664.33, runs.get(0).getAsJsonObject().get("objective").getAsDouble(), 0.01);
    assertEquals(20928.61, runs.get(1).getAsJsonObject().get("objective").getAsDouble(), 0.01);
    assertEquals("failed", runs.get(2).getAsJsonObject().get("status").getAsString());
    assertTrue(last.err().contains("gone.procura: no such file"), last.err());

    run(0, "batch", study("tiny.procura"));
    assertTrue(last.out().contains("2 runs: 2 kept"), last.out());
    run(0, "report", study);
    assertTrue(Files.readString(folder.resolve("sweep-report.html")).contains(">20,929<"));
    run(0, "report", tiny, "--result", folder.resolve("sweep.runs/tiny/two-stage.procura-result"));
    assertTrue(Files.readString(folder.resolve("tiny-report.html")).contains("Hedge a part"));
  }

  @Test
  void badUsageIsRefusedBeforeAnyWork() throws IOException {
    Path study = study("tiny.procura");
    refused("number of jobs", "batch", study, "--jobs", 0);
    refused("needs --on slurm", "batch", study, "--sbatch=--hold");
    refused("not a Procura study", "batch", tiny);
    refused("Run it first", "report", study);
    refused(".html or .xlsx", "report", tiny, "-o", tiny);
    refused("too few scenarios", "solve", tiny, "--guarantee");
    refused("no realised year", "backtest", tiny);
    assertFalse(Files.exists(folder.resolve("sweep.runs")));
  }

  @Test
  void solveShowsFreshFiguresOrSaysThatItHasNone() throws IOException {
    run(0, "solve", tiny);
    assertTrue(last.out().contains("These figures are in-sample"));
    for (String name : List.of("unical.procura", "unical-scenarios.csv")) {
      Files.copy(Run.ROOT.resolve("samples/unical").resolve(name), folder.resolve(name));
    }
    run(0, "solve", folder.resolve("unical.procura"), "--guarantee", "--json");
    assertEquals(
        0.96,
        last.json()
            .getAsJsonObject("fresh")
            .getAsJsonObject("reliability")
            .get("value")
            .getAsDouble(),
        0.01);
    assertEquals(
        last.json().get("objective").getAsDouble() - 454_081.95,
        last.json().getAsJsonObject("guarantee").get("cost").getAsDouble(),
        50);
  }

  @Test
  void backtestTakesItsYearFromATable() throws IOException {
    StringBuilder table = new StringBuilder("period;block;demand;buy_price;sell_price\n");
    for (Cell cell : Cell.of(CaseFiles.load(tiny).getHorizon())) {
      table
          .append(cell.period().getName())
          .append(';')
          .append(cell.block().getName())
          .append(";1000;10,5;9\n");
    }
    Path year = Files.writeString(folder.resolve("2026.csv"), table);
    run(0, "backtest", tiny, "--table", year, "--balancing", 2, "--json");
    JsonArray plans = last.json().getAsJsonArray("plans");
    assertEquals(42_000, plans.get(3).getAsJsonObject().get("total").getAsDouble(), 1e-4);
    assertEquals(4, plans.get(0).getAsJsonObject().getAsJsonArray("cellsShort").size());
    refused("must be 1 or more", "backtest", tiny, "--table", year, "--balancing", 0.5);
    refused("Choose one of 2026", "backtest", tiny, "--table", year, "--year", 1999);
  }

  @Test
  void backtestTakesItsYearFromHistoryFiles() throws IOException {
    StringBuilder prices = new StringBuilder("time,price (EUR/MWh)\n");
    StringBuilder load = new StringBuilder("time,load (MW)\n");
    ZonedDateTime start = ZonedDateTime.of(2023, 1, 1, 0, 0, 0, 0, ZoneId.of("Europe/Rome"));
    for (int hour = 0; hour < 8760; hour++) {
      prices.append(start.plusHours(hour).toOffsetDateTime()).append(",5\n");
      load.append(start.plusHours(hour).toOffsetDateTime()).append(",2\n");
    }
    run(
        0,
        "backtest",
        Run.ROOT.resolve("samples/turin/turin.procura"),
        "--json",
        "--max-contracts",
        0,
        "--prices",
        Files.writeString(folder.resolve("prices.csv"), prices),
        "--load",
        Files.writeString(folder.resolve("load.csv"), load));
    assertEquals("2023", last.json().get("year").getAsString());
    assertEquals(
        8760 * 2 * 5,
        last.json().getAsJsonArray("plans").get(3).getAsJsonObject().get("total").getAsDouble(),
        0.01);
  }

  @Test
  void reportNeverShowsAStaleResult() throws IOException {
    run(0, "solve", tiny, "--lambda", 1);
    run(0, "report", tiny);
    assertTrue(last.err().contains("other settings"));
    assertTrue(Files.readString(folder.resolve("tiny-report.html")).contains(">23,029<"));
    ProcurementCase root = CaseFiles.load(tiny);
    root.getSources().removeIf(Contract.class::isInstance);
    CaseFiles.save(root, tiny);
    refused("the case has changed", "report", tiny, "--result", ResultFiles.beside(tiny));
    run(0, "report", tiny);
    assertTrue(Files.readString(folder.resolve("tiny-report.html")).contains(">24,969<"));
  }

  private Path study(String... cases) throws IOException {
    Study study = StudyFiles.create();
    study.setGap(0);
    study.getCases().addAll(List.of(cases));
    study.getExperiments().add(StudyFactory.eINSTANCE.createExperiment());
    study.getExperiments().get(0).getModel().addAll(List.of("chance", "two-stage"));
    Path file = folder.resolve("sweep.procura-study");
    StudyFiles.save(study, file);
    return file;
  }

  private void run(int exitCode, Object... words) {
    last = Run.of(words).exits(exitCode);
  }

  private static void refused(String cause, Object... words) {
    Run.of(words).refuses(cause);
  }
}
