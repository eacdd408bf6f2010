package org.procura.scenarios.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.procura.model.calendar.DatedPeriod;

/**
 * The price level as a seasonal drift plus an AR(1) process, seen through noise. It is fitted by
 * restricted maximum likelihood, which unlike least squares does not understate persistence and
 * volatility on the few years that people have. A Kalman filter lets periods be missing.
 */
final class LevelModel {
  /** A level that fades more slowly than this each month cannot be told from a random walk. */
  private static final double MOST_MONTHLY_PERSISTENCE = 0.95;

  private static final double LEAST_VOLATILITY = 1e-5;

  /**
   * One candidate.
   *
   * @param drift the weights of the seasonal terms
   * @param last the level's distance from the drift in the last period
   * @param deviance minus twice the log likelihood, but for a constant
   */
  record Estimate(
      double persistence, double volatility, double[] drift, double last, double deviance) {}

  private final int[] gaps;
  private final double[] noise;

  /** For each period, the seasonal terms and then the level. */
  private final double[][] columns;

  private final int terms;
  private final double mostPersistence;

  /** {@code noise} is the variance with which each level is known. */
  LevelModel(List<DatedPeriod> periods, Seasons seasons, double[] levels, double[] noise) {
    this.noise = noise;
    terms = seasons.terms();
    mostPersistence = StrictMath.pow(MOST_MONTHLY_PERSISTENCE, 12.0 / seasons.perYear());
    gaps =
        IntStream.range(0, levels.length)
            .map(t -> t == 0 ? 0 : periods.get(t - 1).until(periods.get(t)))
            .toArray();
    columns = new double[levels.length][];
    for (int t = 0; t < levels.length; t++) {
      columns[t] = Arrays.copyOf(seasons.terms(periods.get(t)), terms + 1);
      columns[t][terms] = levels[t];
    }
  }

  Estimate fit() {
    return best(minimum(persistence -> best(persistence).deviance(), 0, mostPersistence));
  }

  private Estimate best(double persistence) {
    double logVolatility =
        minimum(
            log -> evaluate(persistence, StrictMath.exp(log)).deviance(),
            StrictMath.log(LEAST_VOLATILITY),
            0);
    return evaluate(persistence, StrictMath.exp(logVolatility));
  }

  /**
   * Filters the terms and the levels alike, which leaves a plain regression of one on the other.
   */
  private Estimate evaluate(double persistence, double volatility) {
    double stationary = volatility * volatility / (1 - persistence * persistence);
    double variance = stationary;
    double[] state = new double[terms + 1];
    double[] surprise = new double[terms + 1];
    double[][] products = new double[terms + 1][terms + 1];
    double deviance = 0;
    for (int t = 0; t < columns.length; t++) {
      double kept = gaps[t] == 1 ? persistence : StrictMath.pow(persistence, gaps[t]);
      variance = stationary + kept * kept * (variance - stationary);
      double total = variance + noise[t];
      for (int i = 0; i <= terms; i++) {
        surprise[i] = columns[t][i] - kept * state[i];
        state[i] = kept * state[i] + surprise[i] * variance / total;
        for (int j = 0; j <= i; j++) {
          products[i][j] += surprise[i] * surprise[j] / total;
          products[j][i] = products[i][j];
        }
      }
      variance *= noise[t] / total;
      deviance += StrictMath.log(total);
    }
    RealMatrix normal =
        MatrixUtils.createRealMatrix(products).getSubMatrix(0, terms - 1, 0, terms - 1);
    RealVector right = new ArrayRealVector(products[terms], 0, terms);
    CholeskyDecomposition factors = new CholeskyDecomposition(normal);
    RealVector drift = factors.getSolver().solve(right);
    deviance +=
        products[terms][terms] - drift.dotProduct(right) + StrictMath.log(factors.getDeterminant());
    double last = state[terms] - drift.dotProduct(new ArrayRealVector(state, 0, terms));
    return new Estimate(persistence, volatility, drift.toArray(), last, deviance);
  }

  private static double minimum(UnivariateFunction function, double from, double to) {
    return new BrentOptimizer(1e-6, 1e-6)
        .optimize(
            MaxEval.unlimited(),
            new UnivariateObjectiveFunction(function),
            GoalType.MINIMIZE,
            new SearchInterval(from, to))
        .getPoint();
  }
}
