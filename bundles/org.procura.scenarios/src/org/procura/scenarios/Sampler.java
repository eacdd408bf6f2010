package org.procura.scenarios;

import java.util.stream.IntStream;

/**
 * A generator ready to draw. It is a snapshot that never changes, so any thread may use it.
 *
 * <p>A draw is fixed by the seed, a stream and its index, and different streams are independent.
 * The scenarios that are written into a case come from {@link #CASE_STREAM}; figures meant to be
 * out of sample must use another.
 */
public interface Sampler {
  long CASE_STREAM = 0;

  int cells();

  /** The expected value of each cell. */
  double[] mean();

  /** The numbers behind events so rare that a few draws may not show a change to them. */
  default double[] rare() {
    return new double[0];
  }

  /** The same generator with another seed. */
  Sampler withSeed(long seed);

  /** Fills {@code values} with one scenario, in the order of the horizon's cells. */
  void draw(long stream, long index, double[] values);

  /** The first scenarios of a stream, by scenario and then by cell. */
  default double[][] draw(long stream, int count) {
    double[][] rows = new double[count][cells()];
    IntStream.range(0, count).parallel().forEach(index -> draw(stream, index, rows[index]));
    return rows;
  }
}
