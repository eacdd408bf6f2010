package org.procura.study.trial;

import java.util.List;
import java.util.Optional;
import org.procura.model.result.Estimate;
import org.procura.model.result.FreshFigures;
import org.procura.model.result.ResultFactory;
import org.procura.planning.DemandScenario;
import org.procura.planning.Plan;
import org.procura.planning.PriceScenario;
import org.procura.planning.Problem;
import org.procura.planning.Scenarios;
import org.procura.planning.Statistics;

/** Tries a plan on draws that it has never seen. Every plan of a case meets the same draws. */
public final class FreshDraws {
  private static final int MOST_DRAWS = 20_000;
  private static final int MOST_VALUES = 4_000_000;
  private static final int CHUNK = 1_000;

  /** With fewer costs beyond VaR, the normal interval of CVaR cannot be trusted. */
  private static final int LEAST_TAIL = 20;

  private FreshDraws() {}

  /** The figures that the case's generators allow, if any. */
  public static Optional<FreshFigures> of(Generators generators, Problem problem, Plan plan) {
    FreshFigures figures = ResultFactory.eINSTANCE.createFreshFigures();
    int draws = draws(problem);
    figures.setDraws(draws);
    if (!plan.twoStage()) {
      reliability(generators, problem, plan).ifPresent(figures::setReliability);
    }
    if (generators.prices().isPresent() && (generators.demand().isPresent() || !plan.twoStage())) {
      double[] costs = costs(generators, problem, plan, draws);
      double beta = problem.risk().beta();
      figures.setExpectedCost(Intervals.mean(costs));
      if ((1 - beta + Scenarios.TOLERANCE) * draws >= LEAST_TAIL) {
        figures.setConditionalValueAtRisk(Intervals.conditionalValueAtRisk(costs, beta));
      }
    }
    return Optional.of(figures)
        .filter(some -> some.getReliability() != null || some.getExpectedCost() != null);
  }

  static Optional<Estimate> reliability(Generators generators, Problem problem, Plan plan) {
    int draws = draws(problem);
    return generators
        .demand()
        .map(
            sampler ->
                Intervals.share(
                    DemandSample.drawn(sampler, Generators.FRESH, draws).coveredBy(plan.supply()),
                    draws));
  }

  private static int draws(Problem problem) {
    return Math.max(
        CHUNK, Math.min(MOST_DRAWS, MOST_VALUES / problem.cells().size()) / CHUNK * CHUNK);
  }

  private static double[] costs(Generators generators, Problem problem, Plan plan, int draws) {
    double[] costs = new double[draws];
    List<DemandScenario> anyDemand = problem.scenarios().mean().demand();
    for (int first = 0; first < draws; first += CHUNK) {
      List<PriceScenario> prices =
          Generators.prices(generators.prices().orElseThrow(), Generators.FRESH, first, CHUNK);
      // Only a two-stage plan has a cost that depends on demand.
      Scenarios chunk =
          plan.twoStage()
              ? Scenarios.joint(
                  Generators.demand(
                      generators.demand().orElseThrow(), Generators.FRESH, first, CHUNK),
                  prices)
              : Scenarios.independent(anyDemand, prices);
      List<Statistics.ScenarioCost> each =
          Statistics.of(problem.withScenarios(chunk), plan).costs();
      for (int index = 0; index < CHUNK; index++) {
        costs[first + index] = each.get(index).cost();
      }
    }
    return costs;
  }
}
