package org.procura.problem.ledger;

import java.util.ArrayList;
import java.util.List;
import org.procura.base.Values;
import org.procura.problem.DemandScenario;
import org.procura.problem.Plan;
import org.procura.problem.PriceScenario;
import org.procura.problem.Problem;
import org.procura.problem.Scenarios;

/**
 * A plan's cost and risk, computed from the plan alone.
 *
 * @param objective expected cost and CVaR, weighted by lambda
 * @param reliability the probability of the demand scenarios covered in every cell; 1 for a
 *     two-stage plan, which buys whatever it lacks
 * @param costs the cost in each price scenario, or in each pair for a two-stage plan
 */
public record PlanStatistics(
    double objective,
    double expectedCost,
    double valueAtRisk,
    double conditionalValueAtRisk,
    double reliability,
    List<ScenarioCost> costs,
    Bill expected,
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

  public PlanStatistics {
    costs = List.copyOf(costs);
    uncovered = List.copyOf(uncovered);
  }

  /** Evaluates a plan on the problem's scenarios, which need not be those it was made for. */
  public static PlanStatistics of(Problem problem, Plan plan) {
    return of(problem, plan, new StepBills());
  }

  /** The same, with what the ledger has worked out for plans of problems that buy alike. */
  public static PlanStatistics of(Problem problem, Plan plan, StepBills earlier) {
    Problem seen = plan.twoStage() ? problem.paired() : problem;
    Scenarios scenarios = seen.scenarios();
    Ledger.Account account = new Ledger(seen, plan).planned(earlier);
    List<ScenarioCost> costs = new ArrayList<>();
    for (PriceScenario prices : scenarios.prices()) {
      costs.add(
          new ScenarioCost(prices.name(), prices.probability(), account.costs()[costs.size()]));
    }
    Tail tail = Tail.of(account.costs(), scenarios.priceProbabilities(), problem.risk().beta());
    double expected = account.expected().total();
    List<Uncovered> uncovered =
        plan.twoStage() ? List.of() : uncovered(scenarios, plan.supply(problem));
    return new PlanStatistics(
        problem.risk().weigh(expected, tail.mean()),
        expected,
        tail.valueAtRisk(),
        tail.mean(),
        Math.max(0, 1 - uncovered.stream().mapToDouble(Uncovered::probability).sum()),
        costs,
        account.expected(),
        uncovered);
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

  /** The cells in which a supply does not cover a demand. */
  public static List<Integer> cellsShort(Values demand, Values supply) {
    List<Integer> cells = new ArrayList<>();
    for (int cell = 0; cell < supply.size(); cell++) {
      if (demand.get(cell) > supply.get(cell) + COVER_TOLERANCE) {
        cells.add(cell);
      }
    }
    return cells;
  }
}
