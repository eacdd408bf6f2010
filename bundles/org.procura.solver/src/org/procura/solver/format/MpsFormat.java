package org.procura.solver.format;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.procura.solver.program.Milp;
import org.procura.solver.program.RowTerms;
import org.procura.solver.program.Sum;

/** The free MPS format. A fixed variable carries the constant, whose sign readers differ on. */
final class MpsFormat {
  private final Milp model;
  private final Writer out;

  MpsFormat(Milp model, Writer out) {
    this.model = model;
    this.out = out;
  }

  void write() throws IOException {
    out.write("NAME procura FREE\nROWS\n N objective\n");
    for (Milp.Row row : model.rows()) {
      String inequality = Double.isFinite(row.lower()) ? " G " : " L ";
      out.write((row.lower() == row.upper() ? " E " : inequality) + row.name() + "\n");
    }
    columns();
    out.write("RHS\n");
    for (Milp.Row row : model.rows()) {
      out.write(line("rhs", row.name(), Double.isFinite(row.lower()) ? row.lower() : row.upper()));
    }
    out.write("BOUNDS\n" + line("FX bound", "constant", 1));
    for (Milp.Variable variable : model.variables()) {
      out.write(bound("LO", "MI", variable.name(), variable.lower()));
      out.write(bound("UP", "PL", variable.name(), variable.upper()));
    }
    out.write("ENDATA\n");
  }

  private void columns() throws IOException {
    List<Milp.Variable> variables = model.variables();
    Sum[] columns = new Sum[variables.size()];
    Arrays.setAll(columns, index -> new Sum());
    for (int row = 0; row < model.rowCount(); row++) {
      RowTerms terms = model.rows().get(row).terms();
      for (int term = 0; term < terms.size(); term++) {
        columns[terms.variables()[term]].add(terms.coefficients()[term], row);
      }
    }
    out.write("COLUMNS\n" + line("constant", "objective", model.offset()));
    double[] costs = model.costs();
    for (int index = 0; index < columns.length; index++) {
      String name = variables.get(index).name();
      boolean integer = variables.get(index).integer();
      out.write(integer ? " begin_" + index + " 'MARKER' 'INTORG'\n" : "");
      out.write(line(name, "objective", costs[index]));
      RowTerms entries = columns[index].terms();
      for (int entry = 0; entry < entries.size(); entry++) {
        String row = model.rows().get(entries.variables()[entry]).name();
        out.write(line(name, row, entries.coefficients()[entry]));
      }
      out.write(integer ? " end_" + index + " 'MARKER' 'INTEND'\n" : "");
    }
  }

  private static String bound(String finite, String infinite, String name, double value) {
    return Double.isFinite(value)
        ? line(finite + " bound", name, value)
        : " " + infinite + " bound " + name + "\n";
  }

  private static String line(String first, String second, double value) {
    return " " + first + " " + second + " " + value + "\n";
  }
}
