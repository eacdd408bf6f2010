package org.procura.model.source;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.procura.base.Values;
import org.procura.model.Cell;
import org.procura.model.CellValue;
import org.procura.problem.source.Tariff;

/**
 * The cells of a valid case, in the order that planning uses.
 *
 * @param hours the length of each; all 1 where the case cannot tell, as nothing then depends on it
 * @param charges the tariffs of the case's charges, which a supply may include
 */
public record CaseGrid(List<Cell> cells, Values hours, List<Tariff> charges) {
  public CaseGrid(List<Cell> cells, Values hours) {
    this(cells, hours, List.of());
  }

  public Values each(ToDoubleFunction<Cell> number) {
    return Values.generate(cells.size(), cell -> number.applyAsDouble(cells.get(cell)));
  }

  /** One number from a list that has an entry for each cell. */
  public <T extends CellValue> Values each(List<T> terms, ToDoubleFunction<T> number) {
    Map<Cell, T> index = Cell.index(terms);
    return each(cell -> number.applyAsDouble(index.get(cell)));
  }

  public Values all(double number) {
    return Values.filled(cells.size(), number);
  }
}
