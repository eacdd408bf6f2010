package org.procura.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.procura.model.result.Estimate;
import org.procura.model.result.FreshFigures;
import org.procura.model.result.Result;
import org.procura.model.result.ResultFactory;

class CaveatTest {
  private static final ResultFactory FACTORY = ResultFactory.eINSTANCE;
  private final Result result = FACTORY.createResult();

  @BeforeEach
  void planFor95Percent() {
    result.setModel("chance");
    result.setObjective(1010);
    result.setSettings(FACTORY.createRunSettings());
    result.getSettings().setReliability(0.95);
    result.setStatistics(FACTORY.createStatistics());
    result.getStatistics().setDemandScenarios(500);
  }

  @Test
  void saysPlainlyWhenAllIsInSample() {
    assertTrue(Headline.caveat(result).startsWith("These figures are in-sample"));
    fresh().setExpectedCost(estimate(1000, 5));
    assertTrue(
        Headline.caveat(result)
            .startsWith("Without a demand generator the reliability is in-sample"));
  }

  @Test
  void warnsOnlyOfAShortfallBeyondTheNoise() {
    fresh().setReliability(estimate(0.917, 0.004));
    assertTrue(
        Headline.caveat(result)
            .startsWith("On fresh draws the plan covers only 91.7% of years, not 95%."));
    assertEquals("91.7% ± 0.4", value("Fresh reliability"));
    fresh().setReliability(estimate(0.948, 0.004));
    assertFalse(Headline.fallsShort(result));
  }

  @Test
  void showsWhatAGuaranteeCostsAndRestsOn() {
    result.setGuarantee(FACTORY.createGuarantee());
    result.getGuarantee().setPlainObjective(1000);
    result.getGuarantee().setHeldOut(true);
    result.getGuarantee().setDraws(250);
    assertEquals("€10 (1%)", value("Cost of guarantee"));
    assertTrue(Headline.caveat(result).startsWith("Certified on 250 held-out scenarios"));
  }

  private String value(String label) {
    return Headline.items(result).stream()
        .filter(item -> item.label().equals(label))
        .findFirst()
        .orElseThrow()
        .value();
  }

  private FreshFigures fresh() {
    result.setFresh(FACTORY.createFreshFigures());
    return result.getFresh();
  }

  private static Estimate estimate(double value, double margin) {
    Estimate estimate = FACTORY.createEstimate();
    estimate.setValue(value);
    estimate.setLow(value - margin);
    estimate.setHigh(value + margin);
    return estimate;
  }
}
