package org.procura.report.decision;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.CombinedDomainCategoryPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.procura.analysis.outlook.Outlook;
import org.procura.analysis.position.Position;
import org.procura.model.money.MoneyFormat;
import org.procura.report.Ink;
import org.procura.report.chart.Bars;
import org.procura.report.chart.ChartKey;
import org.procura.report.chart.ChartStyle;
import org.procura.report.chart.RangeMarks;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;

/** Each period's bill against its budget, and its hedges against the policy. */
public record OutlookFigures(Position position) {
  static final String BAND = "90% band";

  /** A row for each period, and one for the whole. */
  public Listing table() {
    Outlook outlook = position.outlook();
    boolean anyDelivered = outlook.periods().stream().anyMatch(Outlook.PeriodBill::delivered);
    Listing listing =
        new Listing(
            "Outlook",
            "Period",
            "Delivered",
            "Expected",
            "Low",
            "High",
            "Budget",
            "Hedged",
            "Limits");
    for (int place = 0; place < outlook.periods().size(); place++) {
      Outlook.PeriodBill bill = outlook.periods().get(place);
      Position.Period period = position.periods().get(place);
      listing
          .add(
              bill.name(),
              money(bill.delivered() ? bill.bill().expected() : Double.NaN),
              money(bill.delivered() ? Double.NaN : bill.bill().expected()),
              money(bill.bill().isKnown() ? Double.NaN : bill.bill().low()),
              money(bill.bill().isKnown() ? Double.NaN : bill.bill().high()),
              money(bill.budget()),
              ListedValue.share(period.holding().cover().ratio()),
              ListedValue.of(new PositionFigures(position).limits(period)))
          .about(period.id());
    }
    Outlook.Band whole = outlook.whole();
    listing
        .add(
            "Whole bill",
            money(anyDelivered ? outlook.delivered() : Double.NaN),
            money(whole.expected()),
            money(whole.isKnown() ? Double.NaN : whole.low()),
            money(whole.isKnown() ? Double.NaN : whole.high()),
            money(outlook.budget().orElse(Double.NaN)),
            ListedValue.share(position.whole().cover().ratio()),
            ListedValue.EMPTY)
        .asTotal();
    return listing;
  }

  /** Which purchases the figures rest on. */
  public String basis() {
    return position.planned()
        ? "The deals and the proposed plan are counted."
        : "Only the deals are counted.";
  }

  /** What the columns mean. */
  public String method() {
    return "Nine bills in ten lie between Low and High. The expected whole bill includes what is delivered, and its band is not the sum of the periods' bands."
        + (position.outlook().budget().isPresent()
            ? " The budget is spread over the periods by their expected offtake."
            : " The case has no budget; its risk settings take one.");
  }

  /** The bills above the hedges. A bar's URL is its period. */
  public JFreeChart chart(ChartStyle style) {
    CombinedDomainCategoryPlot both = new CombinedDomainCategoryPlot(style.categoryAxis());
    both.setGap(12);
    both.add(style.plain(bills(style)), 3);
    both.add(style.plain(new PositionFigures(position).plot(style, "Hedged (%)")), 2);
    return style.chart(both, RectangleEdge.BOTTOM);
  }

  /** The bills alone, for where there is little height. */
  public JFreeChart billChart(ChartStyle style) {
    return style.chart(bills(style), RectangleEdge.BOTTOM);
  }

  private CategoryPlot bills(ChartStyle style) {
    List<Outlook.PeriodBill> bills = position.outlook().periods();
    List<ChartKey> categories =
        IntStream.range(0, bills.size())
            .mapToObj(place -> new ChartKey(place, position.periods().get(place).name()))
            .toList();
    Bars bars = new Bars(style);
    Color ink = style.colour(Ink.MARKET);
    for (ChartKey category : categories) {
      Outlook.PeriodBill bill = bills.get(category.position());
      bars.add(
          bill.delivered() ? new ChartKey(0, "Delivered bill") : new ChartKey(1, "Expected bill"),
          category,
          new Bars.Bar(
              bill.bill().expected(),
              bill.delivered() ? ink : ChartStyle.veiled(ink, 0.4),
              tooltip(bill),
              Arrays.asList(position.periods().get(category.position()).id())));
    }
    CategoryPlot plot = bars.stacked("Bill (" + position.money().symbol() + ")");
    RangeMarks marks = new RangeMarks(plot, categories);
    if (!bills.stream().map(Outlook.PeriodBill::bill).allMatch(Outlook.Band::isKnown)) {
      marks.range(
          BAND,
          bills.stream().mapToDouble(each -> each.bill().low()).toArray(),
          bills.stream().mapToDouble(each -> each.bill().high()).toArray(),
          style.colour(Ink.MUTED),
          0.006);
    }
    if (position.outlook().budget().isPresent()) {
      marks.level(
          "Budget",
          bills.stream().mapToDouble(Outlook.PeriodBill::budget).toArray(),
          style.colour(Ink.HEDGE));
    }
    return plot;
  }

  private String tooltip(Outlook.PeriodBill period) {
    MoneyFormat money = position.money();
    Outlook.Band bill = period.bill();
    return period.name()
        + (period.delivered() ? "\nDelivered: " : "\nExpected: ")
        + money.amount(bill.expected())
        + (bill.isKnown()
            ? ""
            : "\n" + BAND + ": " + money.amount(bill.low()) + " to " + money.amount(bill.high()))
        + (Double.isNaN(period.budget()) ? "" : "\nBudget: " + money.amount(period.budget()));
  }

  private ListedValue money(double amount) {
    return ListedValue.money(amount, position.money());
  }
}
