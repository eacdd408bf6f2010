package org.procura.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Turns independent sets into joint scenarios. A small product is formed whole. A large one is
 * sampled so that every demand and every price scenario keeps exactly its own probability.
 */
final class Pairing {

  private static final long SEED = 2179;
  private static final double DUST = 1e-13;

  private final List<DemandScenario> demand = new ArrayList<>();
  private final List<PriceScenario> prices = new ArrayList<>();

  private Pairing() {}

  static boolean samples(Scenarios sets, int most) {
    return (long) sets.demand().size() * sets.prices().size() > most;
  }

  static Scenarios of(Scenarios sets, int most) {
    Pairing pairs = new Pairing();
    int demands = sets.demand().size();
    int prices = sets.prices().size();
    if (!samples(sets, most)) {
      for (DemandScenario load : sets.demand()) {
        for (PriceScenario price : sets.prices()) {
          pairs.add(load, price, load.probability() * price.probability());
        }
      }
    } else {
      int rounds = Math.max(1, most / Math.max(demands, prices));
      Random random = new Random(SEED);
      for (int round = 0; round < rounds; round++) {
        List<PriceScenario> shuffled = new ArrayList<>(sets.prices());
        Collections.shuffle(shuffled, random);
        pairs.match(sets.demand(), shuffled, 1.0 / rounds);
      }
    }
    return Scenarios.joint(pairs.demand, pairs.prices);
  }

  /** Lays both lists along the unit interval and pairs the scenarios that overlap. */
  private void match(List<DemandScenario> loads, List<PriceScenario> shuffled, double weight) {
    int next = 0;
    double priceLeft = shuffled.get(0).probability();
    for (DemandScenario load : loads) {
      double loadLeft = load.probability();
      while (loadLeft > DUST) {
        while (priceLeft <= DUST && next + 1 < shuffled.size()) {
          next++;
          priceLeft = shuffled.get(next).probability();
        }
        double shared = priceLeft > DUST ? Math.min(loadLeft, priceLeft) : loadLeft;
        add(load, shuffled.get(next), weight * shared);
        loadLeft -= shared;
        priceLeft -= shared;
      }
    }
  }

  private void add(DemandScenario load, PriceScenario price, double probability) {
    String name = load.name() + " × " + price.name();
    demand.add(new DemandScenario(name, probability, load.demand()));
    prices.add(price.with(name, probability));
  }
}
