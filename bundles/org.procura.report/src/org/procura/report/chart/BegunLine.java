package org.procura.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.AbstractAnnotation;
import org.jfree.chart.annotations.CategoryAnnotation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.procura.report.Ink;

/** An upright line after the last period that has begun. */
final class BegunLine extends AbstractAnnotation implements CategoryAnnotation {
  private static final long serialVersionUID = 1;
  private static final BasicStroke STROKE = new BasicStroke(2);

  private final int period;
  private final Color colour;

  private BegunLine(int period, Color colour) {
    this.period = period;
    this.colour = colour;
  }

  /** Adds it after the period in this place, and to the legend. */
  static void addTo(CategoryPlot plot, int period, ChartStyle style) {
    Color colour = style.colour(Ink.MUTED);
    plot.addAnnotation(new BegunLine(period, colour));
    LegendItemCollection legend = plot.getLegendItems();
    legend.add(
        new LegendItem(
            "Open periods start",
            null,
            null,
            null,
            new Line2D.Double(0, -6, 0, 6),
            STROKE,
            colour));
    plot.setFixedLegendItems(legend);
  }

  @Override
  public void draw(
      Graphics2D graphics,
      CategoryPlot plot,
      Rectangle2D area,
      CategoryAxis periods,
      ValueAxis values) {
    int count = plot.getCategories().size();
    double end = periods.getCategoryEnd(period, count, area, plot.getDomainAxisEdge());
    double x =
        period + 1 < count
            ? (end + periods.getCategoryStart(period + 1, count, area, plot.getDomainAxisEdge()))
                / 2
            : end;
    graphics.setPaint(colour);
    graphics.setStroke(STROKE);
    graphics.draw(new Line2D.Double(x, area.getMinY(), x, area.getMaxY()));
  }
}
