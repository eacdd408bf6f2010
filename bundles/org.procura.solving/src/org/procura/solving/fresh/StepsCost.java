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

  private final Problem problem;
  private final CaseSamplers own;
  private final DemandSampler steady;
  private final double multiple;

  /** In the expected bill, and in that of a bad year. */
  public record Rise(double mean, double badYear) {
    public void addTo(Comparison comparison) {
      comparison.setStepsMeanCost(mean);
      comparison.setStepsBadYearCost(badYear);
    }
  }

  private StepsCost(Problem problem, CaseSamplers own, DemandSampler steady, double multiple) {
    this.problem = problem;
    this.own = own;
    this.steady = steady;
    this.multiple = multiple;
  }

  /**
   * Reads what it needs of a case. Present if the demand scenarios are plain draws that step, and
   * the case has a price generator.
   */
  public static Optional<StepsCost> of(
      ProcurementCase root, CaseSamplers own, Problem problem, boolean redrawn) {
    return own.demand()
        .flatMap(DemandSampler::withoutSteps)
        .filter(any -> own.prices().isPresent() && (redrawn || isPlainlyDrawn(root)))
        .map(
            steady -> new StepsCost(problem, own, steady, root.getMarket().getBalancingMultiple()));
  }

  /**
   * Empty if the case without steps was not solved to its end.
   *
   * @param fresh the plan's on the case's own draws
   * @param seed that of the problem's scenarios, if it is not the generator's
   * @param planner plans a problem for the given generators, as the plan was made
   */
  public Optional<Rise> measure(
      Plan plan,
      FreshDraws fresh,
      OptionalLong seed,
      BiFunction<CaseSamplers, Problem, Outcome> planner) {
    Scenarios old = problem.scenarios();
    Problem calm =
        problem.withScenarios(
            new Scenarios(
                CaseSamplers.demand(
                    seed.isPresent() ? steady.withSeed(seed.getAsLong()) : steady,
                    Sampler.CASE_STREAM,
                    0,
                    old.demand().size()),
                old.prices(),
                old.joint()));
    CaseSamplers without = new CaseSamplers(Optional.of(steady), own.prices());
    Outcome outcome = planner.apply(without, calm);
    if (outcome.status() != Outcome.Status.OPTIMAL) {
      return Optional.empty();
    }

    CaseSamplers opposite =
        new CaseSamplers(own.demand().map(DemandSampler::withOppositeSteps), own.prices());
    double[] bills =
        Stream.of(fresh, new FreshDraws(opposite, problem, plan))
            .flatMapToDouble(each -> Arrays.stream(each.bills(multiple, DRAWS)))
            .toArray();
    double[] others =
        new FreshDraws(without, calm, outcome.solution().orElseThrow().plan())
            .bills(multiple, DRAWS);
    double beta = problem.risk().beta();
    return Optional.of(
        new Rise(
            Intervals.mean(bills).getValue() - Intervals.mean(others).getValue(),
            Intervals.conditionalValueAtRisk(bills, beta).getValue()
                - Intervals.conditionalValueAtRisk(others, beta).getValue()));
  }

  private static boolean isPlainlyDrawn(ProcurementCase root) {
    ScenarioLineage lineage = new ScenarioLineage(root, List.of());
    return lineage.draw(Quantity.DEMAND).isPresent()
        && !lineage.isStale(Quantity.DEMAND)
        && Provenance.of(Cases.setWith(root, Quantity.DEMAND).orElseThrow()).reduction().isEmpty();
  }
}
