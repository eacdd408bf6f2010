package org.procura.scenarios.fit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.KnownChange;
import org.procura.model.calendar.Observation;

/**
 * A load history as it would have been at the site's present size. What lies before a lasting
 * change is scaled by it, so that the change passes neither for a season nor for growth.
 */
final class LevelledLoad {
  private static final int MOST_STEPS = 2;

  /** A site's steps are this many times the scatter of its periods, within these bounds. */
  private static final double STEP_SCATTERS = 2.2;

  private static final double LEAST_STEP_SIZE = 0.05;
  private static final double MOST_STEP_SIZE = 0.2;

  /** A load of many times these MWh a year is the sum of many sites, whose steps partly cancel. */
  private static final double ONE_SITE = 1e6;

  private final Map<DatedPeriod, Double> steps = new TreeMap<>();
  private final double stepSize;
  private final Optional<DatedPeriod> opening;
  private List<Observation> cells;
  private LoadProfile profile;

  /**
   * Levels a history.
   *
   * @param known the stated changes that lie within it
   * @param search whether to look for steps that nobody stated
   */
  LevelledLoad(
      List<Observation> history, DatedHorizon frame, List<KnownChange> known, boolean search) {
    opening = search ? opening(history) : Optional.empty();
    cells =
        opening
            .map(
                first ->
                    history.stream().filter(cell -> cell.period().compareTo(first) >= 0).toList())
            .orElse(history);
    known.forEach(this::scale);
    profile = new LoadProfile(cells, frame);
    double scatter = profile.periodScatter();
    double yearly = cells.stream().mapToDouble(Observation::value).sum() / profile.timesSeen();
    stepSize =
        Math.max(LEAST_STEP_SIZE, Math.min(MOST_STEP_SIZE, STEP_SCATTERS * scatter))
            / Math.sqrt(Math.sqrt(1 + yearly / ONE_SITE));
    for (int round = 0; search && round < MOST_STEPS; round++) {
      Optional<KnownChange> step = profile.levels().flatMap(LoadLevels::step);
      if (step.isEmpty()) {
        break;
      }
      // A step from or to almost nothing is found in two parts.
      steps.merge(step.get().from(), 1 + step.get().percent() / 100, (one, other) -> one * other);
      scale(step.get());
      profile = new LoadProfile(cells, frame);
    }
  }

  /** The first period with a load, if the zeros before it were more than a closed season. */
  private static Optional<DatedPeriod> opening(List<Observation> history) {
    List<DatedPeriod> busy =
        history.stream()
            .filter(cell -> cell.value() != 0)
            .map(Observation::period)
            .distinct()
            .toList();
    if (busy.isEmpty()) {
      return Optional.empty();
    }
    DatedPeriod first = busy.get(0);
    Set<Integer> seasons = busy.stream().map(DatedPeriod::season).collect(Collectors.toSet());
    long missed =
        history.stream()
            .map(Observation::period)
            .distinct()
            .filter(period -> period.compareTo(first) < 0 && seasons.contains(period.season()))
            .count();
    return Optional.of(first).filter(any -> 4 * missed >= first.length().perYear());
  }

  /**
   * When the site opened, if that was within the history. No scale can lift the zeros before it, so
   * they are not used.
   */
  Optional<DatedPeriod> opening() {
    return opening;
  }

  LoadProfile profile() {
    return profile;
  }

  /** The steps that were found, in time order. */
  List<KnownChange> steps() {
    return steps.entrySet().stream()
        .map(step -> new KnownChange(step.getKey(), 100 * (step.getValue() - 1)))
        .toList();
  }

  /** The mean size of a step to come. It grows with how restless the load was before levelling. */
  double stepSize() {
    return stepSize;
  }

  private void scale(KnownChange change) {
    cells =
        cells.stream()
            .map(
                cell ->
                    new Observation(
                        cell.period(),
                        cell.block(),
                        cell.value() * (1 + change.percent() / 100) / change.factor(cell.period()),
                        cell.hours(),
                        cell.fullHours()))
            .toList();
  }
}
