package org.procura.report.flow;

/** A rectangle in the picture's own pixels. */
public record Rect(double x, double y, double width, double height) {
  public double right() {
    return x + width;
  }

  public double bottom() {
    return y + height;
  }

  public double centreY() {
    return y + height / 2;
  }

  public boolean contains(double px, double py) {
    return px >= x && px <= right() && py >= y && py <= bottom();
  }

  public boolean overlaps(Rect other) {
    return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
  }

  public Rect grow(double by) {
    return new Rect(x - by, y - by, width + 2 * by, height + 2 * by);
  }

  /** The same at another height on the page. */
  Rect at(double top) {
    return new Rect(x, top, width, height);
  }

  /** The same with its lower edge here. */
  Rect downTo(double edge) {
    return new Rect(x, y, width, edge - y);
  }
}
