package org.procura.report.chart;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.renderer.category.CategoryItemRenderer;
import org.jfree.chart.renderer.category.IntervalBarRenderer;
import org.jfree.chart.renderer.category.LineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.category.DefaultIntervalCategoryDataset;
import org.procura.base.text.Figures;
import org.procura.model.result.Result;
import org.procura.model.result.ResultCell;
import org.procura.report.Ink;
import org.procura.report.PlanFigures;
import org.procura.sheets.listing.Listing;

/** Planned supply against the range of demand in each cell. */
final class SupplyChart implements ResultChart {
  @Override
  public String name() {
    return "Supply";
  }

  @Override
  public String title() {
    return "Supply against demand";
  }

  /** In a two-stage plan the market makes up any difference from demand. */
  @Override
  public ResultChart shownFor(Result result) {
    return result.isTwoStage() ? HEDGE : this;
  }

  @Override
  public JFreeChart chart(Result result, ChartStyle style) {
    PlanFigures figures = new PlanFigures(result);
    List<ResultCell> cells = result.getCells();
    ChartKey[] keys = new ChartKey[cells.size()];
    Number[][] lowest = new Number[1][keys.length];
    Number[][] highest = new Number[1][keys.length];
    DefaultCategoryDataset marks = new DefaultCategoryDataset();
    for (int c = 0; c < keys.length; c++) {
      keys[c] = new ChartKey(c, PlanFigures.label(cells.get(c)));
      lowest[0][c] = cells.get(c).getLowestDemand();
      highest[0][c] = cells.get(c).getHighestDemand();
      marks.addValue(cells.get(c).getMeanDemand(), "Mean demand", keys[c]);
      marks.addValue(figures.supply(c), "Supply", keys[c]);
    }
    IntervalBarRenderer ranges = ChartStyle.flat(new IntervalBarRenderer());
    ranges.setSeriesPaint(0, style.colour(Ink.LINE));
    LineAndShapeRenderer points = new LineAndShapeRenderer(false, true);
    points.setSeriesPaint(0, style.colour(Ink.MUTED));
    points.setSeriesShape(0, new Rectangle2D.Double(-4, -1, 8, 2));
    points.setSeriesPaint(1, style.colour(Ink.CONTRACT));
    points.setSeriesShape(1, new Ellipse2D.Double(-4, -4, 8, 8));
    for (CategoryItemRenderer renderer : List.<CategoryItemRenderer>of(ranges, points)) {
      renderer.setDefaultToolTipGenerator(
          (data, row, c) -> tooltip(cells.get(c), figures.supply(c)));
      renderer.setDefaultItemURLGenerator((data, row, c) -> cells.get(c).getPeriodId());
    }
    CategoryPlot plot =
        new CategoryPlot(
            new DefaultIntervalCategoryDataset(
                new String[] {"Demand range"}, keys, lowest, highest),
            style.categoryAxis(),
            style.numberAxis("Energy (MWh)"),
            ranges);
    plot.setDataset(1, marks);
    plot.setRenderer(1, points);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    return style.chart(plot, RectangleEdge.RIGHT);
  }

  @Override
  public Listing table(Result result) {
    PlanFigures figures = new PlanFigures(result);
    return new CellBars(result)
        .table(
            List.of(
                "Supply (MWh)", "Lowest demand (MWh)", "Mean demand (MWh)", "Highest demand (MWh)"),
            c -> {
              ResultCell cell = result.getCells().get(c);
              return List.of(
                  figures.supply(c),
                  cell.getLowestDemand(),
                  cell.getMeanDemand(),
                  cell.getHighestDemand());
            });
  }

  private static String tooltip(ResultCell cell, double supply) {
    return PlanFigures.label(cell)
        + "\nSupply "
        + Figures.energy(supply)
        + "\nDemand "
        + Figures.energy(cell.getLowestDemand())
        + " to "
        + Figures.energy(cell.getHighestDemand())
        + ", mean "
        + Figures.energy(cell.getMeanDemand());
  }
}
