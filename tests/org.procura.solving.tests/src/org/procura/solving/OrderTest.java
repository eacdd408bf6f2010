package org.procura.solving;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.procura.base.Order;

/** Sorting places by their numbers. */
class OrderTest {
  @Test
  void itIsJavasStableSort() {
    Random random = new Random(1);
    for (int size = 0; size < 100; size++) {
      double[] numbers = random.ints(size, -9, 9).mapToDouble(number -> 1.0 / number).toArray();
      assertArrayEquals(
          IntStream.range(0, size)
              .boxed()
              .sorted(Comparator.comparingDouble(place -> numbers[place]))
              .mapToInt(Integer::intValue)
              .toArray(),
          Order.rising(numbers));
    }
  }
}
