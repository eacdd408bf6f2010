package org.procura.solver.program;

import java.util.ArrayList;
import java.util.List;

/**
 * A mixed-integer linear program to minimise. Variables and rows are known by their index. Their
 * names go into LP and MPS files, so they are plain identifiers; users' text belongs in notes.
 */
public final class Milp {
  /** A column. */
  public record Variable(String name, double lower, double upper, boolean integer) {
    public boolean binary() {
      return integer && lower >= 0 && upper <= 1;
    }
  }

  /** A constraint. */
  public record Row(String name, double lower, double upper, RowTerms terms) {}

  private final List<Variable> variables = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private Sum objective = new Sum();

  /** Adds a continuous variable. Either bound may be infinite. */
  public int continuous(String name, double lower, double upper) {
    return add(new Variable(identifier(name), lower, upper, false));
  }

  public int binary(String name) {
    return add(new Variable(identifier(name), 0, 1, true));
  }

  public int integer(String name, double lower, double upper) {
    return add(new Variable(identifier(name), lower, upper, true));
  }

  /**
   * Drops all but the first rows. A relaxation that has seen the others must not be solved again.
   */
  public void truncate(int count) {
    rows.subList(count, rows.size()).clear();
  }

  /** Replaces the bounds of a variable. */
  public void bound(int variable, double lower, double upper) {
    Variable old = variables.get(variable);
    variables.set(variable, new Variable(old.name(), lower, upper, old.integer()));
  }

  public int atLeast(String name, Sum sum, double lower) {
    return row(name, sum, lower, Double.POSITIVE_INFINITY);
  }

  public int atMost(String name, Sum sum, double upper) {
    return row(name, sum, Double.NEGATIVE_INFINITY, upper);
  }

  public int equal(String name, Sum sum, double value) {
    return row(name, sum, value, value);
  }

  /** Sets or replaces the objective. */
  public void minimise(Sum sum) {
    objective = new Sum().add(1, sum);
  }

  /** Adds a comment for the head of the model's file. */
  public void note(String text) {
    notes.add(text);
  }

  public int variableCount() {
    return variables.size();
  }

  public int rowCount() {
    return rows.size();
  }

  public int integerCount() {
    return (int) variables.stream().filter(Variable::integer).count();
  }

  public List<Variable> variables() {
    return variables;
  }

  public List<Row> rows() {
    return rows;
  }

  public List<String> notes() {
    return notes;
  }

  /** The objective's coefficient of each variable. */
  public double[] costs() {
    double[] costs = new double[variables.size()];
    RowTerms terms = objective.terms();
    for (int term = 0; term < terms.size(); term++) {
      costs[terms.variables()[term]] = terms.coefficients()[term];
    }
    return costs;
  }

  /** The objective's constant. */
  public double offset() {
    return objective.constant();
  }

  private int add(Variable variable) {
    variables.add(variable);
    return variables.size() - 1;
  }

  private int row(String name, Sum sum, double lower, double upper) {
    rows.add(
        new Row(identifier(name), lower - sum.constant(), upper - sum.constant(), sum.terms()));
    return rows.size() - 1;
  }

  private static String identifier(String name) {
    boolean plain = !name.isEmpty();
    for (int index = 0; index < name.length(); index++) {
      char letter = name.charAt(index);
      plain &=
          letter >= 'a' && letter <= 'z'
              || index > 0 && (letter == '_' || letter >= '0' && letter <= '9');
    }
    if (!plain) {
      throw new IllegalArgumentException("'" + name + "' is not a plain identifier.");
    }
    return name;
  }
}
