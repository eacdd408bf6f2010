package org.procura.base;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;

/**
 * Something the user gave cannot be used. The message is fit to show as it is: one line for each
 * problem, naming the file, the place and the cause.
 */
public class InputException extends IOException {
  public InputException(String message) {
    super(message);
  }

  public InputException(List<String> problems) {
    super(String.join("\n", problems));
  }

  /** A problem with a whole file. */
  public InputException(Object file, String cause) {
    super(file + ": " + cause);
  }

  /** A problem at one line of a file. */
  public InputException(Object file, long line, String cause) {
    super(file + ", line " + line + ": " + cause);
  }

  /** Words for a failure, where the JDK often gives a bare path. */
  public static String explain(Throwable failure) {
    if (failure instanceof NoSuchFileException e) {
      return e.getFile() + ": no such file or folder";
    } else if (failure instanceof AccessDeniedException e) {
      return e.getFile() + ": permission denied";
    } else if (failure instanceof FileAlreadyExistsException e) {
      return e.getFile() + ": already exists";
    } else if (failure instanceof FileSystemException e && e.getReason() != null) {
      return e.getFile() + ": " + e.getReason();
    } else if (failure instanceof OutOfMemoryError) {
      return "Java ran out of memory. Allow more, for example with PROCURA_JAVA_OPTIONS=-Xmx8g.";
    }
    return failure.getMessage() == null ? failure.toString() : failure.getMessage();
  }
}
