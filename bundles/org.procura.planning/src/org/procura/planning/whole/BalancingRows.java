package org.procura.planning.whole;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.procura.base.Refusal;
import org.procura.base.Values;
import org.procura.planning.rows.Decisions;
import org.procura.planning.rows.FlatSupply;
import org.procura.planning.rows.Program;
import org.procura.problem.Plan;
import org.procura.problem.PriceScenario;
import org.procura.problem.Problem;
import org.procura.problem.source.SourceTerms;
import org.procura.problem.steps.Steps;
import org.procura.problem.steps.Year;
import org.procura.problem.steps.YearShape;
import org.procura.solver.program.Sum;

/**
 * The market of the two-stage model, with a purchase for every step of every scenario. The balance
 * gives w = y - net, so only y needs a variable.
 */
final class BalancingRows implements Trading {
  /** More would not fit in memory, let alone be solved. */
  private static final long MOST_STEPS = 5_000_000;

  private static final long MOST_SHAPED_STEPS = 1_000_000;

  private final Program program;
  private final Problem problem;
  private final Decisions decisions;
  private final FlatSupply flat;
  private final double[] mostSold;
  private final List<Sum> costs = new ArrayList<>();

  BalancingRows(Program program, Problem problem, Decisions decisions) {
    this.program = program;
    this.problem = problem;
    this.decisions = decisions;
    refuseSize(problem);
    mostSold = IntStream.range(0, problem.cells().size()).mapToDouble(problem::mostSold).toArray();
    flat = new FlatSupply(program, decisions, problem.cells().size());
    for (int scenario = 0; scenario < problem.scenarios().prices().size(); scenario++) {
      costs.add(state(scenario));
    }
  }

  @Override
  public List<Sum> costs() {
    return costs;
  }

  @Override
  public Plan complete(Plan plan, double[] values) {
    return plan;
  }

  @Override
  public boolean forbids(double[] values) {
    return false;
  }

  @Override
  public Runnable askForMore(double[] values) {
    return () -> {};
  }

  @Override
  public Values worth(double[] duals) {
    return flat.worth(duals);
  }

  private static void refuseSize(Problem problem) {
    long steps = 0;
    boolean shaped = false;
    for (PriceScenario prices : problem.scenarios().prices()) {
      steps +=
          IntStream.range(0, problem.cells().size())
              .map(cell -> prices.shape().cell(cell).steps())
              .sum();
      shaped |= prices.shape() != YearShape.NONE;
    }
    long most = shaped ? MOST_SHAPED_STEPS : MOST_STEPS;
    if (steps > most) {
      throw new Refusal(
          String.format(
              Locale.ROOT,
              "The whole model would have a purchase for each of %,d steps, and the limit is %,d. Use the default formulation, or fewer scenarios.",
              steps,
              most));
    }
  }

  private Sum state(int scenario) {
    Year year = problem.year(scenario);
    Map<Integer, SourceTerms.Unit> units = new TreeMap<>();
    for (int index = 0; index < problem.sources().size(); index++) {
      if (!problem.sources().get(index).isCertain()) {
        units.put(index, problem.sources().get(index).unit(year));
      }
    }
    Sum cost = new Sum();
    int number = 0;
    for (int cell = 0; cell < year.cells(); cell++) {
      Steps steps = year.cell(cell);
      Sum resale = new Sum();
      for (int step = 0; step < steps.count(); step++) {
        double demand = steps.load().at(step);
        Sum net = new Sum().plus(demand).add(-1.0 / steps.count(), flat.in(cell));
        for (Map.Entry<Integer, SourceTerms.Unit> unit : units.entrySet()) {
          if (problem.sources().get(unit.getKey()).delivery().isPhysical()) {
            net.add(-unit.getValue().flows()[cell].at(step), decisions.in(unit.getKey(), cell));
          }
        }
        Sum bought =
            program
                .energy(
                    Program.name("y", scenario, number),
                    0,
                    Math.max(0, demand)
                        + mostSold[cell] / steps.count()
                        + 2 * program.scale().energy())
                .sum();
        // w >= 0
        program.atLeastZero(
            Program.name("balance", scenario, number++),
            new Sum().add(1, bought).add(-1, net),
            program.scale().energy());
        // (P + fee) y - R w
        cost.add(steps.discount() + problem.rules().marketFee(), bought);
        resale.add(steps.price(step) - steps.discount(), net);
      }
      cost.add(1, resale.merged());
      for (Map.Entry<Integer, SourceTerms.Unit> unit : units.entrySet()) {
        cost.add(unit.getValue().cost()[cell], decisions.in(unit.getKey(), cell));
      }
    }
    return cost;
  }
}
