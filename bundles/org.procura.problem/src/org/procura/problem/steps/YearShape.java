package org.procura.problem.steps;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.procura.base.Values;

/** A year of hours, or of finer steps. Scenarios share it, and it is known by its identity. */
public final class YearShape {
  /** Makes every cell one step. */
  public static final YearShape NONE = new YearShape(List.of(), Values.of());

  /** As a price level, it leaves the swings of the prices as they are. */
  static final double UNSCALED = Double.NaN;

  private final List<CellShape> cells;

  /** For each cell, the mean size of the prices of the year that its steps come from. */
  private final double[] priceLevels;

  /** Takes the steps and the hours of each cell. */
  public YearShape(List<CellShape> cells, Values hours) {
    this(
        cells,
        Values.filled(
                cells.size(),
                hours.dot(
                        Values.generate(cells.size(), cell -> Math.abs(cells.get(cell).meanPrice)))
                    / hours.sum())
            .toArray());
  }

  private YearShape(List<CellShape> cells, double[] priceLevels) {
    this.cells = List.copyOf(cells);
    this.priceLevels = priceLevels;
  }

  /** Steps that really happened. Their prices are shifted to a cell's mean, and never scaled. */
  public static YearShape observed(List<CellShape> cells) {
    return new YearShape(cells, Values.filled(cells.size(), UNSCALED).toArray());
  }

  public CellShape cell(int cell) {
    return cells.isEmpty() ? CellShape.WHOLE : cells.get(cell);
  }

  /** This shape with another's steps in some cells. It is this very one if that changes nothing. */
  public YearShape withCellsOf(YearShape other, BitSet taken) {
    if (taken.stream().allMatch(cell -> cell(cell) == other.cell(cell))) {
      return this;
    }
    int count = Math.max(cells.size(), other.cells.size());
    return new YearShape(
        IntStream.range(0, count)
            .mapToObj(cell -> (taken.get(cell) ? other : this).cell(cell))
            .toList(),
        IntStream.range(0, count)
            .mapToDouble(cell -> (taken.get(cell) ? other : this).priceLevel(cell))
            .toArray());
  }

  double priceLevel(int cell) {
    return cells.isEmpty() ? 0 : priceLevels[cell];
  }
}
