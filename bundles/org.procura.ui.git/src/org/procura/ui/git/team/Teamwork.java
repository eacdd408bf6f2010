package org.procura.ui.git.team;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IEditorPart;
import org.procura.base.InputException;
import org.procura.base.text.Figures;
import org.procura.git.GitSetup;
import org.procura.git.repository.Arrivals;
import org.procura.git.repository.Branches;
import org.procura.git.repository.Commits;
import org.procura.git.repository.ConflictResolution;
import org.procura.git.repository.Incoming;
import org.procura.git.repository.PendingChanges;
import org.procura.git.repository.RemoteBranch;
import org.procura.git.repository.RemoteRepository;
import org.procura.git.repository.Repository;
import org.procura.git.repository.RepositoryState;
import org.procura.ui.Ui;
import org.procura.ui.editor.ConflictsDialog;
import org.procura.ui.git.GitProject;

/** The questions and answers around each Git command. */
record Teamwork(Questions user, GitProject project) {
  static final String RESOLVE = "Resolve Git Conflicts";

  /** Offers to start one where there is none. */
  boolean hasRepository() {
    return Repository.around(project.folder()).isPresent()
        || user.confirm(
                project.name() + " is not in a Git repository yet.", List.of(), "&Start One")
            && setUp();
  }

  void start() {
    boolean existed = Repository.around(project.folder()).isPresent();
    if (setUp()) {
      if (existed) {
        user.tell(
            project.name()
                + " is in the repository "
                + repository().top()
                + ", which is now set up for Procura.");
      } else {
        commit();
      }
    }
  }

  boolean setUp() {
    Optional<String> launcher = GitSetup.launcher();
    boolean done = perform(() -> GitSetup.apply(project.folder(), launcher, true));
    if (done && launcher.isEmpty()) {
      user.tell(GitSetup.NO_LAUNCHER);
    }
    return done;
  }

  void commit() {
    Optional<RepositoryState> state = state();
    if (state.isEmpty()
        || state.get().lacksBranch()
            && !startBranch(
                "No branch is checked out, so this commit needs a new one. Give its name, such as offers-2027.")) {
      return;
    }
    if (isReady(RepositoryState::requireCommittable)
        && commit(project.folder())
        && state.get().activity().endsWithCommit()) {
      tellWhatIsLeft();
    }
  }

  /** Says whether a commit was made. */
  private boolean commit(Path folder) {
    Commits commits = new Commits(repository());
    Optional<CommitDialog.Pending> pending = run(() -> CommitDialog.Pending.in(folder));
    if (pending.isEmpty()) {
      return false;
    } else if (pending.get().changes().isEmpty() && pending.get().prepared().isEmpty()) {
      user.tell("Nothing in " + project.name() + " has changed since the last commit.");
      return false;
    }
    // The dialog stays open after a failure, so that the message is not lost.
    CommitDialog dialog =
        new CommitDialog(
            pending.get(),
            request ->
                perform(
                    () -> {
                      if (!pending.get().hasAuthor()) {
                        commits.setAuthor(request.name(), request.email());
                      }
                      commits.commit(request.changes(), request.message());
                    }));
    return dialog.open() == Window.OK;
  }

  void pull() {
    if (isReady(RepositoryState::requireBranch)) {
      remote().flatMap(remote -> run(remote::fetch)).ifPresent(each -> integrate(each, "Pull"));
    }
  }

  void push() {
    if (isReady(RepositoryState::requireBranch)) {
      remote()
          .ifPresent(
              remote ->
                  run(remote::pushTargets)
                      .flatMap(this::chooseTarget)
                      .flatMap(target -> run(() -> push(remote, target)))
                      .ifPresent(user::tell));
    }
  }

  private Optional<RemoteBranch> chooseTarget(List<RemoteBranch> targets) {
    return targets.size() == 1
        ? Optional.of(targets.get(0))
        : user.choose(
            "This branch follows "
                + targets.get(1)
                + ", as another of your branches does. Where should its commits go?",
            targets);
  }

  private String push(RemoteRepository remote, RemoteBranch target) throws IOException {
    boolean created = remote.push(target);
    int left = PendingChanges.in(project.folder()).size();
    return (created ? "The new branch " + target : target + " now")
        + " has all your commits on this branch."
        + (left == 0
            ? ""
            : " Not committed, and so not pushed: " + Figures.count(left, "change") + ".");
  }

  void switchBranch() {
    if (isReady(RepositoryState::requireIdle)) {
      chooseBranch("Switch to:").ifPresent(name -> perform(() -> branches().switchTo(name)));
    }
  }

  void newBranch() {
    if (allows(RepositoryState::requireIdle)) {
      startBranch("Name of the new branch, such as offers-2027. Uncommitted changes come along.");
    }
  }

  private boolean startBranch(String question) {
    return user.ask(question).filter(name -> perform(() -> branches().create(name))).isPresent();
  }

  void merge() {
    if (isReady(RepositoryState::requireBranch)) {
      chooseBranch("Merge into the current branch:")
          .flatMap(name -> run(() -> branches().incoming(name)))
          .ifPresent(incoming -> integrate(incoming, "Merge"));
    }
  }

  void abort() {
    if (allows(RepositoryState::requireAbortable)
        && state()
            .filter(
                state ->
                    user.confirm(
                        "Go back to before the "
                            + state.activity().noun()
                            + "? Choices and edits in the files that it changed are dropped.",
                        List.of(),
                        "&Abort Merge"))
            .isPresent()
        && perform(new Commits(repository())::abort)) {
      tellWhatIsLeft();
    }
  }

  void resolve() {
    Optional<RepositoryState> state = state();
    if (state.isPresent() && settleConflicts()) {
      if (state.get().activity() == RepositoryState.Activity.CONFLICTS) {
        user.tell(
            "The files are merged, and wait for your next commit. If the conflicts came from a stash,"
                + " Git has kept it, and \"git stash drop\" removes it.");
      } else {
        tellWhatIsLeft();
      }
    }
  }

  /** Leads from uncommitted work, through the merge and its conflicts, to what came in. */
  private void integrate(Incoming incoming, String verb) {
    Optional<List<String>> inTheWay = run(incoming::uncommittedInTheWay);
    if (inTheWay.isEmpty() || !commitFirst(inTheWay.get(), incoming.name(), verb)) {
      return;
    }
    Optional<Optional<List<String>>> unrelated = run(incoming::unrelatedFiles);
    if (unrelated.isEmpty()
        || !unrelated.get().map(files -> mayJoin(incoming, files)).orElse(true)) {
      return;
    }
    Optional<Arrivals> arrivals = run(() -> incoming.merge(unrelated.get().isPresent()));
    Optional<RepositoryState> state = arrivals.flatMap(any -> state());
    if (state.isEmpty()) {
      return;
    } else if (state.get().isIdle() || settleConflicts() && commit(project.folder())) {
      run(arrivals.get()::lines)
          .ifPresent(
              lines ->
                  user.tell(
                      lines.isEmpty()
                          ? incoming.name() + " brings no changes to this branch."
                          : "This came in from " + incoming.name() + ":",
                      lines));
    } else {
      tellWhatIsLeft();
    }
  }

  private boolean commitFirst(List<String> files, String source, String verb) {
    return files.isEmpty()
        || user.confirm(
                "Your changes in these files must be committed before they can be merged with "
                    + source
                    + ".",
                files,
                "&Commit and " + verb)
            && commit(repository().top());
  }

  private boolean mayJoin(Incoming incoming, List<String> files) {
    return user.confirm(
        incoming.name()
            + " shares no history with your branch. That is usual if a host has started it with a"
            + " README. Join the two only if these files belong in your project.",
        files,
        "&Join");
  }

  /** Says whether every conflict was settled, and gave a valid file. */
  private boolean settleConflicts() {
    Optional<ConflictResolution> resolution = run(() -> new ConflictResolution(project.folder()));
    if (resolution.isEmpty()
        || !resolution.get().items().isEmpty()
            && new ConflictsDialog(RESOLVE, "Ours", "Theirs", new GitConflicts(resolution.get()))
                    .open()
                != Window.OK) {
      return false;
    }
    Optional<List<String>> errors = run(resolution.get()::apply);
    if (errors.isPresent() && !errors.get().isEmpty()) {
      Ui.error(
          "Merged, but Invalid",
          "Mend this in the editor, save, and choose "
              + RESOLVE
              + " again:\n"
              + String.join("\n", errors.get()));
    }
    return errors.filter(List::isEmpty).isPresent();
  }

  private void tellWhatIsLeft() {
    state().filter(state -> !state.isIdle()).ifPresent(state -> user.tell(state.advice()));
  }

  /** What a command needs of the repository's state. */
  private interface Need {
    void check(RepositoryState state) throws InputException;
  }

  private boolean allows(Need need) {
    return perform(() -> need.check(RepositoryState.of(repository())));
  }

  /** Git sees only files, so edits are saved, but not for a command that is going to be refused. */
  private boolean isReady(Need need) {
    if (!allows(need)) {
      return false;
    }
    List<IEditorPart> unsaved = project.unsavedEditors();
    String names =
        unsaved.stream().map(IEditorPart::getTitle).distinct().collect(Collectors.joining(", "));
    return unsaved.isEmpty()
        || user.confirm(
                "You have unsaved edits in " + names + ". Git sees only what is saved.",
                List.of(),
                "&Save and Continue")
            && unsaved.stream()
                .allMatch(
                    editor ->
                        editor.getSite().getPage().saveEditor(editor, false) && !editor.isDirty());
  }

  private Optional<RemoteRepository> remote() {
    return run(() -> RemoteRepository.of(repository()))
        .flatMap(
            known ->
                known.or(
                    () ->
                        user.ask("Address or folder of the repository that your team shares:")
                            .flatMap(
                                address ->
                                    run(() -> RemoteRepository.add(repository(), address)))));
  }

  private Optional<String> chooseBranch(String question) {
    Optional<List<String>> others = run(branches()::others);
    if (others.filter(List::isEmpty).isPresent()) {
      user.tell("There is no other branch. Start one with Git > New Branch, or pull your team's.");
      return Optional.empty();
    }
    return others.flatMap(names -> user.pick(question, names));
  }

  /** Work without a value. */
  private interface Step {
    void run() throws IOException;
  }

  private boolean perform(Step step) {
    return run(() -> {
          step.run();
          return step;
        })
        .isPresent();
  }

  private <T> Optional<T> run(Ui.Work<T> work) {
    return project.run(user.title(), work);
  }

  private Optional<RepositoryState> state() {
    return run(() -> RepositoryState.of(repository()));
  }

  private Repository repository() {
    return Repository.around(project.folder()).orElseThrow();
  }

  private Branches branches() {
    return new Branches(repository());
  }
}
