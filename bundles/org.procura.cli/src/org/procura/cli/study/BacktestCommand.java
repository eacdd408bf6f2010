package org.procura.cli.study;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.procura.analysis.backtest.Backtest;
import org.procura.cli.solve.ResultJson;
import org.procura.cli.solve.RiskOptions;
import org.procura.cli.solve.SolverOptions;
import org.procura.cli.terminal.ExitCode;
import org.procura.cli.terminal.TerminalMonitor;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.Model;
import org.procura.problem.ledger.SettledYear;
import org.procura.report.Headline;
import org.procura.report.TextSummary;
import org.procura.report.runs.BacktestFigures;
import org.procura.sheets.listing.Listing;
import org.procura.solving.CaseSolver;
import org.procura.solving.run.InfeasibleException;
import org.procura.solving.run.RunRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code backtest} command. */
@Command(
    name = "backtest",
    description = "Settles the plans of the three models against a realised year.",
    sortOptions = false)
public final class BacktestCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "CASE", description = "A .procura file.")
  Path file;

  @Option(
      names = "--balancing",
      paramLabel = "M",
      description = "What a shortfall costs, as a multiple of the buy price. Default: the case's.")
  Double balancing;

  @Option(names = "--json", description = "Print one JSON object instead of the tables.")
  boolean json;

  @Mixin RiskOptions risk;
  @Mixin SolverOptions solver;
  @Mixin YearOptions year;

  @Override
  public Integer call() throws IOException, InfeasibleException {
    SolveOptions options = solver.toOptions();
    ProcurementCase root = CaseFiles.loadValid(file);
    RunRequest request = risk.toRequest(root, options, Model.CHANCE);
    Backtest test =
        Backtest.run(
            root,
            year.read(root, file),
            balancing == null ? root.getMarket().getBalancingMultiple() : balancing,
            request,
            CaseSolver::solve,
            TerminalMonitor.start(spec.commandLine().getErr(), false));
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(json(test));
    } else {
      BacktestFigures figures = new BacktestFigures(test);
      out.printf(
          "%s (%s)%n%n", figures.title(), new Headline(test.entries().get(0).result()).settings());
      figures.costs().lines().forEach(out::println);
      Listing shortfalls = figures.shortfalls();
      if (!shortfalls.rows().isEmpty()) {
        out.printf("%n%s%n", shortfalls.title());
        shortfalls.lines().forEach(out::println);
      }
      out.println();
      figures.notes().forEach(note -> TextSummary.wrapped(note).forEach(out::println));
    }
    return test.isProved() ? ExitCode.OK : ExitCode.STOPPED_EARLY;
  }

  private static String json(Backtest test) {
    JsonObject json = new JsonObject();
    json.addProperty("year", test.year().name());
    json.addProperty("balancingMultiple", test.balancingMultiple());
    json.add("notes", ResultJson.texts(test.notes()));
    JsonArray plans = new JsonArray();
    for (Backtest.Entry entry : test.entries()) {
      SettledYear settled = entry.settlement();
      JsonObject plan = new JsonObject();
      plan.addProperty("model", entry.key());
      plan.addProperty("status", entry.result().getStatus().getLiteral());
      plan.addProperty("contracts", settled.costs().offers());
      plan.addProperty("production", settled.costs().own());
      plan.addProperty("market", settled.costs().market());
      plan.addProperty("charges", settled.costs().charges());
      plan.addProperty("total", settled.total());
      plan.addProperty("regret", test.regret(entry));
      plan.addProperty("shortfall", settled.shortfall().sum());
      plan.addProperty("surplus", settled.surplus().sum());
      JsonArray cells = new JsonArray();
      for (int position : settled.cellsShort()) {
        JsonObject cell = new JsonObject();
        cell.addProperty("period", test.cells().get(position).period());
        cell.addProperty("block", test.cells().get(position).block());
        cell.addProperty("shortfall", settled.shortfall().get(position));
        cells.add(cell);
      }
      plan.add("cellsShort", cells);
      plans.add(plan);
    }
    json.add("plans", plans);
    return ResultJson.print(json);
  }
}
