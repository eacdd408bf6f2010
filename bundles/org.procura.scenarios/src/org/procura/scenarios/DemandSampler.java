package org.procura.scenarios;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.procura.model.Cell;
import org.procura.model.DemandCell;
import org.procura.model.DemandGenerator;
import org.procura.model.Distribution;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.DatedPeriod;

/** Draws demand in MWh, net of solar output. */
public final class DemandSampler implements Sampler {
  /** Keeps demand independent of prices where both generators have the same seed. */
  private static final long DEMAND = 1;

  private record Spread(boolean normal, double shared, double own) {}

  private final long seed;
  private final Spread spread;
  private final double[] consumption;
  private final double[] solar;

  private DemandSampler(long seed, Spread spread, double[] consumption, double[] solar) {
    this.seed = seed;
    this.spread = spread;
    this.consumption = consumption;
    this.solar = solar;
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
    double[] consumption = new double[cells.size()];
    double[] solar = new double[cells.size()];
    for (int c = 0; c < cells.size(); c++) {
      int period = c / root.getHorizon().getBlocks().size();
      double years =
          generator.getGrowthYears()
              + dates.map(all -> all.get(period).yearsAfter(all.get(0))).orElse(0);
      DemandCell cell = values.get(cells.get(c));
      consumption[c] = cell.getMean() * StrictMath.pow(1 + generator.getGrowth(), years);
      solar[c] = cell.getSolar();
    }
    Spread spread =
        new Spread(
            generator.getDistribution() == Distribution.NORMAL,
            generator.getSharedVariation(),
            generator.getOwnVariation());
    return Optional.of(new DemandSampler(generator.getSeed(), spread, consumption, solar));
  }

  @Override
  public int cells() {
    return consumption.length;
  }

  @Override
  public double[] mean() {
    return IntStream.range(0, cells()).mapToDouble(c -> consumption[c] - solar[c]).toArray();
  }

  @Override
  public DemandSampler withSeed(long other) {
    return new DemandSampler(other, spread, consumption, solar);
  }

  @Override
  public void draw(long stream, long index, double[] values) {
    Draws draws = new Draws(DEMAND, seed, stream, index);
    double shared = 1 + spread.shared() * next(draws);
    for (int c = 0; c < consumption.length; c++) {
      values[c] = consumption[c] * Math.max(0, shared + spread.own() * next(draws)) - solar[c];
    }
  }

  private double next(Draws draws) {
    return spread.normal() ? draws.normal() : draws.uniform();
  }
}
