package org.procura.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.procura.base.InputException;
import org.procura.fixtures.SmallCases;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.StudyFiles;
import org.procura.model.study.Study;
import org.procura.planning.search.SolveOptions;

class StudyRulesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "../other.procura|leads out of the project",
        "a/../../other.procura|leads out of the project",
        "/other.procura|path from the study's folder",
        "C:\\other.procura|path from the study's folder",
        "https://example.invalid/a.procura|path from the study's folder",
        "notes.txt|path of a .procura file",
        "...procura|path of a .procura file"
      })
  void refusesCasesOutsideTheProject(String path, String words) throws IOException {
    assertRefused(Studies.write(folder, "", path), words);
  }

  @Test
  void refusesALinkOutOfTheProject(@TempDir Path outside) throws IOException {
    Files.createSymbolicLink(
        folder.resolve("a.procura"), Files.createFile(outside.resolve("a.procura")));
    assertRefused(Studies.write(folder, "", "a.procura"), "leads out of the project");
  }

  @Test
  void reachesAllOfAnEclipseProject() throws IOException {
    Files.createFile(folder.resolve(".project"));
    CaseFiles.save(
        SmallCases.tiny(), Files.createDirectory(folder.resolve("cases")).resolve("a.procura"));
    Path study =
        Studies.write(Files.createDirectory(folder.resolve("studies")), "", "../cases/a.procura");
    RunState state = Studies.open(study).states().get(0);
    assertEquals(RunState.Stage.WAITING, state.stage());
    assertEquals(
        folder.resolve("studies/sweep.runs/cases/a/chance.procura-result"),
        state.run().resultFile());
  }

  @Test
  void theSampleStudyIsValidAndSavesUnchanged() throws IOException {
    Path file = SmallCases.ROOT.resolve("samples/unical/paper.procura-study");
    Study study = StudyFiles.load(file);
    assertEquals(List.of(), StudyRules.check(study, file));
    assertEquals(25, StudyRuns.of(study, file, SolveOptions.DEFAULT).size());
    assertEquals(
        Files.readString(file), new String(StudyFiles.bytes(study), StandardCharsets.UTF_8));
  }

  @Test
  void namesTheLineAndTheCause() throws IOException {
    assertRefused(
        Studies.write(folder, "<alpha>95</alpha>", "a.procura"),
        "line 3: Experiment 1: alpha must be");
    assertRefused(
        Studies.write(folder, "<alpha>0,95</alpha>", "a.procura"),
        "line 3: \"0,95\" is not a valid alpha");
    assertRefused(
        Studies.write(folder, "<model>robust</model>", "a.procura"), "Unknown model 'robust'");
    assertRefused(
        Studies.write(folder, "<gamma>1</gamma>", "a.procura"), "nothing called \"gamma\"");
    assertRefused(Studies.write(folder, ""), "has no case");
    assertRefused(Studies.write(folder, "", "a.procura", "./A.procura"), "two cases");
    Object[] many = IntStream.range(0, 101).boxed().toArray();
    assertRefused(
        Studies.write(
            folder,
            Studies.values("seed", many) + Studies.values("maxContracts", many),
            "a.procura"),
        "10,201 runs, and the limit is 10,000");
  }

  @Test
  void crossesTheValuesAndSharesRunsBetweenExperiments() throws IOException {
    String first = Studies.values("alpha", 0.9, 1) + Studies.values("seed", -7);
    String second =
        Studies.values("model", "chance", "two-stage")
            + Studies.values("alpha", "0.90")
            + Studies.values("seed", -7);
    Path file =
        Studies.write(
            folder, first + "</experiments><experiments name=\"Models\">" + second, "a.procura");
    List<Run> runs = StudyRuns.of(StudyFiles.load(file), file, SolveOptions.DEFAULT);
    assertEquals(
        List.of(
            "a/chance_alpha-0.9_seed--7",
            "a/chance_alpha-1_seed--7",
            "a/two-stage_alpha-0.9_seed--7"),
        runs.stream().map(Run::label).toList());
    assertEquals(List.of("Experiment 1", "Models"), runs.get(0).experiments());
  }

  @Test
  void damagedStudiesGiveAMessageOrRuns() throws IOException {
    Path file =
        Studies.write(
            folder,
            Studies.values("alpha", 0.9, 1)
                + Studies.values("model", "chance")
                + Studies.values("seed", 1),
            "a.procura");
    StudyFiles.save(StudyFiles.load(file), file);
    String whole = Files.readString(file);
    List<String> pieces =
        List.of(
            "",
            "<",
            "/",
            "..",
            "-",
            "e999",
            "é",
            "&#0;",
            "<alpha/>",
            "<cases/>",
            "<model/>",
            "<experiments/>",
            "<seed xsi:nil=\"true\"/>");
    Random random = new Random(6);
    int refused = 0;
    for (int trial = 0; trial < 500; trial++) {
      int at = random.nextInt(whole.length() - 3);
      Files.writeString(
          file,
          whole.substring(0, at)
              + pieces.get(random.nextInt(pieces.size()))
              + whole.substring(at + random.nextInt(3)));
      try {
        assertFalse(Studies.open(file).states().isEmpty());
      } catch (InputException e) {
        assertTrue(e.getMessage().startsWith(file.toString()), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 300);
  }

  private static void assertRefused(Path study, String words) {
    String message = assertThrows(InputException.class, () -> Studies.open(study)).getMessage();
    assertTrue(message.startsWith(study.toString()) && message.contains(words), message);
  }
}
