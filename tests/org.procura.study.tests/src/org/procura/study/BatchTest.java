package org.procura.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.procura.base.InputException;
import org.procura.fixtures.SmallCases;
import org.procura.model.Cases;
import org.procura.model.Contract;
import org.procura.model.PlanningModel;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.ResultFiles;
import org.procura.planning.search.Formulation;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.SolveOptions;

class BatchTest {
  private static final Venue ONE = new LocalVenue(1);
  @TempDir Path folder;

  @Test
  void whatAnExperimentLeavesOpenIsTakenFromEachCase(@TempDir Path cases) throws IOException {
    ProcurementCase own = SmallCases.withGenerators();
    own.getRisk().setGuarantee(true);
    CaseFiles.save(own, cases.resolve("a.procura"));
    own.getRisk().setGuarantee(false);
    own.getRisk().setModel(PlanningModel.TWO_STAGE);
    CaseFiles.save(own, cases.resolve("b.procura"));
    Path file =
        Studies.write(
            cases,
            "</experiments><experiments guarantee=\"false\"><model>chance</model>",
            "a.procura",
            "b.procura");
    assertEquals(
        List.of("a/chance", "a/chance_guaranteed", "b/chance", "b/two-stage"),
        Studies.open(file).states().stream().map(state -> state.run().label()).toList());
  }

  @Test
  void savesEachRunAtItsPathAndSolvesOnlyWhatChanged() throws IOException {
    ProcurementCase root = SmallCases.tiny();
    CaseFiles.save(root, folder.resolve("tiny.procura"));
    Path study = Studies.write(folder, Studies.values("lambda", 0, 1), "tiny.procura");
    assertEquals("2 runs: 2 solved", Studies.run(study, new LocalVenue(2)).tally());
    Path averse = folder.resolve("sweep.runs/tiny/chance_lambda-0.procura-result");
    assertEquals(24224.50, ResultFiles.load(averse).getObjective(), 0.01);
    assertEquals(
        23028.81,
        ResultFiles.load(averse.resolveSibling("chance_lambda-1.procura-result")).getObjective(),
        0.01);

    Studies.write(folder, Studies.values("lambda", 0, 0.5, 1), "tiny.procura");
    assertEquals("3 runs: 1 solved, 2 kept", Studies.run(study, ONE).tally());

    root.getRisk().setCostWeight(0.25);
    root.setDescription("Neither a setting that the study replaces nor a note is an input.");
    CaseFiles.save(root, folder.resolve("tiny.procura"));
    assertEquals("3 runs: 3 kept", Studies.open(study).tally());
    assertEquals(
        "3 runs: 3 waiting",
        Batch.open(study, SolveOptions.DEFAULT.withFormulation(Formulation.PAPER)).tally());

    Files.writeString(averse, Files.readString(averse).substring(0, 500));
    assertEquals("3 runs: 1 waiting, 2 kept", Studies.open(study).tally());

    Cases.all(root, Contract.class).get(0).setFixedCost(1);
    CaseFiles.save(root, folder.resolve("tiny.procura"));
    assertEquals("3 runs: 3 waiting", Studies.open(study).tally());
  }

  @Test
  void failedRunsStopNoOthersAndAreRemembered() throws IOException {
    CaseFiles.save(Studies.withOneContractSigned(), folder.resolve("bound.procura"));
    Path study =
        Studies.write(
            folder, Studies.values("maxContracts", 0, 2), "missing.procura", "bound.procura");
    Batch batch = Studies.run(study, ONE);
    assertEquals(
        List.of("failed", "failed", "failed", "optimal"),
        batch.states().stream().map(RunState::status).toList());
    assertTrue(batch.states().get(0).message().contains("no such file"));
    assertEquals(batch.states().get(2).message(), Studies.open(study).states().get(2).message());
    assertFalse(Files.exists(batch.states().get(2).run().resultFile()));
  }

  @Test
  void resumesAfterACancel() throws IOException {
    CaseFiles.save(SmallCases.tiny(), folder.resolve("tiny.procura"));
    Path study = Studies.write(folder, Studies.values("alpha", 0.5, 0.7, 1), "tiny.procura");
    assertEquals(
        "3 runs: 1 solved, 2 cancelled",
        Studies.runUntil(study, ONE, RunState.Stage.SOLVED).tally());
    assertEquals("3 runs: 2 solved, 1 kept", Studies.run(study, ONE).tally());
  }

  @Test
  void goesOnAfterAWorkerIsKilled() throws IOException {
    CaseFiles.save(SmallCases.tiny(), folder.resolve("tiny.procura"));
    Batch batch =
        Studies.open(Studies.write(folder, Studies.values("alpha", 0.7, 1), "tiny.procura"));
    Set<ProcessHandle> earlier = ProcessHandle.current().children().collect(Collectors.toSet());
    // The monitor is polled while a run is under way, and so finds its process alive.
    AtomicBoolean killed = new AtomicBoolean();
    Monitor killer =
        Monitor.cancelledWhen(
            () -> {
              ProcessHandle.current()
                  .children()
                  .filter(child -> !earlier.contains(child) && !killed.getAndSet(true))
                  .forEach(ProcessHandle::destroyForcibly);
              return false;
            });
    batch.run(ONE, false, state -> {}, killer);
    assertEquals("2 runs: 1 solved, 1 failed", batch.tally());
    assertTrue(batch.states().get(0).message().contains("ended unexpectedly"));
  }

  @Test
  void refusesToRunTwiceAtOnce() throws IOException {
    CaseFiles.save(SmallCases.tiny(), folder.resolve("tiny.procura"));
    Path study = Studies.write(folder, "", "tiny.procura");
    FileChannel lock = new RunFolder(StudyRuns.folder(study)).lock();
    try (lock) {
      assertTrue(
          assertThrows(IOException.class, () -> Studies.run(study, ONE))
              .getMessage()
              .contains("already running"));
    }
  }

  @Test
  void writesThroughNoLink(@TempDir Path outside) throws IOException {
    CaseFiles.save(SmallCases.tiny(), folder.resolve("tiny.procura"));
    Path study = Studies.write(folder, "", "tiny.procura");
    Path link = Files.createSymbolicLink(StudyRuns.folder(study), outside);
    assertThrows(InputException.class, () -> Studies.run(study, ONE));
    Files.delete(link);
    Path precious = Files.writeString(outside.resolve("precious"), "mine");
    Files.createSymbolicLink(
        Files.createDirectories(link.resolve("tiny")).resolve("chance.procura-result"), precious);
    assertEquals("1 run: 1 failed", Studies.run(study, ONE).tally());
    assertEquals("mine", Files.readString(precious));
    assertArrayEquals(new String[] {"precious"}, outside.toFile().list());
  }
}
