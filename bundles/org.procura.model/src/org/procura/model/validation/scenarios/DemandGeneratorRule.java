package org.procura.model.validation.scenarios;

import org.procura.model.DemandCell;
import org.procura.model.DemandGenerator;
import org.procura.model.LevelProcess;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.validation.finding.Findings;
import org.procura.model.validation.finding.ValidationRule;
import org.procura.model.validation.rules.CellsRule;

/** The demand generator has a mean for every cell, and variation and growth that make sense. */
public final class DemandGeneratorRule implements ValidationRule {
  @Override
  public void check(ProcurementCase root, Findings findings) {
    DemandGenerator generator = root.getConsumer().getGenerator();
    if (generator == null) {
      return;
    }
    GeneratorChecks.requireShare(generator, Literals.DEMAND_GENERATOR__SHARED_VARIATION, findings);
    GeneratorChecks.requireShare(generator, Literals.DEMAND_GENERATOR__OWN_VARIATION, findings);
    GeneratorChecks.requireRange(
        generator,
        Literals.DEMAND_GENERATOR__GROWTH,
        "from -0.5 to 1 (0.02 is 2% a year)",
        value -> value >= -0.5 && value <= 1,
        findings);
    GeneratorChecks.requireRange(
        generator,
        Literals.DEMAND_GENERATOR__GROWTH_YEARS,
        "from -200 to 200",
        value -> Math.abs(value) <= 200,
        findings);
    if (generator.getProcess() == LevelProcess.WANDERING) {
      GeneratorChecks.requireShare(generator, Literals.DEMAND_GENERATOR__DRIFT, findings);
      GeneratorChecks.requirePersistence(
          generator, Literals.DEMAND_GENERATOR__OWN_PERSISTENCE, findings);
    }
    CellsRule.requireEachCell(generator, Literals.DEMAND_GENERATOR__CELLS, findings);
    for (DemandCell cell : generator.getCells()) {
      findings.requireAmount(cell, Literals.DEMAND_CELL__MEAN);
      if (cell.isSetSolar()) {
        findings.requireAmount(cell, Literals.DEMAND_CELL__SOLAR);
      }
    }
  }
}
