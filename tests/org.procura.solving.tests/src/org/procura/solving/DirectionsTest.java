package org.procura.solving;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.fixtures.SmallCases;
import org.procura.model.ProcurementCase;
import org.procura.model.result.Result;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.Model;
import org.procura.solving.run.RiskOverrides;
import org.procura.solving.run.RunRequest;

/**
 * The directions that theory demands of the paper's experiments, on seeded draws of a small case.
 */
class DirectionsTest {
  private static final double SLACK = 0.01;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void objectiveRisesWithAlpha(long seed) throws Exception {
    List<Result> results =
        sweep(seed, Stream.of(0.3, 0.5, 0.8, 1.0).map(alpha -> SmallCases.at(alpha, 0.5)));
    assertRises(results, Result::getObjective);
    assertTrue(results.get(3).getObjective() > results.get(0).getObjective() + 1);
    results.forEach(
        result ->
            assertTrue(
                result.getStatistics().getConditionalValueAtRisk()
                    >= result.getStatistics().getExpectedCost() - SLACK));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void lowerLambdaBuysALowerTailWithAHigherMean(long seed) throws Exception {
    List<Result> results =
        sweep(seed, Stream.of(0.0, 0.3, 0.7, 1.0).map(lambda -> SmallCases.at(0.8, lambda)));
    assertRises(results, result -> result.getStatistics().getConditionalValueAtRisk());
    assertRises(results, result -> -result.getStatistics().getExpectedCost());
  }

  @Test
  void objectiveRisesWithBetaAndFallsWithMoreContracts() throws Exception {
    SolveOptions exact = SolveOptions.DEFAULT.withGap(1e-9);
    assertRises(
        sweep(
            1,
            Stream.of(0.1, 0.5, 0.9)
                .map(beta -> new RunRequest(new RiskOverrides(null, beta, null, null), exact))),
        Result::getObjective);
    assertRises(
        sweep(
            1,
            Stream.of(3, 2, 1, 0)
                .map(most -> new RunRequest(new RiskOverrides(null, null, null, most), exact))),
        Result::getObjective);
  }

  @Test
  void deterministicPlanFallsShortOfRealDemand() throws Exception {
    Result result =
        SmallCases.solve(
            SmallCases.withGenerators(), RunRequest.DEFAULT.withModel(Model.DETERMINISTIC));
    // Each of four independent cells is covered half the time.
    assertEquals(1.0 / 16, result.getFresh().getReliability().getValue(), 0.01);
  }

  private static List<Result> sweep(long seed, Stream<RunRequest> requests) throws Exception {
    ProcurementCase root = SmallCases.withGenerators();
    List<Result> results = new ArrayList<>();
    for (RunRequest request : requests.toList()) {
      results.add(SmallCases.solve(root, request.withSeed(seed)));
    }
    return results;
  }

  private static void assertRises(List<Result> results, ToDoubleFunction<Result> figure) {
    double[] values = results.stream().mapToDouble(figure).toArray();
    for (int i = 1; i < values.length; i++) {
      assertTrue(values[i] >= values[i - 1] - SLACK, Arrays.toString(values));
    }
  }
}
