package org.procura.study;

import java.io.IOException;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.base.Refusal;
import org.procura.model.result.Result;
import org.procura.model.result.Status;
import org.procura.planning.search.Monitor;
import org.procura.solving.run.InfeasibleException;
import org.procura.worker.WorkerProcess;

/** This machine, with so many solver processes side by side. */
public record LocalVenue(int jobs) implements Venue {
  public static final int MOST_JOBS = 1024;

  public LocalVenue {
    if (jobs < 1 || jobs > MOST_JOBS) {
      throw new Refusal(
          "The number of jobs must be from 1 to " + MOST_JOBS + ", not " + jobs + ".");
    }
  }

  /** One process for each processor. */
  public static int defaultJobs() {
    return Runtime.getRuntime().availableProcessors();
  }

  @Override
  public void solve(Batch batch, Monitor monitor) throws InterruptedException {
    Queue<Run> queue = new ConcurrentLinkedQueue<>(batch.unfinished());
    List<Thread> threads =
        Stream.generate(() -> new Thread(() -> serve(queue, batch, monitor), "Study runs"))
            .limit(Math.min(jobs, queue.size()))
            .toList();
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
  }

  private static void serve(Queue<Run> queue, Batch batch, Monitor monitor) {
    // The logs of runs side by side would be unreadable, so only the cancel is passed on.
    Monitor quiet = Monitor.cancelledWhen(monitor::cancelled);
    try (WorkerProcess worker = new WorkerProcess()) {
      for (Run run = queue.poll(); run != null && !monitor.cancelled(); run = queue.poll()) {
        solve(run, worker, batch, quiet);
      }
    }
  }

  private static void solve(Run run, WorkerProcess worker, Batch batch, Monitor monitor) {
    batch.set(RunState.of(run, RunState.Stage.RUNNING));
    try {
      Result result = worker.solve(batch.caseOf(run), run.request(), monitor);
      if (result.getStatus() != Status.CANCELLED) {
        batch.folder().save(result, run.resultFile());
        batch.set(RunState.with(run, RunState.Stage.SOLVED, result));
      }
    } catch (IOException | InfeasibleException | RuntimeException e) {
      // Ctrl+C in a terminal ends the workers too, which is no failure of their runs.
      if (!monitor.cancelled()) {
        batch.fail(run, InputException.explain(e));
      }
    }
  }
}
