package org.procura.scenarios;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.procura.base.Values;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Labels;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedYear;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.CaseGrid;
import org.procura.model.table.CellKey;
import org.procura.model.table.ShapeTable;
import org.procura.problem.steps.CellShape;
import org.procura.problem.steps.YearShape;

/** Turns the shapes of a valid case into those that planning works on. */
public final class ShapeTranslation {
  /** What shapes were last made from. A solve knows them by identity, and so can keep its sums. */
  private record Made(
      ShapeTable table, List<CellKey> cells, Values hours, Map<String, YearShape> shapes) {}

  private static volatile SoftReference<Made> last = new SoftReference<>(null);

  private ShapeTranslation() {}

  /** The case's shapes by name, in the order in which they are dealt. */
  public static Map<String, YearShape> of(ProcurementCase root, CaseGrid grid) {
    ShapeTable table = Cases.table(root.getShapes());
    List<CellKey> cells = grid.cells().stream().map(Cell::key).toList();
    Made known = last.get();
    if (known != null
        && known.table() == table
        && known.cells().equals(cells)
        && known.hours().equals(grid.hours())) {
      return new LinkedHashMap<>(known.shapes());
    }
    List<YearShape> made =
        table.names().parallelStream().map(name -> shape(table.cells(name), grid)).toList();
    Map<String, YearShape> shapes = new LinkedHashMap<>();
    table.names().forEach(name -> shapes.put(name, made.get(shapes.size())));
    last = new SoftReference<>(new Made(table, cells, grid.hours(), new LinkedHashMap<>(shapes)));
    return shapes;
  }

  /**
   * The hours of a realised year: its own, or those of the case's shape of its name. A cell that
   * lacks them, or lacks a plant that the case uses, takes the steps of the case's first shape.
   *
   * @param notes is told where it does
   */
  static YearShape realised(RealisedYear year, Consumer<String> notes) {
    ProcurementCase root = Cases.of(year);
    ShapeTable shapes = Cases.table(root.getShapes());
    Map<CellKey, ShapeTable.Rows> cells = new HashMap<>(shapes.firstCells());
    Set<CellKey> borrowed = new HashSet<>(cells.keySet());
    Map<CellKey, ShapeTable.Rows> own = new HashMap<>(shapes.cells(Labels.name(year)));
    own.putAll(Cases.table(year.getShapes()).firstCells());
    List<String> needed = SourceKinds.plants(root);
    own.forEach(
        (cell, rows) -> {
          if (rows.columns().containsAll(needed)) {
            cells.put(cell, rows);
            borrowed.remove(cell);
          }
        });
    if (!borrowed.isEmpty()) {
      notes.accept(
          "The year has no hours of its own"
              + (own.isEmpty() || needed.isEmpty() ? "" : " with every plant's output")
              + (borrowed.size() < cells.size()
                  ? " in " + Figures.count(borrowed.size(), "cell")
                  : "")
              + ", so those of the shape \""
              + shapes.names().get(0)
              + "\" stand in.");
    }
    return cells.isEmpty() ? YearShape.NONE : shape(cells, SourceKinds.grid(root));
  }

  private static YearShape shape(Map<CellKey, ShapeTable.Rows> cells, CaseGrid grid) {
    return new YearShape(steps(cells, grid), grid.hours());
  }

  /** A cell that has no rows is one step. */
  public static List<CellShape> steps(Map<CellKey, ShapeTable.Rows> cells, CaseGrid grid) {
    return grid.cells().stream()
        .map(cell -> steps(cells.getOrDefault(cell.key(), new ShapeTable.Rows(1, Map.of()))))
        .toList();
  }

  private static CellShape steps(ShapeTable.Rows rows) {
    Map<String, double[]> plants = new HashMap<>();
    rows.columns().stream()
        .filter(name -> !ShapeTable.RESERVED.contains(name))
        .forEach(plant -> plants.put(plant, rows.column(plant).orElseThrow()));
    return new CellShape(
        rows.size(), rows.column(ShapeTable.PRICE), rows.column(ShapeTable.DEMAND), plants);
  }
}
