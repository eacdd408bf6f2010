package org.procura.planning.search;

import java.util.ArrayList;
import java.util.List;
import org.procura.planning.Contract;
import org.procura.planning.DemandScenario;
import org.procura.planning.Monitor;
import org.procura.planning.Plan;
import org.procura.planning.PriceScenario;
import org.procura.planning.Problem;
import org.procura.planning.ProductionUnit;
import org.procura.planning.Progress;
import org.procura.planning.Scenarios;
import org.procura.planning.SolveOptions;
import org.procura.planning.Values;

/**
 * Larger units of energy and price, for a very large buyer or a currency with large numbers. The
 * solvers' tolerances are absolute, and fail on costs of many billions. Both factors are powers of
 * two, so changing units loses nothing.
 */
record Units(double energy, double price) {
  private static final double LARGEST_DEMAND = 8192;
  private static final double LARGEST_PRICE = 1024;

  static Units of(Problem problem) {
    Scenarios mean = problem.scenarios().mean();
    return new Units(
        factor(mean.demand().get(0).demand(), LARGEST_DEMAND),
        factor(mean.prices().get(0).buy(), LARGEST_PRICE));
  }

  private static double factor(Values typical, double largest) {
    double factor = 1;
    for (int cell = 0; cell < typical.size(); cell++) {
      while (Math.abs(typical.get(cell)) / factor > largest) {
        factor *= 2;
      }
    }
    return factor;
  }

  double money() {
    return energy * price;
  }

  Problem shrink(Problem problem) {
    List<Contract> contracts = new ArrayList<>();
    for (Contract each : problem.contracts()) {
      contracts.add(
          new Contract(
              each.name(),
              each.fixedCost() / money(),
              each.price().times(1 / price),
              each.min().times(1 / energy),
              each.max().times(1 / energy),
              each.commitment()));
    }
    List<ProductionUnit> units = new ArrayList<>();
    for (ProductionUnit each : problem.units()) {
      units.add(
          new ProductionUnit(
              each.name(), each.capacity().times(1 / energy), each.cost().times(1 / price)));
    }
    List<DemandScenario> demand = new ArrayList<>();
    for (DemandScenario each : problem.scenarios().demand()) {
      demand.add(
          new DemandScenario(each.name(), each.probability(), each.demand().times(1 / energy)));
    }
    List<PriceScenario> prices = new ArrayList<>();
    for (PriceScenario each : problem.scenarios().prices()) {
      prices.add(
          new PriceScenario(
              each.name(),
              each.probability(),
              each.buy().times(1 / price),
              each.sell().times(1 / price)));
    }
    Scenarios scenarios = new Scenarios(demand, prices, problem.scenarios().joint());
    return new Problem(problem.cells(), contracts, units, scenarios, problem.risk());
  }

  SolveOptions shrink(SolveOptions options) {
    return options.start().map(this::shrink).map(options::withStart).orElse(options);
  }

  private Plan shrink(Plan plan) {
    return new Plan(
        plan.signed(),
        plan.contractEnergy().stream().map(each -> each.times(1 / energy)).toList(),
        plan.production().stream().map(each -> each.times(1 / energy)).toList(),
        plan.purchase().times(1 / energy),
        plan.sale().times(1 / energy),
        plan.twoStage());
  }

  /** Gives the original run the plan and the bound of the shrunken one. */
  void restore(Run shrunken, Run original) {
    Plan plan = shrunken.plan();
    original.offer(
        plan.twoStage()
            ? original.dispatch.twoStage(shrunken.choices(), plan.supply().times(energy).toArray())
            : original.dispatch.inAdvance(
                shrunken.choices(),
                shrunken.levels().times(energy),
                plan.purchase().times(energy).toArray(),
                plan.sale().times(energy).toArray()));
    original.raiseBound(shrunken.bound() * money());
  }

  /** Passes progress on in the original units. */
  Monitor restoring(Monitor monitor) {
    return new Monitor() {
      @Override
      public void log(String line) {
        monitor.log(line);
      }

      @Override
      public void progress(Progress step) {
        monitor.progress(
            new Progress(step.seconds(), step.objective() * money(), step.bound() * money()));
      }

      @Override
      public boolean cancelled() {
        return monitor.cancelled();
      }
    };
  }
}
