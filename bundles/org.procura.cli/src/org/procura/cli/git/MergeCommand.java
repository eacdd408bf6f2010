package org.procura.cli.git;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.procura.base.files.AtomicFiles;
import org.procura.cli.terminal.ExitCode;
import org.procura.git.compare.CaseMerge;
import org.procura.git.compare.FileMerge;
import org.procura.git.compare.Side;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.LoneFile;
import org.procura.model.validation.CaseValidator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code merge} command. */
@Command(
    name = "merge",
    description =
        "Merges two versions of a case into OURS, field by field. With conflicts, it lists them and writes nothing.",
    exitCodeListHeading = "Exit codes:%n",
    exitCodeList = {
      "0:merged and valid",
      "1:conflicts, or merged but invalid",
      "2:bad input or usage"
    })
public final class MergeCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(index = "0", paramLabel = "BASE", description = "The version that both came from.")
  Path base;

  @Parameters(
      index = "1",
      paramLabel = "OURS",
      description = "One version. The merged case replaces it.")
  Path ours;

  @Parameters(index = "2", paramLabel = "THEIRS", description = "The other version.")
  Path theirs;

  @Option(
      names = "--prefer",
      paramLabel = "SIDE",
      description = "Settle every conflict for ours or theirs.")
  Side prefer;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    CaseVersions versions = CaseVersions.read(err, base, ours, theirs);
    List<ProcurementCase> cases = versions.cases();
    CaseMerge.Outcome outcome =
        CaseMerge.of(
            cases.get(0),
            cases.get(1),
            cases.get(2),
            conflict -> prefer == null ? Side.OURS : prefer);
    String label =
        prefer == null ? "conflict: " : "took " + prefer.name().toLowerCase(Locale.ROOT) + ": ";
    outcome.conflicts().forEach(conflict -> err.println(label + conflict));
    if (prefer == null && !outcome.conflicts().isEmpty()) {
      err.println("Nothing was written. Make the two versions agree, or give --prefer.");
      return ExitCode.FAILED;
    }
    if (versions.withScenarios()) {
      CaseFiles.save(outcome.merged(), ours);
    } else {
      AtomicFiles.write(ours, LoneFile.CASE.bytes(outcome.merged()));
    }
    List<String> errors =
        FileMerge.newErrors(
            versions.withScenarios() ? CaseValidator::errors : LoneFile.CASE::errors,
            outcome.merged(),
            cases.get(1),
            cases.get(2));
    errors.forEach(error -> err.println(ours + ": merged, but now invalid: " + error));
    spec.commandLine().getOut().println("Merged into " + ours + ".");
    return errors.isEmpty() ? ExitCode.OK : ExitCode.FAILED;
  }
}
