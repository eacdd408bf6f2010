package org.procura.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.procura.base.Refusal;
import org.procura.base.Values;
import org.procura.problem.steps.YearShape;

/** What may happen to demand and to prices. It never changes, so it keeps what it works out. */
public final class Scenarios {
  /** Sums of probabilities closer than this are equal, so 475 times 1/500 makes 0.95. */
  public static final double TOLERANCE = 1e-9;

  /** Probabilities that miss a sum of 1 by no more than this were rounded, and are scaled. */
  private static final double ROUNDING = 1e-3;

  private record Paired(int most, Scenarios pairs) {}

  private final List<DemandScenario> demand;
  private final List<PriceScenario> prices;
  private final boolean joint;
  private final double[] priceProbabilities;
  private volatile Scenarios mean;
  private volatile Values meanOfftake;
  private volatile Paired paired;
  private volatile int shapes;

  /**
   * Takes the two sets.
   *
   * @param joint whether demand scenario k happens together with price scenario k; otherwise the
   *     two sets are independent and stand for their Cartesian product
   */
  public Scenarios(List<DemandScenario> demand, List<PriceScenario> prices, boolean joint) {
    if (demand.isEmpty() || prices.isEmpty()) {
      throw new Refusal("A problem needs at least one demand scenario and one price scenario.");
    }
    double demandSum = sum(probabilities(demand, DemandScenario::probability), "demand");
    this.demand =
        demandSum == 1
            ? List.copyOf(demand)
            : demand.stream()
                .map(
                    each ->
                        new DemandScenario(
                            each.name(), each.probability() / demandSum, each.demand()))
                .toList();
    double priceSum = sum(probabilities(prices, PriceScenario::probability), "price");
    this.prices =
        priceSum == 1
            ? List.copyOf(prices)
            : prices.stream()
                .map(each -> each.with(each.name(), each.probability() / priceSum))
                .toList();
    if (joint && demand.size() != prices.size()) {
      throw new Refusal("Joint scenarios need a demand and prices each.");
    }
    this.joint = joint;
    priceProbabilities = probabilities(this.prices, PriceScenario::probability);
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

  public List<DemandScenario> demand() {
    return demand;
  }

  public List<PriceScenario> prices() {
    return prices;
  }

  public boolean joint() {
    return joint;
  }

  /** Joint scenarios for independent ones, with about so many pairs at most. */
  Scenarios paired(int most) {
    Paired known = paired;
    if (known == null || known.most() != most) {
      known = new Paired(most, Pairing.of(this, most));
      paired = known;
    }
    return known.pairs();
  }

  /** The one scenario of mean demand and mean prices. */
  public Scenarios mean() {
    if (mean == null) {
      mean =
          certain(
              "Mean",
              mean(demand, DemandScenario::probability, DemandScenario::demand),
              mean(prices, PriceScenario::probability, PriceScenario::buy),
              mean(prices, PriceScenario::probability, PriceScenario::sell));
    }
    return mean;
  }

  /** Mean demand and mean prices, once in each shape and as likely as that shape is. */
  public Scenarios meanInEachShape() {
    PriceScenario level = mean().prices.get(0);
    Map<YearShape, Double> chances = new LinkedHashMap<>();
    prices.forEach(each -> chances.merge(each.shape(), each.probability(), Double::sum));
    List<DemandScenario> loads = new ArrayList<>();
    List<PriceScenario> shaped = new ArrayList<>();
    chances.forEach(
        (shape, chance) -> {
          loads.add(new DemandScenario(level.name(), chance, mean().demand.get(0).demand()));
          shaped.add(new PriceScenario(level.name(), chance, level.buy(), level.sell(), shape));
        });
    return joint(loads, shaped);
  }

  /** The mean of each cell's demand where that is positive, which is its offtake without shapes. */
  public Values meanOfftake() {
    if (meanOfftake == null) {
      meanOfftake =
          mean(
              demand,
              DemandScenario::probability,
              each ->
                  Values.generate(
                      each.demand().size(), cell -> Math.max(0, each.demand().get(cell))));
    }
    return meanOfftake;
  }

  /**
   * The highest demand in each cell, or 0: the most that may be bought on the market in advance.
   */
  public Values peaks() {
    return Values.generate(
        demand.get(0).demand().size(),
        cell -> demand.stream().mapToDouble(each -> each.demand().get(cell)).reduce(0, Math::max));
  }

  /** How many different shapes the prices have. */
  public int shapes() {
    if (shapes == 0) {
      shapes = (int) prices.stream().map(PriceScenario::shape).distinct().count();
    }
    return shapes;
  }

  public double[] priceProbabilities() {
    return priceProbabilities.clone();
  }

  @Override
  public boolean equals(Object other) {
    return this == other
        || other instanceof Scenarios sets
            && joint == sets.joint
            && demand.equals(sets.demand)
            && prices.equals(sets.prices);
  }

  @Override
  public int hashCode() {
    return Objects.hash(demand, prices, joint);
  }

  private static <T> double[] probabilities(List<T> set, ToDoubleFunction<T> probability) {
    double[] chances = new double[set.size()];
    for (int index = 0; index < chances.length; index++) {
      chances[index] = probability.applyAsDouble(set.get(index));
    }
    return chances;
  }

  /** The sum of the probabilities, or exactly 1 where only the arithmetic keeps it from that. */
  private static double sum(double[] probabilities, String kind) {
    for (double probability : probabilities) {
      if (!(probability >= 0)) {
        throw new Refusal("A " + kind + " scenario has a negative probability.");
      }
    }
    double sum = Arrays.stream(probabilities).sum();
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
      numbers.apply(scenario).addTo(mean, probability.applyAsDouble(scenario));
    }
    return Values.of(mean);
  }
}
