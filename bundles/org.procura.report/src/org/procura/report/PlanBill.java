package org.procura.report;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.procura.analysis.position.Cover;
import org.procura.base.text.Figures;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.Estimate;
import org.procura.model.result.FreshFigures;
import org.procura.model.result.Result;
import org.procura.model.result.Statistics;

/**
 * What a plan costs: three figures and one mean price, for every place that shows them. They are of
 * the whole bill, on the case's own scenarios. Fresh draws only check them.
 */
public record PlanBill(Result result) {
  public static final String EXPECTED = "Expected bill";
  public static final String BUDGET = "Budget figure";
  public static final String BAD_YEAR = "Bad year";
  public static final String MEAN_PRICE = "Mean price";

  /** The line that takes the sources of a plan made in advance to its bill. */
  public static final String SETTLEMENT = "Resale and shortfalls";

  /** What the solver counts of a plan made in advance, where that is shown apart from its bill. */
  public static final String IN_ADVANCE = "Bought in advance";

  private static final String UNSETTLED = ", before resale and shortfalls";

  /** The mean bill, after surplus is resold and shortfalls are bought. */
  public double expected() {
    Statistics seen = result.getStatistics();
    return seen.isSetSettledCost() ? seen.getSettledCost() : seen.getExpectedCost();
  }

  /** The bill that is not exceeded at the case's confidence level. */
  public double budget() {
    Statistics seen = result.getStatistics();
    return seen.isSetSettledBudget() ? seen.getSettledBudget() : seen.getValueAtRisk();
  }

  /** The mean bill of the years beyond that level. */
  public double badYear() {
    Statistics seen = result.getStatistics();
    return seen.isSetSettledBadYear() ? seen.getSettledBadYear() : seen.getConditionalValueAtRisk();
  }

  /** What the expected bill has beyond the costs of the sources; 0 unless made in advance. */
  public double settlement() {
    return expected() - result.getStatistics().getExpectedCost();
  }

  /** The expected bill without the charges. */
  public double energy() {
    return expected() - new PlanFigures(result).chargeCost();
  }

  /** The expected bill for each MWh that the site consumes. */
  public OptionalDouble meanPrice() {
    double demand = new PlanFigures(result).meanDemand();
    return demand > Cover.NOTHING ? OptionalDouble.of(expected() / demand) : OptionalDouble.empty();
  }

  /** The expected bill, the budget figure and the bad year. */
  public List<Headline.Item> figures() {
    MoneyFormat money = MoneyFormat.of(result);
    Statistics seen = result.getStatistics();
    double beta = result.getSettings().getConfidence();
    // Results of earlier formats lack the settled figures of a plan made in advance.
    String mean = result.isTwoStage() || seen.isSetSettledCost() ? "" : UNSETTLED;
    String tail = result.isTwoStage() || seen.isSetSettledBadYear() ? "" : UNSETTLED;
    return List.of(
        new Headline.Item(EXPECTED, money.amount(expected()), "the average of all years" + mean),
        new Headline.Item(
            BUDGET,
            money.amount(budget()),
            "enough in " + Figures.percent(beta, 2) + " of years" + tail),
        new Headline.Item(
            BAD_YEAR,
            money.amount(badYear()),
            "the average of the dearest " + Figures.percent(1 - beta, 2) + tail));
  }

  /** The mean price, unless nothing is consumed. */
  public Optional<Headline.Item> price() {
    return meanPrice().stream()
        .mapToObj(
            price ->
                new Headline.Item(
                    MEAN_PRICE,
                    MoneyFormat.of(result).price(price),
                    "the expected bill for each MWh consumed"))
        .findAny();
  }

  /** How far fresh draws move the figures. It gives shares, so that the plan keeps one bill. */
  public Optional<String> check() {
    FreshFigures fresh = result.getFresh();
    if (fresh == null || fresh.getExpectedCost() == null) {
      return Optional.empty();
    }
    Statistics seen = result.getStatistics();
    return Optional.of(
        "As a check, "
            + Figures.count(fresh.getDraws(), "fresh draw")
            + " put "
            + (result.isTwoStage() ? "the expected bill " : "what is bought in advance ")
            + moved(fresh.getExpectedCost(), seen.getExpectedCost())
            + (fresh.getConditionalValueAtRisk() == null
                ? ""
                : ", and a bad year "
                    + moved(fresh.getConditionalValueAtRisk(), seen.getConditionalValueAtRisk()))
            + ".");
  }

  private String moved(Estimate fresh, double own) {
    double change = fresh.getValue() - own;
    DoubleFunction<String> size =
        amount ->
            Math.abs(own) < 1
                ? MoneyFormat.of(result).amount(amount)
                : Figures.upTo(100 * amount / Math.abs(own), 1) + "%";
    String by = size.apply(Math.abs(change));
    String margin = size.apply(Headline.margin(fresh));
    return (by.equals(size.apply(0))
            ? "no higher or lower"
            : by + (change > 0 ? " higher" : " lower"))
        + (margin.equals(size.apply(0)) ? "" : " (± " + margin + ")");
  }
}
