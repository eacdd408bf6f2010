package org.procura.report.runs;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.procura.base.Values;
import org.procura.base.text.Figures;
import org.procura.model.money.MoneyFormat;
import org.procura.report.chart.ChartKey;
import org.procura.report.chart.ChartStyle;
import org.procura.study.RunState;

/**
 * The cost distributions of several runs over the same bins. Each is scaled to its own peak, or a
 * narrow one would flatten all others.
 */
final class Histograms {
  private static final int BINS = 40;

  private Histograms() {}

  static XYPlot overlaid(List<RunState> runs, ChartStyle style) {
    MoneyFormat money = RunColumn.currency(runs.get(0));
    List<Values> costs = runs.stream().map(run -> run.summary().orElseThrow().costs()).toList();
    DoubleSummaryStatistics range =
        costs.stream().flatMapToDouble(Values::stream).summaryStatistics();
    double width = Math.max(1, (range.getMax() - range.getMin()) / BINS);
    XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
    List<double[]> shares = new ArrayList<>();
    XYBarRenderer renderer = new XYBarRenderer();
    renderer.setBarPainter(new StandardXYBarPainter());
    renderer.setShadowVisible(false);
    renderer.setLegendBar(new Rectangle2D.Double(-5, -5, 10, 10));
    for (int run = 0; run < runs.size(); run++) {
      double[] percent = new double[BINS];
      Values each = costs.get(run);
      each.stream()
          .forEach(
              cost ->
                  percent[(int) Math.min(BINS - 1, (cost - range.getMin()) / width)] +=
                      100.0 / each.size());
      double peak = Arrays.stream(percent).max().orElseThrow();
      shares.add(percent);
      XYIntervalSeries bins =
          new XYIntervalSeries(new ChartKey(run, RunFamily.distinction(runs.get(run), runs)));
      for (int bin = 0; bin < BINS; bin++) {
        double low = range.getMin() + bin * width;
        double height = peak > 0 ? percent[bin] / peak : 0;
        bins.add(low + width / 2, low, low + width, height, 0, height);
      }
      data.addSeries(bins);
      Color colour = SweepCurves.colour(run, style);
      renderer.setSeriesPaint(run, ChartStyle.veiled(colour, 0.6));
    }
    renderer.setDefaultToolTipGenerator(
        (dataset, run, bin) ->
            data.getSeriesKey(run)
                + "\n"
                + money.amount(data.getStartXValue(run, bin))
                + " to "
                + money.amount(data.getEndXValue(run, bin))
                + "\nProbability "
                + Figures.percent(shares.get(run)[bin] / 100, 1));
    NumberAxis axis = style.numberAxis("Cost (" + money.symbol() + ")");
    axis.setAutoRangeIncludesZero(false);
    axis.setAutoRangeMinimumSize(100);
    return new XYPlot(data, axis, style.numberAxis("Frequency (peak = 1)"), renderer);
  }
}
