package org.procura.history;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.procura.base.InputException;
import org.procura.history.clock.Reading;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.Observation;
import org.procura.model.calendar.PeriodLength;
import org.procura.model.calendar.Schedule;
import org.procura.sheets.ReadingNotes;

/** Adds readings up by period and block. One that straddles two blocks is shared between them. */
final class CellSums {
  private static final int QUARTER_SECONDS = 900;

  /** For each block, the sum of value times seconds, and the seconds. */
  private record Sums(double[] weighted, double[] seconds) {}

  private final Schedule schedule;
  private final PeriodLength length;
  private final Map<DatedPeriod, Sums> periods = new TreeMap<>();
  private LocalDate day;
  private int[] blocks;
  private Sums sums;

  CellSums(Schedule schedule, PeriodLength length) {
    this.schedule = schedule;
    this.length = length;
  }

  /** A phantom reading adds its energy but no time. */
  void add(Reading reading) throws InputException {
    long at = reading.start();
    while (at < reading.end()) {
      LocalDateTime time = LocalDateTime.ofInstant(Instant.ofEpochSecond(at), schedule.zone());
      int block = blockAt(time);
      long seconds =
          Math.min(reading.end() - at, QUARTER_SECONDS - Math.floorMod(at, QUARTER_SECONDS));
      sums.weighted()[block] += reading.value() * seconds;
      sums.seconds()[block] += reading.phantom() ? 0 : seconds;
      at += seconds;
    }
  }

  /** Adds a value that is already a cell's mean price or MWh; NaN hours mean all of them. */
  void add(DatedPeriod period, int block, double value, double hours, Kind kind) {
    Sums cell = sumsOf(period);
    double seconds = 3600 * (Double.isNaN(hours) ? schedule.hours(period)[block] : hours);
    cell.weighted()[block] += value * (kind == Kind.PRICE ? seconds : 3600);
    cell.seconds()[block] += seconds;
  }

  boolean has(DatedPeriod period, int block) {
    return periods.containsKey(period) && periods.get(period).seconds()[block] > 0;
  }

  /** The cells that have data. Any that lacks some or all of its hours is reported. */
  List<Observation> cells(Kind kind, ReadingNotes findings) {
    List<Observation> cells = new ArrayList<>();
    periods.forEach(
        (period, sum) -> {
          double[] full = schedule.hours(period);
          for (int block = 0; block < full.length; block++) {
            double seconds = sum.seconds()[block];
            double value = sum.weighted()[block] / (kind == Kind.PRICE ? seconds : 3600);
            Observation cell =
                new Observation(
                    period, schedule.blocks().get(block), value, seconds / 3600, full[block]);
            if (seconds > 0) {
              cells.add(cell);
            }
            if (!cell.isWhole()) {
              findings.add(ReadingNotes.Kind.PARTIAL, partial(cell));
            }
          }
        });
    return cells;
  }

  private static String partial(Observation cell) {
    return cell.period().name()
        + " "
        + cell.block()
        + (cell.hours() > 0 ? " is only partly covered: " : " is not covered: ")
        + ReadingNotes.figure(cell.hours())
        + " of "
        + ReadingNotes.figure(cell.fullHours())
        + " hours have data";
  }

  private int blockAt(LocalDateTime time) throws InputException {
    if (!time.toLocalDate().equals(day)) {
      day = time.toLocalDate();
      blocks = schedule.day(day);
      sums = sumsOf(length.around(day));
    }
    int block = blocks[Schedule.quarter(time)];
    if (block == Schedule.NO_BLOCK) {
      throw new InputException(
          "No rule of the calendar gives a block to " + day + " " + time.toLocalTime());
    }
    return block;
  }

  private Sums sumsOf(DatedPeriod period) {
    int count = schedule.blocks().size();
    return periods.computeIfAbsent(period, key -> new Sums(new double[count], new double[count]));
  }
}
