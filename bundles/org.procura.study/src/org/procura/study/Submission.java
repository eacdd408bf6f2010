package org.procura.study;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.procura.base.files.Folders;
import org.procura.base.text.Figures;
import org.procura.model.io.CaseFiles;
import org.procura.planning.search.Monitor;
import org.procura.worker.JavaCommand;
import org.procura.worker.WorkerOrder;

/** Hands a batch's waiting runs to Slurm, follows them and collects their results. */
final class Submission {
  private static final int TICK_MILLIS = 100;
  private static final int MOST_TICKS = 100;
  private static final int MOST_SILENT_POLLS = 10;

  /** NFS may hide a new file from another machine for 60 s, unless it is mounted otherwise. */
  private static final int MILLIS_FOR_A_FILE = 90_000;

  private final SlurmVenue venue;
  private final Batch batch;
  private final Monitor monitor;
  private final Slurm slurm;
  private final Path scratch;
  private final SlurmHost host;
  private final ArraySizes sizes = new ArraySizes();
  private final Map<Slurm.Job, Run> tasks = new LinkedHashMap<>();

  /** When each task was first missed in the queue, as a value of {@link #waited}. */
  private final Map<Slurm.Job, Long> ended = new HashMap<>();

  private List<Run> runs = List.of();
  private int submitted;
  private int polls;
  private long waited;

  Submission(SlurmVenue venue, Batch batch, Monitor monitor, SlurmHost host) throws IOException {
    this.venue = venue;
    this.batch = batch;
    this.monitor = monitor;
    this.host = host;
    slurm = new Slurm(batch.folder().root(), host);
    scratch = batch.folder().root().resolve(".slurm");
  }

  void run() throws IOException, InterruptedException {
    awaitEarlierSubmission();
    if (!monitor.cancelled()) {
      slurm.forget();
      runs = batch.unfinished();
      Path script = stage();
      submit(script);
      while (!tasks.isEmpty() && pause()) {
        collect(queue());
        submit(script);
      }
    }
    if (monitor.cancelled()) {
      slurm.cancel();
      monitor.log("Cancelled the study's Slurm jobs.");
      keepFinished();
    } else if (batch.count(RunState.Stage.FAILED) == 0) {
      Folders.delete(scratch);
    }
    slurm.forget();
  }

  private void awaitEarlierSubmission() throws IOException, InterruptedException {
    if (!slurm.queue().isEmpty()) {
      monitor.log("Following the jobs that this study submitted earlier.");
      do {
        keepFinished();
      } while (pause() && !queue().isEmpty());
      keepFinished();
    }
  }

  private void keepFinished() {
    lookAfresh(batch.unfinished().stream());
    for (Run run : batch.unfinished()) {
      batch
          .saved(run, RunState.Stage.SOLVED)
          .filter(state -> state.summary().isPresent())
          .ifPresent(batch::set);
    }
  }

  /** Submits as many of the remaining runs as the site takes now. */
  private void submit(Path script) throws IOException, InterruptedException {
    while (sizes.next(runs.size() - submitted) > 0 && !monitor.cancelled()) {
      int size = sizes.next(runs.size() - submitted);
      Slurm.Job job;
      try {
        job = slurm.submit(script, submitted, size, venue.atOnce(), venue.options());
      } catch (IOException e) {
        refused(size, e);
        continue;
      }
      for (int task = 0; task < size; task++) {
        tasks.put(job.task(task), runs.get(submitted++));
      }
      monitor.log(
          "Submitted Slurm job array " + job + " with " + Figures.count(size, "task") + ".");
    }
  }

  /** A full queue is worth waiting for only while some of it is this study's. */
  private void refused(int size, IOException refusal) throws IOException {
    if (sizes.refused(size, refusal.getMessage()) && (size > 1 || tasks.size() > ended.size())) {
      return;
    }
    if (submitted == 0) {
      throw refusal;
    }
    while (submitted < runs.size()) {
      batch.fail(runs.get(submitted++), refusal.getMessage());
    }
  }

  /** Copies the cases, so that an edit does not reach tasks that are still in the queue. */
  private Path stage() throws IOException {
    Folders.delete(scratch);
    Path script = batch.folder().prepare(scratch.resolve("task.sh"));
    Map<Path, Path> copies = new HashMap<>();
    for (int index = 0; index < runs.size(); index++) {
      Run run = runs.get(index);
      if (!copies.containsKey(run.caseFile())) {
        copies.put(
            run.caseFile(), scratch.resolve("case-" + copies.size() + "." + CaseFiles.EXTENSION));
        CaseFiles.save(batch.caseOf(run), copies.get(run.caseFile()));
      }
      batch.folder().clear(run.resultFile());
      new WorkerOrder(copies.get(run.caseFile()), run.request(), run.resultFile())
          .save(SlurmTask.orderFile(scratch, index));
    }
    List<String> command = JavaCommand.of(SlurmTask.class, scratch);
    command.add(scratch.toString());
    Files.writeString(script, script(command));
    return script;
  }

  /** Nothing from the study is in the script, and each word of the command is quoted. */
  static String script(List<String> command) {
    return command.stream()
        .map(word -> "'" + word.replace("'", "'\\''") + "'")
        .collect(
            Collectors.joining(" ", "#!/bin/sh\nexec ", " \"$(($1 + SLURM_ARRAY_TASK_ID))\"\n"));
  }

  private void collect(Map<Slurm.Job, Boolean> queue) throws InterruptedException {
    Map<Slurm.Job, String> causes = null;
    lookAfresh(tasks.keySet().stream().filter(task -> !queue.containsKey(task)).map(tasks::get));
    for (Slurm.Job task : List.copyOf(tasks.keySet())) {
      Run run = tasks.get(task);
      if (queue.containsKey(task)) {
        ended.remove(task);
        batch.set(
            RunState.of(run, queue.get(task) ? RunState.Stage.RUNNING : RunState.Stage.WAITING));
        continue;
      }
      if (ended.putIfAbsent(task, waited) == null) {
        sizes.freed();
      }
      Optional<RunState> saved = batch.saved(run, RunState.Stage.SOLVED);
      if (saved.isEmpty() && causes == null) {
        causes = causes();
      }
      if (saved.isPresent()) {
        batch.set(saved.get());
      } else if (causes.containsKey(task) || waited - ended.get(task) > MILLIS_FOR_A_FILE) {
        batch.fail(
            run,
            "Slurm task "
                + task
                + " ended without a result"
                + (causes.containsKey(task) ? ", because " + causes.get(task) : "")
                + ". Its log, if it started, is "
                + scratch.resolve(task.id() + ".log"));
      } else {
        continue;
      }
      tasks.remove(task);
      ended.remove(task);
    }
  }

  /** Without an answer, a task's result is simply waited for. */
  private Map<Slurm.Job, String> causes() throws InterruptedException {
    try {
      return slurm.brokenOff();
    } catch (IOException e) {
      monitor.log(e.getMessage());
      return Map.of();
    }
  }

  /** Opening a folder makes NFS ask its server again for files that it remembers as missing. */
  private static void lookAfresh(Stream<Run> awaited) {
    awaited.map(run -> run.resultFile().getParent().toFile()).distinct().forEach(File::list);
  }

  /** A busy controller may miss an answer, which must not end hours of work. */
  private Map<Slurm.Job, Boolean> queue() throws IOException, InterruptedException {
    for (int silent = 1; ; silent++) {
      try {
        return slurm.queue();
      } catch (IOException e) {
        monitor.log(e.getMessage());
        if (!pause()) {
          return Map.of();
        }
        if (silent == MOST_SILENT_POLLS) {
          throw new IOException(
              "Slurm no longer answers. The jobs may go on: run the study again to collect them.",
              e);
        }
      }
    }
  }

  /** Waits, longer each time so as to spare the controller. False once the batch is cancelled. */
  private boolean pause() throws InterruptedException {
    int ticks = Math.min(MOST_TICKS, 5 + polls++);
    for (int tick = 0; tick < ticks && !monitor.cancelled(); tick++) {
      host.sleep(TICK_MILLIS);
      waited += TICK_MILLIS;
    }
    return !monitor.cancelled();
  }
}
