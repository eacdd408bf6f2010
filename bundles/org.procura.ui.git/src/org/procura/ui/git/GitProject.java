package org.procura.ui.git;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.procura.base.InputException;
import org.procura.git.repository.Repository;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.session.ActiveSession;
import org.procura.ui.session.CaseSession;

/** The folder that a Git command is meant for, mostly a project's, and the way to run one on it. */
public record GitProject(Path folder) {
  private static final int WATCH_MILLIS = 100;

  /**
   * That of the explorer's selection, or of the editor in front, or without an editor the only one.
   */
  public static Optional<GitProject> inFront() {
    IWorkbenchPage page = Ui.page();
    Optional<IResource> selected =
        Optional.ofNullable(
                page.getActivePart() instanceof IViewPart view
                    ? view.getSite().getSelectionProvider()
                    : null)
            .map(
                provider ->
                    provider.getSelection() instanceof IStructuredSelection items
                        ? items.getFirstElement()
                        : null)
            .map(item -> Adapters.adapt(item, IResource.class));
    List<IProject> open = openProjects().toList();
    return selected
        .or(() -> fileInFront().flatMap(WorkspaceFiles::find))
        .map(IResource::getProject)
        .filter(open::contains)
        .or(
            () ->
                open.stream()
                    .findFirst()
                    .filter(any -> open.size() == 1 && fileInFront().isEmpty()))
        .map(project -> new GitProject(WorkspaceFiles.path(project)))
        .or(GitProject::ofEditor);
  }

  /** The folder of the editor in front, if that is in a repository. It may lie in no project. */
  private static Optional<GitProject> ofEditor() {
    return fileInFront()
        .filter(file -> Repository.around(file).isPresent())
        .map(file -> new GitProject(file.getParent()));
  }

  /** The file of the editor in front, which may have refused to load it. */
  private static Optional<Path> fileInFront() {
    return ActiveSession.of(Ui.page())
        .map(CaseSession::file)
        .or(() -> Optional.ofNullable(Ui.page().getActiveEditor()).flatMap(GitProject::file));
  }

  private static Optional<Path> file(IEditorPart editor) {
    return editor.getEditorInput() instanceof IURIEditorInput input
        ? Optional.ofNullable(input.getURI())
            .filter(uri -> "file".equals(uri.getScheme()))
            .map(Path::of)
        : Optional.empty();
  }

  public String name() {
    return openProjects()
        .filter(project -> WorkspaceFiles.path(project).equals(folder))
        .map(IProject::getName)
        .findFirst()
        .orElse(folder.toString());
  }

  /** The editors with unsaved edits, except those that are known to be of another repository. */
  public List<IEditorPart> unsavedEditors() {
    return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Stream.of(window.getPages()))
        .flatMap(page -> Stream.of(page.getDirtyEditors()))
        .filter(
            editor ->
                Optional.ofNullable(Adapters.adapt(editor, CaseSession.class))
                    .map(CaseSession::file)
                    .or(() -> file(editor))
                    .map(this::sharesRepository)
                    .orElse(true))
        .toList();
  }

  /**
   * Does work that may change the files of a repository, and then has the workspace read them, all
   * as one change. Cancel interrupts it, and a failure gets a dialog.
   */
  public <T> Optional<T> run(String title, Ui.Work<T> work) {
    AtomicReference<T> value = new AtomicReference<>();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                monitor.beginTask(title, IProgressMonitor.UNKNOWN);
                try {
                  ResourcesPlugin.getWorkspace()
                      .run((ICoreRunnable) inner -> value.set(refreshing(work, monitor)), null);
                } catch (CoreException e) {
                  throw new InvocationTargetException(e);
                }
              });
    } catch (InvocationTargetException e) {
      Ui.error(title, InputException.explain(e.getCause()));
    } catch (InterruptedException cancelled) {
      return Optional.empty();
    }
    PlatformUI.getWorkbench().getDecoratorManager().update(BranchLabel.ID);
    return Optional.ofNullable(value.get());
  }

  private <T> T refreshing(Ui.Work<T> work, IProgressMonitor monitor) throws CoreException {
    FutureTask<T> task = new FutureTask<>(work::run);
    Thread thread = new Thread(task, "Git");
    thread.start();
    try {
      while (thread.isAlive()) {
        thread.join(WATCH_MILLIS);
        if (monitor.isCanceled()) {
          thread.interrupt();
        }
      }
      return task.get();
    } catch (ExecutionException e) {
      if (monitor.isCanceled()) {
        throw new OperationCanceledException();
      } else if (e.getCause() instanceof RuntimeException bug) {
        Ui.log(bug);
      }
      throw new CoreException(Status.error(InputException.explain(e.getCause()), e.getCause()));
    } catch (InterruptedException e) {
      thread.interrupt();
      throw new OperationCanceledException();
    } finally {
      for (IProject each : inRepository()) {
        each.refreshLocal(IResource.DEPTH_INFINITE, null);
      }
    }
  }

  private List<IProject> inRepository() {
    return openProjects().filter(each -> sharesRepository(WorkspaceFiles.path(each))).toList();
  }

  private boolean sharesRepository(Path path) {
    Optional<Repository> own = Repository.around(folder);
    return own.isPresent() && own.equals(Repository.around(path));
  }

  private static Stream<IProject> openProjects() {
    return Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
        .filter(each -> each.isOpen() && each.getLocation() != null);
  }
}
