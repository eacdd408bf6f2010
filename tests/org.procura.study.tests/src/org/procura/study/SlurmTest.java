package org.procura.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.procura.model.io.CaseFiles;
import org.procura.planning.search.Monitor;

/** Runs only on the tests' own Slurm, so that a build never submits to a real cluster. */
@EnabledIfEnvironmentVariable(
    named = "PROCURA_TEST_SLURM",
    matches = "1",
    disabledReason = "No test Slurm is running. Use: releng/slurm run ./build")
@Timeout(180)
class SlurmTest {
  private static final Venue SLURM = new SlurmVenue(0, List.of());
  private static final Venue HELD = new SlurmVenue(0, List.of("--hold"));
  private static final String CASE = "a; b $(touch x).procura";
  private Path folder;

  @BeforeEach
  void saveCaseUnderAwkwardNames(@TempDir Path temporary) throws IOException {
    folder = Files.createDirectory(temporary.resolve("it's 100%j `touch x` $HOME"));
    CaseFiles.save(Studies.withOneContractSigned(), folder.resolve(CASE));
  }

  @Test
  void givesTheSameResultsAndFailuresAsThisMachine() throws IOException {
    Path study =
        Studies.write(
            folder,
            Studies.values("model", "chance", "two-stage")
                + Studies.values("maxContracts", 0, 2)
                + Studies.values("seed", 5),
            CASE);
    Batch cluster = Studies.run(study, SLURM);
    assertEquals("4 runs: 2 solved, 2 failed", cluster.tally());
    List<String> there = outcomes(cluster);
    assertEquals("4 runs: 2 kept, 2 failed", Studies.open(study).tally());
    Batch local = Studies.open(study);
    local.run(new LocalVenue(1), true, state -> {}, Monitor.SILENT);
    assertEquals(outcomes(local), there);
    try (Stream<Path> files = Files.walk(folder.getParent())) {
      assertTrue(files.noneMatch(file -> file.endsWith("x")));
    }
  }

  /** The tests' Slurm has a MaxArraySize of 4. */
  @Test
  void fitsItsArraysToTheSitesLimit() throws IOException {
    Path study = Studies.write(folder, Studies.values("alpha", 0.5, 0.6, 0.7, 0.8, 0.9), CASE);
    assertEquals("5 runs: 5 solved", Studies.run(study, SLURM).tally());
  }

  @Test
  void namesTheRunOfANodeThatFailsAndFinishesItNextTime() throws Exception {
    Path study = Studies.write(folder, Studies.values("alpha", 0.5, 0.7, 0.9), CASE);
    Venue once = new SlurmVenue(0, List.of("--no-requeue"));
    Process crash = onSecondNode("crash");
    try {
      Batch first = Studies.run(study, once);
      assertEquals(0, crash.waitFor());
      assertEquals("3 runs: 2 solved, 1 failed", first.tally());
      assertTrue(
          first.states().stream()
              .anyMatch(
                  state ->
                      state.summary().isEmpty()
                          && state.message().contains("because its node failed")),
          first.states()::toString);
      assertEquals("3 runs: 1 solved, 2 kept", Studies.run(study, once).tally());
    } finally {
      crash.destroy();
      assertEquals(0, onSecondNode("revive").waitFor());
    }
  }

  @Test
  void cancelEmptiesTheQueue() throws Exception {
    Path study = Studies.write(folder, Studies.values("alpha", 0.5, 1), CASE);
    Batch batch = Studies.open(study);
    batch.run(HELD, false, state -> {}, cancelOnLine("Submitted"));
    assertEquals("2 runs: 2 cancelled", batch.tally());
    assertEquals(Map.of(), new Slurm(StudyRuns.folder(study), new SlurmHost()).queue());
  }

  @Test
  void collectsTheJobsOfAFollowerThatDied() throws IOException {
    Path study = Studies.write(folder, "", CASE);
    Monitor dying =
        new Monitor() {
          @Override
          public void log(String line) {
            throw new IllegalStateException(line);
          }
        };
    assertThrows(
        IllegalStateException.class,
        () -> Studies.open(study).run(SLURM, false, state -> {}, dying));
    Batch batch = Studies.open(study);
    // A second submission would cancel the batch.
    batch.run(SLURM, false, state -> {}, cancelOnLine("Submitted"));
    assertEquals("optimal", batch.states().get(0).status());
  }

  @Test
  void passesOnSlurmsRefusal() throws IOException {
    Path study = Studies.write(folder, "", CASE);
    String message =
        assertThrows(
                IOException.class,
                () -> Studies.run(study, new SlurmVenue(0, List.of("--partition=none"))))
            .getMessage();
    assertTrue(message.contains("invalid partition"), message);
  }

  private static Process onSecondNode(String verb) throws IOException {
    String cluster = Path.of(System.getenv("SLURM_CONF")).getParent().toString();
    return new ProcessBuilder(
            Path.of(System.getProperty("procura.root"), "releng", "slurm").toString(),
            verb,
            cluster,
            "node2")
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  private static Monitor cancelOnLine(String start) {
    return new Monitor() {
      private volatile boolean heard;

      @Override
      public void log(String line) {
        heard |= line.startsWith(start);
      }

      @Override
      public boolean cancelled() {
        return heard;
      }
    };
  }

  /** Each run's file without its time, or its message. */
  private static List<String> outcomes(Batch batch) throws IOException {
    List<String> outcomes = new ArrayList<>();
    for (RunState state : batch.states()) {
      outcomes.add(
          state.summary().isEmpty()
              ? state.message()
              : Files.readString(state.run().resultFile()).replaceFirst("seconds=\"[^\"]*\"", ""));
    }
    return outcomes;
  }
}
