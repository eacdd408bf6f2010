package org.procura.solver;

import java.util.List;

/** The SCIP that OR-Tools ships, reached through its C interface. */
final class BundledScip extends ScipSolver {
  private final NativeApi api = library();

  static NativeApi library() {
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

  static String version(NativeApi api) {
    return api.integer("SCIPmajorVersion")
        + "."
        + api.integer("SCIPminorVersion")
        + "."
        + api.integer("SCIPtechVersion");
  }

  @Override
  public Relaxation relax(Milp model) {
    return new ScipRelaxation(api, model);
  }

  @Override
  ScipInstance create() {
    return new BundledScipInstance(api);
  }
}
