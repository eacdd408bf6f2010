package org.procura.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.renderer.category.LevelRenderer;
import org.jfree.data.Range;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;
import org.procura.analysis.position.Cover;
import org.procura.base.text.Figures;
import org.procura.problem.Corridor;
import org.procura.report.Ink;

/** The least and the most hedge of each period in a chart. */
public record HedgeLimits(List<Level> periods) {
  /** The width of the blank line behind a limit, which keeps it in sight on a dark bar. */
  private static final float HALO = 2.5f;

  /**
   * One period.
   *
   * @param hedged all its hedges, less what is sold back, as a multiple of its offtake
   */
  public record Level(ChartKey period, Corridor limits, double hedged) {}

  /** Such as "70–120%", short enough for a crowded table. */
  public static String words(Corridor limits) {
    if (Double.isInfinite(limits.most())) {
      return limits.least() > 0 ? "≥ " + Figures.percent(limits.least(), 1) : "none";
    }
    return (limits.least() > 0 ? Figures.upTo(100 * limits.least(), 1) + "–" : "≤ ")
        + Figures.percent(limits.most(), 1);
  }

  /**
   * Draws them, and the line of demand, across a plot in percent. Where bars lie below zero, a mark
   * shows what is left of each period's hedges.
   */
  public void mark(CategoryPlot plot, ChartStyle style) {
    plot.setFixedLegendItems(plot.getLegendItems());
    ValueAxis axis = plot.getRangeAxis();
    Range bars = plot.getDataRange(axis);
    boolean sold = bars != null && bars.getLowerBound() < -Cover.NOTHING;
    double highest =
        periods.stream()
            .flatMapToDouble(each -> DoubleStream.of(each.limits.least(), each.limits.most()))
            .filter(Double::isFinite)
            .reduce(1, Math::max);
    axis.setRange(sold ? axis.getLowerBound() : 0, Math.max(axis.getUpperBound(), 106 * highest));
    across(plot, "Demand", 1, style.colour(Ink.TEXT), stroke(1.5f));
    limit(
        plot,
        "Least hedge",
        each -> each.limits.least() > 0 ? each.limits.least() : Double.NaN,
        style.colour(Ink.WARNING),
        style.colour(Ink.PAPER),
        stroke(1.5f, 2, 3));
    limit(
        plot,
        "Most hedge",
        each -> each.limits.most(),
        style.colour(Ink.ERROR),
        style.colour(Ink.PAPER),
        stroke(1.5f, 7, 4));
    if (sold) {
      byPeriod(
          plot,
          "After selling back",
          each -> hasBarBelowZero(plot.getDataset(), each.period) ? each.hedged : Double.NaN,
          style.colour(Ink.MARKET),
          stroke(3.5f));
    }
  }

  private void limit(
      CategoryPlot plot,
      String name,
      ToDoubleFunction<Level> ratio,
      Color colour,
      Color paper,
      BasicStroke stroke) {
    double[] ratios = periods.stream().mapToDouble(ratio).distinct().toArray();
    if (ratios.length > 1) {
      levels(plot, "Behind " + name, ratio, paper, stroke(HALO));
      byPeriod(plot, name, ratio, colour, stroke);
    } else if (ratios.length == 1 && Double.isFinite(ratios[0])) {
      plot.addRangeMarker(new ValueMarker(100 * ratios[0], paper, stroke(HALO), null, null, 1));
      across(plot, name + " " + Figures.percent(ratios[0], 1), ratios[0], colour, stroke);
    }
  }

  private void byPeriod(
      CategoryPlot plot,
      String name,
      ToDoubleFunction<Level> ratio,
      Color colour,
      BasicStroke stroke) {
    levels(plot, name, ratio, colour, stroke);
    addToLegend(plot, name, colour, stroke);
  }

  private void levels(
      CategoryPlot plot,
      String name,
      ToDoubleFunction<Level> ratio,
      Color colour,
      BasicStroke stroke) {
    DefaultCategoryDataset data = new DefaultCategoryDataset();
    for (Level each : periods) {
      double value = ratio.applyAsDouble(each);
      data.addValue(Double.isFinite(value) ? (Double) (100 * value) : null, name, each.period);
    }
    LevelRenderer renderer = new LevelRenderer();
    renderer.setMaximumItemWidth(0.15);
    renderer.setSeriesPaint(0, colour);
    renderer.setSeriesStroke(0, stroke);
    // A click belongs to the bar below.
    renderer.setDefaultCreateEntities(false);
    int place = plot.getDatasetCount();
    plot.setDataset(place, data);
    plot.setRenderer(place, renderer);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
  }

  private static boolean hasBarBelowZero(CategoryDataset bars, ChartKey period) {
    return IntStream.range(0, bars.getRowCount())
        .anyMatch(row -> bars.getValue(bars.getRowKey(row), period).doubleValue() < -Cover.NOTHING);
  }

  private static void across(
      CategoryPlot plot, String name, double ratio, Color colour, BasicStroke stroke) {
    plot.addRangeMarker(new ValueMarker(100 * ratio, colour, stroke, null, null, 1));
    addToLegend(plot, name, colour, stroke);
  }

  private static void addToLegend(
      CategoryPlot plot, String name, Color colour, BasicStroke stroke) {
    plot.getFixedLegendItems()
        .add(
            new LegendItem(name, null, null, null, new Line2D.Double(-7, 0, 7, 0), stroke, colour));
  }

  private static BasicStroke stroke(float width, float... dashes) {
    return new BasicStroke(
        width,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        dashes.length == 0 ? null : dashes,
        0);
  }
}
