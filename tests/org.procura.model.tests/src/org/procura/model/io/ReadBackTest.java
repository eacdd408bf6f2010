package org.procura.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.procura.base.InputException;
import org.procura.model.Cases;
import org.procura.model.Contract;
import org.procura.model.Limits;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioSet;
import org.procura.model.SmallCase;
import org.procura.model.study.Study;
import org.procura.model.table.Quantity;

/** No save writes what would not open again as the same case. */
class ReadBackTest {
  @TempDir Path folder;

  static Stream<Arguments> faults() {
    return Stream.of(
        fault(
            "links to other files",
            root -> ((InternalEObject) root.getRisk()).eSetProxyURI(URI.createURI("#//@risk"))),
        fault("has no market", root -> root.setMarket(null)),
        fault(
            "the description of Contract \"",
            root -> contract(root).setDescription("a" + (char) 2)),
        fault("U+D83D", root -> contract(root).setName("cut " + (char) 0xD83D)),
        fault("is not a finite number", root -> contract(root).setFixedCost(Double.NaN)),
        fault("must be one identifier", root -> root.getHorizon().getBlocks().get(0).setId("a b")),
        fault("already has a line", root -> root.getHorizon().getBlocks().get(0).setId("F2")),
        fault(
            "the period of Contract",
            root -> {
              root.getScenarioSets().clear();
              root.getHorizon().getPeriods().get(0).setId("2027-02");
            }),
        fault(
            "over the limit",
            root -> {
              for (int i = 0; i < Limits.OFFERS; i++) {
                root.getSources().add(EcoreUtil.copy(contract(root)));
              }
            }),
        fault(
            "\"Infinity\" is not a number",
            root -> SmallCase.set(root, Quantity.DEMAND, 0, Double.POSITIVE_INFINITY)),
        fault(
            "the names or numbers in",
            root -> {
              ScenarioSet set = SmallCase.scenarios(root);
              set.setTable(set.getTable().edit().name(0, "cut " + (char) 0xD83D).build());
            }));
  }

  private static Arguments fault(String words, Consumer<ProcurementCase> change) {
    return Arguments.of(words, Named.of("change", change));
  }

  private static Contract contract(ProcurementCase root) {
    return Cases.all(root, Contract.class).get(0);
  }

  @ParameterizedTest
  @MethodSource("faults")
  void isRefusedWithItsCauseAndChangesNoFile(String words, Consumer<ProcurementCase> change)
      throws IOException {
    Path file = folder.resolve("case.procura");
    CaseFiles.save(SmallCase.create(), file);
    Map<String, String> before = SmallCase.files(folder);
    ProcurementCase root = CaseFiles.load(file);
    SmallCase.set(root, Quantity.DEMAND, 1, 77);
    change.accept(root);

    String message =
        assertThrows(InputException.class, () -> root.eResource().save(null)).getMessage();

    assertTrue(message.contains("case.procura is not saved"), message);
    assertTrue(message.contains(words), message);
    assertThrows(InputException.class, () -> CaseFiles.save(root, file));
    assertEquals(before, SmallCase.files(folder));
  }

  @Test
  void aNegativeZeroAndAMissingNumberAreNoReasonToRefuse() throws IOException {
    ProcurementCase root = SmallCase.create();
    contract(root).setFixedCost(-0.0);
    SmallCase.set(root, Quantity.DEMAND, 0, -0.0);
    SmallCase.set(root, Quantity.DEMAND, 1, Double.NaN);
    CaseFiles.save(root, folder.resolve("case.procura"));
    assertEquals(0, contract(CaseFiles.load(folder.resolve("case.procura"))).getFixedCost());
  }

  @Test
  void aStudyIsCheckedToo() throws IOException {
    Path file = folder.resolve("a.procura-study");
    Study study = StudyFiles.create();
    StudyFiles.save(study, file);
    String before = Files.readString(file);
    study.setGap(Double.POSITIVE_INFINITY);
    String message =
        assertThrows(InputException.class, () -> StudyFiles.save(study, file)).getMessage();
    assertTrue(message.contains("the gap of Study is not a finite number"), message);
    assertEquals(before, Files.readString(file));
  }
}
