package org.procura.report.document;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.procura.report.listing.ListedValue;
import org.procura.report.listing.Listing;

/** Writes tables as a workbook. Numbers stay unrounded numbers, and text is never a formula. */
final class Sheets {
  private static final int WIDEST = 70;
  private static final int NARROWEST = 12;
  private static final int LONGEST_TEXT = 32_767;

  private Sheets() {}

  static byte[] of(List<Listing> listings) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(out, "Procura", null)) {
      for (Listing listing : listings) {
        try (Worksheet sheet = workbook.newWorksheet(listing.title())) {
          for (int column = 0; column < listing.header().size(); column++) {
            fill(sheet, listing, column);
          }
          sheet.freezePane(0, 1);
        }
      }
    }
    return out.toByteArray();
  }

  private static void fill(Worksheet sheet, Listing listing, int column) {
    String title = listing.header().get(column);
    String side = listing.isNumeric(column) ? "right" : "left";
    sheet.value(0, column, title);
    sheet.style(0, column).bold().fillColor("E2F0F9").horizontalAlignment(side).set();
    int width = Math.max(NARROWEST, title.length());
    for (int row = 0; row < listing.rows().size(); row++) {
      ListedValue field = listing.rows().get(row).get(column);
      String text = field.text();
      if (field.value() instanceof Number number) {
        sheet.value(row + 1, column, number);
      } else if (field.value() != null) {
        sheet.value(row + 1, column, text.substring(0, Math.min(LONGEST_TEXT, text.length())));
      }
      StyleSetter style =
          sheet
              .style(row + 1, column)
              .horizontalAlignment(side)
              .verticalAlignment("top")
              .wrapText(text.length() > WIDEST);
      if (field.value() instanceof Number) {
        style.format(field.pattern());
      }
      (listing.isTotal(row) ? style.bold() : style).set();
      width = Math.max(width, text.length());
    }
    sheet.width(column, Math.min(WIDEST, width) + 2.0);
  }
}
