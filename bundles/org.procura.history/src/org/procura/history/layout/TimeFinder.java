package org.procura.history.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.procura.history.options.HistoryOptions.Stamps;
import org.procura.history.stamp.DaySlot;
import org.procura.history.stamp.TimeOfDay;
import org.procura.history.stamp.Timeline;
import org.procura.history.stamp.WrittenTime;
import org.procura.model.notation.Measure;
import org.procura.sheets.Row;

/** Finds the time of day in a sample, from the shape of its fields first and its headers second. */
final class TimeFinder {
  static final int FEWEST_ACROSS = 23;
  private static final int MOST_SLOTS = 300;
  private static final String SUFFIX = "(?: ?[ab*h]| ?([(\\[].*[)\\]])| ([km]?wh?|[km]?varh?))?";
  private static final Pattern NUMBERED =
      Pattern.compile("(?i)([\\p{L} _.+-]{0,24}?)(h\\d\\d? ?q[1-4]|\\d{1,3})(?:[.,]0)?" + SUFFIX);
  private static final Pattern TIMED =
      Pattern.compile("(?i)([\\p{L} _]{0,24}?)([(\\[]?\\d.*?)" + SUFFIX);

  private final SheetSample sample;
  private final Headers headers;

  private TimeFinder(SheetSample sample) {
    this.sample = sample;
    headers = sample.headers();
  }

  /** Whole days where rows have dates alone. */
  static TimeColumns find(SheetSample sample) {
    TimeFinder finder = new TimeFinder(sample);
    return finder
        .besideDate()
        .or(finder::across)
        .or(finder::inOwnColumn)
        .or(finder::inDigits)
        .or(finder::counted)
        .orElseGet(finder::wholeDays);
  }

  /** Which end of its interval a stamp marks, if a column of intervals or their numbers tells. */
  static Stamps marks(SheetSample sample, int stamps) {
    for (int column : sample.others().filter(c -> c != stamps).toArray()) {
      boolean numbered =
          sample.headers().says(column, HeaderWords.SLOT)
              && IntStream.of(sample.counts(column)).min().orElse(0) == 1;
      int step =
          numbered
              ? Timeline.stepOfDayWith(IntStream.of(sample.counts(column)).max().orElse(0))
              : 0;
      int starts = 0;
      int ends = 0;
      for (Row row : step > 0 || !sample.hasNumbers(column) ? sample.rows() : List.<Row>of()) {
        WrittenTime stamp = sample.stamp(row, stamps);
        WrittenTime span = step > 0 ? null : WrittenTime.parse(row.text(column));
        if (stamp != null && (step > 0 || span != null && span.end() != null)) {
          int end = step > 0 ? SheetSample.count(row.text(column)) * step : span.end().minutes();
          starts += stamp.minutes() == (step > 0 ? end - step : span.minutes()) ? 1 : 0;
          ends += stamp.minutes() == end ? 1 : 0;
        }
      }
      if (Math.max(starts, ends) * 2 > sample.rows().size()) {
        return starts > ends ? Stamps.START : Stamps.END;
      }
    }
    return null;
  }

  /** A later column of dates ends each row's days, if its header says so. */
  private TimeColumns wholeDays() {
    return new TimeColumns.WholeDays(
        others()
            .filter(
                c ->
                    c > sample.dates().lead()
                        && (headers.says(c, HeaderWords.END)
                            || HeaderWords.contains(headers.name(c), "al")
                            || !sample.pointed().isEmpty()))
            .filter(c -> sample.stamps(c).stream().anyMatch(stamp -> stamp.date() != null))
            .findFirst()
            .orElse(-1));
  }

  private Optional<TimeColumns> besideDate() {
    int column = sample.dates().lead();
    List<WrittenTime> stamps = sample.stamps(column);
    if (column < 0 || stamps.stream().noneMatch(stamp -> stamp.minutes() > 0)) {
      return Optional.empty();
    }
    return Optional.of(new TimeColumns.Stamped(column, true, endOf(column)));
  }

  private Optional<TimeColumns> inOwnColumn() {
    return others()
        .filter(this::holdsTimes)
        .<TimeColumns>mapToObj(column -> new TimeColumns.Stamped(column, false, endOf(column)))
        .findFirst();
  }

  private Optional<TimeColumns> inDigits() {
    return others()
        .filter(this::namesTime)
        .<TimeColumns>mapToObj(TimeColumns.Digits::new)
        .filter(
            time -> {
              List<DaySlot> slots =
                  sample.rows().stream()
                      .map(row -> time.read(row, null))
                      .filter(Objects::nonNull)
                      .toList();
              return slots.size() * 2 > sample.rows().size()
                  && slots.stream().allMatch(slot -> slot.position() % Timeline.SHORTEST_STEP == 0)
                  && slots.stream().anyMatch(slot -> slot.position() >= 60);
            })
        .findFirst();
  }

  /** A price of 12.30 reads as a time too, but a column of times keeps to a grid of minutes. */
  private boolean holdsTimes(int column) {
    List<WrittenTime> stamps = sample.stamps(column);
    boolean numeric = sample.hasNumbers(column);
    return stamps.stream()
            .anyMatch(stamp -> stamp.minutes() > 0 && stamp.minutes() < TimeOfDay.DAY - 1)
        && hasSeveralRowsADay()
        && (!numeric
            || namesTime(column) && stamps.stream().allMatch(stamp -> stamp.minutes() % 5 == 0));
  }

  private boolean namesTime(int column) {
    return sample.pointed().contains(column)
        || headers.says(column, HeaderWords.TIME)
        || headers.says(column, HeaderWords.HOUR);
  }

  /** A later column that is always one step ahead, unless it is the same time in another zone. */
  private int endOf(int start) {
    return others()
        .filter(column -> column > start && holdsTimes(column))
        .filter(
            column ->
                Objects.equals(headers.zone(column), headers.zone(start))
                    || headers.says(column, HeaderWords.END))
        .filter(column -> endsIntervals(start, column))
        .findFirst()
        .orElse(-1);
  }

  private boolean endsIntervals(int start, int end) {
    long fitting = 0;
    for (Row row : sample.rows()) {
      WrittenTime from = WrittenTime.parse(row.text(start));
      WrittenTime to = WrittenTime.parse(row.text(end));
      int length = from == null || to == null ? 0 : DaySlot.between(from, to).length();
      fitting += length > 0 && length <= Timeline.LONGEST_STEP ? 1 : 0;
    }
    return fitting * 2 > sample.rows().size();
  }

  /** Headers that share their words are one run of slots, and times come before numbers. */
  private Optional<TimeColumns> across() {
    Map<String, Map<Integer, DaySlot>> timed = new LinkedHashMap<>();
    Map<String, Map<Integer, DaySlot>> numbered = new LinkedHashMap<>();
    for (int column : sample.others().toArray()) {
      Matcher time = TIMED.matcher(headers.names().get(column));
      WrittenTime stamp = time.matches() ? WrittenTime.parse(time.group(2)) : null;
      Matcher number = NUMBERED.matcher(headers.names().get(column));
      if (stamp != null && stamp.date() == null) {
        timed
            .computeIfAbsent(family(time), key -> new LinkedHashMap<>())
            .put(column, DaySlot.between(stamp, stamp.end()));
      } else if (number.matches()) {
        numbered
            .computeIfAbsent(family(number), key -> new LinkedHashMap<>())
            .put(column, DaySlot.counted(SheetSample.count(number.group(2))));
      }
    }
    List<TimeColumns.Across> runs = new ArrayList<>();
    for (Map<String, Map<Integer, DaySlot>> families : List.of(timed, numbered)) {
      families.forEach(
          (name, slots) -> {
            if (slots.size() >= FEWEST_ACROSS) {
              runs.add(new TimeColumns.Across(slots, families == numbered, name, List.of()));
            }
          });
    }
    return runs.stream()
        .findFirst()
        .map(
            first ->
                new TimeColumns.Across(
                    first.slots(), first.isCounted(), first.name(), runs.subList(1, runs.size())));
  }

  private static String family(Matcher header) {
    String unit = Objects.toString(header.group(3), Objects.toString(header.group(4), ""));
    return (header.group(1).replaceAll("[ _.]+$", "")
            + (Measure.in(unit) != null || Measure.isUnclear(unit) ? " " + unit : ""))
        .strip();
  }

  private Optional<TimeColumns> counted() {
    List<Integer> named =
        others()
            .filter(c -> namesTime(c) || headers.says(c, HeaderWords.SLOT))
            .filter(c -> Measure.in(headers.name(c)) == null && !headers.says(c, HeaderWords.PRICE))
            .filter(c -> highest(c) >= 0 && highest(c) <= MOST_SLOTS && hasSeveralRowsADay())
            .boxed()
            .sorted(Comparator.comparing(this::highest).reversed())
            .toList();
    if (named.isEmpty()) {
      return others()
          .filter(column -> !headers.says(column, HeaderWords.PRICE) && countsThroughDays(column))
          .<TimeColumns>mapToObj(column -> new TimeColumns.Counted(column, List.of()))
          .findFirst();
    }
    int hour = named.stream().filter(c -> headers.says(c, HeaderWords.HOUR)).findFirst().orElse(-1);
    int minute = headers.find(HeaderWords.MINUTE);
    List<Integer> given = others().filter(sample.pointed()::contains).boxed().toList();
    if (hour < 0 && given.size() == 2 && named.containsAll(given)) {
      hour = given.get(0);
      minute =
          highest(given.get(1)) > 4 && highest(given.get(1)) <= 60 && highest(given.get(1)) % 5 == 0
              ? given.get(1)
              : -1;
    }
    if (hour >= 0 && minute >= 0 && minute != hour && highest(minute) > 0) {
      return Optional.of(new TimeColumns.HourAndMinute(hour, minute));
    }
    for (int column : named) {
      if (hour >= 0 && column != hour && highest(column) == 4 && sample.rows().size() > 4) {
        return Optional.of(new TimeColumns.HourAndQuarter(hour, column));
      }
    }
    return Optional.of(new TimeColumns.Counted(named.get(0), named.subList(1, named.size())));
  }

  /** Whether a column goes up or down in ones, and stays among the numbers of a day's slots. */
  private boolean countsThroughDays(int column) {
    int[] counts = sample.counts(column);
    long steps =
        IntStream.range(1, counts.length)
            .filter(i -> Math.abs(counts[i] - counts[i - 1]) == 1)
            .count();
    return steps * 4 >= counts.length * 3L
        && Timeline.stepOfDayWith((int) IntStream.of(counts).distinct().count()) > 0
        && sample.rows().stream().map(row -> sample.dates().text(row)).distinct().count() * 2
            < counts.length
        && highest(column) <= MOST_SLOTS;
  }

  /** With one row a day, a column such as "Hours" or "Period" holds no times. */
  private boolean hasSeveralRowsADay() {
    return sample.rows().size() < 3
        || sample.rows().stream().map(sample.dates()::text).distinct().count()
            < sample.rows().size();
  }

  private int highest(int column) {
    return IntStream.of(sample.counts(column)).max().orElse(-1);
  }

  private IntStream others() {
    return sample
        .others()
        .filter(column -> sample.pointed().isEmpty() || sample.pointed().contains(column));
  }
}
