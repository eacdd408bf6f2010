package org.procura.report.flow;

/** The type of a picture. The smallest is a system's small font, at 9 points. */
public enum Face {
  SMALL(12, false, 16),
  STRONG(12, true, 16),
  TITLE(13, true, 18),
  FIGURE(19, true, 24);

  private final int pixels;
  private final boolean bold;
  private final int line;

  Face(int pixels, boolean bold, int line) {
    this.pixels = pixels;
    this.bold = bold;
    this.line = line;
  }

  public int pixels() {
    return pixels;
  }

  public boolean isBold() {
    return bold;
  }

  /** The height of one line. */
  public int line() {
    return line;
  }
}
