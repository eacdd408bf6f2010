package org.procura.scenarios.market;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.base.Refusal;
import org.procura.model.Cell;
import org.procura.model.Commitment;
import org.procura.model.Forward;
import org.procura.model.LevelProcess;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.Quote;
import org.procura.model.calendar.StandardCalendar;
import org.procura.model.edit.Names;
import org.procura.model.table.CellKey;
import org.procura.model.table.Quantity;
import org.procura.model.validation.finding.Finding;
import org.procura.scenarios.Generators;
import org.procura.scenarios.PriceSampler;
import org.procura.scenarios.ScenarioDrawing;
import org.procura.scenarios.ScenarioSets;
import org.procura.scenarios.TestCases;
import org.procura.scenarios.check.CaseChecks;

class PricePinningTest {
  private ProcurementCase root;

  @BeforeEach
  void load() throws IOException {
    root = TestCases.unical();
    Calendars.install(StandardCalendar.ITALY, null, root.getHorizon());
  }

  /** Months count from 0, and the peak is the first block. */
  private Forward offer(int first, int last, boolean peak, double price) {
    Forward forward = ProcuraFactory.eINSTANCE.createForward();
    Names.christen(forward, "Forward " + root.getSources().size(), root);
    forward.setFirstPeriod(root.getHorizon().getPeriods().get(first));
    forward.setLastPeriod(root.getHorizon().getPeriods().get(last));
    forward.getBlocks().addAll(root.getHorizon().getBlocks().subList(0, peak ? 1 : 0));
    forward.setPrice(price);
    forward.setMaximum(1);
    root.getSources().add(forward);
    return forward;
  }

  private List<String> pin() {
    PricePinning pinning = PricePinning.toOffers(EcoreUtil.copy(root));
    pinning.applyTo(root);
    assertEquals(List.of(), CaseChecks.validate(root));
    return pinning.warnings();
  }

  private double expected(int first, int last, boolean peak) {
    return mean(new ScenarioSets(root).mean(Quantity.BUY_PRICE), first, last, peak);
  }

  private double mean(double[] mean, int first, int last, boolean peak) {
    double[] hours = MarketCurve.hours(root);
    int[] cells =
        IntStream.range(3 * first, 3 * last + 3).filter(c -> !peak || c % 3 == 0).toArray();
    return IntStream.of(cells).mapToDouble(c -> hours[c] * mean[c]).sum()
        / IntStream.of(cells).mapToDouble(c -> hours[c]).sum();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void everyQuoteIsMetByDrawnAndByImportedScenarios(boolean drawn) {
    if (drawn) {
      Generators.setProcess(root.getMarket().getGenerator(), LevelProcess.WANDERING);
      ScenarioDrawing.draw(root, 40);
    }
    List<CellKey> cells = Cell.keys(root.getHorizon());
    double[][] demand = root.getScenarioSets().get(0).getTable().rows(Quantity.DEMAND, cells);
    double autumn = expected(6, 11, false);
    offer(0, 2, false, 70);
    offer(0, 2, false, 73);
    offer(3, 5, false, 60);
    offer(0, 5, true, 80);
    Forward deal = offer(6, 11, false, 30);
    deal.setMinimum(1);
    deal.setSignedOn("2026-03-01");
    assertEquals(List.of(), pin());
    assertEquals(70, expected(0, 2, false), 0.005);
    assertEquals(60, expected(3, 5, false), 0.005);
    assertEquals(80, expected(0, 5, true), 0.005);
    assertEquals(autumn, expected(6, 11, false));
    assertArrayEquals(
        demand, root.getScenarioSets().get(0).getTable().rows(Quantity.DEMAND, cells));
    MarketCurve curve = MarketCurve.of(root);
    assertEquals(18, curve.quoted().count());
    assertEquals(curve.meanForward(), curve.meanExpected(), 0.005);
    assertEquals(
        curve.meanForward(),
        MarketCurve.of(root, PriceSampler.of(root).orElseThrow().mean()).meanExpected(),
        0.005);
  }

  @Test
  void quotesThatContradictEachOtherAreMetHalfwayAndNamed() {
    offer(0, 0, false, 60);
    offer(2, 2, false, 60);
    offer(1, 1, false, 60);
    offer(0, 2, false, 64);
    assertTrue(pin().get(0).contains("contradict"));
    assertEquals(61, expected(0, 2, false), 0.02);
  }

  @Test
  void aYearlyPeakQuoteIsMetBesideBaseQuartersWhetherOfferedOrOnASheet() throws IOException {
    double[] quarters = {110, 70, 85, 105};
    List<Quote> sheet = new ArrayList<>(List.of(new Quote("a", "Cal-27", "F1", 104)));
    offer(0, 11, true, 104);
    for (int quarter = 0; quarter < 4; quarter++) {
      sheet.add(new Quote("a", "2027-Q" + (quarter + 1), "", quarters[quarter]));
      offer(3 * quarter, 3 * quarter + 2, false, quarters[quarter]);
    }

    double[] offered = MarketCurve.of(root, PriceSampler.of(root).orElseThrow().mean()).forward();

    PricePinning pinning = PricePinning.toSheet(sheet, root);
    pinning.applyTo(root);
    double[] pinned = PriceSampler.of(root).orElseThrow().mean();

    assertEquals(List.of(), pinning.warnings());
    assertEquals(104, mean(pinned, 0, 11, true), 1e-3);
    assertEquals(70, mean(pinned, 3, 5, false), 1e-3);
    assertArrayEquals(offered, pinned, 1e-3);
  }

  @Test
  void anyQuotesOfOneCurveAreAllMetAndAContradictionSpoilsNoOther() {
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      double[] market = random.doubles(36, 40, 160).toArray();
      root.getSources().clear();
      List<int[]> covers = new ArrayList<>();
      for (int quote = 0; quote < 25; quote++) {
        int first = random.nextInt(9);
        int[] cover = {first, random.nextInt(first, 9), random.nextInt(2)};
        covers.add(cover);
        offer(cover[0], cover[1], cover[2] == 1, mean(market, cover[0], cover[1], cover[2] == 1));
      }
      offer(10, 10, false, 60);
      offer(11, 11, false, 60);
      offer(10, 11, false, 90);

      double[] curve = MarketCurve.of(root).forward();
      for (int[] cover : covers) {
        assertEquals(
            mean(market, cover[0], cover[1], cover[2] == 1),
            mean(curve, cover[0], cover[1], cover[2] == 1),
            1e-6,
            "seed " + seed);
      }
      assertEquals(70, mean(curve, 10, 11, false), 0.01);
    }
  }

  @Test
  void aStaleQuoteIsNamedByThePriceThatItImpliesAndCountsUntilItIsExcluded() {
    Forward stale = offer(3, 5, false, 90);
    offer(4, 4, false, 120);
    offer(5, 5, false, 120);

    List<Finding> findings = CaseChecks.validate(root);
    assertEquals(List.of(stale), findings.stream().map(Finding::element).toList());
    assertTrue(findings.get(0).cause().contains("imply 29.00 €/MWh"), findings.get(0).cause());

    stale.setPrice(115);
    assertEquals(List.of(), CaseChecks.validate(root));
    stale.setCommitment(Commitment.EXCLUDED);
    assertEquals(6, MarketCurve.of(root).quoted().count());
  }

  @Test
  void withoutAForwardThereIsNoCurveToPinTo() {
    assertEquals(0, MarketCurve.of(root).quoted().count());
    assertFalse(PricePinning.isPossible(root));
    assertThrows(Refusal.class, () -> PricePinning.toOffers(root));
    root.getMarket().getGenerator().getCells().get(3).setForward(90);
    assertEquals(90, MarketCurve.of(root).meanForward(), 1e-9);
  }
}
