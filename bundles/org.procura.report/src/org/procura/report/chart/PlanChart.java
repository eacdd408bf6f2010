package org.procura.report.chart;

import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.ui.RectangleEdge;
import org.procura.base.text.Figures;
import org.procura.model.result.Result;
import org.procura.model.result.SourcePlan;
import org.procura.report.PlanFigures;
import org.procura.report.Scope;
import org.procura.sheets.listing.Listing;

/** The energy that each source delivers, stacked by period. A financial offer delivers none. */
final class PlanChart implements ResultChart {
  @Override
  public String name() {
    return "Plan";
  }

  @Override
  public String title() {
    return "Plan by source and period";
  }

  @Override
  public JFreeChart chart(Result result, ChartStyle style) {
    List<SourceGroup> groups =
        SourceGroup.of(result, style).stream()
            .filter(group -> !group.sources().stream().allMatch(SourcePlan::isFinancial))
            .toList();
    CellBars cells = new CellBars(result);
    Bars bars = cells.byPeriod(style);
    cells
        .periods()
        .forEach(
            (id, period) -> {
              PlanFigures figures = new PlanFigures(result, new Scope(id, null));
              for (SourceGroup group : groups) {
                double energy = group.sum(figures::delivery);
                bars.add(
                    group.key(),
                    period,
                    new Bars.Bar(
                        energy,
                        group.colour(),
                        group.key() + ", " + period + "\n" + Figures.energy(energy),
                        group.elementIdsAnd(id)));
              }
            });
    return style.chart(bars.stacked("Energy (MWh)"), RectangleEdge.RIGHT);
  }

  @Override
  public Listing table(Result result) {
    PlanFigures figures = new PlanFigures(result);
    List<SourcePlan> sources =
        figures.used().stream().filter(source -> !source.isFinancial()).toList();
    List<String> columns = new ArrayList<>();
    sources.forEach(source -> columns.add(PlanFigures.name(source) + " (MWh)"));
    columns.add("Supply (MWh)");
    return new CellBars(result)
        .table(
            columns,
            cell -> {
              List<Double> values = new ArrayList<>();
              sources.forEach(source -> values.add(PlanFigures.delivery(source, cell)));
              values.add(figures.supply(cell));
              return values;
            });
  }
}
