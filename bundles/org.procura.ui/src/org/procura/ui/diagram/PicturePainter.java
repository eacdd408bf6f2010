package org.procura.ui.diagram;

import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;
import org.procura.report.Ink;
import org.procura.report.flow.Face;
import org.procura.report.flow.Mark;
import org.procura.report.flow.MarkPainter;
import org.procura.report.flow.Rect;
import org.procura.ui.Colours;
import org.procura.ui.Ui;

/** Paints a picture's shapes on an SWT graphics context. */
final class PicturePainter extends MarkPainter<RuntimeException> {
  private final GC gc;
  private final boolean dark;

  /** Paints the picture's origin at (x, y), enlarged by the zoom. */
  PicturePainter(GC gc, boolean dark, double x, double y, double zoom) {
    this.gc = gc;
    this.dark = dark;
    gc.setAdvanced(true);
    gc.setAntialias(SWT.ON);
    gc.setTextAntialias(SWT.ON);
    Transform transform =
        new Transform(gc.getDevice(), (float) zoom, 0, 0, (float) zoom, (float) x, (float) y);
    gc.setTransform(transform);
    transform.dispose();
  }

  /** How much larger the system's font is than a picture's titles. Text is never made smaller. */
  static double systemScale() {
    return Math.max(
        1,
        JFaceResources.getDefaultFont().getFontData()[0].getHeight() / (double) points(Face.TITLE));
  }

  private static int points(Face face) {
    return Math.round(face.pixels() * (Util.isMac() ? 1 : 0.75f));
  }

  /** The system font in a face. */
  static Font font(Face face) {
    int points = points(face);
    String key = Ui.PLUGIN_ID + ".diagram." + points;
    FontRegistry fonts = JFaceResources.getFontRegistry();
    if (!fonts.hasValueFor(key)) {
      fonts.put(key, JFaceResources.getDefaultFontDescriptor().setHeight(points).getFontData());
    }
    return face.isBold() ? fonts.getBold(key) : fonts.get(key);
  }

  @Override
  protected void box(Mark.Box box) {
    box(box, 1);
  }

  void box(Mark.Box box, double lineWidth) {
    Rect bounds = box.bounds();
    float x = (float) bounds.x();
    float y = (float) bounds.y();
    float right = (float) bounds.right();
    float bottom = (float) bounds.bottom();
    float arc = (float) Math.max(0.01, 2 * box.radius());
    Path path = new Path(gc.getDevice());
    path.addArc(x, y, arc, arc, 90, 90);
    path.addArc(x, bottom - arc, arc, arc, 180, 90);
    path.addArc(right - arc, bottom - arc, arc, arc, 270, 90);
    path.addArc(right - arc, y, arc, arc, 0, 90);
    path.close();
    if (box.fill() != null) {
      gc.setBackground(Colours.of(box.fill(), dark));
      gc.fillPath(path);
    }
    if (box.outline() != null) {
      stroke(path, box.outline(), lineWidth, box.dashed());
    }
    path.dispose();
  }

  @Override
  protected void link(Mark.Link link) {
    Path path = new Path(gc.getDevice());
    float bend = (float) link.bendX();
    float from = (float) link.y1();
    float to = (float) link.y2();
    float reach = (float) link.reach();
    float rise = (float) link.rise();
    path.moveTo((float) link.x1(), from);
    path.lineTo(bend - reach, from);
    path.quadTo(bend, from, bend, from + rise);
    path.lineTo(bend, to - rise);
    path.quadTo(bend, to, bend + reach, to);
    path.lineTo((float) link.x2(), to);
    stroke(path, link.ink(), link.width(), link.dashed());
    path.dispose();
  }

  private void stroke(Path path, Ink ink, double width, boolean dashed) {
    gc.setForeground(Colours.of(ink, dark));
    gc.setLineAttributes(new LineAttributes((float) width, SWT.CAP_FLAT, SWT.JOIN_ROUND));

    gc.setLineDash(dashed ? new int[] {DASH, GAP} : null);
    gc.drawPath(path);
  }

  @Override
  protected void text(Mark.Text text, String line, double middle) {
    gc.setFont(font(text.face()));
    gc.setForeground(Colours.of(text.ink(), dark));
    Point size = gc.stringExtent(line);
    gc.drawString(
        line, (int) Math.round(left(text, size.x)), (int) Math.round(middle - size.y / 2.0), true);
  }
}
