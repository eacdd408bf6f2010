package org.procura.model.io.data;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.procura.base.text.Numbers;
import org.procura.model.notation.DecimalMark;
import org.procura.model.notation.FieldSeparator;
import org.procura.model.notation.NumberText;
import org.procura.model.notation.TextEncoding;

/**
 * A table beside a case, which a spreadsheet may have saved again with its own encoding, separator
 * and decimal mark.
 */
public final class SavedCsv {
  private static final int SAMPLE_CHARACTERS = 1 << 13;

  /** Text that can be read more than once. */
  private interface Text {
    Reader open() throws IOException;
  }

  private final Text content;
  private final char separator;
  private DecimalMark mark;

  public SavedCsv(Path file) throws IOException {
    this(textOf(file, TextEncoding.of(file)));
  }

  /** A table that is about to be saved. */
  SavedCsv(byte[] written) throws IOException {
    this(() -> new InputStreamReader(new ByteArrayInputStream(written), StandardCharsets.UTF_8));
  }

  private SavedCsv(Text content) throws IOException {
    this.content = content;
    char[] start = new char[SAMPLE_CHARACTERS];
    try (Reader reader = content.open()) {
      separator = FieldSeparator.of(new String(start, 0, Math.max(0, reader.read(start))));
    }
  }

  private static Text textOf(Path file, Charset charset) {
    return () -> TextEncoding.reader(file, charset);
  }

  public CsvReader<CsvRecord> open() throws IOException {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .maxBufferSize(1 << 16)
        .ofCsvRecord(content.open());
  }

  /** A header without what differs between spellings. */
  static String key(String header) {
    return header.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /**
   * The number in a field.
   *
   * @throws NumberFormatException if it is none, with the words to follow the field in a message
   */
  double number(String text) throws IOException {
    if (separator == ',' && text.indexOf(',') < 0) {
      try {
        return Numbers.parse(text);
      } catch (NumberFormatException dressed) {
        return read(text).value();
      }
    }
    NumberText number = read(text);
    if (number.mark() == null) {
      return number.value();
    }
    mark = mark == null ? shownMark() : mark;
    if (number.mark() != mark && !number.doubtful()) {
      throw new NumberFormatException(
          "has another decimal mark than the numbers before it; use one style throughout");
    }
    return number.mark() == mark ? number.value() : Math.rint(number.value() * 1000);
  }

  private static NumberText read(String text) {
    NumberText number = NumberText.parse(text.strip());
    if (number == null || !number.unit().isEmpty()) {
      throw new NumberFormatException("is not a number such as 1234.5");
    }
    return number;
  }

  /** The mark of the first number that can be read in only one way. Names are no evidence. */
  private DecimalMark shownMark() throws IOException {
    try (CsvReader<CsvRecord> csv = open()) {
      for (CsvRecord record : csv) {
        for (String field : record.getFields().subList(1, record.getFieldCount())) {
          NumberText number = NumberText.parse(field.strip());
          if (number != null && number.mark() != null && !number.doubtful()) {
            return number.mark();
          }
        }
      }
    }
    throw new NumberFormatException(
        "is ambiguous: no number in the file tells decimals from thousands; add a decimal to one");
  }
}
