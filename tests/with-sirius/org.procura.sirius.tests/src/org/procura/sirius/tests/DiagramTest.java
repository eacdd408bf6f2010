package org.procura.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.validation.model.EvaluationMode;
import org.eclipse.emf.validation.service.IBatchValidator;
import org.eclipse.emf.validation.service.ModelValidationService;
import org.eclipse.gmf.runtime.notation.Bounds;
import org.eclipse.gmf.runtime.notation.Diagram;
import org.eclipse.gmf.runtime.notation.Node;
import org.eclipse.sirius.business.api.componentization.ViewpointRegistry;
import org.eclipse.sirius.diagram.AbstractDNode;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DEdge;
import org.eclipse.sirius.diagram.DNode;
import org.eclipse.sirius.diagram.DNodeListElement;
import org.eclipse.sirius.diagram.LineStyle;
import org.eclipse.sirius.diagram.description.AdditionalLayer;
import org.eclipse.sirius.diagram.description.tool.ContainerCreationDescription;
import org.eclipse.sirius.diagram.description.tool.NodeCreationDescription;
import org.eclipse.sirius.diagram.tools.api.command.ChangeLayerActivationCommand;
import org.eclipse.sirius.diagram.tools.api.command.IDiagramCommandFactory;
import org.eclipse.sirius.viewpoint.DSemanticDecorator;
import org.eclipse.sirius.viewpoint.description.tool.PasteDescription;
import org.eclipse.sirius.viewpoint.description.tool.ToolDescription;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.procura.model.Contract;
import org.procura.model.ProcurementCase;
import org.procura.model.text.Labels;
import org.procura.model.validation.CaseValidator;
import org.procura.report.Staleness;
import org.procura.sirius.Registration;
import org.procura.ui.Ui;

/** The procurement diagram: opening, tools, validation and the plan layer. */
class DiagramTest {
  @RegisterExtension final Editors editors = new Editors();

  @Test
  void opensInOneStepSavedAndWithoutOverlaps() throws CoreException {
    assertTrue(editors.bench.project().hasNature("org.eclipse.sirius.nature.modelingproject"));
    assertEquals(1, Ui.page().getEditorReferences().length);
    assertFalse(editors.editor().isDirty());
    editors.assertShows(
        "Cheap · 60.00 €/MWh", "Mean demand 200 MWh", "Not solved yet. Press F5 to solve.");
    List<Rectangle> boxes =
        Editors.all(editors.diagram(), Node.class).stream()
            .filter(node -> node.eContainer() instanceof Diagram)
            .map(node -> (Bounds) node.getLayoutConstraint())
            .map(
                at ->
                    new Rectangle(
                        at.getX(), at.getY(), at.getWidth(), Math.max(30, at.getHeight())))
            .toList();
    assertEquals(10, boxes.size());
    for (Rectangle box : boxes) {
      assertEquals(1, boxes.stream().filter(box::intersects).count(), box.toString());
    }
    assertEquals(2, boxes.stream().filter(box -> box.y == 48 && box.x > 400).count());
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
            .toList());
  }

  @Test
  void aSolveAnnotatesTheDiagramAndLeavesItCleanWithNothingToUndo() {
    Command lastEdit = editors.session().commands().getUndoCommand();

    editors.solve();

    ProcurementCase root = editors.root();
    editors.assertShows(
        "Optimal (gap 0%)", "Expected cost: €12,400.00", "Reliability: 100%", "not used");
    DEdge cheap = editors.edge(root.getContracts().get(0));
    DEdge dear = editors.edge(root.getContracts().get(1));
    DEdge unit = editors.edge(root.getProductionUnits().get(0));
    assertEquals("140 MWh · 70% · €8,500", cheap.getName());
    assertEquals("not signed", dear.getName());
    assertEquals("60 MWh · 30% · €3,900", unit.getName());
    assertEquals(
        List.of(10, 1, 4),
        Stream.of(cheap, dear, unit).map(edge -> edge.getOwnedStyle().getSize()).toList());
    assertEquals(LineStyle.DASH_LITERAL, dear.getOwnedStyle().getLineStyle());
    assertEquals(2, ((DNode) cheap.getSourceNode()).getOwnedStyle().getBorderSize());
    assertEquals(
        LineStyle.DASH_LITERAL,
        ((DNode) dear.getSourceNode()).getOwnedStyle().getBorderLineStyle());
    assertFalse(editors.editor().isDirty());
    assertSame(lastEdit, editors.session().commands().getUndoCommand());
  }

  @Test
  void anEditMarksThePlanOutOfDateAndSolveSeesItUnsaved() {
    editors.solve();
    editors.menu("Must Sign", editors.root().getContracts().get(1));
    editors.assertShows(Staleness.CHANGED, "Dear · Must sign");

    editors.run(IWorkbenchCommandConstants.EDIT_UNDO);
    editors.assertShows("Optimal (gap 0%)");
    editors.run(IWorkbenchCommandConstants.EDIT_REDO);
    editors.solve();

    editors.assertShows("Optimal (gap 0%)", "Expected cost: €12,450.00");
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
    IDiagramCommandFactory tools = editors.diagramTools();
    for (String name : List.of("Contract", "Production unit")) {
      editors.execute(
          tools.buildCreateNodeCommandFromTool(
              diagram, editors.described(NodeCreationDescription.class, name)));
    }
    ContainerCreationDescription scenarios =
        editors.described(ContainerCreationDescription.class, "Scenario set");
    editors.execute(tools.buildCreateContainerCommandFromTool(diagram, scenarios));
    for (String name : List.of("Period", "Time block")) {
      editors.execute(
          tools.buildGenericToolCommandFromTool(
              diagram, editors.described(ToolDescription.class, name)));
    }

    assertFalse(tools.buildCreateContainerCommandFromTool(diagram, scenarios).canExecute());
    assertEquals(List.of(), CaseValidator.errors(editors.root()));
    editors.assertShows(
        "Contract 1 · 100.00 €/MWh",
        "Unit 1 · 100.00 €/MWh",
        "Demand scenarios",
        "Price scenarios",
        "3 periods: 2030-01 to 2030-03",
        "all 2");
    editors.solve();
    List<String> undone = new ArrayList<>();
    while (!undone.contains("Contract")) {
      undone.add(editors.session().commands().getUndoCommand().getLabel());
      editors.run(IWorkbenchCommandConstants.EDIT_UNDO);
    }

    assertEquals(
        List.of("Time block", "Period", "Scenario set", "Production unit", "Contract"), undone);
    assertTrue(EcoreUtil.equals(before, editors.root()));
    assertEquals(
        10,
        diagram.getOwnedDiagramElements().stream().filter(AbstractDNode.class::isInstance).count());
  }

  @Test
  void renamesDuplicatesPastesAndDeletes() {
    ProcurementCase root = editors.root();
    Contract cheap = root.getContracts().get(0);
    IDiagramCommandFactory tools = editors.diagramTools();
    DDiagramElement node = editors.node(cheap);

    editors.execute(
        tools.buildDirectEditLabelFromTool(
            node, node.getDiagramElementMapping().getLabelDirectEdit(), "aql:{1} & 'co'"));
    editors.assertShows("aql:{1} & 'co' · 60.00 €/MWh");
    editors.menu("Duplicate", root.getContracts().get(1));
    editors.execute(
        tools.buildPasteCommandFromTool(
            (DSemanticDecorator) editors.diagram(),
            EcoreUtil.copy(root.getProductionUnits().get(0)),
            editors.described(PasteDescription.class, "Paste")));
    editors.execute(tools.buildDeleteDiagramElement(node));

    assertEquals(
        List.of("Dear", "Dear 2"), root.getContracts().stream().map(Labels::name).toList());
    editors.assertShows("Dear 2 · 500.00 €/MWh", "Turbine 2 · 65.00 €/MWh");
    assertEquals(List.of(), CaseValidator.errors(root));
  }

  @Test
  void theClipboardKeysCopyAndCutASource() {
    Contract cheap = editors.root().getContracts().get(0);
    editors.select(cheap);
    editors.run(IWorkbenchCommandConstants.EDIT_COPY);
    editors.run(IWorkbenchCommandConstants.EDIT_PASTE);
    editors.select(cheap);
    editors.run(IWorkbenchCommandConstants.EDIT_CUT);

    assertEquals(
        List.of("Dear", "Cheap 2"),
        editors.root().getContracts().stream().map(Labels::name).toList());
    assertEquals(List.of(), CaseValidator.errors(editors.root()));
  }

  @Test
  void whatACaseNeedsCannotBeDeleted() {
    ProcurementCase root = editors.root();
    List<DDiagramElement> needed = new ArrayList<>(editors.diagram().getEdges());
    Stream.of(
            root,
            root.getMarket(),
            root.getConsumer(),
            root.getRisk(),
            root.getHorizon(),
            root.getHorizon().getBlocks().get(0))
        .map(editors::node)
        .forEach(needed::add);
    needed.addAll(Editors.all(editors.diagram(), DNodeListElement.class));
    for (DDiagramElement element : needed) {
      assertFalse(
          editors.diagramTools().buildDeleteDiagramElement(element).canExecute(),
          element.toString());
    }
  }

  @Test
  void validateDiagramReportsTheModelsFindings() {
    assertEquals(List.of(), validate());
    Contract cheap = editors.root().getContracts().get(0);
    editors.session().edit("Spoil", () -> cheap.getTerms().get(1).setMinimum(999));
    editors.settle();

    assertEquals(List.of(CaseValidator.errors(editors.root()).get(0).message()), validate());
    editors.assertShows("⚠ Cheap · 60.00 €/MWh");
    assertEquals(validate().get(0), editors.node(cheap).getTooltipText());
    assertEquals("", editors.node(editors.root().getMarket()).getTooltipText());
  }

  private List<String> validate() {
    IBatchValidator validator =
        ModelValidationService.getInstance().newValidator(EvaluationMode.BATCH);
    validator.setIncludeLiveConstraints(true);
    return errors(validator.validate(editors.diagram())).toList();
  }

  private static Stream<String> errors(IStatus status) {
    return status.isMultiStatus()
        ? Stream.of(status.getChildren()).flatMap(DiagramTest::errors)
        : Stream.of(status).filter(each -> each.matches(IStatus.ERROR)).map(IStatus::getMessage);
  }
}
