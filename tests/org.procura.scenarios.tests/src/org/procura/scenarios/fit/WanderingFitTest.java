package org.procura.scenarios.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.scenarios.fit.SimulatedHistory.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.procura.model.DemandGenerator;
import org.procura.model.LevelProcess;
import org.procura.model.PriceGenerator;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.Observation;
import org.procura.model.calendar.PeriodLength;
import org.procura.model.calendar.StandardCalendar;
import org.procura.scenarios.DemandSampler;
import org.procura.scenarios.Generators;
import org.procura.scenarios.PriceSampler;
import org.procura.scenarios.TestCases;
import org.procura.scenarios.YearSpread;

/** The calibrated fits, on histories that are simulated apart from the samplers. */
class WanderingFitTest {
  private final Random random = new Random(5);
  private ProcurementCase root = flat(PeriodLength.MONTH);

  private List<Observation> history(int periods, boolean load, IntToDoubleFunction value) {
    return SimulatedHistory.of(root, periods, load, value);
  }

  private PriceGenerator prices(List<Observation> history) {
    PriceFit.of(history, List.of(), DatedHorizon.of(root), LevelProcess.WANDERING).applyTo(root);
    assertEquals(List.of(), Generators.faults(root.getMarket().getGenerator()));
    return root.getMarket().getGenerator();
  }

  private DemandGenerator load(List<Observation> history) {
    new DemandFit(history, List.of(), DatedHorizon.of(root), LevelProcess.WANDERING, null)
        .applyTo(root);
    assertEquals(List.of(), Generators.faults(root.getConsumer().getGenerator()));
    return root.getConsumer().getGenerator();
  }

  private YearSpread meanPrice() {
    return YearSpread.ofMean(PriceSampler.of(root).orElseThrow(), DatedHorizon.of(root).hours());
  }

  @Test
  void recoversAWalkAndItsSeasonsFromAHistoryWithHoles() {
    double[] level = {0};
    List<Observation> history =
        history(
            600,
            false,
            t -> {
              level[0] += 0.03 * random.nextGaussian();
              return 80
                  * Math.exp(
                      level[0] + 0.02 * random.nextGaussian() + 0.2 * Math.cos(t * Math.PI / 6));
            });
    history.removeIf(cell -> cell.period().year() == 2020);
    PriceGenerator generator = prices(history);
    assertEquals(Math.hypot(0.03, 0.05), generator.getVolatility(), 0.002);
    assertEquals(0.02, generator.getPeriodNoise(), 0.002);
    double[][] drawn = PriceSampler.of(root).orElseThrow().draw(1, 4000);
    double january = StatUtils.percentile(TestCases.column(drawn, 0), 50);
    assertEquals(level[0] + 0.2, Math.log(january / 80), 0.06);
    assertEquals("2020-01 to 2020-12", generator.getLeftOut());
  }

  @ParameterizedTest
  @EnumSource(PeriodLength.class)
  void aCalmHistoryPromisesNoCalmYearAndKeepsItsLevel(PeriodLength length) {
    root = flat(length);
    prices(history(3 * length.perYear(), false, t -> 60));
    YearSpread year = meanPrice();
    assertTrue(year.quantile(0.95) > 120 && year.quantile(0.05) < 30);
    assertEquals(60, Math.sqrt(year.mean() * year.quantile(0.5)), 1.5);
    assertTrue(year.mean() < 1.1 * 60, "expected " + year.mean());
  }

  @Test
  void cheapMonthsDoNotMakeWholeYearsNegative() {
    PriceGenerator generator = prices(history(36, false, t -> t % 9 < -4 ? 400 : 16));
    assertTrue(meanPrice().quantile(0.001) > 0, "shift " + generator.getShift());
    assertTrue(prices(history(36, false, t -> t == -20 ? -5 : 80)).getShift() > 5);
  }

  @Test
  void aNewLevelStaysAndASpikeCountsOnlyInPart() {
    prices(history(36, false, t -> t < -8 ? 50 : 100));
    assertEquals(100, Math.sqrt(meanPrice().mean() * meanPrice().quantile(0.5)), 6);
    double january = prices(history(36, false, t -> t < -1 ? 50 : 100)).getCells().get(0).getMean();
    assertTrue(january > 65 && january < 92, "January " + january);
  }

  @Test
  void anyShortOrPatchyHistoryGivesAValidGenerator() {
    for (int run = 0; run < 24; run++) {
      root = flat(PeriodLength.values()[run % 3]);
      double less = random.nextInt(80);
      List<Observation> history =
          history(
              20 + random.nextInt(60), false, t -> 50 * Math.exp(random.nextGaussian() / 3) - less);
      history.removeIf(cell -> random.nextInt(4) == 0);
      assertTrue(
          prices(history).getCells().stream().allMatch(cell -> Math.abs(cell.getMean()) < 1e3));
    }
  }

  @Test
  void aLoadFollowsItsLatestYearsAndIsNeverCertain() {
    DemandGenerator generator = load(history(36, true, t -> 2));
    assertTrue(
        generator.getSharedVariation() > 0.01
            && generator.getOwnVariation() == 0.035
            && generator.getDrift() > 0);
    double steady = generator.getSharedVariation();
    // With as much lasting change as passing, the filter weighs three years 1 : 2 : 5.
    load(history(36, true, t -> t < -12 ? 2 : 2.42));
    assertEquals(2.2625 * 744, generator.getCells().get(0).getMean(), 0.01);
    assertTrue(generator.getSharedVariation() > 3 * steady);
  }

  /** A site whose level drifts, with months that stray for a while. */
  @Test
  void aLoadsBandHoldsTheErrorOfItsFit() {
    int[] inside = new int[3];
    DatedHorizon frame = DatedHorizon.of(root);
    double[] hours = frame.hours();
    List<Observation> one = history(36, true, t -> 1);
    for (int run = 0; run < 150; run++) {
      double[] power = new double[48];
      double level = 2;
      double year = 0;
      double own = 0;
      for (int t = 0; t < 48; t++) {
        if (t % 12 == 0) {
          level += 0.035 * random.nextGaussian();
          year = 0.035 * random.nextGaussian();
        }
        own = 0.5 * own + 0.09 * random.nextGaussian();
        power[t] = level + year + own;
      }
      List<Observation> history = new ArrayList<>();
      for (Observation cell : one) {
        double energy = cell.value() * power[history.size()];
        history.add(
            new Observation(cell.period(), cell.block(), energy, cell.hours(), cell.hours()));
      }
      for (LevelProcess process : LevelProcess.values()) {
        new DemandFit(history, List.of(), frame, process, null).applyTo(root);
        double[][] drawn = DemandSampler.of(root).orElseThrow().draw(run, 400);
        double[] totals = Stream.of(drawn).mapToDouble(StatUtils::sum).sorted().toArray();
        double real = IntStream.range(0, 12).mapToDouble(m -> power[36 + m] * hours[m]).sum();
        inside[process.getValue()] += real > totals[19] && real < totals[380] ? 1 : 0;
      }
    }
    assertTrue(inside[1] >= 120 && inside[1] >= inside[0] + 10, Arrays.toString(inside));
    assertTrue(inside[2] >= inside[1] + 5, Arrays.toString(inside));
  }

  @Test
  void aFitOfTheOtherProcessLeavesNothingBehind() {
    List<Observation> history = history(36, false, t -> 60 + random.nextGaussian());
    prices(history).setDemandCorrelation(0.4);
    PriceFit.of(history, List.of(), DatedHorizon.of(root), LevelProcess.MEAN_REVERTING)
        .applyTo(root);
    PriceGenerator generator = root.getMarket().getGenerator();
    assertEquals(LevelProcess.MEAN_REVERTING, generator.getProcess());
    assertFalse(generator.isSetSurgeChance() || generator.isSetStartError());
    assertEquals(0.4, generator.getDemandCorrelation());
  }

  @Test
  void aLastMonthBelowZeroDoesNotMakeEveryYearNegative() {
    prices(history(36, false, t -> t == -1 ? -0.99 : 80 + 8 * random.nextGaussian()));
    assertTrue(meanPrice().quantile(0.5) > 0, "median " + meanPrice().quantile(0.5));
  }

  @Test
  void theLastYearOfALongHorizonIsNotNegativeEither() {
    root = DatedHorizon.newCase(StandardCalendar.FLAT, null, DatedHorizon.of(root).first(), 60);
    prices(history(36, false, t -> t == -20 ? 2 : 80 + 8 * random.nextGaussian()));
    double[] last = new double[60];
    Arrays.fill(last, 48, 60, 1);
    assertEquals(
        0, YearSpread.ofMean(PriceSampler.of(root).orElseThrow(), last).shareUpTo(0), 0.002);
  }
}
