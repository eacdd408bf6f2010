package org.procura.ui.git;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.BaseLabelProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.ILightweightLabelDecorator;
import org.eclipse.jface.viewers.LabelProviderChangedEvent;
import org.eclipse.swt.widgets.Display;
import org.procura.git.repository.Repository;
import org.procura.git.repository.RepositoryState;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.session.FileWatch;

/**
 * Shows a project's branch in the explorer, unless EGit is there to do that. It watches Git's own
 * files, so it also follows what is done in a terminal.
 */
public final class BranchLabel extends BaseLabelProvider implements ILightweightLabelDecorator {
  static final String ID = "org.procura.ui.git.branch";

  private static final boolean EGIT = Platform.getBundle("org.eclipse.egit.ui") != null;

  private final Map<IProject, List<Path>> witnesses = new ConcurrentHashMap<>();

  /** Used on the UI thread. */
  private FileWatch watch;

  @Override
  public void decorate(Object element, IDecoration decoration) {
    if (EGIT
        || !(element instanceof IProject project)
        || !project.isOpen()
        || project.getLocation() == null) {
      return;
    }
    Path folder = WorkspaceFiles.path(project);
    Optional<Repository> repository = Repository.around(folder);
    List<Path> files = List.of(repository.map(Repository::top).orElse(folder).resolve(".git"));
    if (repository.isPresent()) {
      try {
        RepositoryState state = RepositoryState.of(repository.get());
        files = state.witnesses();
        decoration.addSuffix(" [" + state.label() + "]");
      } catch (IOException e) {
        // Any entry of the Git menu gives the cause.
        decoration.addSuffix(" [Git fails]");
      }
    }
    if (!files.equals(witnesses.put(project, files))) {
      Ui.later(this::watchAnew);
    }
  }

  @Override
  public void dispose() {
    super.dispose();
    if (watch != null) {
      watch.close();
    }
  }

  private void watchAnew() {
    if (watch == null) {
      watch = new FileWatch(this::watched, this::changed);
      Display.getCurrent().disposeExec(watch::close);
    }
    watch.accept();
    // The state may have changed between its reading and now.
    fireLabelProviderChanged(new LabelProviderChangedEvent(this));
  }

  private List<Path> watched() {
    witnesses.keySet().removeIf(project -> !project.isOpen());
    return witnesses.values().stream().flatMap(List::stream).distinct().toList();
  }

  private void changed() {
    fireLabelProviderChanged(new LabelProviderChangedEvent(this));
    // Another branch has other files.
    List<IProject> projects = List.copyOf(witnesses.keySet());
    Job.createSystem(
            "Refreshing",
            (ICoreRunnable)
                monitor -> {
                  for (IProject project : projects) {
                    project.refreshLocal(IResource.DEPTH_INFINITE, null);
                  }
                })
        .schedule();
  }
}
