package org.procura.report;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.procura.analysis.position.Cover;
import org.procura.analysis.position.PeriodHedges;
import org.procura.base.text.Figures;
import org.procura.model.result.Result;
import org.procura.model.result.SourcePlan;

/**
 * Says where the deals alone hedge more than the upper limit of an open period, which then gives
 * way to them.
 */
final class DealsOverLimit {
  private DealsOverLimit() {}

  static Optional<String> of(Result result) {
    Map<String, Double> limits = new HashMap<>();
    result
        .getCells()
        .forEach(cell -> limits.put(cell.getPeriod(), PlanFigures.limits(result, cell).most()));
    Map<String, Cover> periods = new LinkedHashMap<>();
    for (int place = 0; place < result.getCells().size(); place++) {
      int cell = place;
      double dealt =
          result.getSources().stream()
              .filter(SourcePlan::isDeal)
              .mapToDouble(deal -> PeriodHedges.hedge(deal, cell))
              .sum();
      periods.merge(
          result.getCells().get(cell).getPeriod(),
          Cover.ofCell(PeriodHedges.cover(result, cell).offtake(), dealt),
          Cover::plus);
    }
    periods
        .entrySet()
        .removeIf(
            period -> {
              double most = limits.get(period.getKey());
              Cover cover = period.getValue();
              return Double.isInfinite(most)
                  || cover.hedged() <= most * cover.offtake() * (1 + Cover.NOTHING) + Cover.NOTHING;
            });
    Map<String, Cover> planned = PeriodHedges.of(result).periods();
    boolean sells =
        periods.keySet().stream()
            .anyMatch(
                period ->
                    planned.get(period).hedged()
                        < periods.get(period).hedged() * (1 - Cover.NOTHING));
    return periods.entrySet().stream()
        .findFirst()
        .map(
            first ->
                "The deals alone hedge more than the limit of "
                    + Figures.percent(limits.get(first.getKey()), 1)
                    + " in "
                    + first.getKey()
                    + " ("
                    + Figures.energy(first.getValue().hedged())
                    + " against an offtake of "
                    + Figures.energy(first.getValue().offtake())
                    + ")"
                    + (periods.size() == 1
                        ? ""
                        : " and in " + Figures.count(periods.size() - 1L, "other period"))
                    + (sells
                        ? ". The plan sells some of that back."
                        : ", so the plan adds no hedge there."));
  }
}
