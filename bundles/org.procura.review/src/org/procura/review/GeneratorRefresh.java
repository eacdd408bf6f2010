package org.procura.review;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.procura.history.History;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.Observation;
import org.procura.model.table.Quantity;
import org.procura.scenarios.Generators;
import org.procura.scenarios.ScenarioLineage;
import org.procura.scenarios.fit.Refresh;

/**
 * Fits both generators again, to the history that the case keeps and to the periods that have ended
 * since.
 */
final class GeneratorRefresh {
  private final Map<Quantity, Refresh> refreshes = new EnumMap<>(Quantity.class);

  /** Reads the history and what was stated by hand, before the horizon moves. */
  GeneratorRefresh(ProcurementCase before) {
    for (Quantity quantity : ScenarioLineage.DRAWN) {
      if (new Generators(before).get(quantity) != null) {
        refreshes.put(quantity, new Refresh(before, quantity));
      }
    }
  }

  void applyTo(ProcurementCase root, AdvanceOrder order, AdvanceLog log) {
    refreshes.forEach(
        (quantity, refresh) -> {
          List<Observation> ended =
              (quantity == Quantity.DEMAND ? order.load() : order.prices())
                  .map(History::cells).orElse(List.of()).stream()
                      .filter(cell -> !cell.period().end().isAfter(order.to()))
                      .toList();
          refresh.applyTo(root, ended, log::did, log::warn);
        });
  }
}
