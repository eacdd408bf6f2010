package org.procura.cli.cases;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.procura.base.text.Figures;
import org.procura.cli.terminal.ExitCode;
import org.procura.cli.terminal.OptionHints;
import org.procura.model.Cell;
import org.procura.model.kind.SourceKinds;
import org.procura.tables.cases.CaseImport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code import} command. */
@Command(name = "import", description = "Makes a case from tables.")
public final class ImportCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin StyleOptions style;

  @Parameters(
      index = "0",
      paramLabel = "TABLES",
      description = "A folder of CSV files, or a workbook with a sheet for each table.")
  Path tables;

  @Parameters(index = "1", paramLabel = "CASE", description = "The .procura file to write.")
  Path file;

  @Option(names = "--force", description = "Replace the case if it exists.")
  boolean force;

  @Option(
      names = "--without-scenarios",
      description = "Read no scenarios; they will be drawn from history.")
  boolean withoutScenarios;

  @Option(
      names = "--rate",
      paramLabel = "R",
      description = "What 1 of another currency in the tables is worth in that of the case.")
  Double rate;

  @Override
  public Integer call() throws IOException {
    NewCaseFile target = new NewCaseFile(file, force);
    CaseImport.Options options = style.options().with(!withoutScenarios, rate);
    CaseImport read = OptionHints.asking(() -> CaseImport.read(tables, options));
    OptionHints.warn(spec, read.notes());
    target.save(read.root());
    spec.commandLine()
        .getOut()
        .println(
            "Wrote "
                + file
                + ": "
                + String.join(", ", SourceKinds.counts(read.root(), true))
                + " in "
                + Figures.count(Cell.of(read.root().getHorizon()).size(), "cell")
                + ".");
    return ExitCode.OK;
  }
}
