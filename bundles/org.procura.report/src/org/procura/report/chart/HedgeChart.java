package org.procura.report.chart;

import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.procura.analysis.position.Cover;
import org.procura.base.text.Figures;
import org.procura.model.result.Result;
import org.procura.model.result.ResultCell;
import org.procura.problem.Corridor;
import org.procura.report.PlanFigures;
import org.procura.report.Scope;
import org.procura.sheets.listing.Listing;

/**
 * The part of each period's offtake that has a fixed price, source by source, against the limits.
 */
final class HedgeChart implements ResultChart {
  @Override
  public String name() {
    return "Hedge";
  }

  @Override
  public String title() {
    return "Hedge ratio by period";
  }

  @Override
  public JFreeChart chart(Result result, ChartStyle style) {
    PlanFigures whole = new PlanFigures(result);
    List<SourceGroup> groups =
        SourceGroup.of(result, style).stream()
            .filter(group -> Math.abs(group.sum(whole::hedge)) > Cover.NOTHING)
            .toList();
    CellBars cells = new CellBars(result);
    Bars bars = cells.byPeriod(style);
    List<HedgeLimits.Level> levels = new ArrayList<>();
    cells
        .periods()
        .forEach(
            (id, period) -> {
              PlanFigures figures = new PlanFigures(result, new Scope(id, null));
              Cover cover = figures.cover();
              levels.add(new HedgeLimits.Level(period, limits(result, id), cover.ratio()));
              for (SourceGroup group : groups) {
                double hedge = group.sum(figures::hedge);
                double share = Double.isFinite(cover.ratio()) ? cover.share(hedge) : 0;
                bars.add(
                    group.key(),
                    period,
                    new Bars.Bar(
                        100 * share,
                        group.colour(),
                        group.key()
                            + ", "
                            + period
                            + "\n"
                            + Figures.energy(Math.abs(hedge))
                            + (hedge < 0 ? " sold back" : " hedged")
                            + ", of an offtake of "
                            + Figures.energy(cover.offtake()),
                        group.elementIdsAnd(id)));
              }
            });
    CategoryPlot plot = bars.stacked("Hedged (% of offtake)");
    plot.setNoDataMessage("The plan hedges nothing: all of the offtake has a floating price.");
    new HedgeLimits(levels).mark(plot, style);
    return style.chart(plot, RectangleEdge.RIGHT);
  }

  @Override
  public Listing table(Result result) {
    List<String> header =
        new ArrayList<>(
            List.of("Period", "Offtake (MWh)", "Hedged (MWh)", "Hedged (%)", "Open (MWh)"));
    if (result.getCells().stream().anyMatch(cell -> cell.isBegun() || cell.isSetMaximumHedge())) {
      header.add("Limits");
    }
    Listing listing = new Listing("", header);
    new CellBars(result)
        .periods()
        .forEach(
            (id, period) -> {
              Cover cover = new PlanFigures(result, new Scope(id, null)).cover();
              listing
                  .addFigures(
                      period.label(),
                      cover.offtake(),
                      cover.hedged(),
                      Double.isFinite(cover.ratio()) ? 100 * cover.ratio() : null,
                      cover.open(),
                      firstCell(result, id).isDelivered()
                          ? "delivered"
                          : firstCell(result, id).isBegun()
                              ? "begun"
                              : HedgeLimits.words(limits(result, id)))
                  .about(id);
            });
    return listing;
  }

  private static Corridor limits(Result result, String periodId) {
    return PlanFigures.limits(result, firstCell(result, periodId));
  }

  private static ResultCell firstCell(Result result, String periodId) {
    return result.getCells().stream()
        .filter(new Scope(periodId, null)::contains)
        .findFirst()
        .orElseThrow();
  }
}
