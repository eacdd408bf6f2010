package org.procura.history.series;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.procura.base.InputException;
import org.procura.history.clock.Reading;
import org.procura.history.options.HistoryOptions;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.ReadingNotes;

/** Joins the readings of all sheets into one series in which no time counts twice. */
public final class SeriesMerger {
  /** Beyond this share of differing repeats, the files hold several series and not stray rows. */
  private static final double STRAY_SHARE = 0.25;

  private static final int STRAY_COUNT = 12;

  private final boolean adds;
  private final List<Reading> merged = new ArrayList<>();
  private final List<Run> repeats = new ArrayList<>();
  private int differing;

  /** The longer readings that shorter ones have replaced. */
  private final Set<Reading> replaced = new LinkedHashSet<>();

  private record Run(long start, long end, boolean same) {}

  private SeriesMerger(List<Reading> readings, boolean adds) {
    this.adds = adds;
    sweep(
        readings.stream()
            .filter(reading -> !reading.phantom() && !Double.isNaN(reading.value()))
            .sorted(Comparator.comparingLong(Reading::start))
            .toList());
  }

  /**
   * The readings that have a value and a real time, in order and without overlap.
   *
   * @param places where they are from
   */
  public static List<Reading> merge(
      List<Reading> readings,
      List<String> places,
      HistoryOptions options,
      ZoneId zone,
      ReadingNotes findings)
      throws InputException {
    SeriesMerger merger = new SeriesMerger(readings, options.adds());
    merger.report(places, options, zone, findings);
    return merger.merged;
  }

  /** The sum of a meter's registers. Readings in a skipped hour are kept as they are. */
  static List<Reading> sum(List<Reading> readings) {
    List<Reading> sum = new SeriesMerger(readings, true).merged;
    readings.stream().filter(Reading::phantom).forEach(sum::add);
    return sum;
  }

  /** Cuts time at every start and end, so that readings of different steps can overlap too. */
  private void sweep(List<Reading> sorted) {
    List<Reading> open = new ArrayList<>();
    int next = 0;
    long now = 0;
    while (next < sorted.size() || !open.isEmpty()) {
      now = open.isEmpty() ? sorted.get(next).start() : now;
      while (next < sorted.size() && sorted.get(next).start() == now) {
        open.add(sorted.get(next++));
      }
      long end = next < sorted.size() ? sorted.get(next).start() : Long.MAX_VALUE;
      for (Reading reading : open) {
        end = Math.min(end, reading.end());
      }
      merged.add(new Reading(now, (int) (end - now), combine(open, now, end), false));
      long done = end;
      open.removeIf(reading -> reading.end() == done);
      now = end;
    }
  }

  /**
   * Only values for the same interval are ever averaged. Where steps differ, the shortest counts.
   */
  private double combine(List<Reading> all, long start, long end) {
    if (all.size() == 1) {
      return all.get(0).value();
    }
    int shortest = all.stream().mapToInt(Reading::seconds).min().orElseThrow();
    List<Reading> open = all.stream().filter(each -> adds || each.seconds() == shortest).toList();
    all.stream().filter(each -> !adds && each.seconds() > shortest).forEach(replaced::add);
    double first = open.get(0).value();
    if (open.size() == 1) {
      return first;
    }
    boolean same = open.stream().allMatch(reading -> reading.value() == first);
    differing += same ? 0 : 1;
    Run last = repeats.isEmpty() ? null : repeats.get(repeats.size() - 1);
    if (last != null && last.end() == start) {
      repeats.set(repeats.size() - 1, new Run(last.start(), end, last.same() && same));
    } else {
      repeats.add(new Run(start, end, same));
    }
    double sum = open.stream().mapToDouble(Reading::value).sum();
    return adds ? sum : same ? first : sum / open.size();
  }

  private void report(
      List<String> places, HistoryOptions options, ZoneId zone, ReadingNotes findings)
      throws InputException {
    if (!adds && differing > STRAY_COUNT && differing > STRAY_SHARE * merged.size()) {
      String found =
          String.join("; ", places)
              + ": "
              + differing
              + " duplicate times have different values, from "
              + ReadingNotes.time(repeats.get(0).start(), zone)
              + " on, so there are several series here";
      if (places.size() > 1 && !options.isPrice()) {
        throw new Ambiguity(Ambiguity.Topic.REPEATS, found);
      }
      throw new InputException(
          found
              + (places.size() > 1
                  ? "; read one at a time"
                  : ", and no column tells them apart; add one that names each series"));
    }
    String all = String.join("; ", places);
    replaced.forEach(
        each ->
            findings
                .account()
                .leaveOut(
                    all,
                    "wherever shorter steps cover the same time"
                        + (options.isPrice() ? "" : "; the sum is in MWh"),
                    "longer value",
                    "",
                    each.value() * (options.isPrice() ? 1 : each.seconds() / 3600.0)));
    if (adds && !repeats.isEmpty() && places.size() > 1) {
      findings.note(
          "Added up what "
              + String.join("; ", places)
              + " have for the same times. If one of them is feed-in or a total, the sum is too high");
    }
    for (Run run : repeats) {
      String fate =
          run.same() ? "they are equal and count once" : "they differ, and their mean counts once";
      findings.add(
          ReadingNotes.Kind.DUPLICATE,
          "Duplicate values "
              + ReadingNotes.span(run.start(), run.end(), zone)
              + ": "
              + (adds ? "they are added up" : fate));
    }
  }
}
