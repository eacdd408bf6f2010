package org.procura.solver;

import com.sun.jna.Platform;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The user's own SCIP, reached through their build of JSCIPOpt. */
final class Jscipopt extends ScipSolver {
  /** A native library stays linked to its first class loader, even if it then proves unfit. */
  private static final Map<JscipoptLibrary.Location, JscipoptLibrary> LINKED =
      new ConcurrentHashMap<>();

  private final JscipoptLibrary library;
  private final String version;

  /** Tries the installation at once, so that a broken one is reported before any work is done. */
  Jscipopt(JscipoptLibrary.Location location) {
    library = LINKED.computeIfAbsent(location, JscipoptLibrary::new);
    version = versionBehind(location.library());
    Milp trial = new Milp();
    trial.minimise(new Sum().add(-2, trial.binary("trial")));
    MilpResult result = solve(trial, MilpSettings.EXACT, SolverListener.SILENT);
    if (result.end() != MilpResult.End.OPTIMAL || result.objective() != -2) {
      throw new SolverException(
          location.library()
              + " misreads the answers of SCIP "
              + version
              + ". Build JSCIPOpt again, against the SCIP that it runs with.");
    }
  }

  @Override
  public String name() {
    return "SCIP through JSCIPOpt";
  }

  @Override
  public String version() {
    return version;
  }

  @Override
  ScipInstance create() {
    return new JscipoptInstance(library);
  }

  /** JSCIPOpt does not pass the version on, so it is asked of the SCIP library that it loaded. */
  private static String versionBehind(Path library) {
    try {
      return BundledScip.version(
          NativeApi.load(Platform.isWindows() ? "libscip" : library.toString()));
    } catch (SolverException | LinkageError hidden) {
      return "unknown";
    }
  }
}
