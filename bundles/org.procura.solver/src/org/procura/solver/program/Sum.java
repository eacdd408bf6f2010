package org.procura.solver.program;

import java.util.Arrays;

/** A linear expression under construction. */
public final class Sum {
  private int[] variables = new int[4];
  private double[] coefficients = new double[4];
  private int size;
  private double constant;

  /** The expression of one variable alone. */
  public static Sum of(int variable) {
    return new Sum().add(1, variable);
  }

  public Sum add(double coefficient, int variable) {
    if (coefficient != 0) {
      if (size == variables.length) {
        variables = Arrays.copyOf(variables, 2 * size);
        coefficients = Arrays.copyOf(coefficients, 2 * size);
      }
      variables[size] = variable;
      coefficients[size] = coefficient;
      size++;
    }
    return this;
  }

  public Sum add(double factor, Sum other) {
    for (int term = 0; term < other.size; term++) {
      add(factor * other.coefficients[term], other.variables[term]);
    }
    return plus(factor * other.constant);
  }

  public Sum plus(double number) {
    constant += number;
    return this;
  }

  public double constant() {
    return constant;
  }

  /** The expression's value, given a value for every variable. */
  public double at(double[] values) {
    double value = constant;
    for (int term = 0; term < size; term++) {
      value += coefficients[term] * values[variables[term]];
    }
    return value;
  }

  /** The same expression, with each variable once. */
  public Sum merged() {
    RowTerms terms = terms();
    Sum merged = new Sum().plus(constant);
    for (int term = 0; term < terms.size(); term++) {
      merged.add(terms.coefficients()[term], terms.variables()[term]);
    }
    return merged;
  }

  /** The terms in order of variable, with each variable once. */
  public RowTerms terms() {
    long[] order = new long[size];
    Arrays.setAll(order, term -> (long) variables[term] << Integer.SIZE | term);
    Arrays.sort(order);
    int[] merged = new int[size];
    double[] sums = new double[size];
    int count = 0;
    int next = 0;
    while (next < size) {
      int variable = variables[(int) order[next]];
      double sum = 0;
      while (next < size && variables[(int) order[next]] == variable) {
        sum += coefficients[(int) order[next]];
        next++;
      }
      if (sum != 0) {
        merged[count] = variable;
        sums[count] = sum;
        count++;
      }
    }
    return new RowTerms(Arrays.copyOf(merged, count), Arrays.copyOf(sums, count));
  }
}
