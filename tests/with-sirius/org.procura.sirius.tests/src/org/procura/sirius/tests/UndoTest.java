package org.procura.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gmf.runtime.notation.Bounds;
import org.eclipse.gmf.runtime.notation.Diagram;
import org.eclipse.gmf.runtime.notation.Node;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.table.metamodel.table.DCell;
import org.eclipse.sirius.table.metamodel.table.DTable;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.model.NamedElement;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.edit.ElementEdits;
import org.procura.model.edit.SourceEdits;
import org.procura.model.edit.SourcePrice;
import org.procura.model.kind.SourceKinds;
import org.procura.ui.tests.Widgets;

/** Random edits and solves, undone and redone with a diagram and a table open. */
class UndoTest {
  private static final int STEPS = 8;

  @RegisterExtension final Editors editors = new Editors();

  /** The case, and the very nodes of the diagram with their places. */
  private record State(ProcurementCase root, Map<EObject, List<Integer>> nodes, int cells) {}

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void undoAndRedoPassThroughTheSameCasesAndDiagrams(long seed) {
    Random random = new Random(seed);
    editors.bench.run("org.procura.sirius.plan");
    DTable table = (DTable) editors.editor().getRepresentation();
    editors.openDiagram();
    CommandStack commands = editors.session().commands();
    List<State> states = new ArrayList<>(List.of(state(table)));
    List<Command> lastEdits = new ArrayList<>();
    lastEdits.add(commands.getUndoCommand());
    for (int step = 0; step < STEPS; step++) {
      ProcurementCase root = editors.root();
      editors.session().edit("Edit", () -> change(root, random));
      editors.settle();
      if (random.nextInt(3) == 0 && editors.session().findings().isEmpty()) {
        editors.solve();
      }
      states.add(state(table));
      lastEdits.add(commands.getUndoCommand());
    }

    for (int step = STEPS - 1; step >= 0; step--) {
      editors.run(IWorkbenchCommandConstants.EDIT_UNDO);
      assertSame(lastEdits.get(step), commands.getUndoCommand(), "One edit is one step");
      assertState(states.get(step), table, "Undone to step " + step);
    }
    for (int step = 1; step <= STEPS; step++) {
      editors.run(IWorkbenchCommandConstants.EDIT_REDO);
      assertState(states.get(step), table, "Redone to step " + step);
    }
  }

  private static void change(ProcurementCase root, Random random) {
    List<NamedElement> elements =
        Editors.all(root, NamedElement.class).stream().filter(ElementEdits::canDuplicate).toList();
    NamedElement element = elements.get(random.nextInt(elements.size()));
    switch (random.nextInt(6)) {
      case 0 -> new SourcePrice(SourceEdits.add(root, SourceKinds.of(Literals.CONTRACT))).set(100);
      case 1 -> ElementEdits.rename(element, "Name " + random.nextInt(1_000_000));
      case 2 -> ElementEdits.duplicate(element);
      default -> {
        if (ElementEdits.canDelete(element)) {
          ElementEdits.delete(element);
        } else {
          new SourcePrice(SourceEdits.add(root, SourceKinds.of(Literals.PRODUCTION_UNIT))).set(100);
        }
      }
    }
  }

  private State state(DTable table) {
    Map<EObject, List<Integer>> nodes = new HashMap<>();
    Editors.all(editors.diagram(), DDiagramElement.class)
        .forEach(element -> nodes.put(element, List.of()));
    for (Node node : Editors.all(editors.diagram(), Node.class)) {
      if (node.eContainer() instanceof Diagram && node.getLayoutConstraint() instanceof Bounds at) {
        // The cards on the right grow with the plan, which Undo does not take back.
        boolean steady =
            ((DDiagramElement) node.getElement()).getTarget() instanceof NamedElement named
                && named != editors.root().getConsumer();
        nodes.put(
            node,
            steady ? List.of(at.getX(), at.getY(), at.getWidth(), at.getHeight()) : List.of());
      }
    }
    return new State(EcoreUtil.copy(editors.root()), nodes, Editors.all(table, DCell.class).size());
  }

  private void assertState(State expected, DTable table, String when) {
    // What a plan has moved in the meantime goes back with the next redraw.
    Widgets.waitUntil(
        "the nodes are back: " + when, () -> expected.nodes().equals(state(table).nodes()));
    State actual = state(table);
    assertTrue(EcoreUtil.equals(expected.root(), actual.root()), when);
    assertEquals(expected.cells(), actual.cells(), when);
  }

  @Test
  void goingToAnElementsNumbersIsNoStepAndKeepsWhatCanBeRedone() {
    // Sirius refreshes an editor as it opens, and that is a step.
    editors.doubleClick(editors.root().getHorizon());
    CommandStack commands = editors.session().commands();
    editors
        .session()
        .edit(
            "First",
            () -> SourceEdits.add(editors.root(), SourceKinds.of(Literals.PRODUCTION_UNIT)));
    editors
        .session()
        .edit(
            "Second",
            () -> SourceEdits.add(editors.root(), SourceKinds.of(Literals.PRODUCTION_UNIT)));
    editors.run(IWorkbenchCommandConstants.EDIT_UNDO);

    editors.doubleClick(editors.root().getMarket());
    assertSame(editors.root().getMarket(), editors.session().selection());
    editors.doubleClick(editors.root().getHorizon());

    assertEquals("First", commands.getUndoCommand().getLabel());
    assertEquals("Second", commands.getRedoCommand().getLabel());
  }
}
