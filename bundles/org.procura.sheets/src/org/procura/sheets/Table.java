package org.procura.sheets;

import java.util.List;

/**
 * A table to be written. Rows are produced on demand, so a large one is never held as text.
 *
 * @param rows each value is a {@link String} or a {@link Number}
 */
public record Table(String name, List<String> header, Iterable<List<Object>> rows) {}
