package org.procura.tables.cases;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.DeliveryProfile;
import org.procura.model.calendar.PeriodLength;
import org.procura.model.calendar.Product;
import org.procura.model.calendar.TradedPeak;
import org.procura.model.notation.DateOrder;
import org.procura.model.notation.DateText;
import org.procura.sheets.column.DayColumns;
import org.procura.sheets.column.HeaderRow;

/** Puts what suppliers write for periods and blocks into the names of a case. */
public record FormWording(ProcurementCase root, DateOrder stated) {

  /** A choice as the form shows it. A supplier knows no cells, so that index is by block. */
  public static String shown(String column, String choice) {
    return column.equals("index") && choice.equals("cell") ? "block" : choice;
  }

  /** The reverse of {@link #shown}. */
  static String meant(String column, String text) {
    return text.equalsIgnoreCase(shown(column, "cell")) ? "cell" : text;
  }

  /** The period in which a product such as Cal-27 starts, or that starts on a day. */
  String first(String text) {
    return covered(text).stream().findFirst().or(() -> day(text, false)).orElse(text);
  }

  /** The period in which a product ends, or that has this last day. */
  String last(String text) {
    return covered(text).stream().reduce((a, b) -> b).or(() -> day(text, true)).orElse(text);
  }

  /**
   * The periods that make up a product; none for a name of the case, or a product that splits one.
   */
  List<String> covered(String text) {
    Optional<PeriodLength> length = length(text);
    Optional<Product> product = length.flatMap(any -> Product.parse(text));
    if (product.isEmpty()) {
      return List.of();
    }
    List<DatedPeriod> periods =
        Stream.iterate(
                length.get().around(product.get().start()),
                period -> period.start().isBefore(product.get().end()),
                period -> period.plus(1))
            .toList();
    return length.get() == PeriodLength.WEEK || periods.stream().allMatch(product.get()::covers)
        ? periods.stream().filter(product.get()::covers).map(DatedPeriod::name).toList()
        : List.of();
  }

  /**
   * The blocks of a word such as "Base" or "Peak"; none for any other text, or a block's own name.
   */
  List<String> blocks(String text) {
    Horizon horizon = root.getHorizon();
    if (text.contains("+")
        || horizon.getBlocks().stream()
            .anyMatch(block -> HeaderRow.key(Labels.name(block)).equals(HeaderRow.key(text)))) {
      return List.of();
    }
    int year = Calendars.periods(horizon).map(periods -> periods.get(0).year()).orElse(2025);
    return DeliveryProfile.ofHours(text)
        .map(profile -> profile.blocks(horizon, TradedPeak.of(text, horizon), year))
        .orElse(List.of());
  }

  /** A spreadsheet turns 2027-12 into its first day, so that day names a last period too. */
  private Optional<String> day(String text, boolean last) {
    DateText date = DateText.parse(text);
    Optional<PeriodLength> length = length(text);
    if (date == null || length.isEmpty() || DayColumns.fault(text, "").isPresent()) {
      return Optional.empty();
    }
    List<String> names =
        Stream.of(DateOrder.values())
            .filter(
                order ->
                    date.dayFirst() == null
                        || date.monthFirst() == null
                        || (stated == null
                            ? !date.dotted() || order == DateOrder.DAY_FIRST
                            : order == stated))
            .map(date::in)
            .filter(Objects::nonNull)
            .filter(
                day ->
                    length.get().around(day).start().equals(day)
                        || last && length.get().around(day).end().equals(day.plusDays(1)))
            .map(day -> length.get().around(day).name())
            .distinct()
            .toList();
    return names.stream().findFirst().filter(only -> names.size() == 1);
  }

  /** The length of the case's periods, unless they have no dates or one has this very name. */
  private Optional<PeriodLength> length(String text) {
    return root.getHorizon().getPeriods().stream()
            .anyMatch(period -> text.equalsIgnoreCase(period.getName()))
        ? Optional.empty()
        : Calendars.periods(root.getHorizon()).map(periods -> periods.get(0).length());
  }
}
