package org.procura.ui.diagram;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;
import org.procura.report.Ink;
import org.procura.report.flow.Folding;
import org.procura.report.flow.Mark;
import org.procura.report.flow.Picture;
import org.procura.report.flow.Rect;
import org.procura.ui.Colours;
import org.procura.ui.Ui;

/** Shows a picture, with zoom and scrolling, and a ring round the selected node. */
public final class PictureCanvas extends Canvas {
  private static final double SMALLEST = 0.2;
  private static final double LARGEST = 3;

  /** Fitting stops here and scrolls instead, because smaller text cannot be read. */
  private static final double READABLE = 0.62;

  private enum Fit {
    READABLE,
    WHOLE,
    OFF
  }

  private Picture picture = new Picture(1, 1, List.of(), List.of(), Map.of());
  private EObject selected;
  private Fit fit = Fit.READABLE;
  private double zoom = 1;

  PictureCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.H_SCROLL | SWT.V_SCROLL | SWT.NO_BACKGROUND);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.MenuDetect, event -> setToolTipText(null));
    addListener(SWT.Resize, event -> arrange());
    getHorizontalBar().addListener(SWT.Selection, event -> redraw());
    getVerticalBar().addListener(SWT.Selection, event -> redraw());
    addListener(
        SWT.MouseVerticalWheel,
        event -> {
          if ((event.stateMask & SWT.MOD1) != 0) {
            event.doit = false;
            zoomBy(event.count > 0 ? 1.1 : 1 / 1.1);
          }
        });
    addListener(
        SWT.MouseMove,
        event -> {
          String tooltip =
              nodeAt(event.x, event.y)
                  .map(node -> Ui.literal(node.tooltip()))
                  .orElse(
                      foldAt(event.x, event.y).isPresent()
                          ? "Click, or press Space, to show or hide them"
                          : null);
          setCursor(
              foldAt(event.x, event.y).isPresent()
                  ? getDisplay().getSystemCursor(SWT.CURSOR_HAND)
                  : null);
          if (!Objects.equals(tooltip, getToolTipText())) {
            setToolTipText(tooltip);
          }
        });
  }

  public Picture picture() {
    return picture;
  }

  public double zoom() {
    return zoom;
  }

  void show(Picture next) {
    picture = next;
    arrange();
  }

  /** Rings an element, and scrolls to it if it is another than before. */
  void select(EObject element) {
    if (element != selected) {
      selected = element;
      picture.nodeOf(element).ifPresent(node -> scrollTo(node.bounds().grow(8)));
      redraw();
    }
  }

  /** Scrolls no further than it takes to show a part of the picture. */
  void scrollTo(Rect part) {
    Rectangle place = onScreen(part);
    Rectangle area = getClientArea();
    scrollBy(
        getHorizontalBar(), Math.min(place.x, Math.max(0, place.x + place.width - area.width)));
    scrollBy(
        getVerticalBar(), Math.min(place.y, Math.max(0, place.y + place.height - area.height)));
  }

  Optional<Folding.Pile> foldAt(int x, int y) {
    return picture.folds().keySet().stream()
        .filter(pile -> onScreen(picture.folds().get(pile)).contains(x, y))
        .findFirst();
  }

  /** Zooms about the middle of what is shown. */
  public void zoomBy(double factor) {
    Rectangle area = getClientArea();
    double x = (area.width / 2.0 - originX()) / zoom;
    double y = (area.height / 2.0 - originY()) / zoom;
    fit = Fit.OFF;
    zoom = Math.max(SMALLEST, Math.min(LARGEST, zoom * factor));
    arrange();
    getHorizontalBar().setSelection((int) (x * zoom - area.width / 2.0));
    getVerticalBar().setSelection((int) (y * zoom - area.height / 2.0));
  }

  /** Shows the whole picture, now and after a resize. */
  public void fit() {
    fit = Fit.WHOLE;
    arrange();
  }

  Optional<Picture.Node> nodeAt(int x, int y) {
    return picture.at((x - originX()) / zoom, (y - originY()) / zoom);
  }

  /** Where a part of the picture is on the canvas. */
  public Rectangle onScreen(Rect place) {
    return new Rectangle(
        (int) (originX() + place.x() * zoom),
        (int) (originY() + place.y() * zoom),
        (int) (place.width() * zoom),
        (int) (place.height() * zoom));
  }

  private void arrange() {
    // The size, unlike the client area, does not change as scroll bars come and go.
    Point size = getSize();
    double across = (size.x - getVerticalBar().getSize().x) / picture.width();
    double whole = Math.min(across, size.y / picture.height());
    if (fit != Fit.OFF) {
      double wanted =
          fit == Fit.WHOLE || whole >= READABLE ? whole : Math.max(READABLE, Math.min(1, across));
      zoom = Math.max(SMALLEST, Math.min(1.3, wanted));
    }
    range(getHorizontalBar(), picture.width() * zoom, size.x, getClientArea().width);
    range(getVerticalBar(), picture.height() * zoom, size.y, getClientArea().height);
    redraw();
  }

  private static void range(ScrollBar bar, double needed, int outer, int inner) {
    boolean scrolls = needed > outer + 1;
    bar.setValues(
        scrolls ? bar.getSelection() : 0,
        0,
        (int) needed + 1,
        Math.max(1, inner),
        24,
        Math.max(1, inner));
    bar.setVisible(scrolls);
  }

  private static void scrollBy(ScrollBar bar, int pixels) {
    if (bar.getVisible()) {
      bar.setSelection(bar.getSelection() + pixels);
    }
  }

  private double originX() {
    return Math.floor(Math.max(0, getClientArea().width - picture.width() * zoom) / 2)
        - getHorizontalBar().getSelection();
  }

  private double originY() {
    return -getVerticalBar().getSelection();
  }

  private void paint(GC gc) {
    Rectangle area = getClientArea();
    gc.setBackground(Colours.of(Ink.PAPER));
    gc.fillRectangle(area);
    PicturePainter painter = new PicturePainter(gc, Colours.isDark(), originX(), originY(), zoom);
    painter.paint(
        picture,
        new Rect(-originX() / zoom, -originY() / zoom, area.width / zoom, area.height / zoom));
    picture
        .nodeOf(selected)
        .ifPresent(
            node ->
                painter.box(new Mark.Box(node.bounds().grow(1.5), 8, null, Ink.TEXT, false), 2));
  }
}
