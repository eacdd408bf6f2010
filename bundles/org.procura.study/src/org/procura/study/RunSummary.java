package org.procura.study;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.analysis.position.PeriodHedges;
import org.procura.base.Values;
import org.procura.model.kind.SourceKinds;
import org.procura.model.result.Result;
import org.procura.model.result.ScenarioCost;
import org.procura.model.result.SourcePlan;

/**
 * A run's figures, small enough to keep for thousands of runs.
 *
 * @param result the result without its cells, sources and scenarios
 * @param byKind the expected cost of each kind of source in the case, by its keyword
 * @param market purchases less sales; with the kinds, the whole expected cost
 * @param signed the names of the signed offers
 * @param costs evenly spaced quantiles of cost, lowest first
 */
public record RunSummary(
    Result result,
    Map<String, Double> byKind,
    double market,
    List<String> signed,
    PeriodHedges hedges,
    Values costs) {
  private static final int QUANTILES = 500;

  /** Takes the result over, and empties its long lists. */
  static RunSummary of(Result result) {
    Map<String, Double> byKind = new HashMap<>();
    double market = 0;
    for (SourcePlan source : result.getSources()) {
      double cost =
          source.getFixedCost() + source.getCost().stream().mapToDouble(Double::doubleValue).sum();
      if (SourceKinds.named(source.getKind()).isPresent()) {
        byKind.merge(source.getKind(), cost, Double::sum);
      } else {
        market += cost;
      }
    }
    RunSummary summary =
        new RunSummary(
            result,
            Map.copyOf(byKind),
            market,
            result.getSources().stream()
                .filter(SourcePlan::isSigned)
                .map(SourcePlan::getName)
                .toList(),
            PeriodHedges.of(result),
            quantiles(result.getScenarioCosts()));
    result.getCells().clear();
    result.getSources().clear();
    result.getScenarioCosts().clear();
    result.getUncovered().clear();
    // The resource would keep every element alive, for its line number.
    EcoreUtil.remove(result);
    return summary;
  }

  private static Values quantiles(List<ScenarioCost> costs) {
    double[] quantiles = new double[QUANTILES];
    double below = 0;
    int filled = 0;
    for (ScenarioCost each :
        costs.stream().sorted(Comparator.comparingDouble(ScenarioCost::getCost)).toList()) {
      below += each.getProbability();
      while (filled < QUANTILES && filled + 0.5 <= below * QUANTILES) {
        quantiles[filled++] = each.getCost();
      }
    }
    return Values.of(quantiles);
  }
}
