package org.procura.planning.tangents;

import java.util.Arrays;
import org.procura.base.Order;

/** Finds a number's place among rising ones by a table, which is faster than halving. */
final class Ranks {
  private static final int BUCKETS_EACH = 4;

  /** Each number once, since paired scenarios repeat their demands. */
  private final double[] rising;

  /** The first place of each of those, and last the number of all. */
  private final int[] places;

  private final double lowest;
  private final double highest;
  private final double density;

  /** For each bucket, how many of the different numbers lie in earlier ones. */
  private final int[] before;

  Ranks(double[] all) {
    int[] firsts = new int[all.length + 1];
    int count = 0;
    for (int place = 0; place < all.length; place++) {
      if (place == 0 || all[place] > all[place - 1]) {
        firsts[count++] = place;
      }
    }
    rising = Order.at(Arrays.copyOf(firsts, count), all);
    firsts[count] = all.length;
    places = Arrays.copyOf(firsts, count + 1);
    lowest = rising[0];
    highest = rising[count - 1];
    before = new int[BUCKETS_EACH * count + 2];
    density = highest - lowest > 1e-100 ? (before.length - 2) / (highest - lowest) : 0;
    int passed = 0;
    for (int bucket = 0; bucket < before.length; bucket++) {
      while (passed < count && bucket(rising[passed]) < bucket) {
        passed++;
      }
      before[bucket] = passed;
    }
  }

  /** The place of the first number above a threshold, or the number of all. */
  int firstAbove(double threshold) {
    if (threshold >= highest) {
      return places[rising.length];
    } else if (threshold < lowest) {
      return 0;
    }
    int first = before[bucket(threshold)];
    while (rising[first] <= threshold) {
      first++;
    }
    return places[first];
  }

  private int bucket(double number) {
    return (int) ((number - lowest) * density);
  }
}
