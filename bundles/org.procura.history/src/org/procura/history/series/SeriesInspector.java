package org.procura.history.series;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.procura.history.clock.Reading;
import org.procura.history.options.HistoryOptions;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.sheets.ReadingNotes;

/** Reports the gaps, spikes and dead stretches of a series, and drops the latter two if asked. */
public final class SeriesInspector {
  /** A spike lies this many times the usual range outside that range. */
  private static final double SPIKE_RANGES = 2;

  private static final int FEWEST_TO_JUDGE = 12;

  /** A site with more zeros than this, such as a solar roof, really is idle at times. */
  private static final double RARE_ZEROS = 0.1;

  private final HistoryOptions options;
  private final ZoneId zone;
  private final ReadingNotes findings;

  public SeriesInspector(HistoryOptions options, ZoneId zone, ReadingNotes findings) {
    this.options = options;
    this.zone = zone;
    this.findings = findings;
  }

  /** Reports the time between {@code start} and {@code end} that no reading covers. */
  public void reportGaps(List<Reading> readings, long start, long end) {
    long covered = start;
    for (Reading reading : readings) {
      reportGap(covered, reading.start());
      covered = reading.end();
    }
    reportGap(covered, end);
  }

  /** The readings without those that the user wants treated as gaps. */
  public List<Reading> clean(List<Reading> readings) {
    List<Reading> kept = new ArrayList<>(readings);
    Predicate<Reading> spike = spikeTest(readings);
    boolean dropSpikes = options.cleaning().dropSpikes();
    forRuns(
        readings,
        spike,
        (span, run) ->
            findings.add(
                ReadingNotes.Kind.SPIKE,
                "Spike " + span + ", reaching " + peak(run) + fate(dropSpikes)));
    kept.removeIf(reading -> dropSpikes && spike.test(reading));
    if (!options.isPrice()) {
      Predicate<Reading> zero = reading -> reading.value() == 0;
      boolean dropZeros = options.cleaning().dropZeros();
      if (dropZeros
          || options.kind() == Kind.LOAD
              && readings.stream().filter(zero).count() < RARE_ZEROS * readings.size()) {
        forRuns(
            readings,
            zero,
            (span, run) ->
                findings.add(
                    ReadingNotes.Kind.ZERO,
                    "Zero load " + span + ", which may be a meter outage" + fate(dropZeros)));
      }
      kept.removeIf(reading -> dropZeros && zero.test(reading));
    }
    return kept;
  }

  private void reportGap(long start, long end) {
    if (end > start) {
      findings.add(
          ReadingNotes.Kind.GAP,
          "Gap "
              + ReadingNotes.span(start, end, zone)
              + ": "
              + ReadingNotes.figure((end - start) / 3600.0)
              + " h missing");
    }
  }

  /** The usual range leaves out the highest and lowest hundredth of the values. */
  private static Predicate<Reading> spikeTest(List<Reading> readings) {
    if (readings.size() < FEWEST_TO_JUDGE) {
      return reading -> false;
    }
    double[] sorted = readings.stream().mapToDouble(Reading::value).sorted().toArray();
    int trimmed = Math.max(2, sorted.length / 100);
    double low = sorted[trimmed];
    double high = sorted[sorted.length - 1 - trimmed];
    double margin = SPIKE_RANGES * Math.max(high - low, Math.abs(sorted[sorted.length / 2]));
    return reading -> reading.value() > high + margin || reading.value() < low - margin;
  }

  private String peak(List<Reading> run) {
    double peak =
        run.stream()
            .mapToDouble(Reading::value)
            .reduce(0, (a, b) -> Math.abs(a) > Math.abs(b) ? a : b);
    return ReadingNotes.figure(peak) + (options.isPrice() ? " per MWh" : " MW");
  }

  private static String fate(boolean dropped) {
    return dropped ? "; treated as a gap" : "; kept";
  }

  private void forRuns(
      List<Reading> readings, Predicate<Reading> test, BiConsumer<String, List<Reading>> action) {
    int from = 0;
    while (from < readings.size()) {
      int to = from;
      while (to < readings.size()
          && test.test(readings.get(to))
          && (to == from || readings.get(to - 1).end() == readings.get(to).start())) {
        to++;
      }
      if (to > from) {
        action.accept(
            ReadingNotes.span(readings.get(from).start(), readings.get(to - 1).end(), zone),
            readings.subList(from, to));
      }
      from = Math.max(to, from + 1);
    }
  }
}
