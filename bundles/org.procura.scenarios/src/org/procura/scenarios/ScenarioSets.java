package org.procura.scenarios;

import java.util.List;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioKind;
import org.procura.model.ScenarioSet;
import org.procura.model.calendar.MadeFor;
import org.procura.model.edit.Names;
import org.procura.model.edit.NewCase;
import org.procura.model.edit.ScenarioEdits;
import org.procura.model.provenance.Provenance;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;

/** A case's scenario sets, to read their mean or to write new numbers into them. */
public final class ScenarioSets {
  /** All that a set holds. */
  public record Content(
      ScenarioKind kind, ScenarioTable table, String description, Provenance provenance) {}

  private final ProcurementCase root;

  public ScenarioSets(ProcurementCase root) {
    this.root = root;
  }

  /**
   * Gives the case this table for the quantities of its kind. A set of that kind is reused, and a
   * joint set that is only half replaced keeps its other half.
   */
  public void put(Content content) {
    MadeFor.now(place(content));
  }

  /** The probability-weighted mean of each cell in the case's own scenarios. */
  public double[] mean(Quantity quantity) {
    ScenarioTable table =
        Cases.setWith(root, quantity).map(Cases::table).orElse(ScenarioTable.EMPTY);
    double[] weights = table.probabilities();
    return Cell.keys(root.getHorizon()).stream()
        .mapToDouble(cell -> WeightedValues.mean(table.column(quantity, cell), weights))
        .toArray();
  }

  private ScenarioSet place(Content content) {
    ScenarioKind kind = content.kind();
    ScenarioSet target = null;
    for (ScenarioSet set : List.copyOf(root.getScenarioSets())) {
      if (set.getKind() == kind && target == null) {
        target = set;
      } else if (kind == ScenarioKind.JOINT || set.getKind() == kind) {
        root.getScenarioSets().remove(set);
      } else if (set.getKind() == ScenarioKind.JOINT) {
        ScenarioKind other = kind == ScenarioKind.DEMAND ? ScenarioKind.PRICE : ScenarioKind.DEMAND;
        root.getScenarioSets().remove(set);
        place(
                new Content(
                    other,
                    Cases.table(set).edit().retain(Cases.quantities(other)).build(),
                    set.getDescription(),
                    Provenance.of(set).without(Cases.quantities(kind).get(0))))
            .setMadeFor(set.getMadeFor());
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
    target.setTable(content.table());
    target.setDescription(content.description());
    content.provenance().stamp(target);
    return target;
  }
}
