package org.procura.model.validation;

import org.procura.model.PriceCell;
import org.procura.model.PriceGenerator;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.text.Numbers;

/** The price generator reverts to a mean that it has for every cell. */
final class PriceGeneratorRule implements Rule {
  @Override
  public void check(ProcurementCase root, Findings findings) {
    PriceGenerator generator = root.getMarket().getGenerator();
    if (generator == null) {
      return;
    }
    GeneratorChecks.requireRange(
        generator,
        Literals.PRICE_GENERATOR__PERSISTENCE,
        "at least 0 and below 1",
        value -> value >= 0 && value < 1,
        findings);
    GeneratorChecks.requireShare(generator, Literals.PRICE_GENERATOR__VOLATILITY, findings);
    GeneratorChecks.requireShare(generator, Literals.PRICE_GENERATOR__NOISE, findings);
    GeneratorChecks.requireShare(generator, Literals.PRICE_GENERATOR__SELL_SHARE, findings);
    findings.requireAmount(generator, Literals.PRICE_GENERATOR__SHIFT);
    if (generator.getLead() < 1) {
      findings.error(
          generator, Literals.PRICE_GENERATOR__LEAD, "the lead must be at least 1 period");
    }
    CellsRule.requireEachCell(generator, Literals.PRICE_GENERATOR__CELLS, findings);
    for (PriceCell cell : generator.getCells()) {
      if (findings.requireNumber(cell, Literals.PRICE_CELL__MEAN)
          && cell.getMean() + generator.getShift() <= 0) {
        findings.error(
            cell,
            Literals.PRICE_CELL__MEAN,
            "a mean price of "
                + Numbers.plain(cell.getMean())
                + " needs a shift above "
                + Numbers.plain(-cell.getMean()));
      }
      if (cell.isSetForward()) {
        findings.requireNumber(cell, Literals.PRICE_CELL__FORWARD);
      }
    }
  }
}
