package org.procura.analysis.position;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.procura.model.result.Result;
import org.procura.model.result.ResultCell;
import org.procura.model.result.SourcePlan;
import org.procura.model.result.SourceRole;

/**
 * How much of each period's offtake a plan hedges, by the period's name. A delivered period is left
 * out, since no price floats there.
 *
 * @param begun the periods for which nothing can be decided
 */
public record PeriodHedges(Map<String, Cover> periods, Set<String> begun) {
  public static PeriodHedges of(Result result) {
    Map<String, Cover> periods = new LinkedHashMap<>();
    for (int cell = 0; cell < result.getCells().size(); cell++) {
      if (!result.getCells().get(cell).isDelivered()) {
        periods.merge(result.getCells().get(cell).getPeriod(), cover(result, cell), Cover::plus);
      }
    }
    return new PeriodHedges(
        Collections.unmodifiableMap(periods),
        result.getCells().stream()
            .filter(ResultCell::isBegun)
            .map(ResultCell::getPeriod)
            .collect(Collectors.toUnmodifiableSet()));
  }

  /** A result of format 1 states no offtake, as its case had no plant behind the meter. */
  public static Cover cover(Result result, int position) {
    ResultCell cell = result.getCells().get(position);
    return Cover.ofCell(
        cell.isSetOfftake() ? cell.getOfftake() : cell.getMeanDemand(),
        result.getSources().stream().mapToDouble(source -> hedge(source, position)).sum());
  }

  /** A result of format 1 states no hedges, as each of its sources hedged what it delivered. */
  public static double hedge(SourcePlan source, int cell) {
    if (source.getRole() == SourceRole.PURCHASE || source.getRole() == SourceRole.SALE) {
      return 0;
    }
    return (source.getHedge().isEmpty() ? source.getEnergy() : source.getHedge()).get(cell);
  }

  public Cover whole() {
    return periods.values().stream().reduce(Cover.NONE, Cover::plus);
  }

  /** The open periods that are hedged well above their demand, the largest excess first. */
  public List<String> excessive() {
    return periods.keySet().stream()
        .filter(period -> !begun.contains(period) && periods.get(period).isWellAboveDemand())
        .sorted(
            Comparator.comparingDouble(
                period -> periods.get(period).offtake() - periods.get(period).hedged()))
        .toList();
  }
}
