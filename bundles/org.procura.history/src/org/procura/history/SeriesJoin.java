package org.procura.history;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.procura.base.InputException;
import org.procura.history.clock.Reading;
import org.procura.history.clock.WholeDays;
import org.procura.history.layout.MeterChannel;
import org.procura.history.layout.TableLayout;
import org.procura.history.options.HistoryOptions;
import org.procura.history.series.SeriesChoice;
import org.procura.history.series.SeriesInspector;
import org.procura.history.series.SeriesMerger;
import org.procura.history.series.TableSeries;
import org.procura.history.series.TableValues;
import org.procura.model.calendar.Schedule;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.CurrencyExchange;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.Row;

/** Makes one series of the tables of all files, leaving out those that count something else. */
final class SeriesJoin {
  private SeriesJoin() {}

  /** The tables in real time. Two of one file that cover the same days raise a question. */
  static List<TableSeries> place(
      List<HistoryFile> files,
      CurrencyExchange.Conversion conversion,
      WholeDays days,
      ReadingNotes findings)
      throws InputException {
    Map<TableSeries, HistoryFile> all = new LinkedHashMap<>();
    for (HistoryFile file : files) {
      for (SeriesChoice choice : file.choices()) {
        all.put(new TableSeries(choice, conversion, days, findings), file);
      }
    }
    HistoryOptions options = days.options();
    Map<TableSeries, MeterChannel> flows = new HashMap<>();
    all.keySet()
        .forEach(
            series ->
                flows.put(
                    series,
                    options.isPrice() || all.size() == 1
                        ? MeterChannel.UNKNOWN
                        : series.choice().flow()));
    List<TableSeries> kept = new ArrayList<>();
    for (TableSeries series : all.keySet()) {
      List<MeterChannel> beside =
          all.keySet().stream()
              .filter(other -> other != series && other.overlaps(series))
              .map(flows::get)
              .toList();
      if (beside.stream().anyMatch(flow -> flow.is(options.kind()))
          && flows.get(series).givesWay(options.kind(), beside)) {
        series.leaveOut(flows.get(series));
      } else {
        series.enter();
        kept.add(series);
      }
    }
    for (TableSeries series : options.adds() ? List.<TableSeries>of() : kept) {
      List<TableSeries> rivals =
          kept.stream()
              .filter(
                  other ->
                      all.get(other) == all.get(series)
                          && (other == series || other.overlaps(series)))
              .toList();
      if (rivals.size() > 1) {
        throw which(all.get(series).path(), rivals);
      }
    }
    return kept;
  }

  /** The readings in which no time counts twice, without those that the user wants dropped. */
  static List<Reading> join(
      List<TableSeries> series, HistoryOptions options, Schedule schedule, ReadingNotes findings)
      throws InputException {
    List<Reading> all = series.stream().flatMap(each -> each.readings().stream()).toList();
    if (all.isEmpty()) {
      return all;
    }
    List<TableLayout> layouts =
        series.stream().map(each -> each.choice().table().layout()).toList();
    List<Reading> merged =
        SeriesMerger.merge(
            all,
            layouts.stream().map(layout -> layout.sheet().place()).distinct().toList(),
            options,
            schedule.zone(),
            findings);
    SeriesInspector inspector = new SeriesInspector(options, schedule.zone(), findings);
    if (layouts.stream().noneMatch(TableLayout::isCoarse)) {
      inspector.reportGaps(
          merged,
          all.stream().mapToLong(Reading::start).min().orElseThrow(),
          all.stream().mapToLong(Reading::end).max().orElseThrow());
    }
    List<Reading> kept = inspector.clean(merged);
    if (!options.isPrice()) {
      all.stream().filter(Reading::phantom).distinct().forEach(kept::add);
    }
    return kept;
  }

  private static InputException which(Path file, List<TableSeries> rivals) {
    List<TableValues> tables = rivals.stream().map(each -> each.choice().table()).toList();
    List<String> sheets =
        tables.stream().map(table -> table.layout().sheet().name()).distinct().toList();
    if (sheets.size() > 1) {
      return new Ambiguity(
          Ambiguity.Topic.SHEET,
          file + ": several sheets cover the same days: " + Row.list(sheets),
          sheets);
    }
    List<String> names = tables.stream().map(TableValues::name).distinct().toList();
    String start = tables.get(0).layout().sheet().place() + ": several tables cover the same days";
    return names.size() == tables.size() && !names.contains("")
        ? new Ambiguity(Ambiguity.Topic.ROWS, start + ": " + Row.list(names), names)
        : new Ambiguity(
            Ambiguity.Topic.LAYOUT,
            start
                + ", with values from the lines "
                + tables.stream()
                    .map(table -> String.valueOf(table.layout().sample().firstLine()))
                    .collect(Collectors.joining(", ")));
  }
}
