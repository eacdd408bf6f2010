package org.procura.model.meta;

import org.procura.base.text.Figures;
import org.procura.base.text.Numbers;

/** The numbers that a field may hold. An annotation writes it as an interval: (0,1], or [0,). */
public record Range(double low, boolean withLow, double high, boolean withHigh) {
  static Range parse(String interval) {
    String[] ends = interval.substring(1, interval.length() - 1).split(",", -1);
    return new Range(
        ends[0].isEmpty() ? Double.NEGATIVE_INFINITY : Numbers.parse(ends[0]),
        interval.startsWith("["),
        ends[1].isEmpty() ? Double.POSITIVE_INFINITY : Numbers.parse(ends[1]),
        interval.endsWith("]"));
  }

  public boolean holds(double value) {
    return (withLow ? value >= low : value > low) && (withHigh ? value <= high : value < high);
  }

  /** Whether it only rules out negative numbers. */
  public boolean isAmount() {
    return low == 0 && withLow && high == Double.POSITIVE_INFINITY;
  }

  /** Such as "above 0 and at most 1". */
  public String words() {
    String from = Figures.exact(low);
    if (high == Double.POSITIVE_INFINITY) {
      return withLow ? from + " or more" : "above " + from;
    }
    String to = Figures.exact(high);
    return withLow && withHigh
        ? "from " + from + " to " + to
        : (withLow ? "at least " : "above ")
            + from
            + (withHigh ? " and at most " : " and below ")
            + to;
  }
}
