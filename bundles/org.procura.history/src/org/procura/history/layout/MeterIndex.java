package org.procura.history.layout;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.procura.history.options.HistoryOptions.Stamps;
import org.procura.sheets.Row;

/** A meter's running total that stands beside its usage, and shows what that usage is. */
final class MeterIndex {
  private static final int FEWEST_ROWS = 3;

  private MeterIndex() {}

  /** Whether one column is the running total of another. */
  static boolean counts(SheetSample sample, int index, int usage) {
    return isOneWay(sample.rows(), index)
        && 2 * Math.max(fitting(sample, index, usage, 0), fitting(sample, index, usage, 1))
            > Math.max(sample.rows().size(), FEWEST_ROWS);
  }

  /** Usage that stands beside the reading that it led to is stamped at its end. Null if unclear. */
  static Stamps marks(SheetSample sample, int usage) {
    for (int index :
        sample.others().filter(c -> c != usage && counts(sample, c, usage)).toArray()) {
      long starts = fitting(sample, index, usage, 0);
      long ends = fitting(sample, index, usage, 1);
      if (Math.abs(starts - ends) >= FEWEST_ROWS) {
        return starts > ends ? Stamps.START : Stamps.END;
      }
    }
    return null;
  }

  /**
   * How often the gain between two rows is the usage on the lower reading's row (0) or the higher's
   * (1).
   */
  private static long fitting(SheetSample sample, int index, int usage, int side) {
    List<Row> rows = sample.rows();
    return IntStream.range(1, rows.size())
        .filter(
            i -> {
              double gain = rows.get(i).numberOrNaN(index) - rows.get(i - 1).numberOrNaN(index);
              double used = rows.get(gain > 0 ? i - 1 + side : i - side).numberOrNaN(usage);
              // The two may be in kWh and Wh.
              return used > 0
                  && DoubleStream.of(1, 1e3, 1e-3)
                      .anyMatch(scale -> Math.abs(Math.abs(gain) * scale - used) <= 0.01 * used);
            })
        .count();
  }

  /** A total rises, or falls where the newest row is first. A change of meter may set it back. */
  private static boolean isOneWay(List<Row> rows, int column) {
    double[] moves =
        IntStream.range(1, rows.size())
            .mapToDouble(
                i ->
                    Math.signum(
                        rows.get(i).numberOrNaN(column) - rows.get(i - 1).numberOrNaN(column)))
            .filter(Double::isFinite)
            .toArray();
    return Math.abs(DoubleStream.of(moves).sum())
        >= 0.9 * DoubleStream.of(moves).map(Math::abs).sum();
  }
}
