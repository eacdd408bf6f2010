package org.procura.ui.diagram;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.procura.model.io.CaseFiles;
import org.procura.model.kind.SourceKinds;
import org.procura.report.flow.FlowLayout;
import org.procura.report.flow.Folding;
import org.procura.report.flow.Picture;
import org.procura.report.flow.Rect;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.action.Addition;
import org.procura.ui.action.ElementActions;
import org.procura.ui.page.CasePage;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;

/** The flow diagram with its palette, and the mouse and keys that work on it. */
public final class DiagramPage implements CasePage {
  private static final double ZOOM_STEP = 1.2;

  private CaseSession session;
  private PictureCanvas canvas;
  private Folding folding = Folding.CLOSED;

  @Override
  public void create(Composite parent, CaseSession session) {
    this.session = session;
    Composite tools = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(tools);
    RowLayoutFactory.fillDefaults().center(true).margins(4, 2).spacing(4).applyTo(tools);
    List<PaletteTool> palette =
        SourceKinds.ALL.stream()
            .map(Addition::of)
            .map(addition -> new PaletteTool(tools, session, addition))
            .toList();
    // These wrap to the next line together.
    Composite viewing = new Composite(tools, SWT.NONE);
    RowLayoutFactory.fillDefaults().center(true).wrap(false).spacing(4).applyTo(viewing);
    DateTool.create(viewing, session);
    new ScopeSelector(viewing, session);
    ToolBarManager view = new ToolBarManager(SWT.FLAT);
    viewActions().forEach(view::add);
    view.createControl(viewing);
    canvas = new PictureCanvas(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    palette.forEach(tool -> tool.dropOn(canvas));
    listenToUser();
    new ElementActions(
            session, session::selection, element -> InlineRename.open(canvas, session, element))
        .install(
            canvas,
            menu -> {
              menu.add(new Separator());
              viewActions().forEach(menu::add);
              menu.add(Ui.action("Export as SVG...", null, () -> export("svg", "png")));
            });
    session.listen(canvas, this::follow);
    follow(SessionChange.MODEL);
  }

  @Override
  public void setFocus() {
    canvas.forceFocus();
  }

  private List<Action> viewActions() {
    return List.of(
        Ui.action("Zoom Out", "zoom-out", () -> canvas.zoomBy(1 / ZOOM_STEP)),
        Ui.action("Zoom In", "zoom-in", () -> canvas.zoomBy(ZOOM_STEP)),
        Ui.action("Fit to Window", "fit", () -> canvas.fit()),
        Ui.action("Export as PNG...", "export", () -> export("png", "svg")));
  }

  private void export(String... formats) {
    if (session.drafts().commit()) {
      WorkspaceFiles.askExportFile(session.file(), CaseFiles.stem(session.file()), formats)
          .ifPresent(file -> DiagramExport.write(canvas.picture(), file));
    }
  }

  private void follow(SessionChange change) {
    if (change == SessionChange.MODEL
        || change == SessionChange.ANNOTATIONS
        || !canvas.picture().folds().isEmpty() && folding.kept() != session.selection()) {
      layOut(folding.open());
    }
    EObject element = session.selection();
    while (element != null && canvas.picture().nodeOf(element).isEmpty()) {
      element = element.eContainer();
    }
    canvas.select(element);
  }

  private void layOut(Set<Folding.Pile> open) {
    folding = new Folding(open, session.selection());
    canvas.show(
        FlowLayout.of(
            session.root(),
            session.results().annotations(),
            session.scope(),
            session.findings(),
            folding));
  }

  /**
   * The unfolded offers lie at the bottom, so the view goes down as far as keeps the fold in sight.
   */
  private void toggleFold(Folding.Pile pile) {
    layOut(folding.toggled(pile).open());
    Picture picture = canvas.picture();
    Optional.ofNullable(picture.folds().get(pile))
        .filter(any -> folding.open().contains(pile))
        .ifPresent(
            fold ->
                canvas.scrollTo(
                    new Rect(fold.x(), fold.y() - 8, fold.width(), picture.height() - fold.y())));
  }

  /** Folds all piles if any is open, and otherwise opens them all. */
  private void toggleFolds() {
    Set<Folding.Pile> piles = canvas.picture().folds().keySet();
    List<Folding.Pile> open = piles.stream().filter(folding.open()::contains).toList();
    (open.isEmpty() ? piles.stream().sorted().toList() : open).forEach(this::toggleFold);
  }

  private void listenToUser() {
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          canvas.forceFocus();
          Optional<Folding.Pile> pile = canvas.foldAt(event.x, event.y);
          if (event.button == 1 && pile.isPresent()) {
            if (event.count < 2) {
              toggleFold(pile.get());
            }
          } else {
            session.select(
                canvas.nodeAt(event.x, event.y).map(Picture.Node::element).orElse(session.root()));
          }
        });
    canvas.addListener(
        SWT.MouseDoubleClick,
        event ->
            canvas
                .nodeAt(event.x, event.y)
                .filter(node -> node.element() == session.selection())
                .ifPresent(node -> session.reveal(node.element())));
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    canvas.addListener(SWT.KeyDown, this::key);
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event ->
                    event.result =
                        canvas
                            .picture()
                            .nodeOf(session.selection())
                            .map(Picture.Node::tooltip)
                            .orElse("Flow diagram")));
  }

  private void key(Event event) {
    switch (event.keyCode) {
      case SWT.ARROW_UP -> step(0, -1);
      case SWT.ARROW_DOWN -> step(0, 1);
      case SWT.ARROW_LEFT -> step(-1, 0);
      case SWT.ARROW_RIGHT -> step(1, 0);
      case SWT.CR, SWT.KEYPAD_CR -> session.reveal(session.selection());
      case SWT.ESC -> session.select(session.root());
      case '+', '=', SWT.KEYPAD_ADD -> canvas.zoomBy(ZOOM_STEP);
      case '-', SWT.KEYPAD_SUBTRACT -> canvas.zoomBy(1 / ZOOM_STEP);
      case ' ' -> toggleFolds();
      case '0' -> canvas.fit();
      default -> {
        return;
      }
    }
    event.doit = false;
  }

  private void step(int dx, int dy) {
    Picture picture = canvas.picture();
    Optional<Picture.Node> from = picture.nodeOf(session.selection());
    (from.isEmpty() ? picture.nodes().stream().findFirst() : picture.neighbour(from.get(), dx, dy))
        .ifPresent(node -> session.select(node.element()));
  }
}
