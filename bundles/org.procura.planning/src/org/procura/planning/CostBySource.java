package org.procura.planning;

/**
 * Where a plan's money goes.
 *
 * @param contracts the cost of each contract, its fixed cost included
 * @param production the cost of each production unit
 * @param purchase what is paid to the market
 * @param sale what the market pays, which lowers the total
 */
public record CostBySource(Values contracts, Values production, double purchase, double sale) {
  static CostBySource of(Problem problem, Plan plan, double purchase, double sale) {
    Values contracts =
        Values.generate(
            problem.contracts().size(),
            index -> {
              Contract contract = problem.contracts().get(index);
              return (plan.signed().get(index) ? contract.fixedCost() : 0)
                  + contract.price().dot(plan.contractEnergy().get(index));
            });
    Values production =
        Values.generate(
            problem.units().size(),
            index -> problem.units().get(index).cost().dot(plan.production().get(index)));
    return new CostBySource(contracts, production, purchase, sale);
  }

  /** Purchases less sales. */
  public double market() {
    return purchase - sale;
  }

  public double total() {
    return contracts.sum() + production.sum() + market();
  }
}
