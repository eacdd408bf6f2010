package org.procura.model.calendar;

import java.time.LocalDate;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The days on which a forward product delivers. {@link ProductName} reads them from a name.
 *
 * @param end the first day after them
 */
public record Product(LocalDate start, LocalDate end) {

  /** The product of a week or more that a name stands for, if every word of it is understood. */
  public static Optional<Product> parse(String name) {
    return ProductName.of(name).filter(ProductName::isWhole).map(ProductName::product);
  }

  static Product months(int year, int first, int count) {
    LocalDate start = LocalDate.of(year, first, 1);
    return new Product(start, start.plusMonths(count));
  }

  /** Whether a period lies in it. A week belongs where its Thursday lies. */
  public boolean covers(DatedPeriod period) {
    return !period.start().plusDays(3).isBefore(start) && !period.end().minusDays(3).isAfter(end);
  }

  /** Its short name, such as Cal-27, Q2-27 or Jul-26. It reads back as the same product. */
  public String name() {
    int months = months();
    int before = start.getMonthValue() - 1;
    if (months == 0) {
      return PeriodLength.WEEK.around(start).name();
    } else if (months == 12 && before == 0) {
      return "Cal" + year(start);
    } else if (months == 6 && before % 3 == 0) {
      return List.of("H1", "Sum", "H2", "Win").get(before / 3) + year(start);
    } else if (months == 3 && before % 3 == 0) {
      return "Q" + (before / 3 + 1) + year(start);
    }
    return month(start) + (months == 1 ? "" : " to " + month(end.minusDays(1)));
  }

  /** How many whole months it lasts; 0 for a week. */
  public int months() {
    return (int) ChronoUnit.MONTHS.between(start, end);
  }

  private static String month(LocalDate day) {
    return day.getMonth().getDisplayName(TextStyle.SHORT, Locale.US) + year(day);
  }

  private static String year(LocalDate day) {
    return String.format(Locale.ROOT, "-%02d", day.getYear() % 100);
  }
}
