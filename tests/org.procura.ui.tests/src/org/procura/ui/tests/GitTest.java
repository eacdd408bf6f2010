package org.procura.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.ui.tests.Widgets.enter;
import static org.procura.ui.tests.Widgets.press;
import static org.procura.ui.tests.Widgets.waitUntil;
import static org.procura.ui.tests.Widgets.withDialog;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.procura.git.GitSetup;
import org.procura.git.repository.CaseHistory;
import org.procura.git.repository.Commits;
import org.procura.git.repository.PendingChanges;
import org.procura.git.repository.Repository;
import org.procura.model.ContractTerm;
import org.procura.model.ProcurementCase;
import org.procura.model.edit.ElementEdits;
import org.procura.model.io.CaseFiles;
import org.procura.model.validation.CaseValidator;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.git.GitProject;
import org.procura.ui.git.HistoryView;
import org.procura.ui.session.CaseSession;
import org.procura.ui.wizard.NewProjectWizard;

/** History, comparison and conflicts in the workbench, on a repository made by the real Git. */
class GitTest {
  @RegisterExtension final Bench bench = new Bench();

  private int git(String... words) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(
                    Stream.of(
                        "git", "-c", "user.name=Test", "-c", "user.email=test@example.invalid"),
                    Stream.of(words))
                .toList());
    builder.environment().put("GIT_CONFIG_GLOBAL", "/dev/null");
    return builder
        .directory(WorkspaceFiles.path(bench.project()).toFile())
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start()
        .waitFor();
  }

  /** Two branches that disagree on two prices. */
  private IFile diverged() throws Exception {
    git("init", "-b", "main");
    ProcurementCase root = Bench.reference("tiny");
    commit(root, 44, "Start");
    git("checkout", "-b", "other");
    commit(root, 45, "Dearer");
    git("checkout", "main");
    return commit(root, 43, "Cheaper");
  }

  private IFile commit(ProcurementCase root, double price, String message) throws Exception {
    Bench.contracts(root).get(0).getTerms().subList(0, 2).forEach(term -> term.setPrice(price));
    IFile file = bench.save(root, "case");
    git("add", "-A");
    assertEquals(0, git("commit", "-m", message));
    return file;
  }

  @Test
  void aCaseOutsideAnyProjectIsNotTakenForTheOnlyProject(@TempDir Path folder) throws Exception {
    bench.project();
    CaseFiles.save(Bench.reference("tiny"), folder.resolve("far.procura"));
    WorkspaceFiles.open(folder.resolve("far.procura"));
    assertEquals(Optional.empty(), GitProject.inFront());
    git("init", folder.toString());
    assertEquals(Optional.of(new GitProject(folder)), GitProject.inFront());
  }

  @Test
  void showsTheHistoryAndComparesWithAnyRevision() throws Exception {
    CaseSession session = bench.open(diverged());
    Control view = bench.view(HistoryView.ID, HistoryView.class).content();
    StyledText changes = Widgets.first(view, StyledText.class);
    Table commits = Widgets.first(view, Table.class);
    waitUntil(
        "HEAD is compared",
        () -> changes.getText().endsWith("No differences.") && commits.getItemCount() == 2);

    session.edit("Edit", () -> Bench.contracts(session.root()).get(1).setFixedCost(1));
    waitUntil("the edit shows", () -> changes.getText().endsWith("Offer B: fixed cost 700 → 1"));
    enter(view, "Revision", "other");
    waitUntil(
        "the branch is compared",
        () -> changes.getText().contains("Offer A, 2027-01 F1: price 45 → 43"));
    enter(view, "Revision", "nowhere");
    waitUntil(
        "the name is refused", () -> changes.getText().contains("has no revision \"nowhere\""));
    commits.select(0);
    Widgets.send(commits, SWT.Selection);
    waitUntil(
        "the commit shows",
        () ->
            changes
                .getText()
                .startsWith("Changes in \"Cheaper\"\nOffer A, 2027-01 F1: price 44 → 43"));
    anEarlierVersionIsRestoredAsOneEdit(session, view);
    git("commit", "--amend", "-m", "In a terminal");
    waitUntil("the list follows", () -> "In a terminal".equals(commits.getItem(0).getText(2)));
    aHistoryThatCannotBeReadSaysSo(commits);
    Ui.page().hideView(Ui.page().findView(HistoryView.ID));
  }

  private static void anEarlierVersionIsRestoredAsOneEdit(CaseSession session, Control view)
      throws Exception {
    session.edit(
        "Delete", () -> ElementEdits.delete(session.root().getHorizon().getPeriods().get(0)));
    ProcurementCase edited = session.snapshot();

    enter(view, "Revision", "HEAD^");
    press(view, "Restore");

    assertEquals(List.of(), new CaseHistory(session.file()).changesSince("HEAD^", session.root()));
    assertEquals(List.of(), CaseValidator.errors(session.root()));
    session.commands().undo();
    assertTrue(EcoreUtil.equals(edited, session.root()));
  }

  private void aHistoryThatCannotBeReadSaysSo(Table commits) throws Exception {
    Files.writeString(WorkspaceFiles.path(bench.project()).resolve(".git/config"), "[broken");
    bench.view(HistoryView.ID, HistoryView.class).compareWith("HEAD");
    waitUntil(
        "the cause shows",
        () -> commits.getItemCount() == 1 && commits.getItem(0).getText(2).contains(".git/config"));
  }

  @Test
  void aMergeUnderAnOpenEditorIsResolvedFieldByField() throws Exception {
    CaseSession session = bench.open(diverged());
    assertEquals(1, git("merge", "other"));
    waitUntil(
        "the markers are noticed",
        () -> session.solver().failure().contains("Git conflict markers"));

    run(
        "resolve",
        new Answer(
            "Choose a side for 2 conflicts",
            dialog -> {
              assertEquals(
                  "price 44 → 45", Widgets.first(dialog, Table.class).getItem(0).getText(2));
              takeTheirsAndOurs(dialog);
            }),
        new Answer("To finish it, choose Git > Commit", "OK"));

    waitUntil("the case is reloaded", () -> session.solver().failure().isEmpty());
    assertEquals(
        List.of(45.0, 43.0, 57.0, 57.0),
        Bench.contracts(session.root()).get(0).getTerms().stream()
            .map(ContractTerm::getPrice)
            .toList());
    assertEquals(0, git("commit", "--no-edit"));
  }

  @Test
  void theMenuLeadsFromACloneThroughAPullWithUnsavedEdits() throws Exception {
    diverged();
    git("checkout", "-b", "team", "HEAD^");
    run(
        "clone",
        new Answer(
            "Clone a Repository",
            dialog -> {
              Widgets.after(dialog, "&Address", Text.class)
                  .setText(WorkspaceFiles.path(bench.project()).toString());
              Text name = Widgets.after(dialog, "Project &name", Text.class);
              assertEquals(bench.project().getName(), name.getText());
              assertFalse(dialog.getDefaultButton().isEnabled());
              name.setText("Cloned");
              press(dialog, "Clone");
            }));
    CaseSession session = bench.session();
    Path clone = session.file().getParent();
    assertTrue(Files.readString(clone.resolve(".gitattributes")).contains("merge=procura"));
    assertEquals(0, git("-C", clone.toString(), "diff", "--quiet"));
    new Commits(Repository.of(clone)).setAuthor("Test", "test@example.invalid");
    git("-C", clone.toString(), "config", "commit.gpgSign", "false");
    // The command line's tests cover the driver, which takes a second to start.
    git("-C", clone.toString(), "config", "--remove-section", "merge.procura");
    git("merge", "other");
    session.edit(
        "Edit",
        () ->
            Bench.contracts(session.root())
                .get(0)
                .getTerms()
                .subList(0, 2)
                .forEach(term -> term.setPrice(43)));

    run(
        "pull",
        new Answer("unsaved edits in case.procura", "Save and Continue"),
        new Answer("must be committed before", "Commit and Pull"),
        new Answer("Commit to team", "Commit"),
        new Answer("Choose a side for 2 conflicts", GitTest::takeTheirsAndOurs),
        new Answer("Merge origin/team", "Commit"),
        new Answer("case.procura\n    Offer A, 2027-01 F1: price 43 → 45", "OK"));

    assertEquals(List.of(), PendingChanges.in(clone));
    waitUntil("the label shows", () -> explorerShows("Cloned [team]"));
    git("-C", clone.toString(), "checkout", "-b", "terminal");
    waitUntil("the label follows", () -> explorerShows("Cloned [terminal]"));
    run(
        "merge",
        new Answer(
            "Merge into the current branch",
            dialog -> {
              waitUntil("the branches are listed", () -> dialog.getDefaultButton().isEnabled());
              Widgets.first(dialog, Text.class).setText("origin/other");
              waitUntil(
                  "one is left", () -> Widgets.first(dialog, Table.class).getItemCount() == 1);
              press(dialog, "OK");
            }),
        new Answer("origin/other brings no changes", "OK"));
    Ui.page().closeAllEditors(false);
    WorkspaceFiles.project("Cloned").delete(true, null);
  }

  private static void takeTheirsAndOurs(Shell dialog) {
    press(dialog, "Take Theirs");
    press(dialog, "Take Ours");
    press(dialog, "OK");
  }

  private static boolean explorerShows(String label) {
    Ui.showView(IPageLayout.ID_PROJECT_EXPLORER);
    return Widgets.all(Ui.page().getWorkbenchWindow().getShell(), Tree.class).stream()
        .flatMap(tree -> Stream.of(tree.getItems()))
        .anyMatch(item -> item.getText().equals(label));
  }

  /** What to do in the dialog that shows these words. */
  private record Answer(String words, Consumer<Shell> action) {
    Answer(String words, String button) {
      this(words, dialog -> press(dialog, button));
    }
  }

  /** Runs an entry of the Git menu, whose dialogs must come in this order. */
  private void run(String entry, Answer... answers) {
    List<Answer> left = new ArrayList<>(List.of(answers));
    if ("clone".equals(entry) && GitSetup.launcher().isEmpty()) {
      left.add(new Answer(GitSetup.NO_LAUNCHER, "OK"));
    }
    List<AssertionError> failures = new ArrayList<>();
    Set<Shell> seen = new HashSet<>(List.of(Display.getCurrent().getShells()));
    Runnable[] look = new Runnable[1];
    look[0] =
        () -> {
          Display.getCurrent().timerExec(20, look[0]);
          for (Shell shell : Display.getCurrent().getShells()) {
            if (!shell.isDisposed()
                && shell.isVisible()
                && shell.getData() instanceof Dialog dialog
                && !(dialog instanceof ProgressMonitorDialog)
                && seen.add(shell)) {
              answer(shell, left).ifPresent(failures::add);
            }
          }
        };
    look[0].run();
    try {
      bench.run("org.procura.ui.git." + entry);
    } finally {
      Display.getCurrent().timerExec(-1, look[0]);
    }
    assertEquals(List.of(), failures);
    assertEquals(List.of(), left);
  }

  private static Optional<AssertionError> answer(Shell dialog, List<Answer> left) {
    String shown =
        Widgets.labels(dialog)
            + Widgets.all(dialog, Text.class).stream().map(Text::getText).toList();
    try {
      assertTrue(!left.isEmpty() && shown.contains(left.get(0).words()), shown);
      left.remove(0).action().accept(dialog);
      return Optional.empty();
    } catch (AssertionError e) {
      dialog.close();
      return Optional.of(e);
    }
  }

  @Test
  void theProjectWizardSetsUpGit(@TempDir Path folder) throws Exception {
    NewProjectWizard wizard = new NewProjectWizard();
    wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
    withDialog(
        () -> new WizardDialog(Ui.shell(), wizard).open(),
        "New Project",
        dialog -> {
          List<Text> fields =
              Widgets.all(dialog, Text.class).stream().filter(Text::getEditable).toList();
          fields.get(0).setText("In Git");
          Widgets.first(dialog, Button.class).setSelection(false);
          press(dialog, "Use default location");
          fields.get(1).setText(folder.toString());
          press(dialog, "Finish");
        });
    assertEquals(
        GitSetup.launcher().isPresent(),
        Files.readString(folder.resolve(".git/config")).contains("git-driver merge"));
    assertTrue(Files.readString(folder.resolve(".gitattributes")).contains("merge=procura"));
    ResourcesPlugin.getWorkspace().getRoot().getProject("In Git").delete(false, true, null);
  }
}
