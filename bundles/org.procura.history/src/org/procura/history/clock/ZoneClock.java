package org.procura.history.clock;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.HashSet;
import java.util.Set;

/**
 * Turns times on a file's clock into real time. Of a time that the autumn change repeats, the first
 * mention is the earlier hour and the second the later.
 */
public final class ZoneClock {
  private final ZoneId zone;
  private final Set<Long> taken = new HashSet<>();

  public ZoneClock(ZoneId zone) {
    this.zone = zone;
  }

  /** The reading that starts at so many minutes since 1970 on the clock. */
  Reading starting(long wall, int step, ZoneOffset offset, double value) {
    return place(wall, step, offset, value, 0);
  }

  /** The reading that ends at so many minutes since 1970 on the clock. */
  Reading ending(long wall, int step, ZoneOffset offset, double value) {
    return place(wall, step, offset, value, step * 60);
  }

  long midnight(LocalDate day) {
    return day.atStartOfDay(zone).toEpochSecond();
  }

  public int minutesIn(LocalDate day) {
    return (int)
        Duration.between(day.atStartOfDay(zone), day.plusDays(1).atStartOfDay(zone)).toMinutes();
  }

  private Reading place(long wall, int step, ZoneOffset offset, double value, int back) {
    long local = wall * 60;
    if (offset != null) {
      return new Reading(local - offset.getTotalSeconds() - back, step * 60, value, false);
    }
    ZoneOffsetTransition change = changeAt(local);
    if (change == null && back > 0) {
      // An interval that ends at a clock change may be stamped by the clock before or after it.
      change = changeAt(local - 1);
    }
    if (change == null) {
      int seconds = zone.getRules().getOffset(time(local)).getTotalSeconds();
      return new Reading(local - seconds - back, step * 60, value, false);
    }
    long early = local - change.getOffsetBefore().getTotalSeconds() - back;
    long late = local - change.getOffsetAfter().getTotalSeconds() - back;
    if (change.isOverlap()) {
      return new Reading(taken.add(early) ? early : claim(late), step * 60, value, false);
    }
    long last = change.toEpochSecond() - back;
    boolean real =
        back > 0 && (early == last || late == last) && !Double.isNaN(value) && taken.add(last);
    return new Reading(real ? last : late, step * 60, value, !real);
  }

  private long claim(long start) {
    taken.add(start);
    return start;
  }

  private ZoneOffsetTransition changeAt(long local) {
    return zone.getRules().getTransition(time(local));
  }

  private static LocalDateTime time(long local) {
    return LocalDateTime.ofEpochSecond(local, 0, ZoneOffset.UTC);
  }
}
