package org.procura.cli.offers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.procura.base.InputException;
import org.procura.base.files.AtomicFiles;
import org.procura.cli.terminal.ExitCode;
import org.procura.model.io.CaseFiles;
import org.procura.tables.offers.OfferWorkbook;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "export",
    description = "Writes a workbook for suppliers to fill in.",
    sortOptions = false)
final class ExportOffersCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(index = "0", paramLabel = "CASE", description = "A .procura file.")
  Path file;

  @Parameters(index = "1", paramLabel = "WORKBOOK", description = "The .xlsx file to write.")
  Path workbook;

  @Option(
      names = "--with-offers",
      description = "Fill in the case's open offers. Every reader then sees all their prices.")
  boolean filled;

  @Option(names = "--force", description = "Replace the WORKBOOK if it exists.")
  boolean force;

  @Override
  public Integer call() throws IOException {
    if (!workbook.toString().matches("(?is).*\\.xlsx")) {
      throw new InputException(workbook, "the name of a workbook must end in .xlsx");
    } else if (Files.exists(workbook) && !force) {
      throw new InputException(workbook, "already exists. Add --force to replace it");
    }
    byte[] content = OfferWorkbook.of(CaseFiles.load(file), filled);
    Files.createDirectories(workbook.toAbsolutePath().getParent());
    AtomicFiles.write(workbook, content);
    spec.commandLine()
        .getOut()
        .println("Wrote " + workbook + ". Read it back with 'procura offers import'.");
    return ExitCode.OK;
  }
}
