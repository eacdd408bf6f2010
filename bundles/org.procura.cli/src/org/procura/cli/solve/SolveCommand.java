package org.procura.cli.solve;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.procura.analysis.stress.StressTester;
import org.procura.cli.terminal.ExitCode;
import org.procura.cli.terminal.OptionHints;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.Result;
import org.procura.model.result.Status;
import org.procura.report.TextSummary;
import org.procura.report.Warnings;
import org.procura.report.decision.StressFigures;
import org.procura.report.risk.Doubts;
import org.procura.solving.current.SolvedCase;
import org.procura.solving.run.InfeasibleException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The {@code solve} command. */
@Command(
    name = "solve",
    description = "Solves a case, saves the result beside it and prints a summary.",
    sortOptions = false,
    exitCodeListHeading = "Exit codes:%n",
    exitCodeList = {
      "0:solved",
      "1:infeasible or failed",
      "2:bad input or usage",
      "3:stopped early with a plan"
    })
public final class SolveCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Mixin SolveArguments arguments;

  @Override
  public Integer call() throws IOException, InfeasibleException {
    PrintWriter out = spec.commandLine().getOut();
    Result result = arguments.solve(false);
    if (arguments.json) {
      out.println(ResultJson.of(result));
      OptionHints.warn(spec, Warnings.of(result));
      OptionHints.warn(spec, new Doubts(result).warnings());
    } else {
      TextSummary.lines(result).forEach(out::println);
      if (arguments.root.getRisk().isSetBudget()) {
        out.println();
        new StressFigures(
                StressTester.of(SolvedCase.of(arguments.root, result)), MoneyFormat.of(result))
            .budget()
            .map(TextSummary::wrapped)
            .orElseThrow()
            .forEach(out::println);
      }
    }
    arguments.save(result);
    return result.getStatus() == Status.OPTIMAL ? ExitCode.OK : ExitCode.STOPPED_EARLY;
  }
}
