package org.procura.history.layout;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.procura.history.stamp.TimeOfDay;
import org.procura.history.stamp.WrittenTime;
import org.procura.model.notation.Measure;
import org.procura.model.notation.WrittenCurrency;
import org.procura.sheets.Row;

/**
 * The words above a sheet's data.
 *
 * @param names the header of each column, with the units of a second header row joined on
 * @param title the fields of each row that stands above the headers
 * @param row the fields of the last header row, as written; empty if there is none
 */
public record Headers(List<String> names, List<List<String>> title, List<String> row) {

  private static final int HEADER_ROWS = 3;
  private static final int LONGEST_NAME = 300;
  private static final int TITLE_FIELDS = 40;
  private static final Pattern OFFSET =
      Pattern.compile(
          "(?<!\\p{L})(?:UTC|GMT)(?: ?([-+]\\d{1,2})(?::(\\d\\d))?)?(?![\\p{L}/])",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern REGION =
      Pattern.compile(
          "(?<!\\p{L})(?:(CES?T|MES?Z)|(EES?T)|(WET))(?!\\p{L})", Pattern.CASE_INSENSITIVE);

  /** Reads the rows above the data, which is this many columns wide. */
  static Headers of(List<Row> above, int width) {
    int first = above.size() - 1;
    if (first > 0 && holdsOnlyUnits(above.get(first))) {
      first--;
    } else if (first >= 0
        && width > 1
        && filled(above.get(first)) < 2
        && above.get(first).text(1).isEmpty()) {
      first++;
    }
    first = Math.max(0, first);
    while (first > 0
        && above.size() - first < HEADER_ROWS
        && continuesHeader(above.get(first - 1), width)) {
      first--;
    }
    return of(above.subList(0, first), above.subList(first, above.size()), width);
  }

  /** The headers that stand in these rows. */
  static Headers of(List<Row> titles, List<Row> header, int width) {
    List<String> names = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      StringBuilder name = new StringBuilder();
      for (Row row : header) {
        name.append(' ').append(row.text(column).equals("-") ? "" : row.text(column));
      }
      names.add(cut(name.toString().replaceAll("\\s+", " ").strip(), LONGEST_NAME));
    }
    List<List<String>> title =
        titles.stream()
            .map(
                row ->
                    row.texts().stream()
                        .filter(text -> !text.isEmpty())
                        .limit(TITLE_FIELDS)
                        .map(text -> cut(text, LONGEST_NAME))
                        .toList())
            .toList();
    return new Headers(
        names,
        title,
        header.stream()
            .filter(row -> header.size() == 1 || !holdsOnlyUnits(row))
            .reduce((a, b) -> b)
            .map(Row::texts)
            .orElse(List.of()));
  }

  /** The title on one line. */
  public String titleText() {
    return title.stream().flatMap(List::stream).collect(Collectors.joining(" "));
  }

  /** Whether a row repeats the header, as on each page of a report. */
  public boolean isRepeatedBy(Row other) {
    for (int column = 0; column < row.size(); column++) {
      if (!row.get(column).equalsIgnoreCase(other.text(column))) {
        return false;
      }
    }
    return !row.isEmpty();
  }

  /** The column that the user points at as #3, or -1 if the text is not of that form. */
  int numbered(String text) {
    int column =
        text.matches("(?i)column \\d{1,4}")
            ? Integer.parseInt(text.replaceAll("\\D", "")) - 1
            : Row.chosen(text);
    return column < names.size() ? column : -1;
  }

  /** The header of a column, or its number where it has none. */
  public String name(int column) {
    return names.get(column).isEmpty() ? "column " + (column + 1) : names.get(column);
  }

  /** How many columns the headers reach over; all, if there are no headers. */
  public int namedWidth() {
    int width = names.size();
    while (width > 0 && names.get(width - 1).isEmpty()) {
      width--;
    }
    return width == 0 ? names.size() : width;
  }

  public boolean says(int column, HeaderWords words) {
    return column >= 0 && words.in(names.get(column));
  }

  /** The first column whose header holds one of the words, or -1. */
  int find(HeaderWords words) {
    for (int column = 0; column < names.size(); column++) {
      if (says(column, words)) {
        return column;
      }
    }
    return -1;
  }

  /** The zone that a column's header names, or null. */
  ZoneId zone(int column) {
    return column < 0 ? null : zoneIn(HeaderWords.split(names.get(column)));
  }

  /** The zone that a text names, or null. */
  static ZoneId zoneIn(String text) {
    Matcher region = REGION.matcher(text);
    if (region.find()) {
      return ZoneId.of(region.group(1) != null ? "CET" : region.group(2) != null ? "EET" : "WET");
    }
    Matcher offset = OFFSET.matcher(text);
    if (!offset.find()) {
      return null;
    }
    return offset.group(1) == null
        ? ZoneOffset.UTC
        : TimeOfDay.offset(offset.group(1), offset.group(2));
  }

  /** A text in the form in which a user's word is compared with it. */
  static String key(String text) {
    return text.replaceAll("\\s+", " ").strip().toLowerCase(Locale.ROOT);
  }

  /** Whether a row is the second row of a header, which gives the units. */
  public static boolean holdsOnlyUnits(Row row) {
    return row.texts().stream()
        .filter(text -> !text.isEmpty())
        .allMatch(
            text ->
                text.matches(
                        "(?i)[(\\[].*[)\\]]|[-%]|unit[sà]?|einheit|k?varh?|°c|[dmyhs:./ -]{5,}")
                    || Measure.of(text) != null
                    || WrittenCurrency.of(text) != null
                        && text.length() < 4
                        && WrittenCurrency.in(text) != null
                    || Measure.isUnclear(text) && text.matches("\\S{1,10}"));
  }

  /** A row that is nearly as full as the data is, and holds only words, is no title. */
  private static boolean continuesHeader(Row row, int width) {
    return width < TimeFinder.FEWEST_ACROSS
        && filled(row) >= Math.max(2, width - 2)
        && (filled(row) > 2 || row.text(0).isEmpty())
        && row.texts().stream()
            .noneMatch(text -> WrittenTime.parse(text) != null || text.matches("-?\\d+[.,]\\d+"));
  }

  private static String cut(String text, int length) {
    return text.substring(0, Math.min(length, text.length()));
  }

  private static long filled(Row row) {
    return row.texts().stream().filter(text -> !text.isEmpty()).count();
  }
}
