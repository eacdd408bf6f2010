package org.procura.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.transaction.RecordingCommand;
import org.eclipse.gmf.runtime.notation.Bounds;
import org.eclipse.gmf.runtime.notation.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.procura.model.Contract;
import org.procura.model.ProcurementCase;
import org.procura.model.edit.ElementEdits;
import org.procura.model.edit.SourceEdits;
import org.procura.sirius.services.PlanServices;
import org.procura.ui.Ui;
import org.procura.ui.session.CaseSession;
import org.procura.ui.tests.Widgets;

/** Where nodes go when sources come and go. */
class PlacementTest {
  @RegisterExtension final Editors editors = new Editors();

  @Test
  void anUntouchedDiagramMakesRoomAndClosesGaps() {
    ProcurementCase root = editors.root();
    List<Integer> rows = rows();

    editors.session().edit("Duplicate", () -> ElementEdits.duplicate(root.getContracts().get(0)));
    assertEquals(rows, rows().subList(0, rows.size()));
    editors.session().edit("Delete", () -> ElementEdits.delete(root.getContracts().get(0)));

    assertEquals(rows, rows());
  }

  @Test
  void aDiagramArrangedByHandStaysAndGetsNewNodesBelowUntilItIsArrangedAsAFlow() {
    ProcurementCase root = editors.root();
    Contract cheap = root.getContracts().get(0);
    List<Integer> rows = rows();
    editors.execute(
        new RecordingCommand(editors.sirius().getTransactionalEditingDomain()) {
          @Override
          protected void doExecute() {
            bounds(cheap).setY(900);
          }
        });

    editors.session().edit("Duplicate", () -> ElementEdits.duplicate(cheap));
    editors.settle();

    assertEquals(List.of(900, 938), rows().subList(0, 2));
    assertEquals(rows.subList(1, rows.size()), rows().subList(2, rows.size() + 1));
    assertEquals("Duplicate", editors.session().commands().getUndoCommand().getLabel());

    editors.menu("Arrange as Flow", cheap);
    editors.session().edit("Delete", () -> ElementEdits.delete(cheap));

    assertEquals(rows, rows());
  }

  @Test
  void aSourceAddedInTheCaseEditorIsInItsPlaceWhenTheDiagramOpens() throws CoreException {
    List<Integer> rows = rows();
    Ui.page().closeAllEditors(false);
    CaseSession plain = editors.bench.open(editors.file());
    plain.edit("Add", () -> SourceEdits.addContract(plain.root()));
    editors.bench.editor().doSave(null);

    editors.openDiagram();
    Widgets.waitUntil(
        "the contract shows", () -> editors.texts().contains("Contract 1 · 100.00 €/MWh"));
    editors.settle();

    assertEquals(rows, rows().subList(0, rows.size()));
    assertTrue(rows().get(rows.size()) > rows.get(rows.size() - 1));
  }

  /** How far down the contracts, the units and the market lie, in that order. */
  private List<Integer> rows() {
    return new PlanServices()
        .sources(editors.root()).stream().map(source -> bounds(source).getY()).toList();
  }

  private Bounds bounds(EObject source) {
    return Editors.all(editors.diagram(), Node.class).stream()
        .filter(node -> node.getElement() == editors.node(source))
        .map(node -> (Bounds) node.getLayoutConstraint())
        .findFirst()
        .orElseThrow();
  }
}
