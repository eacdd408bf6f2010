package org.procura.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.procura.model.table.CellKey;

/** One time block of one period. */
public record Cell(Period period, TimeBlock block) {
  /** The cells of a horizon, period by period. Problems and results use this order. */
  public static List<Cell> of(Horizon horizon) {
    List<Cell> cells = new ArrayList<>();
    for (Period period : horizon.getPeriods()) {
      for (TimeBlock block : horizon.getBlocks()) {
        cells.add(new Cell(period, block));
      }
    }
    return cells;
  }

  public static Cell of(CellValue value) {
    return new Cell(value.getPeriod(), value.getBlock());
  }

  public static List<CellKey> keys(Horizon horizon) {
    return of(horizon).stream().map(Cell::key).toList();
  }

  /** Finds values by their cell. Where a cell comes twice, the first value counts. */
  public static <T extends CellValue> Map<Cell, T> index(List<T> values) {
    Map<Cell, T> index = new HashMap<>();
    values.forEach(value -> index.putIfAbsent(of(value), value));
    return index;
  }

  /** Makes a value belong to this cell, and returns it. */
  public <T extends CellValue> T assign(T value) {
    value.setPeriod(period);
    value.setBlock(block);
    return value;
  }

  public CellKey key() {
    return new CellKey(period.getId(), block.getId());
  }

  /** Such as "2027-03 F1". */
  public String label() {
    return Labels.name(period) + " " + Labels.name(block);
  }
}
