package org.procura.ui.git.team;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.procura.base.text.Figures;
import org.procura.git.GitSetup;
import org.procura.git.repository.Branches;
import org.procura.git.repository.Commits;
import org.procura.git.repository.ConflictResolution;
import org.procura.git.repository.PendingChanges;
import org.procura.git.repository.RemoteRepository;
import org.procura.git.repository.Repository;
import org.procura.ui.Ui;
import org.procura.ui.git.GitProject;
import org.procura.ui.git.ResolveHandler;

/** The questions and answers around each Git command. */
record Teamwork(String title, GitProject project) {
  /** Offers to start one where there is none. */
  boolean hasRepository() {
    return Repository.around(project.folder()).isPresent()
        || confirm(name() + " is not in a Git repository yet.", "&Start One") && setUp();
  }

  void start() {
    boolean existed = Repository.around(project.folder()).isPresent();
    if (setUp()) {
      if (existed) {
        tell(
            name()
                + " is in the repository "
                + repository().top()
                + ", which is now set up for Procura.");
      } else {
        commit();
      }
    }
  }

  private boolean setUp() {
    Optional<String> launcher = GitSetup.launcher();
    boolean done =
        project.run(title, () -> GitSetup.apply(project.folder(), launcher, true)).isPresent();
    if (done && launcher.isEmpty()) {
      tell(GitSetup.NO_LAUNCHER);
    }
    return done;
  }

  void commit() {
    Commits commits = new Commits(repository());
    Optional<CommitDialog.Pending> pending =
        project.run(title, () -> CommitDialog.Pending.in(project.folder()));
    if (pending.isEmpty()) {
      return;
    } else if (pending.get().changes().isEmpty() && pending.get().merge().isEmpty()) {
      tell("Nothing in " + name() + " has changed since the last commit.");
      return;
    }
    // The dialog stays open after a failure, so that the message is not lost.
    new CommitDialog(
            pending.get(),
            request ->
                perform(
                    () -> {
                      if (!pending.get().hasAuthor()) {
                        commits.setAuthor(request.name(), request.email());
                      }
                      commits.commit(request.changes(), request.message());
                    }))
        .open();
  }

  void pull() {
    remote().ifPresent(remote -> integrate(remote::pull, remote.name()));
  }

  void push() {
    remote()
        .flatMap(
            remote ->
                project.run(
                    title,
                    () -> {
                      remote.push();
                      int left = PendingChanges.in(project.folder()).size();
                      return remote.name()
                          + " now has all your commits on this branch."
                          + (left == 0
                              ? ""
                              : " Not committed, and so not pushed: "
                                  + Figures.count(left, "change")
                                  + ".");
                    }))
        .ifPresent(this::tell);
  }

  void switchBranch() {
    chooseBranch("Switch to:").ifPresent(name -> perform(() -> branches().switchTo(name)));
  }

  void newBranch() {
    ask("Name of the new branch, such as offers-2027. Uncommitted changes come along.")
        .ifPresent(name -> perform(() -> branches().create(name)));
  }

  void merge() {
    chooseBranch("Merge into the current branch:")
        .ifPresent(name -> integrate(() -> branches().merge(name), name));
  }

  void abortMerge() {
    if (confirm(
        "Go back to before the merge? Choices and edits made since then are dropped.",
        "&Abort Merge")) {
      perform(branches()::abortMerge);
    }
  }

  /** Leads through a merge's conflicts, as far as they are Procura's, to its commit. */
  private void integrate(Ui.Work<List<String>> merge, String source) {
    Optional<Optional<String>> before = project.run(title, branches()::head);
    Optional<List<String>> conflicts = before.flatMap(any -> project.run(title, merge));
    if (conflicts.isEmpty()) {
      return;
    } else if (conflicts.get().isEmpty()) {
      project
          .run(title, () -> branches().changedSince(before.get()))
          .ifPresent(files -> report(files, source));
    } else if (project
        .run(title, () -> ConflictResolution.foldersAround(project.folder()))
        .filter(ResolveHandler::resolve)
        .isPresent()) {
      project
          .run(title, branches()::unmerged)
          .ifPresent(
              left -> {
                if (left.isEmpty()) {
                  commit();
                } else {
                  Ui.error(
                      title,
                      "Settle these by hand, and then commit; or abort the merge:\n"
                          + String.join("\n", left));
                }
              });
    }
  }

  private void report(List<String> files, String source) {
    int shown = Math.min(10, files.size());
    tell(
        files.isEmpty()
            ? source + " has nothing new for this branch."
            : "Taken from "
                + source
                + ":\n"
                + String.join("\n", files.subList(0, shown))
                + (shown < files.size() ? "\nand " + (files.size() - shown) + " more" : ""));
  }

  private Optional<RemoteRepository> remote() {
    return project
        .run(title, () -> RemoteRepository.of(repository()))
        .flatMap(
            known ->
                known.or(
                    () ->
                        ask("Address or folder of the repository that your team shares:")
                            .flatMap(
                                address ->
                                    project.run(
                                        title,
                                        () -> RemoteRepository.add(repository(), address)))));
  }

  private Optional<String> chooseBranch(String question) {
    Optional<List<String>> others = project.run(title, branches()::others);
    if (others.isEmpty()) {
      return Optional.empty();
    } else if (others.get().isEmpty()) {
      tell("There is no other branch. Start one with Git > New Branch, or pull your team's.");
      return Optional.empty();
    }
    ElementListSelectionDialog dialog =
        new ElementListSelectionDialog(Ui.shell(), new LabelProvider());
    dialog.setTitle(title);
    dialog.setMessage(question);
    dialog.setHelpAvailable(false);
    dialog.setSize(50, 10);
    dialog.setElements(others.get().toArray());
    return dialog.open() == Window.OK
        ? Optional.ofNullable((String) dialog.getFirstResult())
        : Optional.empty();
  }

  private Optional<String> ask(String question) {
    InputDialog dialog =
        new InputDialog(Ui.shell(), title, question, "", text -> text.isBlank() ? "" : null);
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
  }

  private boolean confirm(String question, String yes) {
    return MessageDialog.open(
            MessageDialog.QUESTION,
            Ui.shell(),
            title,
            Ui.literal(question),
            SWT.NONE,
            yes,
            "Cancel")
        == 0;
  }

  private void tell(String message) {
    MessageDialog.openInformation(Ui.shell(), title, Ui.literal(message));
  }

  /** Work without a value. */
  private interface Step {
    void run() throws IOException;
  }

  private boolean perform(Step step) {
    return project
        .run(
            title,
            () -> {
              step.run();
              return step;
            })
        .isPresent();
  }

  private String name() {
    return project.project().getName();
  }

  private Repository repository() {
    return Repository.around(project.folder()).orElseThrow();
  }

  private Branches branches() {
    return new Branches(repository());
  }
}
