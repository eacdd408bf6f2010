package org.procura.problem.steps;

import java.util.List;
import org.procura.base.Values;

/** A year of hours, or of finer steps. Scenarios share it, and it is known by its identity. */
public final class YearShape {
  /** Makes every cell one step. */
  public static final YearShape NONE = new YearShape(List.of(), Values.of());

  /** The mean size of the cells' prices, over the hours. */
  final double priceLevel;

  private final List<CellShape> cells;

  /** Takes the steps and the hours of each cell. */
  public YearShape(List<CellShape> cells, Values hours) {
    this.cells = List.copyOf(cells);
    priceLevel =
        cells.isEmpty()
            ? 0
            : hours.dot(Values.generate(cells.size(), cell -> Math.abs(cells.get(cell).meanPrice)))
                / hours.sum();
  }

  public CellShape cell(int cell) {
    return cells.isEmpty() ? CellShape.WHOLE : cells.get(cell);
  }
}
