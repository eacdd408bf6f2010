package org.procura.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The machine that runs Slurm's commands. They are lists of words, so no shell reads a name. */
class SlurmHost {
  private static final int PATIENCE_SECONDS = 120;

  /** What a command prints. Throws if it fails. */
  String call(List<String> command) throws IOException, InterruptedException {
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

  void sleep(long millis) throws InterruptedException {
    Thread.sleep(millis);
  }
}
