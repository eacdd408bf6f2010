package org.procura.model.table;

import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.procura.base.text.Digests;

/**
 * The numbers of a scenario set. A table never changes: an edit makes a new one that shares the
 * untouched columns, so undo is cheap and other threads can read it. A missing number is NaN.
 */
public final class ScenarioTable {
  public static final ScenarioTable EMPTY =
      new ScenarioTable(List.of(), new double[0], List.of(), Map.of());

  private record Column(Quantity quantity, CellKey cell) {}

  private final List<String> names;
  private final double[] probabilities;
  private final List<String> shapes;
  private final Map<Column, double[]> columns;
  private volatile String digest;

  private ScenarioTable(
      List<String> names,
      double[] probabilities,
      List<String> shapes,
      Map<Column, double[]> columns) {
    this.shapes = shapes;
    this.names = names;
    this.probabilities = probabilities;
    this.columns = columns;
  }

  /** Starts a table of these scenarios, with no numbers yet. */
  public static Builder builder(List<String> names, double[] probabilities) {
    if (names.size() != probabilities.length) {
      throw new IllegalArgumentException("One probability is needed for each name");
    }
    return new Builder(names, probabilities, List.of(), Map.of());
  }

  /** Starts a changed copy. */
  public Builder edit() {
    return new Builder(names, probabilities, shapes, columns);
  }

  public int size() {
    return names.size();
  }

  public List<String> names() {
    return names;
  }

  /** The shape of each scenario. Where this is empty, the shapes are dealt to them in turn. */
  public List<String> shapes() {
    return shapes;
  }

  /** With these shapes dealt to the scenarios in turn, unless they name their own. */
  public ScenarioTable dealt(List<String> all) {
    return all.isEmpty() || !shapes.isEmpty()
        ? this
        : new ScenarioTable(
            names,
            probabilities,
            IntStream.range(0, size()).mapToObj(s -> all.get(s % all.size())).toList(),
            columns);
  }

  public double probability(int scenario) {
    return probabilities[scenario];
  }

  public double[] probabilities() {
    return probabilities.clone();
  }

  public double value(Quantity quantity, CellKey cell, int scenario) {
    double[] column = columns.get(new Column(quantity, cell));
    return column == null ? Double.NaN : column[scenario];
  }

  /** A copy of the values of all scenarios in one cell. */
  public double[] column(Quantity quantity, CellKey cell) {
    double[] column = columns.get(new Column(quantity, cell));
    return column == null ? missing(size()) : column.clone();
  }

  /** The expected value in one cell. */
  public double mean(Quantity quantity, CellKey cell) {
    double[] column = columns.get(new Column(quantity, cell));
    double sum = column == null ? Double.NaN : 0;
    for (int s = 0; column != null && s < column.length; s++) {
      sum += probabilities[s] * column[s];
    }
    return sum;
  }

  /** A copy of the values, by scenario and then by cell. */
  public double[][] rows(Quantity quantity, List<CellKey> cells) {
    double[][] rows = new double[size()][cells.size()];
    for (int c = 0; c < cells.size(); c++) {
      double[] column = column(quantity, cells.get(c));
      for (int s = 0; s < rows.length; s++) {
        rows[s][c] = column[s];
      }
    }
    return rows;
  }

  /** The scenarios at these positions, in this order. A position may come more than once. */
  public ScenarioTable select(int[] scenarios) {
    Map<Column, double[]> picked = new HashMap<>();
    columns.forEach((key, column) -> picked.put(key, pick(column, scenarios)));
    return new ScenarioTable(
        IntStream.of(scenarios).mapToObj(names::get).toList(),
        pick(probabilities, scenarios),
        shapes.isEmpty() ? shapes : IntStream.of(scenarios).mapToObj(shapes::get).toList(),
        picked);
  }

  /** The same for tables of the same content. */
  public String digest() {
    if (digest == null) {
      MessageDigest sha = Digests.sha256();
      names.forEach(name -> Digests.update(sha, name));
      Digests.update(sha, probabilities);
      shapes.forEach(shape -> Digests.update(sha, shape));
      columns.keySet().stream()
          .sorted(
              Comparator.comparing(Column::quantity)
                  .thenComparing(key -> key.cell().periodId())
                  .thenComparing(key -> key.cell().blockId()))
          .forEach(
              key -> {
                Digests.update(sha, key.quantity().column());
                Digests.update(sha, key.cell().periodId());
                Digests.update(sha, key.cell().blockId());
                Digests.update(sha, columns.get(key));
              });
      digest = HexFormat.of().formatHex(sha.digest());
    }
    return digest;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ScenarioTable table
        && names.equals(table.names)
        && shapes.equals(table.shapes)
        && Arrays.equals(probabilities, table.probabilities)
        && columns.size() == table.columns.size()
        && columns.entrySet().stream()
            .allMatch(each -> Arrays.equals(each.getValue(), table.columns.get(each.getKey())));
  }

  @Override
  public int hashCode() {
    return size();
  }

  @Override
  public String toString() {
    return size() + " scenarios";
  }

  private static double[] pick(double[] values, int[] positions) {
    return IntStream.of(positions).mapToDouble(position -> values[position]).toArray();
  }

  private static double[] missing(int size) {
    double[] values = new double[size];
    Arrays.fill(values, Double.NaN);
    return values;
  }

  /** Collects changes to a table, copying a column only when it is first written. */
  public static final class Builder {
    private final List<String> names;
    private final double[] probabilities;
    private final Map<Column, double[]> columns;
    private final Set<Column> owned = new HashSet<>();

    private List<String> shapes;

    private Builder(
        List<String> names,
        double[] probabilities,
        List<String> shapes,
        Map<Column, double[]> columns) {
      this.shapes = shapes;
      this.names = new ArrayList<>(names);
      this.probabilities = probabilities.clone();
      this.columns = new HashMap<>(columns);
    }

    public Builder name(int scenario, String name) {
      names.set(scenario, name);
      return this;
    }

    /** Names the shape of every scenario, or of none. */
    public Builder shapes(List<String> each) {
      if (!each.isEmpty() && each.size() != names.size()) {
        throw new IllegalArgumentException("One shape is needed for each scenario");
      }
      shapes = List.copyOf(each);
      return this;
    }

    public Builder probability(int scenario, double probability) {
      probabilities[scenario] = probability;
      return this;
    }

    public Builder set(Quantity quantity, CellKey cell, int scenario, double value) {
      Column key = new Column(quantity, cell);
      if (owned.add(key)) {
        double[] shared = columns.get(key);
        columns.put(key, shared == null ? missing(names.size()) : shared.clone());
      }
      columns.get(key)[scenario] = value;
      return this;
    }

    /** Sets the values of all scenarios in one cell. */
    public Builder column(Quantity quantity, CellKey cell, double[] values) {
      if (values.length != names.size()) {
        throw new IllegalArgumentException("One value is needed for each scenario");
      }
      Column key = new Column(quantity, cell);
      columns.put(key, values.clone());
      owned.add(key);
      return this;
    }

    /** Gives one cell the numbers of another. */
    public Builder copyCell(CellKey from, CellKey to) {
      for (Quantity quantity : Quantity.values()) {
        double[] values = columns.get(new Column(quantity, from));
        if (values != null) {
          column(quantity, to, values);
        }
      }
      return this;
    }

    public Builder removeCells(Predicate<CellKey> unwanted) {
      columns.keySet().removeIf(key -> unwanted.test(key.cell()));
      owned.retainAll(columns.keySet());
      return this;
    }

    /** Drops the quantities that are not listed. */
    public Builder retain(List<Quantity> quantities) {
      // A shape goes with the prices.
      shapes = quantities.contains(Quantity.BUY_PRICE) ? shapes : List.of();
      columns.keySet().removeIf(key -> !quantities.contains(key.quantity()));
      owned.retainAll(columns.keySet());
      return this;
    }

    public ScenarioTable build() {
      owned.clear();
      Map<Column, double[]> filled = new HashMap<>(columns);
      filled.values().removeIf(column -> Arrays.stream(column).allMatch(Double::isNaN));
      return new ScenarioTable(List.copyOf(names), probabilities.clone(), shapes, filled);
    }
  }
}
