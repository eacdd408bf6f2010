package org.procura.model.refit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.procura.model.Horizon;
import org.procura.model.Period;
import org.procura.model.calendar.CalendarBasis;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.Overlap;

/**
 * What has happened to one period since a part of the case was made.
 *
 * @param source the identifier of the period whose numbers it takes: its own, unless it now lies in
 *     a time of year that another period was made for
 * @param before the date that those numbers were made for
 * @param overlap how the blocks have changed at that date
 */
record PeriodChange(
    Period period,
    String source,
    Optional<DatedPeriod> before,
    Optional<DatedPeriod> after,
    Overlap overlap) {
  /** The periods whose numbers must change. */
  static List<PeriodChange> all(
      Horizon horizon, CalendarBasis then, CalendarBasis now, Set<String> filled) {
    List<PeriodChange> changes = new ArrayList<>();
    Map<Optional<DatedPeriod>, Overlap> overlaps = new HashMap<>();
    for (Period period : horizon.getPeriods()) {
      String id = period.getId();
      Optional<DatedPeriod> after = now.date(id).or(() -> then.date(id));
      String source = source(id, after, then, filled);
      Optional<DatedPeriod> before = then.date(source).or(() -> after);
      boolean same = source.equals(id) && before.equals(after);
      if (!same || !then.hasCalendarOf(now)) {
        Overlap overlap = overlaps.computeIfAbsent(before, date -> new Overlap(then, now, date));
        if (!same || overlap.movesHours() || !then.zone().equals(now.zone())) {
          changes.add(new PeriodChange(period, source, before, after, overlap));
        }
      }
    }
    return changes;
  }

  /** Whether its numbers are of another time of year. */
  boolean isOutOfSeason() {
    return !sameSeason(before, after);
  }

  private static String source(
      String id, Optional<DatedPeriod> date, CalendarBasis then, Set<String> filled) {
    if (filled.contains(id) && sameSeason(then.date(id), date)) {
      return id;
    }
    List<String> known = then.periods().keySet().stream().filter(filled::contains).toList();
    return known.stream()
        .filter(
            other ->
                date.isPresent()
                    && then.date(other).isPresent()
                    && sameSeason(then.date(other), date))
        .min(
            Comparator.comparingInt(
                other -> Math.abs(then.date(other).orElseThrow().until(date.orElseThrow()))))
        .orElse(filled.contains(id) || known.isEmpty() ? id : known.get(known.size() - 1));
  }

  private static boolean sameSeason(Optional<DatedPeriod> one, Optional<DatedPeriod> other) {
    return one.isEmpty()
        || other.isEmpty()
        || one.get().length() == other.get().length() && one.get().season() == other.get().season();
  }
}
