package org.procura.report.flow;

import java.util.List;
import org.procura.report.Ink;

/** What a picture is drawn from. SWT and SVG each know how to paint these three. */
public sealed interface Mark {
  /** Encloses all that the shape paints. */
  Rect bounds();

  /** A rounded rectangle. Either ink may be null. */
  record Box(Rect bounds, double radius, Ink fill, Ink outline, boolean dashed) implements Mark {}

  /** A line that runs level from its start to {@code bendX}, then curves to its end. */
  record Link(
      double x1,
      double y1,
      double bendX,
      double x2,
      double y2,
      double width,
      Ink ink,
      boolean dashed)
      implements Mark {
    @Override
    public Rect bounds() {
      return new Rect(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1), Math.abs(y2 - y1))
          .grow(width);
    }

    /** Where both control points of the curve lie. */
    public double controlX() {
      return (bendX + x2) / 2;
    }
  }

  /** Lines of text, which fit their bounds. */
  record Text(Rect bounds, List<String> lines, Face face, Ink ink, Align align) implements Mark {}

  /** Where text sits in its bounds. */
  enum Align {
    LEFT,
    CENTRE,
    RIGHT
  }
}
