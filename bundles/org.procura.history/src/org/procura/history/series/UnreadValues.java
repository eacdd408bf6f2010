package org.procura.history.series;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.procura.history.layout.MeterChannel;
import org.procura.history.layout.TableLayout;
import org.procura.sheets.Row;
import org.procura.sheets.RowAccount;
import org.procura.sheets.column.NumberStyle;

/** Enters the numbers of a table that do not become values in the account. */
final class UnreadValues {
  private final TableLayout layout;
  private final NumberStyle style;
  private final RowAccount account;
  private final String place;
  private final boolean prices;
  private final Map<String, String> reasons = new HashMap<>();

  UnreadValues(TableLayout layout, NumberStyle style, RowAccount account, boolean prices) {
    this.layout = layout;
    this.style = style;
    this.account = account;
    this.prices = prices;
    place = layout.sheet().place();
  }

  /** A row above the table is a title, unless it is as full as the rows of data and has a value. */
  void above(Row row) {
    if (!layout.isAcross()
        && !layout.headers().isRepeatedBy(row)
        && !layout.sample().rows().isEmpty()
        && filled(row) >= Math.max(2, filled(layout.sample().rows().get(0)))
        && layout.sample().dates().text(row).matches(".*\\d.*")) {
      undated(row, layout.sample().dates().text(row), false);
    }
  }

  /** A row without a time, known by one of its fields. */
  void undated(Row row, String field, boolean total) {
    String example =
        (field.isEmpty() ? "" : Row.quote(field) + " in ")
            + row.place().substring(place.length()).replaceFirst("^, ", "");
    numbers(row, layout.valueColumns())
        .forEach(
            number ->
                account.leaveOut(
                    place, total ? "totals" : "no date or time", "value", example, number));
  }

  /** A row of data behind a #, which makes it one field. */
  void comment(Row row) {
    if (row.size() == 1 && row.text(0).matches("#\\W*\\d.*[,;\\t] ?-?\\d[\\d.,]*")) {
      account.leaveOut(place, "commented out", "row", Row.quote(row.text(0)), Double.NaN);
    }
  }

  /** A row whose value has slipped to the right of all headers. */
  void slipped(Row row, int named) {
    if (named > 0
        && row.size() > named
        && !layout.isAcross()
        && layout.values().stream().allMatch(column -> row.text(column).isEmpty())) {
      numbers(row, IntStream.range(named, row.size()).boxed().toList())
          .forEach(
              number ->
                  account.leaveOut(place, "in a column without a header", "value", "", number));
    }
  }

  /** A row that lacks the words that the user asked for. */
  void unwanted(Row row) {
    numbers(row, layout.valueColumns()).forEach(this::unwanted);
  }

  void unwanted(double number) {
    account.passOver(place, "not asked for", "value", Double.isNaN(number) ? 0 : 1, number);
  }

  /** The other flows on a row that is read. */
  void beside(Row row) {
    layout
        .leftOut()
        .forEach(
            (name, columns) -> {
              String reason =
                  reasons.computeIfAbsent(name, key -> reason(MeterChannel.of(key), prices));
              numbers(row, columns)
                  .forEach(
                      number -> account.leaveOut(place, reason, "value", Row.quote(name), number));
            });
  }

  /** Why a series gives way to the one that is wanted. */
  static String reason(MeterChannel flow, boolean prices) {
    return prices
        ? "volumes, not prices"
        : flow == MeterChannel.UNKNOWN ? "another quantity" : flow.words();
  }

  private DoubleStream numbers(Row row, List<Integer> columns) {
    return columns.stream()
        .mapToDouble(column -> style.aside(row, column))
        .filter(Double::isFinite);
  }

  private static long filled(Row row) {
    return row.texts().stream().filter(text -> !text.isEmpty()).count();
  }
}
