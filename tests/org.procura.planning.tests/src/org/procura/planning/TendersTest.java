package org.procura.planning;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.procura.base.Values;
import org.procura.planning.search.Formulation;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.Model;
import org.procura.problem.Problem;
import org.procura.problem.Rules;
import org.procura.problem.source.SigningChoice;
import org.procura.problem.source.Sizes;
import org.procura.problem.source.SourceTerms;

/**
 * Rows, ledger and enumeration agree on sources of every form. A solve's objective is the ledger's,
 * and its bound is the rows'.
 */
class TendersTest {
  @ParameterizedTest(name = "{0} {1} {2}")
  @CsvSource({
    "TWO_STAGE, TANGENTS, scip, 150",
    "TWO_STAGE, EXTENDED, scip, 50",
    "CHANCE, TUNED, scip, 60",
    "CHANCE, PAPER, scip, 20",
    "TWO_STAGE, TANGENTS, highs, 10",
    "TWO_STAGE, TANGENTS, jscipopt, 20",
    "TWO_STAGE, EXTENDED, jscipopt, 10"
  })
  void agreesWithEnumeration(Model model, Formulation formulation, String backend, int seeds) {
    SolveOptions options =
        Solves.EXACT
            .withModel(model)
            .withFormulation(formulation)
            .withBackend(Solves.backend(backend));
    int solved = 0;
    for (int seed = 0; seed < Solves.SEEDS * seeds; seed++) {
      Problem problem = RandomTenders.small(seed, model == Model.TWO_STAGE);
      solved += Solves.agreesWithEnumeration(problem, options, "seed " + seed) ? 1 : 0;
    }
    assertTrue(solved > Solves.SEEDS * seeds / 2, solved + " have a plan");
  }

  @Test
  void tangentsMatchTheWholeModel() {
    for (int seed = 0; seed < 15 * Solves.SEEDS; seed++) {
      Problem problem = RandomTenders.medium(seed, 1);
      SolveOptions options = Solves.EXACT.withModel(Model.TWO_STAGE);
      Outcome whole =
          Planner.solve(problem, options.withFormulation(Formulation.EXTENDED), Monitor.SILENT);
      Outcome tangents = Planner.solve(problem, options, Monitor.SILENT);

      assertEquals(Formulation.TANGENTS, tangents.formulation());
      assertEquals(whole.status(), tangents.status(), "seed " + seed);
      if (whole.solution().isPresent()) {
        double optimum = whole.solution().get().objective();
        assertEquals(
            optimum,
            tangents.solution().orElseThrow().objective(),
            1e-7 * (100 + Math.abs(optimum)),
            "seed " + seed);
        assertEquals(
            optimum,
            tangents.solution().orElseThrow().bound(),
            1e-7 * (100 + Math.abs(optimum)),
            "seed " + seed);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0.001, 1", "100000, 1", "1, 20000", "10000, 400"})
  void theOptimumScalesWithEnergyAndPrice(double energy, double money) {
    SolveOptions options = Solves.EXACT.withModel(Model.TWO_STAGE);
    for (int seed = 0; seed < 12 * Solves.SEEDS; seed++) {
      Problem problem = RandomTenders.medium(seed, 1);
      Optional<Solution> plain = Planner.solve(problem, options, Monitor.SILENT).solution();
      if (plain.isPresent()) {
        int draw = seed;
        Solution scaled =
            assertDoesNotThrow(
                () ->
                    Solves.optimal(
                        TestSources.scaled(RandomTenders.medium(draw, money), energy, money),
                        options),
                "seed " + seed);
        assertEquals(
            plain.get().objective(),
            scaled.objective() / energy / money,
            1e-6 * (1000 + Math.abs(plain.get().objective())),
            "seed " + seed);
      }
    }
  }

  /**
   * At 30 to 100 on the market and half that for a surplus, more than the highest demand never pays
   * at 40.
   */
  @ParameterizedTest
  @EnumSource(names = {"TANGENTS", "EXTENDED"})
  void aHugeMaximumMeansNoLimit(Formulation formulation) {
    SolveOptions options = Solves.EXACT.withModel(Model.TWO_STAGE).withFormulation(formulation);
    Function<Double, Problem> upTo =
        most -> OneCell.problem().withSource(0, contract -> contract.with(Sizes.one(20, most, 0)));

    assertEquals(
        Solves.optimal(upTo.apply(1e3), options).objective(),
        Solves.optimal(upTo.apply(1e9), options).objective(),
        1e-6);
  }

  @Test
  void thePlanDoesNotDependOnTheNumberOfThreads() throws InterruptedException, ExecutionException {
    Problem problem = ReferenceCases.read("unical");
    SolveOptions options =
        SolveOptions.DEFAULT.withModel(Model.TWO_STAGE).withFormulation(Formulation.TANGENTS);
    Set<List<Object>> answers = new HashSet<>();
    for (int threads : new int[] {1, 5}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      Solution solution = pool.submit(() -> Solves.optimal(problem, options)).get();
      pool.shutdown();
      answers.add(List.of(solution.plan(), solution.objective(), solution.bound()));
    }
    assertEquals(1, answers.size());
  }

  @Test
  void aCancelAtAnyMomentLeavesAPlanAndAValidBound() {
    Problem problem = ReferenceCases.read("unical");
    SolveOptions options =
        SolveOptions.DEFAULT.withModel(Model.TWO_STAGE).withFormulation(Formulation.TANGENTS);
    double optimum = Solves.optimal(problem, Solves.EXACT.withModel(Model.TWO_STAGE)).objective();
    for (int patience = 0; patience < 400; patience = 3 * patience + 1) {
      AtomicInteger polls = new AtomicInteger(patience);
      Monitor monitor =
          new Monitor() {
            @Override
            public boolean cancelled() {
              return polls.decrementAndGet() < 0;
            }
          };

      Solution solution = Planner.solve(problem, options, monitor).solution().orElseThrow();

      assertTrue(
          solution.bound() <= optimum + 0.01 && solution.objective() >= optimum - 0.01,
          "after " + patience);
    }
  }

  @Test
  void theDefaultFallsBackAndSaysWhatRan() {
    Problem plain = OneCell.problem();
    Problem limited =
        plain.withSource(0, contract -> contract.with(contract.sizes().withTotals(0, 50)));

    assertEquals(Formulation.TUNED, ran(plain, Model.TWO_STAGE));
    assertEquals(Formulation.EXTENDED, ran(limited, Model.CHANCE));
    assertEquals(Formulation.TANGENTS, ran(limited, Model.TWO_STAGE));
  }

  /** B and C together break the limit on hedges too, but that takes three rules. */
  @Test
  void aSmallestSetOfContradictingRulesIsNamed() {
    Problem problem = OneCell.problem();
    List<SourceTerms> offers =
        List.of(
            offer("B", 40),
            offer("C", 40),
            offer("A", 80),
            offer("D", 1).with(SigningChoice.EXCLUDED));
    Rules rules = new Rules(Model.CHANCE, 0, Set.of(), new Rules.Hedge(0, 0.8), 2500);

    Outcome outcome =
        Planner.solve(
            problem
                .withSources(offers)
                .withRules(rules)
                .withRisk(problem.risk().withMaxContracts(9)),
            Solves.EXACT,
            Monitor.SILENT);

    assertEquals(Outcome.Status.INFEASIBLE, outcome.status());
    assertEquals(
        "No plan exists, because these rules contradict each other: \"A\" is required; max_hedge is 0.8, or 76.0 MWh in March. Change one of them.",
        outcome.message());
  }

  private static SourceTerms offer(String name, double least) {
    return TestSources.contract(
        name, 0, Values.of(40), Values.of(least), Values.of(100), SigningChoice.MUST_SIGN);
  }

  private static Formulation ran(Problem problem, Model model) {
    return Planner.solve(problem, SolveOptions.DEFAULT.withModel(model), Monitor.SILENT)
        .formulation();
  }
}
