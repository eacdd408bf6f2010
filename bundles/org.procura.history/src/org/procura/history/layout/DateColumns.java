package org.procura.history.layout;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.procura.history.options.HistoryOptions;
import org.procura.history.stamp.TimeOfDay;
import org.procura.history.stamp.WrittenTime;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.notation.DateText;
import org.procura.model.notation.MonthText;
import org.procura.model.notation.NumberText;
import org.procura.sheets.Row;

/** Where a row has its date. */
public sealed interface DateColumns {
  /** The year given to dates that have none. It is no leap year, as typical years are not. */
  int TYPICAL_YEAR = 2023;

  /** The row's date with whatever time is written in the same field, or null. */
  WrittenTime read(Row row);

  /** The columns that this takes up, that of the day first. */
  List<Integer> columns();

  /** The column of the day, or -1 if there is none. */
  default int lead() {
    return columns().isEmpty() ? -1 : columns().get(0);
  }

  /** The fields that make up a row's date, joined by blanks. */
  default String text(Row row) {
    return columns().size() == 1
        ? row.text(lead())
        : columns().stream().map(row::text).collect(Collectors.joining(" "));
  }

  default boolean isBlank(Row row) {
    return lead() >= 0 && row.text(lead()).isEmpty();
  }

  /** Whether the file gives no year. */
  default boolean isTypical() {
    return false;
  }

  private static WrittenTime dated(String text) {
    WrittenTime stamp = WrittenTime.parse(text);
    return stamp == null || stamp.date() == null ? null : stamp;
  }

  private static WrittenTime whole(YearMonth month) {
    return WrittenTime.days(month.atDay(1), month.atEndOfMonth());
  }

  /** A date in one field. */
  record Written(int column) implements DateColumns {
    @Override
    public int lead() {
      return column;
    }

    @Override
    public String text(Row row) {
      return row.text(column);
    }

    @Override
    public WrittenTime read(Row row) {
      return dated(row.text(column));
    }

    @Override
    public List<Integer> columns() {
      return List.of(column);
    }
  }

  /** A spreadsheet's count of days, or Unix time, in the years 1982 to 2064. */
  record Counted(int column) implements DateColumns {
    private static final double FIRST_DAY = 30_000;
    private static final double LAST_DAY = 60_000;
    private static final double FIRST_SECOND = 3.8e8;
    private static final double LAST_SECOND = 3e9;

    @Override
    public WrittenTime read(Row row) {
      NumberText number = NumberText.parse(row.text(column));
      double value = number == null || number.doubtful() ? 0 : number.value();
      if (value >= FIRST_DAY && value < LAST_DAY) {
        return dated(
            LocalDate.of(1899, 12, 30)
                .atStartOfDay()
                .plusMinutes(Math.round(value * TimeOfDay.DAY))
                .toString());
      }
      double seconds = value < LAST_SECOND ? value : value / 1000;
      return seconds >= FIRST_SECOND && seconds < LAST_SECOND
          ? dated(Instant.ofEpochSecond((long) seconds).toString())
          : null;
    }

    @Override
    public List<Integer> columns() {
      return List.of(column);
    }
  }

  /**
   * A column for each part. Without a day, a row is a whole month.
   *
   * @param day -1 if there is none, and likewise the year
   * @param titleYear the year where no column has it, or 0 for a typical year
   */
  record Parts(int day, int month, int year, int titleYear) implements DateColumns {
    @Override
    public WrittenTime read(Row row) {
      String inYear =
          year >= 0 ? row.text(year) : String.valueOf(isTypical() ? TYPICAL_YEAR : titleYear);
      String inMonth = inYear + "-" + MonthText.number(row.text(month));
      return day >= 0
          ? dated(inMonth + "-" + row.text(day))
          : MonthText.parse(inMonth).map(DateColumns::whole).orElse(null);
    }

    @Override
    public List<Integer> columns() {
      return IntStream.of(day, month, year).filter(column -> column >= 0).boxed().toList();
    }

    @Override
    public boolean isTypical() {
      return year < 0 && titleYear == 0;
    }
  }

  /** The name of a month, quarter or week, such as 01/2025, 202501 or 2025-Q1. */
  record Periods(int column) implements DateColumns {
    @Override
    public WrittenTime read(Row row) {
      String text =
          row.text(column)
              .replaceFirst("^(20\\d\\d)(\\d\\d)$", "$1-$2")
              .replaceFirst("(?i)^(Q[1-4])[-/ ](\\d{4})$", "$2-$1");
      return MonthText.parse(text)
          .map(DateColumns::whole)
          .or(
              () ->
                  DatedPeriod.parse(text)
                      .map(period -> WrittenTime.days(period.start(), period.end().minusDays(1))))
          .orElse(null);
    }

    @Override
    public List<Integer> columns() {
      return List.of(column);
    }
  }

  /** One date for the whole table, from its title. */
  record Titled(DateText date, String written) implements DateColumns {
    @Override
    public WrittenTime read(Row row) {
      return new WrittenTime(date, -1, null, null);
    }

    @Override
    public List<Integer> columns() {
      return List.of();
    }

    @Override
    public String text(Row row) {
      return written;
    }
  }

  /** Fields in a format that the user has stated. */
  record Formatted(List<Integer> columns, DateTimeFormatter format, boolean isTypical)
      implements DateColumns {
    static Formatted of(List<Integer> columns, String pattern) {
      DateTimeFormatter format = HistoryOptions.Pointing.formatter(pattern);
      boolean typical = !pattern.replaceAll("'[^']*'", "").matches(".*[yuY].*");
      return new Formatted(
          columns,
          !typical
              ? format
              : new DateTimeFormatterBuilder()
                  .append(format)
                  .parseDefaulting(ChronoField.YEAR, TYPICAL_YEAR)
                  .toFormatter(Locale.ENGLISH),
          typical);
    }

    @Override
    public WrittenTime read(Row row) {
      try {
        TemporalAccessor parsed = format.parse(text(row));
        return new WrittenTime(
            DateText.of(LocalDate.from(parsed)),
            parsed.isSupported(ChronoField.MINUTE_OF_DAY)
                ? parsed.get(ChronoField.MINUTE_OF_DAY)
                : -1,
            parsed.isSupported(ChronoField.OFFSET_SECONDS) ? ZoneOffset.from(parsed) : null,
            null);
      } catch (DateTimeException e) {
        return null;
      }
    }
  }
}
