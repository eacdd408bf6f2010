package org.procura.report.decision;

import java.awt.BasicStroke;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.renderer.category.LineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.category.DefaultCategoryDataset;
import org.procura.analysis.outlook.Reviews;
import org.procura.model.ProcurementCase;
import org.procura.model.Review;
import org.procura.model.money.MoneyFormat;
import org.procura.report.Ink;
import org.procura.report.chart.ChartKey;
import org.procura.report.chart.ChartStyle;
import org.procura.report.chart.RangeMarks;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;

/**
 * How the outlook moved from one review to the next.
 *
 * @param root a case that nobody changes
 */
public record ReviewFigures(ProcurementCase root) {
  public static final String TITLE = "How the outlook moved";
  public static final String METHOD =
      "Each advance records the expected bill of the whole horizon, with the deals alone. Nine bills in ten lie between Low and High.";

  private static final List<Cause> CAUSES =
      List.of(
          new Cause("By prices", Review::getByPrices),
          new Cause("By demand", Review::getByDemand),
          new Cause("By deals", Review::getByDeals),
          new Cause("By horizon", Review::getByHorizon),
          new Cause("By edits", Review::getByEdits));

  private record Cause(String name, ToDoubleFunction<Review> part) {}

  public boolean isEmpty() {
    return Reviews.inOrder(root).isEmpty();
  }

  /** A row for each review, with the causes that have moved its bill since the one before. */
  public Listing table() {
    List<Review> reviews = Reviews.inOrder(root);
    List<Cause> causes =
        CAUSES.stream()
            .filter(
                cause ->
                    reviews.stream().skip(1).mapToDouble(cause.part).anyMatch(part -> part != 0))
            .toList();
    Listing listing =
        new Listing(
            "Reviews",
            Stream.concat(
                    Stream.of("Review", "Expected", "Low", "High", "Delivered"),
                    causes.stream().map(Cause::name))
                .toList());
    MoneyFormat money = MoneyFormat.of(root);
    for (Review review : reviews) {
      listing.add(
          review.getName(),
          DoubleStream.concat(
                  DoubleStream.of(
                      review.getExpectedCost(),
                      review.getLow(),
                      review.getHigh(),
                      review.getDelivered()),
                  causes.stream()
                      .mapToDouble(
                          cause ->
                              review == reviews.get(0)
                                  ? Double.NaN
                                  : cause.part.applyAsDouble(review)))
              .mapToObj(amount -> ListedValue.money(amount, money))
              .toList());
    }
    return listing;
  }

  /** The expected bill of each review within its band, against the budget of today. */
  public JFreeChart chart(ChartStyle style) {
    List<Review> reviews = Reviews.inOrder(root);
    MoneyFormat money = MoneyFormat.of(root);
    List<ChartKey> days =
        IntStream.range(0, reviews.size())
            .mapToObj(place -> new ChartKey(place, reviews.get(place).getName()))
            .toList();
    DefaultCategoryDataset data = new DefaultCategoryDataset();
    days.forEach(
        day -> data.addValue(reviews.get(day.position()).getExpectedCost(), "Expected bill", day));
    LineAndShapeRenderer line = new LineAndShapeRenderer(true, true);
    line.setSeriesPaint(0, style.colour(Ink.TEXT));
    line.setSeriesStroke(0, new BasicStroke(2));
    line.setDefaultToolTipGenerator(
        (values, row, place) ->
            days.get(place) + "\nExpected: " + money.amount(reviews.get(place).getExpectedCost()));
    NumberAxis axis = style.numberAxis("Whole bill (" + money.symbol() + ")");
    axis.setAutoRangeIncludesZero(false);
    CategoryPlot plot = new CategoryPlot(data, style.categoryAxis(), axis, line);
    if (!reviews.isEmpty()) {
      RangeMarks marks = new RangeMarks(plot, days);
      marks.range(
          OutlookFigures.BAND,
          reviews.stream().mapToDouble(Review::getLow).toArray(),
          reviews.stream().mapToDouble(Review::getHigh).toArray(),
          ChartStyle.veiled(style.colour(Ink.MARKET), 0.4),
          0.04);
      if (root.getRisk().isSetBudget()) {
        marks.level(
            "Budget",
            reviews.stream().mapToDouble(any -> root.getRisk().getBudget()).toArray(),
            style.colour(Ink.HEDGE));
      }
      plot.setDatasetRenderingOrder(DatasetRenderingOrder.REVERSE);
    }
    return style.chart(plot, RectangleEdge.RIGHT);
  }
}
