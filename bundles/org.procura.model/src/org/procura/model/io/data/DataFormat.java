package org.procura.model.io.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.DataFile;
import org.procura.model.Delivered;
import org.procura.model.Horizon;
import org.procura.model.RealisedYear;
import org.procura.model.ScenarioSet;
import org.procura.model.ShapeSet;
import org.procura.model.table.CellKey;
import org.procura.model.table.ScenarioTable;
import org.procura.model.table.ShapeTable;

/** How the numbers of one kind of data file are written, read back and told apart. */
public interface DataFormat {
  static DataFormat of(DataFile data, Horizon horizon) {
    return data instanceof ShapeSet shapes
        ? new Shapes(shapes, horizon)
        : new Scenarios((ScenarioSet) data, horizon);
  }

  /** Whether a file starts as a data file does. */
  static boolean starts(Path file) {
    return ScenarioCsv.startsWith(file, ScenarioCsv.KEYS)
        || ScenarioCsv.startsWith(file, ShapeCsv.KEYS);
  }

  /** The last part of a new file's name. */
  String stem();

  byte[] write() throws IOException;

  /**
   * Reads a file, which messages call by another name, and changes nothing. The returned code gives
   * its numbers to the element.
   */
  Runnable read(Path file, Path shown) throws IOException;

  /** The element's numbers: an immutable value. */
  Object numbers();

  /** Whether a file holds just these numbers. */
  boolean matches(Path file) throws IOException;

  /** Whether written content reads back as these numbers, in all the cells of the horizon. */
  boolean comesBackFrom(byte[] written, Path shown) throws IOException;

  /** A scenario set. */
  record Scenarios(ScenarioSet set, Horizon horizon) implements DataFormat {
    @Override
    public String stem() {
      return switch (set.getKind()) {
        case JOINT -> "scenarios";
        case DEMAND -> "demand";
        case PRICE -> "prices";
      };
    }

    @Override
    public byte[] write() throws IOException {
      return ScenarioCsv.write(set, horizon);
    }

    @Override
    public Runnable read(Path file, Path shown) throws IOException {
      ScenarioTable table = new ScenarioCsvReader(shown, set.getKind(), horizon).read(file);
      return () -> set.setTable(table);
    }

    @Override
    public ScenarioTable numbers() {
      return Cases.table(set);
    }

    @Override
    public boolean matches(Path file) throws IOException {
      return new ScenarioCsvReader(file, set.getKind(), horizon)
          .read(file)
          .digest()
          .equals(numbers().digest());
    }

    @Override
    public boolean comesBackFrom(byte[] written, Path shown) throws IOException {
      ScenarioTable back =
          new ScenarioCsvReader(shown, set.getKind(), horizon).read(new SavedCsv(written));
      ScenarioTable own = numbers();
      return own.names().equals(back.names())
          && own.shapes().equals(back.shapes())
          && same(own.probabilities(), back.probabilities())
          && Cell.keys(horizon).stream()
              .allMatch(
                  cell ->
                      Cases.quantities(set.getKind()).stream()
                          .allMatch(each -> same(own.column(each, cell), back.column(each, cell))));
    }

    /** Files know only one zero. */
    private static boolean same(double[] one, double[] other) {
      return IntStream.range(0, one.length)
          .allMatch(i -> Double.compare(one[i] + 0.0, other[i] + 0.0) == 0);
    }
  }

  /** The shapes of a case, or the hours of a realised year or of the delivered periods. */
  record Shapes(ShapeSet set, Horizon horizon) implements DataFormat {
    @Override
    public String stem() {
      return set.eContainer() instanceof Delivered
          ? "delivered-shapes"
          : set.eContainer() instanceof RealisedYear ? "realised-shape" : "shapes";
    }

    @Override
    public byte[] write() throws IOException {
      return ShapeCsv.write(numbers(), horizon);
    }

    @Override
    public Runnable read(Path file, Path shown) throws IOException {
      ShapeTable table = ShapeCsv.read(file, shown, horizon);
      return () -> set.setTable(table);
    }

    @Override
    public ShapeTable numbers() {
      return Cases.table(set);
    }

    @Override
    public boolean matches(Path file) throws IOException {
      return ShapeCsv.read(file, file, horizon).equals(numbers());
    }

    @Override
    public boolean comesBackFrom(byte[] written, Path shown) throws IOException {
      Set<CellKey> known = new HashSet<>(Cell.keys(horizon));
      ShapeTable own =
          numbers()
              .edited(
                  cells ->
                      cells
                          .entrySet()
                          .removeIf(
                              cell ->
                                  !known.contains(cell.getKey()) || cell.getValue().size() == 0));
      // A shape without a step has nothing to lose.
      for (String shape : own.names()) {
        own = own.cells(shape).isEmpty() ? own.without(shape) : own;
      }
      return ShapeCsv.read(new SavedCsv(written), shown, horizon).equals(own);
    }
  }
}
