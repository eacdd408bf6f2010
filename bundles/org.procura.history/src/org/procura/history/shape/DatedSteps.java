package org.procura.history.shape;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.procura.base.InputException;
import org.procura.history.History;
import org.procura.history.clock.Reading;
import org.procura.history.clock.SeriesMeans;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.model.calendar.PeriodLength;
import org.procura.model.calendar.Schedule;
import org.procura.model.refit.ShapeCuts;
import org.procura.model.table.ShapeTable;

/** Puts the steps of shapes back in real time, so that further series can be laid beside them. */
final class DatedSteps {
  private DatedSteps() {}

  /** A date as the column {@link ShapeTable#DAY} has it. */
  static double number(LocalDate day) {
    return day.getYear() * 10_000 + day.getMonthValue() * 100 + day.getDayOfMonth();
  }

  /** One column as the history that it was cut from; nothing if its steps have no dates. */
  static Optional<History> series(
      ShapeTable table, String column, Schedule schedule, PeriodLength length) {
    Map<Long, Reading> readings = new TreeMap<>();
    try {
      for (String shape : table.names()) {
        for (ShapeTable.Rows rows : table.cells(shape).values()) {
          if (!rows.columns().containsAll(List.of(ShapeTable.DAY, ShapeTable.HOUR))) {
            return Optional.empty();
          }
          rows.column(column).ifPresent(values -> place(rows, values, schedule, readings));
        }
      }
      return Optional.of(
          History.of(
              List.copyOf(readings.values()),
              column.equals(ShapeTable.PRICE) ? Kind.PRICE : Kind.LOAD,
              schedule,
              length));
    } catch (DateTimeException | InputException noDates) {
      return Optional.empty();
    }
  }

  private static void place(
      ShapeTable.Rows rows, double[] values, Schedule schedule, Map<Long, Reading> readings) {
    double[] days = rows.column(ShapeTable.DAY).orElseThrow();
    double[] hours = rows.column(ShapeTable.HOUR).orElseThrow();
    int seconds =
        Arrays.stream(hours).allMatch(hour -> hour % 1 == 0)
            ? SeriesMeans.HOUR
            : SeriesMeans.QUARTER;
    for (int step = 0; step < values.length; step++) {
      ZonedDateTime at =
          ShapeCuts.time(days[step], hours[step])
              .orElseThrow(() -> new DateTimeException("A step has no date"))
              .atZone(schedule.zone());
      boolean repeated = step > 0 && days[step] == days[step - 1] && hours[step] == hours[step - 1];
      long start = (repeated ? at.withLaterOffsetAtOverlap() : at).toEpochSecond();
      // A block that is out of season has one borrowed step, which must not hide the real one.
      readings.merge(
          start,
          new Reading(start, seconds, values[step], false),
          (one, other) -> one.seconds() <= other.seconds() ? one : other);
    }
  }
}
