package org.procura.solver.format;

import java.io.IOException;
import java.io.Writer;
import java.util.stream.IntStream;
import org.procura.solver.program.Milp;
import org.procura.solver.program.RowTerms;

/** The CPLEX LP format. A fixed variable carries the constant, which readers differ on. */
final class LpFormat {
  private static final int TERMS_PER_LINE = 5;

  private final Milp model;
  private final Writer out;

  LpFormat(Milp model, Writer out) {
    this.model = model;
    this.out = out;
  }

  void write() throws IOException {
    out.write("Minimize\n objective: " + term(model.offset(), "constant"));
    RowTerms costs =
        new RowTerms(IntStream.range(0, model.variableCount()).toArray(), model.costs());
    write(costs);
    out.write("\nSubject To\n");
    for (Milp.Row row : model.rows()) {
      out.write(" " + row.name() + ":" + (row.terms().size() == 0 ? " 0 constant" : ""));
      write(row.terms());
      if (row.lower() == row.upper()) {
        out.write(" = " + row.lower() + "\n");
      } else if (Double.isFinite(row.lower())) {
        out.write(" >= " + row.lower() + "\n");
      } else {
        out.write(" <= " + row.upper() + "\n");
      }
    }
    out.write("Bounds\n constant = 1\n");
    for (Milp.Variable variable : model.variables()) {
      String lower = Double.isFinite(variable.lower()) ? "" + variable.lower() : "-inf";
      String upper = Double.isFinite(variable.upper()) ? "" + variable.upper() : "+inf";
      out.write(" " + lower + " <= " + variable.name() + " <= " + upper + "\n");
    }
    // Some readers reset the bounds of what a Binary section lists, which would free fixed ones.
    out.write(model.integerCount() > 0 ? "General\n" : "");
    for (Milp.Variable variable : model.variables()) {
      out.write(variable.integer() ? " " + variable.name() + "\n" : "");
    }
    out.write("End\n");
  }

  private void write(RowTerms terms) throws IOException {
    for (int term = 0; term < terms.size(); term++) {
      out.write(term % TERMS_PER_LINE == TERMS_PER_LINE - 1 ? "\n  " : " ");
      String name = model.variables().get(terms.variables()[term]).name();
      out.write(term(terms.coefficients()[term], name));
    }
  }

  private static String term(double coefficient, String variable) {
    return (coefficient < 0 ? "- " : "+ ") + Math.abs(coefficient) + " " + variable;
  }
}
