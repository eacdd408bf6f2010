package org.procura.problem.source;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.procura.problem.steps.Flow;
import org.procura.problem.steps.Year;

/**
 * A source of any kind, as planning sees it. All that it delivers, costs and hedges is linear in
 * its decisions.
 *
 * @param kind what messages call its kind, such as "Contract"
 * @param signing present for an offer, whose decisions are all 0 unless it is signed
 */
public record SourceTerms(
    String kind,
    String name,
    Optional<Signing> signing,
    Sizes sizes,
    Delivery delivery,
    Tariff tariff) {
  /**
   * What one unit of the decisions does in each cell of one scenario.
   *
   * @param flows its energy, whether delivered or only hedged
   */
  public record Unit(Flow[] flows, double[] cost, double[] hedge) {}

  /** Such as: Contract 'Offer A'. */
  public String label() {
    return kind + " '" + name + "'";
  }

  /** A source that is no offer is always there to be used. */
  public SigningChoice commitment() {
    return signing.map(Signing::commitment).orElse(SigningChoice.MUST_SIGN);
  }

  public boolean isDeal() {
    return signing.filter(Signing::isDeal).isPresent();
  }

  /** The size in a cell that has been signed already; 0 for all but a deal. */
  public double dealt(int cell) {
    return !isDeal()
        ? 0
        : sizes.lot() > 0
            ? sizes.fewestLots() * sizes.lot()
            : sizes.least().get(sizes.decision(cell));
  }

  /** The decision that holds in a cell whatever the plan, unless the plan has a choice there. */
  public OptionalDouble settled(int cell) {
    int place = sizes.decision(cell);
    if (commitment() == SigningChoice.EXCLUDED) {
      return OptionalDouble.of(0);
    }
    return commitment() == SigningChoice.MUST_SIGN
            && sizes.lot() == 0
            && sizes.least().get(place) == sizes.most().get(place)
        ? OptionalDouble.of(sizes.least().get(place))
        : OptionalDouble.empty();
  }

  /** Whether it delivers nothing, and is due whatever is decided. */
  public boolean isCharge() {
    return delivery.route() == Delivery.Route.CHARGE;
  }

  /** Whether it delivers, costs and hedges the negative of a purchase. */
  public boolean isSale() {
    return delivery.amounts().stream().anyMatch(amount -> amount < 0);
  }

  public double fixedCost() {
    return signing.map(Signing::fixedCost).orElse(0.0);
  }

  /** Whether its energy and its cost are the same in every scenario. */
  public boolean isCertain() {
    return delivery.form() == Delivery.Form.EVEN
        && delivery.isPhysical()
        && tariff.fixedPrices().isPresent();
  }

  public Unit unit(Year year) {
    Flow[] flows = new Flow[year.cells()];
    for (int cell = 0; cell < flows.length; cell++) {
      flows[cell] = delivery.flow(year.cell(cell), cell);
    }
    Unit unit = new Unit(flows, new double[flows.length], new double[flows.length]);
    tariff.charge(year, unit);
    if (!delivery.isPhysical()) {
      for (int cell = 0; cell < flows.length; cell++) {
        unit.cost()[cell] -= flows[cell].value();
      }
    } else if (delivery.route() == Delivery.Route.BEHIND_METER) {
      // It lowers the offtake that hedges are measured against, so it must not count twice.
      Arrays.fill(unit.hedge(), 0);
    }
    return unit;
  }

  /** The same offer, decided otherwise. */
  public SourceTerms with(SigningChoice other) {
    return new SourceTerms(
        kind,
        name,
        signing.map(
            old ->
                new Signing(other, old.fixedCost(), old.group(), old.standing(), old.barredBy())),
        sizes,
        delivery,
        tariff);
  }

  public SourceTerms with(Sizes other) {
    return new SourceTerms(kind, name, signing, other, delivery, tariff);
  }

  public SourceTerms with(Tariff other) {
    return new SourceTerms(kind, name, signing, sizes, delivery, other);
  }
}
