package org.procura.cli.cases;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.procura.base.InputException;
import org.procura.cli.terminal.ExitCode;
import org.procura.model.io.CaseFiles;
import org.procura.tables.cases.CaseExport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code export} command. */
@Command(name = "export", description = "Writes a case as tables.")
public final class ExportCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(index = "0", paramLabel = "CASE", description = "A .procura file.")
  Path file;

  @Parameters(index = "1", paramLabel = "TABLES", description = "A folder, or an .xlsx file.")
  Path tables;

  @Option(names = "--force", description = "Replace the tables that are there.")
  boolean force;

  @Override
  public Integer call() throws IOException {
    CaseExport export = CaseExport.prepare(CaseFiles.load(file), tables);
    List<String> losses = new ArrayList<>();
    export.losses().forEach(lost -> losses.add(lost + ": already exists, and would be lost"));
    if (!force && !losses.isEmpty()) {
      losses.add("Nothing was written. Export elsewhere, or add --force.");
      throw new InputException(losses);
    }
    export.write();
    export.files().forEach(written -> spec.commandLine().getOut().println("Wrote " + written));
    return ExitCode.OK;
  }
}
