package org.procura.tables.cases;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;

/**
 * The tidied rows of one table, from any number of sheets. Messages name the rows that they came
 * from.
 */
final class FormSheet extends Sheet {
  private final String place;
  private final List<String> columns;
  private final List<FormRows.Line> lines;

  FormSheet(Path source, String place, CaseTable table, List<FormRows.Line> lines) {
    super(source, table.title());
    this.place = place;
    this.lines = lines;
    columns = table.spec().all();
  }

  @Override
  public String place() {
    return place;
  }

  /** The header is line 0. */
  @Override
  public String place(long line) {
    return line >= 1 && line <= lines.size() ? lines.get((int) line - 1).place() : place;
  }

  @Override
  protected Cursor open() {
    return Cursor.over(
        IntStream.rangeClosed(0, lines.size())
            .mapToObj(
                line ->
                    new Row(
                        this,
                        line,
                        line == 0
                            ? columns.toArray()
                            : columns.stream().map(lines.get(line - 1).fields()::get).toArray()))
            .iterator());
  }
}
