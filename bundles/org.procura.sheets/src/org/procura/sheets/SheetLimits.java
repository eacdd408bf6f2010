package org.procura.sheets;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.procura.base.InputException;

/** How much a file may hold. Each limit is far above real use. */
public final class SheetLimits {
  static final long MEGABYTE = 1 << 20;
  public static final long FILE_BYTES = 512 * MEGABYTE;

  /** The old binary format has no streaming reader, so it is held in memory whole. */
  public static final long XLS_BYTES = 64 * MEGABYTE;

  public static final int ROWS = 10_000_000;
  public static final int COLUMNS = 16_384;
  public static final int FIELD_CHARACTERS = 1 << 20;

  private static final int PARTS = 10_000;
  public static final long UNPACKED_BYTES = 1024 * MEGABYTE;

  /** Sheets are streamed, but shared strings and styles are held in memory. */
  private static final long HELD_PART_BYTES = 128 * MEGABYTE;

  /** Real sheets shrink to between a fifth and a thirtieth. */
  private static final int PACKING_RATIO = 200;

  private SheetLimits() {}

  public static void checkSize(Path file, long limit) throws IOException {
    if (Files.size(file) > limit) {
      throw tooLarge(file, "the file", limit);
    }
  }

  /**
   * Refuses a zip bomb before any parser sees it. Declared sizes are checked first, which is quick,
   * and then proved by unpacking, since an archive can lie about them.
   *
   * @return the names of the parts
   */
  public static List<String> checkArchive(Path file) throws IOException {
    try (ZipFile zip = archive(file)) {
      if (zip.size() > PARTS) {
        throw new InputException(file + ": more than " + PARTS + " parts, which is the limit");
      }
      List<? extends ZipEntry> parts = Collections.list(zip.entries());
      long total = 0;
      for (ZipEntry part : parts) {
        checkDeclared(file, part);
        total += part.getSize();
      }
      if (total > UNPACKED_BYTES) {
        throw tooLarge(file, "the unpacked workbook", UNPACKED_BYTES);
      }
      for (ZipEntry part : parts) {
        try (InputStream in = zip.getInputStream(part)) {
          if (isLongerThan(in, part.getSize())) {
            throw bomb(file, part);
          }
        }
      }
      return parts.stream().map(ZipEntry::getName).toList();
    }
  }

  /** Opens an archive whose names may be in an old code page, as Windows still writes them. */
  public static ZipFile archive(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile());
    } catch (ZipException notUtf8) {
      if (String.valueOf(notUtf8.getMessage()).contains("encrypted")) {
        throw new InputException(file, "the archive has a password; unpack it first");
      }
      return new ZipFile(file.toFile(), Charset.forName("IBM850"));
    }
  }

  private static void checkDeclared(Path file, ZipEntry part) throws InputException {
    long size = part.getSize();
    if (size < 0 || size > MEGABYTE && size / PACKING_RATIO > part.getCompressedSize()) {
      throw bomb(file, part);
    }
    long limit =
        part.getName().matches("(?s).*(worksheets/.*|content\\.xml|\\.(?i:csv|txt))")
            ? UNPACKED_BYTES
            : HELD_PART_BYTES;
    if (size > limit) {
      throw tooLarge(file, "the part " + Row.quote(part.getName()), limit);
    }
  }

  private static boolean isLongerThan(InputStream in, long size) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long left = size;
    for (int read = in.read(buffer); read >= 0 && left >= 0; read = in.read(buffer)) {
      left -= read;
    }
    return left < 0;
  }

  private static InputException bomb(Path file, ZipEntry part) {
    return new InputException(
        file
            + ": the part "
            + Row.quote(part.getName())
            + " unpacks to far more than a real workbook does, as in a zip bomb, and is not read");
  }

  private static InputException tooLarge(Path file, String what, long limit) {
    return new InputException(
        file + ": " + what + " is larger than " + limit / MEGABYTE + " MB, which is the limit");
  }
}
