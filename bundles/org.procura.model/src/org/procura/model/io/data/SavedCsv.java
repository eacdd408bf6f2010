package org.procura.model.io.data;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.procura.base.text.Numbers;
import org.procura.model.notation.CsvText;
import org.procura.model.notation.DecimalMark;
import org.procura.model.notation.NumberText;

/**
 * A table beside a case, which a spreadsheet may have saved again with its own encoding, separator
 * and decimal mark.
 */
public final class SavedCsv {
  private static final int SAMPLE_CHARACTERS = 1 << 13;

  private final CsvText content;
  private DecimalMark mark;

  public SavedCsv(Path file) throws IOException {
    content = CsvText.of(file, SAMPLE_CHARACTERS);
  }

  /** A table that is about to be saved. */
  SavedCsv(byte[] written) throws IOException {
    content = CsvText.of(written, SAMPLE_CHARACTERS);
  }

  public CsvReader<CsvRecord> open() throws IOException {
    return content.parser().maxBufferSize(1 << 16).ofCsvRecord(content.open());
  }

  /** Whether a line has nothing from some field on. */
  static boolean isBlank(List<String> fields, int from) {
    for (int column = from; column < fields.size(); column++) {
      if (!fields.get(column).isBlank()) {
        return false;
      }
    }
    return true;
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
    if (content.separator() == ',' && text.indexOf(',') < 0) {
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
