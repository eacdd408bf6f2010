package org.procura.model.validation.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.procura.base.Values;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.CellValue;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.Hours;
import org.procura.model.meta.Dimension;
import org.procura.model.table.Quantity;

/** The usual market price and demand of a case, which one wrong scenario does not move. */
final class Yardsticks {
  /** So many scenarios, evenly spread, stand for all. */
  private static final int SAMPLE = 101;

  private final Map<Cell, Double> demands = new HashMap<>();
  private final double price;
  private final double demand;
  private final double load;

  Yardsticks(ProcurementCase root) {
    List<Cell> cells = Cell.of(root.getHorizon());
    cells.forEach(cell -> demands.put(cell, median(root, Quantity.DEMAND, cell)));
    price =
        cells.stream()
            .mapToDouble(cell -> Math.abs(median(root, Quantity.BUY_PRICE, cell)))
            .average()
            .orElse(Double.NaN);
    demand = cells.stream().mapToDouble(demands::get).sum();
    load = demand / Hours.of(root.getHorizon()).map(Values::sum).orElse(Double.NaN);
  }

  /** What a number of an element compares with; NaN if nothing does. */
  double of(Dimension dimension, EObject element) {
    return switch (dimension) {
      case PRICE -> price;
      case POWER -> load;
      case ENERGY ->
          element instanceof CellValue value
              ? demands.getOrDefault(Cell.of(value), Double.NaN)
              : demand;
      default -> Double.NaN;
    };
  }

  static double median(double[] column) {
    int step = Math.max(1, column.length / SAMPLE);
    double[] some =
        IntStream.iterate(0, row -> row < column.length, row -> row + step)
            .mapToDouble(row -> column[row])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return some.length == 0 ? Double.NaN : some[(some.length - 1) / 2];
  }

  private static double median(ProcurementCase root, Quantity quantity, Cell cell) {
    return Cases.setWith(root, quantity)
        .map(set -> median(Cases.table(set).column(quantity, cell.key())))
        .orElse(Double.NaN);
  }
}
