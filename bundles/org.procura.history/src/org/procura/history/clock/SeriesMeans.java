package org.procura.history.clock;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.procura.model.calendar.Schedule;

/** A series as the mean of each hour or quarter hour, which can stand in for another year. */
public final class SeriesMeans {
  public static final int HOUR = 3600;
  public static final int QUARTER = 900;

  /** How far from the same date a like day is looked for. */
  private static final int FARTHEST_DAYS = 24;

  private final Schedule schedule;
  private final Map<Long, double[]> sums = new HashMap<>();
  private final Set<Integer> years = new TreeSet<>();
  private final Map<LocalDate, List<LocalDate>> likeDays = new HashMap<>();

  /** Where the calendar's hours begin within those of UTC. */
  private final int phase;

  private final int step;

  /** The step is in seconds. */
  public SeriesMeans(List<Reading> readings, Schedule schedule, int step) {
    this.step = step;
    this.schedule = schedule;
    phase =
        Math.floorMod(
            schedule
                .zone()
                .getRules()
                .getOffset(Instant.ofEpochSecond(readings.isEmpty() ? 0 : readings.get(0).start()))
                .getTotalSeconds(),
            HOUR);
    for (Reading reading : readings) {
      for (long at = reading.start(); !reading.phantom() && at < reading.end(); ) {
        long end = Math.min(reading.end(), (index(at) + 1) * step - phase);
        double[] sum = sums.computeIfAbsent(index(at), key -> new double[2]);
        sum[0] += reading.value() * (end - at);
        sum[1] += end - at;
        at = end;
      }
    }
    sums.keySet()
        .forEach(
            index ->
                years.add(
                    Instant.ofEpochSecond(index * step - phase).atZone(schedule.zone()).getYear()));
  }

  /** The mean of the step that holds this moment, or NaN. */
  public double at(ZonedDateTime time) {
    double[] sum = sums.get(index(time.toEpochSecond()));
    return sum == null ? Double.NaN : sum[0] / sum[1];
  }

  /**
   * The value itself, or else that of the same time on the nearest like day of the nearest year:
   * the same weekday with the same blocks, so that a holiday is matched with a holiday or a Sunday.
   */
  public double byWeekday(ZonedDateTime time) {
    double value = at(time);
    List<LocalDate> days =
        Double.isNaN(value)
            ? likeDays.computeIfAbsent(time.toLocalDate(), this::likeDays)
            : List.of();
    for (int i = 0; Double.isNaN(value) && i < days.size(); i++) {
      value = at(days.get(i).atTime(time.toLocalTime()).atZone(schedule.zone()));
    }
    return value;
  }

  /** The value itself, or else that of the same date and time of the sun in the nearest year. */
  public double byDate(ZonedDateTime time) {
    double value = at(time);
    for (int year : Double.isNaN(value) ? nearest(time.getYear()) : List.<Integer>of()) {
      value =
          Double.isNaN(value)
              ? at(time.withZoneSameInstant(ZoneOffset.UTC).plusYears((long) year - time.getYear()))
              : value;
    }
    return value;
  }

  private List<LocalDate> likeDays(LocalDate day) {
    int[] blocks = schedule.day(day);
    boolean holiday = isHoliday(day);
    List<LocalDate> like = new ArrayList<>();
    // A site changes over the years, so the nearest year is used up before another is tried.
    for (int year : nearest(day.getYear())) {
      for (int turn = 0; turn <= 2 * FARTHEST_DAYS; turn++) {
        LocalDate other = day.withYear(year).plusDays(turn % 2 == 0 ? -turn / 2 : (turn + 1) / 2);
        if (Arrays.equals(blocks, schedule.day(other))
            && (holiday || other.getDayOfWeek() == day.getDayOfWeek())) {
          like.add(other);
        }
      }
    }
    return like;
  }

  private boolean isHoliday(LocalDate day) {
    return !Arrays.equals(schedule.day(day), schedule.day(day, day.getDayOfWeek().ordinal()));
  }

  private List<Integer> nearest(int year) {
    return years.stream().sorted(Comparator.comparing(each -> Math.abs(each - year))).toList();
  }

  private long index(long second) {
    return Math.floorDiv(second + phase, step);
  }
}
