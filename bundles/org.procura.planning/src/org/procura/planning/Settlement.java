package org.procura.planning;

import java.util.List;

/**
 * What a plan cost in a realised year.
 *
 * @param costs the cost by source; its purchase includes {@code balancingCost} and its sale
 *     includes {@code surplusRevenue}
 * @param balancingCost what was paid for the shortfall
 * @param surplusRevenue what the surplus earned
 * @param shortfall the MWh by which demand exceeded the plan's supply in each cell
 * @param surplus the MWh by which the plan's supply exceeded demand in each cell
 * @param cellsShort the cells that paid the balancing price; none for a two-stage plan, which means
 *     to trade its difference and does so at the market's prices
 */
public record Settlement(
    CostBySource costs,
    double balancingCost,
    double surplusRevenue,
    Values shortfall,
    Values surplus,
    List<Integer> cellsShort) {
  public Settlement {
    cellsShort = List.copyOf(cellsShort);
  }

  /** Settles a plan, with shortfall bought at a multiple of the realised buy price. */
  public static Settlement of(
      Problem problem, Plan plan, RealisedYear year, double balancingMultiple) {
    Values supply = plan.supply();
    Values shortfall = Statistics.excess(year.demand(), supply);
    Values surplus = Statistics.excess(supply, year.demand());
    boolean ahead = !plan.twoStage();
    double balancing = (ahead ? balancingMultiple : 1) * year.buy().dot(shortfall);
    double revenue = year.sell().dot(surplus);
    double purchase = balancing + (ahead ? year.buy().dot(plan.purchase()) : 0);
    double sale = revenue + (ahead ? year.sell().dot(plan.sale()) : 0);
    return new Settlement(
        CostBySource.of(problem, plan, purchase, sale),
        balancing,
        revenue,
        shortfall,
        surplus,
        ahead ? Statistics.cellsShort(year.demand(), supply) : List.of());
  }

  public double total() {
    return costs.total();
  }

  /** How much more this cost than the settled perfect-information plan. */
  public double regret(Settlement perfectInformation) {
    return total() - perfectInformation.total();
  }
}
