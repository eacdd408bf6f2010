package org.procura.base.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.LongStream;

/**
 * Converts between doubles and their shortest decimals. Numbers of an everyday size take
 * whole-number arithmetic, which is as exact as Java's own conversions and many times faster.
 */
final class ShortDecimals {
  /** Up to this many digits, only one decimal number reads back as a given double. */
  private static final int UNIQUE_DIGITS = 15;

  /** So many digits always read back. */
  private static final int ENOUGH_DIGITS = 17;

  private static final int FRACTION_BITS = 52;
  private static final long LEADING_BIT = 1L << FRACTION_BITS;
  private static final long[] FIVES = LongStream.iterate(1, power -> 5 * power).limit(28).toArray();

  private ShortDecimals() {}

  /** A finite number, rounded to the fewest digits with which it reads back. */
  static BigDecimal of(double value) {
    double size = Math.abs(value);
    long fraction = Double.doubleToRawLongBits(value) & LEADING_BIT - 1;
    // The doubles below a power of two lie closer together than those above it.
    if (size < 1e-9 || size >= 1e13 || fraction == 0) {
      return ofAnySize(value);
    }
    long bits = LEADING_BIT | fraction;
    // One digit fewer at first, since the logarithm may be rounded.
    for (int decimals = UNIQUE_DIGITS - 2 - (int) Math.floor(Math.log10(size)); ; decimals++) {
      // The size times 10^decimals is bits times 5^decimals, shifted to the right.
      long five = FIVES[decimals];
      int shift = FRACTION_BITS - Math.getExponent(size) - decimals;
      long low = bits * five;
      long digits = Math.multiplyHigh(bits, five) << Long.SIZE - shift | low >>> shift;
      long rest = low & (1L << shift) - 1;
      long up = rest >>> shift - 1;
      if (2 * Math.abs(rest - (up << shift)) < five) {
        return BigDecimal.valueOf(value < 0 ? -digits - up : digits + up, decimals);
      }
    }
  }

  /** Reads a few digits, with a minus and a point if it has them. NaN for any other text. */
  static double read(String text) {
    boolean negative = text.startsWith("-");
    long whole = 0;
    int digits = 0;
    int beforePoint = -1;
    for (int place = negative ? 1 : 0; place < text.length(); place++) {
      char next = text.charAt(place);
      if (next >= '0' && next <= '9' && digits++ < UNIQUE_DIGITS) {
        whole = 10 * whole + next - '0';
      } else if (next == '.' && beforePoint < 0) {
        beforePoint = digits;
      } else {
        return Double.NaN;
      }
    }
    int decimals = beforePoint < 0 ? 0 : digits - beforePoint;
    // Both are exact as doubles, so only the division rounds.
    double size = digits == 0 ? Double.NaN : (double) whole / (FIVES[decimals] << decimals);
    return negative ? -size : size;
  }

  private static BigDecimal ofAnySize(double value) {
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    if (decimal.precision() > UNIQUE_DIGITS) {
      // Java 17 and Java 19 print some long numbers differently.
      BigDecimal exact = new BigDecimal(value);
      int digits = UNIQUE_DIGITS;
      do {
        decimal = exact.round(new MathContext(digits++));
      } while (digits <= ENOUGH_DIGITS && decimal.doubleValue() != value);
    }
    return decimal;
  }
}
