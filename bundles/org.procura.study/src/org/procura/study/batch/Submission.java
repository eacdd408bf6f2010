package org.procura.study.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.Folders;
import org.procura.model.text.Figures;
import org.procura.planning.Monitor;
import org.procura.study.worker.JavaCommand;
import org.procura.study.worker.Order;

/** Hands a batch's waiting runs to Slurm, follows them and collects their results. */
final class Submission {
  /** Slurm's default MaxArraySize allows no more. */
  private static final int TASKS_IN_ARRAY = 1000;

  private static final int TICK_MILLIS = 100;
  private static final int MOST_TICKS = 100;
  private static final int MOST_SILENT_POLLS = 10;

  /** A network file system may show a file some time after its task has ended. */
  private static final int POLLS_FOR_A_FILE = 5;

  private final SlurmVenue venue;
  private final Batch batch;
  private final Monitor monitor;
  private final Slurm slurm;
  private final Path scratch;
  private final Map<String, Run> tasks = new LinkedHashMap<>();
  private final Map<String, Integer> missed = new HashMap<>();
  private int polls;

  Submission(SlurmVenue venue, Batch batch, Monitor monitor) throws IOException {
    this.venue = venue;
    this.batch = batch;
    this.monitor = monitor;
    slurm = new Slurm(batch.folder().root());
    scratch = batch.folder().root().resolve(".slurm");
  }

  void run() throws IOException, InterruptedException {
    awaitEarlierSubmission();
    if (!monitor.cancelled()) {
      submit(batch.unfinished());
    }
    while (!tasks.isEmpty() && pause()) {
      collect(queue());
    }
    if (monitor.cancelled()) {
      slurm.cancel();
      monitor.log("Cancelled the study's Slurm jobs.");
      keepFinished();
    } else if (batch.count(RunState.Stage.FAILED) == 0) {
      Folders.delete(scratch);
    }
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
    for (Run run : batch.unfinished()) {
      batch
          .saved(run, RunState.Stage.SOLVED)
          .filter(state -> state.summary().isPresent())
          .ifPresent(batch::set);
    }
  }

  private void submit(List<Run> runs) throws IOException, InterruptedException {
    Path script = stage(runs);
    for (int first = 0; first < runs.size(); first += TASKS_IN_ARRAY) {
      int size = Math.min(TASKS_IN_ARRAY, runs.size() - first);
      String job;
      try {
        job = slurm.submit(script, first, size, venue.atOnce(), venue.options());
      } catch (IOException e) {
        if (first == 0) {
          throw e;
        }
        runs.subList(first, runs.size()).forEach(run -> batch.fail(run, e.getMessage()));
        return;
      }
      monitor.log(
          "Submitted Slurm job array " + job + " with " + Figures.count(size, "task") + ".");
      for (int task = 0; task < size; task++) {
        tasks.put(job + "_" + task, runs.get(first + task));
      }
    }
  }

  /** Copies the cases, so that an edit does not reach tasks that are still in the queue. */
  private Path stage(List<Run> runs) throws IOException {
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
      new Order(copies.get(run.caseFile()), run.request(), run.resultFile())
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

  private void collect(Map<String, Boolean> queue) {
    for (String task : List.copyOf(tasks.keySet())) {
      Run run = tasks.get(task);
      if (queue.containsKey(task)) {
        batch.set(
            RunState.of(run, queue.get(task) ? RunState.Stage.RUNNING : RunState.Stage.WAITING));
        continue;
      }
      Optional<RunState> saved = batch.saved(run, RunState.Stage.SOLVED);
      if (saved.isPresent()) {
        batch.set(saved.get());
        tasks.remove(task);
      } else if (missed.merge(task, 1, Integer::sum) > POLLS_FOR_A_FILE) {
        batch.fail(
            run,
            "Slurm task "
                + task
                + " ended without a result. Its log, if it started, is "
                + scratch.resolve(task + ".log"));
        tasks.remove(task);
      }
    }
  }

  /** A busy controller may miss an answer, which must not end hours of work. */
  private Map<String, Boolean> queue() throws IOException, InterruptedException {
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
      Thread.sleep(TICK_MILLIS);
    }
    return !monitor.cancelled();
  }
}
