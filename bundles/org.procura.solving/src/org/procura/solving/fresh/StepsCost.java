package org.procura.solving.fresh;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.procura.model.Cases;
import org.procura.model.ProcurementCase;
import org.procura.model.provenance.Provenance;
import org.procura.model.result.Comparison;
import org.procura.model.table.Quantity;
import org.procura.planning.Outcome;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.Scenarios;
import org.procura.scenarios.DemandSampler;
import org.procura.scenarios.Sampler;
import org.procura.scenarios.ScenarioLineage;

/**
 * What the chance of steps in demand costs. The case is planned again for the same draws without
 * their steps. Each plan is then billed on fresh draws of its own demand, which differ by the steps
 * alone. Each draw is billed with its steps going either way, so chance all but cancels.
 */
public final class StepsCost {
  /** A difference on the same draws needs far fewer of them than a bill does. */
  private static final int DRAWS = 4_000;

  private StepsCost() {}

  /**
   * Adds the cost to a comparison, if the case's demand scenarios are plain draws that step and it
   * has a price generator.
   *
   * @param seed that of the problem's scenarios, if it is not the generator's
   * @param planner plans a problem for the given generators, as the plan was made
   */
  public static void addTo(
      Comparison comparison,
      ProcurementCase root,
      Problem problem,
      Plan plan,
      OptionalLong seed,
      BiFunction<CaseSamplers, Problem, Outcome> planner) {
    CaseSamplers own = CaseSamplers.of(root);
    Optional<DemandSampler> steady = own.demand().flatMap(DemandSampler::withoutSteps);
    if (steady.isEmpty() || own.prices().isEmpty() || seed.isEmpty() && !isPlainlyDrawn(root)) {
      return;
    }
    Scenarios old = problem.scenarios();
    Problem calm =
        problem.withScenarios(
            new Scenarios(
                CaseSamplers.demand(
                    seed.isPresent() ? steady.get().withSeed(seed.getAsLong()) : steady.get(),
                    Sampler.CASE_STREAM,
                    0,
                    old.demand().size()),
                old.prices(),
                old.joint()));
    CaseSamplers without = new CaseSamplers(steady, own.prices());
    Outcome outcome = planner.apply(without, calm);
    if (outcome.status() == Outcome.Status.OPTIMAL) {
      double multiple = root.getMarket().getBalancingMultiple();

      CaseSamplers opposite =
          new CaseSamplers(own.demand().map(DemandSampler::withOppositeSteps), own.prices());
      double[] bills =
          Stream.of(own, opposite)
              .flatMapToDouble(
                  each -> Arrays.stream(FreshDraws.bills(each, problem, plan, multiple, DRAWS)))
              .toArray();
      double[] others =
          FreshDraws.bills(without, calm, outcome.solution().orElseThrow().plan(), multiple, DRAWS);
      double beta = problem.risk().beta();
      comparison.setStepsMeanCost(
          Intervals.mean(bills).getValue() - Intervals.mean(others).getValue());
      comparison.setStepsBadYearCost(
          Intervals.conditionalValueAtRisk(bills, beta).getValue()
              - Intervals.conditionalValueAtRisk(others, beta).getValue());
    }
  }

  private static boolean isPlainlyDrawn(ProcurementCase root) {
    ScenarioLineage lineage = new ScenarioLineage(root, List.of());
    return lineage.draw(Quantity.DEMAND).isPresent()
        && !lineage.isStale(Quantity.DEMAND)
        && Provenance.of(Cases.setWith(root, Quantity.DEMAND).orElseThrow()).reduction().isEmpty();
  }
}
