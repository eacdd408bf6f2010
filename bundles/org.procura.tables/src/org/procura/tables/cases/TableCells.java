package org.procura.tables.cases;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.procura.base.InputException;
import org.procura.base.text.Figures;
import org.procura.base.text.NaturalOrder;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.Limits;
import org.procura.sheets.Row;
import org.procura.sheets.column.NamedColumns;
import org.procura.sheets.column.PeriodNames;

/** The periods and blocks that the tables share, in an order that no row order can change. */
record TableCells(List<String> periods, List<String> blocks) {
  static TableCells of(List<NamedColumns> tables, TableFaults problems) throws InputException {
    TableCells grid =
        new TableCells(
            PeriodNames.sorted(shared("period", tables, problems)),
            sorted(shared("block", tables, problems)));
    long cells = (long) grid.periods.size() * grid.blocks.size();
    if (cells > Limits.CELLS) {
      throw tables
          .get(0)
          .sheet()
          .refuse(Figures.count(cells, "cell") + " are over the limit of " + Limits.CELLS);
    }
    problems.refuseIfAny();
    return grid;
  }

  static TableCells of(Horizon horizon) {
    return new TableCells(
        horizon.getPeriods().stream().map(Labels::name).toList(),
        horizon.getBlocks().stream().map(Labels::name).toList());
  }

  /** The position of a row's cell, or -1 if there is no such cell. */
  int cell(NamedColumns table, int row) {
    int period = periods.indexOf(table.text("period", row));
    int block = blocks.indexOf(table.text("block", row));
    return period < 0 || block < 0 ? -1 : period * blocks.size() + block;
  }

  static List<String> sorted(Collection<String> names) {
    return names.stream().sorted(NaturalOrder::compare).toList();
  }

  int size() {
    return periods.size() * blocks.size();
  }

  /**
   * The row of each owner in each cell, or -1, after checking that there is no second one.
   *
   * @param noun what an owner is, such as a contract
   * @param ownerOf the owner of a row, who must be among {@code owners}
   * @param whole whether every owner must have every cell
   */
  int[][] rows(
      NamedColumns table,
      String noun,
      List<String> owners,
      IntFunction<String> ownerOf,
      boolean whole,
      TableFaults problems)
      throws InputException {
    if ((long) owners.size() * size() > Limits.SCENARIO_CELLS) {
      throw table
          .sheet()
          .refuse(
              Figures.count(owners.size(), noun)
                  + " in "
                  + size()
                  + " cells are over the limit of "
                  + Limits.SCENARIO_CELLS
                  + " rows");
    }
    Map<String, Integer> owner = positions(owners);
    Map<String, Integer> period = positions(periods);
    Map<String, Integer> block = positions(blocks);
    int[][] rows = new int[owners.size()][size()];
    Arrays.stream(rows).forEach(each -> Arrays.fill(each, -1));
    for (int row = 0; row < table.size(); row++) {
      int[] own = rows[owner.get(ownerOf.apply(row))];
      if (!period.containsKey(table.text("period", row))
          || !block.containsKey(table.text("block", row))) {
        problems.add(
            table.place(row),
            "the case has no cell "
                + Row.quote(table.text("period", row) + " " + table.text("block", row)));
        continue;
      }
      int cell =
          period.get(table.text("period", row)) * blocks.size()
              + block.get(table.text("block", row));
      if (own[cell] >= 0) {
        problems.add(
            table.place(row),
            "duplicate: "
                + noun
                + " "
                + Row.quote(ownerOf.apply(row))
                + ", "
                + label(cell)
                + " is given in "
                + table.placeBeside(own[cell], row)
                + " already");
      }
      own[cell] = row;
    }
    for (int i = 0; whole && i < rows.length; i++) {
      for (int cell = 0; cell < size(); cell++) {
        if (rows[i][cell] < 0) {
          problems.add(
              table.sheet().place(),
              "the cell "
                  + label(cell)
                  + " of "
                  + noun
                  + " "
                  + Row.quote(owners.get(i))
                  + " is missing");
        }
      }
    }
    problems.refuseIfAny();
    return rows;
  }

  String label(int cell) {
    return periods.get(cell / blocks.size()) + " " + blocks.get(cell % blocks.size());
  }

  /** A name that one table has and another lacks is most likely mistyped, so its line is given. */
  private static Set<String> shared(
      String column, List<NamedColumns> tables, TableFaults problems) {
    List<Map<String, Integer>> names =
        tables.stream().map(table -> table.firstRows(column)).toList();
    Set<String> all = new HashSet<>();
    for (int i = 0; i < tables.size(); i++) {
      for (Map.Entry<String, Integer> name : names.get(i).entrySet()) {
        int lacking = 0;
        while (lacking < names.size() && names.get(lacking).containsKey(name.getKey())) {
          lacking++;
        }
        if (all.add(name.getKey()) && lacking < names.size()) {
          problems.add(
              tables.get(i).place(name.getValue()),
              "the "
                  + column
                  + " "
                  + Row.quote(name.getKey())
                  + " is missing from "
                  + tables.get(lacking).sheet().place());
        }
      }
    }
    return all;
  }

  private static Map<String, Integer> positions(List<String> names) {
    Map<String, Integer> positions = new HashMap<>();
    names.forEach(name -> positions.put(name, positions.size()));
    return positions;
  }
}
