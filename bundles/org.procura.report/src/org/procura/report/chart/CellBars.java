package org.procura.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jfree.chart.plot.CategoryPlot;
import org.procura.model.result.Result;
import org.procura.model.result.ResultCell;
import org.procura.report.PlanFigures;
import org.procura.sheets.listing.Listing;

/** Charts and tables with one entry for each cell. */
final class CellBars {
  private final Result result;

  CellBars(Result result) {
    this.result = result;
  }

  /** The categories of the periods, by their identifiers. */
  Map<String, ChartKey> periods() {
    Map<String, ChartKey> periods = new LinkedHashMap<>();
    result
        .getCells()
        .forEach(
            cell ->
                periods.putIfAbsent(
                    cell.getPeriodId(), new ChartKey(periods.size(), cell.getPeriod())));
    return periods;
  }

  /** Bars in which the periods that have begun are set apart. */
  Bars byPeriod(ChartStyle style) {
    Bars bars = new Bars(style);
    Map<String, ChartKey> periods = periods();
    result.getCells().stream()
        .filter(ResultCell::isBegun)
        .forEach(cell -> bars.markAsBegun(periods.get(cell.getPeriodId())));
    return bars;
  }

  /** Periods along the axis, and a bar for each block. Cells whose value is NaN are left out. */
  CategoryPlot plot(
      ChartStyle style, String unit, IntToDoubleFunction value, IntFunction<String> tooltip) {
    Bars bars = new Bars(style);
    List<String> periods =
        result.getCells().stream().map(ResultCell::getPeriodId).distinct().toList();
    List<String> blocks =
        result.getCells().stream().map(ResultCell::getBlockId).distinct().toList();
    for (int c = 0; c < result.getCells().size(); c++) {
      ResultCell cell = result.getCells().get(c);
      int block = blocks.indexOf(cell.getBlockId());
      if (!Double.isNaN(value.applyAsDouble(c))) {
        bars.add(
            new ChartKey(block, cell.getBlock()),
            new ChartKey(periods.indexOf(cell.getPeriodId()), cell.getPeriod()),
            new Bars.Bar(
                value.applyAsDouble(c),
                style.series(block),
                PlanFigures.label(cell) + "\n" + tooltip.apply(c),
                Arrays.asList(cell.getPeriodId(), cell.getBlockId())));
      }
    }
    return bars.sideBySide(unit);
  }

  /** A row for each cell, after the columns Period and Block. */
  Listing table(List<String> columns, IntFunction<List<Double>> values) {
    List<String> header = new ArrayList<>(List.of("Period", "Block"));
    header.addAll(columns);
    Listing listing = new Listing("", header);
    for (int c = 0; c < result.getCells().size(); c++) {
      ResultCell cell = result.getCells().get(c);
      List<Object> row = new ArrayList<>(Arrays.asList(cell.getPeriod(), cell.getBlock()));
      row.addAll(values.apply(c));
      listing.addFigures(row.toArray()).about(cell.getPeriodId());
    }
    return listing;
  }
}
