package org.procura.planning.tangents;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.procura.planning.search.SolveClock;
import org.procura.solver.Relaxation;
import org.procura.solver.program.Milp;

/**
 * Finds a good plan at once, which the tree can then prune by. It rounds one integer after another
 * to whichever side is cheaper: first the offers that cost most to sign, and last the lots.
 */
final class Dive {
  /** A rough price of each side is enough to choose between them. */
  private static final int ROUNDS = 2;

  private final Milp milp;
  private final Relaxation relaxation;
  private final Separation separation;
  private final SolveClock clock;

  Dive(Milp milp, Relaxation relaxation, Separation separation, SolveClock clock) {
    this.milp = milp;
    this.relaxation = relaxation;
    this.separation = separation;
    this.clock = clock;
  }

  void run() {
    List<Milp.Variable> before = List.copyOf(milp.variables());
    double[] costs = milp.costs();
    List<Integer> integers =
        IntStream.range(0, costs.length)
            .filter(index -> before.get(index).integer())
            .boxed()
            .sorted(
                Comparator.<Integer, Boolean>comparing(index -> !before.get(index).binary())
                    .thenComparingDouble(index -> -Math.abs(costs[index])))
            .toList();
    Optional<Relaxation.Optimum> found = solve();
    for (int step = 0; found.isPresent() && step <= 2 * integers.size(); step++) {
      double[] values = found.get().values();
      Optional<Integer> next =
          integers.stream()
              .filter(index -> Math.abs(values[index] - Math.rint(values[index])) > 1e-6)
              .findFirst();
      if (next.isEmpty()) {
        separation.propose(values);
        break;
      }
      found = round(next.get(), values[next.get()]);
    }
    integers.forEach(
        index -> milp.bound(index, before.get(index).lower(), before.get(index).upper()));
  }

  private Optional<Relaxation.Optimum> round(int variable, double value) {
    Milp.Variable old = milp.variables().get(variable);
    milp.bound(variable, old.lower(), Math.floor(value));
    Optional<Relaxation.Optimum> down = solve();
    milp.bound(variable, Math.ceil(value), old.upper());
    Optional<Relaxation.Optimum> up = solve();
    if (down.isEmpty() || up.isPresent() && up.get().objective() <= down.get().objective()) {
      return up;
    }
    milp.bound(variable, old.lower(), Math.floor(value));
    return down;
  }

  private Optional<Relaxation.Optimum> solve() {
    Optional<Relaxation.Optimum> found = Optional.empty();
    int rows = -1;
    for (int round = 0; round < ROUNDS && rows < milp.rowCount(); round++) {
      found = relaxation.solve(clock.secondsLeft(), clock);
      rows = milp.rowCount();
      found.ifPresent(optimum -> separation.separate(optimum.values(), false));
    }
    return found;
  }
}
