package org.procura.planning.tuned;

import java.util.Optional;
import org.procura.base.Values;
import org.procura.planning.search.Answer;
import org.procura.planning.search.Scale;
import org.procura.planning.search.SolveClock;
import org.procura.planning.search.SolveOptions;
import org.procura.planning.tuned.merit.MeritOrder;
import org.procura.planning.tuned.merit.MeritPlan;
import org.procura.planning.tuned.merit.MeritProblem;
import org.procura.planning.tuned.merit.SearchState;
import org.procura.planning.tuned.merit.UnitScaling;
import org.procura.planning.tuned.program.BuyingProgram;
import org.procura.problem.Question;
import org.procura.solver.MilpSolver;

/**
 * Takes a feasible problem that fits the merit order from a first plan to the best one. It checks
 * nothing.
 */
public final class TunedEngine {
  private final SearchState run;
  private final MilpSolver solver;
  private boolean proved;

  private TunedEngine(SearchState run, MilpSolver solver) {
    this.run = run;
    this.solver = solver;
  }

  /** An answer that is not proved, although there was time, means that a linear program failed. */
  public static Answer solve(
      Question question, SolveOptions options, MilpSolver solver, SolveClock clock) {
    MeritOrder order = new MeritOrder(question);
    MeritProblem problem = order.problem();
    Optional<MeritPlan> start =
        options.start().filter(plan -> plan.fits(question.problem())).map(order::toMerit);
    Scale scale = Scale.of(problem.scenarios());
    UnitScaling units = new UnitScaling(scale);
    SearchState run =
        new SearchState(
            question,
            scale.money() == 1 ? problem : units.shrink(problem),
            options.gap(),
            clock.inUnitsOf(scale.money()));
    TunedEngine engine = new TunedEngine(run, solver);
    Optional<Values> marginalCosts = engine.solve(start.map(units::shrink));
    MeritPlan plan =
        scale.money() == 1
            ? run.plan()
            : units.restore(run, new SearchState(question, problem, options.gap(), clock));
    return new Answer(
        order.fromMerit(plan),
        run.bound() * scale.money(),
        engine.proved || run.proved(),
        marginalCosts.map(costs -> costs.times(scale.price())));
  }

  private Optional<Values> solve(Optional<MeritPlan> start) {
    double[] worth = FirstPlan.offerTo(run, start);
    run.logState("First plan");
    if (run.stopped()) {
      return Optional.empty();
    }
    try (BuyingProgram program = new BuyingProgram(run, solver, worth)) {
      LevelBuyer buyer = new LevelBuyer(run, program);
      proved = new ContractTree(run, buyer).search();
      BuyingProgram.Purchase purchase = buyer.buy(run.choices(), run.levels());
      buyer.breakTies();
      return Optional.of(MarginalCosts.of(run, purchase));
    } catch (LevelBuyer.Halt halt) {
      return Optional.empty();
    }
  }
}
