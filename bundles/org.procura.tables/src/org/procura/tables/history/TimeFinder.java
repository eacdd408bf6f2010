package org.procura.tables.history;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.procura.tables.sheet.Row;

/** Finds the time of day in a sample, from the shape of its fields first and its headers second. */
final class TimeFinder {
  static final int FEWEST_ACROSS = 23;
  private static final int MOST_SLOTS = 300;
  private static final Pattern NUMBERED =
      Pattern.compile(
          "(?i)[\\p{L} _.]{0,14}(\\d{1,3})(?:[.,]0| ?[ab*h]| ?[(\\[].*[)\\]]| [km]wh?)?");
  private static final Pattern TIMED =
      Pattern.compile("(?i)[\\p{L} _]{0,14}?(\\d.*?)(?: ?[ab*h]| ?[(\\[].*[)\\]]| [km]wh?)?");

  private final Sample sample;
  private final Headers headers;

  private TimeFinder(Sample sample) {
    this.sample = sample;
    headers = sample.headers();
  }

  /** Nothing where rows have dates alone. */
  static Optional<TimeColumns> find(Sample sample) {
    TimeFinder finder = new TimeFinder(sample);
    return finder
        .besideDate()
        .or(finder::across)
        .or(finder::inOwnColumn)
        .or(finder::inDigits)
        .or(finder::counted);
  }

  private Optional<TimeColumns> besideDate() {
    int column = sample.dates().day();
    List<Stamp> stamps = sample.stamps(column);
    if (stamps.stream().noneMatch(stamp -> stamp.minutes() > 0)) {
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
        .filter(column -> headers.says(column, Headers.TIME) || headers.says(column, Headers.HOUR))
        .<TimeColumns>mapToObj(TimeColumns.Digits::new)
        .filter(
            time -> {
              List<Slot> slots =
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
    List<Stamp> stamps = sample.stamps(column);
    boolean numeric = sample.hasNumbers(column);
    return stamps.stream().anyMatch(stamp -> stamp.minutes() > 0)
        && (!numeric
            || (headers.says(column, Headers.HOUR) || headers.says(column, Headers.TIME))
                && stamps.stream().allMatch(stamp -> stamp.minutes() % 5 == 0));
  }

  /** A later column that is always one step ahead, unless it is the same time in another zone. */
  private int endOf(int start) {
    return others()
        .filter(column -> column > start && holdsTimes(column))
        .filter(
            column ->
                Objects.equals(headers.zone(column), headers.zone(start))
                    || headers.says(column, Headers.END))
        .filter(column -> endsIntervals(start, column))
        .findFirst()
        .orElse(-1);
  }

  private boolean endsIntervals(int start, int end) {
    long fitting = 0;
    for (Row row : sample.rows()) {
      Stamp from = Stamp.parse(row.text(start));
      Stamp to = Stamp.parse(row.text(end));
      int length = from == null || to == null ? 0 : Slot.between(from, to).length();
      fitting += length > 0 && length <= Timeline.LONGEST_STEP ? 1 : 0;
    }
    return fitting * 2 > sample.rows().size();
  }

  private Optional<TimeColumns> across() {
    Map<Integer, Slot> timed = new LinkedHashMap<>();
    Map<Integer, Slot> numbered = new LinkedHashMap<>();
    others()
        .forEach(
            column -> {
              Matcher time = TIMED.matcher(headers.names().get(column));
              Stamp stamp = time.matches() ? Stamp.parse(time.group(1)) : null;
              Matcher number = NUMBERED.matcher(headers.names().get(column));
              if (stamp != null && stamp.date() == null) {
                timed.put(column, Slot.between(stamp, stamp.end()));
              } else if (number.matches()) {
                numbered.put(column, Slot.counted(Integer.parseInt(number.group(1))));
              }
            });
    if (timed.size() >= FEWEST_ACROSS) {
      return Optional.of(new TimeColumns.Across(timed, false));
    }
    return numbered.size() >= FEWEST_ACROSS
        ? Optional.of(new TimeColumns.Across(numbered, true))
        : Optional.empty();
  }

  private Optional<TimeColumns> counted() {
    List<Integer> named =
        others()
            .filter(
                c ->
                    headers.says(c, Headers.HOUR)
                        || headers.says(c, Headers.SLOT)
                        || headers.says(c, Headers.TIME))
            .filter(c -> Measure.in(headers.name(c)) == null && !headers.says(c, Headers.PRICE))
            .filter(c -> highest(c) >= 0 && highest(c) <= MOST_SLOTS)
            .boxed()
            .sorted(Comparator.comparing(this::highest).reversed())
            .toList();
    if (named.isEmpty()) {
      return others()
          .filter(this::countsThroughDays)
          .<TimeColumns>mapToObj(column -> new TimeColumns.Counted(column, List.of()))
          .findFirst();
    }
    int hour = named.stream().filter(c -> headers.says(c, Headers.HOUR)).findFirst().orElse(-1);
    int minute = headers.find(Headers.MINUTE);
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
        && sample.rows().stream().map(row -> row.text(sample.dates().day())).distinct().count() * 2
            < counts.length
        && highest(column) <= MOST_SLOTS;
  }

  private int highest(int column) {
    return IntStream.of(sample.counts(column)).max().orElse(-1);
  }

  private IntStream others() {
    return IntStream.range(0, sample.width()).filter(column -> !sample.dates().includes(column));
  }
}
