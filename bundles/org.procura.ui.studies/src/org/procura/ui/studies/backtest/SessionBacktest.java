package org.procura.ui.studies.backtest;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.osgi.framework.FrameworkUtil;
import org.procura.analysis.backtest.Backtest;
import org.procura.analysis.backtest.BacktestStore;
import org.procura.base.InputException;
import org.procura.model.Labels;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedYear;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.finding.Finding;
import org.procura.planning.search.Monitor;
import org.procura.scenarios.Realisation;
import org.procura.solving.current.CaseSnapshot;
import org.procura.solving.run.InfeasibleException;
import org.procura.solving.run.RiskOverrides;
import org.procura.solving.run.RunRequest;
import org.procura.ui.Refresher;
import org.procura.ui.Ui;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;
import org.procura.ui.solve.SolverPreferences;
import org.procura.worker.WorkerProcess;

/**
 * The back-test of an open case. It outlives the view's content, as the session's result does, and
 * comes back after a restart.
 */
public final class SessionBacktest extends AdapterImpl {
  private final CaseSession session;
  // A damaged copy is as good as none: the next back-test replaces it.
  private final Refresher<Optional<Backtest>> restorer =
      new Refresher<>(
          "Reading the back-test",
          this::lookUp,
          saved -> saved.ifPresent(this::restore),
          damage -> {});
  private String yearId;
  private Backtest result;
  private Optional<CaseSnapshot> lookedUp = Optional.empty();
  private AtomicBoolean stop;
  private String failure = "";

  private SessionBacktest(CaseSession session) {
    this.session = session;
    session.listen(change -> follow());
    follow();
  }

  public static SessionBacktest of(CaseSession session) {
    var adapters = session.root().eResource().eAdapters();
    return adapters.stream()
        .filter(SessionBacktest.class::isInstance)
        .map(SessionBacktest.class::cast)
        .filter(found -> found.session == session)
        .findFirst()
        .orElseGet(
            () -> {
              SessionBacktest made = new SessionBacktest(session);
              adapters.add(made);
              return made;
            });
  }

  /** The year of the next back-test: the chosen one while it exists, or else the fairest. */
  Optional<RealisedYear> year(ProcurementCase root) {
    return root.getRealisedYears().stream()
        .filter(year -> yearId != null && yearId.equals(year.getId()))
        .findFirst()
        .or(() -> Realisation.fairest(root));
  }

  void choose(RealisedYear year) {
    yearId = year.getId();
  }

  public Optional<Backtest> result() {
    return Optional.ofNullable(result);
  }

  Optional<String> whyOutOfDate() {
    return result().flatMap(test -> session.results().snapshot().flatMap(test::whyOutOfDate));
  }

  boolean isRunning() {
    return stop != null;
  }

  String failure() {
    return failure;
  }

  /** Tests the case as it is now, unsaved edits included, in a worker process. */
  public void start() {
    if (!session.drafts().commit()) {
      return;
    }
    ProcurementCase root = session.snapshot();
    Optional<RealisedYear> year = year(root);
    if (isRunning() || year.isEmpty()) {
      return;
    }
    AtomicBoolean stopped = new AtomicBoolean();
    boolean guarantee = root.getRisk().isGuarantee();
    stop = stopped;
    failure = "";
    Job.create(
            "Back-testing " + session.file().getFileName(),
            progress -> {
              try {
                Backtest test =
                    run(root, year.get(), guarantee, () -> stopped.get() || progress.isCanceled());
                save(root, year.get(), test);
                Ui.later(
                    () -> {
                      result = test;

                      end("");
                    });
              } catch (CancellationException e) {
                Ui.later(() -> end(""));
              } catch (IOException | InfeasibleException | RuntimeException e) {
                Ui.later(() -> end(InputException.explain(e)));
              }
              return Status.OK_STATUS;
            })
        .schedule();
    session.fire(SessionChange.SOLVE);
  }

  void cancel() {
    if (isRunning()) {
      stop.set(true);
    }
  }

  private static Backtest run(
      ProcurementCase root, RealisedYear year, boolean guarantee, BooleanSupplier cancelled)
      throws IOException, InfeasibleException {
    List<Finding> errors = CaseValidator.errors(root);
    if (!errors.isEmpty()) {
      throw new InputException("The case has errors. " + errors.get(0).message() + ".");
    }
    RunRequest request =
        new RunRequest(RiskOverrides.NONE, SolverPreferences.options()).withGuarantee(guarantee);
    try (WorkerProcess worker = new WorkerProcess()) {
      return Backtest.run(
          root,
          year,
          root.getMarket().getBalancingMultiple(),
          request,
          worker,
          Monitor.cancelledWhen(cancelled));
    }
  }

  private void end(String problem) {
    stop = null;
    failure = problem;
    if (!problem.isEmpty()) {
      // The figures of an earlier test would pass for those of the year that is chosen now.
      result = null;
    }
    session.fire(SessionChange.SOLVE);
  }

  /** Looks for a saved back-test of each new state of the case. */
  private void follow() {
    Optional<CaseSnapshot> now = session.results().snapshot();
    if (!now.equals(lookedUp)) {
      lookedUp = now;
      if (!session.root().getRealisedYears().isEmpty() && lacksCurrent()) {
        restorer.refresh();
      } else {
        restorer.cancel();
      }
    }
  }

  private boolean lacksCurrent() {
    return result == null || whyOutOfDate().isPresent();
  }

  private Ui.Work<Optional<Backtest>> lookUp() {
    CaseSnapshot snapshot = lookedUp.orElseThrow();
    return () -> store().load(snapshot);
  }

  private void restore(Backtest saved) {
    if (!isRunning() && lacksCurrent()) {
      result = saved;
      failure = "";
      session.root().getRealisedYears().stream()
          .filter(year -> Labels.name(year).equals(saved.year().name()))
          .forEach(this::choose);
      session.fire(SessionChange.SOLVE);
    }
  }

  /** A back-test that cannot be kept is still worth showing. */
  private static void save(ProcurementCase root, RealisedYear year, Backtest test) {
    try {
      store().save(root, year, test);
    } catch (IOException e) {
      Ui.log(e);
    }
  }

  private static BacktestStore store() {
    return new BacktestStore(
        Platform.getStateLocation(FrameworkUtil.getBundle(SessionBacktest.class))
            .append("backtests")
            .toPath());
  }
}
