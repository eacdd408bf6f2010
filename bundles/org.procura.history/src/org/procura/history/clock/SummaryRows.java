package org.procura.history.clock;

import java.math.BigInteger;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.procura.history.stamp.SheetValue;
import org.procura.history.stamp.TimeOfDay;
import org.procura.history.stamp.Timeline;

/** Tells a table's own steps from the rows that only sum them up, or only fill the time between. */
public final class SummaryRows {
  private static final int FEWEST_PARTS = 12;
  private static final double ROUNDING = 0.002;

  private SummaryRows() {}

  /**
   * The values that are for a whole day or several steps, among the values of those steps. Their
   * interval shows it, or else their size: at the time of another row, they hold the sum or the
   * mean of their day.
   */
  public static Set<SheetValue> totals(List<SheetValue> values, boolean prices) {
    Map<LocalDate, List<SheetValue>> days =
        values.stream()
            .filter(SheetValue::hasValue)
            .collect(Collectors.groupingBy(SheetValue::date));
    boolean steps =
        values.stream().anyMatch(value -> value.slot().length() <= Timeline.LONGEST_STEP);
    Set<SheetValue> totals = new LinkedHashSet<>();
    for (List<SheetValue> day :
        steps ? new TreeMap<>(days).values() : List.<List<SheetValue>>of()) {
      int[] rows = new int[2 * TimeOfDay.DAY];
      day.forEach(value -> rows[value.slot().position()]++);
      double sum = day.stream().mapToDouble(SheetValue::value).sum();
      for (SheetValue value : day) {
        int length = value.slot().length();
        boolean shared = rows[value.slot().position()] > 1;
        boolean wholeDays =
            value.slot().position() == 0 && length >= TimeOfDay.DAY - 60 && length % 60 == 0;
        if (wholeDays
            || shared && (length > 2 * Timeline.LONGEST_STEP || sumsUp(value, day, sum, prices))) {
          totals.add(value);
        }
      }
    }
    return totals;
  }

  private static boolean sumsUp(
      SheetValue value, List<SheetValue> day, double sum, boolean prices) {
    double others = (sum - value.value()) / (prices ? day.size() - 1 : 1);
    return day.size() > FEWEST_PARTS
        && value.value() != 0
        && value.slot().position() % TimeOfDay.DAY == 0
        && Math.abs(others - value.value()) <= ROUNDING * Math.abs(others)
        && day.stream().filter(each -> each.value() == value.value()).count() == 1;
  }

  /**
   * The values without the blank rows between them, where only every second or later row has one
   * throughout. An hourly column beside quarter hours is written so. Otherwise, all values.
   */
  public static List<SheetValue> withoutFillers(List<SheetValue> values) {
    if (values.stream().allMatch(SheetValue::hasValue)
        || values.stream().anyMatch(value -> value.slot().length() != 0)) {
      return values;
    }
    List<SheetValue> filled = values.stream().filter(SheetValue::hasValue).toList();
    int step = commonStep(filled);
    return filled.size() >= FEWEST_PARTS
            && step > commonStep(values)
            && step <= Timeline.LONGEST_STEP
        ? values.stream()
            .filter(value -> (value.wall() - filled.get(0).wall()) % step == 0)
            .toList()
        : values;
  }

  private static int commonStep(List<SheetValue> values) {
    return values.stream()
        .map(value -> BigInteger.valueOf(value.wall() - values.get(0).wall()))
        .reduce(BigInteger.ZERO, BigInteger::gcd)
        .intValue();
  }
}
