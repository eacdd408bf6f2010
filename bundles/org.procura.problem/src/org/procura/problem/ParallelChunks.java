package org.procura.problem;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Spreads work on many scenarios over the cores. The chunks do not depend on the number of threads,
 * so neither do the sums that are made from them.
 */
public final class ParallelChunks {
  private static final int MOST = 16;
  private static final int SMALLEST = 64;

  /** Work on the scenarios from one index up to, but not including, another. */
  public interface Work<T> {
    T on(int from, int to);
  }

  private ParallelChunks() {}

  /** The outcome of each chunk, in order. */
  public static <T> List<T> of(int scenarios, Work<T> work) {
    int size = Math.max(SMALLEST, (scenarios + MOST - 1) / MOST);
    return IntStream.range(0, (scenarios + size - 1) / size)
        .parallel()
        .mapToObj(chunk -> work.on(chunk * size, Math.min(scenarios, (chunk + 1) * size)))
        .toList();
  }
}
