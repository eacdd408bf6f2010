package org.procura.model.table;

import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.Order;
import org.procura.base.text.Digests;
import org.procura.base.text.Figures;

/**
 * The steps of some shapes, cell by cell. Like a table of scenarios it never changes. The order of
 * a cell's steps means nothing, so they are kept sorted, and the same steps make the same table.
 */
public final class ShapeTable {
  public static final ShapeTable EMPTY = new ShapeTable(Map.of());

  /** The date of a step, such as 20240131. With the hour, it lets a series be added later. */
  public static final String DAY = "day";

  /** The time of day at which a step starts, from 0 to 24. No plan depends on it. */
  public static final String HOUR = "hour";

  public static final String PRICE = "price";
  public static final String DEMAND = "demand";

  /** The columns that are no plant. */
  public static final List<String> RESERVED = List.of(DAY, HOUR, PRICE, DEMAND);

  private static final Comparator<String> COLUMN_ORDER =
      Comparator.<String>comparingInt(
              name -> RESERVED.contains(name) ? RESERVED.indexOf(name) : RESERVED.size())
          .thenComparing(Comparator.naturalOrder());

  /** The steps of one shape in one cell. Each column that it has is whole. */
  public static final class Rows {
    private final int size;
    private final SortedMap<String, double[]> columns = new TreeMap<>(COLUMN_ORDER);

    /** Takes one number a step in each column. */
    public Rows(int size, Map<String, double[]> given) {
      this.size = size;
      columns.putAll(given);
      double[][] keys = columns.values().toArray(double[][]::new);
      int sorted = 1;
      while (sorted < size && compare(keys, sorted - 1, sorted) <= 0) {
        sorted++;
      }
      IntStream all = IntStream.range(0, size);
      int[] steps =
          (sorted >= size
                  ? all
                  : all.boxed()
                      .sorted((one, other) -> compare(keys, one, other))
                      .mapToInt(Integer::intValue))
              .toArray();
      columns.replaceAll((name, column) -> withOneZero(Order.at(steps, column)));
    }

    private static int compare(double[][] keys, int one, int other) {
      int order = 0;
      for (int column = 0; column < keys.length && order == 0; column++) {
        order = Double.compare(keys[column][one] + 0.0, keys[column][other] + 0.0);
      }
      return order;
    }

    /** Files know no negative zero. */
    private static double[] withOneZero(double[] numbers) {
      for (int step = 0; step < numbers.length; step++) {
        numbers[step] += 0.0;
      }
      return numbers;
    }

    public int size() {
      return size;
    }

    public Set<String> columns() {
      return Collections.unmodifiableSet(columns.keySet());
    }

    /** A copy of a column. */
    public Optional<double[]> column(String name) {
      return Optional.ofNullable(columns.get(name)).map(double[]::clone);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Rows rows
          && size == rows.size
          && columns().equals(rows.columns())
          && columns.keySet().stream()
              .allMatch(name -> Arrays.equals(columns.get(name), rows.columns.get(name)));
    }

    @Override
    public int hashCode() {
      return size;
    }
  }

  private final Map<String, Map<CellKey, Rows>> shapes;
  private volatile String digest;

  private ShapeTable(Map<String, Map<CellKey, Rows>> shapes) {
    this.shapes = shapes;
  }

  /** In the order in which they are dealt to scenarios. */
  public List<String> names() {
    return List.copyOf(shapes.keySet());
  }

  /** Every column that some shape has: the reserved ones, and then the plants. */
  public List<String> columns() {
    return all().flatMap(rows -> rows.columns().stream()).distinct().sorted(COLUMN_ORDER).toList();
  }

  /** The columns that do not tell the time. */
  public List<String> series() {
    return columns().stream().filter(name -> !name.equals(DAY) && !name.equals(HOUR)).toList();
  }

  public List<String> plants() {
    return columns().stream().filter(name -> !RESERVED.contains(name)).toList();
  }

  /** The steps of a shape in each cell that it has; none for an unknown shape. */
  public Map<CellKey, Rows> cells(String shape) {
    return shapes.getOrDefault(shape, Map.of());
  }

  /** Those of the first shape; none if there is none. */
  public Map<CellKey, Rows> firstCells() {
    return names().stream().findFirst().map(this::cells).orElse(Map.of());
  }

  /** The steps of all shapes together. */
  public long steps() {
    return all().mapToLong(Rows::size).sum();
  }

  /** Replaces a shape, or adds it at the end. */
  public ShapeTable with(String shape, Map<CellKey, Rows> cells) {
    Map<String, Map<CellKey, Rows>> next = new LinkedHashMap<>(shapes);
    next.put(shape, Map.copyOf(cells));
    return new ShapeTable(next);
  }

  public ShapeTable without(String shape) {
    Map<String, Map<CellKey, Rows>> next = new LinkedHashMap<>(shapes);
    next.remove(shape);
    return new ShapeTable(next);
  }

  /** Makes the same change to the cells of every shape. */
  public ShapeTable edited(Consumer<Map<CellKey, Rows>> change) {
    ShapeTable next = this;
    for (String shape : shapes.keySet()) {
      Map<CellKey, Rows> cells = new HashMap<>(cells(shape));
      change.accept(cells);
      next = next.with(shape, cells);
    }
    return next;
  }

  /** The same for tables of the same content. */
  public String digest() {
    if (digest == null) {
      MessageDigest sha = Digests.sha256();
      shapes.forEach(
          (shape, cells) -> {
            for (CellKey cell :
                cells.keySet().stream()
                    .sorted(Comparator.comparing(CellKey::periodId).thenComparing(CellKey::blockId))
                    .toList()) {
              Stream.of(
                      shape,
                      cell.periodId(),
                      cell.blockId(),
                      Integer.toString(cells.get(cell).size))
                  .forEach(text -> Digests.update(sha, text));
              cells
                  .get(cell)
                  .columns
                  .forEach(
                      (name, column) -> {
                        Digests.update(sha, name);
                        Digests.update(sha, column);
                      });
            }
          });
      digest = HexFormat.of().formatHex(sha.digest());
    }
    return digest;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ShapeTable table
        && names().equals(table.names())
        && shapes.equals(table.shapes);
  }

  @Override
  public int hashCode() {
    return shapes.size();
  }

  @Override
  public String toString() {
    return Figures.count(shapes.size(), "shape");
  }

  private Stream<Rows> all() {
    return shapes.values().stream().flatMap(cells -> cells.values().stream());
  }
}
