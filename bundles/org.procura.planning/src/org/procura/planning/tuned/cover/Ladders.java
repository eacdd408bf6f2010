package org.procura.planning.tuned.cover;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.procura.base.Values;
import org.procura.problem.DemandScenario;
import org.procura.problem.ledger.PlanStatistics;

/**
 * The levels that each cell may be covered to. A cell's ladder lists demand scenarios from the
 * highest demand down; leaving its first j uncovered lowers the cell to rung j. It ends at the
 * cell's alpha-quantile, below which no feasible plan can go.
 */
public final class Ladders {
  private final UncoveredBudget budget;
  private final int[][] scenarios;
  private final double[][] levels;
  private final Values peaks;

  public Ladders(List<DemandScenario> demand, double mayMiss) {
    budget = UncoveredBudget.of(demand, mayMiss);
    int cells = demand.get(0).demand().size();
    scenarios = new int[cells][];
    levels = new double[cells][];
    double[] highest = new double[cells];
    double[] column = new double[demand.size()];
    for (int cell = 0; cell < cells; cell++) {
      for (int index = 0; index < column.length; index++) {
        column[index] = demand.get(index).demand().get(cell);
        highest[cell] = Math.max(highest[cell], column[index]);
      }
      build(cell, column);
    }
    peaks = Values.of(highest);
  }

  /** Supply is never negative, so a ladder also ends at a demand of 0. */
  private void build(int cell, double[] column) {
    int[] steps = new int[column.length];
    double[] rungs = new double[column.length + 1];
    int count = 0;
    double used = 0;
    Ranking ranking = new Ranking(column);
    while (ranking.hasNext() && used <= capacity()) {
      int scenario = ranking.next();
      if (weight(scenario) > 0 && column[scenario] > 0) {
        used += weight(scenario);
        rungs[count] = column[scenario];
        steps[count] = scenario;
        count += used <= capacity() ? 1 : 0;
      }
    }
    while (count > 0 && rungs[count - 1] == rungs[count]) {
      count--;
    }
    scenarios[cell] = Arrays.copyOf(steps, count);
    levels[cell] = Arrays.copyOf(rungs, count + 1);
  }

  public int cells() {
    return levels.length;
  }

  public int scenarioCount() {
    return budget.weights().size();
  }

  /** What leaving this scenario uncovered takes of the {@link #capacity}. */
  public double weight(int scenario) {
    return budget.weights().get(scenario);
  }

  public double capacity() {
    return budget.capacity();
  }

  /** Whether these scenarios may all be left uncovered. */
  public boolean allows(BitSet uncovered) {
    return uncovered.stream().mapToDouble(this::weight).sum() <= capacity();
  }

  public int steps(int cell) {
    return scenarios[cell].length;
  }

  /** The scenario that must be left uncovered to get from this rung to the next. */
  public int scenario(int cell, int rung) {
    return scenarios[cell][rung];
  }

  public double level(int cell, int rung) {
    return levels[cell][rung];
  }

  /** What each step of each ladder saves, at a fixed price for each cell. */
  public double[][] savings(double[] prices) {
    double[][] savings = new double[cells()][];
    for (int cell = 0; cell < cells(); cell++) {
      savings[cell] = new double[steps(cell)];
      for (int rung = 0; rung < steps(cell); rung++) {
        savings[cell][rung] = prices[cell] * (levels[cell][rung] - levels[cell][rung + 1]);
      }
    }
    return savings;
  }

  /** The highest demand in each cell, or 0: the most that may be bought on the market. */
  public Values peaks() {
    return peaks;
  }

  /** The last rung of each cell. */
  public Values floors() {
    return Values.generate(cells(), cell -> levels[cell][steps(cell)]);
  }

  /** The supply that each cell needs when these scenarios are left uncovered. */
  public Values levels(BitSet uncovered) {
    return Values.generate(
        cells(),
        cell -> {
          int rung = 0;
          while (rung < steps(cell) && uncovered.get(scenarios[cell][rung])) {
            rung++;
          }
          return levels[cell][rung];
        });
  }

  /** The scenarios on the ladders that this supply leaves uncovered. */
  public BitSet uncovered(Values supply) {
    BitSet uncovered = new BitSet();
    for (int cell = 0; cell < cells(); cell++) {
      double reach = supply.get(cell) + PlanStatistics.COVER_TOLERANCE;
      for (int rung = 0; rung < steps(cell) && levels[cell][rung] > reach; rung++) {
        uncovered.set(scenarios[cell][rung]);
      }
    }
    return uncovered;
  }
}
