package org.procura.problem.ledger;

import java.util.List;
import org.procura.base.Values;
import org.procura.problem.source.SourceTerms;
import org.procura.problem.steps.Balance;
import org.procura.problem.steps.Flow;
import org.procura.problem.steps.Steps;
import org.procura.problem.steps.Thresholds;
import org.procura.problem.steps.Year;

/** Books all of a bill that is settled step by step, for one year after another on one thread. */
final class StepBooks {
  /**
   * A source in use whose energy or cost depends on the year.
   *
   * @param sizes the plan's decision in each cell
   */
  record Used(int index, SourceTerms source, Values sizes) {}

  private final Used[] used;
  private final Values supply;
  private final double fee;
  private final Bill bill;
  private final Balance balance;
  private final SourceTerms.Unit[] units;
  private Year year;

  /** Takes the MWh that each cell gets evenly, and the bill to add to. */
  StepBooks(List<Used> used, Values supply, double fee, Bill bill) {
    this.used = used.toArray(Used[]::new);
    this.supply = supply;
    this.fee = fee;
    this.bill = bill;
    balance = new Balance(this.used.length);
    units = new SourceTerms.Unit[this.used.length];
  }

  void turnTo(Year next) {
    year = next;
    for (int place = 0; place < used.length; place++) {
      units[place] = used[place].source().unit(next);
    }
  }

  /** For each cell, what holds for all years of this one's shape; null where nothing does. */
  Thresholds[] thresholds() {
    Thresholds[] shared = new Thresholds[year.cells()];
    for (int cell = 0; cell < shared.length; cell++) {
      balance(cell);
      shared[cell] = balance.thresholds().orElse(null);
    }
    return shared;
  }

  /** Books the sources' lines of a cell, and returns their cost. */
  double bookSources(int cell, double weight) {
    double total = 0;
    for (int place = 0; place < used.length; place++) {
      SourceTerms.Unit unit = units[place];
      Flow flow = unit.flows()[cell];
      double size = used[place].sizes().get(cell);
      Bill.Line line = bill.source(used[place].index());
      total += line.book(cell, weight, size * flow.energy(), size * unit.cost()[cell]);
      line.hedge[cell] += weight * size * unit.hedge()[cell];
    }
    return total;
  }

  /**
   * Books what a cell buys and sells, and returns the cost of that.
   *
   * @param known null to go through the steps
   */
  double bookMarket(int cell, double weight, Thresholds known) {
    Steps steps = balance(cell);
    Balance.Amount net = balance.net();
    Balance.Amount bought = known == null ? balance.lacking() : balance.lacking(known);
    double sold = bought.energy() - net.energy();
    bill.offtakeLine().energy[cell] += weight * steps.offtake().energy();
    return bill.purchase()
            .book(cell, weight, bought.energy(), bought.value() + fee * bought.energy())
        + bill.sale()
            .book(cell, weight, sold, net.value() - bought.value() + steps.discount() * sold);
  }

  private Steps balance(int cell) {
    Steps steps = year.cell(cell);
    balance.start(steps, supply.get(cell));
    for (int place = 0; place < used.length; place++) {
      if (used[place].source().delivery().isPhysical()) {
        balance.supply(units[place].flows()[cell], used[place].sizes().get(cell));
      }
    }
    return steps;
  }
}
