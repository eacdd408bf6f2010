package org.procura.planning.rows;

import java.util.List;
import java.util.stream.IntStream;
import org.procura.planning.search.Scale;
import org.procura.solver.program.Milp;
import org.procura.solver.program.RowTerms;
import org.procura.solver.program.Sum;

/**
 * A program whose sums are written in MWh and money, while its variables and rows are in the units
 * of a scale. Every variable has finite bounds: SCIP has been seen to lose the optimum without
 * them.
 */
public final class Program {
  /** A variable, and how much one of its units is. */
  public record Amount(int variable, double unit) {
    public Sum sum() {
      return new Sum().add(unit, variable);
    }

    public double at(double[] values) {
      return unit * values[variable];
    }
  }

  private final Milp milp = new Milp();
  private final Scale scale;

  public Program(Scale scale) {
    this.scale = scale;
  }

  /** Names count from 1, as the notes in a model file do. */
  public static String name(String stem, int... indices) {
    StringBuilder name = new StringBuilder(stem);
    for (int index : indices) {
      name.append('_').append(index + 1);
    }
    return name.toString();
  }

  public Milp milp() {
    return milp;
  }

  public Scale scale() {
    return scale;
  }

  public Amount energy(String name, double lower, double upper) {
    return amount(name, lower, upper, scale.energy());
  }

  public Amount money(String name, double lower, double upper) {
    return amount(name, lower, upper, scale.money());
  }

  public Amount amount(String name, double lower, double upper, double unit) {
    return new Amount(milp.continuous(name, lower / unit, upper / unit), unit);
  }

  public void bound(Amount amount, double lower, double upper) {
    milp.bound(amount.variable(), lower / amount.unit(), upper / amount.unit());
  }

  /** States that a sum in this unit is not negative. */
  public int atLeastZero(String name, Sum sum, double unit) {
    return milp.atLeast(name, new Sum().add(1 / unit, sum), 0);
  }

  public int zero(String name, Sum sum, double unit) {
    return milp.equal(name, new Sum().add(1 / unit, sum), 0);
  }

  public void minimise(Sum cost) {
    milp.minimise(new Sum().add(1 / scale.money(), cost));
  }

  /** The least that a sum can be within the variables' bounds. */
  public double lowest(Sum sum) {
    RowTerms terms = sum.terms();
    double lowest = sum.constant();
    for (int term = 0; term < terms.size(); term++) {
      Milp.Variable variable = milp.variables().get(terms.variables()[term]);
      double coefficient = terms.coefficients()[term];
      lowest += coefficient * (coefficient > 0 ? variable.lower() : variable.upper());
    }
    return lowest;
  }

  public double highest(Sum sum) {
    return -lowest(new Sum().add(-1, sum));
  }

  /** Fixes every integer variable at its value, and returns what frees them again. */
  public Runnable fixIntegers(double[] values) {
    List<Milp.Variable> before = List.copyOf(milp.variables());
    int[] integers =
        IntStream.range(0, before.size()).filter(index -> before.get(index).integer()).toArray();
    IntStream.of(integers)
        .forEach(index -> milp.bound(index, Math.rint(values[index]), Math.rint(values[index])));
    return () ->
        IntStream.of(integers)
            .forEach(
                index -> milp.bound(index, before.get(index).lower(), before.get(index).upper()));
  }
}
