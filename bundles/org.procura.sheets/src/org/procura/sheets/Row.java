package org.procura.sheets;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.procura.base.InputException;
import org.procura.base.text.Numbers;
import org.procura.model.notation.NumberText;

/**
 * One row of a sheet, which knows where it stands. A workbook's numbers stay numbers, so no decimal
 * mark is ever read into them; its dates become ISO text, so one parser serves every kind of file.
 */
public final class Row {
  /** A workbook's number whose format shows a currency or a unit beside it. */
  public record Dressed(double number, String unit) {}

  private static final int QUOTED_LENGTH = 60;
  private static final int LISTED = 30;

  private final Sheet sheet;
  private final long line;
  private final Object[] values;

  /** Each value is a {@link String}, a {@link Number}, a {@link Dressed} number or null. */
  public Row(Sheet sheet, long line, Object[] values) {
    this.sheet = sheet;
    this.line = line;
    this.values = values;
  }

  /** The same row, as part of another view of its sheet. */
  public Row on(Sheet view) {
    return new Row(view, line, values);
  }

  public long line() {
    return line;
  }

  public int size() {
    return values.length;
  }

  /** The field without the blanks around it; empty beyond the row's end and for column -1. */
  public String text(int column) {
    Object value = column >= 0 && column < values.length ? values[column] : null;
    if (holdsNumber(column)) {
      // Dates and hours are whole numbers on every row, and are quicker to spell as such.
      double exact = number(column);
      return exact == (int) exact ? Integer.toString((int) exact) : Numbers.plain(exact);
    }
    return value == null ? "" : tidy(value.toString());
  }

  public List<String> texts() {
    return IntStream.range(0, values.length).mapToObj(this::text).toList();
  }

  /** Whether a workbook stores this field as a number, not as text. */
  public boolean holdsNumber(int column) {
    return column >= 0
        && column < values.length
        && (values[column] instanceof Number || values[column] instanceof Dressed);
  }

  public double number(int column) {
    return values[column] instanceof Dressed dressed
        ? dressed.number()
        : ((Number) values[column]).doubleValue();
  }

  /** Whether the field is a number, however it is stored. */
  public boolean isNumber(int column) {
    return holdsNumber(column) || NumberText.parse(text(column)) != null;
  }

  /** The number in a field, or NaN. A mark that could group thousands counts as a decimal mark. */
  public double numberOrNaN(int column) {
    if (holdsNumber(column)) {
      return number(column);
    }
    NumberText number = NumberText.parse(text(column));
    return number == null ? Double.NaN : number.value();
  }

  /** The sum of the numbers in some columns, or NaN if they hold none. */
  public double sum(IntStream columns) {
    return columns
        .mapToDouble(this::numberOrNaN)
        .filter(Double::isFinite)
        .reduce(Double::sum)
        .orElse(Double.NaN);
  }

  /** The unit that a workbook shows beside this number; empty if it shows none. */
  public String shownUnit(int column) {
    return values[column] instanceof Dressed dressed ? dressed.unit() : "";
  }

  /** The field as it is stored, to be put in a row of another view of the sheet. */
  public Object field(int column) {
    return column >= 0 && column < values.length ? values[column] : null;
  }

  boolean isBlank() {
    return IntStream.range(0, values.length).allMatch(i -> !holdsNumber(i) && text(i).isEmpty());
  }

  /** The file, sheet and line, as messages give them. */
  public String place() {
    return sheet.place(line);
  }

  public InputException refuse(String cause) {
    return new InputException(place() + ": " + cause);
  }

  /** Refuses a row that an unquoted comma has made longer than its header, shifting its fields. */
  public void refuseSplitNumber(int headerWidth) throws InputException {
    for (int column = headerWidth; sheet.isCommaSeparated() && column < values.length; column++) {
      if (!text(column).isEmpty()) {
        throw refuse(
            "the row has more fields than the header; a number or name with a comma in it must stand in quotes");
      }
    }
  }

  /** A user's text as a message shows it: quoted, on one line and not too long. */
  public static String quote(String text) {
    String line = text.replaceAll("[\\p{Cntrl}\\s]+", " ");
    return '"'
        + (line.length() > QUOTED_LENGTH ? line.substring(0, QUOTED_LENGTH) + "..." : line)
        + '"';
  }

  /** A column as a choice: its number, by which it can be named, and any header. */
  public static String choice(int column, String header) {
    return ("#" + (column + 1) + " " + header).strip();
  }

  /** The column that an answer such as "#3" or "#3 Usage" names, or -1. */
  public static int chosen(String answer) {
    return answer.matches("(?s)#\\d{1,4}( .*)?")
        ? Integer.parseInt(answer.substring(1).split(" ")[0]) - 1
        : -1;
  }

  /** Several texts, each quoted, and not too many. */
  public static String list(Collection<String> texts) {
    return texts.stream().limit(LISTED).map(Row::quote).collect(Collectors.joining(", "))
        + (texts.size() > LISTED ? ", ..." : "");
  }

  private static String tidy(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isBlank(text.charAt(from))) {
      from++;
    }
    while (to > from && isBlank(text.charAt(to - 1))) {
      to--;
    }
    String trimmed = text.substring(from, to);
    for (int i = from; i < to; i++) {
      if (text.charAt(i) >= '\u0300') {
        // macOS writes an accent apart from its letter.
        return Normalizer.normalize(trimmed, Normalizer.Form.NFC);
      }
    }
    return trimmed;
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
  }
}
