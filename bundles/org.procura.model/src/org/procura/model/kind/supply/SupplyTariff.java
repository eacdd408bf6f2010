package org.procura.model.kind.supply;

import java.util.Arrays;
import org.procura.base.Values;
import org.procura.model.PriceIndex;
import org.procura.problem.source.SourceTerms;
import org.procura.problem.source.Tariff;
import org.procura.problem.steps.Flow;
import org.procura.problem.steps.Steps;
import org.procura.problem.steps.Year;

/**
 * The bill of a supply for all of the offtake: its energy, and the charges for leaving its band.
 *
 * @param term 1 in the cells of its periods, and 0 in the others
 * @param fixed the fixed part of the price in each cell
 */
record SupplyTariff(Values term, Values fixed, Index index, Band band) implements Tariff {
  /** The floating part of the price. Its limits may be infinite. */
  record Index(PriceIndex span, double weight, double floor, double cap) {}

  /** The MWh between which nothing extra is charged, and those that are paid for in any case. */
  record Band(double low, double high, double penalty, double paidAnyway) {}

  @Override
  public void charge(Year year, SourceTerms.Unit unit) {
    double[] weights = new double[year.cells()];
    Bill bill = bill(year, unit.flows(), unit.cost(), unit.hedge(), weights);
    double offtake = bill.energy();
    if (offtake <= 0) {
      // With no offtake to weigh the prices by, the hours do.
      Flow[] hours = new Flow[year.cells()];
      Arrays.setAll(
          hours, cell -> year.cell(cell).even().times(term.get(cell) * year.cell(cell).hours()));
      bill = bill(year, hours, new double[hours.length], new double[hours.length], weights);
    }
    if (bill.energy() <= 0) {
      return;
    }
    double paid = bill.cost() / bill.energy();
    double spot = bill.value() / bill.energy();
    double above = Math.max(0, offtake - band.high()) * Math.max(0, spot - paid + band.penalty());
    double below = Math.max(0, band.low() - offtake) * Math.max(0, paid - spot + band.penalty());
    double untaken = Math.max(0, band.paidAnyway() - offtake) * Math.max(0, paid);
    for (int cell = 0; cell < weights.length; cell++) {
      unit.cost()[cell] += (above + Math.max(below, untaken)) * weights[cell] / bill.energy();
    }
  }

  @Override
  public Tariff plus(double change) {
    return new SupplyTariff(
        term, Values.generate(fixed.size(), cell -> fixed.get(cell) + change), index, band);
  }

  /** Sums over all cells; the value is that at spot prices. */
  private record Bill(double energy, double cost, double value) {}

  private Bill bill(Year year, Flow[] flows, double[] cost, double[] hedge, double[] energy) {
    double[] periodPrices = index.span() == PriceIndex.PERIOD ? year.periodPrices() : null;
    double allEnergy = 0;
    double allCost = 0;
    double allValue = 0;
    for (int cell = 0; cell < flows.length; cell++) {
      energy[cell] = flows[cell].energy();
      double indexed;
      double floating;
      if (index.span() == PriceIndex.HOUR) {
        Flow overFloor = flows[cell].above(index.floor());
        Flow between = overFloor.below(index.cap());
        double unfloored = overFloor.energy();
        floating = between.energy();
        indexed =
            between.value()
                + at(index.floor(), energy[cell] - unfloored)
                + at(index.cap(), unfloored - floating);
      } else {
        double price = periodPrices == null ? year.cell(cell).meanPrice() : periodPrices[cell];
        boolean floats =
            price > index.floor() + Steps.SAME_PRICE && price < index.cap() - Steps.SAME_PRICE;
        floating = floats ? energy[cell] : 0;
        indexed = energy[cell] * Math.min(index.cap(), Math.max(index.floor(), price));
      }
      cost[cell] = fixed.get(cell) * energy[cell] + index.weight() * indexed;
      hedge[cell] = energy[cell] - floating * Math.min(1, index.weight());
      allEnergy += energy[cell];
      allCost += cost[cell];
      allValue += flows[cell].value();
    }
    return new Bill(allEnergy, allCost, allValue);
  }

  /** No energy lies beyond a limit that is infinite. */
  private static double at(double limit, double energy) {
    return Double.isFinite(limit) ? limit * energy : 0;
  }
}
