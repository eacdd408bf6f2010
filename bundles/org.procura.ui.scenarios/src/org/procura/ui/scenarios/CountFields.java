package org.procura.ui.scenarios;

import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import org.procura.base.Refusal;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Limits;
import org.procura.model.ProcurementCase;
import org.procura.ui.wizard.FieldsPage;

/** Wizard fields for whole numbers. */
public final class CountFields {
  public static final int USUAL_SCENARIOS = 200;

  private CountFields() {}

  public static IntSupplier field(
      FieldsPage page, String label, int initial, String after, int least, int most) {
    DoubleSupplier number = page.number(label, initial, after, least, most);
    return () -> {
      if (number.getAsDouble() % 1 != 0) {
        throw new Refusal(label + " must be a whole number.");
      }
      return (int) number.getAsDouble();
    };
  }

  /** The most scenarios that a set of this case can hold. */
  public static int mostScenarios(ProcurementCase root) {
    return Limits.scenarios(Cell.of(root.getHorizon()).size());
  }

  /** As many scenarios as the case has now, unless that is a mere placeholder. */
  public static int presentScenarios(ProcurementCase root) {
    int present =
        root.getScenarioSets().stream().mapToInt(set -> Cases.table(set).size()).max().orElse(0);
    return present > 1 ? present : USUAL_SCENARIOS;
  }
}
