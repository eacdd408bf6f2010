package org.procura.solving.compare;

import java.io.IOException;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.result.Result;
import org.procura.model.result.SourcePlan;
import org.procura.model.result.SourceRole;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.Model;
import org.procura.solving.current.SolvedCase;
import org.procura.solving.run.CaseRunner;
import org.procura.solving.run.InfeasibleException;
import org.procura.solving.run.RunRequest;

/** Adds a comparison to a result that has none, and leaves its plan as the buyer saw it. */
public final class LateComparison {
  /** Where one solve for each offer would take more seconds than this, the gap is widened. */
  private static final double PATIENCE = 30;

  private static final double WIDE_GAP = 0.001;

  private LateComparison() {}

  /**
   * The request that solves a result's problem again, and compares. Unless the user has chosen a
   * gap, it asks for no finer one than the plan has, nor than a long comparison can afford.
   */
  public static RunRequest request(SolvedCase solved, SolveOptions options) {
    Result result = solved.requireSameData().result();
    double affordable =
        result.getSeconds() * offers(result) > PATIENCE
            ? WIDE_GAP
            : Math.min(WIDE_GAP, result.getGap());
    SolveOptions own =
        options.gap() == SolveOptions.DEFAULT.gap()
            ? options.withGap(Math.max(options.gap(), affordable))
            : options;
    return RunRequest.like(result, own)
        .withModel(Model.parse(result.getModel()))
        .withComparison(true);
  }

  /** Whether a result has offers that are not all compared yet. */
  public static boolean isDue(Result result) {
    return offers(result) > done(result);
  }

  /** The same case and plan, with the comparison. */
  public static SolvedCase of(
      SolvedCase solved, SolveOptions options, CaseRunner runner, Monitor monitor)
      throws IOException, InfeasibleException {
    RunRequest request = request(solved, options).withStart(solved.plan());
    return solved.with(
        joined(solved.result(), runner.solve(solved.asSolved().root(), request, monitor)));
  }

  /**
   * A copy of a result, with the comparison that its {@link #request} has given so far. Within the
   * gap that solve may choose another plan, but what an offer is worth depends on neither.
   */
  public static Result joined(Result own, Result compared) {
    Result copy = EcoreUtil.copy(own);
    copy.setInterim(compared.isInterim());
    OfferPrices.fillIn(copy, compared);
    // A comparison that was stopped does not replace one that got further.
    if (compared.getComparison() != null && (compared.isInterim() || done(compared) >= done(own))) {
      copy.setComparison(EcoreUtil.copy(compared.getComparison()));
      Set<String> signed =
          own.getSources().stream()
              .filter(SourcePlan::isSigned)
              .map(SourcePlan::getElementId)
              .collect(Collectors.toSet());
      copy.getComparison()
          .getOffers()
          .forEach(worth -> worth.setSigned(signed.contains(worth.getElementId())));
    }
    return copy;
  }

  private static int done(Result result) {
    return result.getComparison() == null ? 0 : result.getComparison().getOffers().size();
  }

  private static long offers(Result result) {
    return result.getSources().stream()
        .filter(
            source ->
                source.getRole() == SourceRole.OFFER
                    && !source.isDeal()
                    && source.getLapse() == null)
        .count();
  }
}
