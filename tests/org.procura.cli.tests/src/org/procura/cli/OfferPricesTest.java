package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.base.Values;
import org.procura.model.ProcurementCase;
import org.procura.model.ProductionUnit;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.OfferWorth;
import org.procura.model.result.OtherPlan;
import org.procura.model.result.Result;
import org.procura.model.result.SourcePlan;
import org.procura.planning.Planner;
import org.procura.planning.Solution;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.Model;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.Risk;
import org.procura.problem.Rules;
import org.procura.problem.ledger.PlanStatistics;
import org.procura.problem.ledger.SourceCosts;
import org.procura.problem.source.SigningChoice;
import org.procura.problem.source.Sizes;
import org.procura.problem.source.SourceTerms;
import org.procura.report.decision.WorthFigures;
import org.procura.solving.CaseSolver;
import org.procura.solving.compare.LateComparison;
import org.procura.solving.run.InterimMonitor;
import org.procura.solving.run.RiskOverrides;
import org.procura.solving.run.RunRequest;
import org.procura.solving.translate.Baseline;
import org.procura.solving.translate.ProblemTranslation;
import org.procura.tables.cases.CaseImport;

/**
 * The figures of a comparison that take no search, against plain solves of the reference tenders.
 */
class OfferPricesTest {
  private static final SolveOptions EXACT =
      SolveOptions.DEFAULT.withModel(Model.TWO_STAGE).withGap(0);
  private static final RunRequest COMPARE =
      new RunRequest(RiskOverrides.NONE, EXACT).withComparison(true);

  /**
   * Without caution, the first bit of an offer that stands alone is bought up to its fair price.
   */
  @ParameterizedTest
  @ValueSource(strings = {"mixed", "mixed-roof"})
  void aBuyerWithoutCautionPaysTheFairPriceAndNoMore(String name) throws Exception {
    ProcurementCase root = Tenders.read(name);
    root.getSources().removeIf(source -> source instanceof ProductionUnit);
    Result result = CaseSolver.solve(root, COMPARE, Monitor.SILENT);
    Problem problem = ProblemTranslation.of(root);
    Rules rules = problem.rules();
    Problem market =
        Baseline.NO_NEW_OFFERS
            .restrict(root, problem)
            .withRules(
                new Rules(
                    rules.model(), rules.marketFee(), Set.of(), Rules.Hedge.FREE, rules.pairs()))
            .withRisk(problem.risk().withLambda(1));
    int checked = 0;
    for (int index = 0; index < problem.sources().size(); index++) {
      SourceTerms source = problem.sources().get(index);
      if (source.signing().isPresent() && !source.sizes().byCell()) {
        double fair = line(result, source.name()).getFairChange();
        assertTrue(bought(market, index, fair - 0.02) > 1e-3, source.name());
        assertEquals(0, bought(market, index, fair + 0.02), 1e-4, source.name());
        checked++;
      }
    }
    assertTrue(checked >= 9, checked + " offers");
  }

  /** A band makes the cost rise unevenly, and any other offer's is read off one bill. */
  @ParameterizedTest
  @ValueSource(strings = {"mixed", "mixed-roof"})
  void anOffersCostAtAnotherPriceIsThatOfTheLedger(String name) throws Exception {
    Problem problem = ProblemTranslation.of(Tenders.read(name)).paired();
    Set<Boolean> steady = new HashSet<>();
    for (int index = 0; index < problem.sources().size(); index++) {
      SourceTerms source = problem.sources().get(index);
      List<Values> decisions = new ArrayList<>();
      problem.sources().forEach(each -> decisions.add(Values.filled(each.sizes().count(), 0)));
      decisions.set(index, Values.filled(source.sizes().count(), 0.75));
      Plan plan =
          new Plan(Collections.nCopies(decisions.size(), false), decisions, Optional.empty());
      SourceCosts costs = SourceCosts.of(problem, source, decisions.get(index).times(2)).times(0.5);
      for (double change : new double[] {0, -70, 13}) {
        Problem moved = problem.withSource(index, own -> own.with(own.tariff().plus(change)));
        assertEquals(
            PlanStatistics.of(moved, plan).expected().source(index).total(),
            costs.expected(change),
            1e-6,
            source.name());
      }
      steady.add(source.tariff().risePerMwh().isPresent());
    }
    assertEquals(2, steady.size());
  }

  @Test
  void theFrontierIsThatOfPlainSolves() throws Exception {
    ProcurementCase root = Tenders.read("mixed");
    Problem problem = ProblemTranslation.of(root);
    List<OtherPlan> frontier =
        CaseSolver.solve(root, COMPARE, Monitor.SILENT).getComparison().getFrontier();
    assertEquals(11, frontier.size());
    for (OtherPlan point : frontier) {
      Risk risk = problem.risk().withLambda(point.getCostWeight());
      assertEquals(
          solve(problem.withRisk(risk)).objective(),
          risk.weigh(point.getExpectedCost(), point.getConditionalValueAtRisk()),
          0.01);
    }
  }

  @Test
  void aWideTieGivesWayToThePriceAtTheMargin() throws Exception {
    Result result = CaseSolver.solve(Tenders.read("mixed"), COMPARE, Monitor.SILENT);
    OfferWorth worth = result.getComparison().getOffers().get(1);
    SourcePlan line = line(result, worth.getName());
    assertEquals("wins at 4.62 €/MWh less", WorthFigures.margin(worth, MoneyFormat.EURO));

    worth.setBreakEvenError(200);
    line.setWorthToPlan(-0.84);
    assertEquals("a little pays at 0.8 €/MWh less", WorthFigures.margin(worth, MoneyFormat.EURO));
    assertEquals(
        Arrays.asList(null, new BigDecimal("-0.8"), line.getFairChange()),
        WorthFigures.offers(result).values(1).subList(2, 5));
    line.setWorthToPlan(1.26);
    assertEquals(
        "a little pays even at 1.3 €/MWh more", WorthFigures.margin(worth, MoneyFormat.EURO));
  }

  @Test
  void aPlanThatSomeoneWatchesHasBothPricesWithoutAComparison() throws Exception {
    ProcurementCase root = Tenders.read("mixed");
    InterimMonitor watching = interim -> assertTrue(interim.isInterim());
    Result alone = CaseSolver.solve(root, COMPARE.withComparison(false), watching);
    Result compared = CaseSolver.solve(root, COMPARE, Monitor.SILENT);
    assertNull(alone.getComparison());
    for (OfferWorth worth : compared.getComparison().getOffers()) {
      SourcePlan line = line(alone, worth.getName());
      assertTrue(line.isSetFairChange() && line.isSetWorthToPlan(), worth.getName());
      assertEquals(line(compared, worth.getName()).getWorthToPlan(), line.getWorthToPlan());
    }
  }

  @Test
  void aTimeLimitLeavesNoOfferWithOnlyAWideTie() throws Exception {
    RunRequest hurried =
        new RunRequest(RiskOverrides.NONE, EXACT.withTimeLimit(0)).withComparison(true);
    Result result = CaseSolver.solve(Tenders.read("mixed"), hurried, Monitor.SILENT);
    assertEquals(10, result.getComparison().getOffers().size());
    for (OfferWorth worth : result.getComparison().getOffers()) {
      String words = WorthFigures.margin(worth, MoneyFormat.EURO);
      assertTrue(line(result, worth.getName()).isSetWorthToPlan(), worth.getName());
      assertFalse(words.startsWith("a tie"), words);
    }
  }

  @Test
  void aLateComparisonAddsThePricesThatACancelLeftOut() throws Exception {
    Result compared = CaseSolver.solve(Tenders.read("mixed"), COMPARE, Monitor.SILENT);
    Result cancelled = EcoreUtil.copy(compared);
    line(cancelled, "Wind").unsetWorthToPlan();
    line(cancelled, "Solar").setWorthToPlan(7);
    Result joined = LateComparison.joined(cancelled, compared);
    assertEquals(line(compared, "Wind").getWorthToPlan(), line(joined, "Wind").getWorthToPlan());
    assertEquals(7, line(joined, "Solar").getWorthToPlan());
  }

  /** A bad year's prices lie 60% above the mean, so a caution of 5% is a cost weight of 0.917. */
  @Test
  void aCoarseFrontierGainsTheUsualCautions(@TempDir Path folder) throws Exception {
    PlainTables tables = month(100, 40, 160);
    forward(tables, "Base", 105);
    List<Double> weights =
        compared(tables, folder).getComparison().getFrontier().stream()
            .map(OtherPlan::getCostWeight)
            .toList();
    assertEquals(List.of(0.9, 0.9167, 1.0), weights.subList(9, weights.size()));
  }

  @Test
  void aPlantThatStandsStillInTheMeanYearHasNoBreakEvenThere(@TempDir Path folder)
      throws Exception {
    PlainTables tables = month(100, 40, 160);
    tables.rows("settings", "name", "model").get(0).with("value", "deterministic");
    park(tables).with("stop_below", 120);
    assertFalse(compared(tables, folder).getComparison().getOffers().get(0).isSetBreakEven());
  }

  /** Only the bad year counts, in which the plant stands still and its fixed cost is lost. */
  @Test
  void aPlantThatNoPriceCanSaveHasNoBreakEven(@TempDir Path folder) throws Exception {
    PlainTables tables = month(100, 40, 160);
    tables.rows("settings", "name", "lambda").get(0).with("value", 0);
    tables.rows("scenarios").get(0).with("demand", 1000);
    park(tables).with("stop_below", 120).with("fixed_cost", 400);
    OfferWorth worth = compared(tables, folder).getComparison().getOffers().get(0);
    assertEquals("no price would change that", WorthFigures.margin(worth, MoneyFormat.EURO));
  }

  /** In advance, what exceeds demand is wasted, so more of it pays only when it is free. */
  @Test
  void anOfferWhoseMinimumExceedsDemandHasAPriceAtTheMargin(@TempDir Path folder) throws Exception {
    PlainTables tables = month(100, 40, 160);
    tables.rows("settings", "name", "model").get(0).with("value", "chance");
    forward(tables, "Base", 50).with("min_mw", 11).with("max_mw", 20);
    assertEquals(-50, line(compared(tables, folder), "Base").getWorthToPlan(), 1e-3);
  }

  /** The deal fills the hedge limit, so each MWh bought at 90 is one more sold at 70. */
  @Test
  void anOfferThatFitsOnlyBesideASaleHasAPriceAtTheMargin(@TempDir Path folder) throws Exception {
    PlainTables tables = month(100, 40, 160);
    tables.add("settings", "name", "max_hedge", "value", 0.5);
    tables.add("settings", "name", "as_of", "value", "2026-12-01");
    forward(tables, "Held", 100).with("min_mw", 5).with("signed_on", "2026-10-01");
    forward(tables, "Bid", 70).with("side", "sell").with("fixed_cost", 10);
    forward(tables, "Base", 90);
    assertEquals(-20, line(compared(tables, folder), "Base").getWorthToPlan(), 1e-3);
  }

  /** One cell of ten hours, and an equally likely scenario for each price. */
  private static PlainTables month(double demand, double... prices) {
    PlainTables tables = new PlainTables();
    tables.add("hours", "period", "2027-01", "block", "all", "hours", 10);
    tables.add("settings", "name", "model", "value", "two-stage");
    for (String setting : List.of("alpha", "lambda")) {
      tables.add("settings", "name", setting, "value", 1);
    }
    tables.add("settings", "name", "beta", "value", 0.5);
    for (double price : prices) {
      tables
          .add("scenarios", "scenario", "s" + price, "period", "2027-01", "block", "all")
          .with("probability", 1.0 / prices.length)
          .with("demand", demand)
          .with("buy_price", price)
          .with("sell_price", price);
    }
    return tables;
  }

  private static PlainTables.Row park(PlainTables tables) {
    tables.rows("scenarios").forEach(row -> row.with("shape", "a"));
    tables.add("shapes", "shape", "a", "period", "2027-01", "block", "all", "sun", 1);
    return tables
        .add("ppas", "offer", "Park", "plant", "sun", "price", 50, "min_mw", 1, "max_mw", 1)
        .with("first_period", "2027-01")
        .with("last_period", "2027-01");
  }

  private static PlainTables.Row forward(PlainTables tables, String name, double price) {
    return tables
        .add("forwards", "offer", name, "price", price, "max_mw", 5)
        .with("first_period", "2027-01")
        .with("last_period", "2027-01");
  }

  private static Result compared(PlainTables tables, Path folder) throws Exception {
    ProcurementCase root =
        CaseImport.read(tables.writeTo(folder), CaseImport.Options.UNSTATED).root();
    return CaseSolver.solve(
        root, COMPARE.withModel(Model.parse(tables.settings().text("model"))), Monitor.SILENT);
  }

  private static SourcePlan line(Result result, String name) {
    return result.getSources().stream()
        .filter(line -> line.getName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static double bought(Problem market, int offer, double change) {
    Problem alone =
        market.withSource(
            offer,
            source ->
                source
                    .with(SigningChoice.MUST_SIGN)
                    .with(Sizes.one(0, 1, 0))
                    .with(source.tariff().plus(change)));
    return solve(alone).plan().decisions().get(offer).sum();
  }

  private static Solution solve(Problem problem) {
    return Planner.solve(problem, EXACT, Monitor.SILENT).solution().orElseThrow();
  }
}
