package org.procura.scenarios.track;

import java.util.List;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.model.Generator;
import org.procura.model.LevelProcess;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.Observation;
import org.procura.model.table.Quantity;
import org.procura.scenarios.Generators;
import org.procura.scenarios.ScenarioLineage;
import org.procura.scenarios.fit.DatedHorizon;
import org.procura.scenarios.fit.KeptHistory;

/**
 * How a way of fitting has fared on the user's own history: each real year against the draws of a
 * fit to the years before it. Forward prices and values set by hand have no past, and play no part.
 *
 * @param quantity demand, or the buy price
 * @param excuse why there are no years, or nothing
 */
public record TrackRecord(
    Quantity quantity, LevelProcess process, List<TrackedYear> years, String excuse) {
  /** How many years each fit takes, unless the user says otherwise. */
  public static final int WINDOW = 3;

  /** The share of draws that the levels of {@link TrackedYear#covered} cover. */
  public static final double COVER = 0.95;

  /** The record of each generator of a case, on its realised years. */
  public static List<TrackRecord> ofGenerators(ProcurementCase root) {
    return ScenarioLineage.DRAWN.stream()
        .filter(quantity -> new Generators(root).get(quantity) != null)
        .map(quantity -> of(root, quantity, process(root, quantity), WINDOW))
        .toList();
  }

  /** The process of a case's generator, or that which a new one would have. */
  public static LevelProcess process(ProcurementCase root, Quantity quantity) {
    Generator generator = new Generators(root).get(quantity);
    return generator == null ? Generators.processes(quantity).get(0) : generator.getProcess();
  }

  /** The record on a case's realised years. */
  public static TrackRecord of(
      ProcurementCase root, Quantity quantity, LevelProcess process, int window) {
    DatedHorizon frame;
    try {
      frame = DatedHorizon.of(root);
    } catch (Refusal undated) {
      return new TrackRecord(
          quantity, process, List.of(), "it needs a sound calendar and dated periods");
    }
    return of(new KeptHistory(root, quantity, frame).cells(), frame, quantity, process, window);
  }

  /** The record on a history, for the first year of a horizon. */
  public static TrackRecord of(
      List<Observation> history,
      DatedHorizon frame,
      Quantity quantity,
      LevelProcess process,
      int window) {
    List<TrackedYear> years = new RollingFits(history, frame, quantity, process).years(window);
    return new TrackRecord(
        quantity,
        process,
        years,
        years.isEmpty()
            ? "it needs a real year with "
                + (quantity == Quantity.DEMAND ? "two years" : "a year")
                + " of history before it"
            : "");
  }

  /** "demand" or "price". */
  public String subject() {
    return quantity == Quantity.DEMAND ? "demand" : "price";
  }

  public long count(TrackedYear.Place place) {
    return years.stream().filter(year -> year.place() == place).count();
  }

  /** The record in a sentence or two. */
  public String line() {
    if (years.isEmpty()) {
      return "The " + subject() + " generator has no track record: " + excuse + ".";
    }
    List<String> outside =
        years.stream()
            .filter(year -> year.place() != TrackedYear.Place.INSIDE)
            .map(year -> year.name() + " " + year.place().word())
            .toList();
    long covered = years.stream().filter(year -> year.covered().orElse(false)).count();
    return (quantity == Quantity.DEMAND ? "Real total demand" : "The real mean price")
        + " left the 90% band of a fit to the years before in "
        + outside.size()
        + " of "
        + Figures.count(years.size(), "year")
        + (outside.isEmpty() ? "" : " (" + String.join(", ", outside) + ")")
        + "; 1 in 10 would be right."
        + (quantity == Quantity.DEMAND
            ? " Levels for a reliability of 95% covered " + covered + " of " + years.size() + "."
            : "");
  }
}
