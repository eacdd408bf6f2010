package org.procura.sheets;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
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

  /** The first rows of a long table decide how wide its columns are. */
  private static final int MEASURED_ROWS = 500;

  /** A longer heading wraps, unless its column is wider anyway. */
  private static final int WIDEST_HEADING = 14;

  private static final int PADDING = 2;

  /** How much wider bold letters are. */
  private static final double BOLD = 1.1;

  private static final int WIDEST = 70;
  private static final int NARROWEST = 9;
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
    double[] widths = table.header().stream().mapToDouble(title -> width(bold(title))).toArray();
    for (int column = 0; column < widths.length; column++) {
      sheet.value(0, column, table.header().get(column));
      SheetLayout.style(sheet, 0, column).bold().set();
    }
    Iterator<List<Object>> rows = table.rows().iterator();
    List<List<Object>> first = new ArrayList<>();
    while (rows.hasNext() && first.size() < MEASURED_ROWS) {
      List<Object> row = rows.next();
      first.add(row);
      for (int column = 0; column < Math.min(widths.length, row.size()); column++) {
        widths[column] =
            Math.max(widths[column], width(SheetLayout.letters(field(row.get(column)))));
      }
    }
    SheetLayout.columns(sheet, 0, widths);
    for (int line = 1; line <= first.size() || rows.hasNext(); line++) {
      if (line == SHEET_ROWS) {
        throw new InputException(
            "The table " + table.name() + " has more rows than a sheet holds; export to a folder");
      }
      fill(sheet, line, line <= first.size() ? first.get(line - 1) : rows.next(), widths);
      if ((line + 1) % FLUSH_ROWS == 0) {
        sheet.flush();
      }
    }
  }

  private static void fill(Worksheet sheet, int line, List<Object> row, double[] widths) {
    double height = 0;
    for (int column = 0; column < row.size(); column++) {
      if (row.get(column) instanceof Number number) {
        sheet.value(line, column, number);
      } else {
        String text = row.get(column).toString();
        sheet.value(line, column, text);
        if (column < widths.length && wraps(text, widths[column])) {
          sheet.style(line, column).wrapText(true).set();
          height = Math.max(height, SheetLayout.height(text, widths[column]));
        }
      }
    }
    if (height > 0) {
      sheet.rowHeight(line, height);
    }
  }

  private static void format(Worksheet sheet, Listing listing) {
    double[] widths = new double[listing.header().size()];
    double[] heights = new double[listing.rows().size() + 1];
    for (int column = 0; column < widths.length; column++) {
      String title = listing.header().get(column);
      String side = listing.isNumeric(column) ? "right" : "left";
      double letters = Math.min(WIDEST_HEADING, bold(title));
      for (int row = 0; row < listing.rows().size(); row++) {
        String text = listing.rows().get(row).get(column).text();
        letters = Math.max(letters, listing.isTotal(row) ? bold(text) : SheetLayout.letters(text));
      }
      widths[column] = width(letters);
      // Text that follows a number would touch it.
      int indent =
          column > 0 && listing.isNumeric(column - 1) && !listing.isNumeric(column) ? 1 : 0;
      for (int row = 0; row < heights.length; row++) {
        ListedValue field =
            row == 0 ? ListedValue.of(title) : listing.rows().get(row - 1).get(column);
        String text = field.text().substring(0, Math.min(LONGEST_TEXT, field.text().length()));
        StyleSetter style =
            SheetLayout.style(sheet, row, column)
                .horizontalAlignment(side)
                .verticalAlignment(row == 0 ? "bottom" : "top")
                .indent(indent);
        if (field.value() instanceof Number number) {
          sheet.value(row, column, number);
          style.format(field.pattern());
        } else if (field.value() != null) {
          sheet.value(row, column, text);
          double room = row == 0 ? (widths[column] - PADDING) / BOLD + PADDING : widths[column];
          style.wrapText(wraps(text, room));
          heights[row] = Math.max(heights[row], SheetLayout.height(text, room));
        }
        if (row == 0) {
          style.fillColor("E2F0F9");
        }
        (row == 0 || listing.isTotal(row - 1) ? style.bold() : style).set();
      }
      widths[column] += indent;
    }
    for (int row = 0; row < heights.length; row++) {
      sheet.rowHeight(row, Math.max(heights[row], SheetLayout.height("", WIDEST)));
    }
    SheetLayout.columns(sheet, 0, widths);
  }

  private static double bold(String text) {
    return BOLD * SheetLayout.letters(text);
  }

  private static double width(double letters) {
    return Math.max(NARROWEST, Math.min(WIDEST, Math.ceil(letters))) + PADDING;
  }

  private static boolean wraps(String text, double width) {
    return SheetLayout.letters(text) > width - PADDING || text.indexOf('\n') >= 0;
  }

  private static String field(Object value) {
    return value instanceof Number number
        ? Numbers.plain(number.doubleValue())
        : FormulaGuard.add(value.toString());
  }
}
