package org.procura.scenarios;

import java.util.List;
import org.procura.model.Cases;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioKind;
import org.procura.model.ScenarioSet;
import org.procura.model.edit.Names;
import org.procura.model.edit.NewCase;
import org.procura.model.edit.ScenarioEdits;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;

/** Writes new numbers into a case's scenario sets. */
public final class ScenarioSets {
  private ScenarioSets() {}

  /**
   * Gives the case this table for the quantities of its kind. A set of that kind is reused, and a
   * joint set that is only half replaced keeps its other half.
   */
  public static void put(
      ProcurementCase root, ScenarioKind kind, ScenarioTable table, String description) {
    ScenarioSet target = null;
    for (ScenarioSet set : List.copyOf(root.getScenarioSets())) {
      if (set.getKind() == kind && target == null) {
        target = set;
      } else if (kind == ScenarioKind.JOINT || set.getKind() == kind) {
        root.getScenarioSets().remove(set);
      } else if (set.getKind() == ScenarioKind.JOINT) {
        ScenarioKind other = kind == ScenarioKind.DEMAND ? ScenarioKind.PRICE : ScenarioKind.DEMAND;
        root.getScenarioSets().remove(set);
        put(
            root,
            other,
            Cases.table(set).edit().retain(Quantity.of(other)).build(),
            set.getDescription());
      }
    }
    if (target == null) {
      target =
          NewCase.named(
              ProcuraFactory.eINSTANCE.createScenarioSet(),
              ScenarioEdits.defaultName(kind),
              Names.takenIds(root));
      target.setKind(kind);
      root.getScenarioSets()
          .add(kind == ScenarioKind.DEMAND ? 0 : root.getScenarioSets().size(), target);
    }
    target.setTable(table);
    target.setDescription(description);
  }
}
