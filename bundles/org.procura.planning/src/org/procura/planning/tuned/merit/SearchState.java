package org.procura.planning.tuned.merit;

import org.procura.base.Values;
import org.procura.planning.search.SolveClock;
import org.procura.planning.tuned.cover.Ladders;
import org.procura.problem.Question;

/** The state of one solve: its best plan and its bound. */
public final class SearchState {
  /** Objectives this close, relatively, are equal. */
  public static final double PRECISION = SolveClock.PRECISION;

  /** The problem as the model sees it: with the mean scenario, or with paired scenarios. */
  public final MeritProblem problem;

  public final double gap;
  public final SolveClock clock;
  public final Ladders ladders;
  public final Dispatch dispatch;

  private final Question question;
  private MeritPlan plan;
  private Score statistics;
  private double bound = Double.NEGATIVE_INFINITY;

  public SearchState(Question question, MeritProblem problem, double gap, SolveClock clock) {
    this.question = question;
    this.gap = gap;
    this.clock = clock;
    ladders =
        new Ladders(
            problem.scenarios().demand(),
            (twoStage() ? problem.risk().withAlpha(1) : problem.risk()).mayMiss());
    this.problem = twoStage() ? problem : UsefulVolumes.of(problem, ladders.peaks());
    dispatch = new Dispatch(this.problem, ladders.peaks());
  }

  public boolean twoStage() {
    return question.twoStage();
  }

  /** Whether the objective ignores one criterion, which then decides between equal plans. */
  public boolean breaksTies() {
    return question.breaksTies();
  }

  public MeritPlan plan() {
    return plan;
  }

  public Score statistics() {
    return statistics;
  }

  /** The contracts of the best plan. */
  public Choices choices() {
    return Choices.of(problem).completedLike(plan);
  }

  /** The levels that the best plan covers. */
  public Values levels() {
    return twoStage() ? ladders.peaks() : ladders.levels(ladders.uncovered(plan.supply()));
  }

  public double objective() {
    return statistics.objective();
  }

  public double bound() {
    return bound;
  }

  /** An amount of money relative to the objective. */
  public double part(double fraction) {
    return fraction * Math.max(1, Math.abs(objective()));
  }

  /** Whether the best plan is known to be within the gap. */
  public boolean proved() {
    return objective() - bound <= part(Math.max(gap, 2 * PRECISION));
  }

  /** Keeps the plan if it is the best so far, and says so. */
  public boolean offer(MeritPlan candidate) {
    Score figures = Score.of(problem, candidate);
    boolean better = plan == null || beats(figures);
    if (better) {
      plan = candidate;
      statistics = figures;
      clock.bounds(objective(), bound);
    }
    return better;
  }

  private boolean beats(Score figures) {
    double gain = objective() - figures.objective();
    if (breaksTies() && Math.abs(gain) <= part(PRECISION)) {
      return other(figures) < other(statistics) - part(PRECISION);
    }
    return gain > part(PRECISION / 1000);
  }

  private double other(Score figures) {
    return problem.risk().lambda() == 0 ? figures.expectedCost() : figures.conditionalValueAtRisk();
  }

  public void raiseBound(double valid) {
    if (valid > bound) {
      bound = valid;
      clock.bounds(objective(), bound);
    }
  }

  public boolean stopped() {
    return clock.stopped();
  }

  public void logState(String event) {
    clock.logState(objective(), bound, event);
  }
}
