package org.procura.solver.backend;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.procura.base.Refusal;
import org.procura.solver.MilpSolver;
import org.procura.solver.highs.Highs;
import org.procura.solver.jscipopt.Jscipopt;
import org.procura.solver.jscipopt.JscipoptLibrary;
import org.procura.solver.scip.BundledScip;

/**
 * Names a solver without loading it.
 *
 * @param name {@code scip}, {@code jscipopt} or {@code highs}
 * @param folder where the user's JSCIPOpt is installed
 */
public record Backend(String name, Optional<Path> folder) {
  /** The SCIP that ships with the product. */
  public static final Backend SCIP = new Backend("scip", Optional.empty());

  /** The HiGHS that ships with the product, which the benchmark compares against. */
  public static final Backend HIGHS = new Backend("highs", Optional.empty());

  private static final Map<String, MilpSolver> LOADED = new ConcurrentHashMap<>();

  public Backend {
    if (!List.of("scip", "jscipopt", "highs").contains(name)) {
      throw new Refusal("Unknown solver '" + name + "'. Choose scip, jscipopt or highs.");
    }
    if ("jscipopt".equals(name) && folder.isEmpty()) {
      throw new Refusal(
          "The jscipopt solver needs the folder that holds scip.jar and its native library.");
    }
  }

  /** SCIP through the user's own build of JSCIPOpt. */
  public static Backend jscipopt(Path folder) {
    return new Backend("jscipopt", Optional.of(folder));
  }

  /**
   * Loads the solver, or returns the one that was loaded before.
   *
   * @throws SolverException with a message that says what to do, if it cannot be loaded
   */
  public MilpSolver open() {
    return switch (name) {
      case "scip" -> LOADED.computeIfAbsent(name, key -> new BundledScip());
      case "highs" -> LOADED.computeIfAbsent(name, key -> new Highs());
      default -> {
        JscipoptLibrary.Location location = JscipoptLibrary.Location.in(folder.orElseThrow());
        yield LOADED.computeIfAbsent(location.library().toString(), key -> new Jscipopt(location));
      }
    };
  }
}
