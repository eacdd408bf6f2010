package org.procura.solving.compare;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.procura.fixtures.SmallCases;
import org.procura.fixtures.WindCase;
import org.procura.model.Cases;
import org.procura.model.Generator;
import org.procura.model.ProcurementCase;
import org.procura.model.result.ForwardGap;
import org.procura.problem.Scenarios;
import org.procura.scenarios.ScenarioDrawing;
import org.procura.scenarios.market.PricePinning;
import org.procura.solving.fresh.CaseSamplers;
import org.procura.solving.run.RunRequest;
import org.procura.solving.translate.ProblemTranslation;

class MarketBetTest {
  private static ProcurementCase quoting(double price) {
    ProcurementCase root = WindCase.create();
    WindCase.offerBaseload(root, price);
    return root;
  }

  @Test
  void aForwardBelowTheExpectedPriceGainsFromTheGapAloneUntilItIsPinned() throws Exception {
    ProcurementCase root = quoting(90);
    ForwardGap gap = WindCase.solve(root).getForwardGap();
    assertEquals(100, gap.getExpected(), 1e-9);
    assertEquals(90, gap.getForward(), 1e-9);
    assertEquals(60, gap.getHedgedGain(), 1e-6);
    assertEquals(60, gap.getSaving(), 1e-6);
    PricePinning.toOffers(EcoreUtil.copy(root)).applyTo(root);
    assertEquals(0, WindCase.solve(root).getForwardGap().getHedgedGain(), 1e-6);
  }

  @Test
  void aForwardAboveItMakesTheOpenVolumeLookCheap() throws Exception {
    ForwardGap gap = WindCase.solve(quoting(115)).getForwardGap();
    assertEquals(0, gap.getHedgedGain(), 1e-6);
    assertEquals(150, gap.getOpenGain(), 1e-6);
    assertEquals(0, WindCase.solve(WindCase.create()).getForwardGap().getCells());
  }

  @Test
  void aResultSaysWhetherItsScenariosWereStale() throws Exception {
    ProcurementCase root = SmallCases.withGenerators();
    ScenarioDrawing.draw(root, 5);
    assertFalse(SmallCases.solve(root, RunRequest.DEFAULT).isStaleScenarios());
    root.getConsumer().getGenerator().setOwnVariation(0.3);
    assertTrue(SmallCases.solve(root, RunRequest.DEFAULT).isStaleScenarios());
    assertFalse(SmallCases.solve(root, RunRequest.DEFAULT.withSeed(4)).isStaleScenarios());
  }

  @Test
  void aSeedDrawsCorrelatedGeneratorsAsTheCaseWould() throws Exception {
    ProcurementCase root = SmallCases.withGenerators();
    ScenarioDrawing.draw(root, 6);
    root.getMarket().getGenerator().setDemandCorrelation(0.9);
    Scenarios seeded = CaseSamplers.of(root).redraw(ProblemTranslation.of(root).scenarios(), 7);
    Cases.all(root, Generator.class).forEach(generator -> generator.setSeed(7));
    ScenarioDrawing.draw(root, 6);
    assertTrue(seeded.joint());
    assertArrayEquals(
        ProblemTranslation.of(root).scenarios().prices().get(5).buy().toArray(),
        seeded.prices().get(5).buy().toArray(),
        0.005);
  }
}
