package org.procura.sheets.column;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.procura.base.InputException;
import org.procura.model.notation.WrittenCurrency;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;

/** The row that names a table's columns, wherever titles have pushed it and however it is spelt. */
public final class HeaderRow {
  public static final int TITLE_ROWS = 50;
  private static final Pattern UNIT = Pattern.compile("[(\\[（]([^(\\[（]*)[)\\]）]$");

  private static final Map<String, String> ALIASES = Map.of("minimum", "min", "maximum", "max");

  private final Row row;
  private final Map<String, Integer> columns = new HashMap<>();
  private final List<String> unread = new ArrayList<>();
  private final TableUnits units = new TableUnits();
  private final Map<String, WrittenCurrency> money = new HashMap<>();
  private final int width;

  private HeaderRow(Row row, NamedColumns.Spec spec) throws InputException {
    this.row = row;
    int named = 0;
    for (int column = 0; column < row.size(); column++) {
      String text = row.text(column);
      String name =
          spec.all().stream().filter(each -> key(each).equals(key(text))).findFirst().orElse(null);
      named = text.isEmpty() ? named : column + 1;
      Matcher unit = UNIT.matcher(text);
      if (name == null) {
        unread.add(text);
      } else if (columns.put(name, column) != null) {
        throw row.refuse("two columns are called " + name);
      } else if (spec.numbers().contains(name) && unit.find()) {

        units
            .see(name, unit.group(1).strip(), row, column)
            .ifPresent(found -> money.put(name, found));
      }
    }
    unread.removeIf(String::isEmpty);
    width = named;
  }

  /** What stands in the brackets at the end of a header; empty if it has none. */
  public static String unit(String header) {
    Matcher unit = UNIT.matcher(header);
    return unit.find() ? unit.group(1).strip() : "";
  }

  /** A name without what differs between spellings: case, blanks, punctuation and a unit. */
  public static String key(String name) {
    String key =
        UNIT.matcher(name)
            .replaceFirst("")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\p{N}]", "");
    return ALIASES.getOrDefault(key, key);
  }

  static boolean exists(Sheet sheet, NamedColumns.Spec spec) throws InputException {
    return sheet.head(TITLE_ROWS).stream().anyMatch(row -> missing(row, spec).isEmpty());
  }

  static HeaderRow find(Sheet sheet, NamedColumns.Spec spec) throws InputException {
    String needed = "it needs the columns " + String.join(", ", spec.required());
    Row best =
        sheet.head(TITLE_ROWS).stream()
            .min(Comparator.comparing(row -> missing(row, spec).size()))
            .orElseThrow(() -> sheet.refuse("the table is empty; " + needed));
    List<String> missing = missing(best, spec);
    if (missing.size() == spec.required().size()) {
      throw sheet.refuse("the table has no header; " + needed);
    } else if (!missing.isEmpty()) {
      throw best.refuse("the header lacks " + String.join(", ", missing) + "; " + needed);
    }
    return new HeaderRow(best, spec);
  }

  private static List<String> missing(Row row, NamedColumns.Spec spec) {
    List<String> keys = row.texts().stream().map(HeaderRow::key).toList();
    return spec.required().stream().filter(name -> !keys.contains(key(name))).toList();
  }

  long line() {
    return row.line();
  }

  /** The position of a column, or -1 if it is absent. */
  int column(String name) {
    return columns.getOrDefault(name, -1);
  }

  /** The currency in a column's header, or null. */
  WrittenCurrency money(String name) {
    return money.get(name);
  }

  TableUnits units() {
    return units;
  }

  List<String> unread() {
    return unread;
  }

  /** Whether a row is data, and neither a repeated header nor a remark beside the table. */
  boolean holdsData(Row data) throws InputException {
    data.refuseSplitNumber(width);
    for (int column : columns.values()) {
      if (data.holdsNumber(column)
          || !data.text(column).isEmpty() && !data.text(column).equals(row.text(column))) {
        return true;
      }
    }
    return false;
  }
}
