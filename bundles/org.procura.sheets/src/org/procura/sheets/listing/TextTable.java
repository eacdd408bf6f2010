package org.procura.sheets.listing;

import java.util.List;

/** Lines up columns of text. */
public final class TextTable {
  private TextTable() {}

  /** Takes one letter a column: l to align it left, r to align it right. */
  public static List<String> align(String sides, List<List<String>> rows) {
    int[] widths = new int[sides.length()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    return rows.stream().map(row -> line(sides, widths, row)).toList();
  }

  private static String line(String sides, int[] widths, List<String> row) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < widths.length; column++) {
      String text = row.get(column);
      String padding = " ".repeat(widths[column] - text.length());
      line.append(sides.charAt(column) == 'l' ? text + padding : padding + text).append("   ");
    }
    return line.toString().stripTrailing();
  }
}
