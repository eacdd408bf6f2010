package org.procura.report.risk;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.DemandGenerator;
import org.procura.model.Distribution;
import org.procura.model.Generator;
import org.procura.model.LevelProcess;
import org.procura.model.PriceGenerator;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedYear;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.KnownChange;
import org.procura.model.edit.DemandChanges;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.Comparison;
import org.procura.model.result.Result;
import org.procura.model.table.Quantity;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.finding.Finding;
import org.procura.scenarios.Generators;
import org.procura.scenarios.PriceSampler;
import org.procura.scenarios.Realisation;
import org.procura.scenarios.YearSpread;
import org.procura.scenarios.market.MarketCurve;

/** What the generators of a case assume, in sentences. */
public final class GeneratorWords {
  public static final String NO_CURVE =
      "The case has no forward curve, so nothing ties its expected prices to the market.";

  private GeneratorWords() {}

  /** Where a generator's values came from, and what its fit left out. */
  public static String origin(Generator generator) {
    String leftOut = Objects.requireNonNullElseGet(generator.getLeftOut(), () -> holes(generator));
    return (Objects.toString(generator.getOrigin(), "")
            + (leftOut.isEmpty() ? "" : " Left out, whole or in part: " + leftOut + "."))
        .strip();
  }

  public static String of(DemandGenerator demand) {
    return (demand.getDistribution() == Distribution.UNIFORM
            ? "Demand varies by up to "
            : "Demand has a standard deviation of ")
        + Figures.percent(demand.getSharedVariation(), 1)
        + " in all cells together and "
        + Figures.percent(demand.getOwnVariation(), 1)
        + " in each on its own. "
        + Stream.of(steps(demand), changes(demand), origin(demand))
            .filter(sentence -> !sentence.isEmpty())
            .collect(Collectors.joining(" "));
  }

  /** How demand steps; nothing if it does not. */
  public static String steps(DemandGenerator demand) {
    return demand.getProcess() != LevelProcess.STEPPING || demand.getStepChance() == 0
        ? ""
        : "In "
            + Figures.percent(demand.getStepChance(), 0)
            + " of years it steps up or down for good, by "
            + Figures.percent(demand.getStepSize(), 0)
            + " on average, and one step in twenty is three times that.";
  }

  /** The changes that the buyer has stated; nothing if there are none. */
  public static String changes(DemandGenerator demand) {
    String each =
        demand.getChanges().stream()
            .filter(change -> change.isSetPercent() && change.getFrom() != null)
            .map(
                change ->
                    DemandChanges.size(change)
                        + " from "
                        + change.getFrom()
                        + (KnownChange.isPast(change) ? ", within the history" : ""))
            .collect(Collectors.joining("; "));
    return each.isEmpty() ? "" : "Known changes: " + each + ".";
  }

  /** What the chance of steps costs, where a comparison has worked it out. */
  public static Optional<String> stepsCost(Result result) {
    MoneyFormat money = MoneyFormat.of(result);
    DoubleFunction<String> more =
        amount -> money.amount(Math.abs(amount)) + (amount < 0 ? " lower" : " higher");
    return Optional.ofNullable(result.getComparison())
        .filter(Comparison::isSetStepsMeanCost)
        .map(
            cost ->
                "Demand may step up or down for good. That risk makes the bill "
                    + more.apply(cost.getStepsMeanCost())
                    + " on average and "
                    + more.apply(cost.getStepsBadYearCost())
                    + " in a bad year.");
  }

  public static String of(PriceGenerator prices) {
    return Stream.of(
            outlook(Cases.of(prices)),
            level(prices),
            new Generators(Cases.of(prices)).areCorrelated()
                ? "Prices are correlated with demand at "
                    + Figures.upTo(prices.getDemandCorrelation(), 2)
                    + "."
                : "",
            "Energy sells at " + Figures.percent(prices.getSellShare(), 1) + " of the buy price.",
            origin(prices))
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /** How the price level moves. */
  public static String level(PriceGenerator prices) {
    String moves =
        "Prices move by about " + Figures.percent(prices.getVolatility(), 0) + " a period";
    if (prices.getProcess() == LevelProcess.WANDERING) {
      return moves
          + " and do not return. In "
          + Figures.percent(prices.getSurgeChance(), 0)
          + " of scenarios they also surge, up or down; one surge in three exceeds a factor of "
          + Figures.upTo(prices.getSurgeSize(), 1)
          + " after a year.";
    }
    double persistence = prices.getPersistence();
    return persistence >= 0 && persistence < 1
        ? moves
            + ", and half of a move fades in "
            + Figures.upTo(Math.log(0.5) / Math.log(persistence), 1)
            + " periods. Real years leave the band of this process far more often than it says."
        : "";
  }

  /** The expected and the median price of the horizon; nothing without a sound generator. */
  public static String outlook(ProcurementCase root) {
    List<Finding> findings = CaseValidator.validate(root);
    if (!new Generators(root).canDraw(Quantity.BUY_PRICE, findings)
        || root.getMarket().getGenerator().getCells().isEmpty()) {
      return "";
    }
    YearSpread year =
        YearSpread.ofMean(PriceSampler.of(root).orElseThrow(), MarketCurve.hours(root));
    return "The expected price is "
        + MoneyFormat.of(root).price(year.mean())
        + " and the median "
        + Figures.fixed(year.quantile(0.5), 2)
        + "; 90% of years lie between "
        + Figures.fixed(year.quantile(0.05), 2)
        + " and "
        + Figures.fixed(year.quantile(0.95), 2)
        + ".";
  }

  /** How the mean prices of the case's scenarios stand to its forward curve. */
  public static String curve(ProcurementCase root) {
    MarketCurve curve = MarketCurve.of(root);
    long quoted = curve.quoted().count();
    if (!Arrays.stream(curve.expected()).allMatch(Double::isFinite)) {
      return "";
    } else if (quoted == 0) {
      return NO_CURVE;
    }
    return "Forward prices cover "
        + quoted
        + " of "
        + Figures.count(curve.forward().length, "cell")
        + ", at "
        + MoneyFormat.of(root).price(curve.meanForward())
        + " where the scenarios expect "
        + Figures.fixed(curve.meanExpected(), 2)
        + ".";
  }

  /** A fit of format 1 kept no list, but the years that it was fitted to show the gaps. */
  private static String holes(Generator generator) {
    Quantity quantity = generator instanceof PriceGenerator ? Quantity.BUY_PRICE : Quantity.DEMAND;
    ProcurementCase root = Cases.of(generator);
    int blocks = root.getHorizon().getBlocks().size();
    NavigableSet<DatedPeriod> known = new TreeSet<>();
    NavigableSet<DatedPeriod> lacking = new TreeSet<>();
    for (RealisedYear year : root.getRealisedYears()) {
      double[] values = Realisation.values(year, quantity);
      Realisation.periods(year)
          .filter(periods -> year.isFitted())
          .ifPresent(
              periods ->
                  IntStream.range(0, values.length)
                      .forEach(
                          c ->
                              (Double.isNaN(values[c]) ? lacking : known)
                                  .add(periods.get(c / blocks))));
    }
    return known.isEmpty()
        ? ""
        : DatedPeriod.runs(lacking.subSet(known.first(), true, known.last(), true));
  }
}
