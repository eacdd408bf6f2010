package org.procura.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.ValueMarker;
import org.procura.base.text.Figures;
import org.procura.report.Ink;

/**
 * The least and the most hedge, as multiples of the offtake. Without limits they are 0 and
 * infinite.
 */
public record HedgeLimits(double least, double most) {
  /** Draws them, and the line of demand, across a plot in percent. */
  public void mark(CategoryPlot plot, ChartStyle style) {
    LegendItemCollection legend = plot.getLegendItems();
    plot.setFixedLegendItems(legend);
    ValueAxis axis = plot.getRangeAxis();
    double top =
        Math.max(axis.getUpperBound(), 106 * Math.max(1, Double.isFinite(most) ? most : least));
    axis.setRange(0, top);
    line(plot, "Demand", 1, style.colour(Ink.TEXT), null);
    if (least > 0) {
      line(
          plot,
          "Least hedge " + Figures.percent(least, 1),
          least,
          style.colour(Ink.WARNING),
          new float[] {2, 3});
    }
    if (Double.isFinite(most)) {
      line(
          plot,
          "Most hedge " + Figures.percent(most, 1),
          most,
          style.colour(Ink.ERROR),
          new float[] {7, 4});
    }
  }

  private static void line(
      CategoryPlot plot, String name, double ratio, Color colour, float[] dashes) {
    BasicStroke stroke =
        new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    plot.addRangeMarker(new ValueMarker(100 * ratio, colour, stroke, null, null, 1));
    plot.getFixedLegendItems()
        .add(
            new LegendItem(name, null, null, null, new Line2D.Double(-7, 0, 7, 0), stroke, colour));
  }
}
