package org.procura.ui.grid;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.procura.model.edit.Names;
import org.procura.model.text.Figures;
import org.procura.model.text.FormulaGuard;
import org.procura.ui.LocaleNumbers;

/** Between a grid's values and the tab-separated text that spreadsheets put on the clipboard. */
public final class GridText {
  private final LocaleNumbers numbers;

  public GridText(LocaleNumbers numbers) {
    this.numbers = numbers;
  }

  public String format(Object value) {
    return value instanceof Double number ? numbers.format(number) : Objects.toString(value, "");
  }

  /** Rows of values as text. A name that looks like a formula is guarded. */
  public String copy(List<List<Object>> rows) {
    StringWriter out = new StringWriter();
    try (CsvWriter writer =
        CsvWriter.builder().fieldSeparator('\t').lineDelimiter(LineDelimiter.PLATFORM).build(out)) {
      for (List<Object> row : rows) {
        writer.writeRecord(
            row.stream()
                .map(value -> value instanceof String text ? FormulaGuard.add(text) : format(value))
                .toList());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  /**
   * The values that pasting text would set. One value fills the whole selection; a block goes to
   * the selection's top left corner.
   *
   * @throws IllegalArgumentException with the reason, if any part cannot be taken
   */
  public Map<Position, Object> paste(String text, GridModel model, List<Position> selection) {
    List<List<String>> rows = split(text);
    Map<Position, Object> values = new LinkedHashMap<>();
    if (rows.size() == 1 && rows.get(0).size() == 1) {
      selection.forEach(at -> values.put(at, parse(rows.get(0).get(0), model, at)));
      return values;
    }
    int top = selection.stream().mapToInt(Position::row).min().orElse(0);
    int left = selection.stream().mapToInt(Position::column).min().orElse(0);
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    if (top + rows.size() > model.maxRows() || left + width > model.columns()) {
      throw new IllegalArgumentException(
          Figures.count(rows.size(), "row")
              + " by "
              + Figures.count(width, "column")
              + " do not fit from the selected cell on.");
    }
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        Position at = new Position(top + row, left + column);
        try {
          values.put(at, parse(rows.get(row).get(column), model, at));
        } catch (IllegalArgumentException e) {
          throw new IllegalArgumentException(
              "Row "
                  + (row + 1)
                  + ", column "
                  + (column + 1)
                  + " of the copied cells: "
                  + e.getMessage());
        }
      }
    }
    return values;
  }

  /** One typed or pasted value. */
  Object parse(String text, GridModel model, Position at) {
    if (Names.clean(text).isEmpty()) {
      return null;
    } else if (model.isText(at.column())) {
      return FormulaGuard.remove(Names.clean(text));
    }
    return numbers
        .parse(text)
        .orElseThrow(() -> new IllegalArgumentException(numbers.complaint(text) + "."));
  }

  private static List<List<String>> split(String text) {
    try {
      return CsvReader.builder()
          .fieldSeparator('\t')
          .skipEmptyLines(false)
          .allowExtraFields(true)
          .allowMissingFields(true)
          .ofCsvRecord(text)
          .stream()
          .map(CsvRecord::getFields)
          .toList();
    } catch (CsvParseException e) {
      throw new IllegalArgumentException("The copied text is not a block of cells.", e);
    }
  }
}
