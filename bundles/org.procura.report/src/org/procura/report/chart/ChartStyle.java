package org.procura.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.text.DecimalFormat;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.procura.base.text.NumberLocale;
import org.procura.report.Ink;

/**
 * The look that all charts share.
 *
 * @param selectedId the model element to bring out, or null
 */
public record ChartStyle(boolean dark, String selectedId) {
  public static final ChartStyle LIGHT = new ChartStyle(false, null);
  public static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  /** From Paul Tol's muted scheme, which is safe for colour-blind readers. */
  private static final List<Integer> SERIES =
      List.of(0x4B3FA8, 0x88CCEE, 0x44AA99, 0x999933, 0xDDCC77, 0xCC6677, 0x882255, 0xAA4499);

  /** How many series have a colour of their own. */
  public static final int SERIES_COLOURS = 8;

  public Color colour(Ink ink) {
    return new Color(ink.rgb(dark));
  }

  public Color series(int index) {
    Color colour = new Color(SERIES.get(index % SERIES.size()));
    return dark && colour.getGreen() < 0x50 ? colour.brighter() : colour;
  }

  /** The colour, see-through. */
  public static Color veiled(Color colour, double opacity) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
  }

  /** An axis whose label should name the unit. */
  public NumberAxis numberAxis(String label) {
    NumberAxis axis = styled(new NumberAxis(label));
    axis.setTickLabelInsets(new RectangleInsets(6, 8, 6, 4));
    axis.setNumberFormatOverride(new DecimalFormat("#,##0.###", NumberLocale.symbols()));
    return axis;
  }

  /** An axis that leaves out labels where they would collide. */
  public CategoryAxis categoryAxis() {
    CategoryAxis axis = styled(new ThinnedAxis());
    axis.setLowerMargin(0.01);
    axis.setUpperMargin(0.01);
    return axis;
  }

  /** Makes bars plain and flat. */
  public static <T extends BarRenderer> T flat(T renderer) {
    renderer.setBarPainter(new StandardBarPainter());
    renderer.setShadowVisible(false);
    renderer.setMaximumBarWidth(0.15);
    return renderer;
  }

  /** Gives a plot the shared look, which one within another plot needs by itself. */
  public <T extends Plot> T plain(T plot) {
    plot.setBackgroundPaint(colour(Ink.PAPER));
    plot.setOutlineVisible(false);
    plot.setNoDataMessageFont(FONT);
    plot.setNoDataMessagePaint(colour(Ink.MUTED));
    if (plot instanceof CategoryPlot categories) {
      categories.setRangeGridlinePaint(colour(Ink.GRID));
      categories.setRangeGridlineStroke(new BasicStroke(1));
      categories.setRangeZeroBaselineVisible(true);
      categories.setRangeZeroBaselinePaint(colour(Ink.MUTED));
    } else if (plot instanceof XYPlot points) {
      points.setDomainGridlinesVisible(false);
      points.setRangeGridlinePaint(colour(Ink.GRID));
      points.setRangeGridlineStroke(new BasicStroke(1));
    }
    return plot;
  }

  /** Wraps a plot in a chart, with a legend on the given side, or none for null. */
  public JFreeChart chart(Plot plot, RectangleEdge legendSide) {
    JFreeChart chart = new JFreeChart(null, FONT, plain(plot), legendSide != null);
    chart.setBackgroundPaint(colour(Ink.PAPER));
    chart.setTextAntiAlias(true);
    chart.setPadding(new RectangleInsets(4, 2, 2, 8));
    LegendTitle legend = chart.getLegend();
    if (legend != null) {
      legend.setPosition(legendSide);
      legend.setFrame(BlockBorder.NONE);
      legend.setBackgroundPaint(null);
      legend.setItemFont(FONT);
      legend.setItemPaint(colour(Ink.TEXT));
      legend.setItemLabelPadding(new RectangleInsets(1, 4, 1, 10));
    }
    return chart;
  }

  private <T extends Axis> T styled(T axis) {
    axis.setLabelFont(FONT);
    axis.setTickLabelFont(FONT.deriveFont(11f));
    axis.setLabelPaint(colour(Ink.MUTED));
    axis.setTickLabelPaint(colour(Ink.MUTED));
    axis.setAxisLinePaint(colour(Ink.LINE));
    axis.setTickMarkPaint(colour(Ink.LINE));
    return axis;
  }
}
