package org.procura.git.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.procura.base.text.Figures;
import org.procura.model.Cell;
import org.procura.model.edit.Names;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;

/** The differences between two scenario tables: one by one while they are few, else summed up. */
final class TableDiff {
  private static final int MOST_LISTED = 10;

  private final String place;
  private final ScenarioTable before;
  private final ScenarioTable after;
  private final List<String> lines = new ArrayList<>();

  /** For each scenario, its position before, or -1 if it is new. */
  private final int[] origins;

  private TableDiff(String place, ScenarioTable before, ScenarioTable after) {
    this.place = place;
    this.before = before;
    this.after = after;
    origins = origins(before, after);
  }

  static List<String> of(
      String place, EObject set, ScenarioTable before, ScenarioTable after, List<Cell> cells) {
    TableDiff diff = new TableDiff(place, before, after);
    if (!before.equals(after)) {
      diff.scenarios();
      Arrays.stream(Quantity.values())
          .forEach(quantity -> diff.numbers(quantity, ChangeWords.unit(quantity, set), cells));
    }
    return diff.lines;
  }

  /** Scenarios go by name. One whose old name is gone from the same position was renamed. */
  static int[] origins(ScenarioTable before, ScenarioTable after) {
    Map<String, Integer> positions = new HashMap<>();
    IntStream.range(0, before.size()).forEach(s -> positions.put(before.names().get(s), s));
    Set<String> names = new HashSet<>(after.names());
    return IntStream.range(0, after.size())
        .map(
            s ->
                positions.getOrDefault(
                    after.names().get(s),
                    before.size() == after.size() && !names.contains(before.names().get(s))
                        ? s
                        : -1))
        .toArray();
  }

  /** Null where shapes are dealt in turn. */
  static String shape(ScenarioTable table, int scenario) {
    return table.shapes().isEmpty() ? null : table.shapes().get(scenario);
  }

  static String place(String set, String scenario) {
    return set + ", scenario " + Names.clean(scenario);
  }

  private void scenarios() {
    Set<Integer> kept = IntStream.of(origins).boxed().collect(Collectors.toSet());
    say(
        "removed",
        IntStream.range(0, before.size())
            .filter(s -> !kept.contains(s))
            .mapToObj(s -> place(place, before.names().get(s)) + ": removed")
            .toList());
    say(
        "added",
        IntStream.range(0, after.size())
            .filter(s -> origins[s] < 0)
            .mapToObj(s -> place(place, after.names().get(s)) + ": added")
            .toList());
    field("renamed", "name", before.names()::get, after.names()::get);
    field("given another probability", "probability", before::probability, after::probability);
    field("given another shape", "shape", s -> shape(before, s), s -> shape(after, s));
  }

  private void field(String what, String field, IntFunction<Object> old, IntFunction<Object> now) {
    say(
        what,
        IntStream.range(0, after.size())
            .filter(s -> origins[s] >= 0 && !Objects.equals(old.apply(origins[s]), now.apply(s)))
            .mapToObj(
                s ->
                    place(place, before.names().get(origins[s]))
                        + ": "
                        + ChangeWords.change(field, old.apply(origins[s]), now.apply(s)))
            .toList());
  }

  private void say(String what, List<String> each) {
    lines.addAll(
        each.size() <= MOST_LISTED
            ? each
            : List.of(place + ": " + Figures.count(each.size(), "scenario") + " " + what));
  }

  private void numbers(Quantity quantity, String unit, List<Cell> cells) {
    List<String> listed = new ArrayList<>();
    BitSet scenarios = new BitSet();
    long count = 0;
    double meanBefore = 0;
    double meanAfter = 0;
    for (Cell cell : cells) {
      double[] old = before.column(quantity, cell.key());
      double[] now = after.column(quantity, cell.key());
      meanBefore += before.mean(quantity, cell.key()) / cells.size();
      meanAfter += after.mean(quantity, cell.key()) / cells.size();
      for (int s = 0; s < now.length; s++) {
        if (origins[s] >= 0 && Double.compare(old[origins[s]] + 0.0, now[s] + 0.0) != 0) {
          scenarios.set(s);
          if (++count <= MOST_LISTED) {
            listed.add(
                place(place, after.names().get(s))
                    + ", "
                    + cell.label()
                    + ": "
                    + ChangeWords.change(quantity.label(), old[origins[s]], now[s]));
          }
        }
      }
    }
    lines.addAll(
        count <= MOST_LISTED
            ? listed
            : List.of(
                place
                    + ": "
                    + quantity.label()
                    + " changed in "
                    + Figures.count(count, "place")
                    + " of "
                    + Figures.count(scenarios.cardinality(), "scenario")
                    + "; mean "
                    + Figures.fixed(meanBefore, 2)
                    + " → "
                    + Figures.fixed(meanAfter, 2)
                    + " "
                    + unit));
  }
}
