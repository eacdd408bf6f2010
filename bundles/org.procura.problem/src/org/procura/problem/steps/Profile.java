package org.procura.problem.steps;

import java.util.Arrays;

/** An amount for each step of a cell, and its sums over runs of steps. */
final class Profile {
  final double[] amounts;
  final boolean hasNegatives;

  private final double[] deviations;

  /** Running sums of the amounts, and of amount times deviation. Null for a profile used once. */
  private final double[] sums;

  private final double[] moments;

  /** The sums over all steps, of a profile used once. */
  private double wholeSum;

  private double wholeMoment;

  /** The largest amount, once it has been asked for. */
  private volatile double highest = Double.NaN;

  private Profile(double[] amounts, double[] deviations, double[] sums, double[] moments) {
    this.amounts = amounts;
    this.deviations = deviations;
    this.sums = sums;
    this.moments = moments;
    hasNegatives = sums != null && Arrays.stream(amounts).anyMatch(amount -> amount < 0);
  }

  /** A profile that many scenarios share, so that its sums are worth keeping. */
  static Profile summed(double[] amounts, double[] deviations) {
    double[] sums = new double[amounts.length + 1];
    double[] moments = new double[sums.length];
    for (int step = 0; step < amounts.length; step++) {
      sums[step + 1] = sums[step] + amounts[step];
      moments[step + 1] = moments[step] + amounts[step] * deviations[step];
    }
    return new Profile(amounts, deviations, sums, moments);
  }

  /** A profile of one scenario, with no negative amount. The array may be longer than the cell. */
  static Profile once(double[] amounts, double[] deviations) {
    // Two sums at a time, because each addition waits for the one before it.
    int pairs = deviations.length & ~1;
    double evenSum = pairs < deviations.length ? amounts[pairs] : 0;
    double evenMoment = pairs < deviations.length ? amounts[pairs] * deviations[pairs] : 0;
    double oddSum = 0;
    double oddMoment = 0;
    for (int step = 0; step < pairs; step += 2) {
      evenSum += amounts[step];
      oddSum += amounts[step + 1];
      evenMoment += amounts[step] * deviations[step];
      oddMoment += amounts[step + 1] * deviations[step + 1];
    }
    Profile profile = new Profile(amounts, deviations, null, null);
    profile.wholeSum = evenSum + oddSum;
    profile.wholeMoment = evenMoment + oddMoment;
    return profile;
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
    if (sums != null) {
      return sums[to] - sums[from];
    } else if (to - from == deviations.length) {
      return wholeSum;
    }
    double sum = 0;
    for (int step = from; step < to; step++) {
      sum += amounts[step];
    }
    return sum;
  }

  double moment(int from, int to) {
    if (moments != null) {
      return moments[to] - moments[from];
    } else if (to - from == deviations.length) {
      return wholeMoment;
    }
    double moment = 0;
    for (int step = from; step < to; step++) {
      moment += amounts[step] * deviations[step];
    }
    return moment;
  }
}
