package org.procura.scenarios.track;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.procura.base.Refusal;
import org.procura.model.LevelProcess;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.Observation;
import org.procura.model.table.Quantity;
import org.procura.scenarios.DemandSampler;
import org.procura.scenarios.PriceSampler;
import org.procura.scenarios.Realisation;
import org.procura.scenarios.Sampler;
import org.procura.scenarios.YearSpread;
import org.procura.scenarios.fit.DatedHorizon;
import org.procura.scenarios.fit.DemandFit;
import org.procura.scenarios.fit.PriceFit;
import org.procura.scenarios.fit.RealisedFit;

/**
 * Moves a horizon over a history year by year, fitting to what came before as a user would have.
 */
final class RollingFits {
  /** A year, tested or fitted to, counts with this share of its cells. */
  private static final double NEARLY_WHOLE = 0.75;

  private final List<Observation> history;
  private final DatedHorizon frame;
  private final Quantity quantity;
  private final LevelProcess process;

  RollingFits(
      List<Observation> history, DatedHorizon frame, Quantity quantity, LevelProcess process) {
    this.history = history.stream().sorted(Comparator.comparing(Observation::period)).toList();
    this.frame =
        new DatedHorizon(
            frame.periods().stream()
                .filter(period -> period.yearsAfter(frame.first()) == 0)
                .toList(),
            frame.schedule(),
            frame.money());
    this.quantity = quantity;
    this.process = process;
  }

  /** Every year that can be tested, each fitted to at most so many before it. */
  List<TrackedYear> years(int window) {
    return history.stream()
        .map(this::shift)
        .distinct()
        .flatMap(shift -> year(shift, window).stream())
        .toList();
  }

  private int shift(Observation cell) {
    return cell.period().yearsAfter(frame.first());
  }

  private Optional<TrackedYear> year(int shift, int window) {
    DatedHorizon then = frame.shifted(shift);
    List<Observation> before =
        history.stream()
            .filter(cell -> shift(cell) < shift && shift(cell) >= shift - window)
            .toList();
    long periods = before.stream().map(Observation::period).distinct().count();
    int fewestYears = quantity == Quantity.DEMAND ? 2 : 1;
    if (periods < NEARLY_WHOLE * fewestYears * then.periods().size()) {
      return Optional.empty();
    }
    ProcurementCase scratch = then.scratch();
    double[] real;
    try {
      List<Observation> own = history.stream().filter(cell -> shift(cell) == shift).toList();
      new RealisedFit(own, quantity, then).applyTo(scratch);
      real = Realisation.values(scratch.getRealisedYears().get(0), quantity);
      (quantity == Quantity.DEMAND
              ? new DemandFit(before, List.of(), then, process, null)
              : PriceFit.of(before, List.of(), then, process))
          .applyTo(scratch);
    } catch (Refusal tooLittleHistory) {
      return Optional.empty();
    }
    int missing = (int) Arrays.stream(real).filter(Double::isNaN).count();
    return missing > (1 - NEARLY_WHOLE) * real.length
        ? Optional.empty()
        : Optional.of(judge(scratch, then, real, missing, before));
  }

  private TrackedYear judge(
      ProcurementCase fitted,
      DatedHorizon then,
      double[] real,
      int missing,
      List<Observation> before) {
    boolean demand = quantity == Quantity.DEMAND;
    Sampler sampler =
        demand ? DemandSampler.of(fitted).orElseThrow() : PriceSampler.of(fitted).orElseThrow();
    double[] hours = then.hours();
    double[] weights =
        IntStream.range(0, real.length)
            .mapToDouble(c -> Double.isNaN(real[c]) ? 0 : demand ? 1 : hours[c])
            .toArray();
    YearSpread outlook =
        demand ? new YearSpread(sampler, weights) : YearSpread.ofMean(sampler, weights);
    return new TrackedYear(
        then.yearName(),
        before.get(0).period().name() + " to " + before.get(before.size() - 1).period().name(),
        outlook.quantile(0.05),
        outlook.quantile(0.5),
        outlook.mean(),
        outlook.quantile(0.95),
        outlook.of(real),
        missing,
        demand ? Optional.of(isCovered(sampler, real)) : Optional.empty());
  }

  /** The levels are each cell's mean plus the same number of its standard deviations. */
  private static boolean isCovered(Sampler sampler, double[] real) {
    double[][] draws = sampler.draw(YearSpread.STREAM, YearSpread.draws(sampler));
    double[] mean = sampler.mean();
    double[] deviation = new double[mean.length];
    for (int c = 0; c < mean.length; c++) {
      SummaryStatistics cell = new SummaryStatistics();
      for (double[] draw : draws) {
        cell.addValue(draw[c]);
      }
      deviation[c] = Math.max(1e-6, cell.getStandardDeviation());
    }
    ToDoubleFunction<double[]> height =
        year ->
            IntStream.range(0, mean.length)
                .filter(c -> !Double.isNaN(real[c]))
                .mapToDouble(c -> (year[c] - mean[c]) / deviation[c])
                .max()
                .orElseThrow();
    double needed = height.applyAsDouble(real);
    return Arrays.stream(draws).mapToDouble(height).filter(each -> each < needed).count()
        <= TrackRecord.COVER * draws.length;
  }
}
