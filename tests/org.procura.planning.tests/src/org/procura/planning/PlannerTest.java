package org.procura.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.procura.base.Refusal;
import org.procura.base.Values;
import org.procura.planning.search.Answer;
import org.procura.planning.search.Formulation;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.PlanningException;
import org.procura.planning.search.Progress;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.DemandScenario;
import org.procura.problem.Model;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.Scenarios;
import org.procura.problem.ledger.PlanStatistics;
import org.procura.problem.source.SigningChoice;
import org.procura.problem.source.SourceTerms;

class PlannerTest {
  private static final Problem UNICAL = ReferenceCases.read("unical");
  private static final double UNICAL_OPTIMUM = 454_081.95;

  private final Problem small = OneCell.problem();

  @ParameterizedTest
  @EnumSource
  void givesAPlanWithoutNoiseAndItsMarginalCost(Formulation formulation) {
    Solution solution = Solves.optimal(small, Solves.EXACT.withFormulation(formulation));

    assertEquals(OneCell.plan(80, 10, 10, 0, false), solution.plan());
    assertEquals(4450, solution.objective());
    assertEquals(Optional.of(Values.of(70)), solution.marginalCosts());
  }

  @Test
  void atACornerTheMarginalCostIsThatOfTheNextSource() {
    Problem full =
        small.withScenarios(Scenarios.independent(OneCell.demand(80), OneCell.prices(60)));

    assertEquals(Optional.of(Values.of(45)), Solves.optimal(full, Solves.EXACT).marginalCosts());
  }

  @ParameterizedTest
  @EnumSource
  void marginalCostsPredictTheObjective(Model model) {
    for (String name : List.of("tiny", "negative-prices")) {
      Problem problem = ReferenceCases.read(name);
      Solution before = Solves.optimal(problem, Solves.EXACT.withModel(model));
      for (int cell = 0; cell < problem.cells().size(); cell++) {
        Solution after = Solves.optimal(raised(problem, cell, 0.01), Solves.EXACT.withModel(model));
        assertEquals(
            (after.objective() - before.objective()) / 0.01,
            before.marginalCosts().orElseThrow().get(cell),
            1e-3,
            name + ", cell " + cell);
      }
    }
  }

  @Test
  void theDeterministicPlanServesTheMeanAndIsJudgedOnAllScenarios() {
    Solution solution = Solves.optimal(small, Solves.EXACT.withModel(Model.DETERMINISTIC));

    assertEquals(OneCell.plan(80, 10, 5, 0, false), solution.plan());
    assertEquals(4050, solution.objective());
    assertEquals(0.5, solution.statistics().reliability());
  }

  @Test
  void tooManyCommitmentsAreNamed() {
    Problem problem =
        small
            .withSources(List.of(OneCell.CONTRACT.with(SigningChoice.MUST_SIGN)))
            .withRisk(small.risk().withMaxContracts(0));

    Outcome outcome = Planner.solve(problem, SolveOptions.DEFAULT, Monitor.SILENT);

    assertEquals(Outcome.Status.INFEASIBLE, outcome.status());
    assertTrue(outcome.solution().isEmpty());
    assertTrue(outcome.message().contains("required (Offer), but max contracts (K) is 0"));
  }

  /** The two highest demands weigh 0.3 together, and the probabilities share no unit. */
  @ParameterizedTest
  @EnumSource
  void reliabilityIsHeldToOnePartInABillion(Formulation formulation) {
    double odd = Math.PI / 20;
    List<DemandScenario> demand =
        List.of(
            new DemandScenario("Low", 0.7, Values.of(50)),
            new DemandScenario("High", odd, Values.of(60)),
            new DemandScenario("Highest", 0.3 - odd, Values.of(70)));
    Problem problem = small.withScenarios(Scenarios.independent(demand, OneCell.prices(60)));
    SolveOptions options = Solves.EXACT.withFormulation(formulation);

    Plan within =
        Solves.optimal(problem.withRisk(small.risk().withAlpha(0.7 + 5e-10)), options).plan();
    Plan beyond =
        Solves.optimal(problem.withRisk(small.risk().withAlpha(0.7 + 5e-9)), options).plan();

    assertEquals(Values.of(50), within.supply(problem));
    assertEquals(Values.of(60), beyond.supply(problem));
  }

  @Test
  void aBoundAboveTheCheckedPlanIsAnErrorAndNoProof() {
    Plan plan = OneCell.plan(80, 10, 10, 0, false);
    PlanStatistics figures = PlanStatistics.of(small, plan);

    Planner.checkProof(new Answer(plan, 4450, true, Optional.empty()), figures, 0);
    Planner.checkProof(new Answer(plan, 4000, false, Optional.empty()), figures, 0);
    for (double bound : new double[] {4451, 1_004_450, Double.NaN, 4449}) {
      assertThrows(
          PlanningException.class,
          () -> Planner.checkProof(new Answer(plan, bound, true, Optional.empty()), figures, 1e-4));
    }
  }

  @ParameterizedTest
  @EnumSource
  void noTimeAtAllStillGivesAPlanAndABound(Formulation formulation) {
    SolveOptions options = Solves.EXACT.withFormulation(formulation).withTimeLimit(0);

    Outcome outcome = Planner.solve(UNICAL, options, Monitor.SILENT);

    assertEquals(Outcome.Status.TIME_LIMIT, outcome.status());
    assertBracketsTheOptimum(formulation, outcome.solution().orElseThrow());
  }

  @ParameterizedTest
  @EnumSource
  void aCancelKeepsTheBestPlanSoFar(Formulation formulation) {
    AtomicInteger polls = new AtomicInteger();
    List<Progress> heard = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(Progress progress) {
            heard.add(progress);
          }

          @Override
          public boolean cancelled() {
            return polls.incrementAndGet() > 8;
          }
        };

    Outcome outcome = Planner.solve(UNICAL, Solves.EXACT.withFormulation(formulation), monitor);

    assertEquals(Outcome.Status.CANCELLED, outcome.status());
    assertBracketsTheOptimum(formulation, outcome.solution().orElseThrow());
    assertFalse(heard.isEmpty());
    assertTrue(heard.stream().allMatch(progress -> progress.bound() <= UNICAL_OPTIMUM + 0.01));
  }

  @Test
  void aStartPlanIsKeptEvenWithoutTime() {
    Plan best = Solves.optimal(UNICAL, SolveOptions.DEFAULT).plan();

    Outcome outcome =
        Planner.solve(
            UNICAL, SolveOptions.DEFAULT.withStart(best).withTimeLimit(0), Monitor.SILENT);

    assertEquals(UNICAL_OPTIMUM, outcome.solution().orElseThrow().objective(), 0.01);
  }

  @ParameterizedTest
  @EnumSource
  void aStartThatDoesNotFitDoesNoHarm(Formulation formulation) {
    Problem tiny = ReferenceCases.read("tiny");
    Plan tooSmall = Solves.optimal(tiny, Solves.EXACT).plan();
    Problem strict = tiny.withRisk(tiny.risk().withAlpha(1));

    for (Plan start : List.of(tooSmall, OneCell.plan(80, 10, 10, 0, false))) {
      SolveOptions options = Solves.EXACT.withFormulation(formulation).withStart(start);
      assertEquals(24_639.15, Solves.optimal(strict, options).objective(), 0.01);
    }
  }

  @Test
  void theModelFileKeepsUsersNamesInComments(@TempDir Path folder) throws IOException {
    SourceTerms odd =
        TestSources.contract(
            "a; b\nEnd",
            100,
            Values.of(40),
            Values.of(20),
            Values.of(80),
            SigningChoice.SOLVER_DECIDES);
    Path file = folder.resolve("model.lp");

    Solves.optimal(small.withSources(List.of(odd)), Solves.EXACT.withModelFile(file));

    assertEquals(
        List.of("\\ contract 1: a; b?End"),
        Files.readAllLines(file).stream().filter(line -> line.contains("a; b")).toList());
    SolveOptions nowhere = Solves.EXACT.withModelFile(folder.resolve("missing/model.mps"));
    assertThrows(Refusal.class, () -> Solves.optimal(small, nowhere));
  }

  @Test
  void solvesInParallelAgree() {
    Set<Plan> plans =
        IntStream.range(0, 4)
            .parallel()
            .mapToObj(run -> Solves.optimal(UNICAL, SolveOptions.DEFAULT).plan())
            .collect(Collectors.toSet());

    assertEquals(Set.of(Solves.optimal(UNICAL, SolveOptions.DEFAULT.withGap(1e-6)).plan()), plans);
  }

  private static void assertBracketsTheOptimum(Formulation formulation, Solution solution) {
    assertTrue(solution.objective() >= UNICAL_OPTIMUM - 0.01);
    assertTrue(solution.bound() <= UNICAL_OPTIMUM + 0.01);
    // Only the tuned engine works out a close first plan without a solver.
    assertTrue(
        solution.gap() < (formulation == Formulation.TUNED ? 0.01 : 2), "gap " + solution.gap());
  }

  private static Problem raised(Problem problem, int cell, double more) {
    List<DemandScenario> demand = new ArrayList<>();
    for (DemandScenario scenario : problem.scenarios().demand()) {
      double[] values = scenario.demand().toArray();
      values[cell] += more;
      demand.add(new DemandScenario(scenario.name(), scenario.probability(), Values.of(values)));
    }
    return problem.withScenarios(Scenarios.joint(demand, problem.scenarios().prices()));
  }
}
