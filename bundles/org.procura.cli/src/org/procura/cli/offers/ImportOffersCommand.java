package org.procura.cli.offers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.procura.base.InputException;
import org.procura.cli.cases.EditedCase;
import org.procura.cli.cases.StyleOptions;
import org.procura.cli.terminal.ExitCode;
import org.procura.cli.terminal.OptionHints;
import org.procura.model.ProcurementCase;
import org.procura.sheets.ReadingNotes;
import org.procura.tables.cases.CaseImport;
import org.procura.tables.offers.OfferUpdate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "import",
    description =
        "Adds or updates offers by name from suppliers' workbooks, and shows what changes.",
    sortOptions = false)
final class ImportOffersCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin EditedCase edited;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "WORKBOOK",
      description = "Filled-in workbooks, or folders or CSV files of the same tables.")
  List<Path> workbooks;

  @Option(names = "--dry-run", description = "Only show what would change.")
  boolean dryRun;

  @Option(
      names = "--rate",
      paramLabel = "R",
      description = "What 1 of the workbooks' currency is worth in that of the case.")
  Double rate;

  @Mixin StyleOptions style;

  @Option(
      names = "--deals",
      description = "The rows are deals that you made elsewhere, each with its day in signed_on.")
  boolean deals;

  @Override
  public Integer call() throws IOException {
    ProcurementCase root = edited.load();
    CaseImport.Options options = style.options().with(false, rate);
    List<String> changes = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (Path workbook : workbooks) {
      OfferUpdate update;
      try {
        update = OptionHints.asking(() -> new OfferUpdate(workbook, root, options, deals));
      } catch (InputException e) {
        faults.add(e.getMessage());
        continue;
      }
      ReadingNotes notes = update.notes();
      OptionHints.report(spec, notes.warnings().isEmpty() ? List.of() : notes.record(), notes);
      changes.addAll(update.changes());
      update.applyTo(root);
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    (changes.isEmpty() ? List.of("No offer changes: the case says the same already.") : changes)
        .forEach(spec.commandLine().getOut()::println);
    if (!dryRun) {
      edited.save(root, spec);
    }
    return ExitCode.OK;
  }
}
