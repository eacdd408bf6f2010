package org.procura.history.clock;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.procura.base.InputException;
import org.procura.history.layout.HeaderWords;
import org.procura.history.layout.TableLayout;
import org.procura.history.layout.TimeColumns;
import org.procura.history.stamp.SheetValue;
import org.procura.history.stamp.TimeOfDay;
import org.procura.history.stamp.Timeline;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.Sheet;

/**
 * Places numbered slots in time. On the day of a clock change, a file counts either the hours that
 * have passed (1 to 23, or to 25) or those on the clock (leaving one out, or giving one twice); the
 * day's highest number tells which.
 */
public final class CountedTimes {
  private CountedTimes() {}

  public static List<Reading> place(List<SheetValue> entries, TableLayout layout, ZoneId zone)
      throws InputException {
    int lowest = entries.stream().mapToInt(entry -> entry.slot().position()).min().orElseThrow();
    boolean quarters = layout.time() instanceof TimeColumns.HourAndQuarter;
    int base = quarters ? (lowest < 4 ? 0 : 4) : Math.min(lowest, 1);
    Map<LocalDate, Integer> slots = new HashMap<>();
    for (SheetValue entry : entries) {
      int count = entry.hasValue() ? entry.slot().position() - base + 1 : 0;
      slots.merge(entry.date(), count, Math::max);
    }
    int most =
        entries.stream().mapToInt(entry -> entry.slot().position() - base + 1).max().orElseThrow();
    int usual = quarters ? 15 : usualStep(most, layout);
    ZoneClock clock = new ZoneClock(zone);
    Map<LocalDate, Integer> steps = steps(slots, usual, layout);
    Map<LocalDate, Integer> lengths = new HashMap<>();
    List<Reading> readings = new ArrayList<>(entries.size());
    for (SheetValue entry : Timeline.oldestFirst(entries)) {
      if (entry.hasValue()) {
        int step = steps.get(entry.date());
        int minutes = (entry.slot().position() - base) * step;
        int covered = slots.get(entry.date()) * step;
        int length = lengths.computeIfAbsent(entry.date(), clock::minutesIn);
        if (minutes >= Math.max(length, TimeOfDay.DAY)) {
          throw beyondDay(entry, layout.sample().sheet(), zone);
        }
        boolean elapsed = length < TimeOfDay.DAY ? covered <= length : covered > TimeOfDay.DAY;
        readings.add(
            elapsed
                ? new Reading(
                    clock.midnight(entry.date()) + minutes * 60L, step * 60, entry.value(), false)
                : clock.starting(
                    entry.date().toEpochDay() * TimeOfDay.DAY + minutes,
                    step,
                    null,
                    entry.value()));
      }
    }
    return readings;
  }

  private static int usualStep(int most, TableLayout layout) throws InputException {
    int step = Timeline.stepOfDayWith(most);
    if (step > 0) {
      return step;
    }
    if (most <= 25
        && (layout.headers().says(layout.time().columns().get(0), HeaderWords.HOUR)
            || !layout.sample().pointed().isEmpty())) {
      return 60;
    }
    throw layout
        .sample()
        .sheet()
        .refuse(
            "the slots of a day are numbered up to "
                + most
                + ", which makes no whole day at a step of 5 to 60 minutes");
  }

  /**
   * A market may go from hours to quarter hours within a file. One short day is a day cut off, so
   * only two whole days in a row show another step.
   */
  private static Map<LocalDate, Integer> steps(
      Map<LocalDate, Integer> slots, int usual, TableLayout layout) {
    Map<LocalDate, Integer> steps = new HashMap<>();
    slots.forEach(
        (day, count) -> {
          int own = Timeline.stepOfDayWith(count);
          boolean shared =
              own == Timeline.stepOfDayWith(slots.getOrDefault(day.minusDays(1), 0))
                  || own == Timeline.stepOfDayWith(slots.getOrDefault(day.plusDays(1), 0));
          steps.put(
              day, own > 0 && shared && layout.time() instanceof TimeColumns.Counted ? own : usual);
        });
    return steps;
  }

  private static InputException beyondDay(SheetValue entry, Sheet sheet, ZoneId zone) {
    return new Ambiguity(
        Ambiguity.Topic.ZONE,
        sheet.place(entry.line())
            + ": "
            + entry.date()
            + " has more than 24 hours, but the clocks of "
            + zone
            + " do not go back on that day");
  }
}
