package org.procura.sirius;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;

/** Notices when a case's file gets a new name in the workspace, or is deleted. */
final class CaseWatch implements IResourceChangeListener {
  private final Consumer<IFile> moved;
  private final Runnable deleted;
  private final Optional<IFile> file;
  private volatile boolean hasMoved;

  /** The listeners hear on the UI thread what has become of the case's file. */
  CaseWatch(Path caseFile, Consumer<IFile> moved, Runnable deleted) {
    this.deleted = deleted;
    this.moved = moved;
    file = WorkspaceFiles.find(caseFile);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
  }

  boolean hasMoved() {
    return hasMoved;
  }

  void close() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    IResourceDelta delta =
        file.map(own -> event.getDelta().findMember(own.getFullPath())).orElse(null);
    if (delta != null && delta.getKind() == IResourceDelta.REMOVED) {
      IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
      IPath target = delta.getMovedToPath();
      hasMoved = target != null;
      Runnable news = target == null ? deleted : () -> moved.accept(root.getFile(target));
      // The rule waits for the end of the operation, whose dialog holds the workspace till then.
      Job job = Job.createSystem("Following a case", (ICoreRunnable) monitor -> Ui.later(news));
      job.setRule(root);
      job.schedule();
    }
  }
}
