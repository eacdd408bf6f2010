package org.procura.ui.diagram;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.procura.model.Offer;
import org.procura.model.Source;
import org.procura.model.edit.SourcePrice;
import org.procura.model.edit.SourceSize;
import org.procura.model.edit.TypedTerm;
import org.procura.model.io.CaseFiles;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.Deals;
import org.procura.model.source.SourceKind;
import org.procura.report.flow.FlowLayout;
import org.procura.report.flow.Folding;
import org.procura.report.flow.Picture;
import org.procura.report.flow.Rect;
import org.procura.report.flow.Viewing;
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
  private Dragging dragging;
  private Folding folding = Folding.STEADY;
  private boolean solving;

  /** Set during a click, whose target must stay under the pointer. */
  private boolean clicking;

  /** What the release of the button will do, unless the press becomes a drag; may be null. */
  private Runnable click;

  @Override
  public void create(Composite parent, CaseSession session) {
    this.session = session;
    Composite tools = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(tools);
    RowLayoutFactory.fillDefaults().center(true).margins(4, 2).spacing(2).applyTo(tools);
    canvas = new PictureCanvas(parent, this::picture);
    canvas.layOut();
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    dragging = new Dragging(canvas, session);
    // Each tool is a toolbar, so that a narrow palette wraps.
    for (SourceKind<?> kind : SourceKinds.ALL) {
      dragging.from(Ui.labelledToolBar(tools, Addition.of(kind).action(session)), kind);
    }
    // These wrap to the next line together.
    Composite viewing = new Composite(tools, SWT.NONE);
    RowLayoutFactory.fillDefaults().center(true).wrap(false).spacing(4).applyTo(viewing);
    DateTool.create(viewing, session);
    new ScopeSelector(viewing, session);
    listenToMouse();
    listenToKeys();
    new ElementActions(
            session, session::selection, element -> CardEditor.rename(canvas, session, element))
        .install(canvas, this::fillMenu);
    session.listen(canvas, this::follow);
    follow(SessionChange.SOLVE);
  }

  @Override
  public void setFocus() {
    canvas.forceFocus();
  }

  private Picture picture(double width) {
    return FlowLayout.of(
        session.root(),
        session.results().annotations(),
        new Viewing(
            session.scope(),
            session.findings(),
            folding,
            width,
            canvas.lettering(),
            true,
            solving));
  }

  private void fillMenu(IMenuManager menu) {
    if (session.selection() instanceof Source source) {
      for (TypedTerm term : List.of(new SourcePrice(source), new SourceSize(source))) {
        if (term.isEditable()) {
          menu.appendToGroup(
              ElementActions.EDITS,
              Ui.action(
                  "Edit " + term.label() + (term instanceof SourcePrice ? "\tP" : "\tS"),
                  null,
                  () -> CardEditor.edit(canvas, session, term)));
        }
      }
    }
    menu.add(new Separator());
    menu.add(Ui.action("Zoom In\t+", "zoom-in", () -> canvas.zoomBy(ZOOM_STEP)));
    menu.add(Ui.action("Zoom Out\t-", "zoom-out", () -> canvas.zoomBy(1 / ZOOM_STEP)));
    menu.add(Ui.action("Normal Size\t0", "fit", canvas::resetZoom));
    menu.add(Ui.action("Export as PNG or SVG...", "export", this::export));
  }

  private void export() {
    if (session.drafts().commit()) {
      WorkspaceFiles.askExportFile(session.file(), CaseFiles.stem(session.file()), "png", "svg")
          .ifPresent(file -> DiagramExport.write(session, folding, file));
    }
  }

  private void follow(SessionChange change) {
    boolean running = session.solver().isRunning() && !session.solver().isComparing();
    if (change == SessionChange.MODEL
        || change == SessionChange.ANNOTATIONS
        || running != solving
        || !canvas.picture().folds().isEmpty() && folding.kept() != session.selection()) {
      solving = running;
      fold(folding.keeping(session.selection()));
    }
    EObject element = session.selection();
    while (element != null && canvas.picture().nodeOf(element).isEmpty()) {
      element = element.eContainer();
    }
    canvas.select(element, !clicking && change != SessionChange.SOLVE);
  }

  private void fold(Folding next) {
    folding = next;
    canvas.layOut();
  }

  /** Folds all piles if any is open, and otherwise opens them all. */
  private void toggleFolds() {
    Set<Folding.Pile> piles = canvas.picture().folds().keySet();
    List<Folding.Pile> open = piles.stream().filter(folding.open()::contains).toList();
    (open.isEmpty() ? piles : open).forEach(pile -> fold(folding.toggled(pile)));
  }

  private void toggleDetails() {
    fold(folding.withDetails(!folding.details()));
    canvas.scrollTo(canvas.picture().answer().bounds().grow(8));
  }

  private void listenToMouse() {
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(
        SWT.MouseUp,
        event -> {
          Runnable due = click;
          click = null;
          if (due != null && !dragging.hasMoved()) {
            due.run();
          }
        });
    canvas.addListener(
        SWT.MouseDoubleClick,
        event -> {
          Rect at = canvas.inPicture(new Point(event.x, event.y));
          Picture picture = canvas.picture();
          Optional<String> group = picture.headingAt(at.x(), at.y());
          if (group.isPresent()) {
            CardEditor.renameGroup(canvas, session, group.get());
          } else if (picture.entryAt(at.x(), at.y()).isEmpty()) {
            picture
                .at(at.x(), at.y())
                .filter(node -> node.element() == session.selection())
                .ifPresent(node -> session.reveal(node.element()));
          }
        });
    canvas.addListener(SWT.MouseMove, this::hover);
    canvas.addListener(SWT.MenuDetect, event -> canvas.setToolTipText(null));
  }

  /** What is hit is found first, since taking the focus may take typed text into the case. */
  private void press(Event event) {
    Rect at = canvas.inPicture(new Point(event.x, event.y));
    Picture picture = canvas.picture();
    Optional<Runnable> folder = folderAt(at);
    EObject element = picture.at(at.x(), at.y()).map(Picture.Node::element).orElse(session.root());
    dragging.reset();
    click = null;
    canvas.forceFocus();
    if (event.button == 1 && folder.isPresent()) {
      folder.filter(any -> event.count < 2).ifPresent(Runnable::run);
      return;
    }
    clicking = true;
    session.select(element);
    clicking = false;
    if (event.button == 1 && session.selection() == element) {
      picture
          .entryAt(at.x(), at.y())
          .ifPresent(entry -> click = () -> CardEditor.edit(canvas, session, entry.term()));
      if (element instanceof Offer offer && !Deals.isDeal(offer)) {
        dragging.from(event, offer);
      }
    }
  }

  private Optional<Runnable> folderAt(Rect at) {
    Picture picture = canvas.picture();
    return picture.answer().more().filter(more -> more.contains(at.x(), at.y())).isPresent()
        ? Optional.of(this::toggleDetails)
        : picture.foldAt(at.x(), at.y()).map(pile -> () -> fold(folding.toggled(pile)));
  }

  private void hover(Event event) {
    Rect at = canvas.inPicture(new Point(event.x, event.y));
    Picture picture = canvas.picture();
    boolean free = (event.stateMask & SWT.BUTTON1) == 0;
    boolean field = free && picture.entryAt(at.x(), at.y()).isPresent();
    boolean folder = free && folderAt(at).isPresent();
    canvas.setCursor(
        field || folder
            ? canvas.getDisplay().getSystemCursor(field ? SWT.CURSOR_IBEAM : SWT.CURSOR_HAND)
            : null);
    String tooltip =
        picture
            .at(at.x(), at.y())
            .map(node -> Ui.literal(node.tooltip()))
            .or(
                () ->
                    picture
                        .headingAt(at.x(), at.y())
                        .map(any -> "Double-click to rename the group"))
            .filter(any -> free && !field)
            .orElse(null);
    if (!Objects.equals(tooltip, canvas.getToolTipText())) {
      canvas.setToolTipText(tooltip);
    }
  }

  private void listenToKeys() {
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
                            .orElse("Flow diagram\n" + canvas.picture().answer().tooltip())));
  }

  private void key(Event event) {
    boolean plain = (event.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0;
    switch (plain || !Character.isLetter(event.keyCode) ? event.keyCode : 0) {
      case SWT.ARROW_UP -> step(0, -1);
      case SWT.ARROW_DOWN -> step(0, 1);
      case SWT.ARROW_LEFT -> step(-1, 0);
      case SWT.ARROW_RIGHT -> step(1, 0);
      case SWT.CR, SWT.KEYPAD_CR -> session.reveal(session.selection());
      case SWT.ESC -> session.select(session.root());
      case '+', '=', SWT.KEYPAD_ADD -> canvas.zoomBy(ZOOM_STEP);
      case '-', SWT.KEYPAD_SUBTRACT -> canvas.zoomBy(1 / ZOOM_STEP);
      case '0' -> canvas.resetZoom();
      case ' ' -> toggleFolds();
      case 'm' -> toggleDetails();
      case 'p' -> edit(SourcePrice::new);
      case 's' -> edit(SourceSize::new);
      default -> {
        return;
      }
    }
    event.doit = false;
  }

  private void edit(Function<Source, TypedTerm> term) {
    if (session.selection() instanceof Source source) {
      CardEditor.edit(canvas, session, term.apply(source));
    }
  }

  private void step(int dx, int dy) {
    Picture picture = canvas.picture();
    Optional<Picture.Node> from = picture.nodeOf(session.selection());
    (from.isEmpty() ? picture.nodes().stream().findFirst() : picture.neighbour(from.get(), dx, dy))
        .ifPresent(node -> session.select(node.element()));
  }
}
