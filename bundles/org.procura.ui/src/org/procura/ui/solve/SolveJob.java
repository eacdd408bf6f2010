package org.procura.ui.solve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.console.MessageConsoleStream;
import org.procura.base.InputException;
import org.procura.base.text.Figures;
import org.procura.model.ProcurementCase;
import org.procura.model.io.ResultFiles;
import org.procura.model.result.Result;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.finding.Finding;
import org.procura.planning.search.Progress;
import org.procura.report.TextSummary;
import org.procura.solving.run.InfeasibleException;
import org.procura.solving.run.InterimMonitor;
import org.procura.solving.run.RunRequest;
import org.procura.ui.WorkspaceFiles;

/** Solves a snapshot of a case in a worker process, and saves the result beside the case. */
public final class SolveJob extends Job {
  /** How the job reports back, on its own thread. */
  public interface Listener {
    void progress(String line);

    void interim(Result result);

    /** What is shown and saved for a result, interim or final. */
    Result kept(Result solved);

    /** Takes the result, if there is one, and what went wrong, if anything did. */
    void ended(Result result, String failure);
  }

  private final ProcurementCase snapshot;
  private final boolean valid;
  private final Supplier<Path> file;
  private final RunRequest request;
  private final Listener listener;
  private final MessageConsoleStream console = SolverConsole.get().newMessageStream();
  private volatile boolean stopped;
  private volatile boolean abandoned;
  private volatile Result saved;

  /**
   * The case's file is asked for anew at the end, as it may be renamed during a long solve.
   *
   * @param valid whether the snapshot is known to have no errors
   */
  public SolveJob(
      ProcurementCase snapshot,
      boolean valid,
      Supplier<Path> file,
      RunRequest request,
      Listener listener) {
    super("Solving " + file.get().getFileName());
    this.snapshot = snapshot;
    this.valid = valid;
    this.file = file;
    this.request = request;
    this.listener = listener;
  }

  /**
   * Asks for the best plan so far. Unlike a cancel, it also reports back from a job not yet
   * started.
   */
  public void stop() {
    stopped = true;
  }

  /**
   * Stops a solve whose case has changed or is closed. It reports back with no plan and no failure.
   */
  public synchronized void abandon() {
    abandoned = true;
    stop();
  }

  /** What the job has written beside the case, which it never does once it is abandoned. */
  public Optional<Result> saved() {
    return Optional.ofNullable(saved);
  }

  public boolean isAbandoned() {
    return abandoned;
  }

  @Override
  protected IStatus run(IProgressMonitor progress) {
    progress.beginTask(getName(), IProgressMonitor.UNKNOWN);
    try (console) {
      console.println(getName());
      Result result = listener.kept(solve(progress));
      String failure = save(result);
      TextSummary.lines(result).forEach(console::println);
      console.println();
      listener.ended(result, failure);
    } catch (InfeasibleException e) {
      listener.ended(null, "No plan is possible. " + e.getMessage());
    } catch (CancellationException e) {
      listener.ended(null, e.getMessage());
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      listener.ended(null, InputException.explain(e));
    }
    return Status.OK_STATUS;
  }

  private Result solve(IProgressMonitor progress) throws IOException, InfeasibleException {
    List<Finding> errors = valid ? List.of() : CaseValidator.errors(snapshot);
    if (!errors.isEmpty()) {
      throw new InputException(
          "Mend "
              + Figures.count(errors.size(), "error")
              + " first; the Problems view lists them. "
              + errors.get(0).message()
              + ".");
    }
    return WarmWorker.solve(
        snapshot,
        request,
        new InterimMonitor() {
          @Override
          public void interim(Result result) {
            if (!abandoned) {
              listener.interim(listener.kept(result));
            }
          }

          @Override
          public void log(String line) {
            console.println(line);
          }

          @Override
          public void progress(Progress now) {
            String line = "within " + Figures.percent(now.gap(), 3) + " of the best plan";
            progress.subTask(line);
            listener.progress(line);
          }

          @Override
          public boolean cancelled() {
            return stopped || progress.isCanceled();
          }
        },
        file.get().toString());
  }

  /** Returns why the result could not be saved, or null. */
  private synchronized String save(Result result) {
    if (abandoned) {
      throw new CancellationException();
    }
    try {
      ResultFiles.save(result, ResultFiles.beside(file.get()));
      saved = result;
      WorkspaceFiles.refreshBeside(file.get());
      return null;
    } catch (IOException e) {
      return "The plan is shown but not kept. " + InputException.explain(e);
    }
  }
}
