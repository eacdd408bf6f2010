package org.procura.ui.scenarios.page;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.text.ChoiceFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Labels;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedYear;
import org.procura.model.money.MoneyFormat;
import org.procura.model.table.Quantity;
import org.procura.report.Ink;
import org.procura.report.chart.ChartKey;
import org.procura.report.chart.ChartStyle;
import org.procura.scenarios.CellQuantiles;
import org.procura.scenarios.DemandSampler;
import org.procura.scenarios.Generators;
import org.procura.scenarios.PriceSampler;
import org.procura.scenarios.Realisation;

/** The spread of one block over the periods, with realised years drawn over it. */
final class FanChart {
  private static final double MARGIN = 0.4;
  private static final int SHORT_NAME = 10;

  /** More years than this would hide the fan, so only the latest are drawn. */
  private static final int MOST_YEARS = 5;

  /** The shared series colours that stand out against either fan. */
  private static final List<Integer> YEAR_COLOURS = List.of(5, 2, 7, 3, 6);

  private final Quantity quantity;
  private final List<String> periods;
  private final List<CellQuantiles.Spread> spreads;
  private final Map<RealisedYear, double[]> years = new LinkedHashMap<>();
  private final MoneyFormat money;
  private final String excuse;

  /** Does the slow work on a copy of a case, once for any number of drawings. */
  FanChart(ProcurementCase copy, Quantity quantity, boolean ofGenerator, int block) {
    this.quantity = quantity;
    money = MoneyFormat.of(copy);
    periods = copy.getHorizon().getPeriods().stream().map(Labels::name).toList();
    int blocks = copy.getHorizon().getBlocks().size();
    int[] cells =
        IntStream.range(0, blocks == 0 ? 0 : periods.size())
            .map(period -> period * blocks + block)
            .toArray();
    Optional<CellQuantiles> fan = ofGenerator ? ofGenerator(copy) : ofScenarios(copy);
    spreads =
        fan.map(all -> IntStream.of(cells).mapToObj(all.cells()::get).toList()).orElse(List.of());
    excuse =
        ofGenerator
            ? "The generator has a fault; see its fields and numbers."
            : "The case has no such scenarios.";
    for (RealisedYear year : copy.getRealisedYears()) {
      double[] all = Realisation.values(year, quantity);
      double[] values = IntStream.of(cells).mapToDouble(cell -> all[cell]).toArray();
      if (fan.isPresent() && DoubleStream.of(values).anyMatch(Double::isFinite)) {
        years.put(year, values);
      }
    }
    List.copyOf(years.keySet())
        .subList(0, Math.max(0, years.size() - MOST_YEARS))
        .forEach(years::remove);
  }

  private Optional<CellQuantiles> ofGenerator(ProcurementCase copy) {
    boolean demand = quantity == Quantity.DEMAND;
    if (!Generators.faults(
            demand ? copy.getConsumer().getGenerator() : copy.getMarket().getGenerator())
        .isEmpty()) {
      return Optional.empty();
    }
    return demand
        ? DemandSampler.of(copy).map(CellQuantiles::of)
        : PriceSampler.of(copy).map(CellQuantiles::of);
  }

  private Optional<CellQuantiles> ofScenarios(ProcurementCase copy) {
    return Cases.setWith(copy, quantity)
        .map(Cases::table)
        .filter(table -> table.size() > 0)
        .map(table -> CellQuantiles.of(table, quantity, Cell.keys(copy.getHorizon())));
  }

  JFreeChart draw(ChartStyle style) {
    Color ink = style.colour(quantity == Quantity.DEMAND ? Ink.CONTRACT : Ink.MARKET);
    NumberAxis values =
        style.numberAxis(
            quantity == Quantity.DEMAND ? "Demand (MWh)" : "Buy price (" + money.priceUnit() + ")");
    values.setAutoRangeIncludesZero(false);
    XYPlot plot = new XYPlot(null, periodAxis(style), values, null);
    addBand(
        plot,
        0,
        "90%",
        CellQuantiles.Spread::low,
        CellQuantiles.Spread::high,
        ChartStyle.veiled(ink, 0.22));
    addBand(
        plot,
        1,
        "50%",
        CellQuantiles.Spread::lower,
        CellQuantiles.Spread::upper,
        ChartStyle.veiled(ink, 0.36));
    addLines(plot, ink, style);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    plot.setNoDataMessage(excuse);
    plot.getDomainAxis().setVisible(!spreads.isEmpty());
    values.setVisible(!spreads.isEmpty());
    plot.setRangeGridlinesVisible(!spreads.isEmpty());
    boolean wordy =
        years.keySet().stream().anyMatch(year -> Labels.name(year).length() > SHORT_NAME);
    return style.chart(
        plot, spreads.isEmpty() ? null : wordy ? RectangleEdge.BOTTOM : RectangleEdge.RIGHT);
  }

  private NumberAxis periodAxis(ChartStyle style) {
    NumberAxis axis = style.numberAxis(null);
    axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    if (!periods.isEmpty()) {
      axis.setRange(-MARGIN, periods.size() - 1 + MARGIN);
      axis.setNumberFormatOverride(
          new ChoiceFormat(
              IntStream.range(0, periods.size()).asDoubleStream().toArray(),
              periods.stream().map(name -> " " + name + " ").toArray(String[]::new)));
    }
    return axis;
  }

  private void addBand(
      XYPlot plot,
      int index,
      String name,
      ToDoubleFunction<CellQuantiles.Spread> low,
      ToDoubleFunction<CellQuantiles.Spread> high,
      Color fill) {
    YIntervalSeries band = new YIntervalSeries(name);
    for (int period = 0; period < spreads.size(); period++) {
      CellQuantiles.Spread spread = spreads.get(period);
      // A band needs two ends to have any width.
      for (double x :
          spreads.size() == 1 ? new double[] {-MARGIN, MARGIN} : new double[] {period}) {
        band.add(x, spread.mean(), low.applyAsDouble(spread), high.applyAsDouble(spread));
      }
    }
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    data.addSeries(band);
    plot.setDataset(index, data);
    plot.setRenderer(index, new Band(fill, ChartStyle.veiled(fill, 0.22 + 0.28 * index)));
  }

  private void addLines(XYPlot plot, Color ink, ChartStyle style) {
    XYSeriesCollection lines = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    List<RealisedYear> drawn = List.copyOf(years.keySet());
    addLine(lines, "Mean", spreads.stream().mapToDouble(CellQuantiles.Spread::mean).toArray());
    renderer.setSeriesPaint(0, ink);
    renderer.setSeriesStroke(0, new BasicStroke(2.5f));
    renderer.setSeriesShape(0, new Ellipse2D.Double(-2.5, -2.5, 5, 5));
    for (RealisedYear year : drawn) {
      int series = lines.getSeriesCount();
      addLine(lines, Labels.name(year), years.get(year));
      boolean newest = !year.isFitted() && series == drawn.size();
      renderer.setSeriesPaint(
          series, newest ? style.colour(Ink.TEXT) : style.series(YEAR_COLOURS.get(series - 1)));
      renderer.setSeriesStroke(
          series,
          year.isFitted()
              ? new BasicStroke(
                  1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 2}, 0)
              : new BasicStroke(2));
      renderer.setSeriesShape(
          series,
          year.isFitted()
              ? new Rectangle2D.Double(-1.5, -1.5, 3, 3)
              : new Rectangle2D.Double(-3, -3, 6, 6));
    }
    if (quantity != Quantity.DEMAND) {
      int series = lines.getSeriesCount();
      addLine(
          lines, "Median", spreads.stream().mapToDouble(CellQuantiles.Spread::median).toArray());
      renderer.setSeriesPaint(series, ink);
      renderer.setSeriesStroke(
          series,
          new BasicStroke(
              2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, new float[] {1, 4}, 0));
      renderer.setSeriesShapesVisible(series, false);
    }
    renderer.setDefaultToolTipGenerator(
        (data, series, period) ->
            periods.get(period)
                + "\n"
                + (series == 0 || series > drawn.size()
                    ? words(spreads.get(period))
                    : Labels.name(drawn.get(series - 1))
                        + ": "
                        + figure(data.getYValue(series, period))));
    plot.setDataset(2, lines);
    plot.setRenderer(2, renderer);
  }

  private static void addLine(XYSeriesCollection lines, String name, double[] values) {
    XYSeries line = new XYSeries(new ChartKey(lines.getSeriesCount(), name));
    for (int period = 0; period < values.length; period++) {
      line.add(period, Double.isFinite(values[period]) ? Double.valueOf(values[period]) : null);
    }
    lines.addSeries(line);
  }

  private String words(CellQuantiles.Spread spread) {
    return "Mean "
        + figure(spread.mean())
        + ", median "
        + figure(spread.median())
        + "\n90% between "
        + figure(spread.low())
        + " and "
        + figure(spread.high());
  }

  private String figure(double value) {
    return quantity == Quantity.DEMAND ? Figures.energy(value) : money.price(value);
  }

  /** A filled range, which the legend shows as a patch of the colour that it has on the plot. */
  private static final class Band extends DeviationRenderer {
    private final transient Color patch;

    Band(Color fill, Color patch) {
      super(false, false);
      this.patch = patch;
      setAlpha(1);
      setSeriesFillPaint(0, fill);
    }

    @Override
    public LegendItem getLegendItem(int dataset, int series) {
      return new LegendItem(getPlot().getDataset(dataset).getSeriesKey(series).toString(), patch);
    }
  }
}
