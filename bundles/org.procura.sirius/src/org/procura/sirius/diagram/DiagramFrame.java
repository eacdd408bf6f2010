package org.procura.sirius.diagram;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IEditorPart;
import org.procura.model.source.SourceKind;
import org.procura.sirius.bridge.Features;
import org.procura.sirius.bridge.Overlay;
import org.procura.sirius.bridge.Representation;
import org.procura.sirius.bridge.Typing;
import org.procura.ui.Ui;
import org.procura.ui.action.ElementActions;
import org.procura.ui.form.SourceDialog;
import org.procura.ui.page.CasePage;
import org.procura.ui.page.PageFolder;
import org.procura.ui.session.CaseSession;

/**
 * Makes a Sirius diagram the first of the case editor's tabs, within its own editor. So Offers,
 * Data, Setup and the notices are where they are in the case editor, and work on Sirius's copy.
 */
public final class DiagramFrame implements CasePage {
  private static final int RESIZE_MILLIS = 150;

  private final IEditorPart editor;
  private final CaseSession session;
  private final DiagramViewer viewer;
  private final Composite canvas;
  private final Runnable redraw;
  private final DiagramBar bar;
  private final Control content;
  private final PageFolder pages;

  /** Null until the user has chosen. */
  private Boolean folding;

  /** Where the button went down, while the pointer is on the canvas; or null. */
  private Point pressed;

  private boolean selecting;

  /** The opener shows a table, and the last argument has the editors drawn anew. */
  public DiagramFrame(
      IEditorPart editor, CaseSession session, Consumer<Representation> opener, Runnable redraw) {
    this.editor = editor;
    this.session = session;
    this.redraw = redraw;
    viewer = new DiagramViewer(editor);
    canvas = viewer.canvas();
    OpenLabel.install(canvas, session.drafts());
    Control section = canvas;
    while (!(section.getParent().getLayout() instanceof GridLayout)) {
      section = section.getParent();
    }
    bar = new DiagramBar(section, session, opener, this::fold);
    // That holds the canvas and its toolbar. The palette stands beside it.
    content = section.getParent().getParent();
    Composite whole = content.getParent();
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(whole);
    pages = new PageFolder(whole, session, Optional.of(this));
    whole.layout(true, true);
    viewer.menu().addMenuListener(new DiagramMenu(viewer, session));
    canvas.addListener(SWT.Resize, event -> canvas.getDisplay().timerExec(RESIZE_MILLIS, redraw));
    followMouseAndKeys();
    if (editor.getSite().getPage().getActivePart() == editor) {
      setFocus();
    }
  }

  @Override
  public void create(Composite parent, CaseSession opened) {
    content.setParent(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(content);
    DiagramKeys.bind(editor, viewer, parent);
  }

  @Override
  public void setFocus() {
    canvas.forceFocus();
  }

  public PageFolder pages() {
    return pages;
  }

  public void fold(boolean folded) {
    folding = folded;
    redraw.run();
  }

  public boolean isFolding() {
    return folding != null ? folding : Overlay.isCrowded(session.root());
  }

  /** An overlay as this diagram shows it. */
  public Overlay seen(Overlay overlay) {
    EObject diagram = viewer.diagram();
    return diagram == null
        ? overlay
        : overlay.seen(
            Features.many(diagram, "activatedLayers").stream()
                .anyMatch(layer -> "Plan".equals(Features.value(layer, "name"))),
            viewer.room().x);
  }

  /** Call it after each redraw, with what is wrong with the layout's file, if anything is. */
  public void show(String problem) {
    if (!canvas.isDisposed() && viewer.diagram() != null) {
      bar.show(isFolding(), problem);
      viewer.fit();
    }
  }

  /**
   * Selects an element's card alone. It waits for Sirius, which selects all that an edit has made.
   */
  public void select(EObject element) {
    if (!selecting) {
      Ui.later(() -> selectNow(element));
    }
  }

  private void selectNow(EObject element) {
    if (!canvas.isDisposed() && viewer.diagram() != null && session.contains(element)) {
      selecting = true;
      viewer.select(element);
      session.select(element);
      selecting = false;
    }
  }

  /** Gives what a palette tool then does: it asks for a source, and puts it where the click was. */
  public Runnable adding(SourceKind<?> kind, String group) {
    // A tool that is dragged from the palette presses no button here.
    Point pointer =
        pressed != null ? pressed : canvas.toControl(canvas.getDisplay().getCursorLocation());
    Optional<Point> place =
        Optional.of(pointer)
            .filter(at -> group.isEmpty() && canvas.getClientArea().contains(at))
            .map(viewer::inDiagram);
    return () -> {
      if (session.drafts().commit()) {
        SourceDialog.add(
            session,
            kind,
            group,
            source ->
                Placement.pin(
                    viewer.diagram(),
                    source,
                    place.map(at -> at.x + " " + at.y + " -1 -1").orElse(null)));
      }
    };
  }

  /** These come before GEF's own listeners. In Sirius, Ctrl+D would delete. */
  private void followMouseAndKeys() {
    canvas.addListener(SWT.MouseExit, event -> pressed = null);
    Listener filter =
        event -> {
          if (event.widget != canvas) {
            return;
          } else if (event.type == SWT.MouseDown) {
            pressed = new Point(event.x, event.y);
          } else if (event.type == SWT.MouseMove
              && (event.stateMask & SWT.BUTTON1) != 0
              && pressed != null
              && Math.hypot(event.x - pressed.x, event.y - pressed.y) > 3) {
            viewer.gripCard(pressed);
          } else if (event.type == SWT.KeyDown
              && event.keyCode == 'd'
              && event.stateMask == SWT.MOD1) {
            event.type = SWT.None;
            if (viewer.selected().stream().noneMatch(DiagramMenu::isFrame)) {
              new ElementActions(session, session::selection).duplicate();
            }
          } else if (event.type == SWT.KeyDown && Typing.isPrintable(event)) {
            viewer.typeOnLine(event.character);
          }
        };
    Display display = canvas.getDisplay();
    for (int type : List.of(SWT.MouseDown, SWT.MouseMove, SWT.KeyDown)) {
      display.addFilter(type, filter);
      canvas.addDisposeListener(event -> display.removeFilter(type, filter));
    }
  }
}
