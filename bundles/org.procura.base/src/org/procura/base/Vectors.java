package org.procura.base;

/** A few loops over arrays, written so that Java runs them fast. */
public final class Vectors {
  private Vectors() {}

  /** Adds a multiple of some numbers to as many sums. There may be more sums. */
  public static void addTo(double[] sums, double factor, double[] numbers) {
    if (factor != 0) {
      for (int place = 0; place < numbers.length; place++) {
        sums[place] += factor * numbers[place];
      }
    }
  }

  /** The sum of the numbers at the first few of some places, times the weights of those. */
  public static double dotAt(double[] numbers, int[] places, double[] weights, int count) {
    double sum = 0;
    for (int member = 0; member < count; member++) {
      sum += weights[member] * numbers[places[member]];
    }
    return sum;
  }

  /** The sum of some numbers times their weights. There may be more weights. */
  public static double dot(double[] numbers, double[] weights) {
    // Four sums at a time, because each addition waits for the one before it.
    int fours = numbers.length & ~3;
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    for (int place = 0; place < fours; place += 4) {
      sum0 += numbers[place] * weights[place];
      sum1 += numbers[place + 1] * weights[place + 1];
      sum2 += numbers[place + 2] * weights[place + 2];
      sum3 += numbers[place + 3] * weights[place + 3];
    }
    for (int place = fours; place < numbers.length; place++) {
      sum0 += numbers[place] * weights[place];
    }
    return sum0 + sum1 + (sum2 + sum3);
  }
}
