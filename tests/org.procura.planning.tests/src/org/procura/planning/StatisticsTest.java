package org.procura.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.procura.base.Values;
import org.procura.planning.search.Monitor;
import org.procura.problem.KnownYear;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.Scenarios;
import org.procura.problem.ledger.Bill;
import org.procura.problem.ledger.PlanStatistics;
import org.procura.problem.ledger.SettledYear;

class StatisticsTest {
  private final Problem problem = OneCell.problem();
  private final Plan plan = OneCell.plan(80, 10, 10, 0, false);

  @Test
  void comeFromThePlan() {
    PlanStatistics figures = PlanStatistics.of(problem, plan);

    assertEquals(
        List.of(4050.0, 4250.0, 4350.0, 4750.0),
        figures.costs().stream().map(PlanStatistics.ScenarioCost::cost).toList());
    assertEquals(4350, figures.expectedCost());
    assertEquals(4250, figures.valueAtRisk());
    assertEquals(4550, figures.conditionalValueAtRisk());
    assertEquals(4450, figures.objective());
    assertEquals(0.75, figures.reliability());
    assertEquals(
        List.of(new PlanStatistics.Uncovered(3, "D3", 0.25, List.of(0))), figures.uncovered());
    Bill bill = figures.expected();
    assertEquals(List.of(3300.0, 450.0, 600.0), List.of(bill.offers(), bill.own(), bill.market()));
  }

  @Test
  void valueAtRiskCountsProbabilitiesWithATolerance() {
    double[] prices = IntStream.rangeClosed(1, 500).asDoubleStream().toArray();
    Problem many =
        problem
            .withScenarios(Scenarios.independent(OneCell.demand(1), OneCell.prices(prices)))
            .withRisk(problem.risk().withBeta(0.95));

    PlanStatistics figures = PlanStatistics.of(many, OneCell.plan(0, 0, 1, 0, false));

    assertEquals(475, figures.valueAtRisk());
    assertEquals(488, figures.conditionalValueAtRisk(), 1e-9);
  }

  @Test
  void aTwoStagePlanTradesEachScenariosDifference() {
    PlanStatistics figures = PlanStatistics.of(problem, OneCell.plan(80, 10, 0, 0, true));

    assertEquals(
        List.of(3450.0, 3750.0, 4350.0, 6750.0),
        figures.costs().stream().map(PlanStatistics.ScenarioCost::cost).toList());
    assertEquals(1, figures.reliability());
  }

  @Test
  void shortfallIsSettledAtTheBalancingPriceAndSurplusIsSold() {
    SettledYear high = SettledYear.of(problem, plan, year(110), 1.5);
    SettledYear low = SettledYear.of(problem, plan, year(90), 1.5);

    assertEquals(3750 + 500 + 750, high.total());
    assertEquals(750, high.balancingCost());
    assertEquals(List.of(0), high.cellsShort());
    assertEquals(3750 + 500 - 200, low.total());
    assertEquals(Values.of(10), low.surplus());
    assertEquals(List.of(), low.cellsShort());
  }

  @Test
  void aShortfallIsNeverRewardedAtANegativePrice() {
    SettledYear settled =
        SettledYear.of(
            problem, plan, new KnownYear(Values.of(110), Values.of(-40), Values.of(-50)), 1.5);

    // Ten MWh at -40, and half of that price's size on top.
    assertEquals(-400 + 200, settled.balancingCost());
  }

  @Test
  void aTwoStagePlanIsSettledAtTheMarketsPrices() {
    SettledYear settled = SettledYear.of(problem, OneCell.plan(80, 10, 7, 3, true), year(110), 1.5);

    assertEquals(3750 + 20 * 50, settled.total());
    assertEquals(List.of(), settled.cellsShort());
  }

  @Test
  void regretIsMeasuredAgainstPerfectInformation() {
    Plan perfect =
        Planner.perfectInformation(problem, year(110), Solves.EXACT, Monitor.SILENT)
            .solution()
            .orElseThrow()
            .plan();

    assertEquals(OneCell.plan(80, 10, 20, 0, false), perfect);
    assertEquals(
        250,
        SettledYear.of(problem, plan, year(110), 1.5)
            .regret(SettledYear.of(problem, perfect, year(110), 1.5)));
  }

  private static KnownYear year(double demand) {
    return new KnownYear(Values.of(demand), Values.of(50), Values.of(20));
  }
}
