package org.procura.planning.whole;

import java.util.ArrayList;
import java.util.List;
import org.procura.base.Values;
import org.procura.planning.rows.Decisions;
import org.procura.planning.rows.Program;
import org.procura.planning.search.Formulation;
import org.procura.problem.Plan;
import org.procura.problem.PriceScenario;
import org.procura.problem.Problem;
import org.procura.problem.ledger.PlanStatistics;
import org.procura.problem.source.Delivery;
import org.procura.problem.source.SourceTerms;
import org.procura.solver.program.Sum;

/** The market of the chance-constrained model: y and w are settled before anything is known. */
final class AdvanceRows implements Trading {
  private final Program program;
  private final Problem problem;
  private final Values peaks;
  private final Program.Amount[] purchase;
  private final Program.Amount[] sale;
  private final Program.Amount[] level;
  private final Sum[] produced;
  private final int[] supplyRows;
  private final ChanceRows chance;

  /** While more is asked for: the rows that cap the purchases, and whether a cell's need rose. */
  private final int[] capRows;

  private final boolean[] rose;

  AdvanceRows(Program program, Problem problem, Decisions decisions, Formulation formulation) {
    this.program = program;
    this.problem = problem;
    peaks = problem.scenarios().peaks();
    int cells = peaks.size();
    purchase = new Program.Amount[cells];
    sale = new Program.Amount[cells];
    level = new Program.Amount[cells];
    produced = new Sum[cells];
    supplyRows = new int[cells];
    capRows = new int[cells];
    rose = new boolean[cells];
    double unit = program.scale().energy();
    for (int cell = 0; cell < cells; cell++) {
      produced[cell] = decisions.certainEnergy(cell, route -> route == Delivery.Route.OWN);
      purchase[cell] = program.energy(Program.name("y", cell), 0, peaks.get(cell));
      sale[cell] = program.energy(Program.name("w", cell), 0, program.highest(produced[cell]));
      level[cell] = program.energy(Program.name("delta", cell), 0, peaks.get(cell));
      // w <= q
      program.atLeastZero(
          Program.name("sale", cell),
          new Sum().add(1, produced[cell]).add(-1, sale[cell].sum()),
          unit);
      // x + q + y - w >= delta
      Sum supply =
          decisions
              .certainEnergy(cell, route -> true)
              .add(1, purchase[cell].sum())
              .add(-1, sale[cell].sum());
      supplyRows[cell] =
          program.atLeastZero(
              Program.name("supply", cell), supply.add(-1, level[cell].sum()), unit);
    }
    chance = new ChanceRows(program, problem, level, formulation);
  }

  @Override
  public List<Sum> costs() {
    List<Sum> costs = new ArrayList<>();
    for (PriceScenario prices : problem.scenarios().prices()) {
      Sum cost = new Sum();
      for (int cell = 0; cell < level.length; cell++) {
        cost.add(prices.buy().get(cell) + problem.rules().marketFee(), purchase[cell].sum())
            .add(-prices.sell().get(cell), sale[cell].sum());
      }
      costs.add(cost);
    }
    return costs;
  }

  /** Whatever the solver's tolerance leaves a cell short of its cover is bought. */
  @Override
  public Plan complete(Plan plan, double[] values) {
    Values supply = plan.supply(problem);
    Values needed = chance.highestCovered(values);
    double[] bought = new double[level.length];
    double[] sold = new double[level.length];
    for (int cell = 0; cell < level.length; cell++) {
      bought[cell] = Decisions.clean(purchase[cell].at(values), 0, peaks.get(cell));
      sold[cell] = Decisions.clean(sale[cell].at(values), 0, ownEnergy(plan, cell));
      double lacking = needed.get(cell) - supply.get(cell) - bought[cell] + sold[cell];
      if (lacking > PlanStatistics.COVER_TOLERANCE / 2) {
        double kept = Math.min(sold[cell], lacking);
        sold[cell] -= kept;
        bought[cell] = Math.min(peaks.get(cell), bought[cell] + lacking - kept);
      }
    }
    return plan.trading(Values.of(bought), Values.of(sold));
  }

  @Override
  public boolean forbids(double[] values) {
    return chance.forbids(values);
  }

  /**
   * Demand rises a little in every scenario, and the cap on purchases, which is the highest, with
   * it.
   */
  @Override
  public Runnable askForMore(double[] values) {
    Values needed = chance.highestCovered(values);
    int rows = program.milp().rowCount();
    double unit = program.scale().energy();
    for (int cell = 0; cell < level.length; cell++) {
      int place = cell;
      double step = 1e-4 * unit + 1e-6 * peaks.get(cell);
      double highest =
          problem.scenarios().demand().stream()
                  .mapToDouble(each -> each.demand().get(place))
                  .max()
                  .orElseThrow()
              + step;
      double more = Math.max(0, needed.get(cell) + step);
      rose[cell] = more > 0;
      program.bound(level[cell], more, more);
      program.bound(purchase[cell], 0, highest > 0 ? highest + unit : 0);
      capRows[cell] =
          highest > 0
              ? program.atLeastZero(
                  Program.name("peak", cell),
                  new Sum().plus(highest).add(-1, purchase[cell].sum()),
                  unit)
              : -1;
    }
    return () -> {
      program.milp().truncate(rows);
      for (int cell = 0; cell < level.length; cell++) {
        program.bound(level[cell], 0, peaks.get(cell));
        program.bound(purchase[cell], 0, peaks.get(cell));
      }
    };
  }

  @Override
  public Values worth(double[] duals) {
    return Values.generate(
        level.length,
        cell ->
            program.scale().price()
                * ((rose[cell] ? duals[supplyRows[cell]] : 0)
                    - (capRows[cell] < 0 ? 0 : duals[capRows[cell]])));
  }

  private double ownEnergy(Plan plan, int cell) {
    double energy = 0;
    for (int index = 0; index < problem.sources().size(); index++) {
      SourceTerms source = problem.sources().get(index);
      if (source.delivery().route() == Delivery.Route.OWN) {
        energy +=
            source.delivery().amounts().get(cell)
                * plan.decisions().get(index).get(source.sizes().decision(cell));
      }
    }
    return energy;
  }
}
