package org.procura.planning.tangents;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.procura.planning.rows.Incumbent;
import org.procura.planning.search.SolveClock;
import org.procura.problem.Plan;
import org.procura.solver.dense.BranchHistory;
import org.procura.solver.dense.DenseRelaxation;
import org.procura.solver.dense.DenseTree;
import org.procura.solver.program.Milp;

/**
 * The search of a program that is small enough for the dense simplex method. Whenever the tree has
 * run a while without an end, the next and dearer way to a better plan is tried.
 */
final class OwnSearch {
  /** Beyond so many branches, the solver's own cuts and heuristics repay their cost. */
  private static final int MOST_NODES = 20_000;

  private static final int FIRST_NODES = 16;
  private static final int DOUBLINGS = 5;

  private final Milp milp;
  private final DenseRelaxation relaxation;
  private final Separation separation;
  private final BranchHistory history;
  private final SolveClock clock;
  private final Improvement nearby;
  private final Deque<Runnable> heuristics = new ArrayDeque<>();

  OwnSearch(
      Master master,
      DenseRelaxation relaxation,
      Separation separation,
      BranchHistory history,
      SolveClock clock) {
    milp = master.program.milp();
    this.relaxation = relaxation;
    this.separation = separation;
    this.history = history;
    this.clock = clock;
    nearby = new Improvement(master, relaxation, separation, history, clock);
  }

  /** Starts from the plan of a problem that is nearly the same, which mostly spares the dive. */
  void follow(Plan guide, Incumbent best, Runnable dive) {
    nearby.withLotsOf(guide);
    heuristics.add(() -> nearby.withOffersOf(guide));
    heuristics.add(() -> nearby.around(best.plan()));
    heuristics.add(dive);
  }

  /**
   * Says whether the search came to its end. Empty if it is better left to the solver.
   *
   * @param bounds hears of each bound that is proved, in the program's units
   */
  Optional<Boolean> run(Incumbent best, DoubleConsumer bounds) {
    heuristics.add(() -> nearby.around(best.plan()));
    DenseTree tree = new DenseTree(milp, relaxation, separation, history);
    for (int round = 0; tree.nodes() < MOST_NODES; round++) {
      boolean through = tree.search(FIRST_NODES << Math.min(round, DOUBLINGS), clock::stopped);
      bounds.accept(tree.bound());
      if (through || separation.enough() || clock.stopped()) {
        best.log("Searched " + tree.nodes() + " nodes");
        return Optional.of(through);
      }
      if (!separation.seeksTies() && !heuristics.isEmpty()) {
        heuristics.remove().run();
      }
    }
    return Optional.empty();
  }
}
