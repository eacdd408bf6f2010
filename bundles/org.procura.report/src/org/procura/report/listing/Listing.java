package org.procura.report.listing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A titled table that is built once and shown as text, in a page, a workbook or a view. */
public final class Listing {
  private final String title;
  private final List<String> header;
  private final List<List<ListedValue>> rows = new ArrayList<>();
  private final Set<Integer> totals = new HashSet<>();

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
