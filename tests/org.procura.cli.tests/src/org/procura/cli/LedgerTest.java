package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.procura.base.Values;
import org.procura.problem.DemandScenario;
import org.procura.problem.Plan;
import org.procura.problem.PriceScenario;
import org.procura.problem.Problem;
import org.procura.problem.Scenarios;
import org.procura.problem.ledger.PlanStatistics;
import org.procura.problem.source.Sizes;
import org.procura.problem.source.SourceTerms;
import org.procura.solving.translate.ProblemTranslation;
import org.procura.tables.cases.CaseImport;

/**
 * Holds the ledger against a literal loop over scenarios and steps, on random plans of random
 * cases.
 */
class LedgerTest {
  private record Outcome(double probability, double cost) {}

  @Test
  void everyScenarioAndTheTailAreBilledAsTheManualSays(@TempDir Path folder) throws IOException {
    for (int seed = 0; seed < 150 * RandomTables.SEEDS; seed++) {
      PlainTables tables = seed % 2 == 0 ? RandomTables.tender(seed) : RandomTables.book(seed);
      Problem problem =
          ProblemTranslation.of(
              CaseImport.read(
                      tables.writeTo(folder.resolve("seed " + seed)), CaseImport.Options.UNSTATED)
                  .root());
      Map<String, double[]> sizes = new HashMap<>();
      Plan plan = anyPlan(problem, new Random(seed), sizes);
      PlanStatistics ledger = PlanStatistics.of(problem, plan);
      PlanStatistics amongMany = PlanStatistics.of(repeated(problem), plan);

      List<Outcome> outcomes = new ArrayList<>();
      for (PlanStatistics.ScenarioCost scenario : ledger.costs()) {
        double literal = new LiteralBill(tables, scenario.name()).of(sizes);
        assertEquals(literal, scenario.cost(), 1e-6, "seed " + seed + ", " + scenario.name());
        assertEquals(
            literal,
            amongMany.costs().get(outcomes.size()).cost(),
            1e-6,
            "among many, seed " + seed);
        outcomes.add(
            new Outcome(
                tables.rows("scenarios", "scenario", scenario.name()).get(0).number("probability"),
                literal));
      }
      assertEquals(meanOfDearest(1, outcomes), ledger.expectedCost(), 1e-6, "seed " + seed);
      assertEquals(ledger.expectedCost(), amongMany.expectedCost(), 1e-6, "seed " + seed);
      assertEquals(
          ledger.expected().purchase().energy().sum(),
          amongMany.expected().purchase().energy().sum(),
          1e-6,
          "seed " + seed);
      assertEquals(
          meanOfDearest(1 - tables.settings().number("beta"), outcomes),
          ledger.conditionalValueAtRisk(),
          1e-4,
          "seed " + seed);
    }
  }

  /** With each scenario so often that the ledger sorts the steps instead of going through them. */
  private static Problem repeated(Problem problem) {
    int times = 64;
    List<DemandScenario> demand = new ArrayList<>();
    List<PriceScenario> prices = new ArrayList<>();
    for (int time = 0; time < times; time++) {
      problem
          .scenarios()
          .demand()
          .forEach(
              each ->
                  demand.add(
                      new DemandScenario(each.name(), each.probability() / times, each.demand())));
      problem
          .scenarios()
          .prices()
          .forEach(each -> prices.add(each.with(each.name(), each.probability() / times)));
    }
    return problem.withScenarios(Scenarios.joint(demand, prices));
  }

  /** It keeps to each source's own range, and to no rule. Its sizes are noted by name. */
  private static Plan anyPlan(Problem problem, Random random, Map<String, double[]> noted) {
    List<Boolean> signed = new ArrayList<>();
    List<Values> decisions = new ArrayList<>();
    for (SourceTerms source : problem.sources()) {
      boolean used = source.signing().isEmpty() || random.nextInt(4) > 0;
      Sizes sizes = source.sizes();
      Values drawn =
          Values.generate(
              sizes.count(),
              at ->
                  used
                      ? sizes.least().get(at)
                          + random.nextDouble() * (sizes.most().get(at) - sizes.least().get(at))
                      : 0);
      signed.add(used && source.signing().isPresent());
      decisions.add(drawn);
      if (used) {
        noted.put(source.name(), drawn.toArray());
      }
    }
    return new Plan(signed, decisions, Optional.empty());
  }

  private static double meanOfDearest(double share, List<Outcome> outcomes) {
    double left = share;
    double sum = 0;
    for (Outcome outcome :
        outcomes.stream().sorted(Comparator.comparingDouble(Outcome::cost).reversed()).toList()) {
      double taken = Math.min(left, outcome.probability());
      sum += taken * outcome.cost();
      left -= taken;
    }
    return sum / share;
  }
}
