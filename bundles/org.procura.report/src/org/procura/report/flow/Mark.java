package org.procura.report.flow;

import java.util.List;
import org.procura.report.Ink;

/** What a picture is drawn from. SWT and SVG each know how to paint these three. */
public sealed interface Mark {
  /** Encloses all that the shape paints. */
  Rect bounds();

  /** A rounded rectangle. Either ink may be null. */
  record Box(Rect bounds, double radius, Ink fill, Ink outline, boolean dashed) implements Mark {}

  /** A line that runs level to {@code bendX}, up or down from there, and level again to its end. */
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
    private static final double RADIUS = 14;

    @Override
    public Rect bounds() {
      return new Rect(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1), Math.abs(y2 - y1))
          .grow(width);
    }

    /** How far each of its two corners reaches along the level parts. */
    public double reach() {
      return Math.min(RADIUS, x2 - bendX);
    }

    /** The same along the upright part; negative where the line rises. */
    public double rise() {
      return Math.signum(y2 - y1) * Math.min(RADIUS, Math.abs(y2 - y1) / 2);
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
