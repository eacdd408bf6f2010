package org.procura.cli.scenarios;

import java.io.IOException;
import java.util.Set;
import java.util.concurrent.Callable;
import org.procura.cli.cases.EditedCase;
import org.procura.cli.terminal.ExitCode;
import org.procura.cli.terminal.OptionHints;
import org.procura.model.ProcurementCase;
import org.procura.model.TimedData;
import org.procura.model.calendar.MadeFor;
import org.procura.scenarios.check.Refitting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "refit",
    description =
        "Carries generators, scenarios, shapes and realised years over to a changed calendar or horizon.")
final class RefitCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Mixin EditedCase edited;

  @Option(
      names = "--keep",
      description =
          "Change no number: they are meant for the calendar and the dates as they are now.")
  boolean keep;

  @Override
  public Integer call() throws IOException {
    ProcurementCase root = edited.load();
    Set<TimedData> misfits = MadeFor.misfits(root).keySet();
    if (misfits.isEmpty()) {
      spec.commandLine().getOut().println("Nothing was made for another calendar or other dates.");
      if (edited.saved().equals(edited.file)) {
        return ExitCode.OK;
      }
    } else if (keep) {
      MadeFor.accept(root);
      spec.commandLine().getOut().println("Kept the numbers of " + MadeFor.words(misfits) + ".");
    } else {
      String parts = MadeFor.words(misfits);
      OptionHints.warn(spec, Refitting.run(root));
      spec.commandLine().getOut().println("Fitted " + parts + " again.");
    }
    edited.save(root, spec);
    return ExitCode.OK;
  }
}
