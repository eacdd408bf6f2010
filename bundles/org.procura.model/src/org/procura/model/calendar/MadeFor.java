package org.procura.model.calendar;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.procura.model.Cases;
import org.procura.model.Delivered;
import org.procura.model.Generator;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.Period;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedYear;
import org.procura.model.ScenarioSet;
import org.procura.model.TimedData;

/**
 * Knows what the generators, scenarios, shapes, realised years and stated hours of a case were made
 * for. The horizon keeps one record for them all, and a part has its own only while it differs. An
 * edit of the calendar or of a period's name leaves the records alone, so by whatever route it
 * comes, it shows as a difference. A case that never had a calendar has no record.
 */
public final class MadeFor {
  /** Follows {@link #why} where the reader may be at a command line. */
  public static final String ADVICE =
      ". Press Fit Again in the workbench, or run 'procura scenarios refit'";

  private MadeFor() {}

  /** All that has numbers by cell of this kind. The horizon stands for its stated hours. */
  public static List<TimedData> parts(ProcurementCase root) {
    List<TimedData> parts = new ArrayList<>();
    parts.add(root.getConsumer().getGenerator());
    parts.add(root.getMarket().getGenerator());
    parts.addAll(root.getScenarioSets());
    parts.add(root.getShapes());
    parts.addAll(Cases.observed(root));
    Cases.observed(root).forEach(year -> parts.add(year.getShapes()));
    parts.add(root.getHorizon().getHours().isEmpty() ? null : root.getHorizon());
    parts.removeIf(Objects::isNull);
    return parts;
  }

  /** What a part of a case was made for; nothing if that is unknown. */
  public static Optional<CalendarBasis> of(TimedData part) {
    return Optional.ofNullable(record(part)).flatMap(CalendarBasis::parse);
  }

  /** The parts that do not fit the horizon as it is, each with the reason. */
  public static Map<TimedData, String> misfits(ProcurementCase root) {
    Map<TimedData, String> misfits = new LinkedHashMap<>();
    Map<String, Optional<String>> reasons = new HashMap<>();
    CalendarBasis.of(root.getHorizon())
        .ifPresent(
            now ->
                parts(root).stream()
                    .filter(part -> record(part) != null)
                    .forEach(
                        part ->
                            reasons
                                .computeIfAbsent(
                                    record(part),
                                    text ->
                                        CalendarBasis.parse(text)
                                            .map(then -> then.misfit(now))
                                            .orElse(
                                                Optional.of(
                                                    "it had a calendar whose record (madeFor) is damaged")))
                                .ifPresent(reason -> misfits.put(part, reason))));
    return misfits;
  }

  /** Starts the record of a horizon that has none. */
  public static void begin(Horizon horizon) {
    if (horizon.getMadeFor() == null) {
      CalendarBasis.of(horizon).ifPresent(now -> horizon.setMadeFor(now.text()));
    }
  }

  /** Records that a part of a case has just been made for the horizon as it is. */
  public static void now(TimedData part) {
    ProcurementCase root = Cases.of(part);
    CalendarBasis.of(root.getHorizon())
        .ifPresent(
            now -> {
              spread(root);
              part.setMadeFor(now.text());
              gather(root);
            });
  }

  /** The same for a part that is about to be added. */
  public static void now(TimedData part, Horizon horizon) {
    part.setMadeFor(
        CalendarBasis.of(horizon)
            .map(CalendarBasis::text)
            .filter(text -> !text.equals(horizon.getMadeFor()))
            .orElse(null));
  }

  /** Declares that all numbers, as they are, are meant for the horizon as it is. */
  public static void accept(ProcurementCase root) {
    CalendarBasis.of(root.getHorizon())
        .ifPresent(
            now -> {
              parts(root).forEach(part -> part.setMadeFor(null));
              root.getHorizon().setMadeFor(now.text());
            });
  }

  /** Records that the numbers of a new period are copies of those of another. */
  public static void copied(Period template, Period added) {
    ProcurementCase root = Cases.of(added);
    spread(root);
    for (TimedData part : parts(root)) {
      of(part)
          .ifPresent(
              then -> {
                Map<String, Optional<DatedPeriod>> periods = new LinkedHashMap<>(then.periods());
                // A realised year has nothing for a new period, and so nothing that could fail to
                // fit.
                periods.put(
                    added.getId(),
                    isRealised(part)
                        ? DatedPeriod.parse(added.getName())
                        : then.date(template.getId()));
                part.setMadeFor(then.withPeriods(periods).text());
              });
    }
    gather(root);
  }

  /** Whether a part tells what really happened. */
  public static boolean isRealised(TimedData part) {
    return part instanceof RealisedYear || part.eContainer() instanceof RealisedYear;
  }

  /** Gives every part a record of its own, so that it can be taken out of its case. */
  public static void spread(ProcurementCase root) {
    parts(root).forEach(part -> part.setMadeFor(record(part)));
  }

  /** Leaves no more records than are needed. */
  public static void gather(ProcurementCase root) {
    if (CalendarBasis.of(root.getHorizon()).isPresent() && misfits(root).isEmpty()) {
      accept(root);
    }
    parts(root).stream()
        .filter(
            part ->
                part != root.getHorizon()
                    && Objects.equals(part.getMadeFor(), root.getHorizon().getMadeFor()))
        .forEach(part -> part.setMadeFor(null));
  }

  /** Says what does not fit the horizon, and why. */
  public static String why(Map<TimedData, String> misfits) {
    return words(misfits.keySet())
        + " no longer fit"
        + (misfits.size() == 1 && misfits.keySet().iterator().next() instanceof Generator
            ? "s"
            : "")
        + " it. Before, "
        + misfits.values().iterator().next();
  }

  /** Such as "the demand generator, the scenarios and the shapes". */
  public static String words(Collection<TimedData> parts) {
    List<String> words =
        parts.stream()
            .map(
                part ->
                    isRealised(part)
                        ? part instanceof Delivered || part.eContainer() instanceof Delivered
                            ? "the delivered periods"
                            : "the realised years"
                        : part instanceof ScenarioSet
                            ? "the scenarios"
                            : part instanceof Horizon
                                ? "the stated hours"
                                : "the " + Labels.lower(Labels.kind(part)))
            .distinct()
            .toList();
    int last = words.size() - 1;
    return (last == 0 ? "" : String.join(", ", words.subList(0, last)) + " and ") + words.get(last);
  }

  private static String record(TimedData part) {
    return part.getMadeFor() != null ? part.getMadeFor() : Cases.of(part).getHorizon().getMadeFor();
  }
}
