package org.procura.history.clock;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.procura.base.InputException;
import org.procura.history.options.HistoryOptions;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.model.calendar.PeriodLength;
import org.procura.model.calendar.Schedule;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;

/**
 * Lays daily or longer values over their hours. One that lies within a cell needs no more; one that
 * covers several is shared out only as the user says.
 *
 * @param shape the hourly values to follow, or null
 */
public record WholeDays(
    Schedule schedule, PeriodLength length, HistoryOptions options, SeriesMeans shape) {
  private static final int QUARTER = 900;

  /**
   * The readings of these values.
   *
   * @param blocks those that the values are for; empty for all
   * @param energy whether they are MWh, and not a mean
   */
  public List<Reading> place(
      List<DaySpans.Span> spans,
      List<String> blocks,
      boolean energy,
      Sheet sheet,
      ReadingNotes findings)
      throws InputException {
    List<Reading> readings = new ArrayList<>();
    for (DaySpans.Span span : spans.stream().filter(each -> !Double.isNaN(each.value())).toList()) {
      Set<String> cells = new LinkedHashSet<>();
      List<ZonedDateTime> quarters = quarters(span, blocks, cells);
      if (quarters.isEmpty() && energy && span.value() != 0) {
        throw new InputException(
            sheet.place(span.line()),
            "the calendar has no hours of "
                + Row.list(blocks)
                + " from "
                + span.start()
                + " to "
                + span.end().minusDays(1));
      }
      if (cells.size() > 1 && options.split() == null) {
        throw new Ambiguity(
            Ambiguity.Topic.SPLIT,
            sheet.place(span.line())
                + ": the value from "
                + span.start()
                + " to "
                + span.end().minusDays(1)
                + " covers "
                + Row.list(cells)
                + ". Daily or longer values cannot be split into blocks and periods without an assumption, so a file with a value for each hour is better");
      }
      if (cells.size() > 1) {
        findings.note(
            sheet.place()
                + ": the values cover several cells each, and were split "
                + (shape != null
                    ? "by the shape of " + options.split().shape()
                    : options.isPrice()
                        ? "by hours: every block has the same price"
                        : "by hours: every block has the same mean power")
                + ". The differences between blocks are assumed, not measured");
      }
      spread(span, quarters, energy, cells.size() > 1 && shape != null, sheet, readings);
    }
    return readings;
  }

  private List<ZonedDateTime> quarters(DaySpans.Span span, List<String> blocks, Set<String> cells) {
    List<ZonedDateTime> quarters = new ArrayList<>();
    for (LocalDate day : span.start().datesUntil(span.end()).toList()) {
      int[] blockOf = schedule.day(day);
      String period = length.around(day).name();
      ZonedDateTime end = day.plusDays(1).atStartOfDay(schedule.zone());
      for (ZonedDateTime at = day.atStartOfDay(schedule.zone());
          at.isBefore(end);
          at = at.plusSeconds(QUARTER)) {
        int block = blockOf[Schedule.quarter(at.toLocalDateTime())];
        String name = block == Schedule.NO_BLOCK ? "" : schedule.blocks().get(block);
        if (blocks.isEmpty() || blocks.contains(name)) {
          quarters.add(at);
          cells.add(period + " " + name);
        }
      }
    }
    return quarters;
  }

  /** A load keeps the shape's proportions, and a price its differences. */
  private void spread(
      DaySpans.Span span,
      List<ZonedDateTime> quarters,
      boolean energy,
      boolean shaped,
      Sheet sheet,
      List<Reading> out)
      throws InputException {
    double mean = energy ? span.value() * 4 / quarters.size() : span.value();
    double[] weights =
        quarters.stream()
            .mapToDouble(
                at ->
                    !shaped
                        ? 1
                        : options.kind() == Kind.OUTPUT ? shape.byDate(at) : shape.byWeekday(at))
            .toArray();
    double usual = Arrays.stream(weights).average().orElse(1);
    if (Double.isNaN(usual) || !options.isPrice() && usual <= 0) {
      throw new InputException(
          sheet.place(span.line()),
          options.split().shape()
              + " has no values for the time of year from "
              + span.start()
              + " to "
              + span.end().minusDays(1));
    }
    int first = out.size();
    for (int i = 0; i < weights.length; i++) {
      double value = options.isPrice() ? mean + (weights[i] - usual) : mean * weights[i] / usual;
      long start = quarters.get(i).toEpochSecond();
      Reading last = out.size() > first ? out.get(out.size() - 1) : null;
      if (last != null && last.end() == start && last.value() == value) {
        out.set(out.size() - 1, new Reading(last.start(), last.seconds() + QUARTER, value, false));
      } else {
        out.add(new Reading(start, QUARTER, value, false));
      }
    }
  }
}
