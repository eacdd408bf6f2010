package org.procura.tables.history;

import java.time.Instant;
import java.time.LocalDate;
import org.procura.tables.sheet.MonthNames;
import org.procura.tables.sheet.NumberText;
import org.procura.tables.sheet.Row;

/**
 * Where a row has its date: in one column, when month and year are -1, or in three.
 *
 * @param counted whether it is a spreadsheet's count of days, or Unix time
 */
record DateColumns(int day, int month, int year, boolean counted) {
  /** The years 1982 to 2064, in a spreadsheet's days and in Unix seconds. */
  private static final double FIRST_DAY = 30_000;

  private static final double LAST_DAY = 60_000;
  private static final double FIRST_SECOND = 3.8e8;
  private static final double LAST_SECOND = 3e9;

  static DateColumns written(int column) {
    return new DateColumns(column, -1, -1, false);
  }

  /** The row's date with whatever time is written in the same field, or null. */
  Stamp read(Row row) {
    Stamp stamp =
        Stamp.parse(counted ? spelt(row.text(day)) : month < 0 ? row.text(day) : joined(row));
    return stamp == null || stamp.date() == null ? null : stamp;
  }

  boolean isBlank(Row row) {
    return row.text(day).isEmpty();
  }

  boolean includes(int column) {
    return column == day || column == month || column == year;
  }

  private static String spelt(String count) {
    NumberText number = NumberText.parse(count);
    double value = number == null || number.doubtful() ? 0 : number.value();
    if (value >= FIRST_DAY && value < LAST_DAY) {
      return LocalDate.of(1899, 12, 30)
          .atStartOfDay()
          .plusMinutes(Math.round(value * Clock.DAY))
          .toString();
    }
    double seconds = value < LAST_SECOND ? value : value / 1000;
    return seconds >= FIRST_SECOND && seconds < LAST_SECOND
        ? Instant.ofEpochSecond((long) seconds).toString()
        : "";
  }

  private String joined(Row row) {
    int named = MonthNames.number(row.text(month));
    return row.text(year) + "-" + (named > 0 ? named : row.text(month)) + "-" + row.text(day);
  }
}
