package org.procura.scenarios;

import java.util.List;
import java.util.Optional;
import org.procura.model.Cases;
import org.procura.model.DemandGenerator;
import org.procura.model.LevelProcess;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.CaseDate;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.FittedSpan;

/**
 * The lasting steps of a site's demand that nobody foresees, as when a wing opens or a line closes.
 * A step is as likely up as down, and by as much, so it leaves the expected demand as it is.
 *
 * @param chance that of a step in one period
 * @param ahead how far the horizon's first period lies after the history's last
 * @param unseen how many periods a step may lie back without showing in the history yet
 * @param mirrored whether each step goes the other way
 */
record DemandSteps(double chance, double size, int ahead, int unseen, boolean mirrored) {
  static final DemandSteps NONE = new DemandSteps(0, 0, 1, 0, false);

  private static final long STEPS = 4;
  private static final int MOST_YEARS_AHEAD = 20;

  static DemandSteps of(DemandGenerator generator) {
    if (generator.getProcess() != LevelProcess.STEPPING
        || generator.getStepChance() * generator.getStepSize() == 0) {
      return NONE;
    }
    ProcurementCase root = Cases.of(generator);
    int perYear = new Generators(root).periodsInYear();
    Optional<List<DatedPeriod>> dates = Calendars.periods(root.getHorizon());
    int ahead =
        FittedSpan.of(generator)
            .flatMap(span -> dates.map(all -> -all.get(0).until(span.last())))
            .filter(periods -> periods >= 1 || CaseDate.of(root).hasBegun())
            .orElse(1);
    return new DemandSteps(
        1 - StrictMath.pow(1 - generator.getStepChance(), 1.0 / perYear),
        generator.getStepSize(),
        Math.min(ahead, MOST_YEARS_AHEAD * perYear),
        perYear / 2,
        false);
  }

  DemandSteps opposite() {
    return new DemandSteps(chance, size, ahead, unseen, !mirrored);
  }

  /**
   * The factor of each period in one draw. A case's few scenarios come in pairs with opposite
   * steps, which keeps their mean near the expected demand; other draws are free.
   */
  double[] factors(long seed, long stream, long index, int periods) {
    boolean paired = stream == Sampler.CASE_STREAM;
    RandomStream draws = new RandomStream(STEPS, seed, stream, paired ? index / 2 : index);
    double side = (paired && index % 2 == 1) == mirrored ? 1 : -1;
    double[] factors = new double[periods];
    double level = 1;
    int tried = 0;
    for (int period = 0; period < periods; period++) {
      int due = chance == 0 || ahead + period < 1 ? 0 : unseen + ahead + period;
      for (; tried < due; tried++) {
        if (draws.share() < chance) {
          level *= 1 + side * step(draws);
        }
      }
      factors[period] = level;
    }
    return factors;
  }

  /** Exponential in size, and bent so that no step takes away all demand. */
  private double step(RandomStream draws) {
    return Math.copySign(
        StrictMath.tanh(-size * StrictMath.log1p(-draws.share())), draws.uniform());
  }
}
