package org.procura.git.compare;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.procura.model.Horizon;
import org.procura.model.TimedData;
import org.procura.model.calendar.CalendarBasis;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.MadeFor;

/** Keeps a merge from mixing numbers that were made for different calendars or dates. */
final class BasisMerge {
  private BasisMerge() {}

  /** Whether two versions of a part give the same cell different meanings. */
  static boolean differ(EObject ours, EObject theirs) {
    if (!(ours instanceof TimedData left && theirs instanceof TimedData right)
        || ours instanceof Horizon) {
      return false;
    }
    Optional<CalendarBasis> one = MadeFor.of(left);
    Optional<CalendarBasis> other = MadeFor.of(right);
    if (one.isEmpty() || other.isEmpty()) {
      return false;
    }
    Map<String, Optional<DatedPeriod>> shared = new LinkedHashMap<>(other.get().periods());
    shared.keySet().retainAll(one.get().periods().keySet());
    return one.get().misfit(other.get().withPeriods(shared)).isPresent();
  }

  /** The record of merged numbers: each side's change of calendar, and of each period's date. */
  static String record(String base, String ours, String theirs) {
    Optional<CalendarBasis> old = Optional.ofNullable(base).flatMap(CalendarBasis::parse);
    Optional<CalendarBasis> left = Optional.ofNullable(ours).flatMap(CalendarBasis::parse);
    Optional<CalendarBasis> right = Optional.ofNullable(theirs).flatMap(CalendarBasis::parse);
    if (Objects.equals(base, ours)
        || left.isEmpty()
        || Objects.equals(base, theirs)
        || right.isEmpty()) {
      return Objects.equals(base, ours) || ours == null ? theirs : ours;
    }
    Map<String, Optional<DatedPeriod>> periods = new LinkedHashMap<>(left.get().periods());
    right
        .get()
        .periods()
        .forEach(
            (id, date) ->
                periods.merge(
                    id,
                    date,
                    (own, other) ->
                        old.isPresent() && own.equals(old.get().date(id)) ? other : own));
    return (old.filter(left.get()::hasCalendarOf).isPresent() ? right : left)
        .get()
        .withPeriods(periods)
        .text();
  }
}
