package org.procura.model.validation.scenarios;

import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.Labels;
import org.procura.model.LevelProcess;
import org.procura.model.PriceCell;
import org.procura.model.PriceGenerator;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.CaseDate;
import org.procura.model.validation.finding.Findings;
import org.procura.model.validation.finding.ValidationRule;
import org.procura.model.validation.rules.CellsRule;

/** The price generator has the numbers that its process needs, and a mean for every cell. */
public final class PriceGeneratorRule implements ValidationRule {
  @Override
  public void check(ProcurementCase root, Findings findings) {
    PriceGenerator generator = root.getMarket().getGenerator();
    if (generator == null) {
      return;
    }
    checkProcess(generator, findings);
    checkCorrelation(root, generator, findings);
    GeneratorChecks.requireShare(generator, Literals.PRICE_GENERATOR__VOLATILITY, findings);
    GeneratorChecks.requireShare(generator, Literals.PRICE_GENERATOR__NOISE, findings);
    GeneratorChecks.requireShare(generator, Literals.PRICE_GENERATOR__SELL_SHARE, findings);
    findings.requireAmount(generator, Literals.PRICE_GENERATOR__SHIFT);
    if (generator.getLead() < 1 && !CaseDate.of(Cases.of(generator)).hasBegun()) {
      findings.error(
          generator,
          Literals.PRICE_GENERATOR__LEAD,
          "the lead must be at least 1 period, since the horizon has not begun");
    } else if (generator.getLead() < 1) {
      root.getHorizon().getPeriods().stream()
          .limit(1L - generator.getLead())
          .filter(period -> !CaseDate.of(root).hasBegun(period))
          .findFirst()
          .ifPresent(
              open ->
                  findings.warning(
                      generator,
                      Literals.PRICE_GENERATOR__LEAD,
                      "its lead takes the price of "
                          + Labels.name(open)
                          + " as known, but that period has not begun, so the risk comes out too low. Fit it to the history before the date of the case"));
    }
    CellsRule.requireEachCell(generator, Literals.PRICE_GENERATOR__CELLS, findings);
    for (PriceCell cell : generator.getCells()) {
      if (findings.requireNumber(cell, Literals.PRICE_CELL__MEAN)
          && cell.getMean() + generator.getShift() <= 0) {
        findings.error(
            cell,
            Literals.PRICE_CELL__MEAN,
            "a mean price of "
                + Figures.exact(cell.getMean())
                + " needs a shift above "
                + Figures.exact(-cell.getMean()));
      }
      if (cell.isSetForward()) {
        findings.requireNumber(cell, Literals.PRICE_CELL__FORWARD);
      }
    }
  }

  private static void checkProcess(PriceGenerator generator, Findings findings) {
    if (generator.getProcess() == LevelProcess.STEPPING) {
      findings.error(
          generator,
          Literals.GENERATOR__PROCESS,
          "only demand can be stepping. Prices are wandering or mean-reverting");
    } else if (generator.getProcess() == LevelProcess.WANDERING) {
      GeneratorChecks.requireShare(generator, Literals.PRICE_GENERATOR__START_ERROR, findings);
      GeneratorChecks.requireShare(generator, Literals.PRICE_GENERATOR__PERIOD_NOISE, findings);
      GeneratorChecks.requireShare(generator, Literals.PRICE_GENERATOR__SURGE_CHANCE, findings);
      GeneratorChecks.requireRange(
          generator,
          Literals.PRICE_GENERATOR__SURGE_SIZE,
          "from 1 to 10",
          value -> value >= 1 && value <= 10,
          findings);
    } else {
      GeneratorChecks.requirePersistence(
          generator, Literals.PRICE_GENERATOR__PERSISTENCE, findings);
    }
  }

  private static void checkCorrelation(
      ProcurementCase root, PriceGenerator generator, Findings findings) {
    if (generator.getDemandCorrelation() == 0) {
      return;
    }
    GeneratorChecks.requireRange(
        generator,
        Literals.PRICE_GENERATOR__DEMAND_CORRELATION,
        "from -1 to 1",
        value -> Math.abs(value) <= 1,
        findings);
    if (root.getConsumer().getGenerator() == null) {
      findings.warning(
          generator,
          Literals.PRICE_GENERATOR__DEMAND_CORRELATION,
          "the correlation with demand has no effect without a demand generator");
    }
  }
}
