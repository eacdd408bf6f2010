package org.procura.sheets;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.procura.base.InputException;
import org.procura.base.text.FormulaGuard;
import org.procura.base.text.Numbers;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;

/** Writes tables so that text stays text and numbers lose no digit, in any locale. */
public final class TableWriter {
  private static final int SHEET_ROWS = 1_048_576;
  private static final int FLUSH_ROWS = 10_000;
  private static final int COLUMN_WIDTH = 14;
  private static final int WIDEST = 70;
  private static final int NARROWEST = 12;
  private static final int LONGEST_TEXT = 32_767;

  /** A spreadsheet that splits at semicolons must not find a formula behind one. */
  private static final QuoteStrategy OTHER_SEPARATORS =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
          return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0 || value.indexOf('|') >= 0;
        }
      };

  private TableWriter() {}

  /** Writes commas, decimal points and line feeds. The writer is flushed and left open. */
  public static void writeCsv(StreamedTable table, Writer out) throws IOException {
    try {
      CsvWriter csv =
          CsvWriter.builder()
              .lineDelimiter(LineDelimiter.LF)
              .quoteStrategy(OTHER_SEPARATORS)
              .build(out);
      csv.writeRecord(table.header().stream().map(FormulaGuard::add).toList());
      for (List<Object> row : table.rows()) {
        csv.writeRecord(row.stream().map(TableWriter::field).toList());
      }
      csv.flush();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Writes an .xlsx workbook with a sheet for each table. The stream is left open. */
  public static void writeWorkbook(List<StreamedTable> tables, OutputStream out)
      throws IOException {
    writeSheets(tables, StreamedTable::name, TableWriter::fill, out);
  }

  /** A workbook for people to read: unrounded numbers in their formats, in columns that fit. */
  public static byte[] formatted(List<Listing> listings) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    writeSheets(listings, Listing::title, TableWriter::format, out);
    return out.toByteArray();
  }

  private interface Filler<T> {
    void fill(Worksheet sheet, T content) throws IOException;
  }

  private static <T> void writeSheets(
      List<T> contents, Function<T, String> name, Filler<T> filler, OutputStream out)
      throws IOException {
    try (Workbook workbook = new Workbook(out, "Procura", null)) {
      for (T content : contents) {
        try (Worksheet sheet = workbook.newWorksheet(name.apply(content))) {
          sheet.freezePane(0, 1);
          filler.fill(sheet, content);
        }
      }
    }
  }

  private static void fill(Worksheet sheet, StreamedTable table) throws IOException {
    for (int column = 0; column < table.header().size(); column++) {
      sheet.width(column, COLUMN_WIDTH);
      sheet.value(0, column, table.header().get(column));
      sheet.style(0, column).bold().set();
    }
    int line = 1;
    for (List<Object> row : table.rows()) {
      if (line == SHEET_ROWS) {
        throw new InputException(
            "The table " + table.name() + " has more rows than a sheet holds; export to a folder");
      }
      for (int column = 0; column < row.size(); column++) {
        if (row.get(column) instanceof Number number) {
          sheet.value(line, column, number);
        } else {
          sheet.value(line, column, row.get(column).toString());
        }
      }
      if (++line % FLUSH_ROWS == 0) {
        sheet.flush();
      }
    }
  }

  private static void format(Worksheet sheet, Listing listing) {
    for (int column = 0; column < listing.header().size(); column++) {
      String title = listing.header().get(column);
      String side = listing.isNumeric(column) ? "right" : "left";
      sheet.value(0, column, title);
      sheet.style(0, column).bold().fillColor("E2F0F9").horizontalAlignment(side).set();
      int width = Math.max(NARROWEST, title.length());
      for (int row = 0; row < listing.rows().size(); row++) {
        ListedValue field = listing.rows().get(row).get(column);
        String text = field.text();
        StyleSetter style =
            sheet
                .style(row + 1, column)
                .horizontalAlignment(side)
                .verticalAlignment("top")
                .wrapText(text.length() > WIDEST);
        if (field.value() instanceof Number number) {
          sheet.value(row + 1, column, number);
          style.format(field.pattern());
        } else if (field.value() != null) {
          sheet.value(row + 1, column, text.substring(0, Math.min(LONGEST_TEXT, text.length())));
        }
        (listing.isTotal(row) ? style.bold() : style).set();
        width = Math.max(width, text.length());
      }
      sheet.width(column, Math.min(WIDEST, width) + 2.0);
    }
  }

  private static String field(Object value) {
    return value instanceof Number number
        ? Numbers.plain(number.doubleValue())
        : FormulaGuard.add(value.toString());
  }
}
