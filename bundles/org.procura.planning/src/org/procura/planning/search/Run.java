package org.procura.planning.search;

import java.util.Locale;
import org.procura.planning.Model;
import org.procura.planning.Monitor;
import org.procura.planning.Plan;
import org.procura.planning.Problem;
import org.procura.planning.Progress;
import org.procura.planning.SolveOptions;
import org.procura.planning.Statistics;
import org.procura.planning.Values;
import org.procura.planning.cover.Ladders;
import org.procura.solver.SolverListener;

/** The state of one solve: its best plan, its bound, its clock and whoever follows it. */
final class Run implements SolverListener {
  /** Objectives this close, relatively, are equal. */
  static final double PRECISION = 1e-9;

  /** The problem as the model sees it: with the mean scenario, or with paired scenarios. */
  final Problem problem;

  final SolveOptions options;
  final Ladders ladders;
  final Dispatch dispatch;

  private final Monitor monitor;
  private final long begun;
  private Plan plan;
  private Statistics statistics;
  private double bound = Double.NEGATIVE_INFINITY;
  private Progress told = new Progress(0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
  private volatile boolean cancelled;

  Run(Problem problem, SolveOptions options, Monitor monitor, long begun) {
    this.options = options;
    this.monitor = monitor;
    this.begun = begun;
    ladders = new Ladders(problem.scenarios().demand(), twoStage() ? 1 : problem.risk().alpha());
    this.problem = twoStage() ? problem : UsefulVolumes.of(problem, ladders.peaks());
    dispatch = new Dispatch(this.problem, ladders.peaks());
  }

  boolean twoStage() {
    return options.model() == Model.TWO_STAGE;
  }

  /** Whether the objective ignores one criterion, which then decides between equal plans. */
  boolean breaksTies() {
    double lambda = problem.risk().lambda();
    return (lambda == 0 || lambda == 1) && problem.scenarios().prices().size() > 1;
  }

  Plan plan() {
    return plan;
  }

  Statistics statistics() {
    return statistics;
  }

  /** The contracts of the best plan. */
  Choices choices() {
    return Choices.of(problem).completedLike(plan);
  }

  /** The levels that the best plan covers. */
  Values levels() {
    return twoStage() ? ladders.peaks() : ladders.levels(ladders.uncovered(plan.supply()));
  }

  double objective() {
    return statistics.objective();
  }

  double bound() {
    return Math.min(bound, objective());
  }

  /** An amount of money relative to the objective. */
  double part(double fraction) {
    return fraction * Math.max(1, Math.abs(objective()));
  }

  /** Whether the best plan is known to be within the gap. */
  boolean proved() {
    return objective() - bound <= part(Math.max(options.gap(), 2 * PRECISION));
  }

  /** Keeps the plan if it is the best so far, and says so. */
  boolean offer(Plan candidate) {
    Statistics figures = Statistics.of(problem, candidate);
    boolean better = plan == null || beats(figures);
    if (better) {
      plan = candidate;
      statistics = figures;
      tell(objective(), bound);
    }
    return better;
  }

  private boolean beats(Statistics figures) {
    double gain = objective() - figures.objective();
    if (breaksTies() && Math.abs(gain) <= part(PRECISION)) {
      return other(figures) < other(statistics) - part(PRECISION);
    }
    return gain > part(PRECISION / 1000);
  }

  private double other(Statistics figures) {
    return problem.risk().lambda() == 0 ? figures.expectedCost() : figures.conditionalValueAtRisk();
  }

  void raiseBound(double valid) {
    if (valid > bound) {
      bound = valid;
      tell(objective(), bound);
    }
  }

  double seconds() {
    return (System.nanoTime() - begun) / 1e9;
  }

  double secondsLeft() {
    return options.timeLimit() - seconds();
  }

  boolean stopped() {
    return cancelled() || secondsLeft() <= 0;
  }

  @Override
  public boolean cancelled() {
    if (!cancelled && (monitor.cancelled() || Thread.currentThread().isInterrupted())) {
      cancelled = true;
    }
    return cancelled;
  }

  @Override
  public void log(String line) {
    monitor.log(line);
  }

  void logState(String event) {
    log(
        String.format(
            Locale.ROOT,
            "%7.2f s  best %.2f  bound %.2f  gap %.4f%%  %s",
            seconds(),
            objective(),
            bound(),
            100 * new Progress(0, objective(), bound()).gap(),
            event));
  }

  @Override
  public void bounds(double objective, double solverBound) {
    tell(objective, solverBound);
  }

  private void tell(double objective, double lower) {
    double best = Math.min(told.objective(), objective);
    double least = Math.min(best, Math.max(told.bound(), lower));
    if (Double.isFinite(least) && (best < told.objective() || least > told.bound())) {
      told = new Progress(seconds(), best, least);
      monitor.progress(told);
    }
  }
}
