package org.procura.git.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.procura.git.Drivers;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.CellHours;
import org.procura.model.Forward;
import org.procura.model.Labels;
import org.procura.model.Ppa;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.edit.ElementEdits;
import org.procura.model.edit.HorizonEdits;
import org.procura.model.edit.Names;
import org.procura.model.edit.SourceEdits;
import org.procura.model.edit.SourcePrice;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.LoneFile;
import org.procura.model.kind.SourceKinds;
import org.procura.model.meta.Field;
import org.procura.model.source.SourceKind;
import org.procura.model.table.CellKey;
import org.procura.model.table.Quantity;
import org.procura.model.table.ShapeTable;

/** Differences and merges of every kind of source, of groups, of shapes and of the currency. */
class OffersMergeTest {
  private static final CellKey FIRST = new CellKey("2027-01", "F1");
  private static final CellKey SECOND = new CellKey("2027-01", "F2");

  @TempDir Path folder;

  static List<SourceKind<?>> kinds() {
    return SourceKinds.ALL;
  }

  private static Versions tinyWith(Consumer<ProcurementCase> more) {
    ProcurementCase base = Versions.ofTiny().base();
    for (Cell cell : Cell.of(base.getHorizon())) {
      CellHours hours = cell.assign(ProcuraFactory.eINSTANCE.createCellHours());
      hours.setHours(300);
      base.getHorizon().getHours().add(hours);
    }
    base.setShapes(ProcuraFactory.eINSTANCE.createShapeSet());
    base.getShapes()
        .setTable(
            ShapeTable.EMPTY.with(
                "2024",
                Cell.keys(base.getHorizon()).stream()
                    .collect(Collectors.toMap(cell -> cell, cell -> steps(0.5)))));
    more.accept(base);
    return new Versions(base, EcoreUtil.copy(base), EcoreUtil.copy(base));
  }

  private static ShapeTable.Rows steps(double solar) {
    return new ShapeTable.Rows(
        2, Map.of("price", new double[] {40, 60}, "solar", new double[] {solar, 0}));
  }

  private static void shine(ProcurementCase root, CellKey cell, double solar) {
    root.getShapes()
        .setTable(root.getShapes().getTable().edited(cells -> cells.put(cell, steps(solar))));
  }

  private static Source add(ProcurementCase root, SourceKind<?> kind) {
    Source source = SourceEdits.add(root, kind.create(root), "New");
    // An import makes the identifier from the name alone.
    source.setId("New");
    new SourcePrice(source).set(60);
    return source;
  }

  private static Source added(ProcurementCase root) {
    return root.getSources().stream()
        .filter(each -> "New".equals(each.getName()))
        .findFirst()
        .orElseThrow();
  }

  private static Versions withForward() {
    return tinyWith(root -> add(root, SourceKinds.of(Literals.FORWARD)));
  }

  /** Gives a field another value than it has, and the other variant a third where there is one. */
  private static void change(Source source, Field field, int variant) {
    EStructuralFeature feature = field.feature();
    if (feature instanceof EReference reference) {
      EObject target =
          Cases.all(Cases.of(source), EObject.class).stream()
              .filter(reference.getEType()::isInstance)
              .toList()
              .get(variant);
      source.eSet(feature, feature.isMany() ? List.of(target) : target);
    } else if (feature.getEType() instanceof EEnum choice) {
      source.eSet(
          feature,
          choice
              .getELiterals()
              .get(Math.min(1 + variant, choice.getELiterals().size() - 1))
              .getInstance());
    } else if (source.eGet(feature) instanceof Boolean) {
      source.eSet(feature, true);
    } else {
      source.eSet(feature, field.isNumber() ? (Object) (0.125 + variant) : "text " + variant);
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void everyFieldIsToldInItsOwnWordsMergedAndContested(SourceKind<?> kind) {
    for (Field field : Field.of(kind.eClass())) {
      Versions versions = tinyWith(root -> add(root, kind).eUnset(field.feature()));
      change(added(versions.theirs()), field, 0);
      added(versions.ours()).setDescription("ours");
      List<String> told = CaseDiff.of(versions.base(), versions.theirs());
      assertEquals(1, told.size(), field + " " + told);
      assertTrue(told.get(0).startsWith("New: " + field.words() + " "), told.get(0));
      ProcurementCase merged = versions.merge(Side.OURS).merged();
      assertEquals(told, CaseDiff.of(versions.ours(), merged));
      assertEquals(Map.of(), EcoreUtil.ExternalCrossReferencer.find(merged));

      change(added(versions.ours()), field, 1);
      boolean differ = CaseDiff.of(versions.ours(), versions.theirs()).size() > 1;
      assertEquals(differ ? 1 : 0, versions.conflicts().size(), field.toString());
      assertEquals(1, CaseDiff.of(versions.merge(Side.THEIRS).merged(), versions.theirs()).size());
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void anOfferWithoutAPriceMergesAndGetsOneLater(SourceKind<?> kind) {
    Versions versions = tinyWith(root -> {});
    Source waiting = SourceEdits.add(versions.theirs(), kind.create(versions.theirs()), "New");
    versions.ours().getMarket().setFee(1);
    ProcurementCase merged = versions.merge(Side.OURS).merged();
    assertEquals(List.of(), versions.conflicts());
    assertTrue(new SourcePrice(added(merged)).value().isEmpty());
    assertFalse(CaseDiff.of(versions.base(), versions.theirs()).toString().contains("0.00"));

    new SourcePrice(waiting).set(0);
    assertEquals(
        new SourcePrice(added(merged)).isMissing(),
        CaseDiff.of(merged, versions.theirs()).stream()
            .anyMatch(told -> told.startsWith("New") && told.matches(".*(price|cost).*")));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aNewSourceArrivesInFilesThatGitMergesApart(SourceKind<?> kind) throws IOException {
    Versions versions = tinyWith(root -> {});
    add(versions.theirs(), kind);
    shine(versions.theirs(), FIRST, 0.6);
    shine(versions.ours(), SECOND, 0.7);
    versions.ours().getMarket().setFee(1);
    List<List<Path>> files = new ArrayList<>();
    for (ProcurementCase side : List.of(versions.base(), versions.ours(), versions.theirs())) {
      Path file = Files.createDirectory(folder.resolve("side" + files.size())).resolve("a.procura");
      CaseFiles.save(side, file);
      files.add(CaseFiles.files(side, file));
    }
    for (int i = 0; i < files.get(0).size(); i++) {
      Path ours = files.get(1).get(i);
      assertEquals(
          List.of(),
          Drivers.merge(
              ours.getFileName().toString(), files.get(0).get(i), ours, files.get(2).get(i)));
    }

    List<String> told = CaseDiff.of(versions.base(), CaseFiles.loadValid(files.get(1).get(0)));
    assertEquals(3, told.size(), told.toString());
    assertTrue(
        told.get(1).startsWith("New: " + Labels.lower(kind.label()) + " added"), told.get(1));
    assertEquals("Shapes, shape 2024: solar changed in 2027-01 F1, 2027-01 F2", told.get(2));
  }

  @Test
  void twoKindsUnderOneNameAreOneConflict() {
    Versions versions = tinyWith(root -> {});
    add(versions.ours(), SourceKinds.of(Literals.SUPPLY));
    add(versions.theirs(), SourceKinds.of(Literals.PPA));
    assertEquals(
        List.of("New: entered as supply (ours), but entered as PPA (theirs)"),
        versions.conflicts());
    assertInstanceOf(Ppa.class, added(versions.merge(Side.THEIRS).merged()));
  }

  @Test
  void anOfferThatStartsInADeletedPeriodKeepsItsTerm() {
    Versions versions = withForward();
    HorizonEdits.remove(versions.ours().getHorizon().getPeriods().get(1));
    ((Forward) added(versions.theirs()))
        .setFirstPeriod(versions.theirs().getHorizon().getPeriods().get(1));
    assertEquals(List.of(), versions.conflicts());
    assertEquals(
        List.of("Period 2027-02: removed", "New: from period 2027-01 → 2027-02"),
        versions.merged(Side.OURS));
  }

  @Test
  void aPeriodThatAnUntouchedOfferNamesIsDeletedCleanly() {
    Versions versions = withForward();
    HorizonEdits.remove(versions.ours().getHorizon().getPeriods().get(0));
    versions.theirs().setName("Other");
    assertEquals(List.of(), versions.conflicts());
    assertEquals(2, versions.merged(Side.OURS).size());
  }

  @Test
  void anOfferFollowsItsRenamedGroup() {
    Versions versions =
        tinyWith(
            root -> {
              root.getGroups()
                  .add(Names.christen(ProcuraFactory.eINSTANCE.createOfferGroup(), "Lot", root));
              SourceKinds.offers(root).get(0).setGroup("Lot");
            });
    ElementEdits.rename(versions.ours().getGroups().get(0), "Lot 1");
    SourceKinds.offers(versions.theirs()).get(1).setGroup("Lot");
    assertTrue(versions.merged(Side.OURS).contains("Offer B: group none → \"Lot 1\""));
  }

  @Test
  void twoChangesOfOneShapeInOneCellConflictAndTheRestIsMerged() {
    Versions versions = tinyWith(root -> {});
    shine(versions.ours(), FIRST, 0.6);
    shine(versions.ours(), SECOND, 0.6);
    shine(versions.theirs(), FIRST, 0.7);
    assertEquals(
        List.of(
            "Shapes, shape 2024: solar changed in 2027-01 F1, 2027-01 F2 (ours), but solar changed in 2027-01 F1 (theirs)"),
        versions.conflicts());
    Map<CellKey, ShapeTable.Rows> cells =
        versions.merge(Side.THEIRS).merged().getShapes().getTable().cells("2024");
    assertEquals(List.of(steps(0.7), steps(0.6)), List.of(cells.get(FIRST), cells.get(SECOND)));
  }

  @Test
  void scenariosKeepTheShapesThatOneSideGaveThem() {
    Versions versions = tinyWith(root -> {});
    int size = versions.base().getScenarioSets().get(0).getTable().size();
    Versions.table(versions.ours(), table -> table.shapes(Collections.nCopies(size, "2024")));
    Versions.table(versions.theirs(), table -> table.set(Quantity.DEMAND, FIRST, 0, 95));
    ProcurementCase merged = versions.merge(Side.OURS).merged();
    assertEquals(
        Collections.nCopies(size, "2024"), merged.getScenarioSets().get(0).getTable().shapes());
    assertEquals(
        List.of("Scenarios, scenario s1, 2027-01 F1: demand 91 → 95"),
        CaseDiff.of(versions.ours(), merged));
    assertTrue(CaseDiff.of(versions.theirs(), merged).get(0).contains("shape"));
  }

  @Test
  void namingTheCurrencyMergesButConvertingConflictsWithNewAmounts() {
    Versions versions = withForward();
    versions.ours().setCurrency("GBP");
    ((Forward) added(versions.theirs())).setPrice(1);
    assertEquals("Case: currency \"EUR\" → \"GBP\"", versions.merged(Side.OURS).get(0));
    assertEquals(List.of(), versions.conflicts());

    Versions.term(versions.ours(), 0, 0).setPrice(37.4);
    assertEquals(
        List.of(
            "The whole case: currency EUR → GBP, with other amounts (ours), but amounts entered in EUR (theirs)"),
        versions.conflicts());
    assertEquals(List.of(), CaseDiff.of(versions.theirs(), versions.merge(Side.THEIRS).merged()));
  }

  @Test
  void aSideOfFormatOneMergesWithOneOfFormatTwo() throws IOException {
    Path base = Path.of(System.getProperty("procura.root"), "tests/formats/1/joint.procura");
    Path ours =
        Files.writeString(
            folder.resolve("ours"),
            Files.readString(base).replaceFirst("fixedCost=\"[^\"]*\"", "fixedCost=\"123\""));
    ProcurementCase newer = CaseFiles.load(base);
    Path theirs = folder.resolve("theirs.procura");
    CaseFiles.save(newer, theirs);
    assertEquals(
        List.of(),
        CaseDiff.of(LoneFile.CASE.read(base, "base"), LoneFile.CASE.read(theirs, "theirs")));
    add(newer, SourceKinds.of(Literals.SUPPLY));
    CaseFiles.save(newer, theirs);

    assertEquals(List.of(), Drivers.merge("joint.procura", base, ours, theirs));

    List<String> told = CaseDiff.of(newer, LoneFile.CASE.read(ours, "ours"));
    assertTrue(told.size() == 1 && told.get(0).endsWith(" → 123"), told.toString());
  }
}
