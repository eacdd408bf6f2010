package org.procura.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.base.InputException;
import org.procura.model.Cases;
import org.procura.model.Commitment;
import org.procura.model.Contract;
import org.procura.model.ProcurementCase;
import org.procura.model.SmallCase;
import org.procura.model.io.xmi.ProcuraResource;
import org.procura.model.table.Quantity;

/** What saving and loading promise. */
class CaseFilesTest {
  @TempDir Path folder;
  private Path file;
  private final ProcurementCase root = SmallCase.create();

  @BeforeEach
  void save() throws IOException {
    file = folder.resolve("my càse.procura");
    CaseFiles.save(root, file);
  }

  @Test
  void aResourceIsNotSavedOverWhatOthersHaveChangedInItsScenarioFiles() throws IOException {
    ProcurementCase loaded = CaseFiles.load(file);
    CaseResource resource = (CaseResource) loaded.eResource();
    SmallCase.set(loaded, Quantity.DEMAND, 1, 77);
    resource.save(null);
    assertFalse(resource.isBehind());

    SmallCase.set(root, Quantity.DEMAND, 1, 12345.678);
    CaseFiles.save(root, file);

    assertTrue(resource.isBehind());
    assertThrows(InputException.class, () -> resource.save(null));
    assertTrue(CaseFiles.same(root, CaseFiles.load(file)));
  }

  @Test
  void aCaseThatFailedToLoadCannotBeSavedOverItsFile() throws IOException {
    Files.writeString(CaseFiles.files(root, file).get(1), "no scenarios");
    CaseResource resource = new CaseResource(ProcuraResource.uriOf(file));

    assertThrows(InputException.class, () -> resource.load(null));
    assertThrows(InputException.class, () -> resource.save(null));

    assertEquals("no scenarios", Files.readString(CaseFiles.files(root, file).get(1)));
  }

  @Test
  void aCaseComesBackWholeWithAwkwardText() throws IOException {
    root.setDescription("two\nlines & <b>\"quotes\"</b>\t€ 😀");
    Cases.all(root, Contract.class).get(0).setName("=1+1; a, 'b'");
    Cases.all(root, Contract.class).get(0).getTerms().get(0).unsetPrice();
    Cases.all(root, Contract.class).get(1).setFixedCost(0.1 + 0.2);
    SmallCase.set(root, Quantity.DEMAND, 1, Double.NaN);
    SmallCase.scenarios(root)
        .setTable(
            SmallCase.scenarios(root)
                .getTable()
                .edit()
                .name(0, "=cmd, \"x\"")
                .name(1, "'=y")
                .name(2, "#z")
                .build());
    CaseFiles.save(root, file);

    ProcurementCase loaded = CaseFiles.load(file);

    assertTrue(EcoreUtil.equals(root, loaded));
    assertEquals(Fingerprint.of(root), Fingerprint.of(loaded));
    assertTrue(Files.readString(CaseFiles.files(root, file).get(1)).contains("\n\"'=cmd"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG", "th-TH-u-nu-thai"})
  void openingAndSavingChangesNothingInAnyLocale(String tag) throws IOException {
    Map<String, String> before = SmallCase.files(folder);
    for (Path each : CaseFiles.files(root, file)) {
      Files.writeString(each, "\uFEFF" + Files.readString(each).replace("\n", "\r\n"));
    }
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      CaseFiles.save(CaseFiles.load(file), file);
    } finally {
      Locale.setDefault(usual);
    }
    assertEquals(before, SmallCase.files(folder));
  }

  @Test
  void oneChangeIsOneLine() throws IOException {
    assertEquals(
        List.of("price=\"36.9\""),
        changedLines(
            () -> Cases.all(root, Contract.class).get(1).getTerms().get(2).setPrice(36.9)));
    assertEquals(
        List.of("mid,0.5,2027-01,F1,101,77,41.25"),
        changedLines(() -> SmallCase.set(root, Quantity.BUY_PRICE, 1, 77)));
    assertEquals(
        List.of("name=\"January\"/>"),
        changedLines(() -> root.getHorizon().getPeriods().get(0).setName("January")));
  }

  @Test
  void theFileNameShowsOnlyInThoseOfNewScenarioFiles() throws IOException {
    Path other = Files.createDirectory(folder.resolve("other")).resolve("b.procura");
    CaseFiles.save(SmallCase.create(), other);
    assertEquals(Files.readString(file).replace("my càse-", "b-"), Files.readString(other));
  }

  @Test
  void aCopiedCaseNeverChangesItsOriginal() throws IOException {
    Path copy = Files.copy(file, folder.resolve("copy.procura"));
    String untouched = Fingerprint.of(root);

    SmallCase.set(root, Quantity.DEMAND, 0, 1);
    CaseFiles.save(root, file);

    assertEquals(untouched, Fingerprint.of(CaseFiles.load(copy)));
    assertEquals(Fingerprint.of(root), Fingerprint.of(CaseFiles.load(file)));
    assertEquals(4, SmallCase.files(folder).size());
  }

  @Test
  void aFileOfSomeoneElseIsNeitherOverwrittenNorDeleted() throws IOException {
    Path notes = Files.writeString(folder.resolve("notes.csv"), "mine");
    Files.writeString(
        file, Files.readString(file).replace(SmallCase.scenarios(root).getFile(), "notes.csv"));
    SmallCase.scenarios(root).setFile("notes.csv");

    CaseFiles.save(root, file);

    assertEquals("mine", Files.readString(notes));
    assertEquals(Fingerprint.of(root), Fingerprint.of(CaseFiles.load(file)));
  }

  @Test
  void theFileOfADeletedSetGoesWithIt() throws IOException {
    root.getScenarioSets().clear();
    CaseFiles.save(root, file);
    assertEquals(Set.of(file.getFileName().toString()), SmallCase.files(folder).keySet());
  }

  @Test
  void anOldScenarioFileThatCannotBeDeletedFailsNoSave() throws IOException {
    Path orphan = CaseFiles.files(root, file).get(1);
    root.getScenarioSets().clear();
    ScenarioFiles files = new ScenarioFiles(file, root);
    Files.delete(orphan);
    Path inTheWay = Files.createDirectories(orphan.resolve("inner"));

    files.deleteOrphans();

    assertTrue(Files.exists(inTheWay));
  }

  @Test
  void aSaveRemovesTheDraftsOfACrashButNotThoseOfAnotherSave() throws IOException {
    Path old = Files.createFile(folder.resolve(".a.procura.1f.procura-draft"));
    Path fresh = Files.createFile(folder.resolve(".b.procura.2e.procura-draft"));
    Files.setLastModifiedTime(old, FileTime.from(Instant.now().minus(Duration.ofHours(2))));

    CaseFiles.save(root, file);

    assertFalse(Files.exists(old));
    assertTrue(Files.exists(fresh));
  }

  @Test
  void theFingerprintFollowsInputsAndIgnoresRemarks() {
    String before = Fingerprint.of(root);
    root.setDescription("A remark");
    root.getRisk().setReliability(0.5);
    assertEquals(before, Fingerprint.of(root));
    Cases.all(root, Contract.class).get(0).setCommitment(Commitment.EXCLUDED);
    String excluded = Fingerprint.of(root);
    SmallCase.set(root, Quantity.SELL_PRICE, 2, 0);
    assertEquals(3, Set.of(before, excluded, Fingerprint.of(root)).size());
  }

  private List<String> changedLines(Runnable edit) throws IOException {
    List<String> before = lines();
    edit.run();
    CaseFiles.save(root, file);
    List<String> after = lines();
    assertEquals(before.size(), after.size());
    return IntStream.range(0, after.size())
        .filter(i -> !after.get(i).equals(before.get(i)))
        .mapToObj(i -> after.get(i).strip())
        .toList();
  }

  private List<String> lines() throws IOException {
    return SmallCase.files(folder).values().stream().flatMap(String::lines).toList();
  }
}
