package org.procura.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.gmf.runtime.diagram.core.preferences.PreferencesHint;
import org.eclipse.gmf.runtime.diagram.core.services.ViewService;
import org.eclipse.gmf.runtime.notation.Diagram;
import org.eclipse.gmf.runtime.notation.Node;
import org.eclipse.gmf.runtime.notation.Shape;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.procura.base.files.FileStamp;
import org.procura.model.Contract;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.edit.SourceEdits;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.LayoutFiles;
import org.procura.model.kind.SourceKinds;
import org.procura.sirius.diagram.Layouts;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.editor.RecoveryCopy;
import org.procura.ui.tests.Widgets;
import org.procura.ui.tests.sirius.Clinic;

/** What a diagram leaves in its project, and what it makes of changes there. */
class LayoutTest {
  @RegisterExtension final Editors editors = new Editors();

  private Path layout() {
    return LayoutFiles.beside(editors.session().file());
  }

  private Contract contract(int index) {
    return Clinic.contracts(editors.root()).get(index);
  }

  private Map<String, String> project() throws IOException {
    Map<String, String> stamps = new TreeMap<>();
    try (Stream<Path> files = Files.walk(WorkspaceFiles.path(editors.bench.project()))) {
      files
          .filter(Files::isRegularFile)
          .forEach(file -> stamps.put(file.getFileName().toString(), FileStamp.of(file)));
    }
    stamps.remove("the clinic.procura-result");
    return stamps;
  }

  private List<String> savedRows() throws IOException {
    return LayoutFiles.read(layout()).values().stream()
        .map(bounds -> bounds.split(" ")[1])
        .toList();
  }

  private List<String> notes() {
    return Editors.all(editors.diagram(), Shape.class).stream().map(Shape::getDescription).toList();
  }

  @Test
  void openingSolvingAndClosingLeaveNothingButTheResult() throws Exception {
    Map<String, String> before = project();
    assertTrue(before.keySet().stream().noneMatch(name -> name.endsWith(".aird")));
    editors.solve();
    editors.bench.run("org.procura.sirius.plan");
    editors.settle();
    assertFalse(editors.editor().isDirty());
    editors.reopen();
    assertEquals(before, project());
  }

  @Test
  void aMoveAndANoteAreSavedAndNothingElse() throws Exception {
    editors.move(contract(0), 600);
    editors.draw(
        () -> {
          Node note =
              ViewService.createNode(
                  Editors.all(editors.diagram(), Diagram.class).get(0),
                  "Note",
                  PreferencesHint.USE_DEFAULTS);
          ((Shape) note).setDescription("Ask again\nin C:\\new <May>");
          ViewService.createEdge(
              note,
              (Node) editors.bounds(contract(0)).eContainer(),
              "NoteAttachment",
              PreferencesHint.USE_DEFAULTS);
        });
    editors.save();
    assertEquals(
        List.of("link", "node", "note", "text"),
        LayoutFiles.read(layout()).keySet().stream().map(key -> key.split(" ")[0]).toList());

    editors.reopen();

    assertEquals(600, editors.bounds(contract(0)).getY());
    assertEquals(List.of("Ask again\nin C:\\new <May>"), notes());
    assertEquals(LayoutFiles.read(layout()), Layouts.capture(editors.diagram()));
    assertFalse(editors.editor().isDirty());
  }

  @Test
  void closingWithoutSavingKeepsNeitherEditNorMove() throws Exception {
    Map<String, String> before = project();
    editors.move(contract(0), 600);
    editors.session().edit("Rename", () -> contract(0).setName("Gone"));
    editors.settle();
    assertTrue(editors.editor().isDirty());

    editors.reopen();

    assertEquals(before, project());
    assertEquals(Map.of(), Layouts.capture(editors.diagram()));
    assertEquals("Cheap", contract(0).getName());
  }

  @Test
  void aCheckoutIsFollowedAndLeavesASavedEditorSaved() throws Exception {
    ProcurementCase outside = CaseFiles.load(editors.session().file());
    Source added = SourceEdits.add(outside, SourceKinds.of(Literals.CONTRACT));
    CaseFiles.save(outside, editors.session().file());
    Files.writeString(layout(), "node " + added.getId() + " 10 700 230 30\n");

    Widgets.waitUntil("the case is reloaded", () -> editors.shows("Contract 1"));
    Widgets.waitUntil(
        "the contract is in its place",
        () -> Layouts.capture(editors.diagram()).containsValue("10 700 230 30"));
    editors.settle();

    Widgets.waitUntil("the editor is saved", () -> !editors.editor().isDirty());
    assertEquals("node " + added.getId() + " 10 700 230 30\n", Files.readString(layout()));
  }

  @Test
  void anUnsavedMoveIsMergedWithAColleaguesMove() throws Exception {
    editors.move(contract(0), 600);
    Files.writeString(layout(), "node " + contract(1).getId() + " 10 700 230 30\n");
    Widgets.waitUntil("their move shows", () -> editors.bounds(contract(1)).getY() == 700);

    editors.save();

    assertEquals(List.of("600", "700"), savedRows());
  }

  @Test
  void theSmallNodesOfAnEarlierLayoutGrowWithoutCoveringOrAnEdit() throws Exception {
    String lines =
        "node @status 10 10 900 30\nnode "
            + contract(0).getId()
            + " 10 48 230 30\nnode "
            + contract(1).getId()
            + " 10 82 230 30\n";
    Files.writeString(layout(), lines);
    editors.reopen();

    assertEquals(48, editors.bounds(contract(0)).getY());
    assertTrue(editors.bounds(contract(0)).getHeight() > 60);
    editors.assertNothingIsCovered();
    assertFalse(editors.editor().isDirty());
    assertEquals(lines, Files.readString(layout()));
  }

  @Test
  void saveAsTakesTheEditsAndTheLayoutAlongAndLeavesTheOldCase() throws Exception {
    Path old = editors.session().file();
    editors.move(contract(0), 600);
    editors.session().edit("Rename", () -> contract(0).setName("Unsaved"));
    editors.settle();
    Menu file = editors.editor().getSite().getShell().getMenuBar().getItem(0).getMenu();
    Widgets.send(file, SWT.Show);
    Widgets.drain();
    List<String> enabled =
        Stream.of(file.getItems())
            .filter(MenuItem::getEnabled)
            .map(item -> item.getText().replace("&", ""))
            .toList();
    Widgets.send(file, SWT.Hide);
    assertTrue(enabled.containsAll(List.of("Save As...", "Revert")), enabled.toString());
    Widgets.withDialog(
        () -> editors.bench.run(IWorkbenchCommandConstants.FILE_SAVE_AS),
        "Save As",
        dialog -> {
          Widgets.all(dialog, Text.class).stream()
              .filter(field -> field.getText().endsWith(".procura"))
              .forEach(field -> field.setText("north"));
          Widgets.press(dialog, "OK");
        });
    editors.adoptDiagram();

    assertEquals("north diagram", editors.editor().getTitle());
    assertEquals("Unsaved", contract(0).getName());
    assertEquals(List.of("600"), savedRows());
    assertFalse(editors.editor().isDirty());
    assertEquals("Cheap", Clinic.contracts(CaseFiles.load(old)).get(0).getName());
    assertFalse(Files.exists(LayoutFiles.beside(old)));
  }

  @Test
  void aDamagedLayoutIsRebuiltWithAMessage() throws Exception {
    Files.writeString(
        layout(),
        "<<<<<<< ours\nnode "
            + contract(0).getId()
            + " 10 600 230 30\n=======\nnode @status far away\n>>>>>>> theirs\ntext 1 Keep me\n");
    editors.reopen();
    assertEquals(600, editors.bounds(contract(0)).getY());
    assertEquals(List.of("Keep me"), notes());
    assertTrue(
        Widgets.labels(Ui.shell())
            .contains(
                "the clinic.procura-layout, line 1: Git conflict markers. The diagram was rebuilt"));
  }

  @Test
  void aModellingProjectsOwnLayoutIsTakenOverAndLeftAlone() throws Exception {
    editors.move(contract(0), 600);
    Path own = layout().resolveSibling("representations.aird");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    editors.diagram().eResource().save(out, Map.of());
    Files.write(own, out.toByteArray());
    editors.bench.project().refreshLocal(IResource.DEPTH_ONE, null);
    Map<String, String> before = project();

    editors.reopen();

    assertEquals(600, editors.bounds(contract(0)).getY());
    assertEquals(before, project());
    editors.move(contract(1), 700);
    editors.save();
    assertEquals(List.of("600", "700"), savedRows());
  }

  @Test
  void aRenamedCaseKeepsItsTabAndItsUnsavedWork() throws Exception {
    editors.move(contract(0), 600);
    editors.session().edit("Rename", () -> contract(0).setName("Unsaved"));
    editors.settle();

    editors.file().move(IPath.fromOSString("north.procura"), true, null);

    Widgets.waitUntil(
        "the tab follows",
        () ->
            Ui.page().getActiveEditor() != null
                && "north diagram".equals(Ui.page().getActiveEditor().getTitle()));
    editors.adoptDiagram();
    assertEquals(1, Ui.page().getEditorReferences().length);
    editors.save();
    assertEquals(
        "Unsaved", Clinic.contracts(CaseFiles.load(editors.session().file())).get(0).getName());
    assertEquals(List.of("600"), savedRows());
  }

  @Test
  void aDeletedCaseClosesUnlessItHasUnsavedEdits() throws Exception {
    editors.session().edit("Rename", () -> contract(0).setName("Unsaved"));
    editors.file().delete(true, null);
    Widgets.waitUntil(
        "the loss is told", () -> editors.session().solver().failure().contains("deleted"));
    editors.save();
    assertEquals(
        "Unsaved", Clinic.contracts(CaseFiles.load(editors.session().file())).get(0).getName());

    editors.file().delete(true, null);

    Widgets.waitUntil("the editor closes", () -> Ui.page().getEditorReferences().length == 0);
  }

  @Test
  void unsavedEditsHaveARecoveryCopyUntilTheyAreSaved() {
    editors.session().edit("Rename", () -> contract(0).setName("Unsaved"));
    Widgets.waitUntil("a copy is kept", this::hasCopy);
    editors.save();
    assertFalse(hasCopy());
  }

  private boolean hasCopy() {
    try {
      return RecoveryCopy.waiting().contains(editors.session().file());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
