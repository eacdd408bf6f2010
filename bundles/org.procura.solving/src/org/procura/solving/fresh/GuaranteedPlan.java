package org.procura.solving.fresh;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.Refusal;
import org.procura.base.Values;
import org.procura.model.ProcurementCase;
import org.procura.model.result.Guarantee;
import org.procura.planning.Outcome;
import org.procura.planning.Planner;
import org.procura.planning.Solution;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.PlanningException;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.DemandScenario;
import org.procura.problem.Model;
import org.procura.problem.Problem;
import org.procura.problem.Scenarios;
import org.procura.problem.ledger.PlanStatistics;
import org.procura.solving.translate.WholeBill;

/**
 * A plan whose true reliability is certified. The plain plan is solved first. Supply levels are
 * then raised and certified, and a second solve buys them as cheaply as it can.
 *
 * @param evidence absent if the solve was cancelled, when the outcome is the plain plan's
 * @param solved the problem that the plan is the best one for: that of buying the certified levels
 */
public record GuaranteedPlan(Outcome outcome, Optional<Guarantee> evidence, Problem solved) {
  public static GuaranteedPlan solve(
      ProcurementCase root,
      CaseSamplers generators,
      Problem problem,
      SolveOptions options,
      Monitor monitor) {
    if (options.model() != Model.CHANCE) {
      throw new Refusal(
          "A guarantee needs the model "
              + Model.CHANCE.quoted()
              + ": "
              + options.model().quoted()
              + " has no reliability to certify.");
    }
    long start = System.nanoTime();
    Certification certification = Certification.of(generators, problem);
    // The second solve is much the smaller, but must not be left without time.
    Outcome plain =
        Planner.solve(problem, options.withTimeLimit(0.7 * options.timeLimit()), monitor);
    if (plain.solution().isEmpty() || plain.status() == Outcome.Status.CANCELLED) {
      return new GuaranteedPlan(plain, Optional.empty(), problem);
    }
    Solution first = plain.solution().get();
    monitor.log("Certifying supply levels for the guarantee.");
    // The plain plan has seen every scenario of the case, so it must not shape a held-out test.
    Values floor =
        certification.heldOut()
            ? Values.filled(problem.cells().size(), Double.NEGATIVE_INFINITY)
            : coverOf(problem, first.statistics());
    Certification.Certified certified =
        certification
            .certify(floor)
            .orElseThrow(
                () ->
                    new PlanningException(
                        "No plan could be certified: too much of the test's demand lies above all that was seen before. Add scenarios, or choose a lower alpha."));
    SolveOptions rest =
        new SolveOptions(
            Model.CHANCE,
            options.formulation(),
            options.gap(),
            Math.max(0, options.timeLimit() - secondsSince(start)),
            options.backend(),
            options.modelFile(),
            Optional.of(first.plan()));
    Problem covering = covering(problem, certified.cover());
    Outcome raised = Planner.solve(covering, rest, monitor);
    Solution second = raised.solution().orElseThrow(() -> new PlanningException(raised.message()));

    Guarantee evidence = certified.evidence();
    evidence.setPlainObjective(first.objective());
    evidence.setPlainBill(WholeBill.of(root, problem, first.plan()).expected());
    FreshDraws.reliability(generators, problem, first.plan())
        .ifPresent(estimate -> evidence.setPlainReliability(estimate.getValue()));
    Solution onCase =
        new Solution(
            second.plan(),
            PlanStatistics.of(problem, second.plan()),
            second.objective(),
            second.bound(),
            second.marginalCosts());
    Outcome ended = raised.status() == Outcome.Status.OPTIMAL ? plain : raised;
    return new GuaranteedPlan(
        new Outcome(
            ended.status(),
            ended.message(),
            Optional.of(onCase),
            secondsSince(start),
            raised.formulation(),
            raised.solverName(),
            raised.solverVersion()),
        Optional.of(evidence),
        covering);
  }

  /** The highest demand among the scenarios that a plan covers. */
  private static Values coverOf(Problem problem, PlanStatistics statistics) {
    Set<Integer> missed =
        statistics.uncovered().stream()
            .map(PlanStatistics.Uncovered::scenario)
            .collect(Collectors.toSet());
    List<DemandScenario> all = problem.scenarios().demand();
    return highest(
        problem,
        IntStream.range(0, all.size())
            .filter(s -> !missed.contains(s))
            .mapToObj(s -> all.get(s).demand())
            .toList());
  }

  /**
   * The problem of buying these levels at the case's prices. A second scenario, which need not be
   * covered, keeps the limit on purchases from falling below the case's own.
   */
  private static Problem covering(Problem problem, Values cover) {
    Values peak =
        highest(
            problem,
            Stream.concat(
                    Stream.of(cover),
                    problem.scenarios().demand().stream().map(DemandScenario::demand))
                .toList());
    List<DemandScenario> demand =
        List.of(
            new DemandScenario("Certified", 0.75, cover), new DemandScenario("Peak", 0.25, peak));
    return problem
        .withRules(problem.rules().hedging(problem.scenarios().meanOfftake()))
        .withScenarios(Scenarios.independent(demand, problem.scenarios().prices()))
        .withRisk(problem.risk().withAlpha(0.75));
  }

  private static Values highest(Problem problem, List<Values> years) {
    return Values.generate(
        problem.cells().size(),
        cell ->
            years.stream()
                .mapToDouble(year -> year.get(cell))
                .max()
                .orElse(Double.NEGATIVE_INFINITY));
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
