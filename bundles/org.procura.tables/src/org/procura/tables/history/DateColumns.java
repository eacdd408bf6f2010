package org.procura.tables.history;

import org.procura.tables.sheet.MonthNames;
import org.procura.tables.sheet.Row;

/** Where a row has its date: in one column, when month and year are -1, or in three. */
record DateColumns(int day, int month, int year) {
  /** The row's date with whatever time is written in the same field, or null. */
  Stamp read(Row row) {
    Stamp stamp = Stamp.parse(month < 0 ? row.text(day) : joined(row));
    return stamp == null || stamp.date() == null ? null : stamp;
  }

  boolean isBlank(Row row) {
    return row.text(day).isEmpty();
  }

  boolean includes(int column) {
    return column == day || column == month || column == year;
  }

  private String joined(Row row) {
    int named = MonthNames.number(row.text(month));
    return row.text(year) + "-" + (named > 0 ? named : row.text(month)) + "-" + row.text(day);
  }
}
