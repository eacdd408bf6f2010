package org.procura.model.edit;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioKind;
import org.procura.model.ScenarioSet;
import org.procura.model.calendar.MadeFor;
import org.procura.model.table.CellKey;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;

/** Adds scenario sets, and adds and removes their scenarios. */
public final class ScenarioEdits {
  private ScenarioEdits() {}

  /** The kind of set that the case can still take, if any. A joint set can still be split. */
  public static Optional<ScenarioKind> nextKind(ProcurementCase root) {
    Optional<ScenarioSet> demand = Cases.setWith(root, Quantity.DEMAND);
    Optional<ScenarioSet> prices = Cases.setWith(root, Quantity.BUY_PRICE);
    if (demand.isEmpty()) {
      return Optional.of(prices.isEmpty() ? ScenarioKind.JOINT : ScenarioKind.DEMAND);
    }
    return prices.isEmpty() || prices.equals(demand)
        ? Optional.of(ScenarioKind.PRICE)
        : Optional.empty();
  }

  /**
   * Adds a set. Where a joint set exists and demand or prices alone are asked for, that set is
   * split into two independent ones instead, so the case stays valid and keeps its numbers.
   */
  public static ScenarioSet addSet(ProcurementCase root, ScenarioKind kind) {
    ScenarioSet joint =
        root.getScenarioSets().stream()
            .filter(set -> set.getKind() == ScenarioKind.JOINT)
            .findFirst()
            .orElse(null);
    if (joint == null || kind == ScenarioKind.JOINT) {
      return addSet(root, kind, flat(root, kind));
    }
    root.getScenarioSets().remove(joint);
    ScenarioSet demand = addSet(root, ScenarioKind.DEMAND, Cases.table(joint));
    ScenarioSet prices = addSet(root, ScenarioKind.PRICE, Cases.table(joint));
    demand.setMadeFor(joint.getMadeFor());
    prices.setMadeFor(joint.getMadeFor());
    return kind == ScenarioKind.DEMAND ? demand : prices;
  }

  /** Adds a set with those numbers of a table that belong to its kind. */
  public static ScenarioSet addSet(ProcurementCase root, ScenarioKind kind, ScenarioTable table) {
    String name = Names.free(defaultName(kind), root.getScenarioSets());
    ScenarioSet set = Names.christen(ProcuraFactory.eINSTANCE.createScenarioSet(), name, root);
    set.setKind(kind);
    set.setTable(table.edit().retain(Cases.quantities(kind)).build());
    MadeFor.now(set, root.getHorizon());
    root.getScenarioSets().add(set);
    return set;
  }

  public static String defaultName(ScenarioKind kind) {
    return switch (kind) {
      case JOINT -> "Scenarios";
      case DEMAND -> "Demand scenarios";
      case PRICE -> "Price scenarios";
    };
  }

  /**
   * Appends copies of the last scenario. Equally likely scenarios stay so; otherwise the new ones
   * get no probability until the modeller gives them some.
   */
  public static void addScenarios(ScenarioSet set, int count) {
    ScenarioTable old = Cases.table(set);
    if (old.size() == 0) {
      set.setTable(flat(Cases.of(set), set.getKind()));
      addScenarios(set, count - 1);
      return;
    }
    int size = old.size() + count;
    ScenarioTable.Builder table =
        old.select(IntStream.range(0, size).map(s -> Math.min(s, old.size() - 1)).toArray()).edit();
    Set<String> names = new HashSet<>(old.names());
    for (int s = old.size(); s < size; s++) {
      String name = Names.free("s" + (s + 1), names);
      names.add(name);
      table.name(s, name).probability(s, 0);
    }
    set.setTable(table.build());
    if (equallyLikely(old)) {
      equalise(set);
    }
  }

  /** Removes scenarios by position. Equally likely scenarios stay so. */
  public static void removeScenarios(ScenarioSet set, Set<Integer> positions) {
    ScenarioTable old = Cases.table(set);
    set.setTable(
        old.select(IntStream.range(0, old.size()).filter(s -> !positions.contains(s)).toArray()));
    if (equallyLikely(old)) {
      equalise(set);
    }
  }

  /** Makes all scenarios equally likely. */
  public static void equalise(ScenarioSet set) {
    int size = Cases.table(set).size();
    ScenarioTable.Builder table = Cases.table(set).edit();
    IntStream.range(0, size).forEach(s -> table.probability(s, 1.0 / size));
    set.setTable(table.build());
  }

  private static boolean equallyLikely(ScenarioTable table) {
    return Arrays.stream(table.probabilities()).distinct().count() == 1;
  }

  /** One scenario of round numbers, to be typed over. */
  private static ScenarioTable flat(ProcurementCase root, ScenarioKind kind) {
    ScenarioTable.Builder table = ScenarioTable.builder(List.of("s1"), new double[] {1});
    for (CellKey cell : Cell.keys(root.getHorizon())) {
      for (Quantity quantity : Cases.quantities(kind)) {
        table.set(quantity, cell, 0, quantity == Quantity.SELL_PRICE ? 90 : 100);
      }
    }
    return table.build();
  }
}
