package org.procura.ui.wizard;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.procura.base.Refusal;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;

/** The fields that say where a new file goes. A project that does not exist yet is made. */
public final class NewFileFields {
  private static final String FIRST_PROJECT = "My cases";

  /** What is to be written to the new file. */
  public interface Content {
    void writeTo(Path file) throws IOException;
  }

  private final Combo folder;
  private final Text name;
  private final String extension;

  public NewFileFields(
      FieldsPage page, IStructuredSelection selection, String defaultName, String extension) {
    this.extension = extension;
    List<String> projects =
        Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
            .filter(IProject::isOpen)
            .map(IProject::getName)
            .toList();
    name = page.text("Name", defaultName, "." + extension);

    folder = page.combo("Project or folder", SWT.DROP_DOWN, projects);
    IResource selected = Adapters.adapt(selection.getFirstElement(), IResource.class);
    if (selected != null && !Samples.PROJECT.equals(selected.getFullPath().segment(0))) {
      folder.setText(
          (selected instanceof IFile ? selected.getParent() : selected)
              .getFullPath()
              .makeRelative()
              .toString());
    } else {
      folder.setText(
          projects.stream()
              .filter(project -> !Samples.PROJECT.equals(project))
              .findFirst()
              .orElse(FIRST_PROJECT));
    }
  }

  /** The name without its extension. */
  public String name() {
    return name.getText().strip().replaceFirst("\\." + extension + "$", "");
  }

  /** The file to make. Throws a {@link Refusal} if it cannot be made. */
  public IFile file() {
    if (name().isEmpty() || folder.getText().replace("/", "").isBlank()) {
      throw new Refusal("Enter a name and a project.");
    }
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IStatus valid = workspace.validateName(name() + "." + extension, IResource.FILE);
    IPath path =
        IPath.fromOSString(folder.getText().strip())
            .makeAbsolute()
            .append(name() + "." + extension);
    valid = valid.isOK() ? workspace.validatePath(path.toString(), IResource.FILE) : valid;
    if (!valid.isOK()) {
      throw new Refusal(valid.getMessage());
    }
    IFile file = workspace.getRoot().getFile(path);
    if (file.exists() || file.getLocation() != null && file.getLocation().toFile().exists()) {
      throw new Refusal(path.makeRelative() + " exists already.");
    }
    return file;
  }

  /** Writes the file in the background and opens it, or shows what went wrong. */
  public boolean create(String failureTitle, Ui.Work<Content> content) {
    IFile file = file();
    Optional<IFile> made =
        Ui.waitFor(
            failureTitle,
            () -> {
              Content ready = content.run();
              IProject project = WorkspaceFiles.project(file.getProject().getName());
              Path path = WorkspaceFiles.path(file);
              Files.createDirectories(path.getParent());
              if (Files.exists(path)) {
                throw new FileAlreadyExistsException(path.toString());
              }
              ready.writeTo(path);
              project.refreshLocal(IResource.DEPTH_INFINITE, null);
              return file;
            });
    made.ifPresent(WorkspaceFiles::open);
    return made.isPresent();
  }
}
