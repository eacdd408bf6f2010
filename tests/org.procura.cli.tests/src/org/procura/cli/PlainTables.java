package org.procura.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The tables of a case as mere text, which tests write and read without any code of the product.
 */
final class PlainTables {
  /** One row, by column. A column that it lacks is blank. */
  record Row(Map<String, String> fields) {
    Row with(String column, Object value) {
      fields.put(column, value.toString());
      return this;
    }

    String text(String column) {
      return fields.getOrDefault(column, "");
    }

    boolean has(String column) {
      return !text(column).isEmpty();
    }

    double number(String column) {
      return Double.parseDouble(text(column));
    }

    double number(String column, double otherwise) {
      return has(column) ? number(column) : otherwise;
    }

    boolean isIn(Row cell) {
      return text("period").equals(cell.text("period")) && text("block").equals(cell.text("block"));
    }
  }

  private final Map<String, List<Row>> tables = new LinkedHashMap<>();

  /** Adds a row of columns and their values, in turn. */
  Row add(String table, Object... fields) {
    Row row = new Row(new LinkedHashMap<>());
    for (int at = 0; at < fields.length; at += 2) {
      row.with(fields[at].toString(), fields[at + 1]);
    }
    tables.computeIfAbsent(table, key -> new ArrayList<>()).add(row);
    return row;
  }

  List<Row> rows(String table) {
    return tables.getOrDefault(table, List.of());
  }

  List<Row> rows(String table, String column, String value) {
    return rows(table).stream().filter(row -> row.text(column).equals(value)).toList();
  }

  /** All settings as one row. */
  Row settings() {
    Row all = new Row(new LinkedHashMap<>());
    rows("settings").forEach(row -> all.with(row.text("name"), row.text("value")));
    return all;
  }

  Path writeTo(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (Map.Entry<String, List<Row>> table : tables.entrySet()) {
      List<String> columns =
          table.getValue().stream()
              .flatMap(row -> row.fields().keySet().stream())
              .distinct()
              .toList();
      List<String> lines = new ArrayList<>(List.of(String.join(",", columns)));
      for (Row row : table.getValue()) {
        lines.add(columns.stream().map(row::text).collect(Collectors.joining(",")));
      }
      Files.write(folder.resolve(table.getKey() + ".csv"), lines);
    }
    return folder;
  }
}
