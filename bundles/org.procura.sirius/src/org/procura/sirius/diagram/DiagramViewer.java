package org.procura.sirius.diagram;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorPart;
import org.procura.model.ProcurementCase;
import org.procura.sirius.bridge.Features;
import org.procura.sirius.bridge.Sirius;
import org.procura.sirius.bridge.Typing;

/** The canvas of a Sirius diagram editor, with its selection and its zoom. */
final class DiagramViewer {
  private static final double SMALLEST_ZOOM = 0.75;

  /** A diagram that is too long at this zoom is scrolled instead. */
  private static final double SMALLEST_FOR_HEIGHT = 0.85;

  private final IEditorPart editor;
  private final Object viewer;
  private double fitted;

  DiagramViewer(IEditorPart editor) {
    this.editor = editor;
    viewer = Sirius.call(editor, "getDiagramGraphicalViewer");
    fitted = zoom();
  }

  Composite canvas() {
    return (Composite) Sirius.call(viewer, "getControl");
  }

  MenuManager menu() {
    return (MenuManager) Sirius.call(viewer, "getContextMenu");
  }

  EObject diagram() {
    return (EObject) Sirius.call(editor, "getRepresentation");
  }

  /** The selected nodes, lines and edges; or the diagram itself. */
  List<EObject> selected() {
    return parts().stream()
        .map(part -> Features.one((EObject) Sirius.call(part, "getModel"), "element"))
        .filter(Objects::nonNull)
        .toList();
  }

  /**
   * Selects the card of an element alone, and scrolls to it. Without a card, nothing is selected.
   */
  void select(EObject element) {
    Optional<EObject> card =
        NotationViews.boxes(NotationViews.notation(diagram())).stream()
            .filter(
                node ->
                    !(NotationViews.target(node) instanceof ProcurementCase)
                        && EcoreUtil.isAncestor(NotationViews.target(node), element))
            .filter(
                node ->
                    FlowArrangement.isInSight(node)
                        && !NotationViews.mapping(node).equals(Mappings.GROUP))
            .findFirst();
    card.map(((Map<?, ?>) Sirius.call(viewer, "getEditPartRegistry"))::get)
        .ifPresentOrElse(
            part -> {
              Sirius.call(viewer, "select", part);
              Sirius.call(viewer, "reveal", part);
            },
            this::deselect);
  }

  /**
   * Sirius would drag a line out of its card, where its user means to drag the card. So the press
   * that took a line is made again, with that line out of the way.
   */
  void gripCard(Point pressed) {
    if (isOnLine()) {
      Object line = parts().get(0);
      Object figure = Sirius.call(line, "getFigure");
      Map<?, ?> targets = (Map<?, ?>) Sirius.call(viewer, "getVisualPartMap");
      deselect();
      press(SWT.MouseUp, pressed);
      targets.remove(figure);
      press(SWT.MouseDown, pressed);
      Sirius.call(targets, "put", figure, line);
    }
  }

  /** Opens the selected line of a card with a character, if that line takes typing. */
  void typeOnLine(char first) {
    if (isOnLine()) {
      Sirius.call(
          parts().get(0),
          "performRequest",
          Sirius.create(Sirius.eclipseType("gef.Request"), "direct edit"));
      Typing.start(canvas(), first);
    }
  }

  private boolean isOnLine() {
    return parts().size() == 1
        && selected().stream().anyMatch(view -> view.eClass().getName().equals("DNodeListElement"));
  }

  void deselect() {
    Sirius.call(viewer, "deselectAll");
  }

  private void press(int type, Point at) {
    Event event = new Event();
    event.x = at.x;
    event.y = at.y;
    event.button = 1;
    event.count = 1;
    event.stateMask = type == SWT.MouseUp ? SWT.BUTTON1 : 0;
    canvas().notifyListeners(type, event);
  }

  /** The place in the diagram that a point of the canvas shows. */
  Point inDiagram(Point onCanvas) {
    Object viewport = Sirius.call(canvas(), "getViewport");
    int x = (Integer) Sirius.call(Sirius.call(viewport, "getHorizontalRangeModel"), "getValue");
    int y = (Integer) Sirius.call(Sirius.call(viewport, "getVerticalRangeModel"), "getValue");
    return new Point((int) ((onCanvas.x + x) / zoom()), (int) ((onCanvas.y + y) / zoom()));
  }

  Point room() {
    return new Point(canvas().getClientArea().width - 4, canvas().getClientArea().height - 4);
  }

  /** Zooms until all is in sight, as far as it can be read. A zoom of the user's own stays. */
  void fit() {
    Point extent = FlowArrangement.extent(diagram());
    if (zoom() != fitted && zoom() != 1 || extent.x <= 0 || room().x <= 0) {
      return;
    }
    double byHeight = (double) room().y / extent.y;
    double fit =
        Math.min((double) room().x / extent.x, byHeight < SMALLEST_FOR_HEIGHT ? 1 : byHeight);
    fitted = Math.max(SMALLEST_ZOOM, Math.min(1, Math.floor(20 * fit) / 20));
    if (fitted != zoom()) {
      Point corner = inDiagram(new Point(0, 0));
      Sirius.call(zoomManager(), "setZoom", fitted);
      // GEF would keep the middle where it was.
      Sirius.call(canvas(), "scrollTo", (int) (corner.x * fitted), (int) (corner.y * fitted));
      // The editor goes back to this after a reload.
      ((IPreferenceStore) Sirius.call(viewer, "getWorkspaceViewerPreferenceStore"))
          .setValue("zoom", fitted);
    }
  }

  private List<?> parts() {
    return (List<?>) Sirius.call(viewer, "getSelectedEditParts");
  }

  private double zoom() {
    return (Double) Sirius.call(zoomManager(), "getZoom");
  }

  private Object zoomManager() {
    return Sirius.call(Sirius.call(viewer, "getRootEditPart"), "getZoomManager");
  }
}
