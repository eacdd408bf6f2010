package org.procura.ui.wizard;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.procura.git.GitSetup;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;

/** File > New > Project: a folder for cases, new or already on disk, such as a Git clone. */
public final class NewProjectWizard extends Wizard implements INewWizard {
  private final WizardNewProjectCreationPage page =
      new WizardNewProjectCreationPage("project") {
        @Override
        public void createControl(Composite parent) {
          super.createControl(parent);
          useGit = new Button((Composite) getControl(), SWT.CHECK);
          useGit.setText("Keep it in &Git, and have Git compare and merge cases field by field");
          useGit.setSelection(true);
        }
      };

  private Button useGit;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New Project");
    page.setTitle("New Project");
    page.setDescription(
        "A project is a folder of cases. To work in a folder that exists, give its location.");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    boolean git = useGit.getSelection();
    IProject project = page.getProjectHandle();
    IProjectDescription description =
        project.getWorkspace().newProjectDescription(project.getName());
    description.setLocationURI(page.useDefaults() ? null : page.getLocationURI());
    return Ui.waitFor(
            "Cannot Create the Project",
            () -> {
              project.create(description, null);
              if (git) {
                GitSetup.apply(WorkspaceFiles.path(project), GitSetup.launcher(), true);
              }
              return WorkspaceFiles.project(project.getName());
            })
        .isPresent();
  }
}
