package org.procura.sheets.file;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.procura.model.notation.Measure;
import org.procura.model.notation.WrittenCurrency;
import org.procura.sheets.Row;

/** A workbook stores dates and times as numbers; only a cell's format tells them apart. */
final class CellFormats {
  private enum Shows {
    NUMBER,
    DATE,
    TIME
  }

  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^]]*+]|general|standard");
  private static final Pattern SHOWN =
      Pattern.compile("\"([^\"]*+)\"|\\[\\$([^\\]-]*+)[^]]*+]|\\\\(.)|[_*].|\\[[^]]*+]|(\\p{Sc})");

  /** The formats below this are built in, and show the currency of whoever opens the file. */
  private static final int FIRST_OWN_FORMAT = 164;

  private static final int DAY_SECONDS = 86_400;
  private static final int LAST_SERIAL = 2_958_465;

  private final LocalDateTime dayZero;
  private final Map<Integer, Shows> known = new HashMap<>();
  private final Map<Integer, String> units = new HashMap<>();

  CellFormats(boolean from1904) {
    dayZero = from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
  }

  /** The number itself, or the ISO text of the date or time that it stands for. */
  Object value(Number number, int formatId, String format) {
    Shows shows = known.computeIfAbsent(formatId, id -> shows(id, format));
    if (shows == Shows.NUMBER
        || !(number.doubleValue() >= 0 && number.doubleValue() <= LAST_SERIAL)) {
      String unit =
          units.computeIfAbsent(
              formatId, id -> id < FIRST_OWN_FORMAT || format == null ? "" : unit(format));
      return unit.isEmpty() ? number : new Row.Dressed(number.doubleValue(), unit);
    }
    long seconds = Math.round(number.doubleValue() * DAY_SECONDS);
    if (seconds < DAY_SECONDS || shows == Shows.TIME && seconds < 2 * DAY_SECONDS) {
      return String.format(
          Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
    LocalDateTime moment = dayZero.plusSeconds(seconds);
    return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? moment.toLocalDate().toString()
        : moment.toLocalDate() + " " + moment.toLocalTime();
  }

  /** The money or unit that a format puts beside a positive number. */
  private static String unit(String format) {
    StringBuilder shown = new StringBuilder();
    for (Matcher part = SHOWN.matcher(format.split(";", 2)[0]); part.find(); ) {
      for (int group = 1; group <= part.groupCount(); group++) {
        shown.append(Objects.toString(part.group(group), ""));
      }
    }
    String unit = shown.toString().replaceAll("\\h+", " ").strip();
    return WrittenCurrency.of(unit) != null || Measure.of(unit) != null ? unit : "";
  }

  private static Shows shows(int id, String format) {
    if (format == null) {
      // The built-in East Asian date formats come without a pattern.
      return id >= 27 && id <= 36 || id >= 50 && id <= 58 ? Shows.DATE : Shows.NUMBER;
    }
    String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    if (codes.contains("#") || codes.contains("0") && !codes.contains("s.0")) {
      return Shows.NUMBER;
    }
    if (codes.contains("y") || codes.contains("d") || codes.contains("mmm")) {
      return Shows.DATE;
    }
    return codes.contains("h") || codes.contains("s") ? Shows.TIME : Shows.NUMBER;
  }
}
