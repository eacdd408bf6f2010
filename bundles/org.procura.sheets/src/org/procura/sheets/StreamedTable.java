package org.procura.sheets;

import java.util.List;
import java.util.Objects;
import org.procura.sheets.listing.Listing;

/**
 * A table to be written. Rows are produced on demand, so a large one is never held as text.
 *
 * @param rows each value is a {@link String} or a {@link Number}
 */
public record StreamedTable(String name, List<String> header, Iterable<List<Object>> rows) {
  /** A listing's bare texts and numbers. */
  public static StreamedTable of(Listing listing) {
    return new StreamedTable(
        listing.title(),
        listing.header(),
        listing.rows().stream()
            .map(
                row ->
                    row.stream()
                        .map(field -> Objects.requireNonNullElse(field.value(), ""))
                        .toList())
            .toList());
  }
}
