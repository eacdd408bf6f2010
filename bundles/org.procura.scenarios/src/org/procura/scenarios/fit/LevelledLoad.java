package org.procura.scenarios.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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

  private final List<KnownChange> steps = new ArrayList<>();
  private final double stepSize;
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
    cells = history;
    known.forEach(this::scale);
    profile = new LoadProfile(cells, frame);
    double scatter = profile.periodScatter();
    double yearly = cells.stream().mapToDouble(Observation::value).sum() / profile.timesSeen();
    stepSize =
        Math.max(LEAST_STEP_SIZE, Math.min(MOST_STEP_SIZE, STEP_SCATTERS * scatter))
            / Math.sqrt(Math.sqrt(1 + yearly / ONE_SITE));
    while (search && steps.size() < MOST_STEPS) {
      Optional<KnownChange> step = profile.levels().flatMap(LoadLevels::step);
      if (step.isEmpty()) {
        break;
      }
      steps.add(step.get());
      scale(step.get());
      profile = new LoadProfile(cells, frame);
    }
    steps.sort(Comparator.comparing(KnownChange::from));
  }

  LoadProfile profile() {
    return profile;
  }

  /** The steps that were found, in time order. */
  List<KnownChange> steps() {
    return List.copyOf(steps);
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
