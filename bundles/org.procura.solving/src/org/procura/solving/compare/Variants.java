package org.procura.solving.compare;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.procura.planning.Outcome;
import org.procura.planning.Planner;
import org.procura.planning.Solution;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.Model;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.Question;
import org.procura.problem.ledger.PlanStatistics;

/** Solves variations of one problem. Any thread may use it. */
final class Variants {
  final Problem problem;

  private final SolveOptions options;
  private final Monitor monitor;
  private volatile boolean proved = true;

  Variants(Problem problem, SolveOptions options, Monitor monitor) {
    // Pairing once keeps every variation from doing it again.
    this.problem = options.model() == Model.TWO_STAGE ? problem.paired() : problem;
    this.options = options.forVariation();
    this.monitor = Monitor.cancelledWhen(monitor::cancelled);
  }

  /** Whether every solve so far came to its end. */
  boolean proved() {
    return proved && !monitor.cancelled();
  }

  boolean cancelled() {
    return monitor.cancelled();
  }

  Model model() {
    return options.model();
  }

  /**
   * The best plan, unless there is none, the model refuses the sources, or the work was cancelled.
   */
  Optional<Solution> solve(Problem variant, Plan start) {
    if (monitor.cancelled()
        || options.model() == Model.CHANCE && !Question.fitsInAdvance(variant)) {
      return Optional.empty();
    }
    Outcome outcome = Planner.solve(variant, options.withStart(start), monitor);
    if (outcome.status() == Outcome.Status.TIME_LIMIT) {
      proved = false;
    }
    return outcome.solution().filter(any -> outcome.status() != Outcome.Status.CANCELLED);
  }

  /** A plan's figures on the scenarios that the model sees. */
  PlanStatistics value(Problem variant, Plan plan) {
    return PlanStatistics.of(Question.of(variant, options.model()).problem(), plan);
  }

  /**
   * Does some work on all cores, and returns when all of it is done. The outcomes keep their order.
   */
  static <T, R> List<R> inParallel(List<T> items, Function<T, R> work) {
    ExecutorService threads =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      return items.stream()
          .map(item -> CompletableFuture.supplyAsync(() -> work.apply(item), threads))
          .toList()
          .stream()
          .map(CompletableFuture::join)
          .toList();
    } catch (CompletionException failure) {
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    } finally {
      threads.shutdownNow();
    }
  }
}
