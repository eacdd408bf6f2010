package org.procura.solver.program;

import java.util.List;

/** Rows in the compressed form that the C interfaces take. */
public record SparseRows(
    double[] lower, double[] upper, int[] starts, int[] variables, double[] values) {
  public static SparseRows of(List<Milp.Row> rows, double infinity) {
    int[] starts = new int[rows.size() + 1];
    double[] lower = new double[rows.size()];
    double[] upper = new double[rows.size()];
    for (int row = 0; row < rows.size(); row++) {
      starts[row + 1] = starts[row] + rows.get(row).terms().size();
      lower[row] = Math.max(-infinity, rows.get(row).lower());
      upper[row] = Math.min(infinity, rows.get(row).upper());
    }
    int[] variables = new int[starts[rows.size()]];
    double[] values = new double[variables.length];
    for (int row = 0; row < rows.size(); row++) {
      RowTerms terms = rows.get(row).terms();
      System.arraycopy(terms.variables(), 0, variables, starts[row], terms.size());
      System.arraycopy(terms.coefficients(), 0, values, starts[row], terms.size());
    }
    return new SparseRows(lower, upper, starts, variables, values);
  }
}
