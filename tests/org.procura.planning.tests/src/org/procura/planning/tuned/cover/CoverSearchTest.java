package org.procura.planning.tuned.cover;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.procura.base.Values;
import org.procura.problem.DemandScenario;

/** Compares the search with a look at every set of scenarios. */
class CoverSearchTest {
  private static final int SCENARIOS = 12;
  private static final int CELLS = 5;

  /** Wants every cover that saves more than a fixed amount, and stops after so many nodes. */
  private static final class Collector implements CoverSearch.Goal {
    final Set<BitSet> found = new HashSet<>();
    private final double needed;
    private int nodes;

    Collector(double needed, int nodes) {
      this.needed = needed;
      this.nodes = nodes;
    }

    @Override
    public double needed() {
      return needed;
    }

    @Override
    public void found(BitSet uncovered, double saving) {
      found.add(uncovered);
    }

    @Override
    public boolean proceed(int swept) {
      nodes--;
      return nodes >= 0;
    }
  }

  @Test
  void everyCoverIsReportedOrBounded() {
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      Ladders ladders = new Ladders(demand(random), 1 - random.nextDouble(0.3, 0.9));
      Values prices = Values.generate(CELLS, cell -> random.nextInt(4));
      double atTop = prices.dot(ladders.levels(new BitSet()));
      Set<Values> covers =
          IntStream.range(0, 1 << SCENARIOS)
              .mapToObj(bits -> BitSet.valueOf(new long[] {bits}))
              .filter(ladders::allows)
              .map(ladders::levels)
              .collect(Collectors.toSet());
      double best = atTop - covers.stream().mapToDouble(prices::dot).min().orElseThrow();
      boolean whole = seed % 3 > 0;
      Collector goal = new Collector(0.9 * best - 0.01, whole ? Integer.MAX_VALUE : 2);

      double bound = CoverSearch.run(ladders, ladders.savings(prices.toArray()), goal);

      String place = "seed " + seed;
      assertTrue(goal.found.stream().allMatch(ladders::allows), place);
      assertTrue(!whole || bound <= goal.needed(), place);
      List<Values> reported = goal.found.stream().map(ladders::levels).toList();
      for (Values cover : covers) {
        assertTrue(
            atTop - prices.dot(cover) <= bound + 1e-6
                || reported.stream().anyMatch(other -> atOrBelow(other, cover)),
            place);
      }
    }
  }

  private static boolean atOrBelow(Values first, Values second) {
    return IntStream.range(0, CELLS).allMatch(cell -> first.get(cell) <= second.get(cell));
  }

  private static List<DemandScenario> demand(Random random) {
    boolean equal = random.nextBoolean();
    Values weights = Values.generate(SCENARIOS, index -> equal ? 1 : random.nextDouble());
    int spread = random.nextBoolean() ? 4 : 1000;
    List<DemandScenario> demand = new ArrayList<>();
    for (int index = 0; index < SCENARIOS; index++) {
      int shared = random.nextInt(spread);
      demand.add(
          new DemandScenario(
              "D" + index,
              weights.get(index) / weights.sum(),
              Values.generate(CELLS, cell -> shared + random.nextInt(2 * spread))));
    }
    return demand;
  }
}
