package org.procura.solving;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.fixtures.SmallCases;
import org.procura.model.Cases;
import org.procura.model.DataFile;
import org.procura.model.ProcurementCase;
import org.procura.model.Review;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.Fingerprint;
import org.procura.model.io.ResultFiles;
import org.procura.model.io.StudyFiles;
import org.procura.model.kind.SourceKinds;
import org.procura.model.result.Result;
import org.procura.model.result.SourceRole;
import org.procura.model.study.Study;
import org.procura.planning.search.SolveOptions;
import org.procura.scenarios.ScenarioDrawing;
import org.procura.solving.run.RunRequest;

/** Files that were saved in an earlier format must open whole, for ever. */
class FormatsTest {
  private static final Path FORMATS = SmallCases.ROOT.resolve("tests/formats");

  @Test
  void thereAreFilesOfEveryVersion() {
    for (int version = 1; version <= Cases.FORMAT_VERSION; version++) {
      assertTrue(Files.isDirectory(FORMATS.resolve(Integer.toString(version))));
    }
  }

  /**
   * The fingerprint covers every input, so a result that is still current proves the case whole.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1/joint",
        "1/independent",
        "2/tender",
        "2/fitted",
        "3/tender",
        "3/fitted",
        "3/stepping",
        "3/book"
      })
  void aCaseStillMatchesItsResult(String name, @TempDir Path folder) throws IOException {
    Path file = FORMATS.resolve(name + ".procura");
    ProcurementCase root = CaseFiles.loadValid(file);
    Result result = ResultFiles.load(ResultFiles.beside(file));
    assertEquals(result.getFingerprint(), Fingerprint.of(root));

    Path copy = folder.resolve(file.getFileName());
    CaseFiles.save(root, copy);
    ResultFiles.save(result, ResultFiles.beside(copy));

    ProcurementCase again = CaseFiles.loadValid(copy);
    assertEquals(Cases.FORMAT_VERSION, again.getFormatVersion());
    assertTrue(EcoreUtil.equals(root, again));
    assertTrue(EcoreUtil.equals(result, ResultFiles.load(ResultFiles.beside(copy))));
    for (DataFile set : Cases.dataFiles(again)) {
      assertEquals(
          Files.readString(file.resolveSibling(set.getFile())),
          Files.readString(folder.resolve(set.getFile())));
    }
    assertEquals(
        SourceKinds.offers(root).size(),
        result.getSources().stream()
            .filter(source -> source.getRole() == SourceRole.OFFER)
            .count());
    assertEquals(
        root.getSources().size() - SourceKinds.offers(root).size(),
        result.getSources().stream()
            .filter(
                source ->
                    source.getRole() == SourceRole.OWN || source.getRole() == SourceRole.CHARGE)
            .count());

    assertEquals("two-stage".equals(result.getModel()), result.isTwoStage());
  }

  @ParameterizedTest
  @CsvSource({"1/joint, 23664.33", "2/tender, 424765.03"})
  void aCaseStillMeansTheSame(String name, double objective) throws Exception {
    ProcurementCase root = CaseFiles.loadValid(FORMATS.resolve(name + ".procura"));
    RunRequest request = RunRequest.of(root.getRisk(), SolveOptions.DEFAULT);
    assertEquals(objective, SmallCases.solve(root, request).getObjective(), 0.01);
  }

  /** No fingerprint covers them. */
  @Test
  void reviewsAreStillRead() throws IOException {
    Review review = CaseFiles.loadValid(FORMATS.resolve("3/book.procura")).getReviews().get(0);

    assertEquals("2027-10-01", review.getName());
    assertEquals(
        List.of(3531511.34, 2990761.69, 4399833.64, 714275.35, 16535.96),
        List.of(
            review.getExpectedCost(),
            review.getLow(),
            review.getHigh(),
            review.getDelivered(),
            review.getByPrices()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2/fitted", "3/stepping"})
  void calibratedGeneratorsStillDrawTheSameScenarios(String name) throws IOException {
    ProcurementCase root = CaseFiles.loadValid(FORMATS.resolve(name + ".procura"));
    String saved = Fingerprint.of(root);
    ScenarioDrawing.draw(root, 7);
    assertNotEquals(saved, Fingerprint.of(root));
    ScenarioDrawing.draw(root, 6);
    assertEquals(saved, Fingerprint.of(root));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "2", "3"})
  void aStudyOpensWhole(String version) throws IOException {
    Path file = FORMATS.resolve(version).resolve("sweep.procura-study");
    Study study = StudyFiles.load(file);
    assertEquals(List.of(0.0, 1.0), study.getExperiments().get(0).getLambda());
    assertEquals(
        Files.readString(file)
            .replace("formatVersion=\"" + version, "formatVersion=\"" + Cases.FORMAT_VERSION),
        new String(StudyFiles.bytes(study), StandardCharsets.UTF_8));
  }
}
