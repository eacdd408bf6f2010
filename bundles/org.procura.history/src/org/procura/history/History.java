package org.procura.history;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.history.clock.Reading;
import org.procura.history.clock.SeriesMeans;
import org.procura.history.clock.WholeDays;
import org.procura.history.options.HistoryOptions;
import org.procura.history.options.HistoryOptions.Cleaning;
import org.procura.history.options.HistoryOptions.Notation;
import org.procura.history.options.HistoryOptions.Selection;
import org.procura.history.options.HistoryOptions.Split;
import org.procura.history.series.SeriesReport;
import org.procura.history.series.TableSeries;
import org.procura.model.calendar.Observation;
import org.procura.model.calendar.PeriodLength;
import org.procura.model.calendar.Schedule;
import org.procura.model.calendar.TradedPeak;
import org.procura.model.notation.Measure;
import org.procura.model.notation.Unit;
import org.procura.model.notation.WrittenCurrency;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.CurrencyExchange;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.Row;
import org.procura.sheets.StreamedTable;

/**
 * Market downloads or meter readings, summed up by period and block.
 *
 * @param cells in time order; a cell without data is absent, never zero
 * @param sources how each table was read
 * @param notes the account of their rows, what was decided, and what is amiss
 * @param currency the ISO code of the prices, or null if nothing names one
 * @param readings the series itself, in order and cleaned
 */
public record History(
    List<Observation> cells,
    List<SeriesReport> sources,
    ReadingNotes notes,
    String currency,
    List<Reading> readings) {
  private static final double PRINTED_PARTS = 1e6;

  /** One file's outcome, so that files can be read side by side and still fail in order. */
  private record Outcome(HistoryFile file, InputException failure) {}

  /**
   * Reads the files as one series.
   *
   * @throws org.procura.sheets.Ambiguity if something has to be stated in the options
   */
  public static History read(
      List<Path> files, HistoryOptions options, Schedule schedule, PeriodLength length)
      throws InputException {
    ReadingNotes findings = new ReadingNotes();
    List<HistoryFile> opened = new ArrayList<>();
    Map<WrittenCurrency, String> currencies = new LinkedHashMap<>();
    for (Outcome outcome :
        files.parallelStream().map(file -> open(file, options, schedule)).toList()) {
      if (outcome.failure() != null) {
        throw outcome.failure();
      }
      opened.add(outcome.file());
      findings.addAll(outcome.file().findings());
      outcome.file().choices().forEach(choice -> choice.addCurrencies(currencies));
      outcome
          .file()
          .averages()
          .forEach(sheet -> sheet.currencies().forEach(currencies::putIfAbsent));
    }
    CurrencyExchange.Conversion conversion =
        options.isPrice()
            ? options.exchange().convert(currencies, findings)
            : new CurrencyExchange.Conversion(null, 1, 1);
    WholeDays days = new WholeDays(schedule, length, options, shape(options, schedule, length));
    List<TableSeries> series = SeriesJoin.place(opened, conversion, days, findings);
    List<Reading> readings = SeriesJoin.join(series, options, schedule, findings);
    new DoubtWeighing(options.kind(), schedule, length, findings).weigh(series);
    TradedPeak.misfit(schedule).ifPresent(misfit -> findings.note("Calendar: " + misfit));
    CellSums sums = new CellSums(schedule, length);
    for (Reading reading : readings) {
      sums.add(reading);
    }
    List<SeriesReport> sources = new ArrayList<>(series.stream().map(TableSeries::report).toList());
    for (AveragesSheet read : opened.stream().flatMap(file -> file.averages().stream()).toList()) {
      AveragesSheet sheet = read.converted(conversion);
      sheet.addTo(sums, schedule, length, options.kind());
      sources.add(sheet.report(options.kind()));
      findings
          .account()
          .use(sheet.table().sheet().place(), "value", sheet.table().size(), Double.NaN);
    }
    List<Observation> cells = sums.cells(options.kind(), findings);
    if (cells.isEmpty() || !cells.stream().allMatch(cell -> Double.isFinite(cell.value()))) {
      throw new InputException(
          files.get(0),
          cells.isEmpty() ? "no values are left to read" : "the values are too large to add up");
    }
    return new History(cells, sources, findings, conversion.currency(), readings);
  }

  /** A series that comes from no file. */
  public static History of(
      List<Reading> readings, HistoryOptions.Kind kind, Schedule schedule, PeriodLength length)
      throws InputException {
    CellSums sums = new CellSums(schedule, length);
    for (Reading reading : readings) {
      sums.add(reading);
    }
    return new History(
        sums.cells(kind, new ReadingNotes()), List.of(), new ReadingNotes(), null, readings);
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

  /** How each table was read, and then what became of the rows and what was decided. */
  public List<String> record() {
    return Stream.concat(
            sources.stream().map(source -> source.place() + ": " + source.summary()),
            notes.record().stream())
        .toList();
  }

  public List<String> warnings() {
    return notes.warnings();
  }

  /** Whether every value is for an hour or less. */
  public boolean isHourly() {
    return sources.stream().noneMatch(SeriesReport::coarse);
  }

  /** The cells as a table, which can itself be read as history. */
  public StreamedTable table() {
    return new StreamedTable(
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
      return new Outcome(new HistoryFile(file, options, schedule), null);
    } catch (InputException e) {
      return new Outcome(null, e);
    }
  }

  /** The hourly values by which to split longer ones, or null. Only a load's proportions count. */
  private static SeriesMeans shape(HistoryOptions options, Schedule schedule, PeriodLength length)
      throws InputException {
    if (options.split() == null || options.split().shape() == null) {
      return null;
    }
    Path file = options.split().shape();
    Notation own = options.notation();
    Notation notation =
        new Notation(
            options.isPrice() ? null : Measure.load(Unit.KW),
            own.zone(),
            own.dateOrder(),
            own.decimalMark(),
            null,
            null,
            own.encoding());
    try {
      History shape =
          read(
              List.of(file),
              new HistoryOptions(
                  options.kind(),
                  new Selection(null, options.split().column(), null),
                  notation,
                  Cleaning.NONE,
                  options.exchange(),
                  Split.BY_HOURS),
              schedule,
              length);
      if (!shape.isHourly()) {
        throw new InputException(file, "a shape needs a value for each hour or quarter hour");
      }
      return new SeriesMeans(shape.readings(), schedule, SeriesMeans.HOUR);
    } catch (Ambiguity e) {
      if (e.topic() == Ambiguity.Topic.COLUMN) {
        throw new Ambiguity(Ambiguity.Topic.SPLIT_COLUMN, e.getMessage(), e.choices());
      }
      throw new InputException(
          e.getMessage() + ". A file to split by must be readable without further options");
    }
  }
}
