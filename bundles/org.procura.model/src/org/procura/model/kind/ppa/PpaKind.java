package org.procura.model.kind.ppa;

import java.util.Objects;
import org.procura.base.text.Figures;
import org.procura.model.Ppa;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.money.MoneyFormat;
import org.procura.model.source.CaseGrid;
import org.procura.model.source.Phrases;
import org.procura.model.source.PowerKind;
import org.procura.model.source.Typical;
import org.procura.problem.source.Delivery;

/** A PPA's decision is MW of a plant, whose output it pays for step by step. */
public final class PpaKind extends PowerKind<Ppa> {
  public PpaKind() {
    super(Ppa.class, Literals.PPA);
  }

  @Override
  protected void start(Ppa ppa, Typical typical) {
    ppa.setPlant(typical.plant());
    ppa.setPrice(typical.price());
    ppa.setMaximum(typical.power(1));
  }

  @Override
  protected String describe(Ppa ppa, ProcurementCase root) {
    MoneyFormat money = MoneyFormat.of(root);
    return Phrases.sentence(
        ppa,
        root,
        money.price(ppa.getPrice())
            + " for the output of "
            + Objects.requireNonNullElse(ppa.getPlant(), "a plant"),
        periods(ppa),
        power(ppa),
        ppa.isSetStopBelow() ? "stops below " + Figures.upTo(ppa.getStopBelow(), 2) : "",
        settlement(ppa));
  }

  @Override
  protected Delivery delivery(Ppa ppa, CaseGrid grid) {
    return Delivery.plant(
        route(ppa),
        grid.each(cell -> delivers(ppa, cell.period()) ? 1 : 0),
        ppa.getPlant(),
        ppa.isSetStopBelow() ? ppa.getStopBelow() : Double.NEGATIVE_INFINITY);
  }
}
