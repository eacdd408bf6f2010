package org.procura.problem.ledger;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.Values;
import org.procura.problem.Problem;
import org.procura.problem.source.SourceTerms;

/**
 * A plan's energy and money, source by source and cell by cell: in one year, or summed over
 * scenarios by their probabilities. Only the ledger writes in it.
 */
public final class Bill {
  /** The entries of one source, or of one side of the market. */
  public static final class Line {
    final double[] energy;
    final double[] cost;
    final double[] hedge;
    double fixedCost;

    private final boolean sale;

    private Line(int cells, boolean sale) {
      this.sale = sale;
      energy = new double[cells];
      cost = new double[cells];
      hedge = new double[cells];
    }

    /**
     * MWh in each cell: delivered, or for a financial offer only hedged. Only a sale's are
     * negative.
     */
    public Values energy() {
      return Values.generate(
          energy.length, cell -> sale ? energy[cell] : Math.max(0, energy[cell]));
    }

    /** Income is negative. */
    public Values cost() {
      return Values.of(cost);
    }

    public Values hedge() {
      return Values.of(hedge);
    }

    public double fixedCost() {
      return fixedCost;
    }

    public double total() {
      return fixedCost + cost().sum();
    }

    /** Adds a share of some MWh and their cost, and returns the whole cost. */
    double book(int cell, double weight, double amount, double money) {
      energy[cell] += weight * amount;
      cost[cell] += weight * money;
      return money;
    }

    private void add(Line other) {
      for (int cell = 0; cell < energy.length; cell++) {
        energy[cell] += other.energy[cell];
        cost[cell] += other.cost[cell];
        hedge[cell] += other.hedge[cell];
      }
      fixedCost += other.fixedCost;
    }
  }

  private final List<SourceTerms> sources;

  /** The sources' lines, then purchases, sales, and the site's offtake. */
  private final Line[] lines;

  Bill(Problem problem) {
    sources = problem.sources();
    lines = new Line[sources.size() + 3];
    Arrays.setAll(
        lines,
        line ->
            new Line(problem.cells().size(), line < sources.size() && sources.get(line).isSale()));
  }

  public Line source(int index) {
    return lines[index];
  }

  public Line purchase() {
    return lines[sources.size()];
  }

  public Line sale() {
    return lines[sources.size() + 1];
  }

  /** What the site takes from the grid in each cell. Hedges are measured against it. */
  public Values offtake() {
    return offtakeLine().energy();
  }

  /** The MWh at a fixed price in each cell, from all sources together. */
  public Values hedge() {
    return Values.generate(
        purchase().energy.length,
        cell -> Arrays.stream(lines).mapToDouble(line -> line.hedge[cell]).sum());
  }

  /** The cost of all offers, their fixed costs included. */
  public double offers() {
    return sum(source -> source.signing().isPresent());
  }

  /** The cost of the buyer's own plants. */
  public double own() {
    return sum(source -> source.signing().isEmpty() && !source.isCharge());
  }

  /**
   * All charges. What an all-inclusive supplier pays of them is taken off the cost of its offer.
   */
  public double charges() {
    return sum(SourceTerms::isCharge);
  }

  /** Purchases less sales. */
  public double market() {
    return purchase().total() + sale().total();
  }

  public double total() {
    return offers() + own() + charges() + market();
  }

  Line offtakeLine() {
    return lines[sources.size() + 2];
  }

  Bill add(Bill other) {
    for (int line = 0; line < lines.length; line++) {
      lines[line].add(other.lines[line]);
    }
    return this;
  }

  private double sum(Predicate<SourceTerms> wanted) {
    return IntStream.range(0, sources.size())
        .filter(index -> wanted.test(sources.get(index)))
        .mapToDouble(index -> lines[index].total())
        .sum();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Bill bill && entries().equals(bill.entries());
  }

  @Override
  public int hashCode() {
    return entries().hashCode();
  }

  private List<Values> entries() {
    return Stream.of(lines)
        .flatMap(
            line -> Stream.of(line.energy(), line.cost(), line.hedge(), Values.of(line.fixedCost)))
        .toList();
  }
}
