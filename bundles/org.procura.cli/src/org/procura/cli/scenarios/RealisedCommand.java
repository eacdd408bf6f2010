package org.procura.cli.scenarios;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.procura.base.text.Figures;
import org.procura.cli.cases.EditedCase;
import org.procura.cli.terminal.ExitCode;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.model.Labels;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedYear;
import org.procura.scenarios.fit.DatedHorizon;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "realised",
    description = "Adds what really happened to the case, for back-tests.",
    sortOptions = false)
final class RealisedCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin EditedCase edited;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "History files; or, without --kind, tables with the columns period, block, demand, buy_price and sell_price.")
  List<Path> files;

  @Option(names = "--kind", paramLabel = "price|load", description = "What the history files hold.")
  Kind kind;

  @Mixin CalendarOption calendar;

  @Mixin ReadingOptions reading;

  @Override
  public Integer call() throws IOException {
    ProcurementCase root = edited.load();
    PrintWriter out = spec.commandLine().getOut();
    if (kind == null) {
      for (Path file : files) {
        RealisedYear year = reading.realised(file, root);
        root.getRealisedYears().add(year);
        out.println(Labels.place(year) + ": " + Figures.count(year.getValues().size(), "cell"));
      }
    } else {
      DatedHorizon frame = reading.frame(root, edited.file, calendar.name);
      reading.addRealised(files, kind, frame, root).forEach(out::println);
    }
    edited.save(root, spec);
    return ExitCode.OK;
  }
}
