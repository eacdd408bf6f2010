package org.procura.model.kind.supply;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.procura.base.Values;
import org.procura.model.PriceIndex;
import org.procura.problem.source.SourceTerms;
import org.procura.problem.source.Tariff;
import org.procura.problem.steps.Flow;
import org.procura.problem.steps.Steps;
import org.procura.problem.steps.Year;

/**
 * The bill of a supply for all of the offtake: its energy, and what leaving its band costs.
 *
 * @param fixed the fixed part of the price in each cell
 * @param bands together they have the cells of its term
 * @param included the charges that the supplier pays, and that are taken off its bill
 */
record SupplyTariff(Values fixed, Index index, List<Band> bands, List<Tariff> included)
    implements Tariff {
  /** The floating part of the price. Its limits may be infinite. */
  record Index(PriceIndex span, double weight, double floor, double cap) {}

  /**
   * Over some cells: the MWh between which nothing extra is due, and those paid for in any case.
   */
  record Band(int[] cells, double low, double high, double penalty, double paidAnyway) {
    boolean binds() {
      return low > 0 || high < Double.POSITIVE_INFINITY || paidAnyway > 0;
    }
  }

  /** Sums over some cells; the value is that at spot prices. */
  private record Bill(double energy, double cost, double value) {}

  @Override
  public void charge(Year year, SourceTerms.Unit unit) {
    double[] charges = new double[year.cells()];
    for (Tariff each : included) {
      SourceTerms.Unit due = blank(unit.flows());
      each.charge(year, due);
      Arrays.setAll(charges, cell -> charges[cell] + due.cost()[cell]);
    }
    for (Band band : bands) {
      charge(year, band, charges, unit);
    }
  }

  @Override
  public Tariff plus(double change) {
    return new SupplyTariff(
        Values.generate(fixed.size(), cell -> fixed.get(cell) + change), index, bands, included);
  }

  @Override
  public Optional<Values> risePerMwh() {
    return bands.stream().anyMatch(Band::binds)
        ? Optional.empty()
        : Optional.of(Values.filled(fixed.size(), 1));
  }

  private void charge(Year year, Band band, double[] charges, SourceTerms.Unit unit) {
    Flow[] weights = unit.flows();
    Bill bill = bill(year, band.cells(), unit);
    double offtake = bill.energy();
    double cost = bill.cost();
    for (int cell : band.cells()) {
      unit.cost()[cell] -= charges[cell];
      cost -= charges[cell];
    }
    if (!band.binds()) {
      return;
    } else if (offtake <= 0) {
      // With no offtake to weigh the prices by, the hours do.
      weights = new Flow[year.cells()];
      Arrays.setAll(weights, cell -> year.cell(cell).even().times(year.cell(cell).hours()));
      bill = bill(year, band.cells(), blank(weights));
      cost = bill.cost();
    }
    if (bill.energy() <= 0) {
      return;
    }
    double paid = cost / bill.energy();
    double spot = bill.value() / bill.energy();
    double above = Math.max(0, offtake - band.high()) * Math.max(0, spot - paid + band.penalty());
    double below = Math.max(0, band.low() - offtake) * Math.max(0, paid - spot + band.penalty());
    double untaken = Math.max(0, band.paidAnyway() - offtake) * Math.max(0, paid);
    for (int cell : band.cells()) {
      unit.cost()[cell] +=
          (above + Math.max(below, untaken)) * weights[cell].energy() / bill.energy();
    }
  }

  private static SourceTerms.Unit blank(Flow[] flows) {
    return new SourceTerms.Unit(flows, new double[flows.length], new double[flows.length]);
  }

  private Bill bill(Year year, int[] cells, SourceTerms.Unit unit) {
    Flow[] flows = unit.flows();
    double[] periodPrices = index.span() == PriceIndex.PERIOD ? year.periodPrices() : null;
    double allEnergy = 0;
    double allCost = 0;
    double allValue = 0;
    for (int cell : cells) {
      double energy = flows[cell].energy();
      double indexed;
      double floating;
      if (index.span() == PriceIndex.HOUR) {
        Flow overFloor = flows[cell].above(index.floor());
        Flow between = overFloor.below(index.cap());
        double unfloored = overFloor.energy();
        floating = between.energy();
        indexed =
            between.value()
                + at(index.floor(), energy - unfloored)
                + at(index.cap(), unfloored - floating);
      } else {
        double price = periodPrices == null ? year.cell(cell).meanPrice() : periodPrices[cell];
        boolean floats =
            price > index.floor() + Steps.SAME_PRICE && price < index.cap() - Steps.SAME_PRICE;
        floating = floats ? energy : 0;
        indexed = energy * Math.min(index.cap(), Math.max(index.floor(), price));
      }
      unit.cost()[cell] = fixed.get(cell) * energy + index.weight() * indexed;
      unit.hedge()[cell] = energy - floating * Math.min(1, index.weight());
      allEnergy += energy;
      allCost += unit.cost()[cell];
      allValue += flows[cell].value();
    }
    return new Bill(allEnergy, allCost, allValue);
  }

  /** No energy lies beyond a limit that is infinite. */
  private static double at(double limit, double energy) {
    return Double.isFinite(limit) ? limit * energy : 0;
  }
}
