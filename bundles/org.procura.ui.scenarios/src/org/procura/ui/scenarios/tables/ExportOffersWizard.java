package org.procura.ui.scenarios.tables;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.procura.base.Refusal;
import org.procura.base.files.AtomicFiles;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.tables.offers.OfferWorkbook;
import org.procura.ui.Ui;
import org.procura.ui.scenarios.OfferedAnswers;
import org.procura.ui.session.CaseSession;
import org.procura.ui.wizard.FieldsPage;
import org.procura.ui.wizard.OnePageWizard;

/** Writes the workbook that suppliers fill in. */
public final class ExportOffersWizard extends OnePageWizard {
  private final CaseSession session;
  private Text file;
  private Supplier<Boolean> filled;

  public ExportOffersWizard(CaseSession session) {
    super(
        "Workbook for Suppliers",
        "A form for each kind of offer, with help and lists to choose from.");
    this.session = session;
    session.drafts().commitQuietly();
  }

  @Override
  protected void fill(FieldsPage page, IStructuredSelection selected) {
    file =
        OfferedAnswers.fileField(
            page,
            "File",
            session
                .file()
                .resolveSibling(CaseFiles.stem(session.file()) + " offers.xlsx")
                .toString(),
            () -> {
              FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
              dialog.setFilterExtensions(new String[] {"*.xlsx"});
              return Optional.ofNullable(dialog.open());
            });
    filled =
        page.choice(
            "Content",
            List.of(false, true),
            each -> each ? "With the open offers and their prices" : "Blank, to send to suppliers");
    page.note(
        "It holds the periods, the time blocks and the currency, and nothing of your demand or price forecasts. Read the answers with Case > Import Offers.");
    page.check(
        () -> {
          if (!file.getText().strip().matches("(?is).+\\.xlsx")
              || !Path.of(file.getText().strip()).isAbsolute()) {
            throw new Refusal("Give the full path of a workbook that ends in .xlsx.");
          }
        });
  }

  @Override
  public boolean performFinish() {
    Path target = Path.of(file.getText().strip());
    if (Files.exists(target)
        && !MessageDialog.openConfirm(
            getShell(),
            "Replace the Workbook",
            Ui.literal(target + " exists, and may hold a supplier's answers. Replace it?"))) {
      return false;
    }
    ProcurementCase copy = session.snapshot();
    boolean withOffers = filled.get();
    return Ui.waitFor(
            "Cannot Write the Workbook",
            () -> {
              Files.createDirectories(target.getParent());
              AtomicFiles.write(target, OfferWorkbook.of(copy, withOffers));
              for (IFile written :
                  ResourcesPlugin.getWorkspace()
                      .getRoot()
                      .findFilesForLocationURI(target.toUri())) {
                written.getParent().refreshLocal(IResource.DEPTH_ONE, null);
              }
              return target;
            })
        .isPresent();
  }
}
