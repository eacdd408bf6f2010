package org.procura.solving.compare;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.procura.planning.Outcome;
import org.procura.planning.Planner;
import org.procura.planning.Solution;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.SolveOptions;
import org.procura.planning.tangents.TangentMemory;
import org.procura.problem.Model;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.Question;

/**
 * Solves variations of one problem, each with what the ones before it have left in a memory. Work
 * that runs side by side takes a {@link #fork} each, so no outcome depends on which ends first.
 */
final class Variants {
  final Problem problem;

  private final SolveOptions options;
  private final Monitor monitor;
  private final TangentMemory memory;
  private final AtomicBoolean proved;

  Variants(Problem problem, SolveOptions options, Monitor monitor, TangentMemory memory) {
    this.problem = options.model() == Model.TWO_STAGE ? problem.paired() : problem;
    this.options = options.forVariation();
    this.monitor = Monitor.cancelledWhen(monitor::cancelled);
    this.memory = memory;
    proved = new AtomicBoolean(true);
  }

  private Variants(Variants origin) {
    problem = origin.problem;
    options = origin.options;
    monitor = origin.monitor;
    memory = origin.memory.copy();
    proved = origin.proved;
  }

  Variants fork() {
    return new Variants(this);
  }

  /** Whether every solve so far came to its end. */
  boolean proved() {
    return proved.get() && !monitor.cancelled();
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
    Outcome outcome = Planner.solve(variant, options.withStart(start), monitor, memory);
    if (outcome.status() == Outcome.Status.TIME_LIMIT) {
      proved.set(false);
    }
    return outcome.solution().filter(any -> outcome.status() != Outcome.Status.CANCELLED);
  }

  /** A variation with the scenarios that the model sees. */
  Problem seen(Problem variant) {
    return Question.of(variant, options.model()).problem();
  }
}
