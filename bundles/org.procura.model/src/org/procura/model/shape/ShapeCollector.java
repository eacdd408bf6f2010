package org.procura.model.shape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.model.Limits;
import org.procura.model.table.CellKey;
import org.procura.model.table.ShapeTable;

/** Gathers the rows of a table of shapes, in any order, and says what is wrong with them. */
public final class ShapeCollector {
  private final List<String> columns;
  private final Map<String, Map<CellKey, List<double[]>>> shapes = new LinkedHashMap<>();
  private long steps;

  /** Takes the names of the columns of numbers. */
  public ShapeCollector(List<String> columns) {
    this.columns = List.copyOf(columns);
    if (columns.stream().filter(name -> !ShapeTable.RESERVED.contains(name)).count()
        > Limits.PLANTS) {
      throw new Refusal("the shapes are over the limit of " + Limits.PLANTS + " plants");
    }
  }

  /**
   * Adds one step, with NaN for a blank field.
   *
   * @throws Refusal if the step is one too many, or has a number that it may not have
   */
  public void add(String shape, CellKey cell, double[] values) {
    List<double[]> rows =
        shapes
            .computeIfAbsent(shape, key -> new HashMap<>())
            .computeIfAbsent(cell, key -> new ArrayList<>());
    if (shapes.size() > Limits.SHAPES || ++steps > Limits.steps(columns.size())) {
      throw new Refusal(
          "the shapes are over the limit of "
              + Limits.SHAPES
              + " shapes or "
              + Figures.count(Limits.steps(columns.size()), "step"));
    }
    for (int column = 0; column < values.length; column++) {
      String name = columns.get(column);
      if (!rows.isEmpty() && Double.isNaN(values[column]) != Double.isNaN(rows.get(0)[column])) {
        throw new Refusal(
            "the column " + name + " is blank in only some steps of this shape and cell");
      }
      Optional<String> cause = fault(name, values[column]);
      if (cause.isPresent()) {
        throw new Refusal(cause.get());
      }
    }
    rows.add(values);
  }

  /** What is wrong with a number in a column, if anything. */
  public static Optional<String> fault(String column, double value) {
    if ((value < 0 || value > 1) && !ShapeTable.RESERVED.contains(column)) {
      return Optional.of(
          "the output of one MW of \""
              + column
              + "\" must be from 0 to 1, not "
              + Figures.exact(value));
    }
    return Math.abs(value) > Limits.MAGNITUDE
        ? Optional.of("the " + column + " must lie within ±1,000,000,000")
        : Optional.empty();
  }

  /** In the order in which they first came. */
  public List<String> names() {
    return List.copyOf(shapes.keySet());
  }

  /** The table, with its shapes in this order. */
  public ShapeTable build(List<String> order) {
    ShapeTable table = ShapeTable.EMPTY;
    for (String shape : order) {
      Map<CellKey, ShapeTable.Rows> cells = new HashMap<>();
      shapes.get(shape).forEach((cell, rows) -> cells.put(cell, rows(rows)));
      table = table.with(shape, cells);
    }
    return table;
  }

  private ShapeTable.Rows rows(List<double[]> rows) {
    Map<String, double[]> filled = new HashMap<>();
    IntStream.range(0, columns.size())
        .filter(column -> !Double.isNaN(rows.get(0)[column]))
        .forEach(
            column ->
                filled.put(
                    columns.get(column), rows.stream().mapToDouble(row -> row[column]).toArray()));
    return new ShapeTable.Rows(rows.size(), filled);
  }
}
