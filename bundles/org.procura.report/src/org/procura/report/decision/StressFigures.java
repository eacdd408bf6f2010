package org.procura.report.decision;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.procura.analysis.stress.StressOutcome;
import org.procura.base.text.Figures;
import org.procura.model.money.MoneyFormat;
import org.procura.report.PlanBill;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;
import org.procura.sheets.listing.ValueFormat;
import org.procura.solving.fresh.FreshDraws;
import org.procura.solving.translate.Baseline;

/** A stress test as tables and sentences. */
public record StressFigures(StressOutcome stress, MoneyFormat money) {
  public static final String TITLE = "Stress tests";

  public static final String METHOD =
      "Each figure is the whole bill, after surplus is resold and shortfalls are bought. A shock changes mean demand and prices, but no delivered period.";

  /** The plan beside the market in each year. */
  public Listing years() {
    List<String> header =
        new ArrayList<>(
            List.of(
                "Year or shock",
                "This plan",
                Baseline.ALL_ON_THE_MARKET.label(),
                "Saving",
                "Demand (MWh)",
                "Spot (" + money.priceUnit() + ")"));
    stress.budget().ifPresent(any -> header.add(4, "Over budget"));
    Listing listing = new Listing(TITLE, header);
    for (StressOutcome.Year year : stress.years()) {
      List<ListedValue> row = new ArrayList<>();
      DoubleStream.of(year.plan(), year.market(), year.saving())
          .forEach(each -> row.add(amount(each)));
      if (stress.budget().isPresent()) {
        boolean market = exceeds(year.market());
        row.add(
            ListedValue.of(
                exceeds(year.plan()) ? market ? "both" : "plan" : market ? "market" : ""));
      }
      row.add(new ListedValue(year.demand(), ValueFormat.COUNT));
      row.add(
          Double.isFinite(year.price())
              ? new ListedValue(year.price(), ValueFormat.PRICE)
              : ListedValue.EMPTY);
      listing.add(label(year), row);
    }
    return listing;
  }

  /** The plan beside the market over all scenarios. */
  public Listing spread() {
    Listing listing =
        new Listing(
            "Over all scenarios",
            "Over all scenarios",
            "This plan",
            Baseline.ALL_ON_THE_MARKET.label());
    add(listing, PlanBill.EXPECTED, each -> amount(each.expected()));
    add(listing, PlanBill.BAD_YEAR, each -> amount(each.conditionalValueAtRisk()));
    if (stress.budget().isPresent()) {
      add(
          listing,
          "Chance of exceeding the budget",
          each -> ListedValue.share(each.overBudget().orElseThrow()));
    }
    if (stress.plan().freshOverBudget().isPresent()) {
      add(
          listing,
          "The same on fresh draws",
          each -> ListedValue.share(each.freshOverBudget().orElseThrow().getValue()));
    }
    return listing;
  }

  /** The probability of exceeding the budget in a sentence, if there is a budget. */
  public Optional<String> budget() {
    Function<StressOutcome.Spread, String> chance =
        each -> Figures.percent(each.overBudget().orElseThrow(), 1);
    return stress.budget().stream()
        .mapToObj(
            limit ->
                "The plan exceeds the budget of "
                    + money.amount(limit)
                    + " in "
                    + chance.apply(stress.plan())
                    + " of the scenarios, and buying all on the market in "
                    + chance.apply(stress.market())
                    + ".")
        .findFirst();
  }

  /** The plan's dearest test in a sentence. */
  public String worst() {
    StressOutcome.Year worst =
        Collections.max(stress.years(), Comparator.comparingDouble(StressOutcome.Year::plan));
    return "The plan's dearest test is \""
        + label(worst)
        + "\", at "
        + money.amount(worst.plan())
        + " against "
        + money.amount(worst.market())
        + " on the market.";
  }

  /** The sentences that head the tables. */
  public String summary() {
    return budget().map(line -> line + " ").orElse("") + worst();
  }

  public boolean exceeds(double bill) {
    return stress.budget().stream().anyMatch(limit -> FreshDraws.exceeds(bill, limit));
  }

  /** What a year is called. The bill of the mean year is not the expected bill. */
  public static String label(StressOutcome.Year year) {
    return switch (year.kind()) {
      case EXPECTED -> "Mean demand and prices";
      case REAL -> "Real year " + year.name();
      case SHOCK -> year.name();
    };
  }

  private void add(
      Listing listing, String label, Function<StressOutcome.Spread, ListedValue> figure) {
    listing.add(label, figure.apply(stress.plan()), figure.apply(stress.market()));
  }

  private ListedValue amount(double value) {
    return ListedValue.money(value, money);
  }
}
