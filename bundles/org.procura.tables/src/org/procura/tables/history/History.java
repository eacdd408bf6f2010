package org.procura.tables.history;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.procura.model.calendar.Observation;
import org.procura.model.calendar.PeriodLength;
import org.procura.model.calendar.Schedule;
import org.procura.model.io.InputException;
import org.procura.tables.history.HistoryOptions.Kind;
import org.procura.tables.sheet.Row;
import org.procura.tables.sheet.Table;

/**
 * Market downloads or meter readings, summed up by period and block.
 *
 * @param cells in time order; a cell without data is absent, never zero
 * @param sources how each sheet was read
 */
public record History(List<Observation> cells, List<Source> sources, List<String> warnings) {
  private static final double PRINTED_PARTS = 1e6;

  /** One file's outcome, so that files can be read side by side and still fail in order. */
  private record Outcome(HistoryFile file, InputException failure) {}

  /**
   * Reads the files as one series.
   *
   * @throws org.procura.tables.sheet.Ambiguity if something has to be stated in the options
   */
  public static History read(
      List<Path> files, HistoryOptions options, Schedule schedule, PeriodLength length)
      throws InputException {
    Findings findings = new Findings();
    List<SheetSeries> series = new ArrayList<>();
    List<AveragesSheet> averages = new ArrayList<>();
    for (Outcome outcome :
        files.parallelStream().map(file -> open(file, options, schedule)).toList()) {
      if (outcome.failure() != null) {
        throw outcome.failure();
      }
      series.addAll(outcome.file().series());
      averages.addAll(outcome.file().averages());
      findings.addAll(outcome.file().findings());
    }
    CellSums sums = new CellSums(schedule, length);
    for (Reading reading : join(series, options, schedule, findings)) {
      sums.add(reading);
    }
    List<Source> sources = new ArrayList<>(series.stream().map(SheetSeries::source).toList());
    for (AveragesSheet sheet : averages) {
      sheet.addTo(sums, schedule, length, options.kind());
      sources.add(sheet.source(options.kind()));
    }
    List<Observation> cells = sums.cells(options.kind(), findings);
    if (cells.isEmpty() || !cells.stream().allMatch(cell -> Double.isFinite(cell.value()))) {
      throw new InputException(
          files.get(0),
          cells.isEmpty() ? "no values are left to read" : "the values are too large to add up");
    }
    return new History(cells, sources, findings.lines());
  }

  /**
   * The cells without those of some periods.
   *
   * @throws InputException if one of the names is no period of this history
   */
  public List<Observation> without(List<String> periods) throws InputException {
    for (String name : periods) {
      if (cells.stream().noneMatch(cell -> cell.period().name().equals(name))) {
        throw new InputException("The history has no period " + Row.quote(name) + " to leave out");
      }
    }
    return cells.stream().filter(cell -> !periods.contains(cell.period().name())).toList();
  }

  /** The cells as a table, which can itself be read as history. */
  public Table table() {
    return new Table(
        "history",
        List.of("period", "block", "value", "hours"),
        cells.stream()
            .map(
                cell ->
                    List.<Object>of(
                        cell.period().name(),
                        cell.block(),
                        rounded(cell.value()),
                        rounded(cell.hours())))
            .toList());
  }

  private static double rounded(double value) {
    return Math.abs(value) > 1e12 ? value : Math.rint(value * PRINTED_PARTS) / PRINTED_PARTS;
  }

  private static Outcome open(Path file, HistoryOptions options, Schedule schedule) {
    try {
      return new Outcome(HistoryFile.read(file, options, schedule.zone()), null);
    } catch (InputException e) {
      return new Outcome(null, e);
    }
  }

  private static List<Reading> join(
      List<SheetSeries> series, HistoryOptions options, Schedule schedule, Findings findings)
      throws InputException {
    List<Reading> all = series.stream().flatMap(each -> each.readings().stream()).toList();
    if (all.isEmpty()) {
      return all;
    }
    List<Reading> merged = Merger.merge(series, options, schedule.zone(), findings);
    Inspector inspector = new Inspector(options, schedule.zone(), findings);
    inspector.reportGaps(
        merged,
        all.stream().mapToLong(Reading::start).min().orElseThrow(),
        all.stream().mapToLong(Reading::end).max().orElseThrow());
    List<Reading> kept = inspector.clean(merged);
    if (options.kind() == Kind.LOAD) {
      all.stream().filter(Reading::phantom).distinct().forEach(kept::add);
    }
    return kept;
  }
}
