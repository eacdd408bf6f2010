package org.procura.model.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.procura.model.Cases;
import org.procura.model.Labels;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioSet;
import org.procura.model.ShapeSet;
import org.procura.model.calendar.MadeFor;
import org.procura.model.meta.Field;
import org.procura.model.table.ShapeTable;

/** Replaces and removes the shapes of a case. */
public final class ShapeEdits {
  private ShapeEdits() {}

  /** An empty table removes them. Scenarios that named a shape which is gone are dealt anew. */
  public static void replace(ProcurementCase root, ShapeTable table, String origin) {
    root.setShapes(table.names().isEmpty() ? null : set(root.getShapes(), table, origin));
    Optional.ofNullable(root.getShapes()).ifPresent(MadeFor::now);
    for (ScenarioSet set : root.getScenarioSets()) {
      if (!table.names().containsAll(Set.copyOf(Cases.table(set).shapes()))) {
        set.setTable(Cases.table(set).edit().shapes(List.of()).build());
      }
    }
  }

  /** The present set, which keeps its file, or for null a new one, with these steps. */
  public static ShapeSet set(ShapeSet present, ShapeTable table, String origin) {
    ShapeSet set = present == null ? ProcuraFactory.eINSTANCE.createShapeSet() : present;
    set.setTable(table);
    set.setOrigin(origin);
    return set;
  }

  /** What a case would lack with these shapes. */
  public static List<String> doubts(ProcurementCase root, ShapeTable table) {
    List<String> doubts = new ArrayList<>(orphans(root, table));
    if (!table.plants().isEmpty() && !table.columns().contains(ShapeTable.PRICE)) {
      doubts.add(
          "Without hourly prices, a plant is valued at the mean price of each cell, which overstates solar output");
    }
    return doubts;
  }

  private static List<String> orphans(ProcurementCase root, ShapeTable table) {
    return root.getSources().stream()
        .flatMap(
            source ->
                Field.of(source.eClass()).stream()
                    .filter(Field::namesPlant)
                    .map(field -> String.valueOf(source.eGet(field.feature())))
                    .filter(plant -> !table.plants().contains(plant))
                    .map(
                        plant ->
                            Labels.place(source)
                                + " needs the plant \""
                                + plant
                                + "\", which these shapes lack"))
        .toList();
  }
}
