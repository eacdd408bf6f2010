package org.procura.git.compare;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.procura.model.Cell;
import org.procura.model.ScenarioSet;
import org.procura.model.table.CellKey;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;

/**
 * Merges scenario tables number by number. Very many conflicts count as one, about the whole table.
 */
final class TableMerge {
  private static final int MOST_CONFLICTS = 20;

  /** One side's table, with its rows by the name that each had in the base. */
  private record Version(ScenarioTable table, Map<String, Integer> rows) {
    static Version of(ScenarioTable base, ScenarioTable table) {
      int[] origins = TableDiff.origins(base, table);
      Map<String, Integer> rows = new LinkedHashMap<>();
      for (int s = 0; s < origins.length; s++) {
        rows.put(origins[s] < 0 ? table.names().get(s) : base.names().get(origins[s]), s);
      }
      return new Version(table, rows);
    }

    boolean has(String key) {
      return rows.containsKey(key);
    }

    String name(String key) {
      return has(key) ? table.names().get(rows.get(key)) : null;
    }

    String shape(String key) {
      return has(key) ? TableDiff.shape(table, rows.get(key)) : null;
    }

    double probability(String key) {
      return has(key) ? table.probability(rows.get(key)) : Double.NaN;
    }

    double value(String key, Quantity quantity, CellKey cell) {
      return has(key) ? table.value(quantity, cell, rows.get(key)) + 0.0 : Double.NaN;
    }
  }

  private final ScenarioSet set;
  private final String place;
  private final List<Cell> cells;
  private final Version base;
  private final Version ours;
  private final Version theirs;

  TableMerge(
      ScenarioSet set,
      List<Cell> cells,
      ScenarioTable base,
      ScenarioTable ours,
      ScenarioTable theirs) {
    this.set = set;
    place = ChangeWords.place(set);
    this.cells = cells;
    this.base = Version.of(base, base);
    this.ours = Version.of(base, ours);
    this.theirs = Version.of(base, theirs);
  }

  ScenarioTable merge(Referee referee) {
    if (base.table().equals(ours.table()) || base.table().equals(theirs.table())) {
      return base.table().equals(ours.table()) ? theirs.table() : ours.table();
    }
    Referee trial = referee.fresh();
    ScenarioTable merged = numberByNumber(trial);
    if (trial.count() > MOST_CONFLICTS) {
      return referee
          .settle(new Conflict(place, summary(ours), summary(theirs)))
          .pick(ours, theirs)
          .table();
    }
    trial.conflicts().forEach(referee::settle);
    return merged;
  }

  private String summary(Version side) {
    List<String> lines = TableDiff.of("", set, base.table(), side.table(), cells);
    return lines.isEmpty() ? "new numbers" : lines.get(lines.size() - 1).substring(2);
  }

  private ScenarioTable numberByNumber(Referee referee) {
    List<String> keys =
        referee
            .order(
                place,
                "scenarios",
                List.copyOf(base.rows().keySet()),
                List.copyOf(ours.rows().keySet()),
                List.copyOf(theirs.rows().keySet()))
            .stream()
            .filter(key -> stays(key, referee))
            .toList();
    ScenarioTable.Builder merged = ScenarioTable.builder(keys, new double[keys.size()]);
    String[] shapes = new String[keys.size()];
    for (int s = 0; s < keys.size() && referee.count() <= MOST_CONFLICTS; s++) {
      String key = keys.get(s);
      Version left = ours.has(key) ? ours : theirs;
      Version right = theirs.has(key) ? theirs : ours;
      Supplier<String> row = () -> TableDiff.place(place, key);
      merged.name(s, referee.value(row, "name", base.name(key), left.name(key), right.name(key)));
      shapes[s] = referee.value(row, "shape", base.shape(key), left.shape(key), right.shape(key));
      merged.probability(
          s,
          referee.value(
              row,
              "probability",
              base.probability(key),
              left.probability(key),
              right.probability(key)));
      for (Cell cell : cells) {
        CellKey at = cell.key();
        for (Quantity quantity : Quantity.values()) {
          merged.set(
              quantity,
              at,
              s,
              referee.value(
                  () -> row.get() + ", " + cell.label(),
                  quantity.label(),
                  base.value(key, quantity, at),
                  left.value(key, quantity, at),
                  right.value(key, quantity, at)));
        }
      }
    }
    // A scenario that came without a shape gets a blank one, which validation then asks for.
    return merged
        .shapes(
            Stream.of(shapes).allMatch(Objects::isNull)
                ? List.of()
                : Stream.of(shapes).map(shape -> Objects.requireNonNullElse(shape, "")).toList())
        .build();
  }

  private boolean stays(String key, Referee referee) {
    if (!base.has(key) || ours.has(key) && theirs.has(key)) {
      return true;
    }
    Side deleter = ours.has(key) ? Side.THEIRS : Side.OURS;
    Version keeper = deleter.pick(theirs, ours);
    boolean edited =
        !key.equals(keeper.name(key))
            || !Objects.equals(base.shape(key), keeper.shape(key))
            || Double.compare(base.probability(key), keeper.probability(key)) != 0
            || cells.stream()
                .anyMatch(
                    cell ->
                        Arrays.stream(Quantity.values())
                            .anyMatch(
                                quantity ->
                                    Double.compare(
                                            base.value(key, quantity, cell.key()),
                                            keeper.value(key, quantity, cell.key()))
                                        != 0));
    return edited
        && referee.settle(
                Conflict.ofDeletion(
                    TableDiff.place(place, key), deleter, "its name or numbers changed"))
            != deleter;
  }
}
