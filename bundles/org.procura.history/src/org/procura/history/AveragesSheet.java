package org.procura.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.procura.base.InputException;
import org.procura.history.options.HistoryOptions;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.history.series.SeriesReport;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.PeriodLength;
import org.procura.model.calendar.Schedule;
import org.procura.model.notation.Measure;
import org.procura.model.notation.Unit;
import org.procura.model.notation.WrittenCurrency;
import org.procura.sheets.CurrencyExchange;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;
import org.procura.sheets.column.NamedColumns;
import org.procura.sheets.column.PeriodNames;

/**
 * History that is already summed up by period and block, as {@code procura history} prints it and
 * as bills give it.
 */
record AveragesSheet(
    NamedColumns table,
    List<DatedPeriod> periods,
    double scale,
    Map<WrittenCurrency, String> currencies) {
  static Optional<AveragesSheet> read(Sheet sheet, HistoryOptions options) throws InputException {
    NamedColumns.Spec spec =
        new NamedColumns.Spec(
            List.of("period", "block"), List.of("value", "hours"), List.of("hours"));
    if (!NamedColumns.fits(sheet, spec)
        || !options.selection().pointing().equals(HistoryOptions.Pointing.NONE)) {
      return Optional.empty();
    }
    NamedColumns table = NamedColumns.read(sheet, spec, options.notation().decimalMark());
    PeriodNames.normalise(table, "period", options.notation().dateOrder(), note -> {});
    List<DatedPeriod> periods = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      Optional<DatedPeriod> period = DatedPeriod.parse(table.text("period", row));
      if (period.isEmpty()) {
        throw table.refuse(
            row,
            Row.quote(table.text("period", row))
                + " is not a period such as 2024-01, 2024-Q1 or 2024-W01");
      }
      periods.add(period.get());
    }
    Measure stated = options.notation().unit();
    Unit unit = stated == null ? Unit.MWH : stated.unit();
    if (!unit.isEnergy()) {
      throw sheet.refuse("values by period and block are in or for kWh or MWh, not " + unit);
    }
    WrittenCurrency money = stated == null ? null : stated.money();
    return Optional.of(
        new AveragesSheet(
            table,
            periods,
            options.isPrice() ? new Measure(unit, true, money).factor() : unit.mega(),
            money == null ? table.currencies() : Map.of(money, sheet.place())));
  }

  /** The same sheet in the wanted currency. */
  AveragesSheet converted(CurrencyExchange.Conversion conversion) throws InputException {
    WrittenCurrency money =
        currencies.size() == 1 ? currencies.keySet().iterator().next() : table.currency();
    return new AveragesSheet(table, periods, scale * conversion.factor(money), currencies);
  }

  SeriesReport report(Kind kind) {
    double sum = IntStream.range(0, table.size()).mapToDouble(this::value).sum();
    return new SeriesReport(
        table.sheet().place(),
        "values by period and block",
        List.of(),
        table.size(),
        kind == Kind.PRICE ? sum / table.size() : sum,
        kind,
        true,
        false,
        Double.NaN);
  }

  void addTo(CellSums sums, Schedule schedule, PeriodLength length, Kind kind)
      throws InputException {
    for (int row = 0; row < table.size(); row++) {
      DatedPeriod period = periods.get(row);
      int block = schedule.blocks().indexOf(table.text("block", row));
      double hours = table.number("hours", row);
      if (period.length() != length) {
        throw table.refuse(row, period.name() + " is not a " + length.word());
      } else if (block < 0) {
        throw table.refuse(
            row,
            "the calendar has no block "
                + Row.quote(table.text("block", row))
                + ", only "
                + String.join(", ", schedule.blocks()));
      } else if (sums.has(period, block)) {
        throw table.refuse(row, period.name() + " " + table.text("block", row) + " is given twice");
      } else if (hours <= 0 || hours > schedule.hours(period)[block] + 1) {
        throw table.refuse(
            row,
            "the calendar gives this cell "
                + ReadingNotes.figure(schedule.hours(period)[block])
                + " hours, not "
                + ReadingNotes.figure(hours));
      }
      sums.add(period, block, value(row), hours, kind);
    }
  }

  private double value(int row) {
    return table.number("value", row) * scale;
  }
}
