package org.procura.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.Values;
import org.procura.problem.DemandScenario;
import org.procura.problem.PriceScenario;
import org.procura.problem.Problem;
import org.procura.problem.ProblemCell;
import org.procura.problem.Risk;
import org.procura.problem.Rules;
import org.procura.problem.Scenarios;
import org.procura.problem.source.SigningChoice;
import org.procura.problem.source.SourceTerms;

/**
 * Problems full of awkward things: ties, duplicates, unequal and zero probabilities, negative
 * prices and demand, commitments, and no contracts or units at all.
 */
final class RandomProblems {
  private final Random random;
  private final int cells;
  private final int size;

  /** Coarse numbers make ties likely. */
  private final boolean coarse;

  private RandomProblems(long seed, int size) {
    this.size = size;
    random = new Random(new SplittableRandom(seed).nextLong());
    cells = 1 + random.nextInt(4 * size);
    coarse = random.nextBoolean();
  }

  /** Up to 4 cells, 4 contracts and 7 scenarios. */
  static Problem small(long seed) {
    return new RandomProblems(seed, 1).problem();
  }

  /** Up to 12 cells, 14 contracts and 63 scenarios. */
  static Problem medium(long seed) {
    return new RandomProblems(seed, 3).problem();
  }

  private Problem problem() {
    List<SourceTerms> contracts = new ArrayList<>();
    for (int index = random.nextInt(5 * size); index > 0; index--) {
      boolean copy = !contracts.isEmpty() && random.nextInt(4) == 0;
      contracts.add(copy ? contracts.get(0) : contract("Contract " + index));
    }
    List<SourceTerms> units = new ArrayList<>();
    for (int index = random.nextInt(3); index > 0; index--) {
      units.add(TestSources.unit("Unit " + index, values(0, 30), values(-10, 70)));
    }
    long required =
        contracts.stream().filter(c -> c.commitment() == SigningChoice.MUST_SIGN).count();
    Risk risk =
        new Risk(
            oneOf(1e-10, 0.3, 0.5, 0.6, 0.75, 0.8, 1),
            oneOf(0.1, 0.5, 0.75, 0.95),
            oneOf(0, 0.3, 0.5, 1),
            (int) required + random.nextInt(3 + size));
    List<ProblemCell> grid =
        IntStream.range(0, cells).mapToObj(cell -> new ProblemCell("P" + cell, "B")).toList();
    int demands = 1 + random.nextInt(7 * size * size);
    boolean joint = random.nextBoolean();
    double[] chances = chances(demands);
    List<PriceScenario> prices =
        prices(joint ? chances : chances(1 + random.nextInt(5 * size * size)));
    return new Problem(
        grid,
        Stream.concat(contracts.stream(), units.stream()).toList(),
        new Scenarios(demand(chances), prices, joint),
        risk,
        Rules.NONE);
  }

  private SourceTerms contract(String name) {
    Values min = values(0, 20);
    Values room = values(0, 60);
    SigningChoice commitment =
        random.nextInt(4) == 0
            ? SigningChoice.values()[random.nextInt(3)]
            : SigningChoice.SOLVER_DECIDES;
    return TestSources.contract(
        name,
        oneOf(0, 0, 100, 400),
        values(random.nextInt(5) == 0 ? -20 : 30, 60),
        min,
        Values.generate(cells, cell -> min.get(cell) + room.get(cell)),
        commitment);
  }

  private List<DemandScenario> demand(double[] chances) {
    List<DemandScenario> demand = new ArrayList<>();
    double least = oneOf(-40, 40, 80);
    for (double chance : chances) {
      boolean duplicate = !demand.isEmpty() && random.nextInt(4) == 0;
      Values values =
          duplicate
              ? demand.get(random.nextInt(demand.size())).demand()
              : values(least, least + 60);
      demand.add(new DemandScenario("D" + demand.size(), chance, values));
    }
    return demand;
  }

  private List<PriceScenario> prices(double[] chances) {
    List<PriceScenario> prices = new ArrayList<>();
    double least = oneOf(-60, 20, 30);
    for (double chance : chances) {
      Values buy = values(least, 70);
      Values spread = values(0, 10);
      Values sell = Values.generate(cells, cell -> buy.get(cell) - spread.get(cell));
      prices.add(new PriceScenario("P" + prices.size(), chance, buy, sell));
    }
    return prices;
  }

  private double[] chances(int count) {
    int kind = random.nextInt(3);
    double[] weights = new double[count];
    Arrays.setAll(
        weights, index -> kind == 0 ? 1 : kind == 1 ? random.nextInt(4) : random.nextDouble());
    weights[0] += kind == 1 ? 1 : 0;
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  private Values values(double least, double most) {
    double grain = coarse ? 10 : 0.01;
    return Values.generate(
        cells, cell -> Math.rint(random.nextDouble(least, most) / grain) * grain);
  }

  private double oneOf(double... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
