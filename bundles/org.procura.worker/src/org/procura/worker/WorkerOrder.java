package org.procura.worker;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.procura.solving.run.RunRequest;

/** One solve as it is handed to another process: what to read, how to solve and what to write. */
public record WorkerOrder(Path caseFile, RunRequest request, Path resultFile) {
  public void save(Path file) throws IOException {
    Properties values = request.toProperties();
    values.setProperty("case", caseFile.toAbsolutePath().toString());
    values.setProperty("result", resultFile.toAbsolutePath().toString());
    try (OutputStream out = Files.newOutputStream(file)) {
      values.store(out, null);
    }
  }

  public static WorkerOrder load(Path file) throws IOException {
    Properties values = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      values.load(in);
    }
    return new WorkerOrder(
        Path.of(values.getProperty("case")),
        RunRequest.fromProperties(values),
        Path.of(values.getProperty("result")));
  }
}
