package org.procura.solver.program;

/** The nonzero coefficients of a row, in the arrays that native code takes. */
public record RowTerms(int[] variables, double[] coefficients) {
  public int size() {
    return variables.length;
  }
}
