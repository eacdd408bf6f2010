package org.procura.scenarios.fit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.FittedSpan;
import org.procura.model.calendar.Observation;
import org.procura.model.validation.finding.Finding;

/**
 * The cells of a history that are covered well enough to use, in time order. A load is counted per
 * hour of data, so a gap never passes for zero.
 *
 * @param notes what was left out or filled in
 * @param leftOut the periods that are not used, or not whole, by name; null if there are none
 */
record UsableHistory(List<Observation> cells, List<String> notes, String leftOut) {

  private static final int NAMED = 4;

  static UsableHistory of(List<Observation> history) {
    return of(history, List.of());
  }

  /** {@code removed} names the periods that the user has already taken out of the history. */
  static UsableHistory of(List<Observation> history, List<String> removed) {
    List<Observation> sorted =
        history.stream().sorted(Comparator.comparing(Observation::period)).toList();
    List<Observation> cells = sorted.stream().filter(Observation::isCovered).toList();
    List<String> notes = new ArrayList<>();
    note(
        sorted.stream().filter(cell -> !cell.isCovered()).toList(),
        "Left out, with data for under 90% of the hours: ",
        notes);
    note(
        cells.stream().filter(cell -> !cell.isWhole()).toList(),
        "Completed from the hours that have data: ",
        notes);
    if (cells.isEmpty()) {
      throw new Refusal("No period and block of the history has data for 90% of its hours");
    }
    Set<DatedPeriod> unused = new TreeSet<>();
    removed.forEach(name -> DatedPeriod.parse(name).ifPresent(unused::add));
    for (int c = 1; c < cells.size(); c++) {
      DatedPeriod next = cells.get(c).period();
      Stream.iterate(
              cells.get(c - 1).period().plus(1),
              period -> period.compareTo(next) < 0,
              period -> period.plus(1))
          .forEach(unused::add);
    }
    sorted.stream().filter(cell -> !cell.isCovered()).forEach(cell -> unused.add(cell.period()));
    return new UsableHistory(cells, notes, unused.isEmpty() ? null : DatedPeriod.runs(unused));
  }

  FittedSpan span() {
    return new FittedSpan(cells.get(0).period(), cells.get(cells.size() - 1).period());
  }

  /** What a generator's fit for this horizon must say first. */
  List<String> notes(DatedHorizon frame) {
    return Stream.concat(
            notes.stream(), span().overreach(frame.last()).map(Finding::sentence).stream())
        .toList();
  }

  /** Fitted values are rounded, so that they can be read and are the same on every platform. */
  static double round(double value, int decimals) {
    if (!Double.isFinite(value)) {
      throw new Refusal("The values of the history are too large or too erratic to fit");
    }
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
  }

  private static void note(List<Observation> cells, String lead, List<String> notes) {
    if (!cells.isEmpty()) {
      List<String> names =
          cells.stream()
              .limit(NAMED)
              .map(cell -> cell.period().name() + " " + cell.block())
              .toList();
      notes.add(
          lead
              + String.join(", ", names)
              + (cells.size() > NAMED
                  ? " and " + Figures.count(cells.size() - NAMED, "other cell")
                  : "")
              + ".");
    }
  }
}
