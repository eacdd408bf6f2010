package org.procura.planning.search;

import java.util.Optional;
import org.procura.planning.Formulation;
import org.procura.planning.Monitor;
import org.procura.planning.Plan;
import org.procura.planning.Problem;
import org.procura.planning.SolveOptions;
import org.procura.planning.Statistics;
import org.procura.planning.Values;
import org.procura.solver.MilpSolver;

/** Takes a feasible problem from a first plan to the best one. It checks nothing. */
public final class Engine {
  /** What a solve found, and whether the plan is proved to be within the gap. */
  public record Result(
      Plan plan,
      Statistics statistics,
      double bound,
      boolean proved,
      boolean cancelled,
      Optional<Values> marginalCosts) {}

  private final Run run;
  private final MilpSolver solver;
  private boolean proved;

  private Engine(Run run, MilpSolver solver) {
    this.run = run;
    this.solver = solver;
  }

  /**
   * Solves a problem whose scenarios are already those that the model sees.
   *
   * @param begun the value of {@link System#nanoTime} from which the time limit counts
   */
  public static Result solve(
      Problem problem, SolveOptions options, MilpSolver solver, Monitor monitor, long begun) {
    Run run = new Run(problem, options, monitor, begun);
    options.modelFile().ifPresent(file -> new WholeModel(run).write(file));
    Units units = Units.of(problem);
    if (units.money() == 1) {
      return new Engine(run, solver).solve();
    }
    monitor.log("Money in this log is in units of " + (long) units.money() + ".");
    Run shrunken =
        new Run(units.shrink(problem), units.shrink(options), units.restoring(monitor), begun);
    Result result = new Engine(shrunken, solver).solve();
    units.restore(shrunken, run);
    return new Result(
        run.plan(),
        run.statistics(),
        run.bound(),
        result.proved(),
        result.cancelled(),
        result.marginalCosts().map(costs -> costs.times(units.price())));
  }

  private Result solve() {

    double[] worth = FirstPlan.offerTo(run);
    run.logState("First plan");
    boolean tuned = run.options.formulation() == Formulation.TUNED;
    if (!tuned && !run.stopped()) {
      proved = new WholeModel(run).solve(solver, run.options.start().isPresent());
    }
    Optional<Values> marginalCosts = Optional.empty();
    if (!run.stopped()) {
      try (BuyingProgram program = new BuyingProgram(run, solver, worth)) {
        marginalCosts = finish(new Buyer(run, program), tuned);
      }
    }
    return new Result(
        run.plan(),
        run.statistics(),
        run.bound(),
        proved || run.proved(),
        run.cancelled(),
        marginalCosts);
  }

  private Optional<Values> finish(Buyer buyer, boolean tuned) {
    try {
      if (tuned || run.breaksTies()) {
        proved |= new ContractTree(run, buyer).search();
      }
      BuyingProgram.Purchase purchase = buyer.buy(run.choices(), run.levels());
      buyer.breakTies();
      return Optional.of(MarginalCosts.of(run, purchase));
    } catch (Buyer.Halt halt) {
      if (!proved && !run.stopped()) {
        run.logState("The solver takes over the whole model");
        proved = new WholeModel(run).solve(solver, true);
      }
      return Optional.empty();
    }
  }
}
