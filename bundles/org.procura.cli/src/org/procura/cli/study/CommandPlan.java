package org.procura.cli.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.procura.base.InputException;
import org.procura.cli.solve.SolverOptions;
import org.procura.cli.terminal.OptionHints;
import org.procura.cli.terminal.TerminalMonitor;
import org.procura.model.ProcurementCase;
import org.procura.model.io.ResultFiles;
import org.procura.model.result.Result;
import org.procura.model.result.Status;
import org.procura.report.Warnings;
import org.procura.solving.CaseSolver;
import org.procura.solving.current.CaseSnapshot;
import org.procura.solving.current.SolvedCase;
import org.procura.solving.run.InfeasibleException;
import org.procura.solving.run.RunRequest;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The plan that a command works on: one that is saved, or one that is solved for the purpose.
 *
 * @param proved false if it had to be solved, and that solve stopped early
 */
record CommandPlan(SolvedCase solved, boolean proved) {
  /** The result that is saved beside a case. Nobody should sign a plan that they have not seen. */
  static SolvedCase saved(ProcurementCase root, Path file) throws IOException {
    if (!Files.exists(ResultFiles.beside(file))) {
      throw new InputException(file, "the case has no plan yet. Solve it first");
    }
    return usable(SolvedCase.of(root, ResultFiles.load(ResultFiles.beside(file))), file);
  }

  /**
   * Loads a result of a valid case, and warns if it has other settings. The case is solved if its
   * own result is missing or has other data.
   *
   * @param resultFile null for the case's own
   */
  static CommandPlan of(
      ProcurementCase root, Path file, Path resultFile, SolverOptions solver, CommandSpec spec)
      throws IOException, InfeasibleException {
    CaseSnapshot snapshot = CaseSnapshot.of(root);
    Path saved = resultFile == null ? ResultFiles.beside(file) : resultFile;
    if (resultFile != null || Files.exists(saved)) {
      SolvedCase solved = snapshot.with(ResultFiles.load(saved));
      if (resultFile != null || solved.hasSameData()) {
        OptionHints.warn(spec, Warnings.otherSettings(usable(solved, file)).stream().toList());
        return new CommandPlan(solved, true);
      }
    }
    PrintWriter err = spec.commandLine().getErr();
    err.println("The case has no current result, so it is solved first.");
    Result result =
        CaseSolver.solve(
            root,
            RunRequest.of(root.getRisk(), solver.toOptions()),
            TerminalMonitor.start(err, false));
    return new CommandPlan(snapshot.with(result), result.getStatus() == Status.OPTIMAL);
  }

  static void warnOfNoPlan(CommandSpec spec, InfeasibleException why) {
    OptionHints.warn(
        spec, List.of("no plan is possible, so only the deals are counted. " + why.getMessage()));
  }

  private static SolvedCase usable(SolvedCase solved, Path file) throws InputException {
    if (!solved.hasSameData()) {
      throw new InputException(
          file, "the case has changed since this result was made. Solve it again");
    }
    return solved;
  }
}
