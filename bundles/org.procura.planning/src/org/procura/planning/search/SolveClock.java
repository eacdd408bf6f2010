package org.procura.planning.search;

import java.math.BigDecimal;
import java.util.Locale;
import org.procura.problem.Plan;
import org.procura.solver.SolverListener;

/** The time that one solve has left, and whoever follows it. */
public final class SolveClock implements SolverListener {
  /** Objectives this close, relatively, are equal. */
  public static final double PRECISION = 1e-9;

  private final Monitor monitor;
  private final long begun;
  private final double limit;
  private final double money;
  private Progress told = new Progress(0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
  private volatile boolean cancelled;

  /** Starts now, with a limit in seconds. */
  public SolveClock(Monitor monitor, double limit) {
    this(monitor, System.nanoTime(), limit, 1);
  }

  private SolveClock(Monitor monitor, long begun, double limit, double money) {
    this.monitor = monitor;
    this.begun = begun;
    this.limit = limit;
    this.money = money;
  }

  /** The same clock, for work whose money is in larger units. */
  public SolveClock inUnitsOf(double unit) {
    if (unit == 1) {
      return this;
    }
    log(
        "Money in the solver's log is in units of "
            + BigDecimal.valueOf(unit).stripTrailingZeros().toPlainString()
            + ".");
    SolveClock outer = this;
    return new SolveClock(
        new Monitor() {
          @Override
          public void log(String line) {
            outer.log(line);
          }

          @Override
          public void progress(Progress step) {
            outer.bounds(step.objective(), step.bound());
          }

          @Override
          public boolean cancelled() {
            return outer.cancelled();
          }
        },
        begun,
        limit,
        unit);
  }

  public double seconds() {
    return (System.nanoTime() - begun) / 1e9;
  }

  public double secondsLeft() {
    return limit - seconds();
  }

  public boolean stopped() {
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

  public void logState(double objective, double bound, String event) {
    log(
        String.format(
            Locale.ROOT,
            "%7.2f s  best %.2f  bound %.2f  gap %.4f%%  %s",
            seconds(),
            objective,
            bound,
            100 * new Progress(0, objective, bound).gap(),
            event));
  }

  /** Passes on whichever of the two has improved. */
  @Override
  public synchronized void bounds(double objective, double bound) {
    double best = Math.min(told.objective(), objective * money);
    double least = Math.min(best, Math.max(told.bound(), bound * money));
    if (Double.isFinite(best + least) && (best < told.objective() || least > told.bound())) {
      told = new Progress(seconds(), best, least);
      monitor.progress(told);
    }
  }

  /** Passes on a plan that keeps every rule and is the best so far. */
  public void found(Plan plan) {
    monitor.found(plan);
  }
}
