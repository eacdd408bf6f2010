package org.procura.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A plan's cost and risk, computed from the plan alone.
 *
 * @param objective expected cost and CVaR, weighted by lambda
 * @param reliability the probability of the demand scenarios covered in every cell; 1 for a
 *     two-stage plan, which buys whatever it lacks
 * @param costs the cost in each price scenario, or in each pair for a two-stage plan
 */
public record Statistics(
    double objective,
    double expectedCost,
    double valueAtRisk,
    double conditionalValueAtRisk,
    double reliability,
    List<ScenarioCost> costs,
    CostBySource expectedBySource,
    List<Uncovered> uncovered) {
  /** Supply may fall this many MWh short of demand and still cover it, as rounding demands. */
  public static final double COVER_TOLERANCE = 1e-6;

  /** One point of the cost distribution. */
  public record ScenarioCost(String name, double probability, double cost) {}

  /** A demand scenario, by its index and name, and the indices of the cells where it is short. */
  public record Uncovered(int scenario, String name, double probability, List<Integer> cells) {
    public Uncovered {
      cells = List.copyOf(cells);
    }
  }

  public Statistics {
    costs = List.copyOf(costs);
    uncovered = List.copyOf(uncovered);
  }

  /** Evaluates a plan on the problem's scenarios, which need not be those it was made for. */
  public static Statistics of(Problem problem, Plan plan) {
    Scenarios scenarios = plan.twoStage() ? problem.scenarios().paired() : problem.scenarios();
    Values supply = plan.supply();
    double committed = CostBySource.of(problem, plan, 0, 0).total();
    List<ScenarioCost> costs = new ArrayList<>();
    double purchase = 0;
    double sale = 0;
    for (int index = 0; index < scenarios.prices().size(); index++) {
      PriceScenario prices = scenarios.prices().get(index);
      Values bought = plan.purchase();
      Values sold = plan.sale();
      if (plan.twoStage()) {
        Values demand = scenarios.demand().get(index).demand();
        bought = excess(demand, supply);
        sold = excess(supply, demand);
      }
      double paid = prices.buy().dot(bought);
      double earned = prices.sell().dot(sold);
      purchase += prices.probability() * paid;
      sale += prices.probability() * earned;
      costs.add(new ScenarioCost(prices.name(), prices.probability(), committed + paid - earned));
    }
    CostBySource sources = CostBySource.of(problem, plan, purchase, sale);
    Risk risk = problem.risk();
    double threshold = quantile(costs, risk.beta());
    double beyond =
        costs.stream()
            .mapToDouble(each -> each.probability() * Math.max(0, each.cost() - threshold))
            .sum();
    double tail = threshold + beyond / (1 - risk.beta());
    List<Uncovered> uncovered = plan.twoStage() ? List.of() : uncovered(scenarios, supply);
    return new Statistics(
        risk.lambda() * sources.total() + (1 - risk.lambda()) * tail,
        sources.total(),
        threshold,
        tail,
        Math.max(0, 1 - uncovered.stream().mapToDouble(Uncovered::probability).sum()),
        costs,
        sources,
        uncovered);
  }

  /** By how much the first exceeds the second in each cell, or 0. */
  static Values excess(Values first, Values second) {
    return Values.generate(first.size(), cell -> Math.max(0, first.get(cell) - second.get(cell)));
  }

  private static double quantile(List<ScenarioCost> costs, double beta) {
    List<ScenarioCost> sorted = new ArrayList<>(costs);
    sorted.sort(Comparator.comparingDouble(ScenarioCost::cost));
    int index = sorted.size() - 1;
    double above = sorted.get(index).probability();
    while (index > 0 && above <= 1 - beta + Scenarios.TOLERANCE) {
      index--;
      above += sorted.get(index).probability();
    }
    return sorted.get(index).cost();
  }

  private static List<Uncovered> uncovered(Scenarios scenarios, Values supply) {
    List<Uncovered> uncovered = new ArrayList<>();
    for (int index = 0; index < scenarios.demand().size(); index++) {
      DemandScenario scenario = scenarios.demand().get(index);
      List<Integer> cells = cellsShort(scenario.demand(), supply);
      if (!cells.isEmpty()) {
        uncovered.add(new Uncovered(index, scenario.name(), scenario.probability(), cells));
      }
    }
    return uncovered;
  }

  static List<Integer> cellsShort(Values demand, Values supply) {
    List<Integer> cells = new ArrayList<>();
    for (int cell = 0; cell < supply.size(); cell++) {
      if (demand.get(cell) > supply.get(cell) + COVER_TOLERANCE) {
        cells.add(cell);
      }
    }
    return cells;
  }
}
