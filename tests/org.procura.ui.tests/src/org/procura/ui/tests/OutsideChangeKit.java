package org.procura.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.ui.tests.Widgets.press;
import static org.procura.ui.tests.Widgets.waitUntil;
import static org.procura.ui.tests.Widgets.withDialog;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioSet;
import org.procura.model.edit.SourceEdits;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.ResultFiles;
import org.procura.model.table.Quantity;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.session.CaseSession;
import org.procura.ui.tests.sirius.Clinic;

/** What every editor of a case does when its files change under it, and when a save cannot be. */
public abstract class OutsideChangeKit {
  private CaseSession session;
  private Path file;

  protected abstract Desk desk();

  @BeforeEach
  public void open() throws Exception {
    session = desk().open(Clinic.create());
    file = session.file();
  }

  @Test
  public void aReloadCannotBeUndoneAndNeitherCanTheEditsBeforeIt() {
    edit(root -> setCost(root, 0, 1));
    desk().save();
    onDisk(root -> setCost(root, 1, 2));
    waitUntil("the case is reloaded", () -> costs(session.root()).equals(List.of(1.0, 2.0)));
    desk().settle();
    assertFalse(session.commands().canUndo());
    desk().undo();
    desk().undo();
    waitUntil("nothing is unsaved", () -> !desk().isDirty());
    edit(root -> root.setName("Saved"));
    desk().save();
    assertEquals(List.of(1.0, 2.0), costs(saved()));
  }

  @Test
  public void aFileThatIsWrittenAgainUnchangedKeepsTheUndoHistory() throws IOException {
    edit(root -> setCost(root, 0, 1));
    Files.writeString(file, Files.readString(file).replace("\n", "\r\n"));
    desk().save();
    desk().undo();
    assertEquals(List.of(100.0, 50.0), costs(session.root()));
  }

  @Test
  public void editsAndAColleaguesChangesAreMergedWithoutAQuestion() {
    edit(root -> setCost(root, 0, 1));
    edit(root -> setDemand(root, 0, 110));
    edit(root -> SourceEdits.addUnit(root, "Mine", 5, 70));
    onDisk(root -> setCost(setDemand(root, 1, 120), 1, 2));
    waitUntil("the merge is told", () -> session.notice().contains("Dear: fixed cost"));
    waitUntil(
        "the strip shows", () -> Widgets.labels(Ui.shell()).contains("merged with your edits"));
    waitUntil("the edits are unsaved", desk()::isDirty);

    desk().undo();
    desk().undo();
    assertTrue(CaseFiles.same(saved(), session.root()));
    desk().redo();
    desk().save();

    assertEquals(List.of(1.0, 2.0), costs(saved()));
    assertEquals(List.of(110.0, 120.0), List.of(demand(saved(), 0), demand(saved(), 1)));
    assertEquals(2, Clinic.units(saved()).size());
  }

  @Test
  public void aSaveMergesAChangeThatHasNotBeenNoticedYet() {
    edit(root -> setCost(root, 0, 1));
    onDisk(root -> setCost(root, 1, 2));
    desk().save();
    assertEquals(List.of(1.0, 2.0), costs(saved()));
  }

  @Test
  public void onlyAConflictIsAskedAboutAndNoAnswerDropsNothing() {
    edit(root -> setCost(root, 0, 1));
    edit(root -> root.setName("Mine"));
    withDialog(
        () -> onDisk(root -> setCost(setCost(root, 0, 3), 1, 2)),
        "File Changed",
        dialog -> {
          assertEquals(1, Widgets.first(dialog, Table.class).getItemCount());
          assertFalse(dialog.getDefaultButton().isEnabled());
          press(dialog, "Cancel");
        });
    waitUntil("the conflict is told", () -> session.solver().failure().contains("conflict"));
    assertEquals(List.of(1.0, 50.0), costs(session.root()));

    withDialog(this::pressSave, "File Changed", dialog -> press(dialog, "Cancel"));
    assertEquals(List.of(3.0, 2.0), costs(saved()));

    withDialog(
        this::pressSave,
        "File Changed",
        dialog -> {
          press(dialog, "Take Theirs");
          press(dialog, "OK");
        });
    waitUntil("the case is saved", () -> "Mine".equals(saved().getName()));
    assertEquals(List.of(3.0, 2.0), costs(saved()));
  }

  @Test
  public void aDamagedFileIsReplacedOnlyOnRequestAndMergedOnceMended() throws IOException {
    edit(root -> setCost(root, 0, 1));
    String sound = Files.readString(file);
    String damaged = sound.replace("<horizon>", "\n<<<<<<< HEAD\n<horizon>");
    Files.writeString(file, damaged);
    waitUntil("the damage is told", () -> session.solver().failure().contains("conflict markers"));
    withDialog(
        this::pressSave,
        "File Changed",
        dialog -> press(dialog, dialog.getDefaultButton().getText().replace("&", "")));
    assertEquals(damaged, Files.readString(file));

    Files.writeString(file, sound.replace("fixedCost=\"50\"", "fixedCost=\"2\""));
    waitUntil("both are merged", () -> costs(session.root()).equals(List.of(1.0, 2.0)));
    assertEquals("", session.solver().failure());

    Files.writeString(file, damaged);
    waitUntil("the damage is told", () -> session.solver().failure().contains("conflict markers"));
    withDialog(
        this::pressSave, "File Changed", dialog -> press(dialog, "Replace It with My Version"));
    waitUntil("the case is saved", () -> !desk().isDirty());
    assertEquals(List.of(1.0, 2.0), costs(saved()));
  }

  @Test
  public void aRefusedSaveSaysWhyAndKeepsTheEditorOpenWithItsEdits() throws IOException {
    String before = Files.readString(file);
    edit(root -> setCost(root, 0, 1));
    edit(root -> root.setDescription("pasted " + (char) 1));
    withDialog(
        desk()::saveAndClose,
        "Cannot Save",
        dialog -> {
          assertTrue(Widgets.labels(dialog).contains("U+0001"), Widgets.labels(dialog));
          press(dialog, "OK");
        });
    assertEquals(before, Files.readString(file));
    assertEquals(1, Ui.page().getDirtyEditors().length);
    desk().undo();
    desk().save();
    assertEquals(List.of(1.0, 50.0), costs(saved()));
  }

  @Test
  public void closingDuringASolveLeavesTheResultAsItWas() throws IOException {
    solve();
    String good = Files.readString(ResultFiles.beside(file));
    edit(root -> setDemand(root, 0, 110));
    session.solver().start();
    Ui.page().closeAllEditors(false);
    waitUntil("the solve ends", () -> !session.solver().isRunning());
    assertEquals(good, Files.readString(ResultFiles.beside(file)));
    assertEquals(100, demand(saved(), 0));
  }

  @Test
  public void givingUpEditsThatWereSolvedBringsTheSavedCasesResultBack() throws Exception {
    solve();
    String good = Files.readString(ResultFiles.beside(file));
    edit(root -> setDemand(root, 0, 110));
    solve();
    assertNotEquals(good, Files.readString(ResultFiles.beside(file)));
    Ui.page().closeAllEditors(false);
    session = desk().open(WorkspaceFiles.find(file).orElseThrow());
    assertEquals(good, Files.readString(ResultFiles.beside(file)));
    assertTrue(session.results().current().isPresent());
  }

  private void solve() {
    session.solver().start();
    waitUntil("the solve ends", () -> !session.solver().isRunning());
    desk().settle();
  }

  private void pressSave() {
    desk().press(IWorkbenchCommandConstants.FILE_SAVE);
  }

  private void edit(Consumer<ProcurementCase> change) {
    session.edit("Edit", () -> change.accept(session.root()));
    desk().settle();
  }

  private ProcurementCase saved() {
    try {
      return CaseFiles.load(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void onDisk(Consumer<ProcurementCase> change) {
    ProcurementCase theirs = saved();
    change.accept(theirs);
    try {
      CaseFiles.save(theirs, file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Double> costs(ProcurementCase root) {
    return Clinic.contracts(root).stream().map(each -> each.getFixedCost()).toList();
  }

  private static ProcurementCase setCost(ProcurementCase root, int contract, double cost) {
    Clinic.contracts(root).get(contract).setFixedCost(cost);
    return root;
  }

  private static double demand(ProcurementCase root, int cell) {
    return Cases.table(root.getScenarioSets().get(0))
        .value(Quantity.DEMAND, Cell.keys(root.getHorizon()).get(cell), 0);
  }

  private static ProcurementCase setDemand(ProcurementCase root, int cell, double demand) {
    ScenarioSet set = root.getScenarioSets().get(0);
    set.setTable(
        set.getTable()
            .edit()
            .set(Quantity.DEMAND, Cell.keys(root.getHorizon()).get(cell), 0, demand)
            .build());
    return root;
  }
}
