package org.procura.study;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.procura.base.files.AtomicFiles;
import org.procura.base.text.Digests;

/** One study's jobs in Slurm, on whichever clusters took them. */
public final class Slurm {
  private static final String USER = "--user=" + System.getProperty("user.name");
  private static final Set<String> STARTED = Set.of("RUNNING", "COMPLETING");
  private static final Map<String, String> CAUSES =
      Map.of(
          "NODE_FAIL", "its node failed",
          "BOOT_FAIL", "its node did not start",
          "TIMEOUT", "it reached Slurm's time limit",
          "DEADLINE", "it could not meet its deadline",
          "OUT_OF_MEMORY", "it ran out of memory",
          "PREEMPTED", "another job took its place",
          "CANCELLED", "it was cancelled");
  private static final String CLUSTER = "[\\w.-]*";
  private static final Pattern SUBMITTED =
      Pattern.compile("^(\\d+)(?:;(" + CLUSTER + "))?$", Pattern.MULTILINE);

  /**
   * A job array, or one of its tasks.
   *
   * @param id such as 17, or 17_3
   * @param cluster empty for the one that this machine belongs to
   */
  record Job(String id, String cluster) {
    Job task(int index) {
      return new Job(id + "_" + index, cluster);
    }

    @Override
    public String toString() {
      return cluster.isEmpty() ? id : id + " on cluster " + cluster;
    }
  }

  private final SlurmHost host;
  private final String jobName;

  /** Lists the clusters with jobs of the study, so that a later process can follow them. */
  private final Path clusterList;

  private final Set<String> clusters = new TreeSet<>();

  /** Jobs are known by a name that follows from their folder, so no file can name another's job. */
  Slurm(Path runFolder, SlurmHost host) throws IOException {
    this.host = host;
    MessageDigest digest = Digests.sha256();
    Digests.update(digest, runFolder.toRealPath().toString());
    jobName = "procura-" + HexFormat.of().formatHex(digest.digest(), 0, 6);
    clusterList = runFolder.resolve("." + jobName + ".clusters");
    if (Files.isRegularFile(clusterList, LinkOption.NOFOLLOW_LINKS)) {
      Files.readAllLines(clusterList, StandardCharsets.ISO_8859_1).stream()
          .filter(name -> name.matches(CLUSTER))
          .forEach(clusters::add);
    }
  }

  /** Whether Slurm's commands are on the path. */
  public static boolean isInstalled() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .anyMatch(folder -> new File(folder, "sbatch").canExecute());
  }

  /** Submits an array whose tasks count from 0. */
  Job submit(Path script, int first, int tasks, int atOnce, List<String> options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("sbatch"));
    command.addAll(options);
    command.addAll(
        List.of(
            "--parsable",
            "--job-name=" + jobName,
            "--array=0-" + (tasks - 1) + (atOnce > 0 ? "%" + atOnce : ""),
            "--chdir=" + script.getParent(),
            "--output=" + script.getParent().toString().replace("%", "%%") + "/%A_%a.log",
            script.toString(),
            Integer.toString(first)));
    String answer = host.call(command);
    Matcher submitted = SUBMITTED.matcher(answer);
    if (!submitted.find()) {
      throw new IOException("sbatch gave no job id: " + answer);
    }
    Job job = new Job(submitted.group(1), submitted.group(2) == null ? "" : submitted.group(2));
    if (clusters.add(job.cluster())) {
      AtomicFiles.write(
          clusterList, (String.join("\n", clusters) + "\n").getBytes(StandardCharsets.UTF_8));
    }
    return job;
  }

  /** The study's tasks that are not over, and whether each has started. */
  Map<Job, Boolean> queue() throws IOException, InterruptedException {
    Map<Job, Boolean> tasks = new HashMap<>();
    for (String cluster : clustersInUse()) {
      call("squeue", cluster, "--all", "--noheader", "--array", "--format=%F_%K %T")
          .lines()
          .filter(line -> line.matches("\\d+_\\S+ [A-Z_]+"))
          .map(line -> line.split(" "))
          .forEach(words -> tasks.put(new Job(words[0], cluster), STARTED.contains(words[1])));
    }
    return tasks;
  }

  /**
   * The tasks that Slurm itself has ended lately, each with the cause in words. They will save no
   * result, so none need be waited for.
   */
  Map<Job, String> brokenOff() throws IOException, InterruptedException {
    Map<Job, String> tasks = new HashMap<>();
    for (String cluster : clustersInUse()) {
      call("squeue", cluster, "--all", "--noheader", "--array", "--states=all", "--format=%F_%K %T")
          .lines()
          .map(line -> line.split(" "))
          .filter(words -> words.length == 2 && CAUSES.containsKey(words[1]))
          .forEach(words -> tasks.put(new Job(words[0], cluster), CAUSES.get(words[1])));
    }
    return tasks;
  }

  void cancel() throws IOException, InterruptedException {
    for (String cluster : clustersInUse()) {
      call("scancel", cluster);
    }
  }

  /** Says that no job is left, so that a cluster which goes away cannot hold up a later run. */
  void forget() throws IOException {
    clusters.clear();
    Files.deleteIfExists(clusterList);
  }

  private Set<String> clustersInUse() {
    return clusters.isEmpty() ? Set.of("") : clusters;
  }

  private String call(String program, String cluster, String... options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(program, USER, "--name=" + jobName));
    if (!cluster.isEmpty()) {
      command.add("--clusters=" + cluster);
    }
    command.addAll(List.of(options));
    return host.call(command);
  }
}
