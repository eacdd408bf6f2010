package org.procura.solving.translate;

import java.util.Comparator;
import java.util.Optional;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedYear;
import org.procura.model.result.RealisedCost;
import org.procura.model.result.ResultFactory;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.ledger.SettledYear;
import org.procura.scenarios.Realisation;

/** The realised year that a case is tested against unless the user chooses another. */
public final class Years {
  private Years() {}

  /**
   * The last whole year that no generator was fitted to, or else the last whole one. A year with
   * both demand and prices goes before one that lacks either, and one with holes comes last.
   */
  public static Optional<RealisedYear> fairest(ProcurementCase root) {
    Comparator<RealisedYear> fairness =
        Comparator.comparing(Realisation::isWhole)
            .thenComparing(year -> !year.isFitted())
            .thenComparing(Years::hasBoth);
    return root.getRealisedYears().stream()
        .reduce((kept, next) -> fairness.compare(next, kept) >= 0 ? next : kept);
  }

  /** What a plan would have cost in the case's fairest year, if that year is whole. */
  public static Optional<RealisedCost> cost(ProcurementCase root, Problem problem, Plan plan) {
    return fairest(root)
        .filter(Realisation::isWhole)
        .map(RealYear::of)
        .map(
            year -> {
              SettledYear settled =
                  SettledYear.of(
                      problem, plan, year.numbers(), root.getMarket().getBalancingMultiple());
              RealisedCost cost = ResultFactory.eINSTANCE.createRealisedCost();
              cost.setYear(year.name());
              cost.setContracts(settled.costs().offers());
              cost.setProduction(settled.costs().own());
              cost.setCharges(settled.costs().charges());
              cost.setMarket(settled.costs().market());
              cost.setTotal(settled.total());
              cost.setCellsShort(settled.cellsShort().size());
              return cost;
            });
  }

  private static boolean hasBoth(RealisedYear year) {
    return year.getValues().stream()
        .anyMatch(value -> value.isSetDemand() && value.isSetBuyPrice());
  }
}
