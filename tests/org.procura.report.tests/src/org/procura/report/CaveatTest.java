package org.procura.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.procura.model.result.Estimate;
import org.procura.model.result.ForwardGap;
import org.procura.model.result.FreshFigures;
import org.procura.model.result.Result;
import org.procura.model.result.ResultFactory;
import org.procura.report.risk.Doubts;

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
    Headline headline = new Headline(result);
    assertTrue(headline.caveat().startsWith("These figures are in-sample"));
    fresh().setExpectedCost(estimate(1000, 5));
    assertTrue(
        headline.caveat().startsWith("Without a demand generator the reliability is in-sample"));
  }

  @Test
  void warnsOnlyOfAShortfallBeyondTheNoise() {
    fresh().setReliability(estimate(0.917, 0.004));
    Headline headline = new Headline(result);
    assertTrue(
        headline
            .caveat()
            .startsWith("On fresh draws the plan covers only 91.7% of years, not 95%."));
    assertEquals("91.7% ± 0.4", value("Fresh reliability"));
    fresh().setReliability(estimate(0.948, 0.004));
    assertFalse(headline.fallsShort());
  }

  @Test
  void showsWhatAGuaranteeCostsAndRestsOn() {
    result.setGuarantee(FACTORY.createGuarantee());
    result.getGuarantee().setPlainBill(1000);
    result.getStatistics().setSettledCost(1004);
    result.getGuarantee().setHeldOut(true);
    result.getGuarantee().setDraws(250);
    assertEquals("€4", value("Cost of guarantee"));
    assertTrue(new Headline(result).caveat().startsWith("Certified on 250 held-out scenarios"));
  }

  private String value(String label) {
    return new Headline(result)
        .items().stream()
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

  @Test
  void staleScenariosComeFirstAndNoGuaranteeIsAdvisedForThem() {
    fresh().setReliability(estimate(0.2, 0.004));
    Headline headline = new Headline(result);
    assertTrue(headline.caveat().contains("guarantee"));
    result.setStaleScenarios(true);
    assertTrue(headline.caveat().startsWith(Doubts.STALE));
    assertFalse(headline.caveat().contains("guarantee"));
  }

  @Test
  void namesABetOnlyWhereItMakesMostOfTheGain() {
    result.getStatistics().setExpectedCost(1000);
    ForwardGap gap = FACTORY.createForwardGap();
    result.setForwardGap(gap);
    result.getCells().add(FACTORY.createResultCell());
    Headline headline = new Headline(result);
    assertTrue(headline.caveat().startsWith(Doubts.UNTIED));
    gap.setCells(4);
    gap.setHedgedGain(60);
    gap.setSaving(130);
    assertFalse(headline.caveat().contains("forward"));
    gap.setSaving(70);
    assertTrue(headline.caveat().contains("saves €70 in an expected year, after a gain of €60"));
    gap.setHedgedGain(9);
    gap.setSaving(9);
    assertEquals(List.of(), new Doubts(result).warnings());
    gap.setOpenGain(11);
    assertTrue(headline.caveat().contains("leaves open looks €11 cheaper"));
  }
}
