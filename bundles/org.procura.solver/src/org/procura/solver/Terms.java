package org.procura.solver;

/** The nonzero coefficients of a row, in the arrays that native code takes. */
record Terms(int[] variables, double[] coefficients) {
  int size() {
    return variables.length;
  }
}
