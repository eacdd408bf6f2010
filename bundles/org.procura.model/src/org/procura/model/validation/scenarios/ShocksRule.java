package org.procura.model.validation.scenarios;

import java.util.List;
import org.procura.model.Cases;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.Shock;
import org.procura.model.edit.Shocks;
import org.procura.model.validation.finding.Findings;
import org.procura.model.validation.finding.ValidationRule;

/** A shock's plant is one of the shapes'. No plan depends on a shock, so this only warns. */
public final class ShocksRule implements ValidationRule {
  @Override
  public boolean onlyWarns() {
    return true;
  }

  @Override
  public void check(ProcurementCase root, Findings findings) {
    List<String> plants = Cases.table(root.getShapes()).plants();
    for (Shock shock : root.getShocks()) {
      String plant = Shocks.plant(shock);
      if (!plant.isEmpty() && !plants.contains(plant)) {
        findings.warning(
            shock,
            Literals.SHOCK__PLANT,
            "the shapes have no plant \""
                + plant
                + "\", so no output changes"
                + (plants.isEmpty() ? "" : ". They have " + String.join(", ", plants)));
      }
    }
  }
}
