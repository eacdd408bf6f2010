package org.procura.planning.tuned.program;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.procura.base.Values;
import org.procura.planning.tuned.merit.Choices;
import org.procura.planning.tuned.merit.MeritPlan;
import org.procura.planning.tuned.merit.SearchState;
import org.procura.problem.DemandScenario;
import org.procura.problem.PriceScenario;
import org.procura.solver.program.Milp;
import org.procura.solver.program.Sum;

/**
 * The market of the two-stage model, which settles each scenario's difference from the supply. The
 * balance row gives w = supply + y - d, so only y needs a variable.
 */
final class BalancingMarket extends MarketRows {
  private static final int FIRST_CUTS = 12;

  private final Milp milp;
  private final SearchState run;
  private final List<DemandScenario> demand;
  private final List<PriceScenario> prices;
  private final int[] supply;
  private final Map<Integer, Sum> scenarioCosts = new HashMap<>();
  private final Sum expected = new Sum();

  /** Per cell, the expected cost of trading. */
  private final int[] estimate;

  private final Set<String> cuts = new HashSet<>();

  /**
   * Each cell's expected cost, which is convex in its supply, is held up by tangents that come on
   * demand.
   */
  BalancingMarket(Milp milp, SearchState run, SourceRows sources) {
    super(sources.energy.length);
    this.milp = milp;
    this.run = run;
    demand = run.problem.scenarios().demand();
    prices = run.problem.scenarios().prices();
    supply = new int[sources.energy.length];
    estimate = new int[supply.length];
    for (int cell = 0; cell < supply.length; cell++) {
      // The bounds are slack, so that the row alone carries the worth of a MWh.
      supply[cell] = milp.continuous(SourceRows.name("a", cell), -1, sources.most[cell] + 1);
      Sum balance = new Sum().add(1, sources.energy[cell]).add(-1, supply[cell]);
      supplyRows[cell] = milp.equal(SourceRows.name("supply", cell), balance, 0);
      for (DemandScenario scenario : demand) {
        double reach = Math.abs(scenario.demand().get(cell)) + sources.most[cell] + 1;
        limits[cell] = Math.max(limits[cell], reach);
      }
    }

    for (int cell = 0; cell < estimate.length; cell++) {
      addEstimate(cell);
    }
  }

  @Override
  Sum expected() {
    return expected;
  }

  @Override
  Sum cost(int scenario) {
    return scenarioCosts.computeIfAbsent(scenario, this::state);
  }

  @Override
  double[] costs(double[] values) {
    double[] costs = new double[prices.size()];
    for (int scenario = 0; scenario < costs.length; scenario++) {
      for (int cell = 0; cell < supply.length; cell++) {
        double lacking = demand.get(scenario).demand().get(cell) - values[supply[cell]];
        costs[scenario] += lacking * price(scenario, cell, lacking > 0);
      }
    }
    return costs;
  }

  @Override
  void require(Values levels) {
    // The market covers whatever is lacking.
  }

  @Override
  boolean refine(double[] values) {
    boolean added = false;
    for (int cell = 0; cell < estimate.length; cell++) {
      added |= addTangent(cell, values[supply[cell]]);
    }
    return added;
  }

  @Override
  MeritPlan plan(Choices choices, Values levels, double[] values) {
    return run.dispatch.twoStage(choices, SourceRows.pick(values, supply));
  }

  private Sum state(int scenario) {
    Sum cost = new Sum();
    for (int cell = 0; cell < supply.length; cell++) {
      double load = demand.get(scenario).demand().get(cell);
      double sell = price(scenario, cell, false);
      int bought = milp.continuous(SourceRows.name("y", scenario, cell), 0, Math.max(0, load + 2));
      // w >= 0
      milp.atLeast(
          SourceRows.name("balance", scenario, cell), Sum.of(bought).add(1, supply[cell]), load);
      // P y - R w
      cost.add(price(scenario, cell, true) - sell, bought).add(-sell, supply[cell]);
      cost.plus(sell * load);
    }
    return cost;
  }

  private void addEstimate(int cell) {
    double dearest = 0;
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (int scenario = 0; scenario < prices.size(); scenario++) {
      dearest = Math.max(dearest, Math.abs(price(scenario, cell, true)));
      dearest = Math.max(dearest, Math.abs(price(scenario, cell, false)));
      lowest = Math.min(lowest, demand.get(scenario).demand().get(cell));
      highest = Math.max(highest, demand.get(scenario).demand().get(cell));
    }
    double limit = dearest * limits[cell] + 1;
    estimate[cell] = milp.continuous(SourceRows.name("trading", cell), -limit, limit);
    expected.add(1, estimate[cell]);
    for (int cut = -1; cut <= FIRST_CUTS; cut++) {
      addTangent(cell, lowest + (highest - lowest) * cut / FIRST_CUTS);
    }
  }

  /** A tangent is known by the number of scenarios that buy at its point. */
  private boolean addTangent(int cell, double point) {
    double slope = 0;
    double height = 0;
    int buying = 0;
    for (int scenario = 0; scenario < prices.size(); scenario++) {
      double load = demand.get(scenario).demand().get(cell);
      double price = prices.get(scenario).probability() * price(scenario, cell, load > point);
      slope += price;
      height += price * load;
      buying += load > point ? 1 : 0;
    }
    String name = SourceRows.name("tangent", cell, buying);
    boolean added = cuts.add(name);
    if (added) {
      milp.atLeast(name, Sum.of(estimate[cell]).add(slope, supply[cell]), height);
    }
    return added;
  }

  private double price(int scenario, int cell, boolean buying) {
    return (buying ? prices.get(scenario).buy() : prices.get(scenario).sell()).get(cell);
  }
}
