package org.procura.sheets;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.procura.base.InputException;
import org.procura.base.text.FormulaGuard;
import org.procura.base.text.Numbers;

/** Writes tables so that text stays text and numbers lose no digit, in any locale. */
public final class TableWriter {
  private static final int SHEET_ROWS = 1_048_576;
  private static final int FLUSH_ROWS = 10_000;
  private static final int COLUMN_WIDTH = 14;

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
  public static void writeCsv(Table table, Writer out) throws IOException {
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
  public static void writeWorkbook(List<Table> tables, OutputStream out) throws IOException {
    try (Workbook workbook = new Workbook(out, "Procura", null)) {
      for (Table table : tables) {
        try (Worksheet sheet = workbook.newWorksheet(table.name())) {
          fill(sheet, table);
        }
      }
    }
  }

  private static void fill(Worksheet sheet, Table table) throws IOException {
    sheet.freezePane(0, 1);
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

  private static String field(Object value) {
    return value instanceof Number number
        ? Numbers.plain(number.doubleValue())
        : FormulaGuard.add(value.toString());
  }
}
