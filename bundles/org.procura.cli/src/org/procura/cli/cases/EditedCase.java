package org.procura.cli.cases;

import java.io.IOException;
import java.nio.file.Path;
import org.procura.base.InputException;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The case that a command changes, in place or as a copy. */
public final class EditedCase {
  @Parameters(index = "0", paramLabel = "CASE", description = "A .procura file.")
  public Path file;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Write a new case, and leave CASE as it is.")
  Path output;

  @Option(names = "--force", description = "Replace the --output if it exists.")
  boolean force;

  /** Loads the case, after checking that it can be saved. */
  public ProcurementCase load() throws IOException {
    target();
    return CaseFiles.load(file);
  }

  public void save(ProcurementCase root, CommandSpec spec) throws IOException {
    target().save(root);
    spec.commandLine().getOut().println("Wrote " + saved() + ".");
  }

  /** Where the changed case goes. */
  public Path saved() {
    return output == null ? file : output;
  }

  private NewCaseFile target() throws InputException {
    return output == null ? new NewCaseFile(file, true) : new NewCaseFile(output, force);
  }
}
