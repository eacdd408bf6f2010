package org.procura.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Contract;
import org.procura.model.ProcurementCase;
import org.procura.model.RiskSettings;
import org.procura.model.ScenarioKind;
import org.procura.model.ScenarioSet;
import org.procura.model.edit.ElementEdits;
import org.procura.model.edit.HorizonEdits;
import org.procura.model.edit.ScenarioEdits;
import org.procura.model.io.CaseFiles;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;
import org.procura.report.Scope;
import org.procura.report.flow.Captions;
import org.procura.ui.Ui;
import org.procura.ui.grid.Grid;
import org.procura.ui.grid.GridPosition;
import org.procura.ui.result.ResultView;
import org.procura.ui.session.CaseSession;
import org.procura.ui.tests.Widgets;
import org.procura.ui.tests.sirius.Clinic;

/** The forms, the grids, the result views and the files, with a Sirius editor in front. */
class WorkbenchTest {
  @RegisterExtension final Editors editors = new Editors();
  @TempDir Path elsewhere;

  @Test
  void theFormFollowsTheSelectionAndItsEditsAreUndone() throws CoreException {
    RiskSettings risk = editors.root().getRisk();
    editors.select(risk);
    Widgets.enter(editors.bench.properties(), "Cost weight λ", "0.25");
    editors.settle();
    assertEquals(0.25, risk.getCostWeight());
    editors.assertShows("Cost weight λ: 0.25");

    editors.run(IWorkbenchCommandConstants.EDIT_UNDO);
    editors.assertShows("Cost weight λ: 1");
    editors.run(IWorkbenchCommandConstants.EDIT_REDO);
    assertEquals(0.25, risk.getCostWeight());

    Contract dear = Clinic.contracts(editors.root()).get(1);
    editors.select(dear);
  }

  @Test
  void anEditThatChangesNothingStaysOffTheUndoStack() {
    editors.session().edit("Nothing", () -> {});
    assertFalse(editors.editor().isDirty());
    editors.session().edit("Weight", () -> editors.root().getRisk().setCostWeight(0.3));
    editors.settle();
    editors.session().edit("Nothing", () -> {});
    editors.settle();
    assertEquals("Weight", editors.session().commands().getUndoCommand().getLabel());
    editors.run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(1, editors.root().getRisk().getCostWeight());
  }

  @Test
  void aDeletionFromTheWorkbenchIsUndoneWithItsNumbersAndItsNode() {
    Contract cheap = Clinic.contracts(editors.root()).get(0);
    EObject node = editors.node(cheap);
    ProcurementCase before = EcoreUtil.copy(editors.root());
    for (EObject element :
        List.of(
            editors.root().getHorizon().getPeriods().get(0),
            Clinic.contracts(editors.root()).get(0))) {
      editors.session().edit("Delete", () -> ElementEdits.delete(element));
    }

    ProcurementCase after = EcoreUtil.copy(editors.root());

    editors.run(IWorkbenchCommandConstants.EDIT_UNDO);
    editors.run(IWorkbenchCommandConstants.EDIT_UNDO);

    assertTrue(EcoreUtil.equals(before, editors.root()));
    assertSame(node, editors.node(cheap));
    editors.assertShows("Cheap · 60.00 €/MWh", "Mean demand 200 MWh");
    editors.run(IWorkbenchCommandConstants.EDIT_REDO);
    editors.run(IWorkbenchCommandConstants.EDIT_REDO);
    assertTrue(EcoreUtil.equals(after, editors.root()));
  }

  @Test
  void theResultViewsShowASolve() throws CoreException {
    editors.solve();
    assertTrue(
        editors
            .bench
            .view(ResultView.RISK, ResultView.class)
            .text()
            .contains("Expected bill\t€12,400"));
  }

  @Test
  void savingGivesTheBytesOfAnyOtherSave() throws IOException {
    copyCase();
    editors
        .session()
        .edit(
            "Edit",
            () -> {
              Clinic.contracts(editors.root()).get(0).setName("Ünï & <co>");
              HorizonEdits.addPeriod(editors.root(), null);
              ScenarioEdits.addSet(editors.root(), ScenarioKind.PRICE);
            });
    saveBothWays();
  }

  @Test
  void scenarioNumbersFromTheGridAreUndoneRedoneAndSavedThoughTheCaseFileStays() throws Exception {
    copyCase();
    String caseFile = Files.readString(editors.session().file());
    editors.menu("Edit Numbers", editors.root().getScenarioSets().get(0));
    Grid grid =
        Widgets.all(Ui.shell(), Grid.class).stream()
            .filter(Grid::isVisible)
            .findFirst()
            .orElseThrow();
    GridPosition demand = new GridPosition(0, 2);
    grid.select(demand, demand);
    Clipboard clipboard = new Clipboard(grid.getDisplay());
    clipboard.setContents(new Object[] {"123"}, new Transfer[] {TextTransfer.getInstance()});
    grid.paste();
    clipboard.dispose();
    editors.settle();
    editors.assertShows("Mean demand 223 MWh");

    editors.run(IWorkbenchCommandConstants.EDIT_UNDO);
    editors.assertShows("Mean demand 200 MWh");
    editors.run(IWorkbenchCommandConstants.EDIT_REDO);
    saveBothWays();

    assertEquals(caseFile, Files.readString(editors.session().file()));
    assertEquals(
        "Mean demand 223 MWh",
        Captions.of(CaseFiles.load(editors.session().file()).getConsumer(), Scope.ALL));
  }

  @Test
  void changesFromOutsideAreReloadedThoseOfScenarioNumbersAloneToo() throws IOException {
    Path file = editors.session().file();
    ProcurementCase outside = CaseFiles.load(file);
    Cases.all(outside, Contract.class).get(0).setName("Renamed");
    CaseFiles.save(outside, file);
    Widgets.waitUntil("the name shows", () -> editors.shows("Renamed · 60.00 €/MWh"));

    Path scenarios = CaseFiles.files(outside, file).get(1);
    setDemand(outside, 1000);
    CaseFiles.save(outside, elsewhere.resolve("case.procura"));
    Files.write(scenarios, Files.readAllBytes(elsewhere.resolve(scenarios.getFileName())));
    Widgets.waitUntil("the demand shows", () -> editors.shows("Mean demand 1,100 MWh"));

    editors.settle();
    assertEquals("Renamed", Clinic.contracts(editors.root()).get(0).getName());
  }

  @Test
  void theSessionEndsWithItsEditorsAndANewOneShowsTheSavedPlan() throws CoreException {
    editors.solve();
    Resource resource = editors.root().eResource();
    Ui.page().closeAllEditors(false);
    Widgets.drain();
    assertEquals(Optional.empty(), CaseSession.of(resource));

    editors.bench.open(editors.file());
    editors.openDiagram();

    editors.assertShows("140 MWh · 70% · €8,500");
    assertFalse(editors.editor().isDirty());
    assertEquals(1, editors.sirius().getSemanticResources().size());
  }

  @Test
  void scenarioNumbersSavedByTheCaseEditorReachASessionThatWasOpenAlready() throws CoreException {
    Ui.page().closeAllEditors(false);
    CaseSession plain = editors.bench.open(editors.file());
    plain.edit("Edit", () -> setDemand(plain.root(), 1000));
    editors.bench.editor().doSave(null);

    editors.openDiagram();

    Widgets.waitUntil("the demand shows", () -> editors.shows("Mean demand 1,100 MWh"));
  }

  private static void setDemand(ProcurementCase root, double demand) {
    ScenarioSet set = root.getScenarioSets().get(0);
    ScenarioTable.Builder table = set.getTable().edit();
    table.set(Quantity.DEMAND, Cell.keys(root.getHorizon()).get(0), 0, demand);
    set.setTable(table.build());
  }

  private void copyCase() throws IOException {
    for (Path file : CaseFiles.files(editors.root(), editors.session().file())) {
      Files.copy(file, elsewhere.resolve(file.getFileName()));
    }
  }

  private void saveBothWays() throws IOException {
    Path file = editors.session().file();
    CaseFiles.save(editors.session().snapshot(), elsewhere.resolve(file.getFileName()));
    assertTrue(editors.editor().isDirty());
    editors.save();
    assertEquals(contents(elsewhere), contents(file.getParent()));
  }

  private static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.{procura,csv}")) {
      for (Path file : files) {
        contents.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return contents;
  }
}
