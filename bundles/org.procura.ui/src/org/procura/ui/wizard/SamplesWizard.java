package org.procura.ui.wizard;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Text;
import org.procura.base.Refusal;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;

/** File > New > Samples. */
public final class SamplesWizard extends OnePageWizard {
  private Text project;
  private Supplier<String> shown;

  public SamplesWizard() {
    super("Samples", "Copies the sample cases into a project, and opens one.");
  }

  @Override
  protected void fill(FieldsPage page, IStructuredSelection selection) {
    project = page.text("Project", Samples.PROJECT, "");
    shown = page.choice("Open", Samples.names(), Function.identity());
    page.note(
        "Files that are there already stay as they are. For fresh copies, give another project.");
    page.check(
        () -> {
          IStatus valid =
              ResourcesPlugin.getWorkspace()
                  .validateName(project.getText().strip(), IResource.PROJECT);
          if (!valid.isOK()) {
            throw new Refusal(valid.getMessage());
          }
        });
  }

  @Override
  public boolean performFinish() {
    String name = project.getText().strip();
    String sample = shown.get();
    Optional<IFile> file =
        Ui.waitFor("Cannot Copy the Samples", () -> Samples.install(name, sample));
    file.ifPresent(WorkspaceFiles::open);
    return file.isPresent();
  }
}
