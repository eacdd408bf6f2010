package org.procura.report.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.ui.RectangleEdge;
import org.procura.model.result.Result;
import org.procura.model.result.SourcePlan;
import org.procura.model.text.Figures;
import org.procura.report.PlanFigures;
import org.procura.report.Scope;

/** The energy of each source, stacked by period. */
final class PlanChart implements ResultChart {
  @Override
  public String title() {
    return "Plan by source and period";
  }

  @Override
  public JFreeChart chart(Result result, ChartStyle style) {
    Map<String, Key> periods = new LinkedHashMap<>();
    result
        .getCells()
        .forEach(
            cell ->
                periods.putIfAbsent(cell.getPeriodId(), new Key(periods.size(), cell.getPeriod())));
    List<SourceGroup> groups = SourceGroup.of(result, style);
    Bars bars = new Bars(style);
    periods.forEach(
        (id, period) -> {
          PlanFigures figures = new PlanFigures(result, new Scope(id, null));
          for (SourceGroup group : groups) {
            double energy = group.sources().stream().mapToDouble(figures::delivery).sum();
            List<String> elements = new ArrayList<>(group.elementIds());
            elements.add(id);
            bars.add(
                group.key(),
                period,
                new Bars.Bar(
                    energy,
                    group.colour(),
                    group.key() + ", " + period + "\n" + Figures.energy(energy),
                    elements));
          }
        });
    return style.chart(bars.stacked("Energy (MWh)"), RectangleEdge.RIGHT);
  }

  @Override
  public DataTable table(Result result) {
    PlanFigures figures = new PlanFigures(result);
    List<SourcePlan> sources = figures.used();
    List<String> columns = new ArrayList<>();
    sources.forEach(source -> columns.add(PlanFigures.name(source) + " (MWh)"));
    columns.add("Supply (MWh)");
    return CellBars.table(
        result,
        columns,
        cell -> {
          List<Double> values = new ArrayList<>();
          sources.forEach(source -> values.add(PlanFigures.delivery(source, cell)));
          values.add(figures.supply(cell));
          return values;
        });
  }
}
