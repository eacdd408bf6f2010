package org.procura.analysis.stress;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.procura.fixtures.SmallCases;
import org.procura.fixtures.WindCase;
import org.procura.model.OnSitePlant;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.Shock;
import org.procura.model.edit.Names;
import org.procura.model.edit.Shocks;
import org.procura.model.io.Fingerprint;
import org.procura.model.result.Result;
import org.procura.model.validation.CaseValidator;
import org.procura.scenarios.ScenarioDrawing;
import org.procura.solving.current.SolvedCase;

class StressTesterTest {
  private static List<String> bills(StressOutcome stress) {
    return stress.years().stream()
        .map(year -> year.name() + ": " + Math.round(year.plan()) + " " + Math.round(year.market()))
        .toList();
  }

  /** The plan pays 160 for 4 MWh of wind, which replace purchases in the hour that it blows. */
  @Test
  void settlesRealisationsInTheirOwnHoursAndTheUsualShocks() throws Exception {
    ProcurementCase root = WindCase.create();
    WindCase.offerWind(root);
    WindCase.addContraryYear(root);
    SmallCases.addYear(root, "2026", 20, 200, 200);
    SmallCases.addYear(root, "2027", 1, 1, 1).getValues().clear();
    StressOutcome stress = StressTester.of(SolvedCase.of(root, WindCase.solve(root)));
    assertEquals(
        List.of(
            "As expected: 960 1000",
            "2025: 560 1000",
            "2026: 3760 4000",
            "Prices doubled: 1760 2000",
            "Prices halved: 560 500",
            "Demand down 20% while prices fall: 580 560",
            "A poor year of wind: 1052 1100"),
        bills(stress));
    assertEquals(2, stress.notes().size());
    assertTrue(stress.notes().get(0).contains("\"2027\" has neither"), stress.notes().toString());
    assertTrue(stress.notes().get(1).startsWith("2026: The year has no hours of its own"));
    assertTrue(stress.plan().overBudget().isEmpty());
  }

  /** With nothing to buy, the plan is the market. */
  @Test
  void aPlantBehindTheMeterRunsOnTheMarketToo() throws Exception {
    ProcurementCase root = WindCase.create();
    OnSitePlant plant = Names.christen(ProcuraFactory.eINSTANCE.createOnSitePlant(), "Mill", root);
    plant.setPlant("wind");
    plant.setCapacity(4);
    root.getSources().add(plant);
    assertEquals(
        "As expected: 800 800",
        bills(StressTester.of(SolvedCase.of(root, WindCase.solve(root)))).get(0));
  }

  /** The plan costs 800 or 1,120, and the market 800 or 1,200. */
  @Test
  void ownShocksAndABudgetLeaveTheResultCurrent() throws Exception {
    ProcurementCase root = WindCase.create();
    WindCase.offerWind(root);
    Result result = WindCase.solve(root);
    root.getRisk().setBudget(1120);
    Shock gale = Shocks.add(root);
    gale.setOutputFactor(3);
    gale.setDemandFactor(0);
    Shock sun = root.getShocks().get(3);
    sun.setPlant("sun");
    assertEquals(result.getFingerprint(), Fingerprint.of(root));
    assertEquals(sun, CaseValidator.validate(root).get(0).element());
    StressOutcome stress = StressTester.of(SolvedCase.of(root, result));
    assertEquals(
        List.of("A poor year of wind: 1040 1100", "Shock 1: -40 0"), bills(stress).subList(4, 6));
    assertEquals(0, stress.plan().overBudget().orElseThrow());
    assertEquals(0.5, stress.market().overBudget().orElseThrow());
    assertEquals(1120, stress.plan().conditionalValueAtRisk(), 1e-6);
  }

  /**
   * Only demand varies, uniformly in one cell, and a plan made in advance pays double for a lack.
   */
  @Test
  void theChanceOfExceedingTheBudgetIsOfTheWholeBillOnFreshDraws() throws Exception {
    ProcurementCase root = SmallCases.withGenerators();
    root.getSources().clear();
    root.getMarket().setBalancingMultiple(2);
    root.getMarket().getGenerator().setVolatility(0);
    root.getMarket().getGenerator().getCells().forEach(cell -> cell.setMean(10));
    root.getConsumer().getGenerator().getCells().forEach(cell -> cell.setMean(0));
    root.getConsumer().getGenerator().getCells().get(0).setMean(100);
    ScenarioDrawing.draw(root, 50);
    root.getRisk().setBudget(1100);
    Result result = SmallCases.solve(root, SmallCases.at(0.5, 1.0));
    double bought = SmallCases.supply(result, 0);
    StressOutcome stress = StressTester.of(SolvedCase.of(root, result));
    assertEquals(0.25, stress.market().freshOverBudget().orElseThrow().getValue(), 0.01);
    double demandAtBudget = bought + (1100 - 10 * bought) / 20;
    assertEquals(
        (120 - demandAtBudget) / 40,
        stress.plan().freshOverBudget().orElseThrow().getValue(),
        0.01);
  }
}
