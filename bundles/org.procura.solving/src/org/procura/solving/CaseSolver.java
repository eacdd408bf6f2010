package org.procura.solving;

import java.util.List;
import org.procura.base.Refusal;
import org.procura.model.ProcurementCase;
import org.procura.model.result.Guarantee;
import org.procura.model.result.Result;
import org.procura.planning.Outcome;
import org.procura.planning.Planner;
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
  private CaseSolver() {}

  public static Result solve(ProcurementCase root, RunRequest request, Monitor monitor)
      throws InfeasibleException {
    return solve(root, request, monitor, new TangentMemory());
  }

  /** The same, with what earlier solves have left in a memory. This one adds to it. */
  public static Result solve(
      ProcurementCase root, RunRequest request, Monitor monitor, TangentMemory memory)
      throws InfeasibleException {
    boolean hasAlpha = root.getRisk().isSetReliability() || request.risk().alpha() != null;
    CaseSamplers generators = CaseSamplers.of(root);
    Problem problem = ProblemTranslation.of(root);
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
    Outcome outcome;
    Guarantee evidence = null;
    Problem solved = problem;
    if (request.foresight().isPresent()) {
      KnownYear year = Realisation.withId(root, request.foresight().get()).numbers();
      outcome = Planner.perfectInformation(problem, year, request.options(), monitor);
      problem = problem.withScenarios(year.asScenarios());
    } else if (request.guarantee()) {
      GuaranteedPlan guaranteed =
          GuaranteedPlan.solve(root, generators, problem, request.options(), monitor);
      outcome = guaranteed.outcome();
      evidence = guaranteed.evidence().orElse(null);
      solved = guaranteed.solved();
    } else if (monitor instanceof InterimMonitor watcher
        && request.options().model() != Model.DETERMINISTIC) {
      try (BestSoFar search = new BestSoFar(root, problem, request.options(), watcher)) {
        outcome = Planner.solve(problem, request.options(), search, memory);
      }
    } else {
      outcome = Planner.solve(problem, request.options(), monitor, memory);
    }
    if (outcome.solution().isEmpty()) {
      throw new InfeasibleException(outcome.message());
    }
    Plan plan = outcome.solution().get().plan();
    Result result = ResultTranslation.of(root, problem, request.options(), outcome);
    result.setInputs(request.digest(result.getFingerprint(), ofCase));
    request.seed().ifPresent(result.getSettings()::setSeed);
    if (!hasAlpha) {
      result.getSettings().unsetReliability();
    }
    result.setGuarantee(evidence);

    if (request.foresight().isEmpty()) {

      ResultTranslation.realised(root, problem, plan).ifPresent(result::setRealised);
      result.setForwardGap(MarketBet.of(root, problem, result));
      result.setStaleScenarios(
          request.seed().isEmpty() && !CaseChecks.stale(root, List.of()).isEmpty());
      InterimMonitor.publish(monitor, result);
      FreshDraws.of(generators, problem, plan).ifPresent(result::setFresh);
      if (request.comparison()
          || monitor instanceof InterimMonitor && OfferPrices.areQuick(solved)) {
        OfferPrices.addTo(result, root, solved, plan, request.options(), monitor, memory);
      }
    }
    if (request.comparison()) {
      OfferValuation.addTo(
          result,
          root,
          problem,
          solved,
          outcome.solution().get(),
          request.options(),
          monitor,
          memory);
      if (request.foresight().isEmpty()
          && request.options().model() != Model.DETERMINISTIC
          && !monitor.cancelled()) {
        StepsCost.addTo(
            result.getComparison(),
            root,
            problem,
            plan,
            request.seed(),
            (others, variant) -> planAlike(root, others, variant, request, plan, monitor));
      }
    }
    return result;
  }

  /** Plans a variation quietly, as the request plans the case. */
  private static Outcome planAlike(
      ProcurementCase root,
      CaseSamplers generators,
      Problem variant,
      RunRequest request,
      Plan start,
      Monitor monitor) {
    SolveOptions options = request.options().forVariation().withStart(start);
    Monitor quiet = Monitor.cancelledWhen(monitor::cancelled);
    return request.guarantee()
        ? GuaranteedPlan.solve(root, generators, variant, options, quiet).outcome()
        : Planner.solve(variant, options, quiet);
  }
}
