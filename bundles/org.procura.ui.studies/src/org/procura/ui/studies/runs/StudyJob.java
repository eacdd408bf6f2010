package org.procura.ui.studies.runs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.procura.base.InputException;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.SolveOptions;
import org.procura.study.Batch;
import org.procura.study.RunState;
import org.procura.study.SlurmVenue;
import org.procura.study.Venue;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.solve.SolverPreferences;

/** Reads a study's saved runs and, if it has a venue, solves the others. */
public final class StudyJob extends Job {
  private static final Map<Path, StudyJob> SOLVING = new ConcurrentHashMap<>();
  private final Path file;
  private final Venue venue;
  private final boolean again;
  private volatile Batch batch;
  private volatile String news = "";
  private volatile String failure = "";
  private volatile boolean stopped;
  private volatile boolean over;

  private StudyJob(Path file, Venue venue, boolean again) {
    super((venue == null ? "Reading " : "Running ") + file.getFileName());
    this.file = file;
    this.venue = venue;
    this.again = again;
  }

  /** Runs a study, unless it is running already. Any thread may call this. */
  static StudyJob start(Path file, Venue venue, boolean again) {
    StudyJob job = new StudyJob(file, venue, again);
    StudyJob earlier = SOLVING.putIfAbsent(file, job);
    if (earlier == null) {
      job.schedule();
    }
    return Objects.requireNonNullElse(earlier, job);
  }

  /** The job that is running a study, or else one that only reads its runs. */
  static StudyJob of(Path file) {
    return Objects.requireNonNullElseGet(SOLVING.get(file), () -> reading(file));
  }

  /**
   * The preferred solver. Gap and time limit are the study's, so that a terminal finds the same
   * runs.
   */
  public static SolveOptions options() {
    SolveOptions preferred = SolverPreferences.options();
    return SolveOptions.DEFAULT
        .withBackend(preferred.backend())
        .withFormulation(preferred.formulation());
  }

  /** Some study that is being solved, for a view that has just opened. */
  static Optional<StudyJob> anySolving() {
    return SOLVING.values().stream().findAny();
  }

  static StudyJob reading(Path file) {
    StudyJob job = new StudyJob(file, null, false);
    job.schedule();
    return job;
  }

  Path file() {
    return file;
  }

  /** Absent until the study has been read. */
  Optional<Batch> batch() {
    return Optional.ofNullable(batch);
  }

  /** The latest word from Slurm, or nothing. */
  String news() {
    return news;
  }

  boolean isStopping() {
    return stopped && !over;
  }

  String failure() {
    return failure;
  }

  boolean isOver() {
    return over;
  }

  void stop() {
    stopped = true;
  }

  @Override
  protected IStatus run(IProgressMonitor progress) {
    try {
      batch = Batch.open(file, options());
      if (venue != null) {
        progress.beginTask(getName(), batch.states().size());
        progress.worked(again ? 0 : (int) batch.count(RunState.Stage.KEPT));
        batch.run(
            venue, again, state -> progress.worked(state.isOver() ? 1 : 0), monitor(progress));
        WorkspaceFiles.refreshBeside(file);
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      failure = InputException.explain(e);
    } finally {
      SOLVING.remove(file, this);
      over = true;
    }
    return Status.OK_STATUS;
  }

  private Monitor monitor(IProgressMonitor progress) {
    return new Monitor() {
      @Override
      public void log(String line) {
        news = line;
        progress.subTask(line);
      }

      @Override
      public boolean cancelled() {
        if (!PlatformUI.isWorkbenchRunning() && venue instanceof SlurmVenue) {
          // Closing the workbench stops following a cluster's jobs, and leaves them running.
          Thread.currentThread().interrupt();
          return false;
        }
        return stopped || progress.isCanceled();
      }
    };
  }
}
