package org.procura.scenarios.fit;

import static org.procura.scenarios.fit.UsableHistory.round;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.model.Cell;
import org.procura.model.DemandCell;
import org.procura.model.DemandGenerator;
import org.procura.model.Distribution;
import org.procura.model.LevelProcess;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.KnownChange;
import org.procura.model.calendar.Observation;
import org.procura.model.refit.Refit;
import org.procura.model.table.Quantity;
import org.procura.scenarios.Generators;

/**
 * A demand generator fitted to a load history. Its seed, solar output, known changes and chance of
 * a step are kept.
 */
public final class DemandFit implements HistoryFit {
  /** With fewer years, a trend would swallow the variation between them. */
  private static final int YEARS_FOR_GROWTH = 4;

  private static final int RELIABLE_YEARS = 5;
  private static final double NEARLY_WHOLE = 0.75;
  private static final double LEAST_COVER = 0.25;
  private static final double MOST_PERSISTENCE = 0.9;

  /** What weather and the calendar can do to a cell, however calm a few years were. */
  private static final double LEAST_OWN = 0.035;

  private final DatedHorizon frame;
  private final UsableHistory history;
  private final List<KnownChange> past;
  private final LevelledLoad load;
  private final LoadProfile profile;
  private final List<String> notes;

  /** The years that have enough cells to show their level. */
  private final List<Integer> years;

  private final LevelProcess process;
  private final double middle;
  private final double growth;
  private final double[] means;
  private double shared = Double.NaN;
  private double own = Double.NaN;
  private double persistence;
  private double drift;

  /**
   * Fits the generator.
   *
   * @param leftOut the periods that the user has taken out of the history, to be named in reports
   * @param statedGrowth the yearly growth, or null to fit it where the history is long enough
   * @throws Refusal if the history lacks a season of the horizon
   */
  public DemandFit(
      List<Observation> observed,
      List<String> leftOut,
      DatedHorizon frame,
      LevelProcess process,
      Double statedGrowth) {
    if (statedGrowth != null && !(statedGrowth >= -0.5 && statedGrowth <= 1)) {
      throw new Refusal("The growth must be from -0.5 to 1; 0.02 is 2% a year");
    }
    this.frame = frame;
    history = UsableHistory.of(observed, leftOut);
    notes = new ArrayList<>(history.notes(frame));
    past =
        frame.changes().stream().filter(change -> change.beginsBy(history.span().last())).toList();
    load = new LevelledLoad(history.cells(), frame, past, process == LevelProcess.STEPPING);
    profile = load.profile();
    years =
        profile.factors().keySet().stream()
            .filter(year -> profile.cover(year) >= LEAST_COVER)
            .toList();
    middle = round(years.stream().mapToInt(year -> year).average().orElse(0), 2);
    boolean trend =
        statedGrowth == null
            && years.stream()
                    .filter(
                        year ->
                            profile.cover(year) >= NEARLY_WHOLE && profile.factors().get(year) > 0)
                    .count()
                >= YEARS_FOR_GROWTH;
    growth = trend ? trend() : statedGrowth == null ? 0 : statedGrowth;
    this.process = process;
    LoadWalk walk = new LoadWalk(years, this::level, profile::cover);
    double level =
        switch (process) {
          case STEPPING -> profile.levels().map(levels -> levels.present(this::grown)).orElse(0.0);
          case WANDERING -> walk.last();
          case MEAN_REVERTING -> years.stream().mapToDouble(this::level).average().orElse(1);
        };
    try {
      means = profile.energies(level);
    } catch (Refusal lacking) {
      throw opened().map(cause -> new Refusal(cause + " " + lacking.getMessage())).orElse(lacking);
    }
    fitVariation(walk, level, trend);
    List<String> odd = profile.oddPeriods();
    if (!odd.isEmpty()) {
      notes.add(
          0,
          "The load of "
              + String.join(", ", odd)
              + " is far from that of other years. If the meter was at fault, leave these periods out.");
    }
    notes.addAll(0, steps(any -> true));
    opened().ifPresent(note -> notes.add(0, note));
    if (statedGrowth == null && !trend) {
      notes.add("Growth is taken as zero, since under four whole years cannot show a trend.");
    }
  }

  @Override
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    lines.add(origin());
    lines.add(
        "Mean consumption: "
            + Figures.energy(Arrays.stream(means).sum())
            + " over the horizon, before growth");
    lines.add(
        "Growth: "
            + Figures.upTo(100 * growth, 2)
            + "% a year, for "
            + Figures.upTo(-middle, 2)
            + " years");
    if (!Double.isNaN(own)) {
      lines.add(
          "Standard deviations: "
              + Figures.percent(shared, 2)
              + " shared by all cells, "
              + Figures.percent(own, 2)
              + " in each cell");
      if (process != LevelProcess.MEAN_REVERTING) {
        lines.add(
            "Level: follows the latest "
                + (process == LevelProcess.STEPPING ? "months" : "years")
                + ", and drifts by "
                + Figures.percent(drift, 2)
                + " a year");
      }
      if (process == LevelProcess.STEPPING) {
        lines.add(
            "Steps to come: up or down for good, by "
                + Figures.percent(load.stepSize(), 1)
                + " on average");
      }
    }
    return lines;
  }

  @Override
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** A sentence for each step that the fit found in one of these periods. */
  List<String> steps(Predicate<DatedPeriod> among) {
    return load.steps().stream()
        .filter(step -> among.test(step.from()))
        .map(
            step ->
                stepped(step)
                    + " The fit starts from the new level. If the meter was at fault, leave those periods out.")
        .toList();
  }

  /** Whether an origin names a step in this period. */
  static boolean namesStep(String origin, DatedPeriod period) {
    return origin.contains("% in " + period.name() + ".");
  }

  private Optional<String> opened() {
    return load.opening()
        .map(first -> "The load was zero before " + first.name() + ", so the fit starts there.");
  }

  private static String stepped(KnownChange step) {
    return "The load stepped "
        + (step.percent() > 0 ? "up" : "down")
        + " by "
        + Math.round(Math.abs(step.percent()))
        + "% in "
        + step.from().name()
        + ".";
  }

  @Override
  public void applyTo(ProcurementCase root) {
    boolean fresh = root.getConsumer().getGenerator() == null;
    DemandGenerator generator = new Generators(root).demand();
    Refit.prepare(generator);
    KnownChange.setFitted(generator, past);
    generator.setOrigin(
        origin()
            + opened().map(note -> " " + note).orElse("")
            + load.steps().stream().map(step -> " " + stepped(step)).collect(Collectors.joining())
            + (Double.isNaN(own) ? " The variation is not fitted." : ""));
    generator.setLeftOut(history.leftOut());
    generator.setGrowth(growth);
    generator.setGrowthYears(0 - middle);
    int known =
        history.cells().stream()
            .mapToInt(cell -> cell.period().plus(1).yearsAfter(frame.first()))
            .max()
            .orElse(0);
    if (frame.running() && known > 0) {
      generator.setKnownYears(known);
    } else {
      generator.unsetKnownYears();
    }
    if (!Double.isNaN(own)) {
      generator.setDistribution(Distribution.NORMAL);
      generator.setSharedVariation(shared);
      generator.setOwnVariation(own);
    }
    Generators.setProcess(generator, Double.isNaN(own) ? LevelProcess.MEAN_REVERTING : process);
    if (generator.getProcess() == LevelProcess.STEPPING) {
      generator.setStepSize(round(load.stepSize(), 4));
    } else {
      generator.unsetStepChance();
      generator.unsetStepSize();
    }
    if (generator.getProcess() != LevelProcess.MEAN_REVERTING) {
      generator.setOwnPersistence(persistence);
      generator.setDrift(drift);
    } else {
      generator.unsetOwnPersistence();
      generator.unsetDrift();
    }
    List<DemandCell> cells =
        CellLists.complete(
            generator.getCells(),
            Cell.of(root.getHorizon()),
            ProcuraFactory.eINSTANCE::createDemandCell);
    for (int c = 0; c < means.length; c++) {
      cells.get(c).setMean(means[c]);
      cells.get(c).setSolar(fresh ? 0 : cells.get(c).getSolar());
    }
    new RealisedFit(history, Quantity.DEMAND, frame, true).applyTo(root);
  }

  private String origin() {
    return history.span().origin("load");
  }

  private double trend() {
    SimpleRegression line = new SimpleRegression();
    years.stream()
        .filter(year -> profile.factors().get(year) > 0)
        .forEach(year -> line.addData(year, StrictMath.log(profile.factors().get(year))));
    return Math.max(-0.5, Math.min(1, round(StrictMath.expm1(line.getSlope()), 4)));
  }

  /** A year's factor without growth. */
  private double level(int year) {
    return profile.factors().get(year) / StrictMath.pow(1 + growth, year - middle);
  }

  /** How far a period has grown since the middle of the history. */
  private double grown(DatedPeriod period) {
    return StrictMath.pow(
        1 + growth, (frame.first().until(period) + 0.5) / frame.length().perYear() - 0.5 - middle);
  }

  private void fitVariation(LoadWalk walk, double level, boolean trend) {
    double ownVariance = profile.ownVariance();
    if (years.size() < 2 || Double.isNaN(ownVariance) || level <= 0) {
      notes.add(
          "One year cannot show how demand varies between years. The generator's variation is not fitted; set it to your own view.");
      return;
    }
    if (process != LevelProcess.MEAN_REVERTING) {
      wander(walk, ownVariance, trend);
    } else {
      stay(level, ownVariance, trend);
    }
    if (years.size() < RELIABLE_YEARS && process != LevelProcess.STEPPING) {
      notes.add(
          "The shared variation rests on "
              + years.size()
              + " years only, and may well be greater.");
    }
  }

  /** The spread of a year to come, which holds the errors of the fitted level and seasons too. */
  private void wander(LoadWalk walk, double ownVariance, boolean trend) {
    persistence = Math.min(MOST_PERSISTENCE, round(profile.ownPersistence(), 4));
    double seen = Math.sqrt(ownVariance * (1 + 1 / profile.timesSeen()));
    own = Math.max(LEAST_OWN, Math.min(1, round(seen, 4)));
    LoadWalk.Spread spread = walk.spread(Math.sqrt(ownVariance), trend);
    int periods = frame.length().perYear();
    double overlap =
        periods
            + IntStream.range(1, periods)
                .mapToDouble(lag -> 2 * (periods - lag) * StrictMath.pow(persistence, lag))
                .sum();
    double explained = own * own * overlap / (periods * periods * frame.blocks());
    drift = Math.min(1, round(spread.drift(), 4));
    double unexplained = Math.max(drift * drift, spread.next() * spread.next() - explained);
    shared = Math.min(1, round(Math.sqrt(unexplained), 4));
  }

  /** An analysis of variance: the cells' own variation explains part of that between years. */
  private void stay(double level, double ownVariance, boolean trend) {
    double between =
        years.stream().mapToDouble(year -> level(year) / level - 1).map(e -> e * e).sum()
            / (years.size() - (trend ? 2 : 1));
    double explained =
        years.stream()
            .mapToDouble(year -> ownVariance / profile.count(year))
            .average()
            .orElseThrow();
    shared = Math.min(1, round(Math.sqrt(Math.max(0, between - explained)), 4));
    own = Math.min(1, round(Math.sqrt(ownVariance), 4));
  }
}
