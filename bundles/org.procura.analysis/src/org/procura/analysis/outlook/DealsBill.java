package org.procura.analysis.outlook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.Values;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.Deals;
import org.procura.problem.DemandScenario;
import org.procura.problem.Plan;
import org.procura.problem.PriceScenario;
import org.procura.problem.Problem;
import org.procura.problem.Scenarios;
import org.procura.solving.translate.Baseline;
import org.procura.solving.translate.ProblemTranslation;

/**
 * The expected bill of a valid case with its deals alone, and what it would be if one thing were
 * otherwise.
 */
final class DealsBill {
  private final ProcurementCase root;
  private final Problem problem;
  private final Plan plan;
  private final Outlook outlook;

  DealsBill(ProcurementCase root) {
    this.root = root;
    problem = ProblemTranslation.of(root).paired();
    plan = Baseline.NO_NEW_OFFERS.least(root, problem);
    outlook = Outlook.of(root, problem, Outlook.settle(problem, plan));
  }

  Outlook outlook() {
    return outlook;
  }

  double expected() {
    return outlook.whole().expected();
  }

  /** Those that no review of the case has counted. */
  List<Source> newDeals() {
    Set<String> counted =
        root.getReviews().stream()
            .flatMap(review -> Stream.ofNullable(review.getNewDeals()))
            .flatMap(ids -> Stream.of(ids.split(" ")))
            .collect(Collectors.toSet());
    return root.getSources().stream()
        .filter(source -> Deals.isDeal(source) && !counted.contains(source.getId()))
        .toList();
  }

  /** What the new deals add to the bill. */
  double byNewDeals() {
    List<Source> sources = SourceKinds.sources(root);
    List<Boolean> signed = new ArrayList<>(plan.signed());
    List<Values> sizes = new ArrayList<>(plan.decisions());
    for (Source deal : newDeals()) {
      signed.set(sources.indexOf(deal), false);
      sizes.set(sources.indexOf(deal), sizes.get(sources.indexOf(deal)).times(0));
    }
    return signed.equals(plan.signed())
        ? 0
        : expected()
            - Outlook.settle(problem, new Plan(signed, sizes, Optional.empty())).expected().total();
  }

  /**
   * The bill at these prices, but with the demand of an earlier state of the case, which has the
   * same cells.
   */
  double withDemandOf(DealsBill earlier) {
    List<DemandScenario> demand = earlier.problem.scenarios().demand();
    List<PriceScenario> prices = problem.scenarios().prices();
    Scenarios mixed =
        Scenarios.joint(
            IntStream.range(0, prices.size())
                .mapToObj(
                    s ->
                        new DemandScenario(
                            prices.get(s).name(),
                            prices.get(s).probability(),
                            demand.get(s % demand.size()).demand()))
                .toList(),
            prices);
    // A problem of its own, in which no known demand replaces the earlier one.
    return Outlook.settle(
            new Problem(problem.cells(), problem.sources(), mixed, problem.risk(), problem.rules()),
            plan)
        .expected()
        .total();
  }
}
