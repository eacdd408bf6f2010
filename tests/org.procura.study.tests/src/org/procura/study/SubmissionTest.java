package org.procura.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.procura.model.io.CaseFiles;
import org.procura.planning.search.Monitor;

/** Sites that differ from the tests' one node of Slurm. */
class SubmissionTest {
  private static final String SOLVED = "5 runs: 5 solved";
  private final StandInSlurm site = new StandInSlurm();
  private Path study;

  @BeforeEach
  void writeStudy(@TempDir Path folder) throws IOException {
    CaseFiles.save(Studies.withOneContractSigned(), folder.resolve("a.procura"));
    study = Studies.write(folder, Studies.values("alpha", 0.5, 0.6, 0.7, 0.8, 0.9), "a.procura");
    Files.createDirectories(StudyRuns.folder(study));
  }

  private Batch run(Monitor monitor, String... options) throws Exception {
    Batch batch = Studies.open(study);
    new Submission(new SlurmVenue(0, List.of(options)), batch, monitor, site).run();
    return batch;
  }

  @Test
  void followsJobsOnTheClusterThatTookThem() throws Exception {
    assertEquals(SOLVED, run(Monitor.SILENT, "--clusters=north,south").tally());
  }

  @Test
  void cancelsJobsOnAnotherCluster() throws Exception {
    run(Monitor.cancelledWhen(() -> site.now > 0), "--clusters=south");
    assertEquals(5, site.accepted);
    assertEquals(0, site.queued());
  }

  @Test
  void aLaterProcessFindsTheClusterWithoutBeingTold() throws Exception {
    Monitor dying =
        Monitor.cancelledWhen(
            () -> {
              if (site.now > 0) {
                throw new IllegalStateException();
              }
              return false;
            });
    assertThrows(IllegalStateException.class, () -> run(dying, "--clusters=south"));
    assertEquals(SOLVED, run(Monitor.SILENT).tally());
    assertEquals(5, site.accepted);
  }

  @Test
  void waitsForResultsThatTheFileSystemHides() throws Exception {
    site.fileDelay = 60_000;
    assertEquals(SOLVED, run(Monitor.SILENT).tally());
  }

  @Test
  void failsATaskThatLeavesNothing() throws Exception {
    site.fileDelay = Integer.MAX_VALUE;
    Batch batch = run(Monitor.SILENT, "--clusters=south");
    assertEquals("5 runs: 5 failed", batch.tally());
    String message = batch.states().get(0).message();
    assertTrue(message.startsWith("Slurm task 100_0 on cluster south ended without"), message);
  }

  @ParameterizedTest
  @CsvSource({"1, 99", "3, 99", "99, 1", "99, 3", "2, 3"})
  void submitsEachRunOnceWithinTheSitesLimits(int maxArraySize, int maxSubmitJobs)
      throws Exception {
    site.maxArraySize = maxArraySize;
    site.maxSubmitJobs = maxSubmitJobs;
    site.fileDelay = 30_000;
    assertEquals(SOLVED, run(Monitor.SILENT).tally());
    assertEquals(5, site.accepted);
  }

  @Test
  void passesOnALimitThatNothingFits() {
    site.maxSubmitJobs = 0;
    String message = assertThrows(IOException.class, () -> run(Monitor.SILENT)).getMessage();
    assertTrue(message.contains("QOSMaxSubmitJobPerUserLimit"), message);
  }
}
