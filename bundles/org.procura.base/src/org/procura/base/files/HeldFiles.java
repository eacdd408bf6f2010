package org.procura.base.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Waits for a file that another program holds. Windows refuses to replace or delete one that is
 * open, and virus scanners and indexers open every new file for a moment.
 */
public final class HeldFiles {
  private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

  /** The waits double up to this, and take 2.5 s in all. */
  private static final int LONGEST_WAIT_MILLIS = 1280;

  /** One step on a file. */
  public interface Step<T> {
    T run() throws IOException;
  }

  private HeldFiles() {}

  /** Deletes a file, if it exists. */
  public static void delete(Path file) throws IOException {
    retry(file, () -> Files.deleteIfExists(file));
  }

  public static <T> T retry(Path file, Step<T> step) throws IOException {
    return retry(file, step, WINDOWS);
  }

  public static <T> T retry(Path file, Step<T> step, boolean windows) throws IOException {
    for (int wait = 10; ; wait *= 2) {
      try {
        return step.run();
      } catch (FileSystemException e) {
        // A sharing violation has no class of its own, and its text is in the user's language.
        boolean denied = e instanceof AccessDeniedException;
        if (!denied && e.getClass() != FileSystemException.class) {
          throw e;
        }
        if (!windows || wait > LONGEST_WAIT_MILLIS || !slept(wait)) {
          throw new IOException(file.getFileName() + cause(e, windows), e);
        }
      }
    }
  }

  private static String cause(FileSystemException failure, boolean windows) {
    String reason = failure.getReason() == null ? "permission denied" : failure.getReason().strip();
    return windows
        ? " seems to be open in another program, such as Excel or a virus scanner ("
            + reason
            + "). Close it there"
        : ": " + reason;
  }

  private static boolean slept(int millis) {
    try {
      Thread.sleep(millis);
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
