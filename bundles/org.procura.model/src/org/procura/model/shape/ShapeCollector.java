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
  private final boolean[] plants;
  private final Map<String, Map<CellKey, List<double[]>>> shapes = new LinkedHashMap<>();
  private long steps;

  /** Where the last step went, as the next one nearly always does. */
  private String lastShape;

  private CellKey lastCell;
  private List<double[]> last;

  /** Takes the names of the columns of numbers. */
  public ShapeCollector(List<String> columns) {
    this.columns = List.copyOf(columns);
    plants = new boolean[columns.size()];
    for (int column = 0; column < plants.length; column++) {
      plants[column] = !ShapeTable.RESERVED.contains(columns.get(column));
    }
    if (IntStream.range(0, plants.length).filter(column -> plants[column]).count()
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
    if (cell != lastCell || !shape.equals(lastShape)) {
      lastShape = shape;
      lastCell = cell;
      last =
          shapes
              .computeIfAbsent(shape, key -> new HashMap<>())
              .computeIfAbsent(cell, key -> new ArrayList<>());
    }
    if (shapes.size() > Limits.SHAPES || ++steps > Limits.steps(columns.size())) {
      throw new Refusal(
          "the shapes are over the limit of "
              + Limits.SHAPES
              + " shapes or "
              + Figures.count(Limits.steps(columns.size()), "step"));
    }
    double[] first = last.isEmpty() ? values : last.get(0);
    for (int column = 0; column < values.length; column++) {
      if (Double.isNaN(values[column]) != Double.isNaN(first[column])) {
        throw new Refusal(
            "the column "
                + columns.get(column)
                + " is blank in only some steps of this shape and cell");
      }
      if (!fits(plants[column], values[column])) {
        throw new Refusal(fault(columns.get(column), values[column]).orElseThrow());
      }
    }
    last.add(values);
  }

  /** What is wrong with a number in a column, if anything. */
  public static Optional<String> fault(String column, double value) {
    boolean plant = !ShapeTable.RESERVED.contains(column);
    if (fits(plant, value)) {
      return Optional.empty();
    }
    return Optional.of(
        plant
            ? "the output of one MW of \""
                + column
                + "\" must be from 0 to 1, not "
                + Figures.exact(value)
            : "the " + column + " must lie within ±1,000,000,000");
  }

  /** A blank field fits any column. */
  private static boolean fits(boolean plant, double value) {
    return !(plant ? value < 0 || value > 1 : Math.abs(value) > Limits.MAGNITUDE);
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
    for (int column = 0; column < columns.size(); column++) {
      if (!Double.isNaN(rows.get(0)[column])) {
        double[] numbers = new double[rows.size()];
        for (int step = 0; step < numbers.length; step++) {
          numbers[step] = rows.get(step)[column];
        }
        filled.put(columns.get(column), numbers);
      }
    }
    return new ShapeTable.Rows(rows.size(), filled);
  }
}
