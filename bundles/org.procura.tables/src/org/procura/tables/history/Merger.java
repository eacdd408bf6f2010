package org.procura.tables.history;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.procura.tables.history.HistoryOptions.Kind;
import org.procura.tables.sheet.Ambiguity;

/** Joins the readings of all sheets into one series in which no time counts twice. */
final class Merger {
  /** Beyond this share of differing repeats, the files hold several series and not stray rows. */
  private static final double STRAY_SHARE = 0.25;

  private static final int STRAY_COUNT = 12;

  private final HistoryOptions options;
  private final ZoneId zone;
  private final Findings findings;
  private final List<Reading> merged = new ArrayList<>();
  private final List<Run> repeats = new ArrayList<>();
  private int differing;

  private record Run(long start, long end, boolean same) {}

  private Merger(HistoryOptions options, ZoneId zone, Findings findings) {
    this.options = options;
    this.zone = zone;
    this.findings = findings;
  }

  /** The readings that have a value and a real time, in order and without overlap. */
  static List<Reading> merge(
      List<SheetSeries> series, HistoryOptions options, ZoneId zone, Findings findings)
      throws Ambiguity {
    Merger merger = new Merger(options, zone, findings);
    merger.sweep(
        series.stream()
            .flatMap(each -> each.readings().stream())
            .filter(reading -> !reading.phantom() && !Double.isNaN(reading.value()))
            .sorted(Comparator.comparingLong(Reading::start))
            .toList());
    merger.report(series);
    return merger.merged;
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

  private double combine(List<Reading> open, long start, long end) {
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
    return adds() ? sum : same ? first : sum / open.size();
  }

  private boolean adds() {
    return options.kind() == Kind.LOAD && options.cleaning().addRepeats();
  }

  private void report(List<SheetSeries> series) throws Ambiguity {
    if (!adds() && differing > STRAY_COUNT && differing > STRAY_SHARE * merged.size()) {
      throw new Ambiguity(
          Ambiguity.Topic.ROWS,
          String.join(
                  "; ",
                  series.stream().map(each -> each.layout().sample().sheet().place()).toList())
              + ": "
              + differing
              + " duplicate times have different values, from "
              + Findings.time(repeats.get(0).start(), zone)
              + " on, so there are several series here, such as two meters or areas");
    }
    for (Run run : repeats) {
      String fate =
          run.same() ? "they are equal and count once" : "they differ, and their mean counts once";
      findings.add(
          Findings.Kind.DUPLICATE,
          "Duplicate values "
              + Findings.span(run.start(), run.end(), zone)
              + ": "
              + (adds() ? "they are added up" : fate));
    }
  }
}
