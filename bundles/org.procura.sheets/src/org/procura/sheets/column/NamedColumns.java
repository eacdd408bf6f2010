package org.procura.sheets.column;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.model.Limits;
import org.procura.model.edit.Names;
import org.procura.model.notation.DecimalMark;
import org.procura.model.notation.WrittenCurrency;
import org.procura.sheets.CurrencyExchange;
import org.procura.sheets.Row;
import org.procura.sheets.Rows;
import org.procura.sheets.Sheet;

/** A table whose columns are found by their headers, held column by column. */
public final class NamedColumns {
  /**
   * The columns of a table.
   *
   * @param numbers a column that is among the texts too may hold either
   * @param optional those that may be absent or have blank fields
   */
  public record Spec(List<String> texts, List<String> numbers, List<String> optional) {
    public List<String> all() {
      return Stream.concat(texts.stream(), numbers.stream()).distinct().toList();
    }

    public List<String> required() {
      return all().stream().filter(name -> !optional.contains(name)).toList();
    }
  }

  private static final int LONGEST_NAME = 500;

  private final Sheet sheet;
  private final HeaderRow header;
  private final Map<String, List<String>> texts = new HashMap<>();
  private final Map<String, double[]> numbers = new LinkedHashMap<>();

  /** The currencies that single cells name, by column and row. */
  private final Map<String, List<WrittenCurrency>> money = new HashMap<>();

  private int[] lines;

  private NamedColumns(Sheet sheet, HeaderRow header) {
    this.sheet = sheet;
    this.header = header;
  }

  /** Whether the sheet has a header with all the required columns. */
  public static boolean fits(Sheet sheet, Spec spec) throws InputException {
    return HeaderRow.exists(sheet, spec);
  }

  /** The columns of a spec, and every other column of a sheet as optional numbers. */
  public static Spec withAllOthers(Sheet sheet, Spec spec) throws InputException {
    List<String> others = HeaderRow.find(sheet, spec).unread().stream().map(Names::clean).toList();
    return new Spec(
        spec.texts(),
        Stream.concat(spec.numbers().stream(), others.stream()).toList(),
        Stream.concat(spec.optional().stream(), others.stream()).toList());
  }

  /** Reads a sheet. {@code mark} is the user's word on the decimal mark, or null. */
  public static NamedColumns read(Sheet sheet, Spec spec, DecimalMark mark) throws InputException {
    NamedColumns table = new NamedColumns(sheet, HeaderRow.find(sheet, spec));
    NumberStyle style = new NumberStyle(sheet, mark);
    Map<String, NumberColumn> columns = new LinkedHashMap<>();
    spec.numbers().forEach(name -> columns.put(name, style.column()));
    spec.texts().forEach(name -> table.texts.put(name, new ArrayList<>()));
    Map<String, String> pool = new HashMap<>();
    IntStream.Builder lines = IntStream.builder();
    long count = 0;
    try (Rows rows = sheet.rows()) {
      for (Row row = rows.nextAfter(table.header.line()); row != null; row = rows.next()) {
        if (table.header.holdsData(row)) {
          table.add(row, (int) count, spec, columns, pool);
          lines.add((int) row.line());
          if (++count > Limits.SCENARIO_CELLS || pool.size() > 2 * Limits.SCENARIOS) {
            throw row.refuse(
                "the table is over the limit of "
                    + Limits.SCENARIO_CELLS
                    + " rows or "
                    + Limits.SCENARIOS
                    + " names");
          }
        }
      }
    }
    table.lines = lines.build().toArray();
    for (String name : spec.numbers()) {
      table.numbers.put(name, columns.remove(name).values());
    }
    return table;
  }

  private void add(
      Row row, int index, Spec spec, Map<String, NumberColumn> columns, Map<String, String> pool)
      throws InputException {
    for (String name : spec.texts()) {
      String text =
          pool.computeIfAbsent(
              row.text(header.column(name)), each -> Names.clean(each.replace('\u00A0', ' ')));
      if (text.isEmpty() && !spec.optional().contains(name)) {
        throw row.refuse("the " + name + " is missing");
      }
      if (text.length() > LONGEST_NAME) {
        throw row.refuse("the " + name + " is longer than " + LONGEST_NAME + " characters");
      }
      texts.get(name).add(text);
    }
    for (String name : spec.numbers()) {
      if (!columns.get(name).add(row, header.column(name))) {
        String text = row.text(header.column(name));
        if (!spec.texts().contains(name) && (!text.isEmpty() || !spec.optional().contains(name))) {
          throw row.refuse(
              "the "
                  + name
                  + (text.isEmpty() ? " is missing" : " " + Row.quote(text) + " is not a number"));
        }
        columns.get(name).addMissing();
      }
      Optional<WrittenCurrency> named =
          header.units().see(name, columns.get(name).lastUnit(), row, header.column(name));
      if (named.isPresent()) {
        List<WrittenCurrency> own = money.computeIfAbsent(name, key -> new ArrayList<>());
        own.addAll(Collections.nCopies(index - own.size(), null));
        own.add(named.get());
      }
    }
  }

  public Sheet sheet() {
    return sheet;
  }

  public int size() {
    return lines.length;
  }

  /** The currencies that its headers and cells name, each with the place of its first mention. */
  public Map<WrittenCurrency, String> currencies() {
    return header.units().currencies();
  }

  /** Whether a header or a cell says that its number is in or for MWh. */
  public boolean namesEnergy() {
    return header.units().namesEnergy();
  }

  /** The one currency that it names, or null. A table that mixes several is refused. */
  public WrittenCurrency currency() throws InputException {
    WrittenCurrency common = null;
    for (Map.Entry<WrittenCurrency, String> found : currencies().entrySet()) {
      WrittenCurrency both = common == null ? found.getKey() : common.and(found.getKey());
      if (both == null) {
        throw new InputException(
            found.getValue(),
            "the table mixes "
                + common.label()
                + " and "
                + found.getKey().label()
                + "; use one currency throughout");
      }
      common = both;
    }
    return common;
  }

  /** Where a column stands in the sheet. */
  public int column(String name) {
    return header.column(name);
  }

  /** The headers of the columns that were not asked for. */
  public List<String> unread() {
    return header.unread();
  }

  /** Empty where an optional field is blank. */
  public String text(String column, int row) {
    return texts.get(column).get(row);
  }

  /** The row in which each text of a column first stands, in the order of the file. */
  public Map<String, Integer> firstRows(String column) {
    Map<String, Integer> first = new LinkedHashMap<>();
    for (int row = 0; row < size(); row++) {
      first.putIfAbsent(text(column, row), row);
    }
    return first;
  }

  /** NaN where an optional field is blank. */
  public double number(String column, int row) {
    return numbers.get(column)[row];
  }

  public List<String> numberColumns() {
    return List.copyOf(numbers.keySet());
  }

  /** A number of money, by the currency that its cell names, or else its header. */
  public double converted(String column, int row, CurrencyExchange.Conversion conversion) {
    List<WrittenCurrency> own = money.getOrDefault(column, List.of());
    double factor =
        conversion.factor(
            row < own.size() && own.get(row) != null ? own.get(row) : header.money(column));
    double value = number(column, row);
    // In decimals, so that 44 at a rate of 1.1 is 48.4.
    return factor == 1 || Double.isNaN(value)
        ? value
        : BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(factor)).doubleValue();
  }

  /** Converts a whole column of money in place. */
  public void convert(String column, CurrencyExchange.Conversion conversion) {
    Arrays.setAll(numbers.get(column), row -> converted(column, row, conversion));
  }

  public int line(int row) {
    return lines[row];
  }

  public String place(int row) {
    return sheet.place(lines[row]);
  }

  /** The place of a row, without the file or sheet that it shares with another. */
  public String placeBeside(int row, int other) {
    String sheetOf = place(other).substring(0, place(other).lastIndexOf(", ") + 2);
    return place(row).startsWith(sheetOf) ? place(row).substring(sheetOf.length()) : place(row);
  }

  public InputException refuse(int row, String cause) {
    return new InputException(place(row), cause);
  }

  void replace(String column, UnaryOperator<String> replacement) {
    texts.get(column).replaceAll(replacement);
  }
}
