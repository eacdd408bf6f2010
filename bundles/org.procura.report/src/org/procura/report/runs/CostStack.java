package org.procura.report.runs;

import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.data.category.DefaultCategoryDataset;
import org.procura.model.text.Figures;
import org.procura.report.Ink;
import org.procura.report.chart.ChartStyle;
import org.procura.report.chart.Key;

/** A bar for each plan, stacked from the cost of contracts, production and the market. */
final class CostStack {
  private static final List<String> SOURCES =
      List.of("Contracts", "Own production", "Market, net of sales");
  private static final List<Ink> INKS = List.of(Ink.CONTRACT, Ink.PRODUCTION, Ink.MARKET);
  private final DefaultCategoryDataset data = new DefaultCategoryDataset();
  private final List<String> urls = new ArrayList<>();

  void add(String name, String url, double contracts, double production, double market) {
    Key plan = new Key(urls.size(), name);
    data.addValue(contracts, SOURCES.get(0), plan);
    data.addValue(production, SOURCES.get(1), plan);
    data.addValue(market, SOURCES.get(2), plan);
    urls.add(url);
  }

  CategoryPlot plot(String unit, ChartStyle style) {
    StackedBarRenderer renderer = ChartStyle.flat(new StackedBarRenderer());
    for (int source = 0; source < INKS.size(); source++) {
      renderer.setSeriesPaint(source, style.colour(INKS.get(source)));
    }
    renderer.setDefaultToolTipGenerator(
        (dataset, source, plan) ->
            data.getColumnKey(plan)
                + "\n"
                + SOURCES.get(source)
                + " "
                + Figures.euros(data.getValue(source, plan).doubleValue()));
    renderer.setDefaultItemURLGenerator((dataset, source, plan) -> urls.get(plan));
    return new CategoryPlot(data, style.categoryAxis(), style.numberAxis(unit), renderer);
  }
}
