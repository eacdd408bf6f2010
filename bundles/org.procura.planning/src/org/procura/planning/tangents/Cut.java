package org.procura.planning.tangents;

import java.util.Arrays;
import org.procura.base.Order;

/**
 * A tangent to the extra price of buying. It holds whatever the offers cost, whichever of them are
 * required, and whatever the rules and the cost weight are.
 *
 * @param cell the one whose expected purchases it bounds, or {@link #TAIL}
 * @param function its slopes, and last its constant
 * @param scenarios for the tail, those that it is the mean of
 * @param weights their parts in that mean
 */
record Cut(int cell, double[] function, int[] scenarios, double[] weights) {
  static final int TAIL = -1;

  Cut(int cell, double[] function) {
    this(cell, function, new int[0], new double[0]);
  }

  /** Takes the part of each of all scenarios. */
  static Cut ofTail(double[] function, double[] parts) {
    int[] members = new int[parts.length];
    int count = 0;
    for (int scenario = 0; scenario < parts.length; scenario++) {
      if (parts[scenario] > 0) {
        members[count++] = scenario;
      }
    }
    int[] scenarios = Arrays.copyOf(members, count);
    return new Cut(TAIL, function, scenarios, Order.at(scenarios, parts));
  }
}
