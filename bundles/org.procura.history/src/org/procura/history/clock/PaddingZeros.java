package org.procura.history.clock;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.procura.history.stamp.SheetValue;
import org.procura.history.stamp.TimeOfDay;
import org.procura.history.stamp.Timeline;

/** Drops the zeros with which a file of one row a day fills slots that the day does not have. */
public final class PaddingZeros {
  private PaddingZeros() {}

  public static List<SheetValue> drop(List<SheetValue> values, boolean counted, ZoneId zone) {
    Map<LocalDate, Map<Long, List<SheetValue>>> days = new LinkedHashMap<>();
    values.forEach(
        value ->
            days.computeIfAbsent(value.date(), key -> new LinkedHashMap<>())
                .computeIfAbsent(value.line(), key -> new ArrayList<>())
                .add(value));
    List<SheetValue> kept = new ArrayList<>();
    days.forEach(
        (day, lines) -> {
          List<List<SheetValue>> rows = List.copyOf(lines.values());
          int step = Timeline.stepOfDayWith(rows.get(0).size());
          int minutes = new ZoneClock(zone).minutesIn(day);
          if (step == 0) {
            rows.forEach(kept::addAll);
          } else if (minutes > TimeOfDay.DAY
              && rows.size() == 2
              && rows.get(0).size() == rows.get(1).size()) {
            kept.addAll(join(rows.get(0), rows.get(1), changed(day, zone) / step, 60 / step));
          } else {
            int skipped = minutes < TimeOfDay.DAY ? changed(day, zone) / step : -1;
            rows.forEach(
                row -> kept.addAll(trim(row, counted, minutes / step, skipped, 60 / step)));
          }
        });
    return kept;
  }

  /** The minute on the clock at which the repeated or skipped hour begins. */
  private static int changed(LocalDate day, ZoneId zone) {
    ZoneOffsetTransition change =
        zone.getRules().nextTransition(day.atStartOfDay(zone).toInstant().minusSeconds(1));
    return (change.isGap() ? change.getDateTimeBefore() : change.getDateTimeAfter())
            .toLocalTime()
            .toSecondOfDay()
        / 60;
  }

  /** The day on which the clocks go back, as one row before the change and one after it. */
  private static List<SheetValue> join(
      List<SheetValue> first, List<SheetValue> second, int repeated, int perHour) {
    List<SheetValue> day = new ArrayList<>();
    for (int i = 0; i < first.size(); i++) {
      boolean twice = i >= repeated && i < repeated + perHour;
      if (twice || !isEmpty(first.get(i)) || isEmpty(second.get(i)) && first.get(i).hasValue()) {
        day.add(first.get(i));
      }
      if (twice || !isEmpty(second.get(i)) || !first.get(i).hasValue()) {
        day.add(second.get(i));
      }
    }
    return day;
  }

  /**
   * In spring the zeros stand either in the skipped hour or at the end of the row.
   *
   * @param skipped the first slot of the skipped hour, or -1
   */
  private static List<SheetValue> trim(
      List<SheetValue> row, boolean counted, int slots, int skipped, int perHour) {
    if (row.size() <= slots) {
      return row;
    }
    boolean inPlace =
        skipped >= 0
            && skipped + perHour <= row.size()
            && row.subList(skipped, skipped + perHour).stream().allMatch(PaddingZeros::isEmpty);
    boolean zeroEnd = row.subList(slots, row.size()).stream().allMatch(PaddingZeros::isEmpty);
    if (inPlace && (!zeroEnd || row.get(slots).hasValue())) {
      List<SheetValue> kept =
          new ArrayList<>(
              row.subList(0, counted ? Math.min(row.size(), slots + perHour) : row.size()));
      IntStream.range(skipped, skipped + perHour)
          .forEach(i -> kept.set(i, row.get(i).with(Double.NaN)));
      return kept;
    }
    return counted
            && zeroEnd
            && row.get(slots).hasValue()
            && row.get(slots).slot().position() - row.get(0).slot().position() == slots
        ? row.subList(0, slots)
        : row;
  }

  private static boolean isEmpty(SheetValue value) {
    return !value.hasValue() || value.value() == 0;
  }
}
