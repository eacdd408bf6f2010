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
 * The price level as seasons plus an AR(1) process or a random walk, seen through noise. It is
 * fitted by restricted maximum likelihood, which unlike least squares does not understate
 * persistence and volatility on the few years that people have. A Kalman filter lets periods be
 * missing.
 */
final class LevelModel {
  /** A level that fades more slowly than this each month cannot be told from a random walk. */
  private static final double MOST_MONTHLY_PERSISTENCE = 0.95;

  private static final double LEAST_VOLATILITY = 1e-5;

  /** A month's passing move, such as weather makes, against its step in a walk. */
  private static final double MONTHLY_PASSING_SHARE = 2.0 / 3;

  /**
   * The size that the yearly harmonic of a walk is presumed to have; the k-th has a k-th of it. A
   * walk's own swings look like seasons for many years, and would otherwise be fitted as such.
   */
  private static final double USUAL_SEASON = 0.06;

  /**
   * One candidate.
   *
   * @param drift the weights of the seasonal terms
   * @param last the level's distance from the drift in the last period
   * @param lastError the standard error of the last level, its constant term included
   * @param deviance minus twice the log likelihood, but for a constant
   */
  record Estimate(
      double persistence,
      double volatility,
      double[] drift,
      double last,
      double lastError,
      double deviance) {}

  private final int[] gaps;
  private final double[] noise;

  /** For each period, the seasonal terms and then the level. */
  private final double[][] columns;

  private final int terms;
  private final double mostPersistence;
  private final double passingShare;

  /** {@code noise} is the variance with which each level is known. */
  LevelModel(List<DatedPeriod> periods, SeasonalShape seasons, double[] levels, double[] noise) {
    this.noise = noise;
    terms = seasons.terms();
    mostPersistence = StrictMath.pow(MOST_MONTHLY_PERSISTENCE, 12.0 / seasons.perYear());
    passingShare = MONTHLY_PASSING_SHARE * seasons.perYear() / 12;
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

  Estimate wandering() {
    return best(1);
  }

  /** The standard deviation of a period around a walk of this volatility. */
  double passing(double volatility) {
    return passingShare * volatility;
  }

  Estimate reverting() {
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
    boolean walk = persistence == 1;
    double stationary = walk ? 0 : volatility * volatility / (1 - persistence * persistence);
    double passing = walk ? passing(volatility) : 0;
    double variance = stationary;
    double[] state = new double[terms + 1];
    double[] surprise = new double[terms + 1];
    double[][] products = new double[terms + 1][terms + 1];
    double deviance = 0;
    for (int t = 0; t < columns.length; t++) {
      double kept = gaps[t] == 1 ? persistence : StrictMath.pow(persistence, gaps[t]);
      variance =
          walk
              ? variance + gaps[t] * volatility * volatility
              : stationary + kept * kept * (variance - stationary);
      double blur = noise[t] + passing * passing;
      double total = variance + blur;
      for (int i = 0; i <= terms; i++) {
        surprise[i] = columns[t][i] - kept * state[i];
        state[i] = kept * state[i] + surprise[i] * variance / total;
        for (int j = 0; j <= i; j++) {
          products[i][j] += surprise[i] * surprise[j] / total;
          products[j][i] = products[i][j];
        }
      }
      variance *= blur / total;
      deviance += StrictMath.log(total);
    }
    for (int term = 1; walk && term < terms; term++) {
      int harmonic = (term + 1) / 2;
      products[term][term] += harmonic * harmonic / (USUAL_SEASON * USUAL_SEASON);
    }
    RealMatrix normal =
        MatrixUtils.createRealMatrix(products).getSubMatrix(0, terms - 1, 0, terms - 1);
    RealVector right = new ArrayRealVector(products[terms], 0, terms);
    CholeskyDecomposition factors = new CholeskyDecomposition(normal);
    RealVector drift = factors.getSolver().solve(right);
    deviance +=
        products[terms][terms] - drift.dotProduct(right) + StrictMath.log(factors.getDeterminant());
    double last = state[terms] - drift.dotProduct(new ArrayRealVector(state, 0, terms));
    RealVector lever = new ArrayRealVector(state, 0, terms);
    lever.addToEntry(0, -1);
    double lastError = Math.sqrt(variance + lever.dotProduct(factors.getSolver().solve(lever)));
    return new Estimate(persistence, volatility, drift.toArray(), last, lastError, deviance);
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
