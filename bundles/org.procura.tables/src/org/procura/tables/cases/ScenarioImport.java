package org.procura.tables.cases;

import java.util.Arrays;
import java.util.List;
import org.procura.base.InputException;
import org.procura.base.text.Figures;
import org.procura.base.text.Numbers;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Limits;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioKind;
import org.procura.model.table.CellKey;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;
import org.procura.model.validation.finding.ScenarioChecks;
import org.procura.sheets.Row;
import org.procura.sheets.column.NamedColumns;

/** Turns a table of scenarios into the numbers of a set, checking each at its own line. */
final class ScenarioImport {
  private ScenarioImport() {}

  static ScenarioTable read(
      NamedColumns table, ScenarioKind kind, ProcurementCase root, TableFaults problems)
      throws InputException {
    TableCells grid = TableCells.of(root.getHorizon());
    List<CellKey> cells = Cell.keys(root.getHorizon());
    List<String> names = TableCells.sorted(table.firstRows("scenario").keySet());
    if (names.isEmpty()) {
      throw table.sheet().refuse("at least one scenario is needed");
    } else if (names.size() > Limits.SCENARIOS) {
      throw table
          .sheet()
          .refuse(
              Figures.count(names.size(), "scenario")
                  + " are over the limit of "
                  + Limits.SCENARIOS);
    }
    int[][] rows =
        grid.rows(table, "scenario", names, row -> table.text("scenario", row), true, problems);
    double[] probabilities =
        Arrays.stream(rows).mapToDouble(own -> probability(table, own, problems)).toArray();
    List<Quantity> quantities = Cases.quantities(kind);
    for (int row = 0; row < table.size(); row++) {
      double buy = kind == ScenarioKind.DEMAND ? 0 : table.number(Quantity.BUY_PRICE.column(), row);
      for (Quantity quantity : quantities) {
        String fault = ScenarioChecks.value(quantity, table.number(quantity.column(), row), buy);
        if (fault != null) {
          problems.add(
              table.place(row),
              in(table, row)
                  + table.text("period", row)
                  + " "
                  + table.text("block", row)
                  + ", "
                  + fault);
        }
      }
    }
    List<String> shapes =
        kind == ScenarioKind.DEMAND
            ? List.of()
            : ShapeSheets.ofScenarios(table, rows, Cases.table(root.getShapes()).names(), problems);
    problems.refuseIfAny();
    ScenarioTable.Builder numbers = ScenarioTable.builder(names, probabilities).shapes(shapes);
    for (Quantity quantity : quantities) {
      for (int c = 0; c < cells.size(); c++) {
        int cell = c;
        numbers.column(
            quantity,
            cells.get(c),
            Arrays.stream(rows)
                .mapToDouble(own -> table.number(quantity.column(), own[cell]))
                .toArray());
      }
    }
    return numbers.build();
  }

  private static double probability(NamedColumns table, int[] rows, TableFaults problems) {
    int first = Arrays.stream(rows).min().orElseThrow();
    double probability = table.number("probability", first);
    String fault = ScenarioChecks.probability(probability);
    if (fault != null) {
      problems.add(table.place(first), in(table, first) + fault);
    }
    Arrays.stream(rows)
        .filter(row -> table.number("probability", row) != probability)
        .min()
        .ifPresent(
            row ->
                problems.add(
                    table.place(row),
                    in(table, row)
                        + "the probability is "
                        + Numbers.plain(table.number("probability", row))
                        + " here but "
                        + Numbers.plain(probability)
                        + " in line "
                        + table.line(first)));
    return probability;
  }

  private static String in(NamedColumns table, int row) {
    return "in scenario " + Row.quote(table.text("scenario", row)) + ", ";
  }
}
