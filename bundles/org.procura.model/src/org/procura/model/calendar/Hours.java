package org.procura.model.calendar;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.procura.base.Refusal;
import org.procura.base.Values;
import org.procura.model.Cell;
import org.procura.model.CellHours;
import org.procura.model.Horizon;

/** The length of a horizon's cells. */
public final class Hours {
  private record Counted(List<Object> calendar, List<DatedPeriod> periods, Values hours) {}

  /** Validation, a solve and a diagram each ask for the same hours several times. */
  private static volatile Counted last;

  private Hours() {}

  /**
   * The hours of each cell: those that are given, or else those of the calendar, if it can tell.
   */
  public static Optional<Values> of(Horizon horizon) {
    if (horizon.getHours().isEmpty()) {
      return ofCalendar(horizon);
    }
    List<Cell> cells = Cell.of(horizon);
    Map<Cell, CellHours> given = Cell.index(horizon.getHours());
    return given.keySet().containsAll(cells)
        ? Optional.of(Values.generate(cells.size(), cell -> given.get(cells.get(cell)).getHours()))
        : Optional.empty();
  }

  private static Values count(Schedule schedule, List<DatedPeriod> periods) {
    Counted known = last;
    if (known == null
        || !known.calendar().equals(schedule.texts())
        || !known.periods().equals(periods)) {
      known =
          new Counted(
              schedule.texts(),
              List.copyOf(periods),
              Values.of(
                  periods.stream().map(schedule::hours).flatMapToDouble(Arrays::stream).toArray()));
      last = known;
    }
    return known.hours();
  }

  private static Optional<Values> ofCalendar(Horizon horizon) {
    if (horizon.getCalendar() == null) {
      return Optional.empty();
    }
    try {
      Schedule schedule = Calendars.schedule(horizon.getCalendar());
      return Calendars.periods(horizon).map(periods -> count(schedule, periods));
    } catch (Refusal unreadable) {
      return Optional.empty();
    }
  }
}
