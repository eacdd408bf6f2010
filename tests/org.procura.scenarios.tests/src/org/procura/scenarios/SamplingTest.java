package org.procura.scenarios;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.scenarios.TestCases.column;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.DemandGenerator;
import org.procura.model.Distribution;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedValue;
import org.procura.model.RealisedYear;
import org.procura.model.edit.HorizonEdits;
import org.procura.model.table.CellKey;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.finding.Finding;

class SamplingTest {
  private ProcurementCase root;

  @BeforeEach
  void load() throws IOException {
    root = TestCases.unical();
  }

  private DemandSampler demand() {
    return DemandSampler.of(root).orElseThrow();
  }

  private PriceSampler prices() {
    return PriceSampler.of(root).orElseThrow();
  }

  /** With a calendar, the new period would take the numbers of its own season. */
  private void addCopyOfLastPeriod() {
    root.getHorizon().setCalendar(null);
    HorizonEdits.addPeriod(root, null);
  }

  private static double correlation(double[] one, double[] other) {
    return new PearsonsCorrelation().correlation(one, other);
  }

  /** Cases in users' repositories depend on these very bits. */
  @Test
  void drawsNeverChange() {
    assertEquals(444.5709944571237, demand().draw(0, 3)[2][35]);
    assertEquals(31.625478273755654, prices().draw(7, 3)[2][35]);
  }

  /** The figures are those of the release that wrote format 1. */
  @Test
  void savedGeneratorsDrawTheSameScenarios() {
    assertEquals(List.of(487565473, 673474514, -1966686880, -799956443, -1976450988), digests());
    root.getConsumer().getGenerator().setDistribution(Distribution.NORMAL);
    root.getConsumer().getGenerator().setGrowth(0.03);
    addCopyOfLastPeriod();
    root.getMarket().getGenerator().setShift(12);
    root.getMarket().getGenerator().setLead(5);
    root.getMarket().getGenerator().getCells().get(4).setForward(77);
    assertEquals(List.of(708537383, -1142257638, 2062763805, 1594546543, 579173242), digests());
  }

  /** Of unrounded demand and prices, and then of each quantity as it is saved. */
  private List<Integer> digests() {
    ScenarioDrawing.draw(root, 300);
    List<double[][]> all = new ArrayList<>(List.of(demand().draw(1, 300), prices().draw(1, 300)));
    for (Quantity quantity : Quantity.values()) {
      ScenarioTable table = Cases.table(Cases.setWith(root, quantity).orElseThrow());
      all.add(table.rows(quantity, Cell.keys(root.getHorizon())));
    }
    return all.stream().map(Arrays::deepHashCode).toList();
  }

  @Test
  void aDrawDependsOnSeedStreamAndIndexAlone() {
    for (Sampler sampler : List.of(demand(), prices())) {
      double[] alone = new double[sampler.cells()];
      sampler.draw(4, 999, alone);
      assertArrayEquals(alone, sampler.draw(4, 1000)[999]);
      double[] first = column(sampler.draw(4, 5000), 0);
      assertEquals(0, correlation(first, column(sampler.draw(5, 5000), 0)), 0.05);
      assertEquals(0, correlation(first, column(sampler.withSeed(2).draw(4, 5000), 0)), 0.05);
    }
    assertEquals(
        0, correlation(column(demand().draw(1, 5000), 0), column(prices().draw(1, 5000), 0)), 0.05);
  }

  @Test
  void theSampleGeneratorsMatchItsFixedScenarios() {
    ScenarioTable fixed = Cases.table(root.getScenarioSets().get(0));
    List<CellKey> cells = Cell.keys(root.getHorizon());
    Map.of(Quantity.DEMAND, demand().draw(1, 5000), Quantity.BUY_PRICE, prices().draw(1, 5000))
        .forEach(
            (quantity, fresh) -> {
              for (int c = 0; c < cells.size(); c++) {
                double gap =
                    new KolmogorovSmirnovTest()
                        .kolmogorovSmirnovStatistic(
                            column(fresh, c), fixed.column(quantity, cells.get(c)));
                assertTrue(gap < 0.09, quantity + " " + cells.get(c) + ": " + gap);
              }
            });
  }

  @Test
  void demandGrowsLessSolarAndStaysInItsRange() {
    DemandGenerator generator = root.getConsumer().getGenerator();
    generator.setGrowth(0.1);
    generator.setGrowthYears(2);
    generator.getCells().get(0).setMean(100);
    generator.getCells().get(0).setSolar(21);
    double[][] rows = demand().draw(1, 20_000);
    assertEquals(100, demand().mean()[0], 1e-9);
    assertEquals(100, StatUtils.mean(column(rows, 0)), 0.4);
    assertEquals(121 * 1.3 - 21, StatUtils.max(column(rows, 0)), 1);
    assertEquals(25.0 / 26, correlation(column(rows, 0), column(rows, 20)), 0.005);
    addCopyOfLastPeriod();
    assertEquals(1.1 * demand().mean()[33], demand().mean()[36], 1e-9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {120, 0, -15})
  void pricesKeepTheirForwardMeanAndSomeSpread(double forward) {
    root.getMarket().getGenerator().getCells().get(30).setForward(forward);
    PriceSampler sampler = prices();
    double[] drawn = column(sampler.draw(1, 20_000), 30);
    assertEquals(forward, StatUtils.mean(drawn), 0.3);
    assertTrue(StatUtils.variance(drawn) > 1);
    assertTrue(Arrays.stream(drawn).allMatch(price -> sampler.sellPrice(price) <= price));
  }

  @Test
  void drawingReplacesOnlyWhatHasAGenerator() {
    CellKey cell = Cell.keys(root.getHorizon()).get(0);
    double[] before = Cases.table(root.getScenarioSets().get(0)).column(Quantity.BUY_PRICE, cell);
    root.getMarket().setGenerator(null);
    ScenarioDrawing.draw(root, 7);
    assertEquals(List.of(), CaseValidator.validate(root));
    assertEquals(
        List.of(7, 500),
        root.getScenarioSets().stream().map(set -> Cases.table(set).size()).toList());
    assertArrayEquals(
        before, Cases.table(root.getScenarioSets().get(1)).column(Quantity.BUY_PRICE, cell));
    assertThrows(IllegalArgumentException.class, () -> ScenarioDrawing.draw(root, 0));
  }

  @Test
  void faultsOfGeneratorsAndYearsAreNamed() {
    root.getMarket().getGenerator().setPersistence(1);
    root.getMarket().getGenerator().getCells().get(0).setMean(-4);
    root.getMarket().setBalancingMultiple(0.5);
    root.getConsumer().getGenerator().getCells().remove(1);
    root.getConsumer().getGenerator().setOwnVariation(5);
    root.getRealisedYears().get(0).getValues().get(0).setSellPrice(1000);
    String found = CaseValidator.errors(root).stream().map(Finding::message).toList().toString();
    Stream.of(
            "persistence must be",
            "needs a shift above 4",
            "balancing multiple",
            "2027-01 F2 is missing",
            "own variation must be",
            "above the buy price")
        .forEach(part -> assertTrue(found.contains(part), found));
    assertThrows(IllegalArgumentException.class, () -> ScenarioDrawing.of(root));
  }

  @Test
  void aYearOfPricesAloneIsCompletedAndSaysSo() {
    RealisedYear year = root.getRealisedYears().get(0);
    assertEquals(List.of(), Realisation.of(year).notes());
    year.getValues().get(0).unsetDemand();
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> Realisation.of(year))
            .getMessage()
            .contains("demand of 2027-01 F1"));
    year.getValues().forEach(RealisedValue::unsetDemand);
    year.getValues().forEach(RealisedValue::unsetSellPrice);
    Realisation completed = Realisation.of(year);
    assertEquals(9800, completed.numbers().demand().sum(), 200);
    assertEquals(0.9 * completed.numbers().buy().get(5), completed.numbers().sell().get(5), 1e-9);
    assertEquals(2, completed.notes().size());
  }

  @Test
  void aFanHasTheQuantilesOfItsSource() {
    root.getConsumer().getGenerator().setOwnVariation(0);
    CellQuantiles.Spread spread = CellQuantiles.of(demand()).cells().get(0);
    assertEquals(1.225, spread.high() / spread.mean(), 0.01);
    assertEquals(0.875, spread.lower() / spread.mean(), 0.015);
    CellKey cell = new CellKey("p", "b");
    ScenarioTable table =
        ScenarioTable.builder(List.of("a", "b", "c"), new double[] {0.7, 0.25, 0.05})
            .column(Quantity.DEMAND, cell, new double[] {2, 4, 0})
            .build();
    assertEquals(
        new CellQuantiles.Spread(2.4, 0, 2, 2, 2, 4),
        CellQuantiles.of(table, Quantity.DEMAND, List.of(cell)).cells().get(0));
  }
}
