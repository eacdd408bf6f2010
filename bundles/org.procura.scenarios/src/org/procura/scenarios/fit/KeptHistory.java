package org.procura.scenarios.fit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.procura.model.Cell;
import org.procura.model.DemandCell;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedYear;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.Observation;
import org.procura.model.table.Quantity;
import org.procura.scenarios.Realisation;

/**
 * A history with each cell once, as a case keeps it in its realised years and its delivered
 * periods.
 */
public final class KeptHistory {
  private final Map<List<Object>, Observation> cells = new LinkedHashMap<>();
  private final Quantity quantity;

  /** That of the realised years that are named by their dates. */
  public KeptHistory(ProcurementCase root, Quantity quantity, DatedHorizon frame) {
    this.quantity = quantity;
    for (RealisedYear year : root.getRealisedYears()) {
      add(Realisation.values(year, quantity), Realisation.periods(year).orElse(List.of()), frame);
    }
  }

  public List<Observation> cells() {
    return List.copyOf(cells.values());
  }

  /** Replaces what it had for the same cell. */
  void add(Observation cell) {
    cells.put(List.of(cell.period(), cell.block()), cell);
  }

  /**
   * Adds the delivered periods of a case, with the solar output that was taken off their demand.
   */
  void addDelivered(ProcurementCase root, DatedHorizon frame) {
    if (root.getDelivered() != null) {
      double[] values = Realisation.values(root.getDelivered(), quantity);
      if (quantity == Quantity.DEMAND) {
        Map<Cell, DemandCell> expected = Cell.index(root.getConsumer().getGenerator().getCells());
        List<Cell> horizon = Cell.of(root.getHorizon());
        Arrays.setAll(values, cell -> values[cell] + expected.get(horizon.get(cell)).getSolar());
      }
      add(values, frame.periods(), frame);
    }
  }

  private void add(double[] values, List<DatedPeriod> periods, DatedHorizon frame) {
    List<String> blocks = frame.schedule().blocks();
    for (int p = 0; p < periods.size(); p++) {
      double[] hours = frame.schedule().hours(periods.get(p));
      for (int b = 0; b < blocks.size(); b++) {
        double value = values[p * blocks.size() + b];
        if (Double.isFinite(value) && hours[b] > 0) {
          add(new Observation(periods.get(p), blocks.get(b), value, hours[b], hours[b]));
        }
      }
    }
  }
}
