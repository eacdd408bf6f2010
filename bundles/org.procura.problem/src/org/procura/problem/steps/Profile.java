package org.procura.problem.steps;

/** An amount for each step of a cell, and its sums over runs of steps. */
final class Profile {
  final double[] amounts;
  final boolean hasNegatives;

  final double[] deviations;
  private final int steps;

  /** Running sums of the amounts, and of amount times deviation. Null for a profile used once. */
  private final double[] sums;

  private final double[] moments;

  /** The sums over all steps, which are asked for most. */
  private double wholeSum;

  private double wholeMoment;

  /** The largest amount, once it has been asked for. */
  private volatile double highest = Double.NaN;

  private Profile(
      double[] amounts,
      double[] deviations,
      double[] sums,
      double[] moments,
      boolean hasNegatives) {
    this.amounts = amounts;
    this.deviations = deviations;
    steps = deviations.length;
    this.sums = sums;
    this.moments = moments;
    this.hasNegatives = hasNegatives;
  }

  /** A profile that many scenarios share, so that its sums are worth keeping. */
  static Profile summed(double[] amounts, double[] deviations) {
    double[] sums = new double[amounts.length + 1];
    double[] moments = new double[sums.length];
    boolean negatives = false;
    for (int step = 0; step < amounts.length; step++) {
      negatives |= amounts[step] < 0;
      sums[step + 1] = sums[step] + amounts[step];
      moments[step + 1] = moments[step] + amounts[step] * deviations[step];
    }
    Profile profile = new Profile(amounts, deviations, sums, moments, negatives);
    profile.wholeSum = sums[amounts.length];
    profile.wholeMoment = moments[amounts.length];
    return profile;
  }

  /** A profile of one scenario, with no negative amount. The array may be longer than the cell. */
  static Profile once(double[] amounts, double[] deviations) {
    // Four sums at a time, because each addition waits for the one before it.
    int fours = deviations.length & ~3;

    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    double moment0 = 0;
    double moment1 = 0;
    double moment2 = 0;
    double moment3 = 0;
    for (int step = 0; step < fours; step += 4) {
      sum0 += amounts[step];
      sum1 += amounts[step + 1];
      sum2 += amounts[step + 2];
      sum3 += amounts[step + 3];
      moment0 += amounts[step] * deviations[step];
      moment1 += amounts[step + 1] * deviations[step + 1];
      moment2 += amounts[step + 2] * deviations[step + 2];
      moment3 += amounts[step + 3] * deviations[step + 3];
    }
    for (int step = fours; step < deviations.length; step++) {
      sum0 += amounts[step];
      moment0 += amounts[step] * deviations[step];
    }
    Profile profile = new Profile(amounts, deviations, null, null, false);
    profile.wholeSum = sum0 + sum1 + (sum2 + sum3);
    profile.wholeMoment = moment0 + moment1 + (moment2 + moment3);
    return profile;
  }

  /** Whether it is the same in all scenarios of a shape. */
  boolean isShared() {
    return sums != null;
  }

  double highest() {
    if (Double.isNaN(highest)) {
      double most = 0;
      for (int step = 0; step < deviations.length; step++) {
        most = Math.max(most, amounts[step]);
      }
      highest = most;
    }
    return highest;
  }

  double sum(int from, int to) {
    if (to - from == steps) {
      return wholeSum;
    } else if (sums != null) {
      return sums[to] - sums[from];
    }
    double sum = 0;
    for (int step = from; step < to; step++) {
      sum += amounts[step];
    }
    return sum;
  }

  double moment(int from, int to) {
    if (to - from == steps) {
      return wholeMoment;
    } else if (moments != null) {
      return moments[to] - moments[from];
    }
    double moment = 0;
    for (int step = from; step < to; step++) {
      moment += amounts[step] * deviations[step];
    }
    return moment;
  }
}
