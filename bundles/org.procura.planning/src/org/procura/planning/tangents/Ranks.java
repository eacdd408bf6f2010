package org.procura.planning.tangents;

import java.util.Arrays;

/** Finds a number's place among rising ones by a table, which is faster than halving. */
final class Ranks {
  private static final int BUCKETS_EACH = 4;

  private final double[] rising;
  private final double lowest;
  private final double density;

  /** For each bucket, how many of the numbers lie in earlier ones. */
  private final int[] before;

  Ranks(double[] rising) {
    // No threshold passes what follows the last number.
    this.rising = Arrays.copyOf(rising, rising.length + 1);
    this.rising[rising.length] = Double.NaN;
    lowest = rising[0];
    double highest = rising[rising.length - 1];
    before = new int[BUCKETS_EACH * rising.length + 2];
    density = (before.length - 2) / Math.max(1e-100, highest - lowest);
    int count = 0;
    for (int bucket = 0; bucket < before.length; bucket++) {
      while (count < rising.length && bucket(rising[count]) < bucket) {
        count++;
      }
      before[bucket] = count;
    }
  }

  /** The place of the first number above a threshold, or the number of all. */
  int firstAbove(double threshold) {
    // Thresholds fall on either side at random, so clamping them is faster than asking.
    int first = before[Math.max(0, Math.min(before.length - 1, bucket(threshold)))];
    first += rising[first] <= threshold ? 1 : 0;
    while (rising[first] <= threshold) {
      first++;
    }
    return first;
  }

  private int bucket(double number) {
    return (int) ((number - lowest) * density);
  }
}
