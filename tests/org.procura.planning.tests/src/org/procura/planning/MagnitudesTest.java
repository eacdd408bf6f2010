package org.procura.planning;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The optimum must not depend on the size of the buyer or of the currency. */
class MagnitudesTest {
  @ParameterizedTest
  @CsvSource({"0.001, 1", "1000, 1", "100000, 1", "1, 0.001", "1, 20000", "10000, 400"})
  void theOptimumScalesWithEnergyAndPrice(double energy, double money) {
    for (int seed = 0; seed < 25 * Solves.SEEDS; seed++) {
      Problem problem = RandomProblems.medium(seed);
      SolveOptions options = Solves.EXACT.withModel(seed % 5 == 0 ? Model.TWO_STAGE : Model.CHANCE);
      double optimum = Solves.optimal(problem, options).objective();
      String place = "seed " + seed;

      Solution solution =
          assertDoesNotThrow(() -> Solves.optimal(scaled(problem, energy, money), options), place);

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
    return problem.withContracts(
        problem.contracts().stream()
            .map(
                c -> new Contract(c.name(), c.fixedCost(), c.price(), c.min(), max, c.commitment()))
            .toList());
  }

  private static Problem scaled(Problem problem, double energy, double money) {
    Scenarios scenarios = problem.scenarios();
    return new Problem(
        problem.cells(),
        problem.contracts().stream()
            .map(
                c ->
                    new Contract(
                        c.name(),
                        c.fixedCost() * energy * money,
                        c.price().times(money),
                        c.min().times(energy),
                        c.max().times(energy),
                        c.commitment()))
            .toList(),
        problem.units().stream()
            .map(
                u ->
                    new ProductionUnit(u.name(), u.capacity().times(energy), u.cost().times(money)))
            .toList(),
        new Scenarios(
            scenarios.demand().stream()
                .map(d -> new DemandScenario(d.name(), d.probability(), d.demand().times(energy)))
                .toList(),
            scenarios.prices().stream()
                .map(
                    p ->
                        new PriceScenario(
                            p.name(), p.probability(), p.buy().times(money), p.sell().times(money)))
                .toList(),
            scenarios.joint()),
        problem.risk());
  }
}
