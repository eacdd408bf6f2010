package org.procura.planning.tuned.program;

import java.util.List;
import org.procura.base.Values;
import org.procura.planning.tuned.merit.Choices;
import org.procura.planning.tuned.merit.MeritPlan;
import org.procura.planning.tuned.merit.MeritUnit;
import org.procura.planning.tuned.merit.SearchState;
import org.procura.planning.tuned.merit.WeightedPrices;
import org.procura.problem.PriceScenario;
import org.procura.solver.program.Milp;
import org.procura.solver.program.Sum;

/** The market of the chance-constrained model: y and w are settled before anything is known. */
final class AdvanceMarket extends MarketRows {
  /** Per cell, the variable delta. */
  private final int[] level;

  private final Milp milp;
  private final SearchState run;
  private final int[] purchase;
  private final int[] sale;

  AdvanceMarket(Milp milp, SearchState run, SourceRows sources) {
    super(sources.energy.length);
    this.milp = milp;
    this.run = run;
    level = new int[sources.energy.length];
    purchase = new int[level.length];
    sale = new int[level.length];
    for (int cell = 0; cell < level.length; cell++) {
      double peak = run.ladders.peaks().get(cell);
      double capacity = 0;
      for (MeritUnit unit : run.problem.units()) {
        capacity += unit.capacity().get(cell);
      }
      limits[cell] = peak + capacity;
      purchase[cell] = milp.continuous(SourceRows.name("y", cell), 0, peak);
      sale[cell] = milp.continuous(SourceRows.name("w", cell), 0, capacity);
      level[cell] = milp.continuous(SourceRows.name("delta", cell), 0, peak);
      // w <= q
      milp.atMost(
          SourceRows.name("sale", cell), Sum.of(sale[cell]).add(-1, sources.production[cell]), 0);
      // x + q + y - w >= delta
      Sum supply = Sum.of(purchase[cell]).add(-1, sale[cell]).add(1, sources.energy[cell]);
      supplyRows[cell] =
          milp.atLeast(SourceRows.name("supply", cell), supply.add(-1, level[cell]), 0);
    }
  }

  @Override
  Sum expected() {
    WeightedPrices mean = WeightedPrices.mean(run.problem);
    return at(Values.of(mean.buy()), Values.of(mean.sell()));
  }

  @Override
  Sum cost(int scenario) {
    PriceScenario prices = run.problem.scenarios().prices().get(scenario);
    return at(prices.buy(), prices.sell());
  }

  @Override
  double[] costs(double[] values) {
    Values bought = Values.of(SourceRows.pick(values, purchase));
    Values sold = Values.of(SourceRows.pick(values, sale));
    List<PriceScenario> scenarios = run.problem.scenarios().prices();
    double[] costs = new double[scenarios.size()];
    for (int index = 0; index < costs.length; index++) {
      costs[index] = scenarios.get(index).buy().dot(bought) - scenarios.get(index).sell().dot(sold);
    }
    return costs;
  }

  @Override
  void require(Values levels) {
    for (int cell = 0; cell < level.length; cell++) {
      milp.bound(level[cell], levels.get(cell), levels.get(cell));
    }
  }

  @Override
  boolean refine(double[] values) {
    return false;
  }

  @Override
  MeritPlan plan(Choices choices, Values levels, double[] values) {
    return run.dispatch.inAdvance(
        choices, levels, SourceRows.pick(values, purchase), SourceRows.pick(values, sale));
  }

  private Sum at(Values buy, Values sell) {
    Sum cost = new Sum();
    for (int cell = 0; cell < level.length; cell++) {
      cost.add(buy.get(cell), purchase[cell]).add(-sell.get(cell), sale[cell]);
    }
    return cost;
  }
}
