package org.procura.model.kind.ppa;

import java.util.Objects;
import java.util.Optional;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.Ppa;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.CaseDate;
import org.procura.model.calendar.Days;
import org.procura.model.source.CaseGrid;
import org.procura.model.source.DeliveryTerm;
import org.procura.model.source.Phrases;
import org.procura.model.source.PowerKind;
import org.procura.model.source.TypicalValues;
import org.procura.model.source.Wording;
import org.procura.problem.source.Delivery;
import org.procura.problem.source.Tariff;

/** A PPA's decision is MW of a plant, whose output it pays for step by step. */
public final class PpaKind extends PowerKind<Ppa> {
  public PpaKind() {
    super(Ppa.class, Literals.PPA);
  }

  @Override
  protected void start(Ppa ppa, TypicalValues typical) {
    ppa.setPlant(typical.plant());

    ppa.setMaximum(typical.power(1));
  }

  @Override
  protected Wording describe(Ppa ppa, ProcurementCase root) {
    String goods = "the output of " + Objects.requireNonNullElse(ppa.getPlant(), "a plant");
    String rise =
        ppa.getEscalation() == 0
            ? ""
            : (ppa.getEscalation() > 0 ? "rising " : "falling ")
                + Figures.percent(Math.abs(ppa.getEscalation()), 2)
                + " a year";
    String stop = ppa.isSetStopBelow() ? "stops below " + Figures.upTo(ppa.getStopBelow(), 2) : "";
    String floor = ppa.isSetFloor() ? "with a floor at " + Figures.upTo(ppa.getFloor(), 2) : "";
    String price = price(ppa, root);
    return new Wording(
        Phrases.sentence(
            ppa,
            root,
            Phrases.priced(price, "for", goods),
            rise,
            periods(ppa),
            (power(ppa) + " " + lots(ppa)).strip(),
            stop,
            settlement(ppa),
            floor),
        price,
        power(ppa),
        Phrases.sentence(
            ppa, root, goods, rise, periods(ppa), lots(ppa), stop, settlement(ppa), floor));
  }

  @Override
  protected void inspect(Ppa ppa, Faults faults) {
    super.inspect(ppa, faults);
    if (ppa.isSetFloor() && !settlesInMoney(ppa)) {
      faults.add(
          Literals.PPA__FLOOR,
          "only a financial PPA has a floor, since a physical one is not settled against the spot price");
    }
    if (ppa.getEscalation() != 0
        && ppa.eContainer() != null
        && CaseDate.of(Cases.of(ppa)).horizon().isEmpty()) {
      faults.add(Literals.PPA__ESCALATION, "an escalation " + CaseDate.NEEDED);
    }
  }

  @Override
  protected Tariff tariff(Ppa ppa, CaseGrid grid) {
    if (ppa.getEscalation() == 0 && !ppa.isSetFloor()) {
      return super.tariff(ppa, grid);
    }
    CaseDate date = CaseDate.of(Cases.of(ppa));
    Optional<Days> term = DeliveryTerm.daysOf(ppa, date);
    return new PpaTariff(
        ppa.getPrice(),
        grid.each(
            cell ->
                Math.pow(
                    1 + ppa.getEscalation(),
                    term.map(days -> days.yearsTo(date.date(cell.period()).orElseThrow()))
                        .orElse(0))),
        ppa.isSetFloor() ? ppa.getFloor() : Double.NEGATIVE_INFINITY);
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
