package org.procura.report.decision;

import java.awt.Color;
import java.text.DecimalFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.renderer.category.CategoryItemRenderer;
import org.jfree.chart.ui.TextAnchor;
import org.procura.base.Values;
import org.procura.base.text.NumberLocale;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.Observation;
import org.procura.model.money.MoneyFormat;
import org.procura.report.Ink;
import org.procura.report.chart.Bars;
import org.procura.report.chart.ChartKey;
import org.procura.report.chart.ChartStyle;
import org.procura.scenarios.PriceSampler;
import org.procura.scenarios.market.MarketCurve;

/**
 * Today's forward price beside a history of prices, and beside what that history alone expects.
 *
 * @param years the baseload price of each calendar year of the history, by its name
 * @param expected the baseload price over the horizon that the fit expects
 */
public record ForwardCheck(Map<String, Double> years, double expected, MoneyFormat money) {
  private static final double WHOLE_YEAR = 0.9 * 8760;

  /** A price further than this factor from the expected one is likely to be in another unit. */
  private static final double LIKELY = 4;

  /** Takes a case whose price generator was fitted to this history. */
  public static ForwardCheck of(List<Observation> history, ProcurementCase fitted) {
    Map<String, Double> years = new LinkedHashMap<>();
    history.stream()
        .collect(
            Collectors.groupingBy(
                cell -> cell.period().name().substring(0, 4), TreeMap::new, Collectors.toList()))
        .forEach(
            (year, cells) -> {
              double hours = cells.stream().mapToDouble(Observation::hours).sum();
              years.put(
                  hours < WHOLE_YEAR ? year + ", in part" : year,
                  cells.stream().mapToDouble(cell -> cell.value() * cell.hours()).sum() / hours);
            });
    Values hours = Values.of(MarketCurve.hours(fitted));
    Values means = Values.of(PriceSampler.of(fitted).orElseThrow().mean());
    return new ForwardCheck(years, means.dot(hours) / hours.sum(), MoneyFormat.of(fitted));
  }

  /** What a forward price, or the lack of one, means for the plan. */
  public String words(OptionalDouble forward) {
    String alone = "History alone expects " + money.price(expected) + ". ";
    if (forward.isEmpty()) {
      return alone
          + "Without a forward price, nothing ties that to the market, and the plan may choose an offer that is too dear.";
    }
    double gap = forward.getAsDouble() - expected;
    return alone
        + "The market asks "
        + (Math.abs(gap) < 0.005
            ? "the same"
            : money.price(Math.abs(gap)) + (gap > 0 ? " more" : " less"))
        + ", and the plan will expect what the market does."
        + (isDoubtful(forward) ? " Is the price in " + money.priceUnit() + "?" : "");
  }

  /** Whether the price is missing, or too far from the history to be believed. */
  public boolean isDoubtful(OptionalDouble forward) {
    return forward.stream()
        .allMatch(
            price -> expected > 0 && (price < expected / LIKELY || price > expected * LIKELY));
  }

  /** A bar for each year, one for what history expects, and one for the forward price. */
  public JFreeChart chart(OptionalDouble forward, ChartStyle style) {
    Map<String, Bars.Bar> prices = new LinkedHashMap<>();
    years.forEach((year, price) -> prices.put(year, bar(price, style.colour(Ink.FADED))));
    prices.put("History expects", bar(expected, style.colour(Ink.MARKET)));
    forward.ifPresent(price -> prices.put("Forward price", bar(price, style.colour(Ink.CONTRACT))));
    Bars bars = new Bars(style);
    List<String> names = List.copyOf(prices.keySet());
    prices.forEach(
        (name, bar) ->
            bars.add(new ChartKey(0, "Price"), new ChartKey(names.indexOf(name), name), bar));
    CategoryPlot plot = bars.stacked("Baseload (" + money.priceUnit() + ")");
    CategoryItemRenderer renderer = plot.getRenderer();
    renderer.setDefaultItemLabelGenerator(
        new StandardCategoryItemLabelGenerator(
            "{2}", new DecimalFormat("#,##0.00", NumberLocale.symbols())));
    renderer.setDefaultPositiveItemLabelPosition(
        new ItemLabelPosition(ItemLabelAnchor.OUTSIDE12, TextAnchor.BOTTOM_CENTER));
    renderer.setDefaultItemLabelFont(ChartStyle.FONT);
    renderer.setDefaultItemLabelPaint(style.colour(Ink.TEXT));
    renderer.setDefaultItemLabelsVisible(true);
    plot.getRangeAxis().setUpperMargin(0.12);
    plot.getDomainAxis().setMaximumCategoryLabelLines(2);
    return style.chart(plot, null);
  }

  private Bars.Bar bar(double price, Color colour) {
    return new Bars.Bar(price, colour, money.price(price), List.of());
  }
}
