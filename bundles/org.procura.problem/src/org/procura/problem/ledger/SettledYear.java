package org.procura.problem.ledger;

import java.util.List;
import org.procura.base.Values;
import org.procura.problem.KnownYear;
import org.procura.problem.Plan;
import org.procura.problem.Problem;

/**
 * What a plan cost in a realised year.
 *
 * @param costs the bill, whose purchases and sales include the shortfall and the surplus
 * @param balancingCost what was paid for the shortfall
 * @param surplusRevenue what the surplus earned
 * @param shortfall the MWh that had to be bought in each cell beyond what was planned
 * @param surplus the MWh that were left over in each cell, and sold
 * @param cellsShort the cells that paid the balancing price; none for a two-stage plan, which means
 *     to trade its difference and does so at the market's prices
 */
public record SettledYear(
    Bill costs,
    double balancingCost,
    double surplusRevenue,
    Values shortfall,
    Values surplus,
    List<Integer> cellsShort) {
  public SettledYear {
    cellsShort = List.copyOf(cellsShort);
  }

  /** Settles a plan, as {@link Ledger#settled} says. */
  public static SettledYear of(
      Problem problem, Plan plan, KnownYear year, double balancingMultiple) {
    Ledger ledger = new Ledger(problem, plan);
    Bill bill = ledger.settled(year.asScenarios(), balancingMultiple).expected();
    if (plan.twoStage()) {
      return new SettledYear(
          bill,
          bill.purchase().total(),
          -bill.sale().total(),
          bill.purchase().energy(),
          bill.sale().energy(),
          List.of());
    }
    Values supply = plan.supply(problem);
    Bill planned = ledger.planned(year.asScenarios()).expected();
    return new SettledYear(
        bill,
        bill.purchase().total() - planned.purchase().total(),
        planned.sale().total() - bill.sale().total(),
        excess(year.demand(), supply),
        excess(supply, year.demand()),
        PlanStatistics.cellsShort(year.demand(), supply));
  }

  public double total() {
    return costs.total();
  }

  /** How much more this cost than the settled perfect-information plan. */
  public double regret(SettledYear perfectInformation) {
    return total() - perfectInformation.total();
  }

  private static Values excess(Values first, Values second) {
    return Values.generate(first.size(), cell -> Math.max(0, first.get(cell) - second.get(cell)));
  }
}
