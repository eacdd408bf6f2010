package org.procura.ui.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.io.ResultFiles;
import org.procura.model.result.Result;
import org.procura.report.flow.Annotations;
import org.procura.solving.current.CaseSnapshot;
import org.procura.solving.current.SolvedCase;
import org.procura.ui.Refresher;
import org.procura.ui.Ui;

/**
 * The result that a session shows. It follows the result file, so a solve in a terminal shows too.
 */
public final class SessionResults {
  private final CaseSession session;
  private final BackgroundValidation analysis;
  private final FileWatch watch;
  private final Refresher<Optional<Result>> reader =
      new Refresher<>(
          "Reading the result", this::read, this::loaded, failure -> show(null, null, failure));
  private Result result;

  /** Stands before the result for as long as a solve runs. */
  private Result interim;

  /** The plan before and after each signing, for undo and redo. */
  private final List<Result> carried = new ArrayList<>();

  private final Pairing interimPair = new Pairing();
  private final Pairing finalPair = new Pairing();

  /** What the annotations were last made of. */
  private List<Object> annotated = List.of();

  private Annotations annotations;
  private String note;
  private String unreadable = "";
  private boolean solveFailed;
  private boolean fileDiffers;
  private int saves;

  SessionResults(CaseSession session, BackgroundValidation analysis) {
    this.session = session;
    this.analysis = analysis;
    watch = new FileWatch(() -> List.of(file()), this::showSaved);
    session.listen(change -> carryOver());
    showSaved();
  }

  /** The case as the last validation saw it. It may be a moment behind. */
  public Optional<CaseSnapshot> snapshot() {
    return Optional.ofNullable(analysis.snapshot());
  }

  /**
   * The case with the result on screen, which may be out of date, unfinished or another run's. It
   * stays the same object until either of the two changes.
   */
  public Optional<SolvedCase> shown() {
    return interim != null && note == null ? interimPair.of(interim) : finalPair.of(result);
  }

  /** The figures on screen. Nothing is shown before it is known whether it is out of date. */
  public Optional<Result> result() {
    return shown().map(SolvedCase::result);
  }

  /** The case with its own last final result, if that is current. */
  public Optional<SolvedCase> current() {
    return finalPair.of(result).filter(own -> !isOther() && own.isCurrent());
  }

  /** Why the result file could not be read, or nothing. */
  public String unreadable() {
    return unreadable;
  }

  /** The figures for a diagram, within the session's scope. */
  public Annotations annotations() {
    Optional<SolvedCase> solved = shown();
    List<Object> now = List.of(solved, session.scope(), Optional.ofNullable(note));
    if (!now.equals(annotated)) {
      annotated = now;
      annotations =
          solved.map(plan -> new Annotations(plan, session.scope(), note)).orElse(Annotations.NONE);
    }
    return annotations;
  }

  /**
   * Shows a result that is not the case's own, such as a run of a study, under a note that says so.
   */
  public void showOther(Result other, String what) {
    reader.cancel();
    show(other, what, "");
  }

  /** Whether what is shown is not the case's own result. */
  public boolean isOther() {
    return note != null;
  }

  /** Shows the result that is saved beside the case. */
  public void showSaved() {
    reader.refresh();
  }

  /** Shows what this session has just solved, or has so far. */
  public void solved(Result fresh) {
    if (fresh.isInterim()) {
      interim = fresh;
      if (isOther()) {
        showSaved();
      }
      show(isOther() ? null : result, null, "");
    } else {
      interim = null;
      carried.clear();
      reader.cancel();
      watch.accept();
      show(fresh, null, "");
    }
  }

  /** Takes the plan that is shown, as it reads after an edit that leaves it the best one. */
  public void carry(SolvedCase before, SolvedCase after) {
    carried.add(0, before.result());
    carried.add(0, after.result());
  }

  /** Goes back to the last final result, after a solve that gave none. */
  void solveEnded(boolean failed) {
    interim = null;
    solveFailed = failed;
    session.fire(SessionChange.ANNOTATIONS);
  }

  /** Says whether the case's file has changed in a way that the session does not show. */
  public void setFileDiffers(boolean differs) {
    fileDiffers = differs;
    session.fire(SessionChange.ANNOTATIONS);
  }

  /** Keeps what is shown, and watches the result file at the case's new place. */
  void followFile() {
    watch.accept();
  }

  boolean isLoading() {
    return !reader.isIdle() || saves > 0;
  }

  void close() {
    reader.close();
    watch.close();
  }

  private Ui.Work<Optional<Result>> read() {
    Path file = file();
    return () -> Files.exists(file) ? Optional.of(ResultFiles.load(file)) : Optional.empty();
  }

  private void loaded(Optional<Result> saved) {
    if (!watch.hasChanged()) {
      show(saved.orElse(null), null, "");
    }
  }

  private void show(Result shown, String what, String failure) {
    result = shown;
    note = what;
    unreadable = failure;
    solveFailed = false;
    session.fire(SessionChange.ANNOTATIONS);
  }

  /** It hears of a change before the views do, so they never see the plan out of date. */
  private void carryOver() {
    if (isOther()
        || finalPair.of(result).filter(own -> !own.hasSameData()).isEmpty()
        || carried.stream().noneMatch(each -> EcoreUtil.equals(each, result))) {
      return;
    }
    Result fitting =
        carried.stream()
            .filter(each -> analysis.snapshot().with(each).hasSameData())
            .findFirst()
            .orElse(null);
    if (fitting == null) {
      return;
    }
    result = fitting;
    Result copy = EcoreUtil.copy(fitting);
    Path file = file();
    saves++;
    Ui.inBackground(
        "Saving the result",
        () -> {
          ResultFiles.save(copy, file);
          return file;
        },
        saved -> {
          saves--;
          watch.accept();
          session.fire(SessionChange.ANNOTATIONS);
        },
        failure -> {
          saves--;
          session.solver().warn("The plan is shown but not kept. " + failure);
        });
  }

  private Path file() {
    return ResultFiles.beside(session.file());
  }

  /** Pairs a result with the case, anew only when something that the pair rests on has changed. */
  private final class Pairing {
    private List<Object> restsOn = List.of();
    private SolvedCase pair;

    Optional<SolvedCase> of(Result paired) {
      CaseSnapshot snapshot = analysis.snapshot();
      if (snapshot == null || paired == null) {
        return Optional.empty();
      }
      List<Object> now = List.of(snapshot, paired, isOther(), fileDiffers, solveFailed);
      if (!now.equals(restsOn)) {
        restsOn = now;
        pair = isOther() ? snapshot.with(paired).asSolved() : snapshot.with(paired);
        pair = fileDiffers ? pair.afterFileChanged() : solveFailed ? pair.afterFailedSolve() : pair;
      }
      return Optional.of(pair);
    }
  }
}
