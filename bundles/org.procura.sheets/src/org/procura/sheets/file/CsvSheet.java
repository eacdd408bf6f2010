package org.procura.sheets.file;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.procura.base.InputException;
import org.procura.base.text.FormulaGuard;
import org.procura.model.notation.CsvText;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;
import org.procura.sheets.SheetLimits;

/** A text file of separated fields, in whatever encoding and with whatever separator. */
final class CsvSheet extends Sheet {
  private static final int SAMPLE_CHARACTERS = 1 << 15;

  /** Excel's way to name the separator in the first line. */
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[\r\n]");

  private static final Pattern MARKUP = Pattern.compile("(?i)\\s*<(\\?xml|!doctype|html|table)");

  private static final Pattern PROSE = Pattern.compile("#+[ {].*(?:\": ?|, )");

  private final CsvText text;
  private final boolean declared;

  private CsvSheet(Path file, CsvText text, boolean declared) {
    super(file, "");
    this.text = text;
    this.declared = declared;
  }

  static CsvSheet of(Path file, Charset charset) throws IOException {
    CsvText text = CsvText.of(file, charset, SAMPLE_CHARACTERS);
    String sample = text.start();
    if (sample.isBlank()) {
      throw new InputException(file + ": the file is empty");
    }
    if (sample.indexOf(0) >= 0 || MARKUP.matcher(sample).lookingAt()) {
      throw new InputException(
          file + ": not a CSV file or a workbook; open it in a spreadsheet and save it as .xlsx");
    }
    Matcher declared = DECLARED.matcher(sample);
    return declared.lookingAt()
        ? new CsvSheet(file, text.separatedBy(declared.group(1).charAt(0)), true)
        : new CsvSheet(file, text, false);
  }

  @Override
  public boolean isCommaSeparated() {
    return text.separator() == ',';
  }

  @Override
  protected Cursor open() throws IOException {
    CsvReader<CsvRecord> reader =
        text.parser()
            .commentStrategy(CommentStrategy.READ)
            .trimWhitespacesAroundQuotes(text.separator() != '\t')
            .maxBufferSize(SheetLimits.FIELD_CHARACTERS)
            .build(
                CsvRecordHandler.of(
                    limits ->
                        limits
                            .maxFields(SheetLimits.COLUMNS)
                            .maxFieldSize(SheetLimits.FIELD_CHARACTERS)
                            .maxRecordSize(SheetLimits.FIELD_CHARACTERS)),
                text.open());
    Iterator<CsvRecord> records = reader.iterator();
    return new Cursor() {
      private long line;

      @Override
      public Row next() throws InputException {
        try {
          if (!records.hasNext()) {
            return null;
          }
          CsvRecord record = records.next();
          line = record.getStartingLineNumber();
          return row(record);
        } catch (CsvParseException e) {
          throw new InputException(
              place(line + 1) + ": a quote is misplaced or never closed, or the line is too long");
        }
      }

      @Override
      public void close() throws IOException {
        reader.close();
      }
    };
  }

  private Row row(CsvRecord record) {
    long line = record.getStartingLineNumber();
    List<String> fields =
        record.isComment() ? hashed("#" + record.getField(0)) : record.getFields();
    Object[] values = new Object[declared && line == 1 ? 0 : fields.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = FormulaGuard.remove(fields.get(i));
    }
    return new Row(this, line, values);
  }

  /** A line that starts with # is one field if it is prose, and otherwise a row like any other. */
  private List<String> hashed(String line) {
    if (PROSE.matcher(line).lookingAt()) {
      return List.of(line);
    }
    try {
      return text.parser().ofCsvRecord(line).iterator().next().getFields();
    } catch (CsvParseException e) {
      return List.of(line);
    }
  }
}
