package org.procura.git.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.procura.base.text.Figures;
import org.procura.model.Cell;
import org.procura.model.edit.Names;
import org.procura.model.table.CellKey;
import org.procura.model.table.ShapeTable;

/** The differences between two tables of shapes. Steps have no identity, so cells are the unit. */
final class ShapeDiff {
  private static final int MOST_LISTED = 3;

  private ShapeDiff() {}

  static List<String> of(String place, ShapeTable before, ShapeTable after, List<Cell> cells) {
    List<String> lines = new ArrayList<>();
    before.names().stream()
        .filter(name -> !after.names().contains(name))
        .forEach(name -> lines.add(place(place, name) + ": removed"));
    for (String name : after.names()) {
      if (before.names().contains(name)) {
        changes(before.cells(name), after.cells(name), cells)
            .forEach(change -> lines.add(place(place, name) + ": " + change));
      } else {
        long steps = after.cells(name).values().stream().mapToLong(ShapeTable.Rows::size).sum();
        lines.add(place(place, name) + ": added, with " + Figures.count(steps, "step"));
      }
    }
    if (ElementParts.reordered(before.names(), after.names())) {
      lines.add(place + ": put in another order");
    }
    return lines;
  }

  static String place(String set, String shape) {
    return set + ", shape " + Names.clean(shape);
  }

  /** Such as "solar added in 2027-01 F1", or "price changed in 36 cells". */
  static List<String> changes(
      Map<CellKey, ShapeTable.Rows> before, Map<CellKey, ShapeTable.Rows> after, List<Cell> cells) {
    Map<String, List<String>> places = new LinkedHashMap<>();
    for (Cell cell : cells) {
      changes(before.get(cell.key()), after.get(cell.key()))
          .forEach(
              what -> places.computeIfAbsent(what, any -> new ArrayList<>()).add(cell.label()));
    }
    return places.entrySet().stream()
        .map(
            each ->
                each.getKey()
                    + " in "
                    + (each.getValue().size() <= MOST_LISTED
                        ? String.join(", ", each.getValue())
                        : Figures.count(each.getValue().size(), "cell")))
        .toList();
  }

  private static List<String> changes(ShapeTable.Rows before, ShapeTable.Rows after) {
    if (Objects.equals(before, after)) {
      return List.of();
    } else if (before == null || after == null || before.size() != after.size()) {
      return List.of(
          before == null
              ? "steps added"
              : after == null ? "steps removed" : "the number of steps changed");
    }
    List<String> changes = new ArrayList<>();
    for (String column :
        Stream.concat(before.columns().stream(), after.columns().stream()).distinct().toList()) {
      Optional<double[]> old = before.column(column);
      Optional<double[]> now = after.column(column);
      if (old.isEmpty() || now.isEmpty()) {
        changes.add(Names.clean(column) + (old.isEmpty() ? " added" : " removed"));
      } else if (!Arrays.equals(sorted(old.get()), sorted(now.get()))) {
        changes.add(Names.clean(column) + " changed");
      }
    }
    return changes.isEmpty() ? List.of("the columns are paired differently") : changes;
  }

  /** One changed number can move its step, and with it the other columns' numbers. */
  private static double[] sorted(double[] column) {
    return Arrays.stream(column).sorted().toArray();
  }
}
