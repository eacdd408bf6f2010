package org.procura.planning;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.procura.base.Values;
import org.procura.planning.search.Formulation;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.Model;
import org.procura.problem.Problem;
import org.procura.problem.source.Sizes;

/** The optimum must not depend on the size of the buyer or of the currency. */
class MagnitudesTest {
  @ParameterizedTest
  @CsvSource({"0.001, 1", "1000, 1", "100000, 1", "1, 0.001", "1, 20000", "10000, 400"})
  void theOptimumScalesWithEnergyAndPrice(double energy, double money) {
    for (int seed = 0; seed < 25 * Solves.SEEDS; seed++) {
      Problem problem = RandomProblems.medium(seed);
      SolveOptions options =
          Solves.EXACT
              .withModel(seed % 5 == 0 ? Model.TWO_STAGE : Model.CHANCE)
              .withFormulation(
                  seed % 10 == 0
                      ? Formulation.TANGENTS
                      : seed % 12 == 1 ? Formulation.EXTENDED : Formulation.TUNED);
      double optimum = Solves.optimal(problem, options).objective();
      String place = "seed " + seed;

      Solution solution =
          assertDoesNotThrow(
              () -> Solves.optimal(TestSources.scaled(problem, energy, money), options), place);

      double tolerance = 1e-6 * (1000 + Math.abs(optimum));
      assertEquals(optimum, solution.objective() / energy / money, tolerance, place);
      assertTrue(solution.marginalCosts().isPresent(), place);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aHugeMaximumMeansNoLimit(Formulation formulation) {
    Problem tiny = ReferenceCases.read("tiny");
    for (Model model : List.of(Model.CHANCE, Model.DETERMINISTIC)) {
      SolveOptions options = Solves.EXACT.withFormulation(formulation).withModel(model);
      assertEquals(
          Solves.optimal(withMaxima(tiny, 1000), options).objective(),
          Solves.optimal(withMaxima(tiny, 1e11), options).objective(),
          1e-6);
    }
  }

  private static Problem withMaxima(Problem problem, double most) {
    Values max = Values.filled(problem.cells().size(), most);
    return problem.withSources(
        problem.sources().stream()
            .map(
                source ->
                    source.signing().isEmpty()
                        ? source
                        : source.with(Sizes.byCell(source.sizes().least(), max)))
            .toList());
  }
}
