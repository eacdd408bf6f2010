package org.procura.scenarios.fit;

import static org.procura.scenarios.fit.Usable.round;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.procura.model.Cell;
import org.procura.model.PriceCell;
import org.procura.model.PriceGenerator;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.Observation;
import org.procura.model.table.Quantity;
import org.procura.model.text.Figures;
import org.procura.scenarios.Generators;

/** A price generator fitted to history. Its seed, sell share and forward prices are kept. */
public final class PriceFit implements Fit {
  private static final int FEWEST_PERIODS = 6;
  private static final int RELIABLE_YEARS = 3;

  /** So far ahead that the last known price tells nothing. */
  private static final int FAR_YEARS = 10;

  private final Frame frame;
  private final Usable history;
  private final List<String> notes;
  private final double shift;
  private final double persistence;
  private final double volatility;
  private final double noise;
  private final int lead;
  private final double[] means;

  /**
   * Fits the generator.
   *
   * @throws IllegalArgumentException if the history is too short
   */
  public PriceFit(List<Observation> observed, Frame frame) {
    this.frame = frame;
    history = Usable.of(observed);
    notes = new ArrayList<>(history.notes());
    shift = Generators.shiftFor(history.cells().stream().mapToDouble(Observation::value).toArray());
    Map<DatedPeriod, double[]> logs = logs();
    List<DatedPeriod> periods = List.copyOf(logs.keySet());
    if (periods.size() < FEWEST_PERIODS) {
      throw new IllegalArgumentException(
          "Fitting prices needs at least "
              + Figures.count(FEWEST_PERIODS, frame.length().word())
              + " of history, and there are only "
              + periods.size());
    }
    BlockSpreads spreads = new BlockSpreads(periods, logs.values().toArray(double[][]::new));
    Seasons seasons = Seasons.supportedBy(periods);
    double noiseVariance = spreads.noiseVariance();
    double[] levelNoise =
        IntStream.range(0, periods.size())
            .mapToDouble(t -> noiseVariance / spreads.known(t))
            .toArray();
    LevelModel.Estimate level =
        new LevelModel(periods, seasons, spreads.levels(), levelNoise).fit();
    persistence = round(level.persistence(), 4);
    volatility = round(level.volatility(), 4);
    noise = Math.min(1, round(Math.sqrt(noiseVariance), 4));
    int ahead = periods.get(periods.size() - 1).until(frame.first());
    lead = ahead >= 1 ? ahead : FAR_YEARS * frame.length().perYear();
    means = new double[frame.cells()];
    for (int c = 0; c < means.length; c++) {
      double kept = StrictMath.pow(persistence, (double) lead + c / frame.blocks());
      double variance =
          volatility * volatility * (1 - kept * kept) / (1 - persistence * persistence)
              + noise * noise;
      double log =
          seasons.value(level.drift(), frame.period(c))
              + spreads.spread(c % frame.blocks(), frame.period(c))
              + kept * level.last();
      means[c] = round(Math.max(0.01, StrictMath.exp(log + variance / 2)) - shift, 2);
    }
    caution(periods.size(), ahead, seasons, spreads);
  }

  @Override
  public List<String> summary() {
    String word = frame.length().word();
    double[] hours = frame.hours();
    double mean =
        IntStream.range(0, means.length).mapToDouble(c -> means[c] * hours[c]).sum()
            / Arrays.stream(hours).sum();
    return List.of(
        origin(),
        "Expected price: " + Figures.price(mean) + " over the horizon's hours",
        "Persistence: " + Figures.upTo(persistence, 4) + " of a deviation is left after a " + word,
        "Volatility: " + Figures.upTo(volatility, 4) + " a " + word + ", shared by all blocks",
        "Noise: " + Figures.upTo(noise, 4) + " in each cell",
        "Shift: " + Figures.upTo(shift, 2) + " €/MWh");
  }

  @Override
  public List<String> notes() {
    return List.copyOf(notes);
  }

  @Override
  public void applyTo(ProcurementCase root) {
    PriceGenerator generator = Generators.prices(root);
    generator.setOrigin(origin());
    generator.setPersistence(persistence);
    generator.setVolatility(volatility);
    generator.setNoise(noise);
    generator.setShift(shift);
    generator.setLead(lead);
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

  private String origin() {
    return "Fitted to the prices of " + history.span() + ".";
  }

  private Map<DatedPeriod, double[]> logs() {
    Map<DatedPeriod, double[]> logs = new TreeMap<>();
    for (Observation cell : history.cells()) {
      double[] blocks =
          logs.computeIfAbsent(
              cell.period(),
              key -> IntStream.range(0, frame.blocks()).mapToDouble(b -> Double.NaN).toArray());
      blocks[frame.schedule().blocks().indexOf(cell.block())] =
          StrictMath.log(cell.value() + shift);
    }
    return logs;
  }

  private void caution(int periods, int ahead, Seasons seasons, BlockSpreads spreads) {
    if (seasons.terms() == 1) {
      notes.add(
          "Seasons show only in two years of history, so none are fitted, and all movement counts as risk.");
    }
    if (periods < RELIABLE_YEARS * frame.length().perYear()) {
      notes.add(
          "With under three years of history, the fitted values are rough and the risk may well be greater.");
    }
    if (ahead < 1) {
      notes.add(
          "The history reaches into or past the horizon, so its last price is not used as a start.");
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
