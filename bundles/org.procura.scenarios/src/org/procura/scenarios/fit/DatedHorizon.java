package org.procura.scenarios.fit;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.procura.base.Refusal;
import org.procura.model.Horizon;
import org.procura.model.Limits;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.CaseDate;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.KnownChange;
import org.procura.model.calendar.PeriodLength;
import org.procura.model.calendar.Schedule;
import org.procura.model.calendar.StandardCalendar;
import org.procura.model.edit.NewCase;
import org.procura.model.money.MoneyFormat;

/**
 * A horizon in real time, which is what history is fitted to. It holds no model element.
 *
 * @param running whether the horizon has begun, so that history within it is what was delivered
 * @param changes the changes of consumption that the buyer has stated
 */
public record DatedHorizon(
    List<DatedPeriod> periods,
    Schedule schedule,
    MoneyFormat money,
    boolean running,
    List<KnownChange> changes) {
  /** A horizon that lies ahead. */
  public DatedHorizon(List<DatedPeriod> periods, Schedule schedule, MoneyFormat money) {
    this(periods, schedule, money, false, List.of());
  }

  /**
   * The frame of a case.
   *
   * @throws Refusal if the case lacks a calendar or dated periods
   */
  public static DatedHorizon of(ProcurementCase root) {
    Horizon horizon = root.getHorizon();
    if (horizon.getCalendar() == null) {
      throw new Refusal("The case has no calendar, which says what block an hour belongs to");
    }
    return new DatedHorizon(
        Calendars.requirePeriods(horizon),
        Calendars.schedule(horizon.getCalendar()),
        MoneyFormat.of(root),
        CaseDate.of(root).hasBegun(),
        KnownChange.stated(root.getConsumer().getGenerator()));
  }

  DatedHorizon running(boolean other) {
    return new DatedHorizon(periods, schedule, money, other, changes);
  }

  /** The same in another currency. */
  public DatedHorizon in(MoneyFormat other) {
    return new DatedHorizon(periods, schedule, other, running, changes);
  }

  DatedHorizon knowing(List<KnownChange> others) {
    return new DatedHorizon(periods, schedule, money, running, others);
  }

  /**
   * A case of consecutive periods and a standard calendar, with no contracts or scenarios yet.
   *
   * @param zone the zone of the site's files, or null
   */
  public static ProcurementCase newCase(
      StandardCalendar calendar, ZoneId zone, DatedPeriod first, int count) {
    int most = Limits.CELLS / calendar.blocks().size();
    if (count < 1 || count > most) {
      throw new Refusal("The number of periods must be from 1 to " + most);
    }
    ProcurementCase root =
        NewCase.of(
            IntStream.range(0, count).mapToObj(i -> first.plus(i).name()).toList(),
            calendar.blocks(),
            new HashSet<>());
    Calendars.install(calendar, zone, root.getHorizon());
    return root;
  }

  public PeriodLength length() {
    return first().length();
  }

  /** The same seasons so many years later. */
  public DatedHorizon shifted(int years) {
    return new DatedHorizon(
        periods.stream().map(period -> period.inYear(period.year() + years)).toList(),
        schedule,
        money);
  }

  /** Such as 2016, or 2016/2017 for a horizon that starts in July. */
  public String yearName() {
    int last = last().year();
    return first().year() + (last == first().year() ? "" : "/" + last);
  }

  /** A case of this horizon and nothing else, in which to try a fit. */
  public ProcurementCase scratch() {
    return NewCase.of(
        periods.stream().map(DatedPeriod::name).toList(), schedule.blocks(), new HashSet<>());
  }

  public DatedPeriod first() {
    return periods.get(0);
  }

  DatedPeriod last() {
    return periods.get(periods.size() - 1);
  }

  int blocks() {
    return schedule.blocks().size();
  }

  int cells() {
    return periods.size() * blocks();
  }

  /** The hours of each cell, in the order of the horizon's cells. */
  public double[] hours() {
    return periods.stream()
        .flatMapToDouble(period -> Arrays.stream(schedule.hours(period)))
        .toArray();
  }

  DatedPeriod period(int cell) {
    return periods.get(cell / blocks());
  }

  String label(int cell) {
    return period(cell).name() + " " + schedule.blocks().get(cell % blocks());
  }
}
