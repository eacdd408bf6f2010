package org.procura.planning;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.procura.base.Values;
import org.procura.problem.DemandScenario;
import org.procura.problem.Plan;
import org.procura.problem.PriceScenario;
import org.procura.problem.Problem;
import org.procura.problem.Scenarios;
import org.procura.problem.ledger.Ledger;

/** The ledger's quick way for many scenarios, against its way through every step. */
class ManyScenariosTest {
  private static final int MANY = 200;

  @Test
  void aScenarioCostsTheSameAmongManyAsAlone() {
    for (int seed = 0; seed < 40 * Solves.SEEDS; seed++) {
      Random random = new Random(seed);
      Problem problem = RandomTenders.medium(seed, 1);
      List<Values> decisions =
          problem.sources().stream()
              .map(source -> source.sizes().most().times(random.nextInt(3) / 4.0))
              .toList();
      Plan plan =
          new Plan(Collections.nCopies(decisions.size(), false), decisions, Optional.empty());
      List<DemandScenario> demand = new ArrayList<>();
      List<PriceScenario> prices = new ArrayList<>();
      for (int index = 0; index < MANY; index++) {
        int like = random.nextInt(problem.scenarios().prices().size());
        demand.add(
            new DemandScenario(
                "",
                1.0 / MANY,
                problem
                    .scenarios()
                    .demand()
                    .get(like)
                    .demand()
                    .times(random.nextInt(-1, 9) / 4.0)));
        prices.add(problem.scenarios().prices().get(like).with("", 1.0 / MANY));
      }
      Ledger.Account all = new Ledger(problem, plan).settled(Scenarios.joint(demand, prices), 1);
      double[] alone = new double[MANY];
      double bought = 0;
      for (int index = 0; index < MANY; index++) {
        Ledger.Account one =
            new Ledger(problem, plan)
                .settled(
                    Scenarios.joint(
                        List.of(new DemandScenario("", 1, demand.get(index).demand())),
                        List.of(prices.get(index).with("", 1))),
                    1);
        alone[index] = one.costs()[0];
        bought += one.expected().purchase().energy().sum() / MANY;
      }
      assertArrayEquals(alone, all.costs(), 1e-6, "seed " + seed);
      assertEquals(bought, all.expected().purchase().energy().sum(), 1e-8, "seed " + seed);
    }
  }
}
