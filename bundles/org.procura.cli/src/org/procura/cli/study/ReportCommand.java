package org.procura.cli.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.procura.analysis.backtest.Backtest;
import org.procura.base.InputException;
import org.procura.base.Refusal;
import org.procura.cli.solve.SolverOptions;
import org.procura.cli.terminal.ExitCode;
import org.procura.cli.terminal.TerminalMonitor;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedYear;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.StudyFiles;
import org.procura.report.document.DealsReport;
import org.procura.report.document.PlanReport;
import org.procura.report.document.Report;
import org.procura.report.document.StudyReport;
import org.procura.scenarios.Realisation;
import org.procura.solving.CaseSolver;
import org.procura.solving.compare.LateComparison;
import org.procura.solving.current.SolvedCase;
import org.procura.solving.run.InfeasibleException;
import org.procura.solving.run.RunRequest;
import org.procura.study.Batch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code report} command. */
@Command(
    name = "report",
    description =
        "Writes a self-contained HTML page and an .xlsx workbook on a case's plan, or on a study.",
    sortOptions = false,
    exitCodeListHeading = "Exit codes:%n",
    exitCodeList = {
      "0:written",
      "1:failed",
      "2:bad input or usage",
      "3:written, but its solve was stopped early"
    })
public final class ReportCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "CASE|STUDY",
      description =
          "A case, which is solved first if it has no current result, or a study that has been run.")
  Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "An .html or .xlsx file. May be repeated. Default: NAME-report.html and NAME-report.xlsx beside the input.")
  List<Path> outputs = new ArrayList<>();

  @Option(
      names = "--result",
      paramLabel = "FILE",
      description = "Report on this result of the case, such as a run of a study.")
  Path resultFile;

  @Option(names = "--backtest", description = "Add a back-test against the case's realised year.")
  boolean backtest;

  @Option(
      names = "--no-compare",
      description =
          "Do not compare the offers first. It is quicker, but leaves out the runners-up and the simple choices.")
  boolean noCompare;

  @Mixin SolverOptions solver;

  /** Whether every solve that this command ran came to its end. */
  private boolean proved = true;

  @Override
  public Integer call() throws IOException, InfeasibleException {
    if (outputs.isEmpty()) {
      for (String extension : Report.EXTENSIONS) {
        Path output = Report.beside(file, extension);
        if (Files.isSymbolicLink(output)) {
          throw new InputException(
              output, "this is a link. Remove it, or name the report with --output");
        }
        outputs.add(output);
      }
    }
    for (Path output : outputs) {
      Report.requireKnown(output);
    }
    Report report = file.toString().endsWith("." + StudyFiles.EXTENSION) ? onStudy() : onPlan();
    for (Path output : outputs) {
      report.save(output);
      spec.commandLine().getOut().println("Wrote " + output);
    }
    return proved ? ExitCode.OK : ExitCode.STOPPED_EARLY;
  }

  private Report onStudy() throws IOException {
    if (resultFile != null || backtest) {
      throw new Refusal("--result and --backtest need a case, not a study.");
    }
    return new StudyReport(Batch.open(file, solver.toOptions()));
  }

  private Report onPlan() throws IOException, InfeasibleException {
    ProcurementCase root = CaseFiles.loadValid(file);
    PrintWriter err = spec.commandLine().getErr();
    CommandPlan current;
    try {
      current = CommandPlan.of(root, file, resultFile, solver, spec);
    } catch (InfeasibleException e) {
      if (!DealsReport.isWorthWriting(root)) {
        throw e;
      }
      CommandPlan.warnOfNoPlan(spec, e);
      return new DealsReport(file, root, e.getMessage());
    }
    SolvedCase solved = current.solved();
    proved = current.proved();
    if (!noCompare && proved && LateComparison.isDue(solved.result())) {
      err.println("Comparing the offers for the first page; --no-compare skips this.");
      err.flush();
      solved =
          LateComparison.of(
              solved, solver.toOptions(), CaseSolver::solve, TerminalMonitor.start(err, false));
    }
    Backtest test = null;
    if (backtest) {
      RealisedYear year =
          Realisation.fairest(root)
              .orElseThrow(
                  () ->
                      new InputException(
                          file, "the case has no realised year to back-test against"));
      test =
          Backtest.run(
              root,
              year,
              root.getMarket().getBalancingMultiple(),
              RunRequest.like(solved.result(), solver.toOptions()),
              CaseSolver::solve,
              TerminalMonitor.start(err, false));
      proved &= test.isProved();
    }
    return new PlanReport(file, solved, Optional.ofNullable(test));
  }
}
