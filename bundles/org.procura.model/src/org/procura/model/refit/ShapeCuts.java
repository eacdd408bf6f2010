package org.procura.model.refit;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.Values;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.ProcurementCase;
import org.procura.model.TimeBlock;
import org.procura.model.calendar.CalendarBasis;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.Hours;
import org.procura.model.calendar.Schedule;
import org.procura.model.calendar.StandardCalendar;
import org.procura.model.table.CellKey;
import org.procura.model.table.ShapeTable;

/** What the dates of a shape's steps tell of the calendar that it was cut for. */
public final class ShapeCuts {
  /** Weekdays and holidays move a block's share of the time by less than this from year to year. */
  private static final double SAME_SHARE = 0.12;

  private ShapeCuts() {}

  /** The time of a step on the clock, from its day and hour; nothing if those are no date. */
  public static Optional<LocalDateTime> time(double day, double hour) {
    int date = (int) day;
    try {
      return Optional.of(
          LocalDate.of(date / 10_000, date / 100 % 100, date % 100)
              .atStartOfDay()
              .plusMinutes(Math.round(hour * 60)));
    } catch (DateTimeException noDate) {
      return Optional.empty();
    }
  }

  /** The standard calendar that a case's shapes were cut for, if they do not fit the case's own. */
  public static Optional<CalendarBasis> otherCalendar(ProcurementCase root) {
    Horizon horizon = root.getHorizon();
    Map<CellKey, ShapeTable.Rows> steps = dated(root);
    return CalendarBasis.of(horizon)
        .filter(own -> !agree(steps, own))
        .flatMap(
            own ->
                Stream.of(StandardCalendar.values())
                    .filter(standard -> Calendars.fits(standard, horizon))
                    .flatMap(
                        standard -> {
                          Horizon other = EcoreUtil.copy(horizon);
                          Calendars.install(standard, null, other).setZone(own.zone());
                          return CalendarBasis.of(other).stream();
                        })
                    .filter(other -> agree(steps, other))
                    .findFirst());
  }

  /** Says where a block has a far other share of the hours than of the dated steps. */
  public static Optional<String> doubt(ProcurementCase root) {
    Map<CellKey, ShapeTable.Rows> steps = dated(root);
    List<CellKey> cells = Cell.keys(root.getHorizon());
    Optional<Values> known =
        cells.isEmpty() || !steps.keySet().containsAll(cells)
            ? Optional.empty()
            : Hours.of(root.getHorizon());
    if (known.isEmpty()) {
      return Optional.empty();
    }
    Values hours = known.get();
    List<TimeBlock> blocks = root.getHorizon().getBlocks();
    double[] stated = new double[blocks.size()];
    double[] cut = new double[blocks.size()];
    for (int first = 0; first < cells.size(); first += blocks.size()) {
      double length = IntStream.range(first, first + blocks.size()).mapToDouble(hours::get).sum();
      double count =
          cells.subList(first, first + blocks.size()).stream()
              .mapToInt(cell -> steps.get(cell).size())
              .sum();
      for (int block = 0; block < blocks.size(); block++) {
        stated[block] += hours.get(first + block) / hours.sum();
        cut[block] += steps.get(cells.get(first + block)).size() / count * length / hours.sum();
      }
    }
    return IntStream.range(0, blocks.size())
        .filter(block -> Math.abs(stated[block] - cut[block]) > SAME_SHARE)
        .mapToObj(
            block ->
                "the block "
                    + Labels.name(blocks.get(block))
                    + " has "
                    + Figures.percent(stated[block], 0)
                    + " of the hours, but "
                    + Figures.percent(cut[block], 0)
                    + " of the steps, so they were cut for another calendar. Make the shapes and the scenarios again from history")
        .findFirst();
  }

  /** The cells of the first shape that have dates. */
  private static Map<CellKey, ShapeTable.Rows> dated(ProcurementCase root) {
    ShapeTable table = Cases.table(root.getShapes());
    Map<CellKey, ShapeTable.Rows> cells = new HashMap<>(table.firstCells());
    cells.values().removeIf(rows -> !MovedSteps.areDated(rows));
    return cells;
  }

  /** A single step is one that a block out of season has borrowed. */
  private static boolean agree(Map<CellKey, ShapeTable.Rows> cells, CalendarBasis basis) {
    Schedule schedule = basis.schedule();
    Map<LocalDate, int[]> blocks = new HashMap<>();
    return cells.entrySet().stream()
        .filter(cell -> cell.getValue().size() > 1)
        .allMatch(
            cell -> {
              double[] days = cell.getValue().column(ShapeTable.DAY).orElseThrow();
              double[] hours = cell.getValue().column(ShapeTable.HOUR).orElseThrow();
              int block = schedule.blocks().indexOf(cell.getKey().blockId());
              return IntStream.range(0, days.length)
                  .mapToObj(step -> time(days[step], hours[step]))
                  .flatMap(Optional::stream)
                  .allMatch(
                      time ->
                          blocks
                                  .computeIfAbsent(time.toLocalDate(), schedule::day)[
                                  Schedule.quarter(time)]
                              == block);
            });
  }
}
