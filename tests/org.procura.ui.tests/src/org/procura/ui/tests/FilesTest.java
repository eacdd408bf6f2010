package org.procura.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.ui.tests.Widgets.enter;
import static org.procura.ui.tests.Widgets.press;
import static org.procura.ui.tests.Widgets.waitUntil;
import static org.procura.ui.tests.Widgets.withDialog;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.procura.base.files.AtomicFiles;
import org.procura.model.Cases;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.ResultFiles;
import org.procura.model.kind.SourceKinds;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.editor.ResultEditor;
import org.procura.ui.grid.Grid;
import org.procura.ui.grid.GridPosition;
import org.procura.ui.result.ChartCanvas;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.ProblemMarkers;
import org.procura.ui.window.OpenRequests;
import org.procura.ui.wizard.ExportTablesWizard;
import org.procura.ui.wizard.ImportTablesWizard;

/** The editor and its files: problems, saving, changes from outside, import and export. */
class FilesTest {
  @RegisterExtension final Bench bench = new Bench();
  private IFile file;
  private CaseSession session;

  @BeforeEach
  void open() throws Exception {
    file = bench.save(Bench.reference("tiny"), "case");
    session = bench.open(file);
  }

  private void rename(String name) {
    session.edit("Rename", () -> Bench.contracts(session.root()).get(0).setName(name));
  }

  private void changeOnDisk(String from, String to) {
    try {
      AtomicFiles.write(
          session.file(),
          Files.readString(session.file()).replace(from, to).getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private IMarker[] markers() {
    try {
      return file.findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_ZERO);
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void aProblemLeadsToItsCellAndStopsASolve() throws Exception {
    session.edit(
        "Minimum", () -> Bench.contracts(session.root()).get(1).getTerms().get(3).setMinimum(99));
    waitUntil("the problem is listed", () -> markers().length == 1);

    IDE.openEditor(Ui.page(), markers()[0]);

    Grid grid =
        Widgets.first(bench.page(bench.editor().pages().orElseThrow().shownName()), Grid.class);
    assertEquals(List.of(new GridPosition(1, 3)), grid.selection());
    assertEquals(
        "The minimum (99 MWh) is above the maximum (22 MWh).",
        grid.model().error(new GridPosition(1, 3)));
    assertTrue(bench.solve().solver().failure().startsWith("Mend 1 error first"));
    session.commands().undo();
    waitUntil("the problem is gone", () -> markers().length == 0);
    assertEquals("", session.solver().failure());
  }

  @Test
  void textThatIsNoNumberStaysInItsField() throws Exception {
    Control form = bench.properties();
    enter(form, "Reliability α", "high");
    assertTrue(Widgets.labels(form).contains("\"high\" is not a number"));
    assertFalse(session.commands().canUndo());
    enter(form, "Reliability α", "95");
    waitUntil(
        "the range is explained",
        () -> Widgets.labels(form).contains("must be above 0 and at most 1, not 95"));
  }

  @Test
  void closingWithUnsavedWorkAsksFirst() throws Exception {
    rename("Kept");
    withDialog(
        () -> Ui.page().closeEditor(bench.editor(), true),
        "Save Resource",
        dialog -> press(dialog, "Cancel"));
    assertTrue(bench.editor().isDirty());
    withDialog(
        () -> Ui.page().closeEditor(bench.editor(), true),
        "Save Resource",
        dialog -> press(dialog, "Save"));
    assertEquals(
        "Kept", Bench.contracts(CaseFiles.load(WorkspaceFiles.path(file))).get(0).getName());
  }

  @Test
  void saveAsTakesTheScenariosAlongAndARenameIsFollowed() throws Exception {
    rename("Variant");
    IFile copy = bench.project().getFile("sub/copy.procura");
    bench.editor().saveAs(copy);
    assertEquals(
        "Variant",
        Bench.contracts(CaseFiles.loadValid(WorkspaceFiles.path(copy))).get(0).getName());
    assertEquals(
        "Offer A",
        Bench.contracts(CaseFiles.loadValid(WorkspaceFiles.path(file))).get(0).getName());
    assertFalse(bench.editor().isDirty());

    copy.move(copy.getFullPath().removeLastSegments(1).append("moved.procura"), true, null);
    waitUntil("the editor follows", () -> session.file().endsWith("moved.procura"));
    assertEquals("moved.procura", bench.editor().getPartName());
  }

  @Test
  void aChangeFromOutsideReloadsAndPutsTheResultOutOfDate() {
    bench.solve();
    changeOnDisk("name=\"Offer A\"", "name=\"Theirs\"");
    waitUntil("the case is reloaded", () -> Diagram.of(bench).text().contains("Theirs"));
    assertTrue(bench.session().results().annotations().isOutOfDate());
    assertFalse(bench.editor().isDirty());
  }

  @Test
  void aFileWithConflictMarkersSaysSoAndOpensOnceMended() throws Exception {
    Ui.page().closeAllEditors(false);
    changeOnDisk("<horizon>", "\n<<<<<<< HEAD\n<horizon>");
    IDE.openEditor(Ui.page(), file);
    waitUntil(
        "the cause is shown",
        () ->
            Widgets.labels(Ui.page().getWorkbenchWindow().getShell())
                .contains("Git conflict markers"));
    changeOnDisk("\n<<<<<<< HEAD\n", "");
    assertEquals(3, Bench.contracts(bench.session().root()).size());
  }

  @Test
  void aSecondStartHasAResultOpenedAsItsPlan(@TempDir Path folder) throws Exception {
    bench.solve();
    Path result =
        Files.copy(ResultFiles.beside(session.file()), folder.resolve("a b%.procura-result"));
    OpenRequests.leave(Platform.getLocation().toPath(), List.of(result));
    waitUntil(
        "the plan is drawn",
        () ->
            Ui.page().getActiveEditor() instanceof ResultEditor editor
                && Widgets.all(editor.content(), ChartCanvas.class).stream()
                    .anyMatch(chart -> chart.tooltips().toString().contains("Offer A")));
  }

  @Test
  void tablesGoOutAndComeBackThroughTheWizards(@TempDir Path folder) {
    rename("Offer A & more");
    String workbook = folder.resolve("tables.xlsx").toString();
    withDialog(
        () -> new ExportTablesWizard().open(),
        "Export a Case as Tables",
        wizard -> {
          enter(wizard, "To", workbook);
          press(wizard, "Finish");
        });
    withDialog(
        () -> new ImportTablesWizard().open(),
        "Import a Case from Tables",
        wizard -> {
          enter(wizard, "Tables", workbook);
          Widgets.after(wizard, "Project or folder", Combo.class)
              .setText(bench.project().getName());
          press(wizard, "Finish");
        });
    assertTrue(bench.session().file().endsWith("Imported.procura"));
    Function<ProcurementCase, List<Object>> content =
        root ->
            List.of(
                root.getSources().stream()
                    .map(source -> source.getName() + ": " + SourceKinds.caption(source))
                    .toList(),
                root.getScenarioSets().stream().map(Cases::table).toList());
    assertEquals(content.apply(session.root()), content.apply(bench.session().root()));
  }
}
