package org.procura.history.series;

import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.procura.history.clock.ZoneClock;
import org.procura.history.stamp.SheetValue;
import org.procura.history.stamp.TimeOfDay;
import org.procura.model.notation.NumberText;

/** The times that have several values, and the field of their labels that tells those apart. */
final class ClashingValues {
  private final Map<Integer, Integer> counts = new TreeMap<>();
  private final List<SheetValue> sorted;
  private int times;
  private int mostAtOnce;
  private boolean differ;

  /** The zone is null for daily or longer values. Otherwise its repeated hour is no clash. */
  ClashingValues(List<SheetValue> values, ZoneId zone) {
    sorted =
        values.stream()
            .filter(SheetValue::hasValue)
            .sorted(Comparator.comparingLong(SheetValue::wall))
            .toList();
    boolean oneDay =
        sorted.isEmpty() || sorted.get(0).date().equals(sorted.get(sorted.size() - 1).date());
    for (int from = 0, to = 0; from < sorted.size(); from = to) {
      while (to < sorted.size() && sorted.get(to).wall() == sorted.get(from).wall()) {
        to++;
      }
      times++;
      mostAtOnce = Math.max(mostAtOnce, to - from);
      if (to - from > 1
          && (zone == null
              || oneDay
              || new ZoneClock(zone).minutesIn(sorted.get(from).date()) <= TimeOfDay.DAY)) {
        count(sorted.subList(from, to));
      }
    }
  }

  /** The field that differs most often, words before numbers; -1 if only stray rows clash. */
  int field(int stray) {
    return counts.keySet().stream()
        .filter(field -> counts.get(field) > Math.min(stray, times / 4))
        .min(
            Comparator.<Integer, Integer>comparing(field -> -counts.get(field))
                .thenComparing(
                    field -> NumberText.parse(sorted.get(0).label().fields().get(field)) != null))
        .orElse(-1);
  }

  /** Whether any clashing values differ. */
  boolean differ() {
    return differ;
  }

  int mostAtOnce() {
    return mostAtOnce;
  }

  private void count(List<SheetValue> clash) {
    SheetValue first = clash.get(0);
    differ |= clash.stream().anyMatch(value -> value.value() != first.value());
    for (int i = 0; i < first.label().fields().size(); i++) {
      int field = i;
      if (clash.stream()
          .anyMatch(
              value ->
                  !value.label().fields().get(field).equals(first.label().fields().get(field)))) {
        counts.merge(field, 1, Integer::sum);
      }
    }
  }
}
