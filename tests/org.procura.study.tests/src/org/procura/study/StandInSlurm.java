package org.procura.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.procura.planning.search.Monitor;

/** A site with what one node cannot show: other clusters, quotas and a slow network file system. */
final class StandInSlurm extends SlurmHost {
  private static final int TASK_MILLIS = 200_000;

  private record Task(String id, String cluster, Path scratch, int order, long end) {}

  int maxArraySize = 1001;
  int maxSubmitJobs = Integer.MAX_VALUE;

  /** How long after its task's end a result appears. */
  long fileDelay;

  int accepted;
  long now;
  private final List<Task> tasks = new ArrayList<>();

  long queued() {
    return tasks.stream().filter(task -> task.end() > now).count();
  }

  @Override
  String call(List<String> command) throws IOException {
    String cluster = option(command, "--clusters=").replaceFirst(".*,", "");
    return switch (command.get(0)) {
      case "sbatch" -> submit(command, cluster);
      case "squeue" ->
          tasks.stream()
              .filter(task -> task.cluster().equals(cluster) && task.end() > now)
              .map(task -> task.id() + " PENDING")
              .collect(Collectors.joining("\n", cluster.isEmpty() ? "" : "CLUSTER: x\n", ""));
      default -> {
        tasks.removeIf(task -> task.cluster().equals(cluster));
        yield "";
      }
    };
  }

  @Override
  void sleep(long millis) {
    now += millis;
    for (Task task : List.copyOf(tasks)) {
      if (task.end() + fileDelay <= now) {
        tasks.remove(task);
        try {
          SlurmTask.solve(task.scratch(), task.order(), Monitor.SILENT);
        } catch (IOException e) {
          throw new AssertionError(e);
        }
      }
    }
  }

  private String submit(List<String> command, String cluster) throws IOException {
    int size = Integer.parseInt(option(command, "--array=0-")) + 1;
    if (size > maxArraySize) {
      throw new IOException("Batch job submission failed: Invalid job array specification");
    }
    if (queued() + size > maxSubmitJobs) {
      throw new IOException("sbatch: error: QOSMaxSubmitJobPerUserLimit");
    }
    int job = 100 + accepted;
    int first = Integer.parseInt(command.get(command.size() - 1));
    Path scratch = Path.of(option(command, "--chdir="));
    for (int i = 0; i < size; i++) {
      tasks.add(new Task(job + "_" + i, cluster, scratch, first + i, now + TASK_MILLIS));
    }
    accepted += size;
    return job + (cluster.isEmpty() ? "" : ";" + cluster);
  }

  private static String option(List<String> command, String start) {
    return command.stream()
        .filter(word -> word.startsWith(start))
        .map(word -> word.substring(start.length()))
        .findFirst()
        .orElse("");
  }
}
