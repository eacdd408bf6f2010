package org.procura.planning.rows;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.procura.base.Values;
import org.procura.planning.search.Answer;
import org.procura.planning.search.SolveClock;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.Question;
import org.procura.problem.Risk;
import org.procura.problem.ledger.PlanChecker;
import org.procura.problem.ledger.PlanStatistics;
import org.procura.problem.source.Delivery;
import org.procura.solver.MilpSolver;

/** The best plan that a general engine has, and its bound. */
public final class Incumbent {
  /**
   * A plan that is better on the other criterion may be this much worse, relatively, and still tie.
   */
  private static final double TIE = 20 * SolveClock.PRECISION;

  /** The two criteria of a plan. */
  public record Criteria(double expectedCost, double conditionalValueAtRisk) {
    /** By the ledger, of a plan that fits. Empty if it breaks a rule. */
    public static Optional<Criteria> of(Problem problem, Plan plan) {
      PlanStatistics figures = PlanStatistics.of(problem, plan);
      return Optional.of(new Criteria(figures.expectedCost(), figures.conditionalValueAtRisk()))
          .filter(any -> PlanChecker.faults(problem, plan, figures).isEmpty());
    }
  }

  private final Problem problem;
  private final Function<Plan, Optional<Criteria>> valuer;
  private final Risk risk;
  private final boolean breaksTies;
  private final SolveClock clock;
  private Plan plan;
  private double objective = Double.POSITIVE_INFINITY;
  private double lowest = Double.POSITIVE_INFINITY;
  private double other;
  private double bound = Double.NEGATIVE_INFINITY;

  private Incumbent(
      Question question, Function<Plan, Optional<Criteria>> valuer, SolveClock clock) {
    problem = question.problem();
    this.valuer = valuer;
    risk = question.problem().risk();
    breaksTies = question.breaksTies();
    this.clock = clock;
  }

  /**
   * Starts with the options' plan if that is feasible, and else with the cautious one. Empty if
   * there is no plan at all.
   *
   * @param valuer does as {@link Criteria#of}
   */
  public static Optional<Incumbent> first(
      Question question,
      Expectations outlook,
      Function<Plan, Optional<Criteria>> valuer,
      SolveOptions options,
      MilpSolver solver,
      SolveClock clock) {
    Incumbent best = new Incumbent(question, valuer, clock);
    options
        .start()
        .filter(plan -> plan.twoStage() == question.twoStage())
        .ifPresent(best::offerIfFeasible);
    if (best.plan == null) {
      CautiousPlan.of(question, outlook, solver).ifPresent(best::offerIfFeasible);
    }
    return Optional.of(best).filter(any -> best.plan != null);
  }

  /** Keeps a feasible plan if it is the best so far. */
  public void offer(Plan candidate, double expectedCost, double conditionalValueAtRisk) {
    double value = risk.weigh(expectedCost, conditionalValueAtRisk);
    double ignored = expectedCost + conditionalValueAtRisk - value;
    boolean ties = plan != null && breaksTies && Math.abs(value - lowest) <= part(TIE);
    if (plan == null
        || (ties
            ? ignored < other - part(TIE) || ignored <= other + part(TIE) && value < objective
            : value < objective)) {
      plan = candidate;
      objective = value;
      lowest = Math.min(lowest, value);
      other = ignored;
      clock.bounds(objective, bound);
      clock.found(plan);
    }
  }

  /** The same for a plan that may be infeasible, or be for another problem. */
  public void offerIfFeasible(Plan candidate) {
    if (candidate.fits(problem) && candidate.keepsCommitments(problem, -1)) {
      valuer
          .apply(candidate)
          .ifPresent(its -> offer(candidate, its.expectedCost(), its.conditionalValueAtRisk()));
    }
  }

  public void raiseBound(double valid) {
    bound = Math.max(bound, valid);
    clock.bounds(objective, bound);
  }

  public Plan plan() {
    return plan;
  }

  public double objective() {
    return objective;
  }

  /** The best plan's value on the criterion that a lambda of 0 or 1 ignores. */
  public double other() {
    return other;
  }

  /** An amount of money relative to the objective. */
  public double part(double fraction) {
    return fraction * Math.max(1, Math.abs(objective));
  }

  public boolean isWithin(double gap) {
    return objective - bound <= part(Math.max(gap, 2 * SolveClock.PRECISION));
  }

  public void log(String event) {
    clock.logState(objective, bound, event);
  }

  /**
   * What the engine hands in. A supply takes its share of further demand at its own price, which
   * the worth of a MWh does not tell, so a plan with one has no marginal costs.
   */
  public Answer answer(boolean proved, Optional<Values> worth) {
    boolean follows =
        IntStream.range(0, problem.sources().size())
            .anyMatch(
                index ->
                    problem.sources().get(index).delivery().form() == Delivery.Form.OFFTAKE
                        && plan.signed().get(index));
    return new Answer(
        plan,
        bound,
        proved,
        worth
            .filter(any -> !follows)
            .map(
                exact ->
                    Values.generate(
                        exact.size(), cell -> Math.rint(exact.get(cell) * 1e6) / 1e6 + 0.0)));
  }
}
