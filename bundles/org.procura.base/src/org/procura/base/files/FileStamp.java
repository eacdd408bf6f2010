package org.procura.base.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Tells whether a file has changed without reading it. */
public final class FileStamp {
  private FileStamp() {}

  /** The file's time and size, or nothing if it is absent. */
  public static String of(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return attributes.lastModifiedTime() + " " + attributes.size();
    } catch (IOException absent) {
      return "";
    }
  }
}
