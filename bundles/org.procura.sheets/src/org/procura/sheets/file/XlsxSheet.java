package org.procura.sheets.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.procura.base.InputException;
import org.procura.sheets.Damage;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;
import org.procura.sheets.SheetLimits;

/** A sheet of an .xlsx workbook, streamed. A formula gives the value last saved with it. */
final class XlsxSheet extends Sheet {
  private final org.dhatim.fastexcel.reader.Sheet sheet;
  private final CellFormats formats;
  private final Path file;

  private XlsxSheet(Path file, org.dhatim.fastexcel.reader.Sheet sheet, CellFormats formats) {
    super(file, String.valueOf(sheet.getName()));
    this.file = file;
    this.sheet = sheet;
    this.formats = formats;
  }

  static boolean fits(List<String> parts) {
    return parts.stream().anyMatch(part -> part.matches("(?i).*workbook\\d*\\.xml"));
  }

  static Spreadsheet openWorkbook(Path file, List<String> parts) throws IOException {
    // Some web exports have no styles, and the library fails when asked for their formats.
    boolean styled = parts.stream().anyMatch(part -> part.matches("(?i).*styles\\d*\\.xml"));
    ReadingOptions options = new ReadingOptions(styled, true);
    ReadableWorkbook workbook =
        IsoDateCells.areIn(file)
            ? new ReadableWorkbook(IsoDateCells.asText(file), options)
            : new ReadableWorkbook(file.toFile(), options);
    CellFormats formats = new CellFormats(workbook.isDate1904());
    return new Spreadsheet(
        file,
        workbook.getSheets().<Sheet>map(sheet -> new XlsxSheet(file, sheet, formats)).toList(),
        workbook);
  }

  @Override
  public boolean isHidden() {
    return sheet.getVisibility() != SheetVisibility.VISIBLE;
  }

  @Override
  public Map<Long, String> markedRows() throws InputException {
    XlsxMarks marks = Damage.guard(this::place, () -> XlsxMarks.of(file, sheet.getId()));
    Map<Long, String> rows = new HashMap<>();
    marks.struck().forEach(line -> rows.put(line, STRUCK));
    marks.hidden().forEach(line -> rows.put(line, HIDDEN));
    return rows;
  }

  @Override
  protected Cursor open() throws IOException {
    Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream();
    Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
    return new Cursor() {
      private long line;

      @Override
      public Row next() throws InputException {
        if (!rows.hasNext()) {
          return null;
        }
        org.dhatim.fastexcel.reader.Row row = rows.next();
        line = Math.max(line + 1, row.getRowNum());
        if (row.getCellCount() > SheetLimits.COLUMNS) {
          throw new InputException(place(line) + ": more columns than a workbook can have");
        }
        Object[] values = new Object[row.getCellCount()];
        for (int i = 0; i < values.length; i++) {
          values[i] = value(row.getCell(i));
        }
        return new Row(XlsxSheet.this, line, values);
      }

      @Override
      public void close() {
        stream.close();
      }
    };
  }

  private Object value(Cell cell) {
    if (cell == null) {
      return null;
    }
    if (cell.getValue() instanceof Number number) {
      Integer format = cell.getDataFormatId();
      return format == null ? number : formats.value(number, format, cell.getDataFormatString());
    }
    if (cell.getValue() != null) {
      return IsoDateCells.tidy(cell.getValue().toString());
    }
    // A formula that was never calculated must not pass for an empty cell.
    return cell.getFormula() != null && cell.getRawValue() == null
        ? "=" + cell.getFormula()
        : cell.getRawValue();
  }
}
