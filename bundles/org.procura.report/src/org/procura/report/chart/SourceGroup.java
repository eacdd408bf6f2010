package org.procura.report.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.procura.model.result.Result;
import org.procura.model.result.SourcePlan;
import org.procura.model.result.SourceRole;
import org.procura.report.Ink;
import org.procura.report.PlanFigures;

/**
 * Sources that a chart shows as one. Where colours run out, the smallest offers are pooled. Sales
 * come last for that, since they would vanish in the sum.
 */
record SourceGroup(ChartKey key, Color colour, List<SourcePlan> sources) {
  static List<SourceGroup> of(Result result, ChartStyle style) {
    PlanFigures figures = new PlanFigures(result);
    List<SourcePlan> signed = figures.signed();
    List<SourcePlan> pooled =
        signed.size() <= ChartStyle.SERIES_COLOURS
            ? List.of()
            : signed.stream()
                .sorted(
                    Comparator.comparing(SourcePlan::isSale)
                        .thenComparingDouble(offer -> Math.abs(figures.energy(offer)))
                        .reversed())
                .skip(ChartStyle.SERIES_COLOURS - 1)
                .toList();
    List<SourceGroup> groups = new ArrayList<>();
    for (SourcePlan offer : signed) {
      if (!pooled.contains(offer)) {
        add(groups, offer.getName(), style.series(groups.size()), List.of(offer));
      }
    }
    if (!pooled.isEmpty()) {
      add(groups, pooled.size() + " other offers", style.series(groups.size()), pooled);
    }
    int units = 0;
    for (SourcePlan source : figures.used()) {
      if (source.getRole() == SourceRole.OWN) {
        Color green = new Color(0x117733);
        add(groups, source.getName(), units++ % 2 == 0 ? green : green.brighter(), List.of(source));
      } else if (source.getRole() != SourceRole.OFFER) {
        add(
            groups,
            PlanFigures.name(source),
            style.colour(source.getRole() == SourceRole.SALE ? Ink.FADED : Ink.MARKET),
            List.of(source));
      }
    }
    return groups;
  }

  double sum(ToDoubleFunction<SourcePlan> figure) {
    return sources.stream().mapToDouble(figure).sum();
  }

  List<String> elementIdsAnd(String other) {
    return Stream.concat(elementIds().stream(), Stream.of(other)).toList();
  }

  List<String> elementIds() {
    return sources.stream().map(SourcePlan::getElementId).toList();
  }

  private static void add(
      List<SourceGroup> groups, String name, Color colour, List<SourcePlan> sources) {
    groups.add(new SourceGroup(new ChartKey(groups.size(), name), colour, sources));
  }
}
