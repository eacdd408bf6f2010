package org.procura.planning.tuned.merit;

import org.procura.base.Values;
import org.procura.problem.PriceScenario;
import org.procura.problem.ledger.Tail;

/**
 * How the search values a plan. The ledger values the final one again, on its own.
 *
 * @param costs in each price scenario
 */
public record Score(
    double objective, double expectedCost, double conditionalValueAtRisk, double[] costs) {
  static Score of(MeritProblem problem, MeritPlan plan) {
    double committed = 0;
    for (int index = 0; index < problem.contracts().size(); index++) {
      MeritContract contract = problem.contracts().get(index);
      committed +=
          plan.signed().get(index)
              ? contract.fixedCost() + contract.price().dot(plan.contractEnergy().get(index))
              : 0;
    }
    for (int index = 0; index < problem.units().size(); index++) {
      committed += problem.units().get(index).cost().dot(plan.production().get(index));
    }
    Values supply = plan.supply();
    double[] probabilities = problem.scenarios().priceProbabilities();
    double[] costs = new double[probabilities.length];
    double expected = 0;
    for (int index = 0; index < costs.length; index++) {
      PriceScenario prices = problem.scenarios().prices().get(index);
      costs[index] =
          committed
              + (plan.twoStage()
                  ? balancing(problem.scenarios().demand().get(index).demand(), supply, prices)
                  : prices.buy().dot(plan.purchase()) - prices.sell().dot(plan.sale()));
      expected += probabilities[index] * costs[index];
    }
    double tail = Tail.of(costs, probabilities, problem.risk().beta()).mean();
    return new Score(problem.risk().weigh(expected, tail), expected, tail, costs);
  }

  private static double balancing(Values demand, Values supply, PriceScenario prices) {
    double cost = 0;
    for (int cell = 0; cell < supply.size(); cell++) {
      double lacking = demand.get(cell) - supply.get(cell);
      cost += lacking * (lacking > 0 ? prices.buy() : prices.sell()).get(cell);
    }
    return cost;
  }
}
