package org.procura.cli.solve;

import java.nio.file.Path;
import java.util.Optional;
import org.procura.planning.search.Formulation;
import org.procura.planning.search.SolveOptions;
import org.procura.solver.backend.Backend;
import picocli.CommandLine.Option;

/** The options of every command that runs the solver. */
public final class SolverOptions {
  @Option(
      names = "--gap",
      paramLabel = "G",
      description = "Relative gap at which a plan counts as optimal. Default: 1e-4.")
  double gap = SolveOptions.DEFAULT.gap();

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Stop after S seconds with the best plan so far.")
  double timeLimit = SolveOptions.DEFAULT.timeLimit();

  @Option(
      names = "--formulation",
      paramLabel = "F",
      description = "tuned (the default), tangents, extended or paper.")
  String formulation = SolveOptions.DEFAULT.formulation().keyword();

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "scip (bundled, the default) or jscipopt.")
  String solver;

  @Option(
      names = "--jscipopt",
      paramLabel = "DIR",
      description = "The folder with your JSCIPOpt jar and native library.")
  Path jscipopt;

  public SolveOptions toOptions() {
    String name = solver != null ? solver : jscipopt == null ? "scip" : "jscipopt";
    return SolveOptions.DEFAULT
        .withGap(gap)
        .withTimeLimit(timeLimit)
        .withFormulation(Formulation.parse(formulation))
        .withBackend(new Backend(name, Optional.ofNullable(jscipopt)));
  }
}
