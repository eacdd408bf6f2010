package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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
import org.procura.problem.Problem;
import org.procura.problem.Risk;
import org.procura.problem.Rules;
import org.procura.problem.source.SigningChoice;
import org.procura.problem.source.Sizes;
import org.procura.problem.source.SourceTerms;
import org.procura.report.decision.WorthFigures;
import org.procura.solving.CaseSolver;
import org.procura.solving.run.InterimMonitor;
import org.procura.solving.run.RiskOverrides;
import org.procura.solving.run.RunRequest;
import org.procura.solving.translate.Baseline;
import org.procura.solving.translate.ProblemTranslation;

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
    assertEquals(
        "a little of it pays at 0.8 €/MWh less", WorthFigures.margin(worth, MoneyFormat.EURO));
    assertEquals(
        Arrays.asList(null, new BigDecimal("-0.8"), line.getFairChange()),
        WorthFigures.offers(result).values(1).subList(2, 5));
    line.setWorthToPlan(1.26);
    assertEquals(
        "a little of it pays even at 1.3 €/MWh more", WorthFigures.margin(worth, MoneyFormat.EURO));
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
