package org.procura.scenarios;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.procura.model.Cell;
import org.procura.model.DemandCell;
import org.procura.model.DemandGenerator;
import org.procura.model.Distribution;
import org.procura.model.LevelProcess;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.KnownChange;

/**
 * Draws demand in MWh, net of solar output. A draw takes one random number that all cells share,
 * one for each cell, and one for each later year of the horizon. Its {@link DemandSteps} have
 * numbers of their own.
 */
public final class DemandSampler implements Sampler {
  /** Keeps demand independent of prices where both generators have the same seed. */
  private static final long DEMAND = 1;

  private record Spread(
      boolean normal, double shared, double own, double persistence, double drift) {
    /** The weight of a period's new number in its own variation, which keeps the variance. */
    double renewal() {
      return Math.sqrt(1 - persistence * persistence);
    }
  }

  /** The horizon's cells. {@code year} counts from the first of the horizon that is not known. */
  private record Cells(double[] consumption, double[] solar, int[] year, int blocks) {}

  private final long seed;
  private final Spread spread;
  private final Cells cells;
  private final DemandSteps steps;

  /** What each random number adds to the total demand. */
  private final double[] weights;

  private DemandSampler(long seed, Spread spread, Cells cells, DemandSteps steps) {
    this.steps = steps;
    this.seed = seed;
    this.spread = spread;
    this.cells = cells;
    int count = cells.year().length;
    weights = new double[1 + count + IntStream.of(cells.year()).max().orElse(0)];
    double[] reach = cells.consumption().clone();
    for (int c = count - 1; c >= 0; c--) {
      if (c + cells.blocks() < count) {
        reach[c] += spread.persistence() * reach[c + cells.blocks()];
      }
      weights[0] += spread.shared() * cells.consumption()[c];
      weights[1 + c] = spread.own() * reach[c] * (c < cells.blocks() ? 1 : spread.renewal());
      for (int year = 1; year <= cells.year()[c]; year++) {
        weights[count + year] += spread.drift() * cells.consumption()[c];
      }
    }
  }

  /** The sampler of a valid case, if it has a demand generator. */
  public static Optional<DemandSampler> of(ProcurementCase root) {
    DemandGenerator generator = root.getConsumer().getGenerator();
    if (generator == null) {
      return Optional.empty();
    }
    List<Cell> cells = Cell.of(root.getHorizon());
    Map<Cell, DemandCell> values = Cell.index(generator.getCells());
    Optional<List<DatedPeriod>> dates = Calendars.periods(root.getHorizon());
    int blocks = root.getHorizon().getBlocks().size();
    boolean wandering = generator.getProcess() != LevelProcess.MEAN_REVERTING;
    double[] changes = KnownChange.factors(generator, root.getHorizon());
    double[] consumption = new double[cells.size()];
    double[] solar = new double[cells.size()];
    int[] year = new int[cells.size()];
    for (int c = 0; c < cells.size(); c++) {
      int period = c / blocks;
      int later = dates.map(all -> all.get(period).yearsAfter(all.get(0))).orElse(0);
      DemandCell cell = values.get(cells.get(c));
      consumption[c] =
          cell.getMean()
              * StrictMath.pow(1 + generator.getGrowth(), generator.getGrowthYears() + later)
              * changes[period];
      solar[c] = cell.getSolar();
      year[c] = wandering ? Math.max(0, later - Math.max(0, generator.getKnownYears())) : 0;
    }
    Spread spread =
        new Spread(
            generator.getDistribution() == Distribution.NORMAL,
            generator.getSharedVariation(),
            generator.getOwnVariation(),
            wandering ? generator.getOwnPersistence() : 0,
            generator.getDrift());
    return Optional.of(
        new DemandSampler(
            generator.getSeed(),
            spread,
            new Cells(consumption, solar, year, blocks),
            DemandSteps.of(generator)));
  }

  @Override
  public int cells() {
    return cells.consumption().length;
  }

  @Override
  public double[] mean() {
    return IntStream.range(0, cells())
        .mapToDouble(c -> cells.consumption()[c] - cells.solar()[c])
        .toArray();
  }

  @Override
  public DemandSampler withSeed(long other) {
    return new DemandSampler(other, spread, cells, steps);
  }

  /** The same draws without their unforeseen steps; nothing if they have none. */
  public Optional<DemandSampler> withoutSteps() {
    return steps.equals(DemandSteps.NONE)
        ? Optional.empty()
        : Optional.of(new DemandSampler(seed, spread, cells, DemandSteps.NONE));
  }

  /** The same draws, with each unforeseen step going the other way. */
  public DemandSampler withOppositeSteps() {
    return steps.equals(DemandSteps.NONE)
        ? this
        : new DemandSampler(seed, spread, cells, steps.opposite());
  }

  @Override
  public double[] rare() {
    return steps.equals(DemandSteps.NONE)
        ? new double[0]
        : new double[] {steps.chance(), steps.size(), steps.ahead()};
  }

  @Override
  public void draw(long stream, long index, double[] values) {
    double[] numbers = numbers(stream, index);
    int count = cells();
    double[] level = new double[numbers.length - count];
    level[0] = 1 + spread.shared() * numbers[0];
    for (int year = 1; year < level.length; year++) {
      level[year] = level[year - 1] + spread.drift() * numbers[count + year];
    }
    double renewal = spread.renewal();
    double[] stepped = steps.factors(seed, stream, index, count / cells.blocks());
    for (int c = 0; c < count; c++) {
      if (c >= cells.blocks()) {
        numbers[1 + c] =
            spread.persistence() * numbers[1 + c - cells.blocks()] + renewal * numbers[1 + c];
      }
      values[c] =
          cells.consumption()[c]
                  * stepped[c / cells.blocks()]
                  * Math.max(0, level[cells.year()[c]] + spread.own() * numbers[1 + c])
              - cells.solar()[c];
    }
  }

  /** A standard normal number that rises with the total demand of a draw. */
  double score(long stream, long index) {
    double[] numbers = numbers(stream, index);
    if (!spread.normal()) {
      Arrays.setAll(numbers, i -> RandomStream.normalScore(numbers[i]));
    }
    double length = DemandTie.length(weights);
    return length > 0 ? DemandTie.dot(weights, numbers) / length : numbers[0];
  }

  private double[] numbers(long stream, long index) {
    RandomStream draws = new RandomStream(DEMAND, seed, stream, index);
    return spread.normal() ? draws.normals(weights.length) : draws.uniforms(weights.length);
  }
}
