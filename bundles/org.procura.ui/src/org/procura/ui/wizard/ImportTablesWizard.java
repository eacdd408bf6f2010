package org.procura.ui.wizard;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.procura.base.InputException;
import org.procura.base.Refusal;
import org.procura.model.io.CaseFiles;
import org.procura.model.notation.DateOrder;
import org.procura.model.notation.DecimalMark;
import org.procura.sheets.Ambiguity;
import org.procura.tables.cases.CaseImport;
import org.procura.ui.LocaleNumbers;
import org.procura.ui.Ui;

/** File > Import > Case from Tables. */
public final class ImportTablesWizard extends OnePageWizard {
  private NewFileFields destination;
  private Text tables;
  private Text rate;
  private Supplier<Optional<DecimalMark>> decimalMark;
  private Supplier<Optional<DateOrder>> dateOrder;

  public ImportTablesWizard() {
    super(
        "Import a Case from Tables",
        "Reads a folder of CSV files, or a workbook with a sheet for each table.");
  }

  @Override
  protected void fill(FieldsPage page, IStructuredSelection selection) {
    tables = page.folderOrWorkbook("Tables", "", SWT.OPEN);
    destination = new NewFileFields(page, selection, "Imported", CaseFiles.EXTENSION);
    decimalMark =
        page.choice(
            "Numbers",
            List.of(
                Optional.empty(), Optional.of(DecimalMark.POINT), Optional.of(DecimalMark.COMMA)),
            mark ->
                mark.map(each -> each == DecimalMark.POINT ? "1,234.5" : "1.234,5")
                    .orElse("As the files show"));
    dateOrder =
        page.choice(
            "Dates",
            List.of(
                Optional.empty(),
                Optional.of(DateOrder.DAY_FIRST),
                Optional.of(DateOrder.MONTH_FIRST)),
            order ->
                order
                    .map(each -> each == DateOrder.DAY_FIRST ? "Day first" : "Month first")
                    .orElse("As the files show"));
    rate = page.text("Exchange rate", "", "only for tables in two currencies");
    rate.setToolTipText("What one unit of the other currency is worth in that of the case");
    page.note(
        "The tables are settings, scenarios, and those of each kind of offer. To see their layout, export any case with File > Export.");
    page.check(
        () -> {
          if (tables.getText().isBlank() || !Files.exists(source())) {
            throw new Refusal("Choose a folder or a workbook that exists.");
          }
          destination.file();
          rate();
        });
  }

  @Override
  public boolean performFinish() {
    Path source = source();
    CaseImport.Options options =
        new CaseImport.Options(
            decimalMark.get().orElse(null), dateOrder.get().orElse(null), true, rate(), null);
    List<String> notes = new CopyOnWriteArrayList<>();
    boolean done =
        destination.create(
            "Cannot Import",
            () -> {
              try {
                CaseImport read = CaseImport.read(source, options);
                notes.addAll(read.notes());
                return file -> CaseFiles.save(read.root(), file);
              } catch (Ambiguity e) {
                throw new InputException(
                    e.getMessage()
                        + (e.topic() == Ambiguity.Topic.RATE
                            ? "\nGive it under Exchange rate."
                            : "\nSay which it is under Numbers or Dates."));
              }
            });
    if (done && !notes.isEmpty()) {
      MessageDialog.openInformation(
          getShell(), "Imported, with Notes", Ui.literal(String.join("\n", notes)));
    }
    return done;
  }

  /** Null where none is given. */
  private Double rate() {
    if (rate.getText().isBlank()) {
      return null;
    }
    return LocaleNumbers.current().parse(rate.getText()).stream()
        .filter(value -> value > 0)
        .findFirst()
        .orElseThrow(() -> new Refusal("The exchange rate must be a number above 0."));
  }

  private Path source() {
    return Path.of(tables.getText().strip()).toAbsolutePath();
  }
}
