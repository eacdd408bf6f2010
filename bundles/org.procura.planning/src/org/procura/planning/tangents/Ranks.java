package org.procura.planning.tangents;

/** Finds a number's place among rising ones by a table, which is faster than halving. */
final class Ranks {
  private static final int BUCKETS_EACH = 4;

  private final double[] rising;
  private final double lowest;
  private final double highest;
  private final double density;

  /** For each bucket, how many of the numbers lie in earlier ones. */
  private final int[] before;

  Ranks(double[] rising) {
    this.rising = rising.clone();
    lowest = rising[0];
    highest = rising[rising.length - 1];
    before = new int[BUCKETS_EACH * rising.length + 2];
    density = highest - lowest > 1e-100 ? (before.length - 2) / (highest - lowest) : 0;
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
    if (threshold >= highest) {
      return rising.length;
    } else if (threshold < lowest) {
      return 0;
    }
    int first = before[bucket(threshold)];
    while (rising[first] <= threshold) {
      first++;
    }
    return first;
  }

  private int bucket(double number) {
    return (int) ((number - lowest) * density);
  }
}
