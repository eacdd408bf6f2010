package org.procura.report.decision;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.procura.base.text.Figures;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.OtherPlan;
import org.procura.model.result.Result;
import org.procura.model.result.Statistics;
import org.procura.report.Headline;
import org.procura.report.PlanBill;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;
import org.procura.solving.translate.Baseline;
import org.procura.solving.translate.Caution;

/** A compared plan beside other plans, each by what it costs on average and in a bad year. */
public record OtherPlans(Result result) {
  /** The two figures of a plan. */
  record Costs(double expected, double badYear) {}

  /** The plan, and what a buyer would do without Procura. */
  public Listing baselines() {
    Listing listing =
        new Listing(
            "Simple choices",
            "Choice",
            expectedLabel(),
            PlanBill.BAD_YEAR,
            "On average",
            "In a bad year");
    listing.add("The plan", amount(own().expected()), amount(own().badYear())).asTotal();
    for (OtherPlan other : result.getComparison().getBaselines()) {
      Costs costs = of(other);
      listing.add(
          name(other),
          amount(costs.expected()),
          amount(costs.badYear()),
          ListedValue.of(difference(costs.expected() - own().expected())),
          ListedValue.of(difference(costs.badYear() - own().badYear())));
    }
    return listing;
  }

  /** The best plan at each weight of expected cost. */
  public Listing frontier() {
    Optional<Caution> caution = Caution.of(result);
    List<String> header = List.of("λ", expectedLabel(), PlanBill.BAD_YEAR, "Caution");
    Listing listing =
        new Listing("Efficient frontier", header.subList(0, caution.isPresent() ? 4 : 3));
    for (OtherPlan point : result.getComparison().getFrontier()) {
      listing.add(
          Figures.exact(point.getCostWeight()),
          amount(of(point).expected()),
          amount(of(point).badYear()),
          ListedValue.share(
              caution.map(each -> each.premium(point.getCostWeight())).orElse(Double.NaN)));
    }
    return listing;
  }

  /**
   * The plan against the best full supply alone, or against no new offers where none is on offer.
   */
  public Optional<Headline.Item> gain() {
    return result.getComparison().getBaselines().stream()
        .min(
            Comparator.<OtherPlan, Boolean>comparing(other -> other.getName() == null)
                .thenComparingDouble(OtherPlan::getObjective))
        .map(
            other ->
                new Headline.Item(
                    "Against " + (other.getName() == null ? "no new offers" : name(other)),
                    difference(own().expected() - of(other).expected()),
                    "on average, and "
                        + difference(own().badYear() - of(other).badYear())
                        + " in a bad year"));
  }

  static String name(OtherPlan baseline) {
    return baseline.getName() == null
        ? Baseline.NO_NEW_OFFERS.label()
        : baseline.getName() + " alone";
  }

  String expectedLabel() {
    return result.isTwoStage() || isSettled() ? PlanBill.EXPECTED : PlanBill.IN_ADVANCE;
  }

  Costs own() {
    PlanBill bill = new PlanBill(result);
    Statistics seen = result.getStatistics();
    return isSettled()
        ? new Costs(bill.expected(), bill.badYear())
        : new Costs(seen.getExpectedCost(), seen.getConditionalValueAtRisk());
  }

  Costs of(OtherPlan other) {
    return isSettled() && other.isSetSettledCost()
        ? new Costs(other.getSettledCost(), other.getSettledBadYear())
        : new Costs(other.getExpectedCost(), other.getConditionalValueAtRisk());
  }

  /** Results of earlier formats know only what their plans buy in advance. */
  private boolean isSettled() {
    return result.getStatistics().isSetSettledBadYear();
  }

  private String difference(double amount) {
    return Math.abs(amount) < 0.5
        ? "the same"
        : MoneyFormat.of(result).amount(Math.abs(amount)) + (amount > 0 ? " more" : " less");
  }

  private ListedValue amount(double value) {
    return ListedValue.money(value, MoneyFormat.of(result));
  }
}
