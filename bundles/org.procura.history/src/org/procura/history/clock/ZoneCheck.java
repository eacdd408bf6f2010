package org.procura.history.clock;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.procura.history.stamp.TimeOfDay;

/** Notices a file whose clock changes on other days than those of the zone it is read in. */
public final class ZoneCheck {
  private static final int HOUR = 3600;
  private static final Set<Month> CHANGE_MONTHS =
      EnumSet.of(Month.MARCH, Month.APRIL, Month.SEPTEMBER, Month.OCTOBER, Month.NOVEMBER);

  private ZoneCheck() {}

  /**
   * A Sunday night with just one hour missing or doubled, if there are two signs of a foreign
   * clock: one alone may be an outage.
   */
  public static Optional<LocalDate> foreignChange(List<Reading> sorted, ZoneId zone) {
    Map<LocalDate, Long> surplus = new TreeMap<>();
    long covered = Long.MIN_VALUE;
    boolean phantoms = false;
    for (Reading reading : sorted) {
      phantoms |= reading.phantom();
      if (reading.phantom()) {
        continue;
      }
      if (covered != Long.MIN_VALUE && reading.start() != covered) {
        ZonedDateTime at = Instant.ofEpochSecond(Math.min(covered, reading.start())).atZone(zone);
        if (isChangeNight(at) && new ZoneClock(zone).minutesIn(at.toLocalDate()) == TimeOfDay.DAY) {
          surplus.merge(
              at.toLocalDate(), Math.min(covered - reading.start(), reading.seconds()), Long::sum);
        }
      }
      covered = Math.max(covered, reading.end());
    }
    surplus.values().removeIf(seconds -> Math.abs(seconds) != HOUR);
    long signs = surplus.values().stream().distinct().count() + (phantoms ? 1 : 0);
    return signs >= 2 ? surplus.keySet().stream().findFirst() : Optional.empty();
  }

  /**
   * Whether the readings run through a change of the zone's clocks without a gap or a stray hour.
   */
  public static boolean changesWith(List<Reading> sorted, ZoneId zone) {
    if (sorted.isEmpty() || sorted.stream().anyMatch(Reading::phantom)) {
      return false;
    }
    long end = sorted.get(sorted.size() - 1).start();
    for (ZoneOffsetTransition change =
            zone.getRules().nextTransition(Instant.ofEpochSecond(sorted.get(0).start()));
        change != null && change.toEpochSecond() < end;
        change = zone.getRules().nextTransition(change.getInstant())) {
      long at = change.toEpochSecond();
      if (sorted.stream()
              .filter(each -> each.start() >= at - HOUR && each.end() <= at + HOUR)
              .mapToLong(Reading::seconds)
              .sum()
          >= 2 * HOUR) {
        return true;
      }
    }
    return false;
  }

  private static boolean isChangeNight(ZonedDateTime at) {
    return at.getDayOfWeek() == DayOfWeek.SUNDAY
        && at.getHour() < 4
        && CHANGE_MONTHS.contains(at.getMonth());
  }
}
