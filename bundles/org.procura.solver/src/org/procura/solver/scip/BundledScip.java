package org.procura.solver.scip;

import java.util.List;
import java.util.Optional;
import org.procura.solver.LazyRows;
import org.procura.solver.MilpResult;
import org.procura.solver.MilpSettings;
import org.procura.solver.Relaxation;
import org.procura.solver.SolverException;
import org.procura.solver.SolverListener;
import org.procura.solver.library.NativeApi;
import org.procura.solver.library.NativeFiles;
import org.procura.solver.program.Milp;

/** The SCIP that OR-Tools ships, reached through its C interface. */
public final class BundledScip extends ScipSolver {
  private final NativeApi api = library();

  public static NativeApi library() {
    NativeFiles files = NativeFiles.forThisMachine();
    return NativeApi.load(
        files,
        List.of(
            files.pick("libscip.so.10.0", "libscip.10.0.dylib", "libscip.dll"),
            files.pick("libz.so.1", "libz.1.dylib", "zlib1.dll")));
  }

  @Override
  public String name() {
    return "SCIP";
  }

  @Override
  public String version() {
    return version(api);
  }

  public static String version(NativeApi api) {
    return api.integer("SCIPmajorVersion")
        + "."
        + api.integer("SCIPminorVersion")
        + "."
        + api.integer("SCIPtechVersion");
  }

  @Override
  public boolean leavesSmallPrograms() {
    return true;
  }

  @Override
  public Relaxation relax(Milp model) {
    return new ScipRelaxation(api, model);
  }

  @Override
  public MilpResult search(
      Milp model, LazyRows lazy, MilpSettings settings, SolverListener listener) {
    long begun = System.nanoTime();
    try {
      return searchOneTree(model, lazy, settings, listener);
    } catch (SolverException numericalTrouble) {
      // The handler needs every node's linear program, whereas a plain solve can branch past one.
      listener.log(
          numericalTrouble.getMessage()
              + " The search goes on by solving the program again after each round of rows.");
      double left = settings.seconds() - (System.nanoTime() - begun) / 1e9;
      return super.search(model, lazy, settings.withLimits(settings.gap(), left), listener);
    }
  }

  private MilpResult searchOneTree(
      Milp model, LazyRows lazy, MilpSettings settings, SolverListener listener) {
    long begun = System.nanoTime();
    try (BundledScipInstance scip = new BundledScipInstance(api)) {
      ScipParameters.of(model, MilpSettings.EXACT).forEach(scip::set);
      load(scip, model, lazy.statedRows());
      LazyHandler handler = scip.askFor(model, lazy, listener);
      run(scip, settings.seconds() - (System.nanoTime() - begun) / 1e9, listener.withoutBounds());
      handler.rethrow();
      // SCIP has no solution of its own, so it calls a search that came to its end infeasible.
      boolean through = scip.end() != MilpResult.End.STOPPED;
      return new MilpResult(
          through ? MilpResult.End.OPTIMAL : MilpResult.End.STOPPED,
          Optional.empty(),
          Double.POSITIVE_INFINITY,
          through ? handler.limit() : Math.min(handler.limit(), fromScip(scip.dualBound())));
    }
  }

  @Override
  public ScipInstance create() {
    return new BundledScipInstance(api);
  }
}
