package org.procura.scenarios;

/**
 * Correlates the prices of a scenario with its demand, and leaves the law of each as it is.
 *
 * @param score a standard normal number that rises with the scenario's total demand
 */
record DemandTie(double correlation, double score) {
  static final DemandTie NONE = new DemandTie(0, 0);

  /**
   * Moves independent standard normal numbers along one direction, so that their weighted sum has
   * the correlation with the score. They stay independent and standard normal.
   */
  void apply(double[] normals, double[] weights) {
    if (correlation == 0) {
      return;
    }
    double length = length(weights);
    if (length > 0) {
      double sum = dot(normals, weights) / length;
      double wanted = correlation * score + Math.sqrt(1 - correlation * correlation) * sum;
      for (int i = 0; i < normals.length; i++) {
        normals[i] += weights[i] / length * (wanted - sum);
      }
    }
  }

  static double length(double[] values) {
    return Math.sqrt(dot(values, values));
  }

  static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
