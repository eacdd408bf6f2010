package org.procura.scenarios.fit;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.procura.model.Cell;
import org.procura.model.CellValue;

/** Prepares a list of cell values to be written by position. */
final class CellLists {
  private CellLists() {}

  /** Gives the list one value for each cell, in their order, keeping those that it has. */
  static <T extends CellValue> List<T> complete(
      EList<T> values, List<Cell> cells, Supplier<T> blank) {
    Map<Cell, T> index = Cell.index(values);
    ECollections.setEList(
        values,
        cells.stream()
            .map(cell -> index.containsKey(cell) ? index.get(cell) : cell.assign(blank.get()))
            .toList());
    return values;
  }
}
