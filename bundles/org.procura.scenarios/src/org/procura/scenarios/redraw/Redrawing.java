package org.procura.scenarios.redraw;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.procura.model.Cases;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioSet;
import org.procura.model.provenance.Provenance;
import org.procura.model.table.Quantity;
import org.procura.model.validation.CaseValidator;
import org.procura.scenarios.Generators;
import org.procura.scenarios.ScenarioDrawing;
import org.procura.scenarios.ScenarioLineage;
import org.procura.scenarios.reduce.Reduction;

/** Brings stale scenarios up to date in the way they were made, and leaves all others alone. */
public final class Redrawing {
  private Redrawing() {}

  /**
   * Draws as many as before, and reduces them again if they were reduced.
   *
   * @param copy a copy of the case, which is changed
   * @param progress is told the share of a reduction that is done; it may throw to cancel
   */
  public static ScenarioDrawing.Drawn of(ProcurementCase copy, DoubleConsumer progress) {
    ScenarioLineage lineage = new ScenarioLineage(copy, CaseValidator.validate(copy));
    ScenarioDrawing drawing = ScenarioDrawing.of(copy);
    Map<Quantity, Integer> counts = new EnumMap<>(Quantity.class);
    for (Quantity quantity : ScenarioLineage.DRAWN) {
      if (new Generators(copy).get(quantity) != null) {
        lineage.draw(quantity).ifPresent(draw -> counts.put(quantity, draw.count()));
      }
    }
    Optional<ScenarioSet> first = copy.getScenarioSets().stream().findFirst();
    Optional<Reduction.Method> method =
        first
            .filter(set -> counts.size() == ScenarioLineage.DRAWN.size())
            .flatMap(set -> Reduction.Method.named(Provenance.of(set).reduction()));
    boolean anyStale = counts.keySet().stream().anyMatch(lineage::isStale);
    if (!anyStale || method.isEmpty() && !new Generators(copy).areCorrelated()) {
      counts.keySet().removeIf(quantity -> !lineage.isStale(quantity));
      return drawing.draw(counts);
    }
    ScenarioDrawing.Drawn drawn = drawing.draw(counts);
    if (method.isEmpty()) {
      return drawn;
    }
    int kept = Cases.table(first.orElseThrow()).size();
    drawn.applyTo(copy);
    Reduction reduction = new Reduction(copy);
    return new ScenarioDrawing.Drawn(
        List.of(
            reduction
                .run(method.get(), (int) Math.min(kept, reduction.size()), progress)
                .content()));
  }

  /** Makes stale scenarios the user's own, which no generator is held against. */
  public static void keep(ScenarioSet set) {
    set.setDrawnFrom(null);
    set.setDescription("Drawn from a generator that has changed since, and kept as they were.");
  }
}
