package org.procura.base.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;

/** Rounded figures for people to read, worded alike in summaries, diagrams and reports. */
public final class Figures {
  private Figures() {}

  /** Such as 0.9525 or 1200: all digits, as an input is shown. */
  public static String exact(double value) {
    return Numbers.plain(value).replace('.', NumberLocale.symbols().getDecimalSeparator());
  }

  /** Such as 454,081.95. */
  public static String fixed(double value, int decimals) {
    return format(value, decimals, decimals);
  }

  /** Such as 12.5 or 1,200: no more decimals than needed. */
  public static String upTo(double value, int decimals) {
    return format(value, 0, decimals);
  }

  /** Such as 9,800 MWh, with a decimal for small amounts. */
  public static String energy(double mwh) {
    return upTo(mwh, Math.abs(mwh) < 100 ? 1 : 0) + " MWh";
  }

  /** Such as 95% or 91.75%. Only exactly none is 0%, and only exactly all is 100%. */
  public static String percent(double share, int decimals) {
    double step = Math.pow(10, -decimals);
    double percent = 100 * share;
    if (share > 1e-9 && percent < step / 2) {
      return "<" + upTo(step, decimals) + "%";
    }
    if (share < 1 - 1e-9 && percent >= 100 - step / 2) {
      return ">" + upTo(100 - step, decimals) + "%";
    }
    return upTo(percent, decimals) + "%";
  }

  /** Such as "1 contract" or "5,000 scenarios". */
  public static String count(long count, String noun) {
    return fixed(count, 0) + " " + noun + (count == 1 ? "" : "s");
  }

  private static String format(double value, int least, int most) {
    if (!Double.isFinite(value)) {
      return "–";
    }
    DecimalFormat format = new DecimalFormat("#,##0", NumberLocale.symbols());
    format.setMinimumFractionDigits(least);
    format.setMaximumFractionDigits(most);
    // Rounding first keeps a tiny negative number from showing as -0.
    return format.format(BigDecimal.valueOf(value).setScale(most, RoundingMode.HALF_UP));
  }
}
