package org.procura.solving;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.procura.base.Secant;

/** The search for a price at which something changes sides. */
class SecantTest {
  @Test
  void itFindsAJumpBetweenTwoLinesOfAnySlope() {
    Random random = new Random(2);
    for (int trial = 0; trial < 2000; trial++) {
      double root = 40 * random.nextGaussian();
      int sign = random.nextBoolean() ? 1 : -1;
      double[] slopes = {random.nextInt(4), random.nextInt(4)};
      double[] jumps = {
        slopes[0] == 0 ? 5 : 300 * random.nextInt(2), slopes[1] == 0 ? 5 : 300 * random.nextInt(2)
      };
      DoubleUnaryOperator function =
          place ->
              sign
                  * (place < root
                      ? slopes[0] * (place - root) - jumps[0]
                      : slopes[1] * (place - root) + jumps[1]);
      assertEquals(
          root,
          Secant.root(function, 0, function.applyAsDouble(0), 2 * sign, 0.02, 40),
          0.05,
          "trial " + trial);
    }
  }

  @Test
  void aLevelFunctionHasNoRoot() {
    assertEquals(Double.NaN, Secant.root(place -> 3, 0, 3, 1, 0.02, 40));
  }
}
