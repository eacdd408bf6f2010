package org.procura.solving;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.procura.model.ProcurementCase;
import org.procura.model.result.Result;
import org.procura.model.result.Status;
import org.procura.planning.Outcome;
import org.procura.planning.Solution;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.Progress;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.Question;
import org.procura.problem.ledger.PlanChecker;
import org.procura.problem.ledger.PlanStatistics;
import org.procura.solving.run.InterimMonitor;
import org.procura.solving.translate.ResultTranslation;

/**
 * Turns the best plan of a long search into interim results. Each is checked as a final plan is.
 * They are made on a thread of their own, and take about a tenth of the search's time.
 */
final class BestSoFar implements Monitor, AutoCloseable {
  private static final long FIRST_MILLIS = 600;
  private static final long POLL_MILLIS = 200;
  private static final int REST_FACTOR = 9;

  private final ProcurementCase root;
  private final Problem problem;
  private final SolveOptions options;
  private final InterimMonitor monitor;
  private final AtomicReference<Plan> unseen = new AtomicReference<>();
  private final CountDownLatch over = new CountDownLatch(1);
  private final CompletableFuture<Void> reporter;
  private volatile Progress progress;

  BestSoFar(ProcurementCase root, Problem problem, SolveOptions options, InterimMonitor monitor) {
    this.root = root;
    this.problem = problem;
    this.options = options;
    this.monitor = monitor;
    reporter =
        CompletableFuture.runAsync(
            this::report, task -> new Thread(task, "Interim results").start());
  }

  @Override
  public void log(String line) {
    monitor.log(line);
  }

  @Override
  public void progress(Progress now) {
    progress = now;
    monitor.progress(now);
  }

  @Override
  public void found(Plan plan) {
    unseen.set(plan);
    monitor.found(plan);
  }

  @Override
  public boolean cancelled() {
    return monitor.cancelled();
  }

  /** Waits for a result that is being made, since only one thread at a time may read a case. */
  @Override
  public void close() {
    over.countDown();
    reporter.join();
  }

  private void report() {
    try {
      long rest = FIRST_MILLIS;
      boolean first = true;
      while (!over.await(rest, TimeUnit.MILLISECONDS)) {
        long start = System.nanoTime();
        Progress now = progress;
        Plan plan = now != null && Double.isFinite(now.bound()) ? unseen.getAndSet(null) : null;
        if (plan != null) {
          publish(plan, now);
        }
        // The first is slow for loading classes, which says nothing of the next.
        long spent = first ? 0 : TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        first &= plan == null;
        rest = plan == null ? POLL_MILLIS : Math.max(FIRST_MILLIS, REST_FACTOR * spent);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void publish(Plan plan, Progress now) {
    Problem asked = Question.of(problem, options.model()).problem();
    PlanStatistics statistics = PlanStatistics.of(asked, plan);
    if (over.getCount() > 0 && PlanChecker.faults(asked, plan, statistics).isEmpty()) {
      Solution solution =
          new Solution(plan, statistics, statistics.objective(), now.bound(), Optional.empty());
      Result result =
          ResultTranslation.of(
              root,
              problem,
              options,
              new Outcome(
                  Outcome.Status.TIME_LIMIT,
                  "",
                  Optional.of(solution),
                  now.seconds(),
                  options.formulation(),
                  options.backend().name(),
                  ""));
      result.setStatus(Status.SEARCHING);
      InterimMonitor.publish(monitor, result);
    }
  }
}
