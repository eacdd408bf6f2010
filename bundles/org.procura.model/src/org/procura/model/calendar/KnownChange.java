package org.procura.model.calendar;

import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.procura.model.DemandChange;
import org.procura.model.DemandGenerator;
import org.procura.model.Horizon;
import org.procura.model.Labels;

/**
 * A lasting change of consumption that the buyer has stated. It counts once: a fit takes those
 * within its history into the means, and a draw applies only the later ones.
 */
public record KnownChange(DatedPeriod from, double percent) {
  private static final Pattern RECORDED = Pattern.compile("(\\S+)=(-?\\d+\\.\\d+(?:E-?\\d+)?)");

  /** Nothing for a change that has no date, or no size that could be. */
  public static Optional<KnownChange> of(DemandChange change) {
    return DatedPeriod.parse(change.getFrom())
        .filter(any -> change.isSetPercent() && change.getPercent() > -100)
        .map(from -> new KnownChange(from, change.getPercent()));
  }

  /** Those of a generator, which may be null. */
  public static List<KnownChange> stated(DemandGenerator generator) {
    return generator == null
        ? List.of()
        : generator.getChanges().stream().flatMap(change -> of(change).stream()).toList();
  }

  /** Those that a generator's last fit took into its means. */
  public static List<KnownChange> fitted(DemandGenerator generator) {
    return RECORDED
        .matcher(Objects.toString(generator.getFittedChanges(), ""))
        .results()
        .flatMap(
            each ->
                DatedPeriod.parse(each.group(1))
                    .map(from -> new KnownChange(from, Double.parseDouble(each.group(2))))
                    .stream())
        .toList();
  }

  public static void setFitted(DemandGenerator generator, List<KnownChange> changes) {
    generator.setFittedChanges(
        changes.isEmpty()
            ? null
            : changes.stream()
                .map(each -> each.from.name() + "=" + each.percent)
                .collect(Collectors.joining(" ")));
  }

  /** Whether a change had begun by the end of the history that its generator was fitted to. */
  public static boolean isPast(DemandChange change) {
    return FittedSpan.of((DemandGenerator) change.eContainer())
        .flatMap(span -> of(change).filter(known -> known.beginsBy(span.last())))
        .isPresent();
  }

  /** What the changes that are not past multiply each period's consumption by, in a valid case. */
  public static double[] factors(DemandGenerator generator, Horizon horizon) {
    Optional<List<DatedPeriod>> dates = Calendars.periods(horizon);
    List<String> names = horizon.getPeriods().stream().map(Labels::name).toList();
    double[] factors = new double[names.size()];
    Arrays.fill(factors, 1);
    for (DemandChange change : generator.getChanges()) {
      if (dates.isEmpty()) {
        int first = names.indexOf(change.getFrom());
        Arrays.setAll(factors, p -> factors[p] * (p < first ? 1 : 1 + change.getPercent() / 100));
      } else if (!isPast(change)) {
        of(change)
            .ifPresent(
                known ->
                    Arrays.setAll(factors, p -> factors[p] * known.factor(dates.get().get(p))));
      }
    }
    return factors;
  }

  /** Whether it starts before this period ends. */
  public boolean beginsBy(DatedPeriod period) {
    return from.start().isBefore(period.end());
  }

  /** What it multiplies a period by. One in which it starts takes a share, by its days. */
  public double factor(DatedPeriod period) {
    double share =
        (double) ChronoUnit.DAYS.between(from.start(), period.end())
            / ChronoUnit.DAYS.between(period.start(), period.end());
    return 1 + percent / 100 * Math.max(0, Math.min(1, share));
  }
}
