package org.procura.solving.fresh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.procura.fixtures.SmallCases;
import org.procura.model.ProcurementCase;
import org.procura.model.io.Fingerprint;
import org.procura.model.result.Estimate;
import org.procura.model.result.Result;
import org.procura.problem.Model;
import org.procura.solving.run.RunRequest;

class FreshDrawsTest {
  @Test
  void intervalsHoldTheExactReliabilityAndExpectedCost() throws Exception {
    ProcurementCase root = SmallCases.withGenerators();
    Result result = SmallCases.solve(root, SmallCases.at(0.7, 0.5));
    assertHolds(
        result.getFresh().getReliability(),
        SmallCases.trueReliability(root, cell -> SmallCases.supply(result, cell)));
    assertEquals(20_000, result.getFresh().getDraws());
    // The generator's mean prices are those of the scenarios, and this plan sells nothing.
    Result buyer = SmallCases.solve(root, SmallCases.at(1.0, 1.0));
    assertHolds(buyer.getFresh().getExpectedCost(), buyer.getStatistics().getExpectedCost());
    assertTrue(
        buyer.getFresh().getConditionalValueAtRisk().getLow()
            > buyer.getFresh().getExpectedCost().getHigh());
  }

  @Test
  void eachFigureNeedsItsOwnGenerator() throws Exception {
    ProcurementCase root = SmallCases.withGenerators();
    RunRequest twoStage = RunRequest.DEFAULT.withModel(Model.TWO_STAGE);
    assertNull(SmallCases.solve(root, twoStage).getFresh().getReliability());
    assertNotNull(SmallCases.solve(root, twoStage).getFresh().getExpectedCost());
    root.getMarket().setGenerator(null);
    assertNotNull(SmallCases.solve(root, RunRequest.DEFAULT).getFresh().getReliability());
    assertNull(SmallCases.solve(root, RunRequest.DEFAULT).getFresh().getExpectedCost());
    assertNull(SmallCases.solve(root, twoStage).getFresh());
    assertNull(SmallCases.solve(SmallCases.tiny(), RunRequest.DEFAULT).getFresh());
  }

  @Test
  void seedDrawsOtherScenariosAndRepeats() throws Exception {
    ProcurementCase root = SmallCases.withGenerators();
    Result first = SmallCases.solve(root, RunRequest.DEFAULT.withSeed(1));
    assertEquals(
        first.getObjective(),
        SmallCases.solve(root, RunRequest.DEFAULT.withSeed(1)).getObjective());
    assertNotEquals(
        first.getObjective(),
        SmallCases.solve(root, RunRequest.DEFAULT.withSeed(2)).getObjective());
    assertEquals(Fingerprint.of(root), first.getFingerprint());
    assertThrows(
        IllegalArgumentException.class,
        () -> SmallCases.solve(SmallCases.tiny(), RunRequest.DEFAULT.withSeed(1)));
  }

  @Test
  void shareMatchesTheClosedFormsOfClopperAndPearson() {
    assertEquals(Math.pow(0.025, 1.0 / 50), Intervals.share(50, 50).getLow(), 1e-8);
    assertEquals(1, Intervals.share(50, 50).getHigh());
    assertEquals(0, Intervals.share(0, 50).getLow());
    assertEquals(1 - Math.pow(0.025, 1.0 / 50), Intervals.share(0, 50).getHigh(), 1e-8);
  }

  @Test
  void tailIntervalHoldsTheTruthAboutNineteenTimesInTwenty() {
    Random random = new Random(1);
    double truth = 2.0627128; // The mean of the worst 5% of a standard normal.
    int held = 0;
    for (int trial = 0; trial < 400; trial++) {
      Estimate tail =
          Intervals.conditionalValueAtRisk(
              DoubleStream.generate(random::nextGaussian).limit(2000).toArray(), 0.95);
      held += tail.getLow() <= truth && truth <= tail.getHigh() ? 1 : 0;
    }
    assertEquals(380, held, 13);
  }

  private static void assertHolds(Estimate estimate, double truth) {
    assertTrue(
        estimate.getLow() <= truth && truth <= estimate.getHigh(), truth + " against " + estimate);
  }
}
