package org.procura.report.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.data.category.DefaultCategoryDataset;
import org.procura.model.money.MoneyFormat;
import org.procura.report.Ink;
import org.procura.report.chart.ChartKey;
import org.procura.report.chart.ChartStyle;

/** A bar for each plan, stacked from the cost of its sources and of the market. */
final class CostStack {
  private static final String MARKET = "Market, net of sales";

  private final MoneyFormat money;
  private final DefaultCategoryDataset data = new DefaultCategoryDataset();
  private final List<String> urls = new ArrayList<>();

  CostStack(MoneyFormat money) {
    this.money = money;
  }

  /** The parts are named as the legend shows them, and stacked in their order. */
  void add(String name, String url, Map<String, Double> parts, double market) {
    ChartKey plan = new ChartKey(urls.size(), name);
    parts.forEach((part, cost) -> data.addValue(cost, part, plan));
    data.addValue(market, MARKET, plan);
    urls.add(url);
  }

  /** The axis adds the currency to the figure's name. */
  CategoryPlot plot(String figure, ChartStyle style) {
    StackedBarRenderer renderer = ChartStyle.flat(new StackedBarRenderer());
    List<Ink> inks =
        List.of(Ink.CONTRACT, Ink.PRODUCTION, Ink.HEDGE, Ink.SALE, Ink.DEAL, Ink.FADED, Ink.MUTED);
    for (int part = 0; part < data.getRowCount(); part++) {
      renderer.setSeriesPaint(
          part,
          style.colour(
              MARKET.equals(data.getRowKey(part)) ? Ink.MARKET : inks.get(part % inks.size())));
    }
    renderer.setDefaultToolTipGenerator(
        (dataset, part, plan) ->
            data.getColumnKey(plan)
                + "\n"
                + data.getRowKey(part)
                + " "
                + money.amount(data.getValue(part, plan).doubleValue()));
    renderer.setDefaultItemURLGenerator((dataset, part, plan) -> urls.get(plan));
    return new CategoryPlot(
        data,
        style.categoryAxis(),
        style.numberAxis(figure + " (" + money.symbol() + ")"),
        renderer);
  }
}
