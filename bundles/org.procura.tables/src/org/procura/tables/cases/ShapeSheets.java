package org.procura.tables.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.base.Refusal;
import org.procura.model.Cell;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.shape.ShapeCollector;
import org.procura.model.table.CellKey;
import org.procura.model.table.ShapeTable;
import org.procura.sheets.Row;
import org.procura.sheets.StreamedTable;
import org.procura.sheets.column.NamedColumns;

/** The table of shapes, and the column in which scenarios name theirs. */
final class ShapeSheets {
  private static final String SHAPE = "shape";

  private ShapeSheets() {}

  static ShapeTable read(NamedColumns table, Horizon horizon) throws InputException {
    return read(table, horizon, row -> table.text(SHAPE, row));
  }

  static ShapeTable read(NamedColumns table, Horizon horizon, IntFunction<String> shapeOf)
      throws InputException {
    List<String> columns = table.numberColumns();
    TableCells grid = TableCells.of(horizon);
    List<CellKey> cells = Cell.keys(horizon);
    int row = 0;
    try {
      ShapeCollector steps = new ShapeCollector(columns);
      for (; row < table.size(); row++) {
        double[] values = new double[columns.size()];
        for (int column = 0; column < values.length; column++) {
          values[column] = table.number(columns.get(column), row);
        }
        if (grid.cell(table, row) < 0) {
          throw new Refusal(
              "the case has no cell "
                  + Row.quote(table.text("period", row) + " " + table.text("block", row)));
        }
        steps.add(shapeOf.apply(row), cells.get(grid.cell(table, row)), values);
      }
      return steps.build(TableCells.sorted(steps.names()));
    } catch (Refusal refused) {
      throw table.refuse(row, refused.getMessage());
    }
  }

  /** A table without a column for the shape leaves its name out. */
  static StreamedTable write(CaseTable table, ShapeTable shapes, List<Cell> cells) {
    int from = table.spec().texts().contains(SHAPE) ? 0 : 1;
    List<String> columns = shapes.columns();
    Iterable<List<Object>> rows =
        () ->
            shapes.names().stream()
                .flatMap(
                    shape ->
                        cells.stream()
                            .flatMap(
                                cell ->
                                    rows(
                                        shape, cell, shapes.cells(shape).get(cell.key()), columns)))
                .map(row -> row.subList(from, row.size()))
                .iterator();
    return new StreamedTable(table.title(), CaseTable.join(table.spec().texts(), columns), rows);
  }

  /**
   * The shape of each scenario: the one that its rows name, or else the next in turn.
   *
   * @param rows those of each scenario
   */
  static List<String> ofScenarios(
      NamedColumns table, int[][] rows, List<String> shapes, TableFaults faults) {
    Map<String, Integer> named = table.firstRows(SHAPE);
    if (named.keySet().equals(Set.of(""))) {
      return IntStream.range(0, shapes.isEmpty() ? 0 : rows.length)
          .mapToObj(scenario -> shapes.get(scenario % shapes.size()))
          .toList();
    }
    named.forEach(
        (shape, row) -> {
          if (shape.isEmpty()) {
            faults.add(
                table.place(row), "the shape is missing; name one for all scenarios, or for none");
          } else if (!shapes.contains(shape)) {
            faults.add(
                table.place(row),
                "the shape "
                    + Row.quote(shape)
                    + " is unknown; "
                    + (shapes.isEmpty()
                        ? "there is no table of shapes"
                        : "there are " + String.join(", ", shapes)));
          }
        });
    List<String> each = new ArrayList<>();
    for (int[] own : rows) {
      int first = IntStream.of(own).min().orElseThrow();
      String shape = table.text(SHAPE, first);
      each.add(shape);
      IntStream.of(own)
          .filter(row -> !named.containsKey("") && !table.text(SHAPE, row).equals(shape))
          .min()
          .ifPresent(
              row ->
                  faults.add(
                      table.place(row),
                      "scenario "
                          + Row.quote(table.text("scenario", row))
                          + " has the shape "
                          + Row.quote(table.text(SHAPE, row))
                          + " here but "
                          + Row.quote(shape)
                          + " in line "
                          + table.line(first)));
    }
    return each;
  }

  private static Stream<List<Object>> rows(
      String shape, Cell cell, ShapeTable.Rows steps, List<String> columns) {
    if (steps == null) {
      return Stream.empty();
    }
    List<Optional<double[]>> numbers = columns.stream().map(steps::column).toList();
    return IntStream.range(0, steps.size())
        .mapToObj(
            step -> {
              List<Object> row =
                  new ArrayList<>(
                      List.of(shape, Labels.name(cell.period()), Labels.name(cell.block())));
              numbers.forEach(
                  column -> row.add(column.<Object>map(values -> values[step]).orElse("")));
              return row;
            });
  }
}
