package org.procura.model.notation;

import java.text.Normalizer;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.procura.base.text.Numbers;

/**
 * A number as someone wrote it, and what it tells of its file's style.
 *
 * @param value the number, with a doubtful mark taken as a decimal mark
 * @param mark the decimal mark that the text implies, or null if it implies none
 * @param doubtful whether the mark may as well group thousands, as in 1.234
 * @param unit the money or the unit that is typed with it, as in £44 or 44 kWh; empty if none is
 */
public record NumberText(double value, DecimalMark mark, boolean doubtful, String unit) {
  private static final int LONGEST = 400;
  private static final int LONGEST_UNIT = 24;
  private static final char FULL_WIDTH = '！';
  private static final Pattern DRESSED =
      Pattern.compile(
          "(?<open>\\()?(?<sign>[-+])? ?(?:(?<money>\\p{Lu}{0,2}\\p{Sc}|\\p{Lu}{3}|kr\\.?|Fr\\.|zł) ?(?<inner>-)?)?"
              + "(?<digits>[\\d.,](?:[\\d.,' ]*[\\d.,])?)(?<exponent>[eE][-+]?\\d{1,3})?"
              + "(?<after>-)? ?(?:(?<percent>%)|(?<unit>[\\p{L}\\p{Sc}/][^\\d()]{0,"
              + LONGEST_UNIT
              + "}))?(?<close>\\))?");

  /** Thousands in groups of three, or in the Indian groups of two before the last. */
  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}([.,' ])(?:(?:\\d{3}\\1)*|(?<=,)(?:\\d{2},)+)\\d{3}");

  /** The number in this text, or null if it is not one. */
  public static NumberText parse(String text) {
    if (text.isEmpty() || text.length() > LONGEST) {
      return null;
    }
    // East Asian keyboards have full-width digits of their own.
    String plain =
        text.charAt(0) >= FULL_WIDTH ? Normalizer.normalize(text, Normalizer.Form.NFKC) : text;
    NumberText number = isBare(plain) ? bare(plain) : dressed(plain);
    return number != null && Double.isFinite(number.value) ? number : null;
  }

  /** Digits with at most a minus and one mark: nearly every number, so it skips the patterns. */
  private static boolean isBare(String text) {
    int marks = 0;
    int digits = 0;
    for (int i = text.charAt(0) == '-' ? 1 : 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.' || c == ',') {
        marks++;
      } else if (c >= '0' && c <= '9') {
        digits++;
      } else {
        return false;
      }
    }
    return marks <= 1 && digits > 0;
  }

  private static NumberText bare(String text) {
    int at = Math.max(text.indexOf('.'), text.indexOf(','));
    int first = text.charAt(0) == '-' ? 1 : 0;
    boolean doubtful =
        at > first && at - first <= 3 && text.length() - at == 4 && text.charAt(first) != '0';
    return new NumberText(
        Double.parseDouble(text.replace(',', '.')),
        at < 0 ? null : of(text.charAt(at)),
        doubtful,
        "");
  }

  private static NumberText dressed(String text) {
    Matcher parts =
        DRESSED.matcher(
            text.replaceAll("[\u2212\u2013]", "-").replaceAll("\\h", " ").replace('\u2019', '\''));
    if (!parts.matches() || (parts.group("open") == null) != (parts.group("close") == null)) {
      return null;
    }
    String unit =
        Objects.toString(parts.group("money"), "")
            + Objects.toString(parts.group("unit"), "").strip();
    if (!unit.isEmpty() && !isUnit(unit)) {
      return null;
    }
    int minuses = "-".equals(parts.group("sign")) ? 1 : 0;
    for (String group : new String[] {"open", "inner", "after"}) {
      minuses += parts.group(group) == null ? 0 : 1;
    }
    String digits = parts.group("digits");
    NumberText number = isBare(digits) ? bare(digits) : grouped(digits);
    if (number == null || !Double.isFinite(number.value) || minuses > 1) {
      return null;
    }
    String exponent = parts.group("exponent");
    int power = exponent == null ? 0 : Integer.parseInt(exponent.substring(1));
    power -= parts.group("percent") == null ? 0 : 2;
    // Shifting the decimal text gives 0.07 for 7%, where dividing would be a little off.
    double value = Double.parseDouble(Numbers.plain(number.value) + "e" + power);
    return new NumberText(
        minuses == 1 ? -value : value,
        number.mark,
        number.doubtful && exponent == null && parts.group("percent") == null,
        unit);
  }

  /** A code counts only if it is a usual one, since "ALL 5" and "POD 7" are names. */
  private static boolean isUnit(String text) {
    WrittenCurrency money = WrittenCurrency.of(text);
    return money == null
        ? Measure.of(text) != null
        : !text.matches("[A-Z]+") || WrittenCurrency.in(text) != null;
  }

  private static NumberText grouped(String digits) {
    Matcher whole = GROUPED.matcher(digits);
    if (!whole.lookingAt()) {
      return null;
    }
    char group = whole.group(1).charAt(0);
    String fraction = digits.substring(whole.end());
    if (!fraction.isEmpty() && (!fraction.matches("[.,]\\d*") || fraction.charAt(0) == group)) {
      return null;
    }
    DecimalMark byGroup = group == '.' || group == ',' ? of(group).other() : null;
    return new NumberText(
        Double.parseDouble(whole.group().replace(whole.group(1), "") + fraction.replace(',', '.')),
        fraction.isEmpty() ? byGroup : of(fraction.charAt(0)),
        false,
        "");
  }

  private static DecimalMark of(char mark) {
    return mark == '.' ? DecimalMark.POINT : DecimalMark.COMMA;
  }
}
