package org.procura.history.layout;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.procura.history.stamp.WrittenTime;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;

/**
 * The top of a table, split into headers and dated rows. A layout is told from it.
 *
 * @param pointed the columns that the user gave for the time; empty if none
 * @param isWhole whether the sheet has no rows beyond these
 */
public record SheetSample(
    Sheet sheet,
    Headers headers,
    DateColumns dates,
    long firstLine,
    List<Row> rows,
    List<Integer> pointed,
    boolean isWhole) {
  private static final Pattern COUNT =
      Pattern.compile("(?i)(?:(?:he|[hqp]) ?)?(\\d{1,3})(?:[abh*]|[.,]0+)?");
  private static final Pattern HOUR_AND_QUARTER = Pattern.compile("(?i)H(\\d\\d?) ?Q([1-4])");

  int width() {
    return headers.names().size();
  }

  /** The stamps in a column, or none unless most rows have one. */
  List<WrittenTime> stamps(int column) {
    List<WrittenTime> stamps =
        rows.stream().map(row -> stamp(row, column)).filter(Objects::nonNull).toList();
    return stamps.size() * 2 > rows.size() ? stamps : List.of();
  }

  WrittenTime stamp(Row row, int column) {
    return column == dates.lead() ? dates.read(row) : WrittenTime.parse(row.text(column));
  }

  /** The small whole numbers in a column, or none unless most rows have one. */
  int[] counts(int column) {
    int[] counts =
        rows.stream().mapToInt(row -> count(row.text(column))).filter(n -> n >= 0).toArray();
    return counts.length * 10 >= rows.size() * 8 ? counts : new int[0];
  }

  boolean hasNumbers(int column) {
    return rows.stream().anyMatch(row -> row.isNumber(column));
  }

  /** The columns that the date leaves. */
  IntStream others() {
    List<Integer> taken = dates.columns();
    return IntStream.range(0, width()).filter(column -> !taken.contains(column));
  }

  /** The number of an hour or slot, as in 7, H07, 3B or H2Q3; -1 for anything else. */
  static int count(String text) {
    Matcher number = COUNT.matcher(text);
    if (number.matches()) {
      return Integer.parseInt(number.group(1));
    }
    return number.usePattern(HOUR_AND_QUARTER).matches()
        ? Integer.parseInt(number.group(1)) * 4 - 4 + Integer.parseInt(number.group(2))
        : -1;
  }

  static boolean hasNumber(Row row) {
    return IntStream.range(0, row.size()).anyMatch(column -> row.isNumber(column));
  }
}
