package org.procura.problem;

import org.procura.base.Refusal;

/**
 * The buyer's attitude to risk.
 *
 * @param alpha the probability with which demand must be covered in all cells at once
 * @param beta the confidence level of VaR and CVaR
 * @param lambda the weight of expected cost against CVaR
 * @param maxContracts the most offers that may be signed
 */
public record Risk(double alpha, double beta, double lambda, int maxContracts) {
  public Risk {
    require(alpha > 0 && alpha <= 1, "alpha must be above 0 and at most 1, not " + alpha);
    require(beta > 0 && beta < 1, "beta must be above 0 and below 1, not " + beta);
    require(lambda >= 0 && lambda <= 1, "lambda must be between 0 and 1, not " + lambda);
    require(maxContracts >= 0, "max contracts must be 0 or more, not " + maxContracts);
  }

  /** The objective, given its two criteria. */
  public double weigh(double expectedCost, double conditionalValueAtRisk) {
    return lambda * expectedCost + (1 - lambda) * conditionalValueAtRisk;
  }

  /**
   * The probability that a plan may leave uncovered, with the tolerance of such sums. An alpha
   * within that tolerance asks for nothing, however the sum of all probabilities is rounded.
   */
  public double mayMiss() {
    return (alpha <= Scenarios.TOLERANCE ? 1 : 1 - alpha) + Scenarios.TOLERANCE;
  }

  public Risk withAlpha(double other) {
    return new Risk(other, beta, lambda, maxContracts);
  }

  public Risk withBeta(double other) {
    return new Risk(alpha, other, lambda, maxContracts);
  }

  public Risk withLambda(double other) {
    return new Risk(alpha, beta, other, maxContracts);
  }

  public Risk withMaxContracts(int other) {
    return new Risk(alpha, beta, lambda, other);
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new Refusal(message);
    }
  }
}
