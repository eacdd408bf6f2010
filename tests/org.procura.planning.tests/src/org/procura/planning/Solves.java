package org.procura.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.Optional;
import org.procura.solver.Backend;

/** Short ways to solve in tests. */
final class Solves {
  static final SolveOptions EXACT = SolveOptions.DEFAULT.withGap(0);

  /** Multiplies the number of random problems; set procura.seeds for a longer search. */
  static final int SEEDS = Integer.getInteger("procura.seeds", 1);

  private Solves() {}

  /** The back end of this name. Skips the test if it is JSCIPOpt and none is installed. */
  static Backend backend(String name) {
    Optional<Path> folder = Optional.ofNullable(System.getenv("PROCURA_JSCIPOPT")).map(Path::of);
    assumeTrue(
        !"jscipopt".equals(name) || folder.isPresent(), "PROCURA_JSCIPOPT names no installation");
    return new Backend(name, folder);
  }

  static Solution optimal(Problem problem, SolveOptions options) {
    Outcome outcome = Planner.solve(problem, options, Monitor.SILENT);
    assertEquals(Outcome.Status.OPTIMAL, outcome.status());
    return outcome.solution().orElseThrow();
  }
}
