package org.procura.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.procura.base.Values;
import org.procura.problem.Model;
import org.procura.problem.PriceScenario;
import org.procura.problem.Problem;
import org.procura.problem.ProblemCell;
import org.procura.problem.Rules;
import org.procura.problem.Scenarios;
import org.procura.problem.source.Delivery;
import org.procura.problem.source.FixedPrices;
import org.procura.problem.source.Signing;
import org.procura.problem.source.SigningChoice;
import org.procura.problem.source.Sizes;
import org.procura.problem.source.SourceTerms;
import org.procura.problem.steps.CellShape;
import org.procura.problem.steps.YearShape;

/**
 * Gives a random problem sources of every form, shapes and rules across offers, with their awkward
 * corners: steps of negative or no demand, plants that stop, and rules that contradict each other.
 */
final class RandomTenders {
  private static final List<String> PLANTS = List.of("sun", "wind");

  private final Random random;
  private final Problem base;
  private final int cells;
  private final boolean twoStage;
  private final double money;

  private RandomTenders(Problem base, long seed, boolean twoStage, double money) {
    this.money = money;
    this.base = base;
    this.twoStage = twoStage;
    random = new Random(new SplittableRandom(~seed).nextLong());
    cells = base.cells().size();
  }

  /** Few enough choices to enumerate. The chance model gets only the sources that it takes. */
  static Problem small(long seed, boolean twoStage) {
    return new RandomTenders(RandomProblems.small(seed), seed, twoStage, 1).problem(1, 3, 3);
  }

  /**
   * Two-stage, with enough offers and steps for real branching. Only its shapes have their prices
   * multiplied.
   */
  static Problem medium(long seed, double money) {
    Problem base = RandomProblems.medium(seed);
    Rules rules = base.rules();
    Problem few = base.withRules(new Rules(rules.model(), 0, Set.of(), rules.hedge(), 30));
    return new RandomTenders(few.paired(), seed, true, money).problem(3, 10, 5);
  }

  private Problem problem(int kept, int added, int steps) {
    List<ProblemCell> grid =
        IntStream.range(0, cells)
            .mapToObj(
                cell -> new ProblemCell("P" + cell / 2, "B" + cell % 2, 5 + random.nextInt(20)))
            .toList();
    Values hours = Values.generate(cells, cell -> grid.get(cell).hours());
    List<SourceTerms> sources = new ArrayList<>();
    base.sources().stream()
        .filter(source -> source.signing().isPresent())
        .limit(kept)
        .map(this::withTotals)
        .forEach(sources::add);
    for (int count = 1 + random.nextInt(added); count > 0; count--) {
      sources.add(offer("Offer " + count, hours));
    }
    base.sources().stream()
        .filter(source -> source.signing().isEmpty())
        .limit(1)
        .forEach(sources::add);
    if (twoStage && random.nextInt(3) == 0) {
      sources.add(
          new SourceTerms(
              "Plant",
              "Roof",
              Optional.empty(),
              Sizes.one(6, 6, 0),
              Delivery.plant(
                  Delivery.Route.BEHIND_METER,
                  Values.filled(cells, 1),
                  "sun",
                  Double.NEGATIVE_INFINITY),
              new FixedPrices(Values.filled(cells, 0))));
    }
    List<YearShape> shapes = List.of(shape(hours, steps), shape(hours, steps));
    Scenarios old = base.scenarios();
    Scenarios scenarios =
        new Scenarios(
            old.demand(),
            old.prices().stream()
                .map(
                    each ->
                        new PriceScenario(
                            each.name(),
                            each.probability(),
                            each.buy(),
                            each.sell(),
                            shapes.get(random.nextInt(2))))
                .toList(),
            old.joint());
    boolean grouped =
        sources.stream()
            .anyMatch(
                source ->
                    source.signing().filter(signing -> !signing.group().isEmpty()).isPresent());
    Rules rules =
        new Rules(
            Model.CHANCE,
            oneOf(0, 0, 4),
            grouped && random.nextBoolean() ? Set.of("G") : Set.of(),
            new Rules.Hedge(
                oneOf(0, 0, 0, 0.3),
                oneOf(0.6, 1.1, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY)),
            2500);
    return new Problem(
        grid,
        sources,
        scenarios,
        base.risk().withMaxContracts(1 + random.nextInt(added + 1)),
        rules);
  }

  private SourceTerms withTotals(SourceTerms contract) {
    double least = contract.sizes().least().sum();
    double room = contract.sizes().most().sum() - least;
    return random.nextBoolean()
        ? contract
        : contract.with(contract.sizes().withTotals(least + 0.2 * room, least + 0.6 * room));
  }

  private SourceTerms offer(String name, Values hours) {
    Delivery.Route route =
        twoStage && random.nextInt(3) == 0 ? Delivery.Route.FINANCIAL : Delivery.Route.PHYSICAL;
    Values within = Values.generate(cells, cell -> random.nextInt(4) == 0 ? 0 : 1);
    Sizes sizes = Sizes.one(oneOf(0, 0.5, 1), oneOf(1, 2, 2.5), oneOf(0, 0, 1));
    Delivery delivery =
        Delivery.even(route, Values.generate(cells, cell -> within.get(cell) * hours.get(cell)));
    int form = twoStage ? random.nextInt(3) : 0;
    if (form == 1) {
      delivery =
          Delivery.plant(
              route,
              within.times(3),
              PLANTS.get(random.nextInt(2)),
              oneOf(Double.NEGATIVE_INFINITY, 0, 40));
    } else if (form == 2) {
      delivery = Delivery.offtake(cells);
      sizes = random.nextBoolean() ? Sizes.one(1, 1, 0) : Sizes.one(oneOf(0, 0.2), 0.7, 0);
    }
    SigningChoice commitment =
        random.nextInt(6) == 0
            ? SigningChoice.values()[random.nextInt(3)]
            : SigningChoice.SOLVER_DECIDES;
    String group = sizes.hasMinimum() && random.nextBoolean() ? "G" : "";
    return new SourceTerms(
        "Offer",
        name,
        Optional.of(new Signing(commitment, oneOf(0, 0, 60), group)),
        sizes,
        delivery,
        new FixedPrices(Values.filled(cells, oneOf(-5, 30, 40, 45, 55))));
  }

  private YearShape shape(Values hours, int most) {
    List<CellShape> shapes = new ArrayList<>();
    for (int cell = 0; cell < cells; cell++) {
      int steps = 1 + random.nextInt(most);
      double[] load = column(steps, -1, 0, 2, 3, 5);
      load[0] = 1 + steps;
      shapes.add(
          new CellShape(
              steps,
              Optional.of(Values.of(column(steps, -20, 0, 30, 60, 90)).times(money).toArray())
                  .filter(any -> random.nextInt(6) > 0),
              Optional.of(load).filter(any -> random.nextInt(6) > 0),
              Map.of("sun", column(steps, 0, 0, 0.4, 1), "wind", column(steps, 0.1, 0.3, 0.9))));
    }
    return new YearShape(shapes, hours);
  }

  private double[] column(int steps, double... choices) {
    return IntStream.range(0, steps).mapToDouble(step -> oneOf(choices)).toArray();
  }

  private double oneOf(double... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
