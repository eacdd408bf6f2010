package org.procura.ui;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.procura.base.files.AtomicFiles;

/** Crosses between files on disk, which Procura reads and writes itself, and the workspace. */
public final class WorkspaceFiles {
  private WorkspaceFiles() {}

  public static Path path(IResource resource) {
    return resource.getLocation().toPath();
  }

  /** The workspace's view of a file, if it lies in an open project. */
  public static Optional<IFile> find(Path file) {
    return Optional.ofNullable(
            ResourcesPlugin.getWorkspace().getRoot().getFileForLocation(IPath.fromPath(file)))
        .filter(found -> found.getProject().isOpen());
  }

  /** Tells the workspace, in the background, that files beside this one were written. */
  public static void refreshBeside(Path file) {
    find(file)
        .ifPresent(
            found ->
                Job.createSystem(
                        "Refreshing",
                        (ICoreRunnable)
                            monitor -> found.getParent().refreshLocal(IResource.DEPTH_ONE, monitor))
                    .schedule());
  }

  /** The open project of this name, which is made if need be. */
  public static IProject project(String name) throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
    if (!project.exists()) {
      project.create(null);
    }
    if (!project.isOpen()) {
      project.open(null);
      // Without a snapshot, a crash would bring the project back closed.
      project.getWorkspace().save(false, null);
    }
    if (project.getDefaultCharset(false) == null) {
      project.setDefaultCharset("UTF-8", null);
    }
    return project;
  }

  /** Opens a file in its editor and selects it in the explorer. */
  public static void open(IFile file) {
    try {
      BasicNewResourceWizard.selectAndReveal(file, Ui.page().getWorkbenchWindow());
      IDE.openEditor(Ui.page(), file);
    } catch (PartInitException e) {
      Ui.error("Cannot Open " + file.getName(), e.getMessage());
    }
  }

  /** Asks where to export to, starting beside the given file. The extension tells the format. */
  public static Optional<Path> askExportFile(Path beside, String stem, String... extensions) {
    FileDialog dialog = new FileDialog(Ui.shell(), SWT.SAVE);
    dialog.setText("Export");
    dialog.setOverwrite(true);
    dialog.setFilterPath(beside.getParent().toString());
    dialog.setFileName(stem + "." + extensions[0]);
    dialog.setFilterExtensions(
        Arrays.stream(extensions).map(each -> "*." + each).toArray(String[]::new));
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /** Writes an export, off the UI thread, and says where it went or why it did not. */
  public static void export(Path file, Ui.Work<byte[]> content) {
    Ui.waitFor(
            "Cannot Export",
            () -> {
              AtomicFiles.write(file, content.run());
              return file;
            })
        .map(List::of)
        .ifPresent(ExportNotice::show);
  }

  /** Opens a file in its editor, whether or not it lies in the workspace. */
  public static void open(Path file) {
    SafeRunner.run(
        () ->
            IDE.openEditorOnFileStore(Ui.page(), EFS.getLocalFileSystem().getStore(file.toUri())));
  }

  /** What an editor takes for a file, whether or not it lies in the workspace. */
  public static IEditorInput input(Path file) {
    return find(file)
        .<IEditorInput>map(FileEditorInput::new)
        .orElseGet(
            () -> new FileStoreEditorInput(EFS.getLocalFileSystem().fromLocalFile(file.toFile())));
  }
}
