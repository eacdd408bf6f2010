package org.procura.ui.files;

import java.io.IOException;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.procura.base.InputException;
import org.procura.base.files.AtomicFiles;
import org.procura.ui.WorkspaceFiles;

/** One thing done to one file of the workspace, which can be taken back. */
sealed interface FileStep {
  /** Does it, and returns the step that takes it back. */
  FileStep apply() throws CoreException;

  /** Moves a file to a place where there is none. */
  record Move(IFile from, IFile to) implements FileStep {
    @Override
    public FileStep apply() throws CoreException {
      create(to.getParent());
      from.move(to.getFullPath(), true, null);
      prune(from.getParent());
      return new Move(to, from);
    }
  }

  /**
   * Gives a file its content, or deletes it for null. The old content is kept in memory, because
   * the workspace's own history leaves out large files.
   */
  record Write(IFile file, byte[] content) implements FileStep {
    @Override
    public FileStep apply() throws CoreException {
      file.refreshLocal(IResource.DEPTH_ZERO, null);
      byte[] before = file.exists() ? file.readAllBytes() : null;
      if (content == null) {
        file.delete(true, true, null);
        prune(file.getParent());
      } else {
        create(file.getParent());
        try {
          AtomicFiles.write(WorkspaceFiles.path(file), content);
        } catch (IOException e) {
          throw new CoreException(Status.error(InputException.explain(e), e));
        }
        file.refreshLocal(IResource.DEPTH_ZERO, null);
      }
      return new Write(file, before);
    }
  }

  private static void create(IContainer container) throws CoreException {
    if (container instanceof IFolder folder && !folder.exists()) {
      create(folder.getParent());
      folder.create(true, true, null);
    }
  }

  /** Folders among a study's runs are made as they are needed, so empty ones go. */
  private static void prune(IContainer folder) throws CoreException {
    if (CaseParts.isAmongRuns(folder)) {
      folder.refreshLocal(IResource.DEPTH_ONE, null);
      if (folder.members().length == 0) {
        folder.delete(true, null);
        prune(folder.getParent());
      }
    }
  }
}
