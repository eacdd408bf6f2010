package org.procura.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.transaction.RecordingCommand;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gmf.runtime.notation.Bounds;
import org.eclipse.gmf.runtime.notation.Diagram;
import org.eclipse.gmf.runtime.notation.Node;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.business.api.session.SessionManager;
import org.eclipse.sirius.diagram.AbstractDNode;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DEdge;
import org.eclipse.sirius.diagram.DNodeList;
import org.eclipse.sirius.diagram.DNodeListElement;
import org.eclipse.sirius.diagram.EdgeTarget;
import org.eclipse.sirius.diagram.description.tool.ContainerCreationDescription;
import org.eclipse.sirius.diagram.tools.api.command.IDiagramCommandFactory;
import org.eclipse.sirius.diagram.tools.api.command.IDiagramCommandFactoryProvider;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.sirius.viewpoint.description.IdentifiedElement;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.procura.model.Labels;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.source.SourceKind;
import org.procura.sirius.OpenHandler;
import org.procura.sirius.bridge.Overlay;
import org.procura.sirius.bridge.Representation;
import org.procura.ui.Ui;
import org.procura.ui.session.ActiveSession;
import org.procura.ui.session.CaseSession;
import org.procura.ui.tests.Bench;
import org.procura.ui.tests.Desk;
import org.procura.ui.tests.Widgets;
import org.procura.ui.tests.sirius.Clinic;

/** Opens a small case in the real Sirius editors, and runs their tools as the editors do. */
final class Editors implements Desk, BeforeEachCallback, AfterEachCallback {
  final Bench bench = new Bench();

  private IFile file;
  private DialectEditor diagramEditor;

  @Override
  public void beforeEach(ExtensionContext context) throws CoreException, IOException {
    bench.beforeEach(context);
    FailedExpressions.SEEN.clear();
    open(bench.save(Clinic.create(), "the clinic"));
  }

  @Override
  public CaseSession open(ProcurementCase root) throws IOException, CoreException {
    return open(bench.save(root, "case"));
  }

  /** Closes all editors without saving, and starts a new session. */
  @Override
  public CaseSession open(IFile caseFile) throws CoreException {
    Ui.page().closeAllEditors(false);
    Widgets.drain();
    file = caseFile;
    bench.open(file);
    // A new project announces its encoding late, and Sirius would reload the case for that.
    Widgets.waitUntil(
        "the project has settled",
        () -> Job.getJobManager().find("org.eclipse.core.resources.charsetJobFamily").length == 0);
    openDiagram();
    return session();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    settle();

    bench.afterEach(context);
    Widgets.drain();
    assertEquals(List.of(), FailedExpressions.SEEN);
  }

  /** Runs Open in Sirius on the case in front. */
  void openDiagram() {
    bench.run("org.procura.sirius.diagram");
    adoptDiagram();
  }

  IFile file() {
    return file;
  }

  @Override
  public CaseSession session() {
    return bench.session();
  }

  ProcurementCase root() {
    return session().root();
  }

  DialectEditor editor() {
    return (DialectEditor) Ui.page().getActiveEditor();
  }

  Session sirius() {
    return SessionManager.INSTANCE.getSession(root());
  }

  DDiagram diagram() {
    return (DDiagram) diagramEditor.getRepresentation();
  }

  @Override
  public void settle() {
    Widgets.drain();
    ActiveSession.of(Ui.page())
        .ifPresent(
            session ->
                Widgets.waitUntil(
                    "the editors are redrawn",
                    () ->
                        session.isSettled()
                            && Overlay.of(session.root())
                                .plan()
                                .warning()
                                .equals(session.results().annotations().warning())
                            && Overlay.of(session.root()).result()
                                == session.results().result().orElse(null)
                            && Overlay.of(session.root()).findings().equals(session.findings())
                            && Overlay.of(session.root()).solving()
                                == session.solver().isRunning()));
    Widgets.drain();
  }

  void solve() {
    bench.solve();
    settle();
  }

  /** Runs Undo, Redo or Save as the menu does. */
  void run(String command) {
    Ui.page().activate(editor());
    Widgets.drain();
    bench.run(command);

    settle();
  }

  void execute(Command command) {
    assertTrue(command.canExecute(), "The tool is not available");
    session().commands().execute(command);
    settle();
  }

  IDiagramCommandFactory diagramTools() {
    return diagramEditor
        .getAdapter(IDiagramCommandFactoryProvider.class)
        .getCommandFactory(sirius().getTransactionalEditingDomain());
  }

  /** The part of the viewpoint that has this type and name. */
  <T extends IdentifiedElement> T described(Class<T> type, String name) {
    return all(diagram().getDescription().eContainer(), type).stream()
        .filter(each -> each.getName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** The first node or list entry of the diagram that stands for an element. */
  AbstractDNode node(EObject element) {
    return all(diagram(), AbstractDNode.class).stream()
        .filter(
            node ->
                node.getTarget() == element
                    && !Set.of("Group", "Folded").contains(node.getMapping().getName()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No node for " + Labels.place(element)));
  }

  Bounds bounds(EObject element) {
    return all(diagram(), Node.class).stream()
        .filter(view -> view.getElement() == node(element))
        .map(view -> (Bounds) view.getLayoutConstraint())
        .findFirst()
        .orElseThrow();
  }

  /** Changes the diagram as a gesture of the user does. */
  void draw(Runnable change) {
    execute(
        new RecordingCommand(sirius().getTransactionalEditingDomain()) {
          @Override
          protected void doExecute() {
            change.run();
          }
        });
  }

  void move(EObject element, int y) {
    draw(() -> bounds(element).setY(y));
  }

  @Override
  public void save() {
    run(IWorkbenchCommandConstants.FILE_SAVE);
    // The platform disables the editor for a save, and fails if that is closed before it is
    // enabled.
    Widgets.waitUntil(
        "the save ends",
        () ->
            !editor().isDirty()
                && Widgets.all(Ui.shell(), FigureCanvas.class).stream()
                    .allMatch(Control::isEnabled));
  }

  @Override
  public void saveAndClose() {
    Desk.close("Save", "Yes");
  }

  /** Where the nodes that are in sight lie, without those in frames. */
  List<Rectangle> boxes() {
    return all(diagram(), Node.class).stream()
        .filter(node -> node.eContainer() instanceof Diagram && node.isVisible())
        .map(node -> (Bounds) node.getLayoutConstraint())
        .map(at -> new Rectangle(at.getX(), at.getY(), at.getWidth(), at.getHeight()))
        .toList();
  }

  void assertNothingIsCovered() {
    for (Rectangle box : boxes()) {
      assertEquals(1, boxes().stream().filter(box::intersects).count(), box + " among " + boxes());
    }
  }

  void reopen() throws CoreException {
    open(file);
  }

  /** Makes the editor in front the diagram, once it has been opened by other means. */
  void adoptDiagram() {
    diagramEditor = editor();
    settle();
  }

  void select(EObject element) {
    DialectUIManager.INSTANCE.setSelection(editor(), List.of(node(element)));
    Widgets.waitUntil("the form follows the selection", () -> session().selection() == element);
  }

  DEdge edge(EObject source) {
    return ((EdgeTarget) node(source)).getOutgoingEdges().get(0);
  }

  /** Picks an entry of a node's context menu. */
  void menu(String entry, EObject element) {
    menuOf(entry, node(element));
  }

  void menuOf(String entry, DDiagramElement... views) {
    settle();
    viewer()
        .setSelection(
            new StructuredSelection(
                all(diagram(), Node.class).stream()
                    .filter(
                        node ->
                            node.isSetElement()
                                && node.getLayoutConstraint() instanceof Bounds
                                && List.of(views).contains(node.getElement()))
                    .map(viewer().getEditPartRegistry()::get)
                    .toList()));
    Widgets.drain();
    Menu menu = viewer().getControl().getMenu();
    menu.notifyListeners(SWT.Show, new Event());
    MenuItem item =
        Stream.of(menu.getItems())
            .filter(each -> each.getText().replace("&", "").split("\t")[0].equals(entry))
            .findFirst()
            .orElseThrow(
                () -> new AssertionError(entry + " is not among " + List.of(menu.getItems())));
    item.setSelection(true);
    item.notifyListeners(SWT.Selection, new Event());
    menu.notifyListeners(SWT.Hide, new Event());
    settle();
  }

  GraphicalViewer viewer() {
    return diagramEditor.getAdapter(GraphicalViewer.class);
  }

  /** Clicks at a point of the diagram with a tool of the palette, and accepts its form. */
  Source add(SourceKind<?> kind, int x, int y) {
    Widgets.mouse(viewer().getControl(), SWT.MouseDown, new Point(x, y));
    Widgets.mouse(viewer().getControl(), SWT.MouseUp, new Point(x, y));
    Widgets.withDialog(
        () ->
            execute(
                diagramTools()
                    .buildCreateContainerCommandFromTool(
                        diagram(), described(ContainerCreationDescription.class, kind.label()))),
        "New " + kind.label(),
        dialog -> Widgets.press(dialog, "OK"));
    settle();
    return kind.in(root()).get(kind.in(root()).size() - 1);
  }

  /** Opens one of the tables, or the tree. */
  void show(Representation kind) {
    OpenHandler.show(kind, kind.subject(root()));
    settle();
  }

  /** All that an element's card says, line by line. */
  String card(EObject element) {
    return Stream.concat(
            Stream.of(node(element)), all(node(element), DNodeListElement.class).stream())
        .filter(DDiagramElement::isVisible)
        .map(line -> line.getName().replace('\u2011', '-'))
        .collect(Collectors.joining("|"));
  }

  void doubleClick(EObject element) {
    DDiagramElement node = node(element);
    execute(
        diagramTools()
            .buildDoubleClickOnElementCommandFromTool(
                node, node.getDiagramElementMapping().getDoubleClickDescription()));
  }

  /** The lines of the diagram. A card's title is also given together with its first line. */
  List<String> texts() {
    return all(diagram(), DDiagramElement.class).stream()
        .filter(DDiagramElement::isVisible)
        .flatMap(
            element ->
                element instanceof DNodeList card && !card.getOwnedElements().isEmpty()
                    ? Stream.of(card.getName() + " · " + card.getOwnedElements().get(0).getName())
                    : Stream.ofNullable(element.getName()))
        .flatMap(String::lines)
        .map(line -> line.replace('\u2011', '-'))
        .toList();
  }

  /** Whether some line of the diagram starts so. */
  boolean shows(String start) {
    return texts().stream().anyMatch(text -> text.startsWith(start));
  }

  void assertShows(String... expected) {
    for (String text : expected) {
      assertTrue(shows(text), text + " is not among " + texts());
    }
  }

  static <T> List<T> all(EObject container, Class<T> type) {
    List<EObject> contents = new ArrayList<>();
    container.eAllContents().forEachRemaining(contents::add);
    return contents.stream().filter(type::isInstance).map(type::cast).toList();
  }
}
