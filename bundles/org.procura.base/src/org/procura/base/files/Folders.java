package org.procura.base.files;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Removes scratch folders. */
public final class Folders {
  private Folders() {}

  /** Deletes what it can, and follows no link. What stays behind harms nothing. */
  public static void delete(Path folder) {
    File[] entries = Files.isSymbolicLink(folder) ? null : folder.toFile().listFiles();
    if (entries != null) {
      Stream.of(entries).map(File::toPath).forEach(Folders::delete);
    }
    folder.toFile().delete();
  }
}
