package org.procura.scenarios;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.model.Calendar;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.CalendarText;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.MadeFor;
import org.procura.model.calendar.Schedule;
import org.procura.model.calendar.StandardCalendar;
import org.procura.model.edit.ElementEdits;
import org.procura.model.edit.HorizonEdits;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.finding.Finding;

class CalendarTest {
  private static final Schedule ITALY = StandardCalendar.ITALY.schedule(null);

  private static DatedPeriod period(String name) {
    return DatedPeriod.parse(name).orElseThrow();
  }

  private static List<String> findings(ProcurementCase root) {
    return CaseValidator.validate(root).stream().map(Finding::message).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "2024-01,242,158,344",
    "2024-02,231,169,296",
    "2024-03,231,185,327",
    "2024-04,220,164,336",
    "2024-10,253,179,313",
    "2024-W52,33,31,104"
  })
  void italianBandsHaveTheirHours(String name, double f1, double f2, double f3) {
    assertArrayEquals(new double[] {f1, f2, f3}, ITALY.hours(period(name)));
  }

  @Test
  void basePeakKnowsNoHolidays() {
    assertArrayEquals(
        new double[] {780, 1403},
        StandardCalendar.BASE_PEAK.schedule(null).hours(period("2024-Q1")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1981-04-19",
        "2000-04-23",
        "2008-03-23",
        "2016-03-27",
        "2025-04-20",
        "2038-04-25",
        "2049-04-18"
      })
  void findsEaster(String sunday) {
    LocalDate day = LocalDate.parse(sunday);
    assertEquals(
        List.of(day.minusDays(2)),
        day.minusDays(60)
            .datesUntil(day.plusDays(60))
            .filter(CalendarText.holidays("easter - 2"))
            .toList());
  }

  @Test
  void rangesWrapAround() {
    Schedule schedule =
        new Schedule(
            ZoneOffset.UTC,
            List.of("a"),
            List.of(new Schedule.Rule("a", "Sat-Mon", "22:30-6", "15 Dec-Jan")),
            "2027-01-02");
    assertEquals(7.5 * 6, schedule.hours(period("2026-12"))[0]);
    assertEquals(7.5 * 13, schedule.hours(period("2027-01"))[0]);
    assertEquals(0, schedule.hours(period("2027-02"))[0]);
  }

  @Test
  void periodsFollowEachOtherAcrossYears() {
    assertEquals("2026-W53", period("2027-W01").plus(-1).name());
    assertEquals("2027-W52", period("2026-W53").inYear(2027).name());
    assertEquals(5, period("2026-Q4").until(period("2028-Q1")));
    assertEquals(-1, period("2026-10").yearsAfter(period("2027-04")));
    Stream.of("2027-W53", "2027-13", "2027-Q0", "March")
        .forEach(name -> assertTrue(DatedPeriod.parse(name).isEmpty()));
  }

  @Test
  void aPlaceMovesTheCalendarButAnOffsetDoesNotMoveItaly() {
    assertEquals(ZoneId.of("Europe/Rome"), StandardCalendar.ITALY.zoneFor(ZoneOffset.UTC));
    assertEquals(ZoneOffset.UTC, StandardCalendar.FLAT.zoneFor(ZoneOffset.UTC));
    assertEquals(
        ZoneId.of("Asia/Seoul"), StandardCalendar.BASE_PEAK.zoneFor(Calendars.zone("asia/seoul")));
  }

  @Test
  void validationNamesWhatCannotBeReadAndHoursWithoutABlock() throws IOException {
    ProcurementCase root = TestCases.unical();
    Calendar calendar = root.getHorizon().getCalendar();
    assertEquals(List.of(), findings(root));
    calendar.getRules().get(0).setHours("8-25");
    calendar.setZone("Rome");
    calendar.setHolidays("30 Feb");
    assertEquals(3, findings(root).size());
    Calendars.install(StandardCalendar.ITALY, null, root.getHorizon()).getRules().remove(2);
    MadeFor.accept(root);
    assertEquals(
        List.of(
            "Calendar: no rule gives a block to 00:00 on a Monday around 1 Jan",
            "Time block \"F3\": the calendar gives it no hours"),
        findings(root));
  }

  @Test
  void editsOfTheHorizonKeepEverythingConsistent() throws IOException {
    ProcurementCase root = TestCases.unical();
    HorizonEdits.addPeriod(root, null);
    ElementEdits.rename(root.getHorizon().getBlocks().get(0), "Peak");
    HorizonEdits.remove(root.getHorizon().getBlocks().get(1));
    HorizonEdits.remove(root.getHorizon().getPeriods().get(0));
    assertEquals(List.of(), findings(root));
    assertEquals(
        List.of("Peak", "F3"),
        root.getHorizon().getCalendar().getRules().stream()
            .map(rule -> rule.getBlock().getName())
            .toList());
    assertEquals(24, root.getConsumer().getGenerator().getCells().size());
    assertEquals(24, root.getMarket().getGenerator().getCells().size());
    assertEquals(22, root.getRealisedYears().get(0).getValues().size(), "a new period has no past");
  }
}
