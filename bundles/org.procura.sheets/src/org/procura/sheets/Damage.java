package org.procura.sheets;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.function.Supplier;
import org.procura.base.InputException;

/** Turns whatever a library throws at a broken file into a message that names the file. */
public final class Damage {
  /** Work that a broken file can make fail. */
  public interface Reading<T> {
    T run() throws IOException;
  }

  private Damage() {}

  public static <T> T guard(Supplier<String> place, Reading<T> reading) throws InputException {
    try {
      return reading.run();
    } catch (InputException e) {
      throw e;
    } catch (NoSuchFileException e) {
      throw new InputException(place.get() + ": no such file");
    } catch (AccessDeniedException e) {
      throw new InputException(place.get() + ": no permission to read it");
    } catch (IOException | RuntimeException | AssertionError e) {
      throw new InputException(place.get() + ": the file is damaged or cut short" + detail(e));
    } catch (OutOfMemoryError | StackOverflowError e) {
      // One forged cell address or length makes a parser ask for more than there is.
      throw new InputException(place.get() + ": the file is damaged, or too large to read");
    }
  }

  private static String detail(Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    return root instanceof IOException && root.getMessage() != null
        ? ": " + Row.quote(root.getMessage())
        : "";
  }
}
