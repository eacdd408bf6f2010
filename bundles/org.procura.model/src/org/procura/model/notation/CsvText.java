package org.procura.model.notation;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * Separated fields in whatever encoding and with whatever separator, which can be read more than
 * once. Both a case's own tables and the files that users import are opened through it.
 */
public final class CsvText {
  private interface Content {
    Reader open() throws IOException;
  }

  private final Content content;
  private final String start;
  private final char separator;

  private CsvText(Content content, String start, char separator) {
    this.content = content;
    this.start = start;
    this.separator = separator;
  }

  /** Tells the separator from so many characters at the start of the file. */
  public static CsvText of(Path file, int sample) throws IOException {
    return of(file, TextEncoding.of(file), sample);
  }

  /** The same for a file whose encoding is known. */
  public static CsvText of(Path file, Charset charset, int sample) throws IOException {
    return of(() -> TextEncoding.reader(file, charset), sample);
  }

  /** The same for UTF-8 that is not in a file yet. */
  public static CsvText of(byte[] bytes, int sample) throws IOException {
    return of(
        () -> new InputStreamReader(new ByteArrayInputStream(bytes), StandardCharsets.UTF_8),
        sample);
  }

  private static CsvText of(Content content, int sample) throws IOException {
    char[] characters = new char[sample];
    try (Reader reader = content.open()) {
      String start = new String(characters, 0, Math.max(0, reader.read(characters)));
      return new CsvText(content, start, FieldSeparator.of(start));
    }
  }

  /** The same text, for a reader that knows its separator. */
  public CsvText separatedBy(char known) {
    return new CsvText(content, start, known);
  }

  /** The characters that the separator was told from. */
  public String start() {
    return start;
  }

  public char separator() {
    return separator;
  }

  /** A parser for this separator, which takes rows of any length. */
  public CsvReader.CsvReaderBuilder parser() {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowExtraFields(true)
        .allowMissingFields(true);
  }

  /** The text from its beginning, without a byte-order mark. */
  public Reader open() throws IOException {
    return content.open();
  }
}
