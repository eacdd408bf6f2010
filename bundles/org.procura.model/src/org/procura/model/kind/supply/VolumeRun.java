package org.procura.model.kind.supply;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.procura.model.Cases;
import org.procura.model.Period;
import org.procura.model.Supply;
import org.procura.model.VolumeSpan;
import org.procura.model.calendar.CaseDate;
import org.procura.model.calendar.Days;
import org.procura.model.source.DeliveryTerm;

/**
 * Periods over which a supply's band and take-or-pay are judged together: its term, or one year of
 * it.
 *
 * @param share the part of the stated volume that falls to them, by their days
 */
record VolumeRun(List<Period> periods, double share) {
  /** Those that lie within the horizon, wholly or in part. */
  static List<VolumeRun> of(Supply supply) {
    DeliveryTerm term = DeliveryTerm.of(supply).orElseThrow();
    CaseDate date = CaseDate.of(Cases.of(supply));
    Optional<Days> days = term.days(date);
    if (days.isEmpty()) {
      return List.of(new VolumeRun(term.periods(), 1));
    }
    Map<Days, List<Period>> runs = new LinkedHashMap<>();
    for (Period period : term.periods()) {
      Days run =
          supply.getVolumePer() == VolumeSpan.YEAR
              ? days.get().yearOf(date.date(period).orElseThrow())
              : days.get();
      runs.computeIfAbsent(run, key -> new ArrayList<>()).add(period);
    }
    Days judged = days.get().within(date.horizon().orElseThrow());
    return runs.entrySet().stream()
        .map(run -> new VolumeRun(run.getValue(), run.getKey().shareIn(judged)))
        .toList();
  }
}
