package org.procura.scenarios.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.procura.base.InputException;
import org.procura.model.DemandGenerator;
import org.procura.model.Distribution;
import org.procura.model.LevelProcess;
import org.procura.model.PriceCell;
import org.procura.model.PriceGenerator;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.Observation;
import org.procura.model.calendar.PeriodLength;
import org.procura.model.calendar.Quote;
import org.procura.model.table.Quantity;
import org.procura.scenarios.DemandSampler;
import org.procura.scenarios.Generators;
import org.procura.scenarios.PriceSampler;
import org.procura.scenarios.Realisation;
import org.procura.scenarios.TestCases;
import org.procura.scenarios.market.PricePinning;

/** The histories here are simulated apart from the samplers, so the two cannot share a mistake. */
class HistoryFitTest {
  private static final List<String> BANDS = List.of("F1", "F2", "F3");

  private final Random random = new Random(11);
  private ProcurementCase root = TestCases.blank(PeriodLength.MONTH);

  private DatedHorizon frame() {
    return DatedHorizon.of(root);
  }

  private static double drift(DatedPeriod period, int block) {
    return Math.log(80 - 15 * block)
        + 0.2 * Math.cos(2 * Math.PI * period.season() / period.length().perYear() + block / 4.0);
  }

  /** Prices of persistence 0.7, volatility 0.12 and noise 0.04, up to the horizon. */
  private List<Observation> prices(int periods, double less) {
    List<Observation> history = new ArrayList<>();
    double level = random.nextGaussian() * 0.12 / Math.sqrt(0.51);
    DatedPeriod first = frame().first();
    for (int t = -periods; t < 0; t++) {
      level = 0.7 * level + 0.12 * random.nextGaussian();
      for (int b = 0; b < 3; b++) {
        double price = Math.exp(drift(first.plus(t), b) + level + 0.04 * random.nextGaussian());
        history.add(new Observation(first.plus(t), BANDS.get(b), price - less, 200, 200));
      }
    }
    return history;
  }

  /** A load of 1 to 3 MW in the horizon's year. */
  private List<Observation> load(int years, double growth, double shared, double own) {
    List<Observation> history = new ArrayList<>();
    DatedHorizon frame = frame();
    for (int year = -years; year < 0; year++) {
      double level = 1 + shared * random.nextGaussian();
      for (int month = 0; month < 12; month++) {
        DatedPeriod period = frame.first().plus(12 * year + month);
        double[] hours = frame.schedule().hours(period);
        for (int b = 0; b < 3; b++) {
          double power =
              (3 - b) * Math.pow(1 + growth, year) * (level + own * random.nextGaussian());
          history.add(new Observation(period, BANDS.get(b), power * hours[b], hours[b], hours[b]));
        }
      }
    }
    return history;
  }

  private DemandFit demandFit(List<Observation> history, Double growth) {
    return new DemandFit(history, List.of(), frame(), LevelProcess.MEAN_REVERTING, growth);
  }

  private PriceGenerator fitted(List<Observation> history) {
    PriceFit.of(history, List.of(), frame(), LevelProcess.MEAN_REVERTING).applyTo(root);
    assertEquals(List.of(), Generators.faults(root.getMarket().getGenerator()));
    return root.getMarket().getGenerator();
  }

  @ParameterizedTest
  @EnumSource(PeriodLength.class)
  void recoversThePriceProcessFromAHistoryWithHoles(PeriodLength length) {
    root = TestCases.blank(length);
    List<Observation> history = prices(900, 0);
    history.removeIf(cell -> random.nextInt(20) == 0 || cell.period().year() == 2020);
    PriceGenerator generator = fitted(history);
    assertEquals(0.7, generator.getPersistence(), 0.06);
    assertEquals(0.12, generator.getVolatility(), 0.008);
    assertEquals(0.04, generator.getNoise(), 0.003);
    assertEquals(1, generator.getLead());
    double variance = 0.12 * 0.12 / 0.51 + 0.04 * 0.04;
    double expected = Math.exp(drift(frame().first().plus(-1), 2) + variance / 2);
    assertEquals(
        1,
        generator.getCells().get(frame().cells() - 1).getMean() / expected,
        length == PeriodLength.QUARTER ? 0.12 : 0.05);
  }

  @Test
  void threeYearsGiveUnbiasedVolatility() {
    double[] sums = new double[2];
    for (int run = 0; run < 100; run++) {
      PriceGenerator generator = fitted(prices(36, 0));
      sums[0] += generator.getVolatility() / 100;
      sums[1] += generator.getPersistence() / 100;
    }
    assertEquals(0.12, sums[0], 0.006);
    assertEquals(0.7, sums[1], 0.05);
  }

  @Test
  void theSwingOfASingleYearCountsAsRiskAndNotAsSeason() {
    List<Observation> history = prices(12, 0);
    history.replaceAll(
        c -> new Observation(c.period(), c.block(), Math.exp(drift(c.period(), 0)), 200, 200));
    assertTrue(fitted(history).getVolatility() > 0.05);
  }

  @Test
  void theForecastStartsFromTheLastPriceAndReverts() {
    List<Observation> history = prices(240, 0);
    double[] usual = fitted(history).getCells().stream().mapToDouble(PriceCell::getMean).toArray();
    history.replaceAll(
        c ->
            c.period().name().equals("2026-12")
                ? new Observation(c.period(), c.block(), c.value() * 1.5, 200, 200)
                : c);
    List<PriceCell> cells = fitted(history).getCells();
    assertEquals(Math.pow(1.5, 0.7), cells.get(0).getMean() / usual[0], 0.06);
    assertEquals(1, cells.get(35).getMean() / usual[35], 0.06);
  }

  @Test
  void copesWithNegativeZeroAndConstantPrices() {
    List<Observation> history = prices(240, 55);
    assertTrue(fitted(history).getShift() > 0);
    double[][] drawn = PriceSampler.of(root).orElseThrow().draw(1, 2000);
    double[] july =
        history.stream()
            .filter(c -> c.period().number() == 7 && c.block().equals("F3"))
            .mapToDouble(Observation::value)
            .toArray();
    assertEquals(
        Arrays.stream(july).average().orElseThrow(),
        Arrays.stream(TestCases.column(drawn, 20)).average().orElseThrow(),
        4);
    history.replaceAll(c -> new Observation(c.period(), c.block(), 0, 200, 200));
    assertEquals(0, fitted(history).getCells().get(7).getMean());
    assertEquals(0, root.getMarket().getGenerator().getVolatility());
  }

  @Test
  void anyShortOrPatchyHistoryGivesAValidGeneratorOrAReason() {
    for (int run = 0; run < 100; run++) {
      root = TestCases.blank(PeriodLength.values()[run % 3]);
      List<Observation> history = prices(1 + random.nextInt(60), random.nextInt(80));
      int share = random.nextInt(70);
      history.removeIf(cell -> random.nextInt(100) < share);
      if (history.stream().map(Observation::period).distinct().count() < 6) {
        assertThrows(IllegalArgumentException.class, () -> fitted(history));
      } else {
        assertTrue(
            fitted(history).getCells().stream().allMatch(cell -> Math.abs(cell.getMean()) < 1e4));
      }
    }
  }

  @Test
  void recoversDemandsGrowthAndVariation() {
    demandFit(load(100, 0.02, 0.06, 0.03), null).applyTo(root);
    DemandGenerator generator = root.getConsumer().getGenerator();
    assertEquals(Distribution.NORMAL, generator.getDistribution());
    assertEquals(0.02, generator.getGrowth(), 0.001);
    assertEquals(0.06, generator.getSharedVariation(), 0.01);
    assertEquals(0.03, generator.getOwnVariation(), 0.002);
    assertEquals(
        1, DemandSampler.of(root).orElseThrow().mean()[0] / (3 * frame().hours()[0]), 0.03);
  }

  @Test
  void aStatedGrowthCarriesTheLoadToTheHorizonsOwnWorkingDays() {
    demandFit(load(3, 0.1, 0, 0).subList(15, 108), 0.1).applyTo(root);
    new SolarFit(
            load(1, 0, 0, 0).stream()
                .map(
                    c ->
                        new Observation(c.period(), c.block(), c.hours() / 2, c.hours(), c.hours()))
                .toList(),
            frame())
        .applyTo(root);
    double[] hours = frame().hours();
    assertArrayEquals(
        IntStream.range(0, 36).mapToDouble(c -> (2.5 - c % 3) * hours[c]).toArray(),
        DemandSampler.of(root).orElseThrow().mean(),
        0.01);
    assertEquals(0, root.getConsumer().getGenerator().getSharedVariation());
  }

  @Test
  void gapsAreScaledOrLeftOutAndOddMonthsNamed() {
    List<Observation> history = load(3, 0, 0, 0);
    for (int i = 0; i < 3; i++) {
      Observation cell = history.get(3 * i);
      double cover = List.of(0.95, 0.5, 1.0).get(i);
      history.set(
          3 * i,
          new Observation(
              cell.period(),
              "F1",
              cell.value() * (i == 2 ? 0.1 : cover),
              cell.hours() * cover,
              cell.hours()));
    }
    DemandFit fit = demandFit(history, null);
    fit.applyTo(root);
    Stream.of("hours: 2024-02 F1", "have data: 2024-01 F1", "load of 2024-03 is far")
        .forEach(part -> assertTrue(fit.notes().toString().contains(part), fit.notes().toString()));
    double[] first = Realisation.values(root.getRealisedYears().get(0), Quantity.DEMAND);
    assertEquals(3 * 242, first[0], 1e-3);
    assertEquals(Double.NaN, first[3]);
  }

  @Test
  void oneYearFitsNoVariationAndHalfAYearNothing() {
    assertTrue(demandFit(load(1, 0, 0, 0.1), null).notes().get(0).contains("not fitted"));
    assertTrue(
        assertThrows(
                IllegalArgumentException.class,
                () -> demandFit(load(1, 0, 0, 0).subList(0, 18), null))
            .getMessage()
            .contains("2027-07 F1"));
  }

  @Test
  void aRefitReplacesItsOwnYearsAndKeepsTheOthers() {
    List<Observation> history = prices(48, 0);
    fitted(history.subList(0, 108)).setSeed(9);
    new RealisedFit(history.subList(108, 144), Quantity.BUY_PRICE, frame()).applyTo(root);
    assertEquals(9, fitted(history.subList(36, 108)).getSeed());
    assertEquals(
        List.of("2024 true", "2025 true", "2026 false"),
        root.getRealisedYears().stream()
            .map(year -> year.getName() + " " + year.isFitted())
            .toList());
    assertEquals(
        history.get(143).value(),
        Realisation.values(root.getRealisedYears().get(2), Quantity.BUY_PRICE)[35],
        0.005);
  }

  @Test
  void forwardQuotesHoldTogether() throws InputException {
    fitted(prices(36, 0));
    PricePinning.toSheet(
            List.of(
                new Quote("a", "2027", "", 90),
                new Quote("b", "2027-Q1", "", 110),
                new Quote("c", "2027-01", "f1", 150)),
            root)
        .applyTo(root);
    double[] mean = PriceSampler.of(root).orElseThrow().mean();
    double[] hours = frame().hours();
    assertEquals(150, mean[0]);
    Map.of(9, 110, 36, 90)
        .forEach(
            (cells, quote) ->
                assertEquals(
                    quote,
                    IntStream.range(0, cells).mapToDouble(c -> mean[c] * hours[c]).sum()
                        / Arrays.stream(hours, 0, cells).sum(),
                    1e-3));
    assertThrows(
        InputException.class,
        () -> PricePinning.toSheet(List.of(new Quote("a", "2027", "F9", 90)), root));
    assertThrows(
        InputException.class,
        () -> PricePinning.toSheet(List.of(new Quote("a", "2028", "", 90)), root));
  }
}
