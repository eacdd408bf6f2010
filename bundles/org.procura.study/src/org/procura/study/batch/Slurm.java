package org.procura.study.batch;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.procura.model.text.Digests;

/** Slurm's own commands. They are given lists of arguments, so no shell reads a name. */
public final class Slurm {
  private static final int PATIENCE_SECONDS = 120;
  private static final String USER = "--user=" + System.getProperty("user.name");
  private static final Set<String> STARTED = Set.of("RUNNING", "COMPLETING");

  private final String jobName;

  /** Jobs are known by a name that follows from their folder, so no file can name another's job. */
  Slurm(Path runFolder) throws IOException {
    MessageDigest digest = Digests.sha256();
    Digests.update(digest, runFolder.toRealPath().toString());
    jobName = "procura-" + HexFormat.of().formatHex(digest.digest(), 0, 6);
  }

  /** Whether Slurm's commands are on the path. */
  public static boolean isInstalled() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .anyMatch(folder -> new File(folder, "sbatch").canExecute());
  }

  /** Submits an array whose tasks count from 0, and returns its job id. */
  String submit(Path script, int first, int tasks, int atOnce, List<String> options)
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
    String answer = call(command);
    return answer
        .lines()
        .filter(line -> line.matches("\\d+(;.*)?"))
        .map(line -> line.split(";")[0])
        .findFirst()
        .orElseThrow(() -> new IOException("sbatch gave no job id: " + answer));
  }

  /** The study's tasks that are not over, such as 17_3, and whether each has started. */
  Map<String, Boolean> queue() throws IOException, InterruptedException {
    Map<String, Boolean> tasks = new HashMap<>();
    call(List.of(
            "squeue",
            USER,
            "--name=" + jobName,
            "--all",
            "--noheader",
            "--array",
            "--format=%F_%K %T"))
        .lines()
        .filter(line -> line.matches("\\d+_\\S+ [A-Z_]+"))
        .map(line -> line.split(" "))
        .forEach(words -> tasks.put(words[0], STARTED.contains(words[1])));
    return tasks;
  }

  void cancel() throws IOException, InterruptedException {
    call(List.of("scancel", USER, "--name=" + jobName));
  }

  private static String call(List<String> command) throws IOException, InterruptedException {
    Path output = Files.createTempFile("procura-slurm", ".txt");
    try {
      ProcessBuilder builder =
          new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
      // A user's filters would hide tasks, which would then look finished.
      builder.environment().keySet().removeIf(name -> name.matches("(SQUEUE|SCANCEL)_.*"));
      Process process = builder.start();
      if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        process.destroyForcibly();
        throw new IOException(command.get(0) + " gave no answer in " + PATIENCE_SECONDS + " s.");
      }
      String answer = new String(Files.readAllBytes(output), StandardCharsets.UTF_8).strip();
      if (process.exitValue() != 0) {
        throw new IOException("Slurm's " + command.get(0) + " failed: " + answer);
      }
      return answer;
    } finally {
      output.toFile().delete();
    }
  }
}
