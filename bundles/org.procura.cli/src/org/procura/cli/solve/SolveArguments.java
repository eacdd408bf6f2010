package org.procura.cli.solve;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.procura.base.InputException;
import org.procura.base.Refusal;
import org.procura.cli.terminal.TerminalMonitor;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.ResultFiles;
import org.procura.model.result.Result;
import org.procura.planning.search.PlanningException;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.Model;
import org.procura.solving.CaseSolver;
import org.procura.solving.run.InfeasibleException;
import org.procura.solving.run.RunRequest;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The case and the options of a command that solves it once, and the saving of its result. */
final class SolveArguments {
  @Spec(Spec.Target.MIXEE)
  CommandSpec spec;

  @Parameters(paramLabel = "CASE", description = "A .procura file.")
  Path file;

  @Mixin RiskOptions risk;

  @Option(
      names = "--model",
      paramLabel = "M",
      description =
          "chance (Cover in advance), two-stage (Hedge a part) or deterministic (Mean year only). Default: the case's, or else chance.")
  String model;

  @Mixin SolverOptions solver;

  @Option(
      names = "--write-model",
      paramLabel = "FILE",
      description = "Also write the MILP to an .lp or .mps file.")
  Path modelFile;

  @Option(names = "--json", description = "Print one JSON object instead of the summary.")
  boolean json;

  @Option(names = "--verbose", description = "Print the solver's log on standard error.")
  boolean verbose;

  /** The case, once it has been solved. */
  ProcurementCase root;

  /**
   * Checks the options, and then reads the case and solves it. With --json, a solve without a plan
   * prints that too.
   */
  Result solve(boolean comparing) throws IOException, InfeasibleException {
    SolveOptions options = options();
    Model asked = model == null ? null : Model.parse(model);
    // The solver loads meanwhile. If it cannot, the solve tries again and says why.
    CompletableFuture<?> loading =
        CompletableFuture.runAsync(options.backend()::open).exceptionally(failure -> null);
    try {
      root = CaseFiles.loadValid(file);
    } finally {
      loading.join();
    }
    RunRequest request = risk.toRequest(root, options, asked).withComparison(comparing);
    try {
      return CaseSolver.solve(
          root, request, TerminalMonitor.start(spec.commandLine().getErr(), verbose));
    } catch (Refusal unfit) {
      throw new Refusal(
          unfit
              .getMessage()
              .lines()
              .map(line -> file + ": " + line)
              .collect(Collectors.joining("\n")));
    } catch (InfeasibleException | PlanningException e) {
      if (json) {
        spec.commandLine()
            .getOut()
            .println(
                ResultJson.without(
                    e instanceof InfeasibleException ? "infeasible" : "failed", e.getMessage()));
      }
      throw e;
    }
  }

  /** The plan is printed by now, so a read-only folder is worth a warning and no more. */
  void save(Result result) {
    PrintWriter err = spec.commandLine().getErr();
    try {
      ResultFiles.save(result, ResultFiles.beside(file));
      err.println("Saved " + ResultFiles.beside(file));
    } catch (IOException e) {
      err.println("warning: " + InputException.explain(e));
    }
  }

  private SolveOptions options() throws InputException {
    if (modelFile != null && !modelFile.toString().matches("(?is).*\\.(lp|mps)")) {
      throw new InputException(modelFile, "a model file must end in .lp or .mps");
    }
    return modelFile == null ? solver.toOptions() : solver.toOptions().withModelFile(modelFile);
  }
}
