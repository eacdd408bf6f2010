package org.procura.base;

/** Sorts places by their numbers, without an object for each. */
public final class Order {
  private Order() {}

  /** The places of some numbers, from the lowest number up. Equal ones keep their order. */
  public static int[] rising(double[] numbers) {
    int[] places = new int[numbers.length];
    for (int place = 0; place < places.length; place++) {
      places[place] = place;
    }
    int[] merged = new int[places.length];
    for (int run = 1; run < places.length; run *= 2) {
      for (int from = 0; from < places.length; from += 2 * run) {
        merge(numbers, places, merged, from, run);
      }
      int[] spare = places;
      places = merged;
      merged = spare;
    }
    return places;
  }

  /** The numbers at some places. */
  public static double[] at(int[] places, double[] numbers) {
    double[] picked = new double[places.length];
    for (int rank = 0; rank < places.length; rank++) {
      picked[rank] = numbers[places[rank]];
    }
    return picked;
  }

  /** Makes one sorted run of two that follow each other. */
  private static void merge(double[] numbers, int[] places, int[] merged, int from, int run) {
    int middle = Math.min(from + run, places.length);
    int end = Math.min(middle + run, places.length);
    int left = from;
    int right = middle;
    int next = from;
    while (left < middle && right < end) {
      merged[next++] =
          numbers[places[right]] < numbers[places[left]] ? places[right++] : places[left++];
    }
    while (left < middle) {
      merged[next++] = places[left++];
    }
    while (right < end) {
      merged[next++] = places[right++];
    }
  }
}
