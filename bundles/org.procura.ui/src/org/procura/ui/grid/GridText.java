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
import java.util.function.Function;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.base.text.FormulaGuard;
import org.procura.model.edit.Names;
import org.procura.model.money.MoneyFormat;
import org.procura.model.notation.DecimalMark;
import org.procura.ui.ExpectedUnit;
import org.procura.ui.LocaleNumbers;

/** Between a grid's values and the tab-separated text that spreadsheets put on the clipboard. */
public final class GridText {
  private final LocaleNumbers numbers;

  private final MoneyFormat money;

  /** For copying alone. */
  public GridText(LocaleNumbers numbers) {
    this(numbers, MoneyFormat.EURO);
  }

  /** Numbers that are read may bear this currency, and no other. */
  GridText(LocaleNumbers numbers, MoneyFormat money) {
    this.money = money;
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
   * the selection's top left corner. All numbers are read in one style, which is told from all of
   * them.
   *
   * @param ask gives the decimal mark, for a number that leaves it open where all others do too
   * @throws Refusal with the reason, if any part cannot be taken
   */
  public Map<GridPosition, Object> paste(
      String text,
      GridModel model,
      List<GridPosition> selection,
      Function<String, DecimalMark> ask) {
    List<List<String>> rows = split(text);
    int top = selection.stream().mapToInt(GridPosition::row).min().orElse(0);
    int left = selection.stream().mapToInt(GridPosition::column).min().orElse(0);
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    if (top + rows.size() > model.maxRows() || left + width > model.columns()) {
      throw new Refusal(
          Figures.count(rows.size(), "row")
              + " by "
              + Figures.count(width, "column")
              + " do not fit from the selected cell on.");
    }
    boolean single = rows.size() == 1 && width == 1;
    Map<GridPosition, String> texts = new LinkedHashMap<>();
    if (single) {
      selection.forEach(at -> texts.put(at, rows.get(0).get(0)));
    }
    for (int row = 0; !single && row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        texts.put(new GridPosition(top + row, left + column), rows.get(row).get(column));
      }
    }
    PastedNumbers pasted = new PastedNumbers(numbers);
    Map<GridPosition, Object> values = new LinkedHashMap<>();
    texts.forEach(
        (at, each) -> {
          try {
            if (model.isText(at.column()) || Names.clean(each).isEmpty()) {
              values.put(at, parse(each, model, at));
            } else {
              pasted.add(at, each, unit(model, at));
            }
          } catch (Refusal e) {
            throw new Refusal(
                (single
                        ? ""
                        : "Row "
                            + (at.row() - top + 1)
                            + ", column "
                            + (at.column() - left + 1)
                            + " of the copied cells: ")
                    + e.getMessage()
                    + ".",
                e);
          }
        });
    values.putAll(pasted.values(ask));
    return values;
  }

  /** One typed value. */
  Object parse(String text, GridModel model, GridPosition at) {
    if (Names.clean(text).isEmpty()) {
      return null;
    } else if (model.isText(at.column())) {
      return FormulaGuard.remove(Names.clean(text));
    }
    try {
      return unit(model, at).read(text, numbers);
    } catch (Refusal e) {
      throw new Refusal(e.getMessage() + ".", e);
    }
  }

  private ExpectedUnit unit(GridModel model, GridPosition at) {
    return new ExpectedUnit(model.dimension(at.column()), money);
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
      throw new Refusal("The copied text is not a block of cells.", e);
    }
  }
}
