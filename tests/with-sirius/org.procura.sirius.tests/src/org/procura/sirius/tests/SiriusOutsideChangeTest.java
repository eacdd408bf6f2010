package org.procura.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.edit.SourceEdits;
import org.procura.model.io.CaseFiles;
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
}
