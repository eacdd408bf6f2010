package org.procura.model.validation.scenarios;

import java.util.Objects;
import org.procura.model.DemandCell;
import org.procura.model.DemandChange;
import org.procura.model.DemandGenerator;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.LevelProcess;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.KnownChange;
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
    if (generator.getProcess() == LevelProcess.STEPPING) {
      GeneratorChecks.requirePersistence(
          generator, Literals.DEMAND_GENERATOR__STEP_CHANCE, findings);
      GeneratorChecks.requireShare(generator, Literals.DEMAND_GENERATOR__STEP_SIZE, findings);
    }
    generator.getChanges().forEach(change -> check(change, root.getHorizon(), findings));
    if (generator.getProcess() != LevelProcess.MEAN_REVERTING) {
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

  private static void check(DemandChange change, Horizon horizon, Findings findings) {
    GeneratorChecks.requireRange(
        change,
        Literals.DEMAND_CHANGE__PERCENT,
        "above -100 and at most 1000",
        value -> value > -100 && value <= 1000,
        findings);
    if (change.getPercent() != 0 && Math.abs(change.getPercent()) < 1) {
      findings.warning(
          change,
          Literals.DEMAND_CHANGE__PERCENT,
          "it changes demand by under 1%. For 15%, write 15 and not 0.15");
    }
    if (((DemandGenerator) change.eContainer())
        .getChanges().stream()
            .takeWhile(other -> other != change)
            .anyMatch(
                other ->
                    change.isSetPercent()
                        && other.getPercent() == change.getPercent()
                        && Objects.equals(other.getFrom(), change.getFrom()))) {
      findings.warning(
          change,
          Literals.DEMAND_CHANGE__PERCENT,
          "another change has the same start and size, and both count. If they are one, remove it");
    }
    boolean dated = Calendars.periods(horizon).isPresent();
    if (dated
        ? DatedPeriod.parse(change.getFrom()).isEmpty()
        : horizon.getPeriods().stream()
            .noneMatch(period -> Labels.name(period).equals(change.getFrom()))) {
      findings.error(
          change,
          Literals.DEMAND_CHANGE__FROM,
          "it must start with "
              + (dated ? "a period such as 2027-09" : "a period of the horizon")
              + (change.getFrom() == null ? "" : ", not \"" + change.getFrom() + "\""));
    } else if (KnownChange.isPast(change)
        && !KnownChange.fitted((DemandGenerator) change.eContainer())
            .contains(KnownChange.of(change).orElseThrow())) {
      findings.warning(
          change,
          Literals.DEMAND_CHANGE__FROM,
          "it starts within the history, so it counts only once the generator is fitted again");
    }
  }
}
