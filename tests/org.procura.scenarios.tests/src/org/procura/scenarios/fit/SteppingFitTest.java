package org.procura.scenarios.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.procura.base.Refusal;
import org.procura.model.DemandChange;
import org.procura.model.DemandGenerator;
import org.procura.model.LevelProcess;
import org.procura.model.Period;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.PeriodLength;
import org.procura.model.calendar.StandardCalendar;
import org.procura.model.edit.DemandChanges;
import org.procura.model.edit.ElementEdits;
import org.procura.model.edit.NewCase;
import org.procura.model.table.Quantity;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.finding.Finding;
import org.procura.scenarios.DemandSampler;
import org.procura.scenarios.Generators;
import org.procura.scenarios.Sampler;
import org.procura.scenarios.ScenarioDrawing;
import org.procura.scenarios.ScenarioLineage;
import org.procura.scenarios.TestCases;

/** Steps in a site's history and in its future, and the changes that a buyer states. */
class SteppingFitTest {
  private final Random random = new Random(7);
  private ProcurementCase root = SimulatedHistory.flat(PeriodLength.MONTH);
  private List<String> notes;

  /** Fits a load of about 1 MW times a level, with seasons and 2% of noise. */
  private DemandGenerator fit(int periods, IntToDoubleFunction level) {
    int perYear = DatedHorizon.of(root).length().perYear();
    DemandFit fit =
        new DemandFit(
            SimulatedHistory.of(
                root,
                periods,
                true,
                t ->
                    level.applyAsDouble(t)
                        * (1 + 0.2 * Math.cos(2 * Math.PI * t / perYear))
                        * (1 + 0.02 * random.nextGaussian())),
            List.of(),
            DatedHorizon.of(root),
            LevelProcess.STEPPING,
            null);
    fit.applyTo(root);
    notes = fit.notes();
    assertEquals(List.of(), Generators.faults(root.getConsumer().getGenerator()));
    return root.getConsumer().getGenerator();
  }

  private DemandSampler sampler() {
    return DemandSampler.of(root).orElseThrow();
  }

  private double meanPower() {
    return StatUtils.sum(sampler().mean()) / StatUtils.sum(DatedHorizon.of(root).hours());
  }

  private List<String> warnings() {
    return CaseValidator.validate(root).stream()
        .filter(finding -> !finding.error())
        .map(Finding::message)
        .toList();
  }

  @ParameterizedTest
  @EnumSource(PeriodLength.class)
  void aStepIsNamedAndTheFitStartsFromTheNewLevel(PeriodLength length) {
    root = SimulatedHistory.flat(length);
    int since = -length.perYear() / 2;
    DemandGenerator generator = fit(3 * length.perYear(), t -> t < since ? 1 : 0.7);
    assertEquals(0.7, meanPower(), 0.02);
    String when = "% in " + DatedHorizon.of(root).first().plus(since).name() + ".";
    assertTrue(
        notes.get(0).startsWith("The load stepped down by ") && notes.get(0).contains(when),
        notes.toString());
    assertTrue(generator.getOrigin().contains(when));
    assertEquals(0.035, generator.getOwnVariation(), "the step is no noise");
  }

  @Test
  void neitherCalmNorGrowthNorADeadMeterPassesForAStep() {
    for (int run = 0; run < 30; run++) {
      assertFalse(fit(24 + run, t -> 1).getOrigin().contains("stepped"));
    }
    DemandGenerator growing = fit(60, t -> Math.pow(1.1, (t - 5.5) / 12));
    assertFalse(growing.getOrigin().contains("stepped"));
    assertEquals(1, meanPower(), 0.03);
    assertFalse(fit(36, t -> t == -1 ? 0 : 1).getOrigin().contains("stepped"));
    assertEquals(1, meanPower(), 0.2);
  }

  @Test
  void aRestlessHistoryGivesLargerStepsAndACountrySmallerOnes() {
    double calm = fit(36, t -> 1).getStepSize();
    assertTrue(fit(36, t -> 1 + 0.08 * random.nextGaussian()).getStepSize() > 2 * calm);
    assertTrue(fit(36, t -> 10_000).getStepSize() < calm / 2);
  }

  @Test
  void stepsComeAsOftenAsStatedAndKeepTheMean() {
    DemandGenerator generator = fit(36, t -> 1);
    generator.setStepChance(0.4);
    generator.setStepSize(0.2);
    double[][] with = sampler().draw(1, 20_000);
    double[][] without = sampler().withoutSteps().orElseThrow().draw(1, 20_000);
    long stepped =
        IntStream.range(0, with.length).filter(s -> with[s][11] != without[s][11]).count();
    // The half year before the horizon may hide a step too.
    assertEquals(1 - Math.pow(0.6, 1.5), stepped / 20_000.0, 0.01);
    double expected = sampler().mean()[11];
    assertEquals(expected, StatUtils.mean(TestCases.column(with, 11)), 0.005 * expected);
    assertEquals(
        expected,
        StatUtils.mean(TestCases.column(sampler().draw(Sampler.CASE_STREAM, 200), 11)),
        0.01 * expected);
  }

  @Test
  void theSlightestChangeOfTheChanceMakesScenariosStaleAndANewFitKeepsIt() {
    DemandGenerator generator = fit(36, t -> 1);
    ScenarioDrawing.draw(root, 10);
    assertFalse(new ScenarioLineage(root, List.of()).isStale(Quantity.DEMAND));
    generator.setStepChance(0.301);
    assertTrue(new ScenarioLineage(root, List.of()).isStale(Quantity.DEMAND));
    assertEquals(0.301, fit(36, t -> 1).getStepChance());
  }

  @Test
  void knownChangesMultiplyFromTheirPeriodOn() {
    DemandGenerator generator = fit(36, t -> 1);
    double[] expected = sampler().mean();
    named(generator, "Wing", "2027-09").setPercent(15);
    named(generator, "Line", "2027-Q4").setPercent(-50);
    named(generator, "Later", "2031-01").setPercent(80);
    Arrays.setAll(expected, month -> expected[month] * (month < 8 ? 1 : month < 9 ? 1.15 : 0.575));
    assertArrayEquals(expected, sampler().mean(), 1e-9);
    assertEquals(List.of(), warnings());
  }

  @Test
  void aChangeThatTheHistoryHasBegunToShowCountsOnce() {
    DemandGenerator generator = fit(36, t -> 1);
    named(generator, "Wing", "2026-12").setPercent(30);
    assertEquals(1, meanPower(), 0.03);
    assertTrue(warnings().get(0).contains("counts only once the generator is fitted again"));
    fit(36, t -> t < -1 ? 1 : 1.3);
    assertEquals(1.3, meanPower(), 0.04);
    assertEquals(List.of(), warnings());
    generator.getChanges().clear();
    assertEquals(1.3, meanPower(), 0.04);
  }

  @Test
  void aHorizonThatOutrunsItsHistoryIsWarnedOf() {
    root = DatedHorizon.newCase(StandardCalendar.FLAT, null, DatedHorizon.of(root).first(), 37);
    fit(37, t -> 1);
    assertEquals(List.of(), warnings());
    fit(36, t -> 1);
    String cause = "horizon ends 37 months after a history of only 36 months";
    assertTrue(
        warnings().get(0).contains(cause) && notes.toString().contains(cause),
        warnings().toString());
  }

  @Test
  void theStandbyLoadOfASeasonalBusinessDoesNotSetItsLevel() {
    IntPredicate open = t -> Math.floorMod(t, 12) >= 4 && Math.floorMod(t, 12) < 9;
    double usual = fit(36, t -> open.test(t) ? 1 : 0.02).getCells().get(6).getMean();
    DemandGenerator generator = fit(36, t -> open.test(t) ? 1 : t < -3 ? 0.02 : 0.04);
    assertEquals(usual, generator.getCells().get(6).getMean(), 0.05 * usual);
    assertFalse(generator.getOrigin().contains("stepped"), generator.getOrigin());
    assertFalse(fit(36, t -> open.test(t) ? 1 : 0).getOrigin().contains("zero before"));
  }

  @Test
  void aSiteThatOpenedStartsFromItsOpeningAndOneThatClosedStepsOnce() {
    assertEquals(
        "Fitted to the load of 2024-01 to 2026-12. The load was zero before 2025-07, so the fit starts there.",
        fit(36, t -> t < -18 ? 0 : 1).getOrigin());
    assertEquals(1, meanPower(), 0.03);
    assertTrue(
        assertThrows(Refusal.class, () -> fit(36, t -> t < -8 ? 0 : 1))
            .getMessage()
            .contains("zero before 2026-05"));
    assertEquals(
        "Fitted to the load of 2024-01 to 2026-12. The load stepped down by 100% in 2026-07.",
        fit(36, t -> t < -6 ? 1 : 0).getOrigin());
    assertEquals(0, meanPower(), 0.001);
  }

  @Test
  void aChangeThatIsStatedTwiceIsWarnedOf() {
    DemandGenerator generator = fit(36, t -> 1);
    named(generator, "Wing", "2027-09").setPercent(15);
    named(generator, "Line", "2027-09").setPercent(-5);
    assertEquals(List.of(), warnings());
    named(generator, "New wing", "2027-09").setPercent(15);
    assertEquals(1, warnings().size());
    assertTrue(warnings().get(0).contains("both count"));
  }

  @Test
  void aChangeFollowsAPeriodWithoutADate() {
    root = NewCase.of(List.of("Spring", "Summer", "Autumn"), List.of("All"), new HashSet<>());
    List<Period> periods = root.getHorizon().getPeriods();
    named(new Generators(root).demand(), "Wing", "Summer").setPercent(50);
    double mean = sampler().mean()[0];
    ElementEdits.rename(periods.get(1), "Holidays");
    assertArrayEquals(new double[] {mean, 1.5 * mean, 1.5 * mean}, sampler().mean(), 1e-9);
    ElementEdits.delete(periods.get(1));
    assertArrayEquals(new double[] {mean, 1.5 * mean}, sampler().mean(), 1e-9);
    ElementEdits.delete(periods.get(1));
    assertEquals(List.of(), root.getConsumer().getGenerator().getChanges());
  }

  @Test
  void onlyANameThatWasNotGivenFollowsTheStart() {
    root = NewCase.of(List.of("Spring", "Summer", "Autumn"), List.of("All"), new HashSet<>());
    List<Period> periods = root.getHorizon().getPeriods();
    DemandGenerator generator = new Generators(root).demand();
    DemandChange own = named(generator, "Change of demand from the new wing", "Summer");
    DemandChange plain = DemandChanges.add(generator, "Summer");
    ElementEdits.rename(periods.get(1), "Holidays");
    assertEquals("Change of demand from Holidays", plain.getName());
    ElementEdits.rename(periods.get(0), "Holidays");
    ElementEdits.rename(periods.get(0), "Easter");
    assertEquals("Holidays", plain.getFrom());
    ElementEdits.delete(periods.get(1));
    assertEquals("Change of demand from Autumn", plain.getName());
    assertEquals("Change of demand from the new wing", own.getName());
  }

  private static DemandChange named(DemandGenerator generator, String name, String from) {
    DemandChange change = DemandChanges.add(generator, from);
    change.setName(name);
    return change;
  }
}
