package org.procura.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.CategoryTick;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.text.TextBlock;
import org.jfree.chart.ui.RectangleEdge;

/** Labels every n-th category in full, where JFreeChart would cut all of them to an ellipsis. */
final class ThinnedAxis extends CategoryAxis {
  /** The labels have only the width of the data, and not that of the whole plot. */
  @Override
  protected AxisState drawCategoryLabels(
      Graphics2D g2,
      Rectangle2D plot,
      Rectangle2D data,
      RectangleEdge edge,
      AxisState state,
      PlotRenderingInfo info) {
    return super.drawCategoryLabels(
        g2, RectangleEdge.isTopOrBottom(edge) ? data : plot, data, edge, state, info);
  }

  @Override
  public List<CategoryTick> refreshTicks(
      Graphics2D g2, AxisState state, Rectangle2D area, RectangleEdge edge) {
    boolean level = RectangleEdge.isTopOrBottom(edge);
    setMaximumCategoryLabelWidthRatio(level ? 1000 : 0.3f);
    List<CategoryTick> ticks = new ArrayList<>();
    for (Object tick : super.refreshTicks(g2, state, area, edge)) {
      ticks.add((CategoryTick) tick);
    }
    double needed =
        ticks.stream()
            .map(tick -> tick.getLabel().calculateDimensions(g2))
            .mapToDouble(size -> level ? size.getWidth() + 8 : size.getHeight() - 2)
            .max()
            .orElse(0);
    int count = ((CategoryPlot) getPlot()).getCategoriesForAxis(this).size();
    int every =
        (int) Math.ceil(needed * count / Math.max(1, level ? area.getWidth() : area.getHeight()));
    for (int i = 0; every > 1 && i < ticks.size(); i++) {
      CategoryTick tick = ticks.get(i);
      if (i % every != 0) {
        ticks.set(
            i,
            new CategoryTick(
                tick.getCategory(),
                new TextBlock(),
                tick.getLabelAnchor(),
                tick.getRotationAnchor(),
                0));
      }
    }
    return ticks;
  }
}
