package org.procura.report.chart;

import java.awt.Color;
import java.awt.Paint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.data.category.DefaultCategoryDataset;

/** Bars with tooltips. When some belong to the selected element, the others are veiled. */
public final class Bars {
  /** One bar. A click selects the first of its elements. */
  public record Bar(double value, Color colour, String tooltip, List<String> elementIds) {}

  private final ChartStyle style;
  private final DefaultCategoryDataset data = new DefaultCategoryDataset();
  private final Map<List<Integer>, Bar> bars = new HashMap<>();
  private final List<Color> legend = new ArrayList<>();
  private final Set<ChartKey> begun = new LinkedHashSet<>();
  private boolean anySelected;

  public Bars(ChartStyle style) {
    this.style = style;
  }

  public void add(ChartKey series, ChartKey category, Bar bar) {
    data.addValue(bar.value(), series, category);
    bars.put(List.of(data.getRowIndex(series), data.getColumnIndex(category)), bar);
    if (legend.size() < data.getRowCount()) {
      legend.add(bar.colour());
    }
    anySelected |= isSelected(bar);
  }

  /** Sets a period apart for which nothing can be decided any more. */
  public void markAsBegun(ChartKey category) {
    begun.add(category);
  }

  public CategoryPlot stacked(String unit) {
    return plot(
        unit,
        new StackedBarRenderer() {
          @Override
          public Paint getItemPaint(int row, int column) {
            return paint(row, column);
          }
        });
  }

  CategoryPlot sideBySide(String unit) {
    return plot(
        unit,
        new BarRenderer() {
          @Override
          public Paint getItemPaint(int row, int column) {
            return paint(row, column);
          }
        });
  }

  private CategoryPlot plot(String unit, BarRenderer renderer) {
    ChartStyle.flat(renderer).setItemMargin(0.05);
    for (int row = 0; row < legend.size(); row++) {
      renderer.setSeriesPaint(row, legend.get(row));
    }
    renderer.setDefaultToolTipGenerator(
        (dataset, row, column) -> bars.get(List.of(row, column)).tooltip());
    renderer.setDefaultItemURLGenerator(
        (dataset, row, column) ->
            bars.get(List.of(row, column)).elementIds().stream().findFirst().orElse(null));
    CategoryPlot plot =
        new CategoryPlot(data, style.categoryAxis(), style.numberAxis(unit), renderer);
    begun.stream()
        .mapToInt(data::getColumnIndex)
        .filter(place -> place >= 0)
        .max()
        .ifPresent(last -> BegunLine.addTo(plot, last, style));
    return plot;
  }

  private Paint paint(int row, int column) {
    Bar bar = bars.get(List.of(row, column));
    return anySelected && !isSelected(bar) ? ChartStyle.veiled(bar.colour(), 0.25) : bar.colour();
  }

  private boolean isSelected(Bar bar) {
    return style.selectedId() != null && bar.elementIds().contains(style.selectedId());
  }
}
