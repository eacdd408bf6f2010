package org.procura.ui.wizard;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.procura.base.Refusal;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.tables.cases.CaseExport;
import org.procura.ui.ExportNotice;
import org.procura.ui.Ui;
import org.procura.ui.session.ActiveSession;
import org.procura.ui.session.CaseSession;

/** File > Export > Case as Tables, for the case in front with its unsaved edits. */
public final class ExportTablesWizard extends OnePageWizard {
  private CaseSession session;
  private Text target;

  public ExportTablesWizard() {
    super(
        "Export a Case as Tables",
        "Writes a folder of CSV files, or one workbook if the name ends in .xlsx.");
  }

  @Override
  protected void fill(FieldsPage page, IStructuredSelection selection) {
    session = ActiveSession.of(Ui.page()).orElse(null);
    if (session == null) {
      page.note("Open the case that you want to export, then come back here.");
    } else {
      target =
          page.folderOrWorkbook(
              "To",
              session.file().resolveSibling(CaseFiles.stem(session.file()) + ".xlsx").toString(),
              SWT.SAVE);
      page.note(
          "Exports "
              + Ui.literal(session.file().getFileName().toString())
              + " as it is in its editor. File > Import reads the tables again.");
    }
    page.check(
        () -> {
          if (session == null || !Path.of(target.getText().strip()).isAbsolute()) {
            throw new Refusal("Give the full path of a folder or a workbook.");
          }
        });
  }

  @Override
  public boolean performFinish() {
    if (!session.drafts().commit()) {
      return false;
    }
    ProcurementCase root = session.snapshot();
    Path path = Path.of(target.getText().strip());
    Optional<CaseExport> export = Ui.waitFor("Cannot Export", () -> CaseExport.prepare(root, path));
    Optional<List<Path>> losses =
        export.flatMap(prepared -> Ui.waitFor("Cannot Export", prepared::losses));
    if (losses.isEmpty() || !losses.get().isEmpty() && !confirm(losses.get())) {
      return false;
    }
    return Ui.waitFor(
            "Cannot Export",
            () -> {
              export.get().write();
              ExportNotice.show(List.of(path));
              return path;
            })
        .isPresent();
  }

  private boolean confirm(List<Path> losses) {
    String files = losses.stream().map(Path::toString).collect(Collectors.joining("\n"));
    return MessageDialog.openConfirm(
        getShell(),
        "Replace Files",
        "These files will be replaced or removed:\n\n" + Ui.literal(files));
  }
}
