package org.procura.sheets;

import java.util.stream.DoubleStream;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;

/** Makes a sheet readable on screen and on paper. Widths are in letters. */
public final class SheetLayout {
  /** So many letters fit across a sheet of A4, upright and on its side, and stay legible. */
  private static final int UPRIGHT = 110;

  private static final int SIDEWAYS = 220;
  private static final float MARGIN_INCHES = 0.5f;
  private static final double LINE_POINTS = 15;
  private static final double CAPITAL = 1.25;

  /** Every system has this font or one of its measures, which is not so for the usual one. */
  private static final String FONT = "Arial";

  private static final int FONT_POINTS = 10;

  private SheetLayout() {}

  /** Begins the style of a cell, in the font of all workbooks. */
  public static StyleSetter style(Worksheet sheet, int row, int column) {
    return sheet.style(row, column).fontName(FONT).fontSize(FONT_POINTS);
  }

  /** How wide a text is. Capitals are wider than other letters, and ideographs more so. */
  public static double letters(String text) {
    return text.codePoints()
        .mapToDouble(c -> Character.isIdeographic(c) ? 2 : Character.isUpperCase(c) ? CAPITAL : 1)
        .sum();
  }

  /**
   * Sets the widths of the columns, and prints them across as few pages as stay legible. Each page
   * repeats the header and the first column, and has the sheet's name and its number at the foot.
   */
  public static void columns(Worksheet sheet, int headerRow, double... widths) {
    for (int column = 0; column < widths.length; column++) {
      sheet.width(column, widths[column]);
    }
    double all = DoubleStream.of(widths).sum();
    sheet.paperSize(PaperSize.A4_PAPER);
    sheet.pageOrientation(all > UPRIGHT ? "landscape" : "portrait");
    sheet.leftMargin(MARGIN_INCHES);
    sheet.rightMargin(MARGIN_INCHES);
    sheet.setFitToPage(true);
    sheet.fitToHeight((short) 0);
    sheet.fitToWidth((short) Math.max(1, Math.ceil(all / SIDEWAYS)));
    sheet.repeatRows(headerRow);
    if (all > SIDEWAYS) {
      sheet.repeatCols(0);
    }
    sheet.footer("sheetname", Position.LEFT, 9);
    sheet.footer("page 1", Position.RIGHT, 9);
  }

  /**
   * The points that a text takes when it is wrapped in a column. A row that wraps must state its
   * height, since not every spreadsheet works it out.
   */
  public static double height(String text, double width) {
    int room = Math.max(1, (int) width - 2);
    int lines = 0;
    for (String paragraph : text.split("\\R", -1)) {
      double used = -1;
      lines++;
      for (String word : paragraph.split(" ")) {
        if (used > 0 && used + 1 + letters(word) > room) {
          lines++;
          used = -1;
        }
        used += 1 + letters(word);
        for (; used > room; used -= room) {
          lines++;
        }
      }
    }
    return Math.min(Worksheet.MAX_ROW_HEIGHT, LINE_POINTS * lines + 3);
  }
}
