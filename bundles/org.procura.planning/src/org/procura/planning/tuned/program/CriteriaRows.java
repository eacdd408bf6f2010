package org.procura.planning.tuned.program;

import java.util.Arrays;
import java.util.List;
import org.procura.base.Values;
import org.procura.planning.tuned.cover.Ranking;
import org.procura.planning.tuned.merit.MeritProblem;
import org.procura.planning.tuned.merit.Score;
import org.procura.problem.PriceScenario;
import org.procura.solver.program.Milp;
import org.procura.solver.program.Sum;

/**
 * Expected cost and CVaR in a program. The cost that no scenario changes stands outside the CVaR
 * rows, which keeps them short. Only tail scenarios need a row, so rows can come on demand.
 */
final class CriteriaRows {
  private static final int FEWEST_NEW_ROWS = 20;

  final Sum expected;
  final Sum tail;

  private final Milp milp;
  private final MarketRows market;
  private final List<PriceScenario> scenarios;
  private final double tailMass;
  private final int threshold;
  private final int[] excess;
  private final int[] rows;

  CriteriaRows(Milp milp, MeritProblem problem, SourceRows sources, MarketRows market) {
    this.milp = milp;
    this.market = market;
    scenarios = problem.scenarios().prices();
    tailMass = 1 - problem.risk().beta();
    // Every variable has finite bounds: SCIP has been seen to lose the optimum without them.
    double limit = costLimit();
    threshold = milp.continuous("v", -limit, limit);
    expected = new Sum().add(1, sources.cost).add(1, market.expected());
    tail = Sum.of(threshold).add(1, sources.cost);
    excess = new int[scenarios.size()];
    for (int index = 0; index < excess.length; index++) {
      excess[index] = milp.continuous(SourceRows.name("over", index), 0, 2 * limit);
      tail.add(scenarios.get(index).probability() / tailMass, excess[index]);
    }
    rows = new int[excess.length];
    Arrays.fill(rows, -1);
  }

  Sum weighted(double lambda) {
    return new Sum().add(lambda, expected).add(1 - lambda, tail);
  }

  /** Adds rows for the tail of a plan's costs, and a little more. */
  void addTailOf(Score statistics) {
    addDearest(statistics.costs(), Double.NEGATIVE_INFINITY, 1.2 * tailMass);
  }

  /** Adds rows for the scenarios that a solution wrongly leaves out of its tail. */
  boolean refine(double[] values) {
    double floor = values[threshold] + 1e-10 * (1 + Math.abs(values[threshold]));
    return addDearest(market.costs(values), floor, tailMass / 2);
  }

  /** The weight that the duals put on each scenario, beyond that of the expected cost. */
  double[] extraWeights(double[] duals) {
    double[] extra = new double[rows.length];
    for (int index = 0; index < rows.length; index++) {
      extra[index] = rows[index] < 0 ? 0 : duals[rows[index]];
    }
    return extra;
  }

  private boolean addDearest(double[] costs, double floor, double mass) {
    Ranking ranking = new Ranking(costs);
    int added = 0;
    double left = mass;
    while (ranking.hasNext() && (left > 0 || added < FEWEST_NEW_ROWS)) {
      int index = ranking.next();
      if (costs[index] <= floor) {
        break;
      } else if (rows[index] < 0) {
        addRow(index);
        added++;
        left -= scenarios.get(index).probability();
      }
    }
    return added > 0;
  }

  /** eta >= C - v */
  private void addRow(int index) {
    Sum row = Sum.of(excess[index]).add(1, threshold).add(-1, market.cost(index));
    rows[index] = milp.atLeast(SourceRows.name("tail", index), row, 0);
  }

  private double costLimit() {
    double[] volumes = market.limits;
    double limit = 1;
    for (PriceScenario scenario : scenarios) {
      limit = Math.max(limit, 1 + size(scenario.buy(), volumes) + size(scenario.sell(), volumes));
    }
    return limit;
  }

  private static double size(Values prices, double[] volumes) {
    double sum = 0;
    for (int cell = 0; cell < volumes.length; cell++) {
      sum += Math.abs(prices.get(cell)) * volumes[cell];
    }
    return sum;
  }
}
