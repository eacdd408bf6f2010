package org.procura.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.ui.tests.Widgets.waitUntil;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.procura.analysis.position.Tranche;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.ResultFiles;
import org.procura.model.result.Result;
import org.procura.model.validation.CaseValidator;
import org.procura.problem.Plan;
import org.procura.problem.Question;
import org.procura.problem.ledger.PlanChecker;
import org.procura.problem.ledger.PlanStatistics;
import org.procura.scenarios.check.Refitting;
import org.procura.solving.current.SolvedCase;
import org.procura.solving.translate.ProblemTranslation;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.action.SignDialog;
import org.procura.ui.session.ActiveSession;
import org.procura.ui.session.CaseSession;

/**
 * Seeded sequences of all that a modeller does to a case. After each step, a result that is shown
 * as current passes the checker for the case as it stands, the files open, and nothing that a
 * colleague saved is lost. The property procura.seeds multiplies the number of sequences.
 */
public abstract class RandomEditingKit {
  private enum Step {
    EDIT,
    CALENDAR,
    DATE,
    BOOK,
    SOLVE,
    UNDO,
    REDO,
    SIGN,
    RENAME,
    RENAME_FILE,
    RELOAD,
    SAVE,
    REOPEN
  }

  /** Each sequence has every step, and the commonest more than once. */
  private static final List<Step> STEPS =
      Stream.concat(
              Stream.of(Step.values()),
              Stream.of(
                  Step.EDIT, Step.EDIT, Step.EDIT, Step.SOLVE, Step.SOLVE, Step.UNDO, Step.UNDO))
          .toList();

  private static final List<String> SAMPLES = List.of("starter", "tender", "autumn");

  private final List<Step> taken = new ArrayList<>();
  private RandomChanges changes;
  private CaseSession session;

  /** What the colleague last wrote into a field that nobody else touches. */
  private String colleague;

  protected abstract Desk desk();

  public static IntStream seeds() {
    return IntStream.range(0, SAMPLES.size() * Integer.getInteger("procura.seeds", 1));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  public void aCurrentResultFitsItsCaseAndEverySavedFileOpens(int seed) throws Exception {
    // The first draws of close seeds are close too.
    changes = new RandomChanges(new Random(seed * 0x9E3779B97F4A7C15L));
    session = desk().open(RandomChanges.small(SAMPLES.get(seed % SAMPLES.size())));
    colleague = session.root().getConsumer().getDescription();
    solve();
    assertTrue(session.results().current().isPresent(), session.solver().failure());
    List<Step> steps = new ArrayList<>(STEPS);
    Collections.shuffle(steps, changes.random());
    steps.add(Step.SAVE);
    for (Step step : steps) {
      taken.add(step);
      try {
        take(step);
        desk().settle();
        checkResult();
        checkFiles();
      } catch (AssertionError | IOException | RuntimeException e) {
        throw new AssertionError("Seed " + seed + ", after " + taken + ": " + e.getMessage(), e);
      }
    }
  }

  private void take(Step step) throws IOException, CoreException {
    switch (step) {
      case EDIT -> edit(changes::edit);
      case CALENDAR -> changeCalendar();
      case DATE -> edit(changes::passTime);
      case BOOK -> edit(changes::keepBook);
      case SOLVE -> solve();
      case UNDO -> desk().undo();
      case REDO -> desk().redo();
      case SIGN -> sign();
      case RENAME -> edit(changes::rename);
      case RENAME_FILE -> renameFile();
      case RELOAD -> changeOnDisk();
      case SAVE -> save();
      default -> reopen();
    }
  }

  private void edit(Consumer<ProcurementCase> change) {
    session.edit("Edit", () -> change.accept(session.root()));
  }

  /** Most changes are followed by the click that fits the numbers again. */
  private void changeCalendar() {
    edit(changes::changeCalendar);
    if (changes.random().nextInt(4) > 0) {
      desk().settle();
      checkResult();
      edit(Refitting::run);
    }
  }

  private void solve() {
    session.solver().start();
    waitUntil("the solve ends", () -> !session.solver().isRunning());
    desk().settle();
    String failure = session.solver().failure();
    assertTrue(
        session.results().current().isPresent()
            || failure.startsWith("Mend ")
            || failure.contains("Cover in advance")
            || failure.startsWith("No plan is possible"),
        "A valid case has a plan or is infeasible: " + failure);
  }

  /** A signing leaves the plan the best one, so it stays current. */
  private void sign() {
    if (session.results().current().isEmpty()) {
      solve();
    }
    if (session.results().current().filter(own -> !Tranche.of(own).offers().isEmpty()).isEmpty()) {
      return;
    }
    Widgets.withDialog(
        () -> SignDialog.open(session),
        "Sign Offers",
        dialog -> {
          Stream.of(Widgets.first(dialog, Table.class).getItems())
              .skip(1)
              .forEach(offer -> offer.setChecked(changes.random().nextBoolean()));
          Widgets.first(dialog, Table.class).getItem(0).setChecked(true);
          Widgets.press(dialog, "Sign");
        });
    desk().settle();
    assertTrue(session.results().current().isPresent(), "The plan is current after a signing");
  }

  private void renameFile() throws CoreException {
    ProcurementCase before = session.snapshot();
    String name = "case " + taken.size() + ".procura";
    ExplorerTest.rename(workspaceFile(), name);
    waitUntil(
        "the editor follows",
        () -> ActiveSession.of(Ui.page()).filter(open -> open.file().endsWith(name)).isPresent());
    session = desk().session();
    assertTrue(CaseFiles.same(before, session.root()), "A new name keeps the unsaved edits");
  }

  private void changeOnDisk() throws IOException {
    String mine = "Edited at step " + taken.size();
    boolean unsaved = changes.random().nextBoolean();
    if (unsaved) {
      edit(root -> root.setDescription(mine));
    }
    ProcurementCase theirs = CaseFiles.load(session.file());
    changes.edit(theirs);
    colleague = "Changed at step " + taken.size();
    theirs.getConsumer().setDescription(colleague);
    CaseFiles.save(theirs, session.file());
    answerConflicts();
    waitUntil("the change is taken up", this::hasColleaguesChange);
    assertTrue(!unsaved || mine.equals(session.root().getDescription()), "An edit is kept");
  }

  private boolean hasColleaguesChange() {
    return colleague.equals(session.root().getConsumer().getDescription());
  }

  /** Takes either side for each conflict, if there are any, until the change is taken up. */
  private void answerConflicts() {
    Display display = Display.getCurrent();
    CaseSession asked = session;
    display.timerExec(
        20,
        () -> {
          for (Shell dialog : display.getShells()) {
            if (!dialog.isDisposed()
                && dialog.isVisible()
                && dialog.getText().equals("File Changed")) {
              while (!dialog.getDefaultButton().isEnabled()) {
                Widgets.press(dialog, changes.pick(List.of("Take Mine", "Take Theirs")));
              }
              Widgets.press(dialog, "OK");
            }
          }
          if (asked == session && !hasColleaguesChange()) {
            answerConflicts();
          }
        });
  }

  private void save() throws IOException {
    if (desk().isDirty()) {
      desk().save();
    }
    assertTrue(CaseFiles.same(session.root(), CaseFiles.load(session.file())), "Saved as shown");
    assertFalse(desk().isDirty());
  }

  /** Gives up the unsaved edits. */
  private void reopen() throws CoreException {
    Ui.page().closeAllEditors(false);
    session = desk().open(workspaceFile());
  }

  private void checkResult() {
    Optional<Result> shown =
        session.results().result().filter(any -> !session.results().annotations().isOutOfDate());
    if (shown.isPresent()) {
      ProcurementCase root = session.snapshot();
      assertEquals(List.of(), CaseValidator.errors(root));
      Question question =
          Question.of(ProblemTranslation.of(root), ProblemTranslation.model(root.getRisk()));
      Plan plan = SolvedCase.of(root, shown.get()).plan();
      assertEquals(List.of(), PlanChecker.faults(question.problem(), plan));
      double objective = PlanStatistics.of(question.problem(), plan).objective();
      assertEquals(objective, shown.get().getObjective(), 1e-6 * Math.abs(objective));
    }
  }

  private void checkFiles() throws IOException {
    assertEquals(colleague, CaseFiles.load(session.file()).getConsumer().getDescription());
    assertEquals(colleague, session.root().getConsumer().getDescription());
    ResultFiles.load(ResultFiles.beside(session.file()));
  }

  private IFile workspaceFile() {
    return WorkspaceFiles.find(session.file()).orElseThrow();
  }
}
