package org.procura.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.edit.ElementEdits;
import org.procura.model.edit.SourceEdits;
import org.procura.model.io.CaseFiles;
import org.procura.ui.Ui;
import org.procura.ui.session.CaseSession;
import org.procura.ui.tests.Desk;
import org.procura.ui.tests.OutsideChangeKit;
import org.procura.ui.tests.Widgets;
import org.procura.ui.tests.sirius.Clinic;

/** Changes from outside, in Sirius. */
class SiriusOutsideChangeTest extends OutsideChangeKit {
  @RegisterExtension final Editors editors = new Editors();

  @Override
  protected Desk desk() {
    return editors;
  }

  @Test
  void aMergeKeepsUnsavedNodesWhereTheyWerePutAndNoOlderMoveCanBeUndone() throws IOException {
    CaseSession session = editors.session();
    session.edit("Add", () -> SourceEdits.addUnit(session.root(), "Mine", 5, 70));
    editors.settle();
    editors.move(Clinic.units(session.root()).get(1), 700);
    editors.move(Clinic.contracts(session.root()).get(0), 600);
    ProcurementCase theirs = CaseFiles.load(session.file());
    SourceEdits.addUnit(theirs, "Theirs", 5, 70);
    CaseFiles.save(theirs, session.file());
    Widgets.waitUntil("their unit shows", () -> editors.shows("Theirs"));
    editors.settle();

    Source mine =
        session.root().getSources().stream()
            .filter(each -> each.getName().equals("Mine"))
            .findFirst()
            .orElseThrow();
    Widgets.waitUntil("the node is in its place", () -> editors.bounds(mine).getY() == 700);
    assertEquals(600, editors.bounds(Clinic.contracts(session.root()).get(0)).getY());
    editors.undo();
    assertFalse(session.commands().canUndo());
    assertTrue(editors.shows("Theirs") && !editors.shows("Mine"));
  }

  @Test
  void aBranchThatLacksAContractClosesItsTerms() throws IOException {
    editors.doubleClick(Clinic.contracts(editors.root()).get(0));
    ProcurementCase theirs = CaseFiles.load(editors.session().file());
    ElementEdits.delete(Clinic.contracts(theirs).get(0));
    CaseFiles.save(theirs, editors.session().file());

    Widgets.waitUntil("the tab closes", () -> Ui.page().getEditorReferences().length == 1);
    editors.settle();
    assertFalse(editors.shows("Cheap"));
  }

  @Test
  void theDiagramTakesClicksWhileItsFileHasConflictMarkers() throws Exception {
    Path file = editors.session().file();
    String sound = Files.readString(file);
    Files.writeString(file, sound.replaceFirst("\n", "\n<<<<<<< ours\n=======\n>>>>>>> theirs\n"));
    editors.file().refreshLocal(IResource.DEPTH_ZERO, null);
    Widgets.waitUntil(
        "the conflict is told", () -> Widgets.labels(Ui.shell()).contains("conflict"));

    editors.select(Clinic.contracts(editors.root()).get(1));
    editors.menu("Edit Numbers", Clinic.contracts(editors.root()).get(0));
    Files.writeString(file, sound.replace("\"Dear\"", "\"Mended\""));
    Widgets.waitUntil("the mended case shows", () -> editors.shows("Mended"));
  }
}
