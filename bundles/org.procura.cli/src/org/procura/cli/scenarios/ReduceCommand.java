package org.procura.cli.scenarios;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.procura.cli.cases.EditedCase;
import org.procura.cli.terminal.ExitCode;
import org.procura.model.ProcurementCase;
import org.procura.scenarios.reduce.Reduction;
import org.procura.scenarios.reduce.TailFigures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "reduce",
    description = "Cuts the case's scenarios to a few, and shows what that does to the tails.")
final class ReduceCommand implements Callable<Integer> {
  private static final String ROW = "%-42s %14s %14s %9s%n";

  @Spec CommandSpec spec;
  @Mixin EditedCase edited;

  @Option(names = "--to", required = true, paramLabel = "N", description = "The scenarios to keep.")
  int count;

  @Option(
      names = "--method",
      paramLabel = "forward|clustering",
      description = "Default: forward, for fast forward selection.")
  Reduction.Method method = Reduction.Method.FORWARD;

  @Option(names = "--dry-run", description = "Show the effect, and write nothing.")
  boolean dryRun;

  @Override
  public Integer call() throws IOException {
    ProcurementCase root = edited.load();
    Reduction.Reduced reduced = new Reduction(root).run(method, count, share -> {});
    PrintWriter out = spec.commandLine().getOut();
    out.println(reduced.description());
    out.printf(ROW, "", "All", "Kept", "Change");
    for (TailFigures.Effect effect : reduced.effects()) {
      out.printf(ROW, effect.texts().toArray());
    }
    if (!dryRun) {
      reduced.applyTo(root);
      edited.save(root, spec);
    }
    return ExitCode.OK;
  }
}
