package org.procura.sheets;

import org.procura.base.InputException;

/** One pass over a sheet, which holds a single row in memory and passes over blank ones. */
public final class Rows implements AutoCloseable {
  private final Sheet sheet;
  private final Sheet.Cursor cursor;
  private long count;

  Rows(Sheet sheet) throws InputException {
    this.sheet = sheet;
    cursor = Damage.guard(sheet::place, sheet::open);
  }

  /** The next row, or null at the end. */
  public Row next() throws InputException {
    while (true) {
      Row row = Damage.guard(sheet::place, cursor::next);
      if (row == null) {
        return null;
      }
      if (++count > SheetLimits.ROWS) {
        throw sheet.refuse("more than " + SheetLimits.ROWS + " rows, which is the limit");
      }
      if (!row.isBlank()) {
        return row;
      }
    }
  }

  /** The next row below the given line, or null at the end. */
  public Row nextAfter(long line) throws InputException {
    Row row = next();
    while (row != null && row.line() <= line) {
      row = next();
    }
    return row;
  }

  @Override
  public void close() throws InputException {
    Damage.guard(
        sheet::place,
        () -> {
          cursor.close();
          return null;
        });
  }
}
