package org.procura.ui.session;

import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.procura.base.Refusal;
import org.procura.model.result.Result;
import org.procura.model.validation.finding.Finding;
import org.procura.planning.search.SolveOptions;
import org.procura.solving.compare.LateComparison;
import org.procura.solving.current.SolvedCase;
import org.procura.solving.run.RunRequest;
import org.procura.ui.Ui;
import org.procura.ui.solve.SolveJob;
import org.procura.ui.solve.SolverPreferences;

/** Runs one solve at a time for a session, and knows how it stands. */
public final class SessionSolver {
  /** A solve after an edit shows no strip for so long, as most are over by then. */
  private static final int QUIET_MILLIS = 2000;

  private final CaseSession session;

  private SolveJob job;
  private Result lastSaved;

  /** Whether the case was edited since the last solve began. */
  private boolean edited;

  /** Set for a solve that an edit started, and not the user. */
  private boolean automatic;

  /** Set while the failure is a solve's, which says nothing of the case once that is edited. */
  private boolean refused;

  private boolean comparing;
  private String progress = "";
  private String failure = "";

  SessionSolver(CaseSession session) {
    this.session = session;
    session.listen(this::follow);
  }

  public boolean isRunning() {
    return job != null;
  }

  /** How the running solve stands, or nothing. */
  public String progress() {
    return progress;
  }

  /** What went wrong with the last solve, or nothing. */
  public String failure() {
    return failure;
  }

  /** Shows a problem with the case's file where a failed solve would be shown. */
  public void warn(String problem) {
    failure = problem;
    refused = false;
    announce();
  }

  public void dismissFailure() {
    failure = "";
    announce();
  }

  /** Solves the case as it is now, unsaved edits included. */
  public void start() {
    if (session.drafts().commit() && !isRunning()) {
      begin(false, Optional.empty());
    }
  }

  /** Adds a comparison to the current plan, in the background: an edit ends it. */
  public void compare() {
    session
        .results()
        .current()
        .filter(any -> !isRunning())
        .ifPresent(plan -> begin(true, Optional.of(plan)));
  }

  /** Whether the running solve is one that compares. */
  public boolean isComparing() {
    return isRunning() && comparing;
  }

  /** Solves by itself if the user wants that, and the plan is not the case's present one. */
  public void catchUp() {
    edited = true;
    follow(SessionChange.ANNOTATIONS);
  }

  private void follow(SessionChange change) {
    if (change == SessionChange.MODEL) {
      edited = true;
      if (refused) {
        refused = false;
        dismissFailure();
      }

      if (isRunning() && automatic) {
        job.abandon();
      }
    } else if (isDue()) {
      // Whoever sent this change is not done with the case yet.
      Ui.later(
          () -> {
            if (isDue()) {
              begin(true, Optional.empty());
            }
          });
    }
  }

  private boolean isDue() {
    return edited
        && !isRunning()
        && session.isOpen()
        && isKnownValid()
        && !session.drafts().anyOpen()
        && SolverPreferences.store().getBoolean(SolverPreferences.AS_I_EDIT)
        && (session.results().result().isEmpty() || session.results().annotations().isOutOfDate());
  }

  private boolean isKnownValid() {
    return session.isSettled() && session.findings().stream().noneMatch(Finding::error);
  }

  private void begin(boolean byItself, Optional<SolvedCase> compared) {
    edited = false;
    automatic = byItself;
    comparing = compared.isPresent();
    RunRequest request;
    try {
      SolveOptions options = SolverPreferences.options();
      request =
          compared
              .map(plan -> LateComparison.request(plan, options))
              .orElseGet(() -> RunRequest.of(session.root().getRisk(), options));
    } catch (Refusal e) {
      end(null, e.getMessage() + " See Window > Preferences > Procura.");
      return;
    }
    job =
        new SolveJob(
            session.snapshot(),
            isKnownValid(),
            session::file,
            request,
            new SolveJob.Listener() {
              @Override
              public void progress(String line) {
                Ui.later(() -> advance("Solving: " + line));
              }

              @Override
              public void interim(Result result) {
                Ui.later(() -> show(result));
              }

              @Override
              public Result kept(Result solved) {
                return compared
                    .map(plan -> LateComparison.joined(plan.result(), solved))
                    .orElse(solved);
              }

              @Override
              public void ended(Result result, String problem) {
                Ui.later(() -> end(result, problem));
              }
            });
    failure = "";
    progress = automatic ? "" : "Solving…";
    SolveJob mine = job;
    Display.getCurrent()
        .timerExec(
            QUIET_MILLIS,
            () -> {
              if (job == mine && progress.isEmpty()) {
                progress = comparing ? "Comparing the offers…" : "Solving…";
                announce();
              }
            });
    job.schedule();
    announce();
  }

  /** Stops the running solve, which then gives its best plan so far. */
  public void cancel() {
    if (isRunning()) {
      job.stop();
    }
  }

  /** Stops the running solve, and neither shows nor saves its plan. */
  public void abandon() {
    if (isRunning()) {
      job.abandon();
    }
  }

  /** The last result that a solve of this session has written, whether or not it is shown yet. */
  public Optional<Result> lastSaved() {
    return Optional.ofNullable(job)
        .flatMap(SolveJob::saved)
        .or(() -> Optional.ofNullable(lastSaved));
  }

  private void show(Result result) {
    boolean first = session.results().result().filter(Result::isInterim).isEmpty();
    session.results().solved(result);
    if (first && !automatic) {
      session.fire(SessionChange.SOLVED);
    }
  }

  private void advance(String line) {
    if (!progress.isEmpty() && !comparing) {
      progress = line;
      announce();
    }
  }

  private void end(Result result, String problem) {
    boolean overtaken = automatic && edited || isRunning() && job.isAbandoned();
    lastSaved = lastSaved().orElse(null);
    job = null;
    progress = "";
    failure = problem == null || overtaken ? "" : problem;
    refused = result == null && !failure.isEmpty();
    if (result != null) {
      show(result);
    } else {
      session.results().solveEnded(!overtaken && !comparing);
    }
    announce();
  }

  private void announce() {
    session.fire(SessionChange.SOLVE);
  }
}
