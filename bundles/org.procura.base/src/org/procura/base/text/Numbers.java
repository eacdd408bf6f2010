package org.procura.base.text;

/** Numbers as Procura's own files hold them, whatever the locale or Java version. */
public final class Numbers {
  private Numbers() {}

  /** The shortest text without an exponent that reads back as the same number. */
  public static String plain(double value) {
    return Double.isFinite(value)
        ? ShortDecimals.of(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /**
   * Reads a finite decimal number with a point. Java's own parser also takes "NaN", "1f" and
   * hexadecimal, which are mistakes here.
   */
  public static double parse(String text) {
    double plain = ShortDecimals.read(text);
    return Double.isNaN(plain) ? parseAny(text) : plain;
  }

  private static double parseAny(String text) {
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
