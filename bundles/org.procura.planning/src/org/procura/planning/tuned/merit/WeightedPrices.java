package org.procura.planning.tuned.merit;

import java.util.List;
import org.procura.base.Values;
import org.procura.planning.tuned.cover.Ranking;
import org.procura.problem.PriceScenario;
import org.procura.problem.Risk;

/**
 * MarketRows prices averaged with extra weight on some scenarios. CVaR is the worst such average
 * that its level allows, so at these prices no plan costs more than its objective.
 */
public record WeightedPrices(double[] buy, double[] sell) {
  /**
   * Weighs the scenarios by lambda times their probability, plus the extra weights.
   *
   * @param extra about 1 - lambda in all; it is corrected to weights that CVaR allows, so that
   *     bounds do not rest on a solver's accuracy
   */
  public static WeightedPrices of(MeritProblem problem, double[] extra) {
    List<PriceScenario> scenarios = problem.scenarios().prices();
    Risk risk = problem.risk();
    double wanted = 1 - risk.lambda();
    double most = wanted / (1 - risk.beta());
    double[] allowed = new double[extra.length];
    double sum = 0;
    for (int index = 0; index < extra.length; index++) {
      allowed[index] =
          Math.max(0, Math.min(extra[index], most * scenarios.get(index).probability()));
      sum += allowed[index];
    }
    double scale = sum > wanted ? wanted / sum : 1;
    double topUp = sum < wanted ? (wanted - sum) / (most - sum) : 0;
    double[] buy = new double[problem.cells().size()];
    double[] sell = new double[buy.length];
    for (int index = 0; index < extra.length; index++) {
      PriceScenario scenario = scenarios.get(index);
      double room = most * scenario.probability() - allowed[index];
      double weight =
          risk.lambda() * scenario.probability() + scale * allowed[index] + topUp * room;
      addTo(buy, weight, scenario.buy());
      addTo(sell, weight, scenario.sell());
    }
    return new WeightedPrices(buy, sell);
  }

  /** The mean prices. */
  public static WeightedPrices mean(MeritProblem problem) {
    return of(problem, new double[problem.scenarios().prices().size()]);
  }

  /** The extra weights that put all of CVaR's weight on the scenarios that cost most. */
  public static double[] onTail(MeritProblem problem, double[] costs) {
    Risk risk = problem.risk();
    double[] extra = new double[costs.length];
    double left = 1 - risk.beta();
    Ranking ranking = new Ranking(costs);
    while (ranking.hasNext() && left > 0) {
      int index = ranking.next();
      double taken = Math.min(left, problem.scenarios().prices().get(index).probability());
      extra[index] = (1 - risk.lambda()) * taken / (1 - risk.beta());
      left -= taken;
    }
    return extra;
  }

  private static void addTo(double[] sums, double weight, Values prices) {
    for (int cell = 0; cell < sums.length; cell++) {
      sums[cell] += weight * prices.get(cell);
    }
  }
}
