package org.procura.scenarios.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.LevelProcess;
import org.procura.model.Period;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioSet;
import org.procura.model.edit.HorizonEdits;
import org.procura.model.io.CaseFiles;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;
import org.procura.scenarios.Generators;
import org.procura.scenarios.ScenarioDrawing;
import org.procura.scenarios.TestCases;
import org.procura.scenarios.redraw.Redrawing;
import org.procura.scenarios.reduce.Reduction;

class StaleScenariosTest {
  private static final Map<String, Consumer<ProcurementCase>> CHANGES =
      Map.of(
          "demand growth", root -> root.getConsumer().getGenerator().setGrowth(0.3),
          "demand seed", root -> root.getConsumer().getGenerator().setSeed(8),
          "demand cell", root -> root.getConsumer().getGenerator().getCells().get(2).setSolar(5),
          "demand spread", root -> root.getConsumer().getGenerator().setOwnVariation(0.2),
          "price volatility", root -> root.getMarket().getGenerator().setVolatility(0.2),
          "price sell share", root -> root.getMarket().getGenerator().setSellShare(0.5),
          "price forward", root -> root.getMarket().getGenerator().getCells().get(1).setForward(7),
          "price correlation", root -> root.getMarket().getGenerator().setDemandCorrelation(0.5),
          "price process",
              root ->
                  Generators.setProcess(root.getMarket().getGenerator(), LevelProcess.WANDERING));

  private static ProcurementCase drawn() throws IOException {
    ProcurementCase root = TestCases.unical();
    root.getConsumer().getGenerator().setGrowthYears(1);
    ScenarioDrawing.draw(root, 30);
    return root;
  }

  private static ProcurementCase formatOne() throws IOException {
    ProcurementCase root = drawn();
    root.getScenarioSets().forEach(set -> set.setDrawnFrom(null));
    return root;
  }

  private static List<String> stale(ProcurementCase root) {
    return CaseChecks.validate(root).stream()
        .filter(CaseChecks::isStale)
        .map(finding -> finding.cause().replaceAll(".*before the (.*) generators? changed.*", "$1"))
        .toList();
  }

  private static void drawAgain(ProcurementCase root) {
    Redrawing.of(EcoreUtil.copy(root), share -> {}).applyTo(root);
  }

  private static List<ScenarioTable> tables(ProcurementCase root) {
    return root.getScenarioSets().stream().map(Cases::table).toList();
  }

  private static void typeOver(ProcurementCase root, int set, Quantity quantity) {
    ScenarioSet edited = root.getScenarioSets().get(set);
    edited.setTable(
        edited
            .getTable()
            .edit()
            .set(quantity, Cell.keys(root.getHorizon()).get(0), 0, 999)
            .build());
  }

  @Test
  void everyChangeOfAGeneratorIsSeenAndMendedInBothFormats() throws IOException {
    for (var change : CHANGES.entrySet()) {
      for (ProcurementCase root : List.of(drawn(), formatOne())) {
        assertEquals(List.of(), stale(root));
        int size = tables(root).get(0).size();
        change.getValue().accept(root);
        assertEquals(List.of(change.getKey().split(" ")[0]), stale(root), change.getKey());
        drawAgain(root);
        assertEquals(List.of(), stale(root), change.getKey());
        assertEquals(size, tables(root).get(0).size());
      }
    }
  }

  @Test
  void whatChangesNoDrawIsNoProblem(@TempDir Path folder) throws IOException {
    ProcurementCase root = drawn();
    root.getConsumer().getGenerator().setOrigin("From last year's bills.");
    root.getConsumer().getGenerator().setGrowth(0.3);
    root.getScenarioSets().get(0).setDescription("Mine");
    CaseFiles.save(root, folder.resolve("a.procura"));
    root = CaseFiles.load(folder.resolve("a.procura"));
    assertEquals(List.of("demand"), stale(root));
    root.getConsumer().getGenerator().setGrowth(0);
    assertEquals(List.of(), stale(root));
    root.getConsumer().getGenerator().setGrowth(7);
    assertEquals(List.of(), stale(root));
  }

  @Test
  void importedAndEditedScenariosAreExemptAndNeverReplaced() throws IOException {
    ProcurementCase imported = TestCases.unical();
    CHANGES.values().forEach(change -> change.accept(imported));
    assertEquals(List.of(), stale(imported));
    ProcurementCase root = drawn();
    typeOver(root, 0, Quantity.DEMAND);
    ScenarioTable typed = tables(root).get(0);
    CHANGES.values().forEach(change -> change.accept(root));
    assertEquals(List.of("price"), stale(root));
    drawAgain(root);
    assertEquals(List.of(), stale(root));
    assertEquals(typed, tables(root).get(0));
  }

  @Test
  void editsOfAFormatOneSetAreNotTakenForAChangedGenerator() throws IOException {
    ProcurementCase root = formatOne();
    typeOver(root, 1, Quantity.BUY_PRICE);
    ScenarioSet demand = root.getScenarioSets().get(0);
    double[] filled = new double[demand.getTable().size()];
    Arrays.fill(filled, 140);
    demand.setTable(
        demand
            .getTable()
            .edit()
            .column(Quantity.DEMAND, Cell.keys(root.getHorizon()).get(1), filled)
            .build());
    assertEquals(List.of(), stale(root));
  }

  /** Its generators were changed after the draw, by the release that wrote it. */
  @Test
  void aSavedFileOfFormatOneIsFoundOut() throws IOException {
    Path file = Path.of(System.getProperty("procura.root"), "tests/formats/1/independent.procura");
    assertEquals(List.of("demand", "price"), stale(CaseFiles.load(file)));
  }

  @Test
  void keptScenariosAreTheUsersOwn() throws IOException {
    for (ProcurementCase root : List.of(drawn(), formatOne())) {
      CHANGES.get("demand growth").accept(root);
      Redrawing.keep(root.getScenarioSets().get(0));
      assertEquals(List.of(), stale(root));
    }
  }

  @Test
  void aReducedSetIsDrawnAndReducedAsBefore() throws IOException {
    ProcurementCase root = drawn();
    new Reduction(root).run(Reduction.Method.CLUSTERING, 12, share -> {}).applyTo(root);
    assertEquals(List.of(), stale(root));
    ProcurementCase byHand = drawn();
    for (ProcurementCase each : List.of(root, byHand)) {
      CHANGES.get("demand growth").accept(each);
      CHANGES.get("price volatility").accept(each);
    }
    assertEquals(List.of("demand and price"), stale(root));
    drawAgain(root);
    ScenarioDrawing.draw(byHand, 30);
    new Reduction(byHand).run(Reduction.Method.CLUSTERING, 12, share -> {}).applyTo(byHand);
    assertEquals(tables(byHand), tables(root));
    assertEquals(List.of(), stale(root));
  }

  @Test
  void aChangeOfTheHorizonIsNoEditOfTheScenarios() throws IOException {
    ProcurementCase root = drawn();
    Period added = HorizonEdits.addPeriod(root, null);
    assertEquals(List.of("demand", "price"), stale(root));
    HorizonEdits.remove(added);
    assertEquals(List.of(), stale(root));
    HorizonEdits.remove(root.getHorizon().getPeriods().get(0));
    assertEquals(List.of("demand", "price"), stale(root));
  }
}
