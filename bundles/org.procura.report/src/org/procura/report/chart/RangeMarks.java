package org.procura.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.renderer.category.CategoryItemRenderer;
import org.jfree.chart.renderer.category.IntervalBarRenderer;
import org.jfree.chart.renderer.category.LevelRenderer;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.category.DefaultIntervalCategoryDataset;

/** Ranges and levels that are laid over a plot, one for each of its categories. */
public record RangeMarks(CategoryPlot plot, List<ChartKey> categories) {
  /**
   * Adds an upright bar from each low to its high.
   *
   * @param width that of a bar, as a part of the plot's
   */
  public void range(String name, double[] lows, double[] highs, Color colour, double width) {
    IntervalBarRenderer bars = ChartStyle.flat(new IntervalBarRenderer());
    bars.setMaximumBarWidth(width);
    bars.setIncludeBaseInRange(false);
    add(
        new DefaultIntervalCategoryDataset(
            new String[] {name}, categories.toArray(ChartKey[]::new), boxed(lows), boxed(highs)),
        bars,
        colour);
  }

  /** Adds a short line across each category. */
  public void level(String name, double[] values, Color colour) {
    DefaultCategoryDataset data = new DefaultCategoryDataset();
    for (int place = 0; place < values.length; place++) {
      data.addValue(values[place], name, categories.get(place));
    }
    LevelRenderer levels = new LevelRenderer();
    levels.setMaximumItemWidth(0.15);
    levels.setSeriesStroke(0, new BasicStroke(2));
    add(data, levels, colour);
  }

  private void add(CategoryDataset data, CategoryItemRenderer renderer, Color colour) {
    renderer.setSeriesPaint(0, colour);
    // A click or a tooltip belongs to what lies below.
    renderer.setDefaultCreateEntities(false);
    int place = plot.getDatasetCount();
    plot.setDataset(place, data);
    plot.setRenderer(place, renderer);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
  }

  private static Number[][] boxed(double[] values) {
    return new Number[][] {Arrays.stream(values).boxed().toArray(Number[]::new)};
  }
}
