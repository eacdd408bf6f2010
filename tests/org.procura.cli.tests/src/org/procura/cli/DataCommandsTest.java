package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.procura.cli.terminal.ExitCode;
import org.procura.model.Cases;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.scenarios.Realisation;

/** The commands that lead from tables and history files to a case. */
class DataCommandsTest {
  private static final Path ROOT = Path.of(System.getProperty("procura.root"));
  private static final Path TINY = ROOT.resolve("tests/cases/tiny");
  private static final Path TURIN = ROOT.resolve("samples/turin");

  @TempDir Path folder;
  private String out;
  private String err;

  /** Runs a command in which each {@code @} stands for the next path. */
  private void run(int exitCode, String command, Path... paths) {
    Iterator<Path> next = List.of(paths).iterator();
    String[] args =
        Stream.of(command.split(" "))
            .map(word -> word.equals("@") ? next.next().toString() : word)
            .toArray(String[]::new);
    Run run = Run.of((Object[]) args).exits(exitCode);
    out = run.out();
    err = run.err();
  }

  private void refused(String cause, String command, Path... paths) {
    run(ExitCode.BAD_INPUT, command, paths);
    assertTrue(err.contains(cause), err);
    assertEquals("", out);
  }

  @Test
  void importAndExportReplaceNothingUnasked() throws IOException {
    Path file = folder.resolve("new folder/càse.procura");
    Path tables = folder.resolve("tables");
    run(0, "import @ @", TINY, file);
    refused("--force", "import @ @", TINY, file);
    run(0, "import @ @ --force", TINY, file);
    refused(".procura", "import @ @", TINY, folder.resolve("notes.txt"));
    run(0, "export @ @", file, tables);
    run(0, "export @ @", file, tables);
    Path settings = Files.writeString(tables.resolve("settings.csv"), "mine");
    refused("settings.csv: already exists", "export @ @", file, tables);
    assertEquals("mine", Files.readString(settings));
    run(0, "export @ @ --force", file, tables);
    assertEquals(Files.readString(TINY.resolve("settings.csv")), Files.readString(settings));
  }

  @Test
  void aQuestionNamesTheOptionThatAnswersIt() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("meter.csv"),
            "time;A;B\n01/02/2024 08:00;1.500;1\n01/02/2024 09:00;2.500;1\n");
    String command = "history @ --kind load --calendar italy";
    for (String answer :
        List.of("--column a", "--dates day-first", "--decimal comma", "--unit kW")) {
      refused(answer.split(" ")[0], command, file);
      command += " " + answer;
    }
    run(0, command, file);
    assertEquals("period,block,value,hours\n2024-02,F1,4,2\n", out);
    assertTrue(err.contains("warning: 2024-02 F1 is only partly covered: 2 of 231 hours"), err);
    run(0, command + " --periods quarter --zone UTC", file);
    assertTrue(out.contains("2024-Q1,F1,4,2"), out);
    refused("not a time zone", command + " --zone Mars", file);
    refused("base-peak", "history @ --kind load --calendar spain", file);
  }

  @Test
  void theSecondSampleFollowsFromItsAverages() throws IOException {
    Path sample = TURIN.resolve("turin.procura");
    Path offers = folder.resolve("offers");
    Path file = folder.resolve("own.procura");
    run(0, "export @ @", sample, offers);
    run(0, "import @ @ --without-scenarios", offers, file);
    refused(
        "--calendar", "scenarios fit @ @ --kind price", file, TURIN.resolve("pun-2014-2016.csv"));
    run(
        0,
        "scenarios fit @ @ --kind price --calendar italy --process mean-reverting",
        file,
        TURIN.resolve("pun-2014-2016.csv"));
    run(
        0,
        "scenarios fit @ @ --kind load --process mean-reverting --leave-out 2013-10,2013-11,2014-03,2014-04,2014-05,2014-08",
        file,
        TURIN.resolve("campus-load.csv"));
    run(0, "scenarios realised @ @ --kind price", file, TURIN.resolve("pun-2017.csv"));
    run(0, "scenarios draw @ --count 200", file);
    ProcurementCase expected = CaseFiles.loadValid(sample);
    ProcurementCase built = CaseFiles.loadValid(file);
    assertEquals(
        expected.getScenarioSets().stream().map(Cases::table).toList(),
        built.getScenarioSets().stream().map(Cases::table).toList());
    assertTrue(EcoreUtil.equals(expected.getRealisedYears(), built.getRealisedYears()));
    assertEquals(88.49, Realisation.of(built.getRealisedYears().get(4)).numbers().buy().get(0));
  }

  @Test
  void historyAloneMakesACaseThatCanBePinnedDrawnAndReduced() throws IOException {
    Path file = folder.resolve("new.procura");
    Path small = folder.resolve("small.procura");
    Path load = TURIN.resolve("campus-load.csv");
    refused("--start", "scenarios fit @ @ --kind load", file, load);
    refused(
        "from 0 to 1",
        "scenarios fit @ @ --kind load --start 2017-01 --calendar italy --uniform 25 5",
        file,
        load);
    assertFalse(Files.exists(file));
    run(
        0,
        "scenarios fit @ @ --kind load --start 2017-04 --length 6 --calendar italy --growth 0.02 --uniform 0.25 0.05",
        file,
        load);
    run(
        0,
        "scenarios fit @ @ --kind price --sell-share 1",
        file,
        TURIN.resolve("pun-2014-2016.csv"));
    run(
        0,
        "scenarios forward @ @",
        file,
        Files.writeString(
            folder.resolve("curve.csv"), "period,block,price\n2017-04,F1,70\n2017-Q3,,60\n"));
    assertTrue(out.contains("Pinned 10 cells"), out);
    run(0, "scenarios draw @ --count 30 --seed 5", file);
    String before = Files.readString(file);
    run(0, "scenarios reduce @ --to 20 --dry-run", file);
    assertTrue(out.contains("20 of 900 scenarios") && out.contains("CVaR 95%"), out);
    run(0, "scenarios reduce @ --to 20 --method clustering --output @", file, small);
    assertEquals(before, Files.readString(file));
    ProcurementCase reduced = CaseFiles.loadValid(small);
    assertEquals(20, Cases.table(reduced.getScenarioSets().get(0)).size());
    assertEquals(70, reduced.getMarket().getGenerator().getCells().get(0).getForward());
    assertEquals(0.25, reduced.getConsumer().getGenerator().getSharedVariation());
  }
}
