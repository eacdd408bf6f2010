package org.procura.history.clock;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.procura.base.InputException;
import org.procura.history.options.HistoryOptions.Stamps;
import org.procura.history.stamp.SheetValue;
import org.procura.history.stamp.StampMeaning;
import org.procura.history.stamp.TimeOfDay;
import org.procura.history.stamp.Timeline;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.Sheet;

/** Places time stamps and intervals in real time, finding their step and which end they mark. */
public final class StampedTimes {
  private final Sheet sheet;
  private final ReadingNotes findings;
  private final List<SheetValue> entries;
  private final boolean intervals;
  private final boolean closesDays;
  private final long[] walls;

  /** The step in minutes, by the time on the file's clock from which it holds. */
  private final NavigableMap<Long, Integer> steps = new TreeMap<>();

  public StampedTimes(List<SheetValue> read, Sheet sheet, ReadingNotes findings)
      throws InputException {
    this.sheet = sheet;
    this.findings = findings;
    entries = Timeline.oldestFirst(read);
    intervals =
        entries.stream().filter(entry -> entry.slot().length() != 0).count() * 2 > entries.size();
    closesDays = moveLastMinutes() | moveClosingMidnights();
    walls = distinctWalls();
    findSteps();
  }

  /**
   * Which end the stamps mark, given what the user and the layout say; either may be null.
   *
   * @param local the calendar's zone, by whose days a download in another zone may be cut
   */
  public StampMeaning stamps(Stamps stated, StampMeaning shown, ZoneId zone, ZoneId local) {
    if (intervals || stated != null) {
      return StampMeaning.stated(intervals ? Stamps.START : stated);
    } else if (shown != null) {
      return shown;
    } else if (closesDays) {
      return StampMeaning.inferred(Stamps.END, "days end with a row of their own at midnight");
    }
    SheetValue first = Collections.min(entries, Comparator.comparingLong(SheetValue::wall));
    SheetValue last = Collections.max(entries, Comparator.comparingLong(SheetValue::wall));
    return byEdges(first, last, SheetValue::wall)
        .or(() -> byEdges(first, last, entry -> onClock(entry, zone, local)))
        .orElse(StampMeaning.ASSUMED);
  }

  /** Downloads are of whole days, so the midnight at one end belongs to the steps within. */
  private Optional<StampMeaning> byEdges(
      SheetValue first, SheetValue last, ToLongFunction<SheetValue> clock) {
    int from = Math.floorMod(clock.applyAsLong(first), TimeOfDay.DAY);
    int to = Math.floorMod(clock.applyAsLong(last), TimeOfDay.DAY);
    boolean opens = from == 0 && first.hasValue();
    boolean closes = to == 0 && last.hasValue();
    if (opens && closes) {
      return Optional.of(StampMeaning.ASSUMED);
    } else if (from == steps.firstEntry().getValue() && to == 0
        || closes && from <= Timeline.LONGEST_STEP) {
      return Optional.of(
          StampMeaning.inferred(Stamps.END, "the last row closes its day at midnight"));
    } else if (from == 0 || to == TimeOfDay.DAY - steps.lastEntry().getValue()) {
      return Optional.of(
          StampMeaning.inferred(
              Stamps.START,
              from == 0
                  ? "the first row opens its day at midnight"
                  : "the last row is one step before midnight"));
    }
    return Optional.empty();
  }

  private static long onClock(SheetValue entry, ZoneId zone, ZoneId local) {
    return LocalDateTime.ofEpochSecond(entry.wall() * 60, 0, ZoneOffset.UTC)
            .atZone(entry.slot().offset() == null ? zone : entry.slot().offset())
            .withZoneSameInstant(local)
            .toLocalDateTime()
            .toEpochSecond(ZoneOffset.UTC)
        / 60;
  }

  public List<Reading> place(ZoneId zone, Stamps stamps) {
    ZoneClock clock = new ZoneClock(zone);
    List<Reading> readings = new ArrayList<>(entries.size());
    for (SheetValue entry : entries) {
      int step = step(entry, stamps);
      Reading reading =
          stamps == Stamps.END
              ? clock.ending(entry.wall(), step, entry.slot().offset(), entry.value())
              : clock.starting(entry.wall(), step, entry.slot().offset(), entry.value());
      if (entry.hasValue() || !reading.phantom()) {
        readings.add(reading);
      }
    }
    return readings;
  }

  private int step(SheetValue entry, Stamps stamps) {
    int step = steps.floorEntry(entry.wall() - (stamps == Stamps.END ? 1 : 0)).getValue();
    int length = entry.slot().length();
    if (length >= Timeline.SHORTEST_STEP && length <= Timeline.LONGEST_STEP) {
      return length;
    }
    // Across a clock change, an interval looks an hour longer or shorter than it is.
    if (length != 0 && Math.abs(length - step) != 60) {
      findings.add(
          ReadingNotes.Kind.CLOCK,
          sheet.place(entry.line())
              + ": the end of the interval on "
              + entry.date()
              + " does not fit its start; it was taken to last "
              + step
              + " minutes");
    }
    return step;
  }

  private long[] distinctWalls() {
    long[] all = entries.stream().mapToLong(SheetValue::wall).sorted().toArray();
    return IntStream.range(0, all.length)
        .filter(i -> i == 0 || all[i] != all[i - 1])
        .mapToLong(i -> all[i])
        .toArray();
  }

  /** Some files write 24:00 as 23:59, and some end every interval a minute early. */
  private boolean moveLastMinutes() {
    boolean all = entries.stream().allMatch(entry -> entry.slot().position() % 15 == 14);
    if (!intervals) {
      entries.replaceAll(
          entry ->
              all || entry.slot().position() == TimeOfDay.DAY - 1
                  ? entry.at(entry.slot().position() + 1)
                  : entry);
    }
    return all;
  }

  /** Some meters write 24:00 as 00:00 of the day that is ending, after its other rows. */
  private boolean moveClosingMidnights() {
    int closing = 0;
    int opening = 0;
    for (int i = 0; i < entries.size(); i++) {
      closing += closesDay(i) ? 1 : 0;
      opening += entries.get(i).slot().position() == 0 && !closesDay(i) ? 1 : 0;
    }
    if (closing > opening && !intervals) {
      entries.replaceAll(entry -> entry.slot().position() == 0 ? entry.at(TimeOfDay.DAY) : entry);
    }
    return entries.stream().anyMatch(entry -> entry.slot().position() == TimeOfDay.DAY);
  }

  private boolean closesDay(int index) {
    SheetValue entry = entries.get(index);
    SheetValue before = entries.get(Math.max(0, index - 1));
    return entry.slot().position() == 0
        && before.date().equals(entry.date())
        && before.slot().position() >= TimeOfDay.DAY - Timeline.LONGEST_STEP;
  }

  /** A step holds from where it has lasted for two days, so that a few lost rows stay a gap. */
  private void findSteps() throws InputException {
    Map<Long, Integer> counts = new HashMap<>();
    int from = 0;
    for (int i = 1; i < walls.length; i++) {
      long step = walls[i] - walls[i - 1];
      counts.merge(step, 1, Integer::sum);
      from = step == walls[from + 1] - walls[from] ? from : i - 1;
      if (isStep(step) && walls[i] - walls[from] >= 2 * TimeOfDay.DAY) {
        steps.put(steps.isEmpty() ? Long.MIN_VALUE : walls[from], (int) step);
      }
    }
    long commonest =
        counts.entrySet().stream()
            .max(
                Map.Entry.<Long, Integer>comparingByValue().thenComparing(count -> -count.getKey()))
            .map(Map.Entry::getKey)
            .orElse(0L);
    if (intervals) {
      int[] lengths = entries.stream().mapToInt(entry -> entry.slot().length()).toArray();
      Arrays.sort(lengths);
      commonest = lengths[lengths.length / 2];
    }
    if (!isStep(commonest)) {
      throw sheet.refuse(
          commonest == 0
              ? "a single time does not show how long its interval is"
              : "the values are "
                  + commonest
                  + " minutes apart; steps must be 5 to 60 minutes, or whole days");
    }
    steps.putIfAbsent(Long.MIN_VALUE, (int) commonest);
  }

  private static boolean isStep(long minutes) {
    return minutes >= Timeline.SHORTEST_STEP && minutes <= Timeline.LONGEST_STEP;
  }
}
