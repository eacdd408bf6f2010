package org.procura.scenarios.fit;

import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.procura.model.calendar.DatedPeriod;

/**
 * A smooth yearly shape: a constant and some harmonics. It has one harmonic for each year of
 * history, and none before the second, so that chance is not mistaken for a season and left out of
 * the risk.
 */
record SeasonalShape(int perYear, int terms) {
  private static final int MOST_HARMONICS = 6;
  private static final double LEAST_SEEN = 0.75;

  /** The shape that these periods can bear. */
  static SeasonalShape supportedBy(List<DatedPeriod> periods) {
    int perYear = periods.get(0).length().perYear();
    int seen = (int) periods.stream().map(DatedPeriod::season).distinct().count();
    int years = periods.size() / perYear;
    int harmonics = years < 2 || seen < LEAST_SEEN * perYear ? 0 : Math.min(MOST_HARMONICS, years);
    int most = seen == perYear ? perYear : seen - 1 + seen % 2;
    return new SeasonalShape(perYear, Math.min(1 + 2 * harmonics, most));
  }

  /** The value of each term in a period. Cosines come first, since the last sine may vanish. */
  double[] terms(DatedPeriod period) {
    double[] values = new double[terms];
    for (int term = 0; term < terms; term++) {
      double angle = 2 * Math.PI * ((term + 1) / 2) * period.season() / perYear;
      values[term] = term == 0 || term % 2 == 1 ? StrictMath.cos(angle) : StrictMath.sin(angle);
    }
    return values;
  }

  double value(double[] weights, DatedPeriod period) {
    return new ArrayRealVector(weights, false)
        .dotProduct(new ArrayRealVector(terms(period), false));
  }

  /** The weights of the terms by least squares. */
  double[] fit(List<DatedPeriod> periods, double[] values) {
    return new QRDecomposition(
            MatrixUtils.createRealMatrix(
                periods.stream().map(this::terms).toArray(double[][]::new)))
        .getSolver()
        .solve(new ArrayRealVector(values))
        .toArray();
  }
}
