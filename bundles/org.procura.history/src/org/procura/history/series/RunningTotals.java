package org.procura.history.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.procura.history.clock.DaySpans;
import org.procura.history.clock.Reading;
import org.procura.history.layout.HeaderWords;
import org.procura.history.layout.TableLayout;
import org.procura.history.options.HistoryOptions.Readings;
import org.procura.sheets.Ambiguity;

/** A meter that gives its running total, and not the energy of each interval. */
final class RunningTotals {
  private static final int FEWEST_TO_JUDGE = 48;

  private RunningTotals() {}

  /** Whether these energies, in order of time, are such totals. If they seem to be, it is asked. */
  static boolean are(double[] energies, Readings stated, TableLayout layout) throws Ambiguity {
    if (stated != null) {
      return stated == Readings.CUMULATIVE;
    }
    double[] values = Arrays.stream(energies).filter(Double::isFinite).toArray();
    int rises = 0;
    int falls = 0;
    for (int i = 1; i < values.length; i++) {
      rises += values[i] > values[i - 1] ? 1 : 0;
      falls += values[i] < values[i - 1] ? 1 : 0;
    }
    if ((values.length >= FEWEST_TO_JUDGE || HeaderWords.INDEX.in(layout.subject()))
        && rises * 2 > values.length
        && falls * 1000 < values.length) {
      throw new Ambiguity(
          Ambiguity.Topic.READINGS,
          layout.sheet().place()
              + ": "
              + layout.subject()
              + " keeps rising, so it may be a meter's running total instead of the energy of each interval");
    }
    return false;
  }

  /**
   * A total is read at its stamp; what it gains by the next stamp is that step's energy. What it
   * gains across a gap has no step, and goes to {@code unplaced}.
   */
  static List<Reading> gains(List<Reading> readings, boolean atEnd, DoubleConsumer unplaced) {
    List<Reading> totals = readings.stream().filter(each -> !each.phantom()).toList();
    List<Reading> known = totals.stream().filter(each -> !Double.isNaN(each.value())).toList();
    IntStream.range(1, known.size())
        .filter(i -> known.get(i - 1).end() != known.get(i).start())
        .mapToDouble(i -> known.get(i).value() - known.get(i - 1).value())
        .filter(gain -> gain > 0)
        .forEach(unplaced);
    List<Reading> gains = new ArrayList<>();
    for (int i = 1; i < totals.size(); i++) {
      Reading before = totals.get(i - 1);
      Reading after = totals.get(i);
      double gain = after.value() - before.value();
      gains.add(
          (atEnd ? after : before)
              .with(before.end() == after.start() && gain >= 0 ? gain : Double.NaN));
    }
    return gains;
  }

  /** The same for days or months. */
  static List<DaySpans.Span> gainsByDays(List<DaySpans.Span> totals, boolean atEnd) {
    List<DaySpans.Span> gains = new ArrayList<>();
    for (int i = 1; i < totals.size(); i++) {
      DaySpans.Span before = totals.get(i - 1);
      DaySpans.Span after = totals.get(i);
      DaySpans.Span span = atEnd ? after : before;
      double gain = after.value() - before.value();
      gains.add(
          new DaySpans.Span(
              span.line(),
              span.start(),
              span.end(),
              before.end().equals(after.start()) && gain >= 0 ? gain : Double.NaN));
    }
    return gains;
  }
}
