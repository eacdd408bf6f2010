package org.procura.scenarios.market;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The one fit of prices to quotes. It moves given prices as little as it can, in the mean square
 * over hours, until each quote is the mean of its cells. Quotes that contradict each other, as a
 * year and its quarters may, are met as nearly as they can be, and all others exactly.
 */
final class CurveFit {
  /** A singular value this small is rounding: some quotes follow from the others. */
  private static final double DEPENDENT = 1e-9;

  private final List<QuotedCells> quotes;
  private final double[] hours;

  /** Of the share of each quote's hours that each other quote covers too. Null without quotes. */
  private final SingularValueDecomposition overlap;

  CurveFit(List<QuotedCells> quotes, double[] hours) {
    this.quotes = List.copyOf(quotes);
    this.hours = hours;
    double[][] shares = new double[quotes.size()][quotes.size()];
    for (int q = 0; q < shares.length; q++) {
      BitSet cells = quotes.get(q).cells();
      double length = cells.stream().mapToDouble(c -> hours[c]).sum();
      for (int r = 0; r < shares.length; r++) {
        shares[q][r] =
            quotes.get(r).cells().stream().filter(cells::get).mapToDouble(c -> hours[c]).sum()
                / length;
      }
    }
    overlap =
        quotes.isEmpty()
            ? null
            : new SingularValueDecomposition(MatrixUtils.createRealMatrix(shares));
  }

  /** How many of the quotes say something that the others do not. */
  int rank() {
    return overlap == null
        ? 0
        : (int) Arrays.stream(overlap.getSingularValues()).filter(v -> v > DEPENDENT).count();
  }

  /** The curve nearest to these prices. A cell without a quote gets NaN. */
  double[] nearest(double[] prices) {
    double[] curve = new double[prices.length];
    Arrays.fill(curve, Double.NaN);
    RealVector misses =
        new ArrayRealVector(quotes.stream().mapToDouble(quote -> miss(quote, prices)).toArray());
    RealVector moves = new ArrayRealVector(quotes.size());
    for (int k = 0; k < rank(); k++) {
      double weight =
          overlap.getU().getColumnVector(k).dotProduct(misses) / overlap.getSingularValues()[k];
      moves.combineToSelf(1, weight, overlap.getV().getColumnVector(k));
    }
    for (int q = 0; q < quotes.size(); q++) {
      for (int c : quotes.get(q).cells().stream().toArray()) {
        curve[c] = (Double.isNaN(curve[c]) ? prices[c] : curve[c]) + moves.getEntry(q);
      }
    }
    return curve;
  }

  /** How far a quote lies above the mean of these prices. */
  double miss(QuotedCells quote, double[] prices) {
    return quote.price() - mean(prices, quote.cells());
  }

  /** Over the hours of some cells. */
  double mean(double[] prices, BitSet cells) {
    return cells.stream().mapToDouble(c -> hours[c] * prices[c]).sum()
        / cells.stream().mapToDouble(c -> hours[c]).sum();
  }
}
