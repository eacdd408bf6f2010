package org.procura.scenarios.fit;

import static org.procura.scenarios.fit.UsableHistory.round;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.model.Cell;
import org.procura.model.LevelProcess;
import org.procura.model.PriceCell;
import org.procura.model.PriceGenerator;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.Observation;
import org.procura.model.refit.Refit;
import org.procura.model.table.Quantity;
import org.procura.scenarios.Generators;
import org.procura.scenarios.PriceSampler;
import org.procura.scenarios.WanderingPrices;
import org.procura.scenarios.YearSpread;

/**
 * A price generator fitted to history. Its seed, sell share, correlation and forward prices are
 * kept.
 */
public final class PriceFit implements HistoryFit {
  private static final int FEWEST_PERIODS = 6;
  private static final int RELIABLE_YEARS = 3;

  /** The share of years that may have a negative mean price. */
  private static final double RARE = 0.001;

  /** So far ahead that the last known price tells nothing of a level that reverts. */
  private static final int FAR_YEARS = 10;

  /** The volatility that a market has each month, however calm its history. */
  private static final double LEAST_MONTHLY_VOLATILITY = 0.05;

  private static final List<EAttribute> FITTED =
      List.of(
          Literals.GENERATOR__PROCESS,
          Literals.PRICE_GENERATOR__PERSISTENCE,
          Literals.PRICE_GENERATOR__VOLATILITY,
          Literals.PRICE_GENERATOR__NOISE,
          Literals.PRICE_GENERATOR__PERIOD_NOISE,
          Literals.PRICE_GENERATOR__START_ERROR,
          Literals.PRICE_GENERATOR__SURGE_CHANCE,
          Literals.PRICE_GENERATOR__SURGE_SIZE,
          Literals.PRICE_GENERATOR__SHIFT,
          Literals.PRICE_GENERATOR__LEAD);

  private final DatedHorizon frame;
  private final UsableHistory history;
  private final List<String> notes;
  private final boolean wandering;

  /** Holds the fitted values, and belongs to no case. */
  private final PriceGenerator fitted = ProcuraFactory.eINSTANCE.createPriceGenerator();

  private final double[] means;

  /**
   * Fits the generator, with the first of the history's {@link #shifts} under which hardly any year
   * has a negative mean price, or else with that under which the fewest have.
   *
   * @param leftOut the periods that the user has taken out of the history, to be named in reports
   * @throws Refusal if the history is too short
   */
  public static PriceFit of(
      List<Observation> observed, List<String> leftOut, DatedHorizon frame, LevelProcess process) {
    UsableHistory history = UsableHistory.of(observed, leftOut);
    PriceFit best = null;
    double fewest = Double.POSITIVE_INFINITY;
    for (double shift : shifts(history)) {
      PriceFit fit = new PriceFit(history, frame, process, shift);
      double negative = shift == 0 ? 0 : fit.outlook(fit.lastYearsHours()).shareUpTo(0);
      if (negative < RARE) {
        return fit;
      } else if (negative < fewest) {
        best = fit;
        fewest = negative;
      }
    }
    return best;
  }

  /**
   * The shifts that a fit may take, the largest first. A large one keeps a few cheap hours from
   * passing for wild swings. But where whole months are cheap, it would let whole years fall below
   * zero.
   */
  static double[] shifts(UsableHistory history) {
    double[] prices = history.cells().stream().mapToDouble(Observation::value).toArray();
    double most = Generators.shiftFor(prices);
    double lowest = Arrays.stream(prices).min().orElseThrow();
    double least = Math.min(most, lowest > 0 ? 0 : Math.floor(1 - lowest));
    return DoubleStream.of(1, 0.5, 0.25, 0.1, 0)
        .map(share -> Math.ceil(least + share * (most - least)))
        .distinct()
        .toArray();
  }

  PriceFit(UsableHistory history, DatedHorizon frame, LevelProcess process, double shift) {
    this.frame = frame;
    this.history = history;
    notes = new ArrayList<>(history.notes(frame));
    wandering = process == LevelProcess.WANDERING;
    Generators.setProcess(fitted, process);
    fitted.setShift(shift);
    Map<DatedPeriod, double[]> logs = logs();
    List<DatedPeriod> periods = List.copyOf(logs.keySet());
    if (periods.size() < FEWEST_PERIODS) {
      throw new Refusal(
          "Fitting prices needs at least "
              + Figures.count(FEWEST_PERIODS, frame.length().word())
              + " of history, and there are only "
              + periods.size());
    }
    BlockSpreads spreads = new BlockSpreads(periods, logs.values().toArray(double[][]::new));
    SeasonalShape seasons = SeasonalShape.supportedBy(periods);
    double noiseVariance = spreads.noiseVariance();
    double[] levelNoise =
        IntStream.range(0, periods.size())
            .mapToDouble(t -> noiseVariance / spreads.known(t))
            .toArray();
    LevelModel model = new LevelModel(periods, seasons, spreads.levels(), levelNoise);
    LevelModel.Estimate level = wandering ? model.wandering() : model.reverting();
    fitted.setNoise(share(Math.sqrt(noiseVariance)));
    int ahead = periods.get(periods.size() - 1).until(frame.first());
    fitted.setLead(
        ahead >= 1 || frame.running()
            ? ahead
            : wandering ? 1 : FAR_YEARS * frame.length().perYear());
    IntToDoubleFunction above = wandering ? wander(model, level, periods.size()) : revert(level);
    means = new double[frame.cells()];
    for (int c = 0; c < means.length; c++) {
      double log =
          seasons.value(level.drift(), frame.period(c))
              + spreads.spread(c % frame.blocks(), frame.period(c))
              + above.applyAsDouble(c / frame.blocks());
      means[c] = round(Math.max(0.01, StrictMath.exp(log)) - fitted.getShift(), 2);
    }
    caution(periods.size(), ahead, seasons, spreads);
  }

  @Override
  public List<String> summary() {
    String word = frame.length().word();
    YearSpread outlook = outlook(frame.hours());
    return List.of(
        origin(),
        "Expected price: " + frame.money().price(outlook.mean()) + " over the horizon's hours",
        "Median price: "
            + frame.money().price(outlook.quantile(0.5))
            + "; 90% of years lie between "
            + Figures.fixed(outlook.quantile(0.05), 2)
            + " and "
            + Figures.fixed(outlook.quantile(0.95), 2),
        wandering
            ? "Level: wanders and does not return, with a surge up or down in "
                + Figures.percent(fitted.getSurgeChance(), 0)
                + " of scenarios"
            : "Persistence: "
                + Figures.upTo(fitted.getPersistence(), 4)
                + " of a deviation is left after a "
                + word,
        "Volatility: "
            + Figures.upTo(fitted.getVolatility(), 4)
            + " a "
            + word
            + ", shared by all blocks",
        "Noise: " + Figures.upTo(fitted.getNoise(), 4) + " in each cell",
        "Shift: " + frame.money().price(fitted.getShift()));
  }

  @Override
  public List<String> notes() {
    return List.copyOf(notes);
  }

  @Override
  public void applyTo(ProcurementCase root) {
    PriceGenerator generator = new Generators(root).prices();
    Refit.prepare(generator);
    generator.setOrigin(origin());
    generator.setLeftOut(history.leftOut());
    for (EAttribute attribute : FITTED) {
      if (fitted.eIsSet(attribute)) {
        generator.eSet(attribute, fitted.eGet(attribute));
      } else {
        generator.eUnset(attribute);
      }
    }
    List<PriceCell> cells =
        CellLists.complete(
            generator.getCells(),
            Cell.of(root.getHorizon()),
            ProcuraFactory.eINSTANCE::createPriceCell);
    for (int c = 0; c < means.length; c++) {
      cells.get(c).setMean(means[c]);
    }
    new RealisedFit(history, Quantity.BUY_PRICE, frame, true).applyTo(root);
  }

  /**
   * The hours of the horizon's last year, whose fan is the widest. Periods of known price have
   * none, unless they are the last.
   */
  private double[] lastYearsHours() {
    double[] hours = frame.hours();
    int known = Math.min(frame.periods().size() - 1, Math.max(0, 1 - fitted.getLead()));
    int earlier = Math.max(known, frame.periods().size() - frame.length().perYear());
    Arrays.fill(hours, 0, earlier * frame.blocks(), 0);
    return hours;
  }

  private YearSpread outlook(double[] hours) {
    ProcurementCase scratch = frame.scratch();
    applyTo(scratch);
    return YearSpread.ofMean(PriceSampler.of(scratch).orElseThrow(), hours);
  }

  /** Sets the process, and gives the log of each period's expected price over its season. */
  private IntToDoubleFunction revert(LevelModel.Estimate level) {
    double persistence = round(level.persistence(), 4);
    double volatility = round(level.volatility(), 4);
    fitted.setPersistence(persistence);
    fitted.setVolatility(volatility);
    return period -> {
      double kept = StrictMath.pow(persistence, Generators.periodsAhead(fitted, period));
      double variance =
          volatility * volatility * (1 - kept * kept) / (1 - persistence * persistence)
              + fitted.getNoise() * fitted.getNoise();
      return kept * level.last() + variance / 2;
    };
  }

  /**
   * The same for a walk. Its tails put the mean above the median, and the last level goes halfway
   * between them: as the median it would make every fixed price look cheap, and as the mean it
   * would promise that prices usually fall.
   */
  private IntToDoubleFunction wander(LevelModel model, LevelModel.Estimate level, int periods) {
    int perYear = frame.length().perYear();
    double unsure = Math.sqrt((periods - 1.0) / (periods - 3));
    double least = LEAST_MONTHLY_VOLATILITY * Math.sqrt(12.0 / perYear);
    fitted.setVolatility(share(StrictMath.hypot(unsure * level.volatility(), least)));
    fitted.setPeriodNoise(share(model.passing(level.volatility())));
    fitted.setStartError(share(level.lastError()));
    WanderingPrices process =
        new WanderingPrices(fitted, frame.periods().size(), frame.blocks(), perYear);
    return period -> level.last() + StrictMath.log(process.meanOverMedian(period)) / 2;
  }

  private static double share(double value) {
    return Math.min(1, round(value, 4));
  }

  private String origin() {
    return history.span().origin("prices");
  }

  private Map<DatedPeriod, double[]> logs() {
    Map<DatedPeriod, double[]> logs = new TreeMap<>();
    for (Observation cell : history.cells()) {
      double[] blocks =
          logs.computeIfAbsent(
              cell.period(),
              key -> IntStream.range(0, frame.blocks()).mapToDouble(b -> Double.NaN).toArray());
      blocks[frame.schedule().blocks().indexOf(cell.block())] =
          StrictMath.log(cell.value() + fitted.getShift());
    }
    return logs;
  }

  private void caution(int periods, int ahead, SeasonalShape seasons, BlockSpreads spreads) {
    if (seasons.terms() == 1) {
      notes.add(
          "Seasons show only in two years of history, so none are fitted, and all movement counts as risk.");
    }
    if (periods < RELIABLE_YEARS * frame.length().perYear()) {
      notes.add(
          "With under three years of history, the fitted values are rough and the risk may well be greater.");
    }
    if (ahead < 1 && !frame.running()) {
      notes.add(
          "The history reaches into or past the horizon, so its last price is "
              + (wandering ? "taken for the price just before it." : "not used as a start."));
    } else if (ahead > 2 * frame.length().perYear()) {
      notes.add(
          "The history ends more than two years before the horizon. Pin the mean to a forward curve.");
    }
    IntStream.range(0, frame.blocks())
        .filter(block -> !spreads.hasHistory(block))
        .forEach(
            block ->
                notes.add(
                    "The block "
                        + frame.schedule().blocks().get(block)
                        + " has no history; it gets the mean of the others."));
  }
}
