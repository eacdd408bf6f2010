package org.procura.planning;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.procura.base.Refusal;
import org.procura.base.Values;
import org.procura.problem.DemandScenario;
import org.procura.problem.PriceScenario;
import org.procura.problem.Problem;
import org.procura.problem.Scenarios;
import org.procura.problem.source.SigningChoice;
import org.procura.problem.source.SourceTerms;

class ScenariosTest {
  @Test
  void smallSetsArePairedInEveryWay() {
    Scenarios pairs = paired(Scenarios.independent(OneCell.demand(1, 2), OneCell.prices(3, 4, 5)));

    assertEquals(6, pairs.demand().stream().map(DemandScenario::name).distinct().count());
    assertEquals(1.0 / 6, pairs.prices().get(4).probability(), 1e-15);
  }

  @Test
  void largeSetsAreSampledWithEveryScenariosProbabilityKept() {
    List<DemandScenario> demand =
        IntStream.rangeClosed(1, 400)
            .mapToObj(s -> new DemandScenario("D" + s, s / 80200.0, Values.of(s)))
            .toList();
    List<PriceScenario> prices = OneCell.prices(IntStream.range(0, 500).asDoubleStream().toArray());
    Scenarios sets = Scenarios.independent(demand, prices);

    Scenarios pairs = paired(sets);

    assertEquals(pairs, paired(sets));
    assertTrue(pairs.demand().size() <= 5000);
    double[] ofDemand = new double[401];
    double[] ofPrices = new double[500];
    pairs.demand().forEach(each -> ofDemand[(int) each.demand().get(0)] += each.probability());
    pairs.prices().forEach(each -> ofPrices[(int) each.buy().get(0)] += each.probability());
    assertArrayEquals(Values.generate(401, s -> s / 80200.0).toArray(), ofDemand, 1e-12);
    assertArrayEquals(Values.filled(500, 0.002).toArray(), ofPrices, 1e-12);
  }

  @Test
  void roundedProbabilitiesAreScaledAndWrongOnesRefused() {
    DemandScenario third = new DemandScenario("D", 0.3333, Values.of(1));
    List<PriceScenario> prices = OneCell.prices(1);

    Scenarios scaled = Scenarios.independent(List.of(third, third, third), prices);

    assertEquals(1.0 / 3, scaled.demand().get(0).probability(), 1e-15);
    assertThrows(Refusal.class, () -> Scenarios.independent(List.of(third, third), prices));
  }

  @Test
  void aProblemNamesTheDataThatItRefuses() {
    SourceTerms upsideDown =
        TestSources.contract(
            "Odd", 0, Values.of(1), Values.of(5), Values.of(4), SigningChoice.EXCLUDED);
    Scenarios unknown = Scenarios.independent(OneCell.demand(Double.NaN), OneCell.prices(1));
    Problem problem = OneCell.problem();

    assertEquals(
        "Contract 'Odd', March F1: the minimum is above the maximum.",
        assertThrows(Refusal.class, () -> problem.withSources(List.of(upsideDown))).getMessage());
    assertEquals(
        "Demand scenario 'D0', March F1: NaN is out of range.",
        assertThrows(Refusal.class, () -> problem.withScenarios(unknown)).getMessage());
  }

  private static Scenarios paired(Scenarios sets) {
    return OneCell.problem().withScenarios(sets).paired().scenarios();
  }
}
