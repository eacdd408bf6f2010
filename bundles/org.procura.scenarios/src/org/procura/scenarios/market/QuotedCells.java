package org.procura.scenarios.market;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * One price of the market, which is the mean over the hours of some cells.
 *
 * @param name what messages call it
 */
record QuotedCells(String name, BitSet cells, double price) {
  /** A cell without hours is left out, since no price of its own would show in the mean. */
  static QuotedCells of(String name, IntStream cells, double[] hours, double price) {
    BitSet covered = new BitSet();
    cells.filter(cell -> hours[cell] > 0).forEach(covered::set);
    return new QuotedCells(name, covered, price);
  }
}
