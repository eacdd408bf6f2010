package org.procura.planning.tuned.merit;

import java.util.ArrayList;
import java.util.List;
import org.procura.planning.search.Scale;
import org.procura.problem.DemandScenario;
import org.procura.problem.PriceScenario;
import org.procura.problem.Scenarios;

/** Takes a problem and its plans into the units of a scale, and back. */
public final class UnitScaling {
  private final double energy;
  private final double price;

  public UnitScaling(Scale scale) {
    energy = scale.energy();
    price = scale.price();
  }

  public MeritProblem shrink(MeritProblem problem) {
    List<MeritContract> contracts = new ArrayList<>();
    for (MeritContract each : problem.contracts()) {
      contracts.add(
          new MeritContract(
              each.name(),
              each.fixedCost() / (energy * price),
              each.price().times(1 / price),
              each.min().times(1 / energy),
              each.max().times(1 / energy),
              each.commitment()));
    }
    List<MeritUnit> units = new ArrayList<>();
    for (MeritUnit each : problem.units()) {
      units.add(
          new MeritUnit(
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
    return new MeritProblem(problem.cells(), contracts, units, scenarios, problem.risk());
  }

  public MeritPlan shrink(MeritPlan plan) {
    return new MeritPlan(
        plan.signed(),
        plan.contractEnergy().stream().map(each -> each.times(1 / energy)).toList(),
        plan.production().stream().map(each -> each.times(1 / energy)).toList(),
        plan.purchase().times(1 / energy),
        plan.sale().times(1 / energy),
        plan.twoStage());
  }

  /** The shrunken run's plan, made anew in the original units. */
  public MeritPlan restore(SearchState shrunken, SearchState original) {
    MeritPlan plan = shrunken.plan();
    return plan.twoStage()
        ? original.dispatch.twoStage(shrunken.choices(), plan.supply().times(energy).toArray())
        : original.dispatch.inAdvance(
            shrunken.choices(),
            shrunken.levels().times(energy),
            plan.purchase().times(energy).toArray(),
            plan.sale().times(energy).toArray());
  }
}
