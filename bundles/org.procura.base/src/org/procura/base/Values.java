package org.procura.base;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/** An immutable array of numbers, most often one for each cell. */
public final class Values {
  private final double[] numbers;

  private Values(double[] numbers) {
    this.numbers = numbers;
  }

  /** Copies the numbers. */
  public static Values of(double... numbers) {
    return new Values(numbers.clone());
  }

  /** Computes each number from its index. */
  public static Values generate(int size, IntToDoubleFunction number) {
    double[] numbers = new double[size];
    Arrays.setAll(numbers, number);
    return new Values(numbers);
  }

  /** The same number at every index. */
  public static Values filled(int size, double number) {
    double[] numbers = new double[size];
    Arrays.fill(numbers, number);
    return new Values(numbers);
  }

  public int size() {
    return numbers.length;
  }

  public double get(int index) {
    return numbers[index];
  }

  public double sum() {
    double sum = 0;
    for (double number : numbers) {
      sum += number;
    }
    return sum;
  }

  /** The sum of products: prices times energies give a cost. */
  public double dot(Values other) {
    double sum = 0;
    for (int index = 0; index < numbers.length; index++) {
      sum += numbers[index] * other.numbers[index];
    }
    return sum;
  }

  public Values times(double factor) {
    double[] products = new double[numbers.length];
    for (int index = 0; index < numbers.length; index++) {
      products[index] = factor * numbers[index];
    }
    return new Values(products);
  }

  /** The products, index by index. */
  public Values times(Values factors) {
    return generate(numbers.length, index -> numbers[index] * factors.numbers[index]);
  }

  /** Adds a multiple of these numbers to as many sums. */
  public void addTo(double[] sums, double factor) {
    Vectors.addTo(sums, factor, numbers);
  }

  /** The first index at which this has a higher number than another, or -1. */
  public int firstAbove(Values other) {
    for (int index = 0; index < numbers.length; index++) {
      if (numbers[index] > other.numbers[index]) {
        return index;
      }
    }
    return -1;
  }

  public DoubleStream stream() {
    return Arrays.stream(numbers);
  }

  /** A copy that the caller may change. */
  public double[] toArray() {
    return numbers.clone();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Values values && Arrays.equals(numbers, values.numbers);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(numbers);
  }

  @Override
  public String toString() {
    return Arrays.toString(numbers);
  }
}
