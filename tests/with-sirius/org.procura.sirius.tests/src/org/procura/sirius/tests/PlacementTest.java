package org.procura.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.gmf.runtime.diagram.ui.actions.ActionIds;
import org.eclipse.gmf.runtime.diagram.ui.parts.DiagramEditor;
import org.eclipse.gmf.runtime.diagram.ui.requests.ArrangeRequest;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.procura.model.Contract;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.edit.ElementEdits;
import org.procura.model.edit.SourceEdits;
import org.procura.model.kind.SourceKinds;
import org.procura.sirius.diagram.Layouts;
import org.procura.sirius.services.PlanServices;
import org.procura.ui.Ui;
import org.procura.ui.session.CaseSession;
import org.procura.ui.tests.Widgets;
import org.procura.ui.tests.sirius.Clinic;

/** Where nodes go when sources come and go. */
class PlacementTest {
  @RegisterExtension final Editors editors = new Editors();

  @Test
  void anUntouchedDiagramMakesRoomAndClosesGaps() {
    ProcurementCase root = editors.root();
    List<Integer> rows = rows();

    editors
        .session()
        .edit("Duplicate", () -> ElementEdits.duplicate(Clinic.contracts(root).get(0)));
    assertRoomWasMade(rows);
    editors.session().edit("Delete", () -> ElementEdits.delete(Clinic.contracts(root).get(0)));

    assertEquals(rows, rows());
  }

  @Test
  void whatWasMovedStaysAndIsNeverCovered() {
    Contract dear = Clinic.contracts(editors.root()).get(1);
    int y = editors.bounds(dear).getY() + 20;
    editors.move(dear, y);
    editors.assertNothingIsCovered();

    editors.menu("Delete", Clinic.contracts(editors.root()).get(0));
    editors.assertNothingIsCovered();
    editors.menu("Duplicate", dear);
    editors.assertNothingIsCovered();
    assertEquals(y, editors.bounds(dear).getY());
    assertEquals("Duplicate Dear", editors.session().commands().getUndoCommand().getLabel());
  }

  @Test
  void layoutAllGivesTheFlowAndIsOneStep() {
    List<Integer> rows = rows();
    editors.move(editors.root().getMarket(), 900);

    ((DiagramEditor) editors.editor())
        .getDiagramEditPart()
        .performRequest(new ArrangeRequest(ActionIds.ACTION_ARRANGE_ALL));
    editors.settle();

    assertEquals(rows, rows());
    assertEquals(Map.of(), Layouts.capture(editors.diagram()));
    editors.run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(900, editors.bounds(editors.root().getMarket()).getY());
  }

  @Test
  void aSourceAddedInTheCaseEditorIsInItsPlaceWhenTheDiagramOpens() throws CoreException {
    List<Integer> rows = rows();
    Ui.page().closeAllEditors(false);
    CaseSession plain = editors.bench.open(editors.file());
    plain.edit("Add", () -> SourceEdits.add(plain.root(), SourceKinds.of(Literals.CONTRACT)));
    editors.bench.editor().doSave(null);

    editors.openDiagram();
    Widgets.waitUntil("the contract shows", () -> editors.shows("Contract 1 · No price yet"));
    editors.settle();

    assertRoomWasMade(rows);
  }

  /** With a third contract, the three rows at the top stay, and the market moves down. */
  private void assertRoomWasMade(List<Integer> before) {
    assertEquals(before.subList(0, 3), rows().subList(0, 3));
    assertEquals(before.get(3) + before.get(1) - before.get(0), rows().get(4));
  }

  /** How far down the contracts, the units and the market lie, in that order. */
  private List<Integer> rows() {
    return new PlanServices()
        .planRows(editors.root()).stream().map(source -> editors.bounds(source).getY()).toList();
  }
}
