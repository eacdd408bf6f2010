package org.procura.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.procura.base.text.Figures;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.Result;
import org.procura.model.result.ScenarioCost;
import org.procura.model.result.Statistics;
import org.procura.report.Ink;
import org.procura.report.PlanBill;
import org.procura.sheets.listing.Listing;

/** The cost over the scenarios, with its mean, VaR and CVaR. */
final class DistributionChart implements ResultChart {
  @Override
  public String name() {
    return "Risk";
  }

  @Override
  public String title() {
    return "Cost distribution";
  }

  @Override
  public JFreeChart chart(Result result, ChartStyle style) {
    MoneyFormat money = MoneyFormat.of(result);
    boolean whole = result.isTwoStage();
    XYIntervalSeries bins = bins(result.getScenarioCosts());
    XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
    data.addSeries(bins);
    XYBarRenderer renderer = new XYBarRenderer(0.08);
    renderer.setBarPainter(new StandardXYBarPainter());
    renderer.setShadowVisible(false);
    renderer.setSeriesPaint(0, ChartStyle.veiled(style.colour(Ink.CONTRACT), 0.55));
    renderer.setDefaultToolTipGenerator(
        (dataset, series, bin) ->
            money.amount(bins.getXLowValue(bin))
                + " to "
                + money.amount(bins.getXHighValue(bin))
                + "\nProbability "
                + Figures.percent(bins.getYValue(bin) / 100, 2));
    NumberAxis costs =
        style.numberAxis((whole ? "Bill" : PlanBill.IN_ADVANCE) + " (" + money.symbol() + ")");
    costs.setAutoRangeIncludesZero(false);
    costs.setAutoRangeMinimumSize(100);
    XYPlot plot = new XYPlot(data, costs, style.numberAxis("Probability (%)"), renderer);
    plot.setFixedLegendItems(new LegendItemCollection());
    Statistics statistics = result.getStatistics();
    mark(
        plot,
        money,
        whole ? PlanBill.EXPECTED : "Mean",
        statistics.getExpectedCost(),
        style.colour(Ink.TEXT),
        null);
    mark(
        plot,
        money,
        whole ? PlanBill.BUDGET : "VaR",
        statistics.getValueAtRisk(),
        style.colour(Ink.MARKET),
        new float[] {7, 4});
    mark(
        plot,
        money,
        whole ? PlanBill.BAD_YEAR : "CVaR",
        statistics.getConditionalValueAtRisk(),
        style.colour(Ink.ERROR),
        new float[] {2, 3});
    return style.chart(plot, RectangleEdge.TOP);
  }

  @Override
  public Listing table(Result result) {
    Listing listing =
        new Listing(
            "", "Scenario", "Probability (%)", "Cost (" + MoneyFormat.of(result).symbol() + ")");
    result.getScenarioCosts().stream()
        .sorted(Comparator.comparingDouble(ScenarioCost::getCost).reversed())
        .forEach(
            each ->
                listing.addFigures(each.getName(), 100 * each.getProbability(), each.getCost()));
    return listing;
  }

  /** Scenarios weigh by their probability, which JFreeChart's own histogram cannot do. */
  private static XYIntervalSeries bins(List<ScenarioCost> costs) {
    DoubleSummaryStatistics range =
        costs.stream().mapToDouble(ScenarioCost::getCost).summaryStatistics();
    double span = range.getMax() - range.getMin();
    int count = span < 1 ? 1 : (int) Math.max(12, Math.min(40, Math.sqrt(costs.size()) * 1.4));
    double width = span < 1 ? 4 : span / count;
    double start = span < 1 ? range.getMin() - 2 : range.getMin();
    double[] percent = new double[count];
    costs.forEach(
        each ->
            percent[(int) Math.min(count - 1, (each.getCost() - start) / width)] +=
                100 * each.getProbability());
    XYIntervalSeries bins = new XYIntervalSeries("Scenarios");
    for (int bin = 0; bin < count; bin++) {
      double low = start + bin * width;
      bins.add(low + width / 2, low, low + width, percent[bin], 0, percent[bin]);
    }
    return bins;
  }

  private static void mark(
      XYPlot plot, MoneyFormat money, String name, double cost, Color colour, float[] dashes) {
    BasicStroke stroke =
        new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    plot.addDomainMarker(new ValueMarker(cost, colour, stroke, null, null, 1));
    plot.getFixedLegendItems()
        .add(
            new LegendItem(
                name + " " + money.amount(cost),
                null,
                null,
                null,
                new Line2D.Double(-9, 0, 9, 0),
                stroke,
                colour));
  }
}
