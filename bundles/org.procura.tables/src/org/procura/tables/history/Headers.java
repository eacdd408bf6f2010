package org.procura.tables.history;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.procura.tables.sheet.Row;

/**
 * The words above a sheet's data.
 *
 * @param names the header of each column, with the units of a second header row joined on
 * @param title whatever stands above the headers
 */
record Headers(List<String> names, String title) {
  static final Pattern HOUR =
      words("hours?|hr|he|h|ora|ore|stunde|std|heure|hora|uur|timme|godzina");
  static final Pattern DATE = words("date|data|datum|fecha|datetime|timestamp|time|unix|epoch");
  static final Pattern TIME = words("time|orario|zeit|uhrzeit|tijd");
  static final Pattern MINUTE = words("minutes?|min|minut[oi]");
  static final Pattern SLOT =
      words(
          "periodo?|p[ée]riode|per[ií]odo|intervall?o?|slot|quarter|quarto|qh|viertelstunde|ptu|isp|mtu|sp");
  static final Pattern YEAR = words("year|anno|jahr|ann[ée]e|a[ñn]o|jaar");
  static final Pattern MONTH = words("month|mese|monat|mois|mes|maand");
  static final Pattern DAY = words("day|giorno|tag|jour|d[ií]a|dag");
  static final Pattern START =
      words("start|starting|begin|beginning|beginn|from|von|inizio|dalle|d[ée]but|desde");
  static final Pattern END = words("end|ending|ended|ende|to|until|bis|fine|alle|fin|hasta");
  static final Pattern PRICE = words("prices?|prezz[oi]|preis|prix|precio|prijs|pris");

  private static final int HEADER_ROWS = 3;
  private static final int LONGEST_NAME = 300;
  private static final int LONGEST_TITLE = 5000;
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
    List<Row> header = above.subList(first, above.size());
    List<String> names = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      StringBuilder name = new StringBuilder();
      for (Row row : header) {
        name.append(' ').append(row.text(column));
      }
      names.add(cut(name.toString().replaceAll("\\s+", " ").strip(), LONGEST_NAME));
    }
    List<String> title =
        above.subList(0, first).stream().flatMap(row -> row.texts().stream()).toList();
    return new Headers(names, cut(String.join(" ", title), LONGEST_TITLE));
  }

  /** The header of a column, or its number where it has none. */
  String name(int column) {
    return names.get(column).isEmpty() ? "column " + (column + 1) : names.get(column);
  }

  /** How many columns the headers reach over; all, if there are no headers. */
  int namedWidth() {
    int width = names.size();
    while (width > 0 && names.get(width - 1).isEmpty()) {
      width--;
    }
    return width == 0 ? names.size() : width;
  }

  boolean says(int column, Pattern words) {
    return column >= 0 && words.matcher(split(names.get(column))).find();
  }

  /** The first column whose header holds one of the words, or -1. */
  int find(Pattern words) {
    for (int column = 0; column < names.size(); column++) {
      if (says(column, words)) {
        return column;
      }
    }
    return -1;
  }

  /** The zone that a column's header names, or null. */
  ZoneId zone(int column) {
    return column < 0 ? null : zoneIn(split(names.get(column)));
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
        : Clock.offset(offset.group(1), offset.group(2));
  }

  /** A text in the form in which a user's word is compared with it. */
  static String key(String text) {
    return text.replaceAll("\\s+", " ").strip().toLowerCase(Locale.ROOT);
  }

  private static boolean holdsOnlyUnits(Row row) {
    return row.texts().stream()
        .filter(text -> !text.isEmpty())
        .allMatch(
            text ->
                text.matches(
                        "(?i)[(\\[].*[)\\]]|[-%]|unit[sà]?|einheit|k?varh?|°c|[dmyhs:./ -]{5,}")
                    || Measure.in(text) != null && !text.contains(" ") && text.length() <= 8);
  }

  /** A row that is nearly as full as the data is, and holds only words, is no title. */
  private static boolean continuesHeader(Row row, int width) {
    return width < TimeFinder.FEWEST_ACROSS
        && filled(row) >= Math.max(2, width - 2)
        && (filled(row) > 2 || row.text(0).isEmpty())
        && row.texts().stream().noneMatch(text -> Stamp.parse(text) != null);
  }

  private static String cut(String text, int length) {
    return text.substring(0, Math.min(length, text.length()));
  }

  private static long filled(Row row) {
    return row.texts().stream().filter(text -> !text.isEmpty()).count();
  }

  /** Sets the words of a name such as HourEnding apart. */
  private static String split(String name) {
    return name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ");
  }

  private static Pattern words(String alternatives) {
    return Pattern.compile(
        "(?iu)(?<![\\p{L}/])(?:"
            + alternatives
            + ")(?!\\p{L})|(?iu)(?<=/)(?!h)(?:"
            + alternatives
            + ")(?!\\p{L})");
  }
}
