package org.procura.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;
import org.eclipse.sirius.business.api.componentization.ViewpointRegistry;
import org.eclipse.sirius.diagram.AbstractDNode;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DEdge;
import org.eclipse.sirius.diagram.DNodeList;
import org.eclipse.sirius.diagram.DNodeListElement;
import org.eclipse.sirius.diagram.LineStyle;
import org.eclipse.sirius.diagram.description.AdditionalLayer;
import org.eclipse.sirius.diagram.tools.api.command.ChangeLayerActivationCommand;
import org.eclipse.sirius.diagram.tools.api.command.IDiagramCommandFactory;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.sirius.viewpoint.DSemanticDecorator;
import org.eclipse.sirius.viewpoint.Decoration;
import org.eclipse.sirius.viewpoint.description.tool.PasteDescription;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.procura.model.Contract;
import org.procura.model.Labels;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.edit.SourcePrice;
import org.procura.model.io.CaseFiles;
import org.procura.model.kind.SourceKinds;
import org.procura.model.validation.CaseValidator;
import org.procura.sirius.Registration;
import org.procura.solving.current.SolvedCase;
import org.procura.ui.Ui;
import org.procura.ui.tests.Widgets;
import org.procura.ui.tests.sirius.Clinic;

/** The procurement diagram: opening, tools, validation and the plan layer. */
class DiagramTest {
  @RegisterExtension final Editors editors = new Editors();

  @Test
  void opensInOneStepSavedAndWithoutOverlaps() throws CoreException {
    assertEquals(0, editors.bench.project().getDescription().getNatureIds().length);
    assertEquals(1, Ui.page().getEditorReferences().length);
    assertFalse(editors.editor().isDirty());
    editors.assertShows(
        "Cheap · 60.00 €/MWh", "Mean demand 200 MWh", "Not solved yet. Press F5 to solve.");
    assertEquals(9, editors.boxes().size());
    editors.assertNothingIsCovered();
  }

  @Test
  void siriusFindsItsOwnRulesKeptByTheViewpoint() {
    Diagnostic found =
        Diagnostician.INSTANCE.validate(
            ViewpointRegistry.getInstance().getViewpoints().stream()
                .filter(each -> each.getName().equals(Registration.VIEWPOINT))
                .findFirst()
                .orElseThrow()
                .eContainer());
    assertEquals(
        List.of(),
        found.getChildren().stream()
            .filter(each -> each.getSeverity() >= Diagnostic.ERROR)
            .map(Diagnostic::getMessage)
            // The rules know no services in a colour, and miss three variables that the tools do
            // get.
            .filter(
                message ->
                    !message.matches(
                        ".* find the (shade\\(|(view|line|newViewContainer)' variable).*"))
            .toList());
  }

  @Test
  void aSolveAnnotatesTheDiagramAndLeavesItCleanWithNothingToUndo() {
    Command lastEdit = editors.session().commands().getUndoCommand();

    editors.solve();

    ProcurementCase root = editors.root();
    editors.assertShows("Optimal (gap 0%)", "Expected bill: €12,400", "not used");

    DEdge cheap = editors.edge(Clinic.contracts(root).get(0));
    DEdge dear = editors.edge(Clinic.contracts(root).get(1));
    DEdge unit = editors.edge(Clinic.units(root).get(0));
    assertEquals("140 MWh · 70% · €8,500", cheap.getName().strip());
    assertFalse(dear.isVisible());
    assertEquals(
        "Dear|500.00 €/MWh · Contract · €50 fixed|up to 200 MWh · not chosen",
        editors.card(dear.getTarget()));
    assertTrue(editors.card(cheap.getTarget()).endsWith("Chosen"));
    assertEquals("60 MWh · 30% · €3,900", unit.getName().strip());
    assertEquals(
        List.of(8, 1, 3),
        Stream.of(cheap, dear, unit).map(edge -> edge.getOwnedStyle().getSize()).toList());
    assertEquals(
        LineStyle.DASH_LITERAL,
        ((DNodeList) dear.getSourceNode()).getOwnedStyle().getBorderLineStyle());
    assertFalse(editors.editor().isDirty());
    assertSame(lastEdit, editors.session().commands().getUndoCommand());
  }

  @Test
  void anEditMarksThePlanOutOfDateAndSolveSeesItUnsaved() {
    editors.solve();
    editors.menu("Required", Clinic.contracts(editors.root()).get(1));
    editors.assertShows(SolvedCase.CHANGED, "Optimal (gap 0%)", "up to 200 MWh · Required");

    editors.run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertFalse(editors.shows(SolvedCase.CHANGED));
    Widgets.waitUntil("nothing is left to save", () -> !editors.editor().isDirty());
    editors.run(IWorkbenchCommandConstants.EDIT_REDO);
    editors.solve();

    editors.assertShows("Optimal (gap 0%)", "Expected bill: €12,450");
    assertTrue(editors.editor().isDirty());
  }

  @Test
  void withoutThePlanLayerTheFiguresGo() {
    editors.solve();
    editors.execute(
        new ChangeLayerActivationCommand(
            editors.sirius().getTransactionalEditingDomain(),
            editors.diagram(),
            editors.described(AdditionalLayer.class, "Plan"),
            new NullProgressMonitor()));

    Widgets.waitUntil("the edges are bare", () -> !editors.shows("140 MWh"));
    editors.assertShows("Cheap · 60.00 €/MWh");
    assertEquals(
        List.of(),
        editors.texts().stream()
            .filter(
                text ->
                    text.contains("€8,500")
                        || text.contains("Optimal")
                        || text.contains("Expected"))
            .toList());
  }

  @Test
  void thePaletteKeepsTheCaseValidAndUndoTakesItAllBackAfterASolve() {
    ProcurementCase before = EcoreUtil.copy(editors.root());
    DDiagram diagram = editors.diagram();
    editors.add(SourceKinds.of(Literals.CONTRACT), 420, 420);
    editors.add(SourceKinds.of(Literals.PRODUCTION_UNIT), 420, 520);

    editors.assertShows("Contract 1 · No price yet", "Production unit 1 · No price yet");
    editors
        .session()
        .edit(
            "Set Prices",
            () ->
                editors.root().getSources().stream()
                    .map(SourcePrice::new)
                    .filter(SourcePrice::isMissing)
                    .forEach(price -> price.set(100)));
    assertEquals(List.of(), CaseValidator.errors(editors.root()));
    editors.assertShows("Contract 1 · 100.00 €/MWh", "Production unit 1 · 100.00 €/MWh");
    editors.solve();
    List<String> undone = new ArrayList<>();
    while (!undone.contains("Add Contract")) {
      undone.add(editors.session().commands().getUndoCommand().getLabel());
      editors.run(IWorkbenchCommandConstants.EDIT_UNDO);
    }

    assertEquals(List.of("Set Prices", "Add Production unit", "Add Contract"), undone);
    assertTrue(EcoreUtil.equals(before, editors.root()));
    assertEquals(
        10,
        diagram.getOwnedDiagramElements().stream().filter(AbstractDNode.class::isInstance).count());
  }

  @Test
  void savingTakesANameThatIsBeingTyped() throws IOException {
    editors.select(Clinic.contracts(editors.root()).get(0));
    GraphicalViewer viewer = editors.editor().getAdapter(GraphicalViewer.class);
    viewer.getControl().setFocus();
    viewer
        .getSelectedEditParts()
        .get(0)
        .performRequest(new Request(RequestConstants.REQ_DIRECT_EDIT));
    Widgets.waitUntil("there is something to save", editors.editor()::isDirty);
    Widgets.first(viewer.getControl(), Text.class).setText("Typed");

    editors.save();

    assertEquals(
        "Typed", Clinic.contracts(CaseFiles.load(editors.session().file())).get(0).getName());
  }

  @Test
  void renamesDuplicatesPastesAndDeletes() {
    ProcurementCase root = editors.root();
    Contract cheap = Clinic.contracts(root).get(0);
    IDiagramCommandFactory tools = editors.diagramTools();
    DDiagramElement node = editors.node(cheap);

    editors.execute(
        tools.buildDirectEditLabelFromTool(
            node, node.getDiagramElementMapping().getLabelDirectEdit(), "aql:{1} & 'co'"));
    editors.assertShows("aql:{1} & 'co' · 60.00 €/MWh");
    editors.menu("Duplicate", Clinic.contracts(root).get(1));
    editors.execute(
        tools.buildPasteCommandFromTool(
            (DSemanticDecorator) editors.diagram(),
            EcoreUtil.copy(Clinic.units(root).get(0)),
            editors.described(PasteDescription.class, "Paste")));
    editors.execute(tools.buildDeleteDiagramElement(node));

    assertEquals(
        List.of("Dear", "Dear 2"), Clinic.contracts(root).stream().map(Labels::name).toList());
    editors.assertShows("Dear 2 · 500.00 €/MWh", "Turbine 2 · 65.00 €/MWh");
    assertEquals(List.of(), CaseValidator.errors(root));
  }

  @Test
  void theClipboardKeysCopyAndCutASource() {
    Contract cheap = Clinic.contracts(editors.root()).get(0);
    editors.select(cheap);
    editors.run(IWorkbenchCommandConstants.EDIT_COPY);
    editors.run(IWorkbenchCommandConstants.EDIT_PASTE);
    editors.select(cheap);
    editors.run(IWorkbenchCommandConstants.EDIT_CUT);

    assertEquals(
        List.of("Dear", "Cheap 2"),
        Clinic.contracts(editors.root()).stream().map(Labels::name).toList());
    assertEquals(List.of(), CaseValidator.errors(editors.root()));
  }

  @Test
  void aPriceASizeAndARiskSettingAreTypedOnTheirCards() {
    Contract cheap = Clinic.contracts(editors.root()).get(0);
    typeOn(cheap, "Price", "58");
    typeOn(cheap, "Size", "70");
    typeOn(editors.root().getRisk(), "reliability", "0.9");

    assertEquals("Cheap|58.00 €/MWh · Contract · €100 fixed|up to 70 MWh", editors.card(cheap));
    editors.assertShows("Reliability α: 0.9");
    Command last = editors.session().commands().getUndoCommand();
    Widgets.withDialog(
        () -> typeOn(editors.root().getRisk(), "confidence", "95"),
        "Not Taken",
        dialog -> Widgets.press(dialog, "OK"));
    assertSame(last, editors.session().commands().getUndoCommand());
    assertEquals(0.95, editors.root().getRisk().getConfidence());
  }

  /** Its first character opens the line. */
  private void typeOn(EObject element, String line, String text) {
    DialectUIManager.INSTANCE.setSelection(
        editors.editor(),
        List.of(
            Editors.all(editors.node(element), DNodeListElement.class).stream()
                .filter(each -> each.getMapping().getName().equals(line))
                .findFirst()
                .orElseThrow()));
    Widgets.drain();
    Event key = new Event();
    key.character = text.charAt(0);
    editors.viewer().getControl().notifyListeners(SWT.KeyDown, key);
    Widgets.first(editors.viewer().getControl(), Text.class).insert(text.substring(1));
    editors.session().drafts().commit();
    editors.settle();
  }

  @Test
  void whatACaseNeedsCannotBeDeleted() {
    ProcurementCase root = editors.root();
    List<DDiagramElement> needed = new ArrayList<>(editors.diagram().getEdges());
    Stream.of(root, root.getMarket(), root.getConsumer(), root.getRisk(), root.getHorizon())
        .map(editors::node)
        .forEach(needed::add);
    Editors.all(editors.diagram(), DNodeListElement.class).stream()
        .filter(line -> !(line.getTarget() instanceof Source))
        .forEach(needed::add);
    for (DDiagramElement element : needed) {
      assertFalse(
          editors.diagramTools().buildDeleteDiagramElement(element).canExecute(),
          element.toString());
    }
  }

  @Test
  void anErrorHasOneBadgeThatGoesWhenItIsMended() {
    Contract cheap = Clinic.contracts(editors.root()).get(0);
    editors.session().edit("Spoil", () -> cheap.getTerms().get(1).setMinimum(999));
    editors.settle();

    assertEquals(List.of(editors.node(cheap)), badged());
    assertEquals(
        CaseValidator.errors(editors.root()).get(0).message(),
        editors.node(cheap).getTooltipText());
    editors.session().edit("Mend", () -> cheap.getTerms().get(1).setMinimum(0));
    editors.settle();
    assertEquals(List.of(), badged());
  }

  private List<EObject> badged() {
    return Editors.all(editors.diagram(), Decoration.class).stream()
        .filter(badge -> "Error".equals(badge.getDescription().getName()))
        .map(EObject::eContainer)
        .toList();
  }
}
