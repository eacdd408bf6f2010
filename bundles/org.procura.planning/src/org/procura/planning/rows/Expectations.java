package org.procura.planning.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.procura.base.Parallel;
import org.procura.base.Values;
import org.procura.base.Vectors;
import org.procura.problem.Problem;
import org.procura.problem.Question;
import org.procura.problem.source.SourceTerms;
import org.procura.problem.steps.Flow;
import org.procura.problem.steps.Steps;
import org.procura.problem.steps.Year;

/**
 * What a unit of each decision is worth, worked out once. In a two-stage bill all that is linear is
 * here: each MWh counts as sold at its step's sell price, and only the extra price of buying is
 * left.
 */
public final class Expectations {
  /** One decision of a source whose energy or cost depends on the scenario. */
  public record Column(int source, int place) {}

  /** Expected MWh in each cell: those hedged by a unit of each source, and last the offtake. */
  private final double[][] means;

  private final Problem problem;
  private final List<Column> columns;
  private final int[] firstColumn;
  private final double[] base;

  /** By scenario: those of an even MWh in each cell, and then those of the columns. */
  private final double[][] margins;

  private final double[] probabilities;
  private final Values meanSell;

  public Expectations(Question question) {
    problem = question.problem();
    columns = new ArrayList<>();
    int sources = problem.sources().size();
    firstColumn = new int[sources];
    for (int index = 0; index < sources; index++) {
      SourceTerms source = problem.sources().get(index);
      firstColumn[index] =
          source.isCertain() || !question.twoStage() || isConstant(source) ? -1 : columns.size();
      for (int place = 0; firstColumn[index] >= 0 && place < source.sizes().count(); place++) {
        columns.add(new Column(index, place));
      }
    }
    probabilities = problem.scenarios().priceProbabilities();
    meanSell = problem.scenarios().mean().prices().get(0).sell();
    base = new double[probabilities.length];
    margins = new double[question.twoStage() ? meanSell.size() + columns.size() : 0][base.length];
    means = new double[sources + 1][problem.cells().size()];
    if (question.twoStage()) {
      for (double[][] part : Parallel.chunks(base.length, this::survey)) {
        for (int line = 0; line < means.length; line++) {
          for (int cell = 0; cell < means[line].length; cell++) {
            means[line][cell] += part[line][cell];
          }
        }
      }
    } else {
      means[sources] = problem.scenarios().meanOfftake().toArray();
    }
  }

  private Expectations(Expectations old, Problem problem, int[] repriced) {
    this.problem = problem;
    columns = old.columns;
    firstColumn = old.firstColumn;
    probabilities = old.probabilities;
    meanSell = old.meanSell;
    base = old.base;
    margins = old.margins.clone();
    means = old.means.clone();
    if (repriced.length > 0) {
      for (int index : repriced) {
        means[index] = new double[meanSell.size()];
        for (int place = 0; place < problem.sources().get(index).sizes().count(); place++) {
          margins[row(index, place)] = new double[base.length];
        }
      }
      for (int scenario = 0; scenario < base.length; scenario++) {
        Year year = problem.year(scenario);
        for (int index : repriced) {
          survey(year, scenario, index, means[index]);
        }
      }
    }
  }

  /**
   * Those of a two-stage problem with the same scenarios and deliveries. Only what has another
   * tariff is worked out again.
   */
  public Expectations repriced(Question other) {
    List<SourceTerms> sources = other.problem().sources();
    int[] repriced =
        IntStream.range(0, sources.size())
            .filter(index -> !sources.get(index).isCertain())
            .filter(
                index -> !sources.get(index).tariff().equals(problem.sources().get(index).tariff()))
            .toArray();
    return repriced.length > 1 || IntStream.of(repriced).anyMatch(index -> firstColumn[index] < 0)
        ? new Expectations(other)
        : new Expectations(this, other.problem(), repriced);
  }

  /**
   * Whether a source depends on the scenario, but leaves nothing to decide, as a signed PPA or a
   * charge does. It has no column, and its margin is part of the base. A plant that stops keeps its
   * column, since only columns can stop.
   */
  public static boolean isConstant(SourceTerms source) {
    return !source.isCertain()
        && !source.sizes().byCell()
        && source.settled(0).isPresent()
        && (source.settled(0).getAsDouble() == 0
            || !source.delivery().isPhysical()
            || source.delivery().stopBelow() == Double.NEGATIVE_INFINITY);
  }

  public List<Column> columns() {
    return columns;
  }

  /**
   * What each scenario's demand is worth at its sell prices, with the margins of the constant
   * sources. The array is shared, and must not be changed.
   */
  public double[] bases() {
    return base;
  }

  /**
   * What a unit costs in each scenario, less what its energy would sell for: first a free, even MWh
   * in each cell, and then each column. The arrays are shared, and must not be changed.
   */
  public double[][] margins() {
    return margins;
  }

  public double expectedBase() {
    return Vectors.dot(base, probabilities);
  }

  /** The expected margin of any decision in a two-stage bill. */
  public double expectedMargin(int index, int place) {
    SourceTerms source = problem.sources().get(index);
    if (firstColumn[index] >= 0) {
      return Vectors.dot(margins[row(index, place)], probabilities);
    } else if (isConstant(source)) {
      return 0;
    }
    double sum = 0;
    Values prices = source.tariff().fixedPrices().orElseThrow();
    for (int cell : source.sizes().cells(place, prices.size())) {
      sum += source.delivery().amounts().get(cell) * (prices.get(cell) - meanSell.get(cell));
    }
    return sum;
  }

  /** The expected MWh that a unit of a source hedges in each cell. */
  public Values hedge(int index) {
    SourceTerms source = problem.sources().get(index);
    return source.isCertain() ? source.delivery().amounts() : Values.of(means[index]);
  }

  /** What the hedge limits are multiples of, in each period. */
  public double[] offtake() {
    return problem.byPeriod(
        problem.rules().hedge().offtake().orElse(Values.of(means[firstColumn.length])));
  }

  private double[][] survey(int from, int to) {
    double[][] sums = new double[means.length][problem.cells().size()];
    for (int scenario = from; scenario < to; scenario++) {
      Year year = problem.year(scenario);
      Values sell = problem.scenarios().prices().get(scenario).sell();
      for (int cell = 0; cell < year.cells(); cell++) {
        margins[cell][scenario] = -sell.get(cell);
        base[scenario] += resale(year.cell(cell).load(), year.cell(cell));
        sums[firstColumn.length][cell] +=
            probabilities[scenario] * year.cell(cell).offtake().energy();
      }
      for (int index = 0; index < firstColumn.length; index++) {
        if (!problem.sources().get(index).isCertain()) {
          survey(year, scenario, index, sums[index]);
        }
      }
    }
    return sums;
  }

  private void survey(Year year, int scenario, int index, double[] hedge) {
    SourceTerms source = problem.sources().get(index);
    SourceTerms.Unit unit = source.unit(year);
    for (int cell = 0; cell < hedge.length; cell++) {
      hedge[cell] += probabilities[scenario] * unit.hedge()[cell];
      double margin =
          unit.cost()[cell]
              - (source.delivery().isPhysical() ? resale(unit.flows()[cell], year.cell(cell)) : 0);
      if (firstColumn[index] < 0) {
        base[scenario] += source.settled(cell).getAsDouble() * margin;
      } else {
        margins[row(index, source.sizes().decision(cell))][scenario] += margin;
      }
    }
  }

  private int row(int index, int place) {
    return meanSell.size() + firstColumn[index] + place;
  }

  private static double resale(Flow flow, Steps steps) {
    return flow.value() - steps.discount() * flow.energy();
  }
}
