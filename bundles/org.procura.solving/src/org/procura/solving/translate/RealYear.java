package org.procura.solving.translate;

import java.util.ArrayList;
import java.util.List;
import org.procura.base.Values;
import org.procura.model.ProcurementCase;
import org.procura.problem.KnownYear;
import org.procura.scenarios.Realisation;

/**
 * A realised year of a case, as plans are settled against it: in its own hours, where it has them.
 *
 * @param notes what was not observed and stands in for it; show these with any result
 */
public record RealYear(String name, KnownYear numbers, List<String> notes) {
  /**
   * Completes a year of a valid case.
   *
   * @throws Refusal if it has holes
   */
  public static RealYear of(org.procura.model.RealisedYear year) {
    return of(year, Realisation.of(year));
  }

  /** Gives a year's cells, however they were completed, their hours. */
  public static RealYear of(org.procura.model.RealisedYear year, Realisation cells) {
    List<String> notes = new ArrayList<>(cells.notes());
    return new RealYear(
        cells.name(),
        new KnownYear(
            Values.of(cells.demand()),
            Values.of(cells.buyPrice()),
            Values.of(cells.sellPrice()),
            Shapes.realised(year, notes::add)),
        List.copyOf(notes));
  }

  /** The year of a valid case that has this identifier. */
  public static RealYear withId(ProcurementCase root, String id) {
    return of(
        root.getRealisedYears().stream()
            .filter(year -> id.equals(year.getId()))
            .findFirst()
            .orElseThrow());
  }
}
