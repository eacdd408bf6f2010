package org.procura.sirius.bridge;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.osgi.framework.FrameworkUtil;

/**
 * All that this bundle names of Sirius by a string, as description/members.txt lists it. A version
 * that lacks any of it is turned down at the start, and not in the middle of an edit.
 */
public final class Members {
  private static List<String> absent;

  private Members() {}

  /**
   * What the installed Sirius lacks. It is looked up once. That starts Sirius, which can deadlock
   * on any but the UI thread.
   */
  public static List<String> absent() {
    if (absent == null) {
      absent = absent(listed());
    }
    return absent;
  }

  /** Each line has a class, and then its members. */
  public static List<String> absent(List<String> lines) {
    List<String> found = new ArrayList<>();
    for (String line : lines) {
      List<String> words = List.of(line.split(" +"));
      try {
        Class<?> type = Sirius.eclipseType(words.get(0));
        words.stream()
            .skip(1)
            .filter(member -> !Sirius.has(type, member))
            .forEach(member -> found.add(type.getSimpleName() + "." + member));
      } catch (IllegalStateException | LinkageError noSuchClass) {
        found.add("org.eclipse." + words.get(0));
      }
    }
    return found;
  }

  public static List<String> listed() {
    try (InputStream in =
        FrameworkUtil.getBundle(Members.class).getEntry("description/members.txt").openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
