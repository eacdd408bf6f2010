package org.procura.ui.wizard;

import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.procura.ui.Ui;

/** A wizard of one page of fields, for the New, Import and Export menus alike. */
public abstract class OnePageWizard extends Wizard
    implements INewWizard, IImportWizard, IExportWizard {
  private IStructuredSelection selection = StructuredSelection.EMPTY;

  protected OnePageWizard(String title, String description) {
    setWindowTitle(title);
    addPage(new FieldsPage(title, description, page -> fill(page, selection)));
  }

  /** Adds the fields and their check. */
  protected abstract void fill(FieldsPage page, IStructuredSelection selected);

  @Override
  public final void init(IWorkbench workbench, IStructuredSelection selected) {
    selection = selected;
  }

  /** Opens the wizard in a dialog of its own. */
  public final void open() {
    new WizardDialog(Ui.shell(), this).open();
  }
}
