package org.procura.solving;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.procura.base.Parallel;
import org.procura.base.Refusal;
import org.procura.model.ProcurementCase;
import org.procura.model.io.Fingerprint;
import org.procura.model.result.Guarantee;
import org.procura.model.result.Result;
import org.procura.planning.Outcome;
import org.procura.planning.Planner;
import org.procura.planning.Solution;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.SolveOptions;
import org.procura.planning.tangents.TangentMemory;
import org.procura.problem.KnownYear;
import org.procura.problem.Model;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.Question;
import org.procura.problem.Risk;
import org.procura.scenarios.Realisation;
import org.procura.scenarios.check.CaseChecks;
import org.procura.solving.compare.MarketBet;
import org.procura.solving.compare.OfferPrices;
import org.procura.solving.compare.OfferValuation;
import org.procura.solving.fresh.CaseSamplers;
import org.procura.solving.fresh.FreshDraws;
import org.procura.solving.fresh.GuaranteedPlan;
import org.procura.solving.fresh.StepsCost;
import org.procura.solving.run.InfeasibleException;
import org.procura.solving.run.InterimMonitor;
import org.procura.solving.run.RunRequest;
import org.procura.solving.translate.ProblemTranslation;
import org.procura.solving.translate.ResultTranslation;

/** One solve in this process, from a valid case to its result. The case is never changed. */
public final class CaseSolver {
  private final ProcurementCase root;
  private final RunRequest request;
  private final Monitor monitor;
  private final TangentMemory memory;
  private final CaseSamplers generators;

  /** The case's own problem, and the one that is solved. Only a guarantee makes them differ. */
  private Problem problem;

  private Problem solved;
  private Guarantee evidence;

  private CaseSolver(
      ProcurementCase root, RunRequest request, Monitor monitor, TangentMemory memory) {
    this.root = root;
    this.request = request;
    this.monitor = monitor;
    this.memory = memory;
    generators = CaseSamplers.of(root);
  }

  public static Result solve(ProcurementCase root, RunRequest request, Monitor monitor)
      throws InfeasibleException {
    return solve(root, request, monitor, new TangentMemory());
  }

  /** The same, with what earlier solves have left in a memory. This one adds to it. */
  public static Result solve(
      ProcurementCase root, RunRequest request, Monitor monitor, TangentMemory memory)
      throws InfeasibleException {
    return new CaseSolver(root, request, monitor, memory).solve();
  }

  private Result solve() throws InfeasibleException {
    boolean hasAlpha = root.getRisk().isSetReliability() || request.risk().alpha() != null;
    problem = ProblemTranslation.of(root);
    Risk ofCase = problem.risk();
    problem = problem.withRisk(request.risk().applyTo(ofCase));
    if (!hasAlpha && request.options().model() == Model.CHANCE && Question.fitsInAdvance(problem)) {
      throw new Refusal(
          "The model "
              + Model.CHANCE.quoted()
              + " needs a reliability (alpha), and the case has none.");
    }
    if (request.seed().isPresent()) {
      problem =
          problem.withScenarios(generators.redraw(problem.scenarios(), request.seed().getAsLong()));
    }
    CompletableFuture.runAsync(Fingerprint.ofTables(root));
    Outcome outcome = plan();
    Solution chosen =
        outcome.solution().orElseThrow(() -> new InfeasibleException(outcome.message()));
    Result result = ResultTranslation.of(root, problem, request.options(), outcome);
    result.setInputs(request.digest(result.getFingerprint(), ofCase));
    request.seed().ifPresent(result.getSettings()::setSeed);
    if (!hasAlpha) {
      result.getSettings().unsetReliability();
    }
    result.setGuarantee(evidence);

    FreshDraws fresh = new FreshDraws(generators, problem, chosen.plan());
    if (request.foresight().isEmpty()) {
      addFigures(result, chosen.plan(), fresh);
    }
    if (request.comparison()) {
      addComparison(result, chosen, fresh);
    }
    return result;
  }

  private Outcome plan() {
    solved = problem;
    if (request.foresight().isPresent()) {
      KnownYear year = Realisation.withId(root, request.foresight().get()).numbers();
      problem = problem.withScenarios(year.asScenarios());
      return Planner.perfectInformation(solved, year, request.options(), monitor);
    } else if (request.guarantee()) {
      GuaranteedPlan guaranteed =
          GuaranteedPlan.solve(root, generators, problem, request.options(), monitor);
      evidence = guaranteed.evidence().orElse(null);
      solved = guaranteed.solved();
      return guaranteed.outcome();
    } else if (monitor instanceof InterimMonitor watcher
        && request.options().model() != Model.DETERMINISTIC) {
      try (BestSoFar search = new BestSoFar(root, problem, request.options(), watcher)) {
        return Planner.solve(problem, request.options(), search, memory);
      }
    }
    return Planner.solve(problem, request.options(), monitor, memory);
  }

  private void addFigures(Result result, Plan plan, FreshDraws fresh) {
    ResultTranslation.realised(root, problem, plan).ifPresent(result::setRealised);
    result.setForwardGap(MarketBet.of(root, problem, result));
    result.setStaleScenarios(
        request.seed().isEmpty() && !CaseChecks.stale(root, List.of()).isEmpty());
    InterimMonitor.publish(monitor, result);
    Parallel.beside(
            fresh::figures,
            () -> {
              if (request.comparison()
                  || monitor instanceof InterimMonitor && OfferPrices.areQuick(solved)) {
                OfferPrices.addTo(result, root, solved, plan, request.options(), monitor, memory);
              }
            })
        .ifPresent(result::setFresh);
  }

  private void addComparison(Result result, Solution chosen, FreshDraws fresh) {
    Optional<StepsCost> steps =
        request.foresight().isEmpty()
                && request.options().model() != Model.DETERMINISTIC
                && !monitor.cancelled()
            ? StepsCost.of(root, generators, problem, request.seed().isPresent())
            : Optional.empty();
    Parallel.beside(
            () ->
                steps.flatMap(
                    cost ->
                        cost.measure(
                            chosen.plan(),
                            fresh,
                            request.seed(),
                            (others, variant) -> planAlike(others, variant, chosen.plan()))),
            () ->
                OfferValuation.addTo(
                    result, root, problem, solved, chosen, request.options(), monitor, memory))
        .ifPresent(rise -> rise.addTo(result.getComparison()));
  }

  /** Plans a variation quietly, as the request plans the case. */
  private Outcome planAlike(CaseSamplers others, Problem variant, Plan start) {
    SolveOptions options = request.options().forVariation().withStart(start);
    Monitor quiet = Monitor.cancelledWhen(monitor::cancelled);
    return request.guarantee()
        ? GuaranteedPlan.solve(root, others, variant, options, quiet).outcome()
        : Planner.solve(variant, options, quiet);
  }
}
