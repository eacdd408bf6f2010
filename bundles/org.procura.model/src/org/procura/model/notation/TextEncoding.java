package org.procura.model.notation;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.procura.base.InputException;
import org.procura.base.Refusal;

/** How a text file is encoded, told from its byte-order mark or else from all of its bytes. */
public final class TextEncoding {
  private static final char MARK = '\uFEFF';
  private static final int SAMPLE_BYTES = 4096;
  public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  /** UTF-32 comes first, because its little-endian mark starts with that of UTF-16. */
  private static final List<Charset> MARKED =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE);

  private TextEncoding() {}

  static Charset of(Path file) throws IOException {
    Charset unicode = unicode(file);
    if (unicode == null) {
      refuseDamagedUtf8(file);
    }
    if (unicode == null && !decodes(file, WINDOWS_1252)) {
      throw notText(file);
    }
    return unicode == null ? WINDOWS_1252 : unicode;
  }

  /** The form of Unicode that a file is in, or null if it is in a code page. */
  public static Charset unicode(Path file) throws IOException {
    Charset shown = shownAtStart(file);
    if (shown != null && !decodes(file, shown)) {
      throw notText(file);
    }
    return shown != null ? shown : decodes(file, UTF_8) ? UTF_8 : null;
  }

  /** The encoding of this name; a {@link Refusal} if there is none. */
  public static Charset named(String name) {
    try {
      return Charset.forName(name.strip());
    } catch (IllegalArgumentException e) {
      throw new Refusal(
          "\"" + name + "\" is no encoding such as UTF-8, windows-1250 or Shift_JIS", e);
    }
  }

  public static InputException notText(Path file) {
    return new InputException(
        file, "neither text in a known encoding, nor an .xlsx, .xls or .ods workbook");
  }

  /** A reader that fails on bytes which the charset lacks, placed after any byte-order mark. */
  static Reader reader(Path file, Charset charset) throws IOException {
    BufferedReader reader =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset.newDecoder()));
    try {
      reader.mark(1);
      if (reader.read() != MARK) {
        reader.reset();
      }
      return reader;
    } catch (IOException e) {
      reader.close();
      throw e;
    }
  }

  private static Charset shownAtStart(Path file) throws IOException {
    byte[] start;
    try (InputStream in = Files.newInputStream(file)) {
      start = in.readNBytes(SAMPLE_BYTES);
    }
    for (Charset charset : MARKED) {
      byte[] mark = String.valueOf(MARK).getBytes(charset);
      if (Arrays.equals(mark, Arrays.copyOf(start, mark.length))) {
        return charset;
      }
    }
    // Without a mark, UTF-16 shows in the zero that is half of each digit and separator.
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) > start.length / 4) {
      return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }
    return null;
  }

  /** UTF-8 with a stray byte would read as Windows-1252 too, with every accent garbled. */
  public static void refuseDamagedUtf8(Path file) throws IOException {
    long line = 1;
    long firstStray = 0;
    long sound = 0;
    long strays = 0;
    try (Reader reader =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
      for (int c = reader.read(); c >= 0; c = reader.read()) {
        line += c == '\n' ? 1 : 0;
        if (c == '\uFFFD') {
          firstStray = strays++ == 0 ? line : firstStray;
        } else if (c > 127) {
          sound++;
        }
      }
    }
    if (sound >= strays) {
      throw new InputException(
          file,
          firstStray,
          "the file is in UTF-8, but this line is not; retype its accents, or save the file anew");
    }
  }

  /** Whether every byte of a file means something in an encoding. */
  public static boolean decodes(Path file, Charset charset) throws IOException {
    try (Reader reader = reader(file, charset)) {
      reader.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
