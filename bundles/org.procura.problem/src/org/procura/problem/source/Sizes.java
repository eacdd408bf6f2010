package org.procura.problem.source;

import java.util.stream.IntStream;
import org.procura.base.Values;

/**
 * The decisions of a source and their limits, once it is signed: MWh in each cell, or one size.
 *
 * @param lot what a size is a whole number of, or 0
 * @param totalLeast the least sum of all decisions
 * @param totalMost the most, or infinity
 */
public record Sizes(
    boolean byCell, Values least, Values most, double lot, double totalLeast, double totalMost) {
  /** A size this close to a whole number of lots is one, so that 0.3 is three lots of 0.1. */
  private static final double WHOLE = 1e-9;

  /** MWh, chosen in each cell. */
  public static Sizes byCell(Values least, Values most) {
    return new Sizes(true, least, most, 0, 0, Double.POSITIVE_INFINITY);
  }

  /** One size for all cells: MW, or a share of the load. */
  public static Sizes one(double least, double most, double lot) {
    return new Sizes(false, Values.of(least), Values.of(most), lot, 0, Double.POSITIVE_INFINITY);
  }

  public Sizes withTotals(double low, double high) {
    return new Sizes(byCell, least, most, lot, low, high);
  }

  public int count() {
    return least.size();
  }

  /** The decision that holds in a cell. */
  public int decision(int cell) {
    return byCell ? cell : 0;
  }

  /** The cells in which a decision holds, out of so many. */
  public int[] cells(int place, int count) {
    return byCell ? new int[] {place} : IntStream.range(0, count).toArray();
  }

  /** Whether it leaves nothing to choose. */
  public boolean isFixed() {
    return lot > 0 ? fewestLots() == mostLots() : least.equals(most);
  }

  public boolean hasTotals() {
    return totalLeast > 0 || totalMost < Double.POSITIVE_INFINITY;
  }

  /** Whether signing forces some of it to be taken. */
  public boolean hasMinimum() {
    return totalLeast > 0 || least.sum() > 0;
  }

  public double fewestLots() {
    return Math.ceil(least.get(0) / lot - WHOLE) + 0.0;
  }

  public double mostLots() {
    return Math.floor(most.get(0) / lot + WHOLE);
  }
}
