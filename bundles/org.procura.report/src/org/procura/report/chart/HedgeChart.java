package org.procura.report.chart;

import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.procura.analysis.position.Cover;
import org.procura.base.text.Figures;
import org.procura.model.result.Result;
import org.procura.model.result.RunSettings;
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
            .filter(group -> group.sum(whole::hedge) > Cover.NOTHING)
            .toList();
    Bars bars = new Bars(style);
    CellBars.periods(result)
        .forEach(
            (id, period) -> {
              PlanFigures figures = new PlanFigures(result, new Scope(id, null));
              Cover cover = figures.cover();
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
                            + Figures.energy(hedge)
                            + " hedged, of an offtake of "
                            + Figures.energy(cover.offtake()),
                        group.elementIdsAnd(id)));
              }
            });
    CategoryPlot plot = bars.stacked("Hedged (% of offtake)");
    plot.setNoDataMessage("The plan hedges nothing: all of the offtake has a floating price.");
    RunSettings settings = result.getSettings();
    new HedgeLimits(
            settings.getMinimumHedge(),
            settings.isSetMaximumHedge() ? settings.getMaximumHedge() : Double.POSITIVE_INFINITY)
        .mark(plot, style);
    return style.chart(plot, RectangleEdge.RIGHT);
  }

  @Override
  public Listing table(Result result) {
    Listing listing =
        new Listing("", "Period", "Offtake (MWh)", "Hedged (MWh)", "Hedged (%)", "Open (MWh)");
    CellBars.periods(result)
        .forEach(
            (id, period) -> {
              Cover cover = new PlanFigures(result, new Scope(id, null)).cover();
              listing
                  .addFigures(
                      period.label(),
                      cover.offtake(),
                      cover.hedged(),
                      Double.isFinite(cover.ratio()) ? 100 * cover.ratio() : null,
                      cover.open())
                  .about(id);
            });
    return listing;
  }
}
