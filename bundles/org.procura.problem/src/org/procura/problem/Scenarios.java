package org.procura.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.procura.base.Refusal;
import org.procura.base.Values;
import org.procura.problem.steps.YearShape;

/**
 * What may happen to demand and to prices.
 *
 * @param joint whether demand scenario k happens together with price scenario k; otherwise the two
 *     sets are independent and stand for their Cartesian product
 */
public record Scenarios(List<DemandScenario> demand, List<PriceScenario> prices, boolean joint) {
  /** Sums of probabilities closer than this are equal, so 475 times 1/500 makes 0.95. */
  public static final double TOLERANCE = 1e-9;

  /** Probabilities that miss a sum of 1 by no more than this were rounded, and are scaled. */
  private static final double ROUNDING = 1e-3;

  public Scenarios {
    demand = List.copyOf(demand);
    prices = List.copyOf(prices);
    if (demand.isEmpty() || prices.isEmpty()) {
      throw new Refusal("A problem needs at least one demand scenario and one price scenario.");
    }
    double demandSum = sum(demand, DemandScenario::probability, "demand");
    if (demandSum != 1) {
      demand =
          demand.stream()
              .map(
                  each ->
                      new DemandScenario(
                          each.name(), each.probability() / demandSum, each.demand()))
              .toList();
    }
    double priceSum = sum(prices, PriceScenario::probability, "price");
    if (priceSum != 1) {
      prices =
          prices.stream()
              .map(each -> each.with(each.name(), each.probability() / priceSum))
              .toList();
    }
    if (joint && demand.size() != prices.size()) {
      throw new Refusal("Joint scenarios need a demand and prices each.");
    }
  }

  public static Scenarios joint(List<DemandScenario> demand, List<PriceScenario> prices) {
    return new Scenarios(demand, prices, true);
  }

  public static Scenarios independent(List<DemandScenario> demand, List<PriceScenario> prices) {
    return new Scenarios(demand, prices, false);
  }

  /** A future known for certain, such as a realised year. */
  public static Scenarios certain(String name, Values demand, Values buy, Values sell) {
    return joint(
        List.of(new DemandScenario(name, 1, demand)),
        List.of(new PriceScenario(name, 1, buy, sell)));
  }

  /** The one scenario of mean demand and mean prices. */
  public Scenarios mean() {
    return certain(
        "Mean",
        mean(demand, DemandScenario::probability, DemandScenario::demand),
        mean(prices, PriceScenario::probability, PriceScenario::buy),
        mean(prices, PriceScenario::probability, PriceScenario::sell));
  }

  /** Mean demand and mean prices, once in each shape and as likely as that shape is. */
  public Scenarios meanInEachShape() {
    Scenarios mean = mean();
    PriceScenario level = mean.prices.get(0);
    Map<YearShape, Double> chances = new LinkedHashMap<>();
    prices.forEach(each -> chances.merge(each.shape(), each.probability(), Double::sum));
    List<DemandScenario> loads = new ArrayList<>();
    List<PriceScenario> shaped = new ArrayList<>();
    chances.forEach(
        (shape, chance) -> {
          loads.add(new DemandScenario(level.name(), chance, mean.demand.get(0).demand()));
          shaped.add(new PriceScenario(level.name(), chance, level.buy(), level.sell(), shape));
        });
    return joint(loads, shaped);
  }

  /** The mean of each cell's demand where that is positive, which is its offtake without shapes. */
  public Values meanOfftake() {
    return mean(
        demand,
        DemandScenario::probability,
        each ->
            Values.generate(each.demand().size(), cell -> Math.max(0, each.demand().get(cell))));
  }

  /**
   * The highest demand in each cell, or 0: the most that may be bought on the market in advance.
   */
  public Values peaks() {
    return Values.generate(
        demand.get(0).demand().size(),
        cell -> demand.stream().mapToDouble(each -> each.demand().get(cell)).reduce(0, Math::max));
  }

  public double[] priceProbabilities() {
    return prices.stream().mapToDouble(PriceScenario::probability).toArray();
  }

  /** The sum of the probabilities, or exactly 1 where only the arithmetic keeps it from that. */
  private static <T> double sum(List<T> set, ToDoubleFunction<T> probability, String kind) {
    if (!set.stream().mapToDouble(probability).allMatch(each -> each >= 0)) {
      throw new Refusal("A " + kind + " scenario has a negative probability.");
    }
    double sum = set.stream().mapToDouble(probability).sum();
    if (Math.abs(sum - 1) > ROUNDING) {
      throw new Refusal(
          "The probabilities of the " + kind + " scenarios sum to " + sum + ", not to 1.");
    }
    return Math.abs(sum - 1) < 1e-12 ? 1 : sum;
  }

  private static <T> Values mean(
      List<T> scenarios, ToDoubleFunction<T> probability, Function<T, Values> numbers) {
    double[] mean = new double[numbers.apply(scenarios.get(0)).size()];
    for (T scenario : scenarios) {
      double weight = probability.applyAsDouble(scenario);
      Values values = numbers.apply(scenario);
      for (int cell = 0; cell < mean.length; cell++) {
        mean[cell] += weight * values.get(cell);
      }
    }
    return Values.of(mean);
  }
}
