package org.procura.report.runs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.ui.RectangleEdge;
import org.procura.analysis.backtest.Backtest;
import org.procura.analysis.position.PeriodHedges;
import org.procura.base.text.Figures;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.Result;
import org.procura.model.result.SourceRole;
import org.procura.problem.ledger.Bill;
import org.procura.problem.ledger.SettledYear;
import org.procura.report.Headline;
import org.procura.report.PlanFigures;
import org.procura.report.PlanNotes;
import org.procura.report.Warnings;
import org.procura.report.chart.ChartStyle;
import org.procura.report.risk.Doubts;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;
import org.procura.sheets.listing.ValueFormat;

/** A back-test in words, tables and a chart. */
public record BacktestFigures(Backtest test) {
  /** In MWh. */
  private static final double LEAST_SHOWN = 0.05;

  public String title() {
    return "Back-test: " + test.year().name();
  }

  /** What happened, and what a reader must know before trusting it. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    notes.add(
        "Each plan is settled at the year's prices. A plan made in advance pays "
            + Figures.exact(test.balancingMultiple())
            + " times the buy price for a shortfall, and sells its surplus; the others trade their whole difference at market prices."
            + " Regret is the cost above that of a buyer who knew the year. One year shows what can happen, not which model is best.");
    Result first = test.entries().get(0).result();
    new PlanNotes(first).date().ifPresent(notes::add);
    if (!hasCharges()) {
      notes.add(PlanNotes.NO_CHARGES);
    } else if (test.entries().stream()
        .flatMap(entry -> entry.result().getSources().stream())
        .anyMatch(source -> source.getIncludedCharges() != 0)) {
      notes.add(
          "The charges that an all-inclusive supplier pays count as charges, and are taken off the cost of its offer.");
    }
    notes.addAll(warnings());
    if (test.entries().stream().anyMatch(entry -> test.regret(entry) < -0.5)) {
      notes.add(
          "Regret is negative where a plan gained from selling a surplus, which the perfect-information plan does not aim for.");
    }
    return notes;
  }

  /** The notes on what weakens this particular test. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(test.notes());
    for (Backtest.Entry entry : test.entries()) {
      Warnings.overHedged(
              PeriodHedges.of(entry.result()), Headline.model(entry.key()) + ": the plan hedges")
          .ifPresent(warnings::add);
    }
    if (test.entries().get(0).result().isStaleScenarios()) {
      warnings.add(0, Doubts.STALE);
    }
    if (!test.isProved()) {
      warnings.add("Not every plan is proved optimal, since a solve reached its time limit.");
    }
    return warnings;
  }

  /** A row for each plan, with its main figures first. */
  public Listing byPlan() {
    List<String> header =
        new ArrayList<>(
            List.of(
                "Plan",
                "Total",
                "Regret",
                "Cells short",
                "Shortfall (MWh)",
                "Surplus (MWh)",
                offers(),
                "Own production",
                "Market, net"));
    if (hasCharges()) {
      header.add("Charges");
    }
    Listing listing = new Listing("Back-test", header);
    for (Backtest.Entry entry : test.entries()) {
      SettledYear settled = entry.settlement();
      listing.add(
          Headline.model(entry.key()),
          amount(settled.total()),
          amount(test.regret(entry)),
          cellsShort(settled),
          ListedValue.energy(settled.shortfall().sum()),
          ListedValue.energy(settled.surplus().sum()),
          amount(settled.costs().offers()),
          amount(settled.costs().own()),
          amount(settled.costs().market()),
          amount(settled.costs().charges()));
    }
    return listing;
  }

  /** A column for each plan. */
  public Listing costs() {
    Listing listing = new Listing("Back-test", header(List.of("")));
    row(listing, offers(), ValueFormat.MONEY, settled -> settled.costs().offers());
    row(listing, "Own production", ValueFormat.MONEY, settled -> settled.costs().own());
    row(
        listing,
        "Planned purchases",
        ValueFormat.MONEY,
        settled -> settled.costs().purchase().total() - settled.balancingCost());
    row(
        listing,
        "Planned sales",
        ValueFormat.MONEY,
        settled -> settled.surplusRevenue() + settled.costs().sale().total());
    row(listing, "Shortfall bought", ValueFormat.MONEY, SettledYear::balancingCost);
    row(listing, "Surplus sold", ValueFormat.MONEY, settled -> 0 - settled.surplusRevenue());
    if (hasCharges()) {
      row(listing, "Charges", ValueFormat.MONEY, settled -> settled.costs().charges());
    }
    row(listing, "Total", ValueFormat.MONEY, SettledYear::total);
    listing.asTotal();
    listing
        .add("Regret", test.entries().stream().map(entry -> amount(test.regret(entry))).toList())
        .asTotal();
    listing.add(
        "Cells short",
        test.entries().stream().map(entry -> cellsShort(entry.settlement())).toList());
    row(listing, "Shortfall (MWh)", ValueFormat.ENERGY, settled -> settled.shortfall().sum());
    row(listing, "Surplus (MWh)", ValueFormat.ENERGY, settled -> settled.surplus().sum());
    return listing;
  }

  /** The cells in which some plan paid the balancing price. */
  public Listing shortfalls() {
    Listing listing =
        new Listing(
            "Shortfalls (MWh)",
            header(List.of("Cell", "Demand")).subList(0, test.entries().size() + 1));
    List<SettledYear> plans =
        test.entries().stream()
            .limit(test.entries().size() - 1L)
            .map(Backtest.Entry::settlement)
            .toList();
    plans.stream()
        .flatMap(plan -> plan.cellsShort().stream())
        .distinct()
        .sorted()
        .forEach(
            cell ->
                listing.add(
                    test.cells().get(cell).label(),
                    Stream.concat(
                            Stream.of(ListedValue.energy(test.year().numbers().demand().get(cell))),
                            plans.stream()
                                .map(
                                    plan ->
                                        new ListedValue(
                                            plan.cellsShort().contains(cell)
                                                ? plan.shortfall().get(cell)
                                                : null,
                                            ValueFormat.ENERGY)))
                        .toList()));
    return listing;
  }

  /** The URL of a bar is the key of its entry. */
  public JFreeChart chart(ChartStyle style) {
    MoneyFormat money = money();
    CostStack stack = new CostStack(money);
    for (Backtest.Entry entry : test.entries()) {
      Bill costs = entry.settlement().costs();
      Map<String, Double> parts = new LinkedHashMap<>();
      parts.put("Offers", costs.offers());
      parts.put("Own production", costs.own());
      if (hasCharges()) {
        parts.put("Charges", costs.charges());
      }
      stack.add(
          Headline.model(entry.key()) + " " + money.amount(costs.total()),
          entry.key(),
          parts,
          costs.market());
    }
    CategoryPlot plot = stack.plot("Realised cost", style);
    plot.getDomainAxis().setMaximumCategoryLabelLines(2);
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    return style.chart(plot, RectangleEdge.BOTTOM);
  }

  /** Blank for a plan that buys its shortfall at market prices, as it meant to. */
  private static ListedValue cellsShort(SettledYear settled) {
    return settled.cellsShort().isEmpty() && settled.shortfall().sum() >= LEAST_SHOWN
        ? ListedValue.EMPTY
        : ListedValue.plain(settled.cellsShort().size());
  }

  private boolean hasCharges() {
    return !new PlanFigures(test.entries().get(0).result()).charges().isEmpty();
  }

  private MoneyFormat money() {
    return MoneyFormat.of(test.entries().get(0).result());
  }

  private ListedValue amount(double value) {
    return ListedValue.money(value, money());
  }

  private String offers() {
    return test.entries().get(0).result().getSources().stream()
            .filter(source -> source.getRole() == SourceRole.OFFER)
            .allMatch(source -> "contract".equals(source.getKind()))
        ? "Contracts"
        : "Offers";
  }

  private List<String> header(List<String> first) {
    return Stream.concat(
            first.stream(), test.entries().stream().map(entry -> Headline.model(entry.key())))
        .toList();
  }

  private void row(
      Listing listing, String label, ValueFormat form, ToDoubleFunction<SettledYear> figure) {
    listing.add(
        label,
        test.entries().stream()
            .map(entry -> new ListedValue(figure.applyAsDouble(entry.settlement()), form, money()))
            .toList());
  }
}
