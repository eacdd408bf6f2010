package org.procura.problem;

import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.procura.base.Values;
import org.procura.problem.steps.YearShape;

/**
 * The part of the horizon that lies behind. Where a cell's demand and prices are known, they
 * replace those of every scenario that a problem is given or a plan is billed in, wherever it comes
 * from.
 */
public final class KnownCells {
  public static final KnownCells NONE = new KnownCells(false, new BitSet(), null);

  private final boolean begun;
  private final BitSet cells;
  private final KnownYear year;

  /** Scenarios that shared a shape must go on sharing one. */
  private final Map<YearShape, YearShape> shapes = new ConcurrentHashMap<>();

  /**
   * Takes numbers and steps for all cells, of which only the known ones count.
   *
   * @param begun whether any period has begun, known or not
   */
  public KnownCells(boolean begun, BitSet cells, KnownYear year) {
    this.begun = begun;
    this.cells = (BitSet) cells.clone();
    this.year = year;
  }

  public boolean hasBegun() {
    return begun;
  }

  public boolean has(int cell) {
    return cells.get(cell);
  }

  /** The same scenarios, with what is known in the place of what they say of it. */
  public Scenarios over(Scenarios scenarios) {
    if (cells.isEmpty()) {
      return scenarios;
    }
    return new Scenarios(
        scenarios.demand().stream()
            .map(
                each ->
                    new DemandScenario(
                        each.name(), each.probability(), over(each.demand(), year.demand())))
            .toList(),
        scenarios.prices().stream()
            .map(
                each ->
                    new PriceScenario(
                        each.name(),
                        each.probability(),
                        over(each.buy(), year.buy()),
                        over(each.sell(), year.sell()),
                        over(each.shape())))
            .toList(),
        scenarios.joint());
  }

  private Values over(Values drawn, Values known) {
    return Values.generate(drawn.size(), cell -> (cells.get(cell) ? known : drawn).get(cell));
  }

  private YearShape over(YearShape shape) {
    return shapes.computeIfAbsent(shape, key -> key.withCellsOf(year.shape(), cells));
  }
}
