package org.procura.tables.cases;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.procura.base.InputException;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;
import org.procura.sheets.column.HeaderRow;

/**
 * The header of a sheet, as that of the table which its columns fit best.
 *
 * @param columns where each column of the table stands
 * @param named whether the sheet or its file has the table's name too
 */
record FormHeader(CaseTable table, Row row, Map<String, Integer> columns, boolean named) {

  /** The name counts only between tables that fit alike, or where no other table fits in full. */
  static Optional<FormHeader> of(Sheet sheet, List<String> names) throws InputException {
    List<Row> top = sheet.head(HeaderRow.TITLE_ROWS);
    List<List<String>> keys =
        top.stream().map(row -> row.texts().stream().map(HeaderRow::key).toList()).toList();
    Optional<CaseTable> called =
        names.stream().flatMap(name -> CaseTable.named(name).stream()).findFirst();
    List<FormHeader> fits =
        CaseTable.ALL.stream()
            .flatMap(
                table ->
                    IntStream.range(0, top.size())
                        .mapToObj(
                            i ->
                                new FormHeader(
                                    table,
                                    top.get(i),
                                    columns(table, keys.get(i)),
                                    called.equals(Optional.of(table))))
                        .max(Comparator.comparing(header -> header.columns.size()))
                        .stream())
            .toList();
    Optional<FormHeader> own = fits.stream().filter(FormHeader::named).findFirst();
    return fits.stream()
        .filter(header -> header.named || header.columns.size() > 1)
        .filter(header -> header.named || header.missing().isEmpty() || own.isEmpty())
        .max(
            Comparator.<FormHeader, Integer>comparing(header -> header.columns.size())
                .thenComparing(FormHeader::named)
                .thenComparing(header -> -header.missing().size()));
  }

  /** The required columns that it lacks. */
  List<String> missing() {
    return table.spec().required().stream().filter(name -> !columns.containsKey(name)).toList();
  }

  /** The field of a column; empty if the sheet has no such column. */
  String text(Row data, String column) {
    return data.text(column(column));
  }

  int column(String name) {
    return columns.getOrDefault(name, -1);
  }

  /** The unit in a column's header, which max_kw has in its name. */
  String unit(String column) {
    String header = text(row, column);
    return HeaderRow.key(header).equals(HeaderRow.key(column)) || header.isEmpty()
        ? HeaderRow.unit(header)
        : "kW";
  }

  /** The headers that are none of the table's. */
  List<String> unread() {
    return IntStream.range(0, row.size())
        .filter(c -> !columns.containsValue(c))
        .mapToObj(row::text)
        .filter(text -> !text.isEmpty())
        .toList();
  }

  /** A column that two headers name, if there is one. */
  Optional<String> twice() {
    List<String> keys = unread().stream().map(HeaderRow::key).toList();
    return columns.keySet().stream().filter(name -> keys.contains(HeaderRow.key(name))).findFirst();
  }

  private static Map<String, Integer> columns(CaseTable table, List<String> keys) {
    Map<String, Integer> columns = new LinkedHashMap<>();
    for (String name : table.spec().all()) {
      String key = HeaderRow.key(name);
      int column =
          keys.contains(key) || !name.endsWith("_mw")
              ? keys.indexOf(key)
              : keys.indexOf(key.replaceFirst("mw$", "kw"));
      if (column >= 0) {
        columns.put(name, column);
      }
    }
    return columns;
  }
}
