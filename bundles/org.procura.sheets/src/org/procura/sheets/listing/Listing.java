package org.procura.sheets.listing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.text.NaturalOrder;

/** A titled table that is built once and shown as text, in a page, a workbook or a view. */
public final class Listing {
  private final String title;
  private final List<String> header;
  private final List<List<ListedValue>> rows = new ArrayList<>();
  private final Set<Integer> totals = new HashSet<>();
  private final Map<Integer, String> elementIds = new HashMap<>();

  public Listing(String title, List<String> header) {
    this.title = title;
    this.header = List.copyOf(header);
  }

  public Listing(String title, String... header) {
    this(title, List.of(header));
  }

  /** Adds a row, and leaves its last places empty if it is short. */
  public Listing add(List<ListedValue> row) {
    rows.add(
        Stream.concat(row.stream(), Stream.generate(() -> ListedValue.EMPTY))
            .limit(header.size())
            .toList());
    return this;
  }

  public Listing add(String label, List<ListedValue> rest) {
    return add(Stream.concat(Stream.of(ListedValue.of(label)), rest.stream()).toList());
  }

  public Listing add(String label, ListedValue... rest) {
    return add(label, List.of(rest));
  }

  /** Adds a row of texts, of numbers to show with two decimals, and of nulls for nothing. */
  public Listing addFigures(Object... values) {
    return add(
        Stream.of(values)
            .map(
                value ->
                    new ListedValue(
                        value, value instanceof Number ? ValueFormat.PRICE : ValueFormat.TEXT))
            .toList());
  }

  /** Says which element of the case the last row is about. */
  public void about(String elementId) {
    elementIds.put(rows.size() - 1, elementId);
  }

  /** Makes the last row stand out. */
  public void asTotal() {
    totals.add(rows.size() - 1);
  }

  public String title() {
    return title;
  }

  public List<String> header() {
    return header;
  }

  public List<List<ListedValue>> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** A row's texts and unrounded numbers, with null for nothing. */
  public List<Object> values(int row) {
    return rows.get(row).stream().map(ListedValue::value).toList();
  }

  /** The identifier of the element that a row is about, or null. */
  public String elementId(int row) {
    return elementIds.get(row);
  }

  /** The same table under another title. */
  public Listing titled(String other) {
    return copy(other, IntStream.range(0, rows.size()).boxed().toList());
  }

  /**
   * The places of the rows, sorted by a column's numbers and then by its texts. Blanks come last.
   */
  public List<Integer> order(int column, boolean rising) {
    Comparator<ListedValue> order =
        Comparator.<ListedValue>comparingDouble(
                field -> field.value() instanceof Number number ? number.doubleValue() : 0)
            .thenComparing(ListedValue::text, NaturalOrder::compare);
    return IntStream.range(0, rows.size())
        .boxed()
        .sorted(
            Comparator.comparing(
                row -> rows.get(row).get(column),
                Comparator.<ListedValue, Boolean>comparing(field -> field.text().isEmpty())
                    .thenComparing(rising ? order : order.reversed())))
        .toList();
  }

  /** The same table, with the rows of these places. */
  public Listing inOrder(List<Integer> places) {
    return copy(title, places);
  }

  private Listing copy(String name, List<Integer> places) {
    Listing copy = new Listing(name, header);
    for (int row : places) {
      copy.add(rows.get(row)).about(elementId(row));
      if (isTotal(row)) {
        copy.asTotal();
      }
    }
    return copy;
  }

  public boolean isTotal(int row) {
    return totals.contains(row);
  }

  /** Whether a column holds numbers, and so is aligned right. */
  public boolean isNumeric(int column) {
    return rows.stream().anyMatch(row -> row.get(column).form() != ValueFormat.TEXT);
  }

  /** The header and the rows, lined up for a terminal. */
  public List<String> lines() {
    String sides =
        IntStream.range(0, header.size())
            .mapToObj(column -> isNumeric(column) ? "r" : "l")
            .collect(Collectors.joining());
    return TextTable.align(
        sides,
        Stream.concat(
                Stream.of(header),
                rows.stream().map(row -> row.stream().map(ListedValue::text).toList()))
            .toList());
  }
}
