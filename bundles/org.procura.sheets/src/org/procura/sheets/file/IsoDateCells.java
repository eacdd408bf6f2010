package org.procura.sheets.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Cells of the type "d", in which strict workbooks and some libraries store a date as ISO text. The
 * reading library does not know that type, so it is given a copy in which they are plain text.
 */
final class IsoDateCells {
  private static final int CHUNK = 1 << 16;
  private static final Pattern TYPE =
      Pattern.compile("(<(?:\\w+:)?c\\s[^<>]*?\\bt=[\"'])d(?=[\"'])");
  private static final Pattern TIME_ALONE =
      Pattern.compile("^(?:1899-12-3[01]|1900-01-00|1904-01-01)?T(?=\\d\\d:\\d\\d)");

  /** Takes a sheet's XML piece by piece, and says whether it wants more. */
  private interface Pieces {
    boolean take(String piece) throws IOException;
  }

  private IsoDateCells() {}

  static boolean areIn(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry part : Collections.list(zip.entries())) {
        if (isSheet(part)
            && !read(zip, part, piece -> !piece.contains("t=\"d\"") && !piece.contains("t='d'"))) {
          return true;
        }
      }
    }
    return false;
  }

  static InputStream asText(Path file) throws IOException {
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    try (ZipFile zip = new ZipFile(file.toFile());
        ZipOutputStream out = new ZipOutputStream(copy)) {
      out.setLevel(1);
      for (ZipEntry part : Collections.list(zip.entries())) {
        out.putNextEntry(new ZipEntry(part.getName()));
        read(
            zip,
            part,
            piece -> {
              out.write(
                  (isSheet(part) ? TYPE.matcher(piece).replaceAll("$1str") : piece)
                      .getBytes(StandardCharsets.ISO_8859_1));
              return true;
            });
      }
    }
    return new ByteArrayInputStream(copy.toByteArray());
  }

  /** A time of day is stored on the day before the calendar begins. */
  static String tidy(String text) {
    return text.indexOf('T') < 0 ? text : TIME_ALONE.matcher(text).replaceFirst("");
  }

  private static boolean isSheet(ZipEntry part) {
    return part.getName().contains("worksheets/");
  }

  /** Pieces end before a tag, so that none is cut. Returns whether all were wanted. */
  private static boolean read(ZipFile zip, ZipEntry part, Pieces pieces) throws IOException {
    try (InputStream in = zip.getInputStream(part)) {
      String rest = "";
      for (byte[] bytes = in.readNBytes(CHUNK); bytes.length > 0; bytes = in.readNBytes(CHUNK)) {
        String text = rest + new String(bytes, StandardCharsets.ISO_8859_1);
        int end = text.lastIndexOf('<') > 0 ? text.lastIndexOf('<') : text.length();
        rest = text.substring(end);
        if (!pieces.take(text.substring(0, end))) {
          return false;
        }
      }
      return pieces.take(rest);
    }
  }
}
