package org.procura.ui.git.team;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.procura.ui.git.GitProject;

/** The entries of the Git menu that work on a project. */
public final class TeamHandler extends AbstractHandler implements IExecutableExtension {
  /** By the names that plugin.xml gives. */
  private enum Entry {
    START("Start a Repository", Teamwork::start),
    COMMIT("Commit", Teamwork::commit),
    PULL("Pull", Teamwork::pull),
    PUSH("Push", Teamwork::push),
    SWITCH("Switch Branch", Teamwork::switchBranch),
    BRANCH("New Branch", Teamwork::newBranch),
    MERGE("Merge Branch", Teamwork::merge),
    RESOLVE(Teamwork.RESOLVE, Teamwork::resolve),
    ABORT("Abort Merge", Teamwork::abort);

    private final String title;
    private final Consumer<Teamwork> action;

    Entry(String title, Consumer<Teamwork> action) {
      this.title = title;
      this.action = action;
    }
  }

  private Entry entry;

  @Override
  public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
    entry = Entry.valueOf((String) data);
  }

  @Override
  public Object execute(ExecutionEvent event) {
    Questions user = new Questions(entry.title);
    Optional<GitProject> project = GitProject.inFront();
    if (project.isEmpty()) {
      user.tell("First select a project in the explorer. To get your team's, choose Git > Clone.");
    } else {
      Teamwork work = new Teamwork(user, project.get());
      if (entry == Entry.START || work.hasRepository()) {
        entry.action.accept(work);
      }
    }
    return null;
  }
}
