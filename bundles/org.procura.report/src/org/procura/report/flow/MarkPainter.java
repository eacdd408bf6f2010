package org.procura.report.flow;

/**
 * What is the same wherever a picture is painted. A subclass only puts the marks on its surface, so
 * that the screen keeps the system's own text at any zoom, and a file keeps its text as text.
 *
 * @param <X> what the surface throws
 */
public abstract class MarkPainter<X extends Exception> {
  /** The length of a dash, and of the gap after it. */
  protected static final int DASH = 4;

  protected static final int GAP = 3;

  /** Paints, in their order, the marks that reach into an area. */
  public final void paint(Picture picture, Rect area) throws X {
    for (Mark mark : picture.shapes()) {
      if (mark.bounds().grow(2).overlaps(area)) {
        paint(mark);
      }
    }
  }

  protected final void paint(Mark mark) throws X {
    if (mark instanceof Mark.Box box) {
      box(box);
    } else if (mark instanceof Mark.Link link) {
      link(link);
    } else if (mark instanceof Mark.Text text) {
      for (int line = 0; line < text.lines().size(); line++) {
        text(text, text.lines().get(line), text.bounds().y() + (line + 0.5) * text.face().line());
      }
    }
  }

  protected abstract void box(Mark.Box box) throws X;

  protected abstract void link(Mark.Link link) throws X;

  /** Paints one of the lines of a text, with its middle at this height. */
  protected abstract void text(Mark.Text text, String line, double middle) throws X;

  /** Where a line of this width starts; for a width of nothing, the point that it is aligned to. */
  protected static double left(Mark.Text text, double width) {
    return text.bounds().x() + text.align().ordinal() * (text.bounds().width() - width) / 2;
  }
}
