package org.procura.model.validation.scenarios;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioSet;
import org.procura.model.ShapeSet;
import org.procura.model.table.ScenarioTable;
import org.procura.model.table.ShapeTable;
import org.procura.model.validation.finding.Findings;
import org.procura.model.validation.finding.ValidationRule;

/** Every shape has steps in every cell, and scenarios name only shapes that exist. */
public final class ShapesRule implements ValidationRule {

  @Override
  public void check(ProcurementCase root, Findings findings) {
    List<Cell> cells = Cell.of(root.getHorizon());
    for (ShapeSet set : Cases.all(root, ShapeSet.class)) {
      ShapeTable table = Cases.table(set);
      for (String shape : table.names()) {
        cells.stream()
            // A realised year may lack cells, as its values may.
            .filter(cell -> set == root.getShapes() || table.cells(shape).containsKey(cell.key()))
            .flatMap(cell -> fault(table.cells(shape).get(cell.key()), cell).stream())
            .findFirst()
            .ifPresent(
                cause ->
                    findings.error(
                        set, Literals.SHAPE_SET__TABLE, "the shape \"" + shape + "\" " + cause));
      }
    }
    List<String> known = Cases.table(root.getShapes()).names();
    for (ScenarioSet set : root.getScenarioSets()) {
      ScenarioTable table = Cases.table(set);
      IntStream.range(0, table.shapes().size())
          .filter(scenario -> !known.contains(table.shapes().get(scenario)))
          .findFirst()
          .ifPresent(
              scenario ->
                  findings.error(
                      set,
                      Literals.SCENARIO_SET__TABLE,
                      "scenario \""
                          + table.names().get(scenario)
                          + "\" has the unknown shape \""
                          + table.shapes().get(scenario)
                          + "\"; "
                          + (known.isEmpty()
                              ? "the case has no shapes"
                              : "there are " + String.join(", ", known))));
    }
  }

  private static Optional<String> fault(ShapeTable.Rows rows, Cell cell) {
    if (rows == null || rows.size() == 0) {
      return Optional.of("lacks the cell " + cell.label());
    }
    return rows.column(ShapeTable.DEMAND)
        .filter(demand -> !(Arrays.stream(demand).sum() > 0))
        .map(demand -> "has a demand that does not sum to more than 0 in " + cell.label());
  }
}
