package org.procura.scenarios.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.procura.model.Cell;
import org.procura.model.Labels;
import org.procura.model.ProcurementCase;
import org.procura.model.money.MoneyFormat;

/**
 * A price that nobody quotes, but that overlapping quotes imply, as a quarter and two of its months
 * imply the third. One stale quote among them moves it several times as far.
 *
 * @param quote the name of the narrowest quote that covers it
 * @param warning a sentence without its full stop
 */
public record ImpliedPrice(String quote, String warning) {
  /** A price is far from its neighbours when it lies outside their range by this share of them. */
  private static final double FAR = 1.0 / 3;

  /**
   * Those far from their neighbours, by more than the prices before the fit, or their own quote,
   * explain.
   */
  static List<ImpliedPrice> outliers(
      ProcurementCase root, List<QuotedCells> quotes, CurveFit fit, double[] before) {
    double[] curve = fit.nearest(before);
    double[] moves = new double[curve.length];
    Arrays.setAll(moves, cell -> curve[cell] - before[cell]);
    List<Cell> cells = Cell.of(root.getHorizon());
    int blocks = root.getHorizon().getBlocks().size();
    List<ImpliedPrice> found = new ArrayList<>();
    partsOf(quotes, curve.length)
        .forEach(
            (covering, part) -> {
              if (covering.stream().anyMatch(quote -> quote.cells().equals(part))) {
                return;
              }
              List<BitSet> sides = neighbours(part, blocks, curve);
              if (sides.isEmpty()) {
                return;
              }
              double nearest = nearest(fit, curve, part, sides);
              double price = fit.mean(curve, part);
              double unexplained = fit.mean(moves, part) - nearest(fit, moves, part, sides);
              List<QuotedCells> involved =
                  quotes.stream()
                      .filter(quote -> quote.cells().intersects(narrowest(covering).cells()))
                      .toList();
              if (DoubleStream.of(price - nearest, unexplained, price - narrowest(covering).price())
                      .allMatch(gap -> Math.abs(gap) > FAR * Math.abs(nearest))
                  && involved.size() > 1) {
                MoneyFormat money = MoneyFormat.of(root);
                found.add(
                    new ImpliedPrice(
                        narrowest(covering).name(),
                        "the quotes "
                            + MarketQuotes.names(involved)
                            + " imply "
                            + money.price(price)
                            + " for "
                            + place(cells, part, blocks)
                            + ", far from the "
                            + money.price(nearest)
                            + " next to it. Check whether one of them is out of date"));
              }
            });
    return found;
  }

  /** The cells that the same quotes cover move together. */
  private static Map<List<QuotedCells>, BitSet> partsOf(List<QuotedCells> quotes, int cells) {
    Map<List<QuotedCells>, BitSet> parts = new LinkedHashMap<>();
    for (int cell = 0; cell < cells; cell++) {
      int own = cell;
      List<QuotedCells> covering = quotes.stream().filter(quote -> quote.cells().get(own)).toList();
      if (!covering.isEmpty()) {
        parts.computeIfAbsent(covering, key -> new BitSet()).set(cell);
      }
    }
    return parts;
  }

  /** The quoted cells just before and just after; without any, the other blocks of its periods. */
  private static List<BitSet> neighbours(BitSet part, int blocks, double[] curve) {
    List<BitSet> sides = new ArrayList<>();
    side(part, curve, cell -> IntStream.of(cell - blocks)).ifPresent(sides::add);
    side(part, curve, cell -> IntStream.of(cell + blocks)).ifPresent(sides::add);
    if (sides.isEmpty()) {
      side(part, curve, cell -> IntStream.range(0, blocks).map(b -> cell - cell % blocks + b))
          .ifPresent(sides::add);
    }
    return sides;
  }

  private static Optional<BitSet> side(BitSet part, double[] curve, IntFunction<IntStream> beside) {
    BitSet side = new BitSet();
    part.stream()
        .flatMap(beside)
        .filter(cell -> cell >= 0 && cell < curve.length && !part.get(cell))
        .filter(cell -> Double.isFinite(curve[cell]))
        .forEach(side::set);
    return Optional.of(side).filter(any -> !any.isEmpty());
  }

  /** The value within the range of the sides that lies nearest to the part's own. */
  private static double nearest(CurveFit fit, double[] values, BitSet part, List<BitSet> sides) {
    DoubleSummaryStatistics range =
        sides.stream().mapToDouble(side -> fit.mean(values, side)).summaryStatistics();
    return Math.max(range.getMin(), Math.min(range.getMax(), fit.mean(values, part)));
  }

  private static QuotedCells narrowest(List<QuotedCells> quotes) {
    return quotes.stream()
        .min(Comparator.comparingInt(quote -> quote.cells().cardinality()))
        .orElseThrow();
  }

  /** Such as "2027-04", or "Off-peak in 2027-04 to 2027-06". */
  private static String place(List<Cell> cells, BitSet part, int blocks) {
    String first = Labels.name(cells.get(part.nextSetBit(0)).period());
    String last = Labels.name(cells.get(part.length() - 1).period());
    List<String> own =
        part.stream().mapToObj(c -> Labels.name(cells.get(c).block())).distinct().toList();
    return (own.size() == blocks ? "" : String.join(" and ", own) + " in ")
        + (first.equals(last) ? first : first + " to " + last);
  }
}
