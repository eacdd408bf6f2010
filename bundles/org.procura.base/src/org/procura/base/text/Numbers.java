package org.procura.base.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as Procura's own files hold them, whatever the locale or Java version. */
public final class Numbers {
  /** Up to this many digits, only one decimal number reads back as a given double. */
  private static final int UNIQUE_DIGITS = 15;

  /** So many digits always read back. */
  private static final int ENOUGH_DIGITS = 17;

  private Numbers() {}

  /** The shortest text without an exponent that reads back as the same number. */
  public static String plain(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    if (decimal.precision() > UNIQUE_DIGITS) {
      // Java 17 and Java 19 print some long numbers differently.
      BigDecimal exact = new BigDecimal(value);
      int digits = UNIQUE_DIGITS;
      do {
        decimal = exact.round(new MathContext(digits++));
      } while (digits <= ENOUGH_DIGITS && decimal.doubleValue() != value);
    }
    return decimal.stripTrailingZeros().toPlainString();
  }

  /**
   * Reads a finite decimal number with a point. Java's own parser also takes "NaN", "1f" and
   * hexadecimal, which are mistakes here.
   */
  public static double parse(String text) {
    String trimmed = text.strip();
    for (int i = 0; i < trimmed.length(); i++) {
      if ("0123456789.-+eE".indexOf(trimmed.charAt(i)) < 0) {
        throw new NumberFormatException(text);
      }
    }
    double value = Double.parseDouble(trimmed);
    if (!Double.isFinite(value)) {
      throw new NumberFormatException(text);
    }
    return value;
  }
}
