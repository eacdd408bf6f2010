package org.procura.ui;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalDouble;
import org.procura.base.text.NumberLocale;
import org.procura.base.text.Numbers;
import org.procura.model.notation.DecimalMark;

/** Numbers in fields, grids and on the clipboard, as a spreadsheet in the same locale has them. */
public final class LocaleNumbers {
  private final char decimal;
  private final char other;

  public LocaleNumbers(Locale locale) {
    decimal = NumberLocale.symbols(locale).getDecimalSeparator();
    other = decimal == ',' ? '.' : ',';
  }

  public static LocaleNumbers current() {
    return new LocaleNumbers(NumberLocale.current());
  }

  public DecimalMark decimalMark() {
    return decimal == ',' ? DecimalMark.COMMA : DecimalMark.POINT;
  }

  /** All digits, without grouping. */
  public String format(double value) {
    return Double.isNaN(value) ? "" : Numbers.plain(value).replace('.', decimal);
  }

  /** Rounded for display. */
  public String format(double value, int decimals) {
    return !Double.isFinite(value)
        ? ""
        : format(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).doubleValue());
  }

  /**
   * Reads a number, with or without grouping, a euro sign or a percent sign. The other locale's
   * decimal mark is taken too where it cannot be grouping, as in 12,5 or 0,950.
   */
  public OptionalDouble parse(String text) {
    String bare = text.replace('−', '-').replaceAll("[\\u00A0\\u202F’']", " ").strip();
    boolean percent = bare.endsWith("%");
    bare = percent ? bare.substring(0, bare.length() - 1).strip() : bare;
    if (bare.matches("[-+]?[1-9]\\d{0,2}([ " + other + "]\\d{3})+([" + decimal + "]\\d*)?")) {
      bare = bare.replaceAll("[ " + other + "]", "");
    }
    try {
      double value = Numbers.parse(bare.replace(',', '.'));
      return OptionalDouble.of(
          percent ? BigDecimal.valueOf(value).movePointLeft(2).doubleValue() : value);
    } catch (NumberFormatException e) {
      return OptionalDouble.empty();
    }
  }

  /** What to say about text that is no number. */
  public String complaint(String text) {
    return "\"" + text.strip() + "\" is not a number such as " + format(1234.5);
  }
}
