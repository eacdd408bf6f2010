package org.procura.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;
import org.eclipse.swt.widgets.Widget;
import org.procura.report.Ink;
import org.procura.report.flow.Face;
import org.procura.report.flow.Lettering;
import org.procura.report.flow.Mark;
import org.procura.report.flow.Picture;
import org.procura.report.flow.Rect;
import org.procura.ui.Colours;

/**
 * Shows a picture that is laid out for its width, with zoom and scrolling. It rings the selected
 * node, and shows what is being dragged.
 */
public final class PictureCanvas extends Canvas {
  private static final double SMALLEST = 0.4;
  private static final double LARGEST = 3;

  /** The room that is kept for a scroll bar, so that nothing moves when one comes. */
  private static final int BAR = 14;

  /** What the pointer holds, and the frame or the card that would take it. */
  record Carried(Point pointer, String words, Optional<Rect> target) {}

  private final ScreenLettering lettering = new ScreenLettering();
  private final List<Runnable> followers = new ArrayList<>();
  private final DoubleFunction<Picture> layout;
  private Picture laidOut;
  private Picture picture;
  private EObject selected;
  private Carried carried;
  private double zoom = PicturePainter.systemScale();
  private double room;

  /** The layout gives the picture for a width. Call {@link #layOut} once it can. */
  PictureCanvas(Composite parent, DoubleFunction<Picture> layout) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.H_SCROLL | SWT.V_SCROLL | SWT.NO_BACKGROUND);
    this.layout = layout;
    addDisposeListener(event -> lettering.close());
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(
        SWT.Resize,
        event -> {
          if (room() == room) {
            arrange();
          } else {
            layOut();
          }
        });
    getHorizontalBar().addListener(SWT.Selection, event -> scrolled());
    getVerticalBar().addListener(SWT.Selection, event -> scrolled());
    addListener(
        SWT.MouseVerticalWheel,
        event -> {
          if ((event.stateMask & SWT.MOD1) != 0) {
            event.doit = false;
            zoomBy(event.count > 0 ? 1.1 : 1 / 1.1);
          }
        });
  }

  public Picture picture() {
    return picture;
  }

  public double zoom() {
    return zoom;
  }

  Lettering lettering() {
    return lettering;
  }

  void layOut() {
    room = room();
    laidOut = layout.apply(room);
    picture = laidOut;
    arrange();
  }

  /** Runs code whenever the picture has changed or scrolled, for as long as a widget lives. */
  void whenMoved(Widget owner, Runnable follower) {
    followers.add(follower);
    owner.addDisposeListener(event -> followers.remove(follower));
  }

  /** Rings an element, and scrolls to it if it is another than before. */
  void select(EObject element, boolean scroll) {
    if (element != selected) {
      selected = element;
      picture
          .nodeOf(element)
          .filter(any -> scroll)
          .ifPresent(node -> scrollTo(node.bounds().grow(8)));
      redraw();
    }
  }

  /** Null ends it. */
  void carry(Carried held) {
    carried = held;
    if (!isDisposed()) {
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
    scrolled();
  }

  public void zoomBy(double factor) {
    double top = getVerticalBar().getSelection() / zoom;
    zoom = Math.max(SMALLEST, Math.min(LARGEST, zoom * factor));
    layOut();
    getVerticalBar().setSelection((int) (top * zoom));
    scrolled();
  }

  /** Goes back to the size of the system's fonts. */
  public void resetZoom() {
    zoomBy(PicturePainter.systemScale() / zoom);
  }

  /** The point of the picture that lies under one of the canvas. */
  Rect inPicture(Point at) {
    return new Rect((at.x - originX()) / zoom, (at.y - originY()) / zoom, 0, 0);
  }

  /** Where a part of the picture is on the canvas. */
  public Rectangle onScreen(Rect place) {
    return new Rectangle(
        (int) (originX() + place.x() * zoom),
        (int) (originY() + place.y() * zoom),
        (int) (place.width() * zoom),
        (int) (place.height() * zoom));
  }

  /** The size, unlike the client area, does not change as scroll bars come and go. */
  private double room() {
    return (getSize().x - BAR) / zoom;
  }

  private void arrange() {
    Point size = getSize();
    range(getHorizontalBar(), picture.width() * zoom, size.x, getClientArea().width);
    range(getVerticalBar(), picture.height() * zoom, size.y, getClientArea().height);
    scrolled();
  }

  private void scrolled() {
    double top = -originY() / zoom;
    picture = laidOut.following(top + 8, top + getClientArea().height / zoom - 8);
    List.copyOf(followers).forEach(Runnable::run);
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
    return Math.floor(Math.max(0, getSize().x - BAR - picture.width() * zoom) / 2)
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
    picture
        .nodeOf(selected)
        .ifPresent(
            node ->
                painter.box(new Mark.Box(node.bounds().grow(1.5), 8, null, Ink.TEXT, false), 2));
    painter.paint(
        picture,
        new Rect(-originX() / zoom, -originY() / zoom, area.width / zoom, area.height / zoom));
    if (carried != null) {
      carried
          .target()
          .ifPresent(target -> painter.box(new Mark.Box(target, 8, null, Ink.CONTRACT, false), 3));
      Rect at = inPicture(carried.pointer());
      double width = lettering.width(carried.words(), Face.STRONG);
      double left = Math.max(8, Math.min(at.x() + 18, picture.width() - width - 8));
      Rect label = new Rect(left, at.y() + 16, width, Face.STRONG.line());
      painter.box(new Mark.Box(label.grow(6), 6, Ink.CONTRACT, Ink.PAPER, false));
      painter.text(
          new Mark.Text(label, List.of(), Face.STRONG, Ink.PAPER, Mark.Align.LEFT),
          carried.words(),
          label.centreY());
    }
  }
}
