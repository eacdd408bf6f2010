package org.procura.planning;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnumerationTest {

  @ParameterizedTest(name = "{0} {1} {2}")
  @CsvSource({
    "CHANCE, TUNED, scip, 400",
    "CHANCE, EXTENDED, scip, 80",
    "CHANCE, PAPER, scip, 80",
    "TWO_STAGE, TUNED, scip, 80",
    "TWO_STAGE, EXTENDED, scip, 30",
    "CHANCE, EXTENDED, highs, 10",
    "CHANCE, TUNED, jscipopt, 30",
    "CHANCE, EXTENDED, jscipopt, 20",
    "TWO_STAGE, TUNED, jscipopt, 10"
  })
  void agreesWithEnumeration(Model model, Formulation formulation, String backend, int seeds) {
    SolveOptions options =
        Solves.EXACT
            .withModel(model)
            .withFormulation(formulation)
            .withBackend(Solves.backend(backend));
    for (int seed = 0; seed < Solves.SEEDS * seeds; seed++) {
      Problem problem = RandomProblems.small(seed);
      Enumeration enumeration = new Enumeration(problem, model == Model.TWO_STAGE);
      double optimum = enumeration.optimum();
      double tolerance = 1e-7 * (100 + Math.abs(optimum));
      String place = "seed " + seed;

      Solution solution = assertDoesNotThrow(() -> Solves.optimal(problem, options), place);
      Solution first =
          Planner.solve(problem, options.withTimeLimit(0), Monitor.SILENT).solution().orElseThrow();

      assertEquals(optimum, solution.objective(), tolerance, place);
      assertEquals(optimum, solution.bound(), tolerance, place);
      assertTrue(first.bound() <= optimum + tolerance, place);
      assertTrue(first.objective() >= optimum - tolerance, place);
      double lambda = problem.risk().lambda();
      if (lambda == 0 || lambda == 1) {
        Statistics figures = solution.statistics();
        double other = lambda == 0 ? figures.expectedCost() : figures.conditionalValueAtRisk();
        assertEquals(enumeration.tieBreak(optimum), other, 1e-2, place);
      }
    }
  }
}
