package org.procura.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.procura.fixtures.Checks.asked;
import static org.procura.fixtures.Checks.refused;
import static org.procura.history.Histories.assertCell;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.procura.fixtures.Workbooks;
import org.procura.history.options.HistoryOptions;
import org.procura.history.options.HistoryOptions.Cleaning;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.history.options.HistoryOptions.Notation;
import org.procura.history.options.HistoryOptions.Readings;
import org.procura.history.options.HistoryOptions.Selection;
import org.procura.model.calendar.Observation;
import org.procura.model.calendar.PeriodLength;
import org.procura.model.calendar.Schedule;
import org.procura.model.calendar.StandardCalendar;
import org.procura.model.notation.DateOrder;
import org.procura.model.notation.Measure;
import org.procura.model.notation.Unit;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.Ambiguity.Topic;
import org.procura.sheets.TableWriter;

class HistoryTest {
  @TempDir Path folder;

  private Histories files;

  @BeforeEach
  void start() {
    files = new Histories(folder);
  }

  /** Rows of quarter hours on a clock that never changes; a null value leaves its row out. */
  private static String rows(String start, int count, IntFunction<Object> value) {
    LocalDateTime first = LocalDate.parse(start).atStartOfDay();
    return IntStream.range(0, count)
        .filter(i -> value.apply(i) != null)
        .mapToObj(i -> first.plusMinutes(15L * i) + ";" + value.apply(i) + "\n")
        .collect(Collectors.joining());
  }

  private static String day(IntFunction<Object> value) {
    return rows("2024-02-29", 96, value);
  }

  @ParameterizedTest
  @CsvSource({
    "LOAD,P (kW),0.96",
    "LOAD,Load MW,960",
    "LOAD,P (MWh/h),960",
    "LOAD,Usage_kWh,3.84",
    "LOAD,EnergyMWh,3840",
    "LOAD,P [W],0.00096",
    "PRICE,PUN,40",
    "PRICE,ct/kWh,400",
    "PRICE,Price EUR per kWh,40000"
  })
  void takesTheUnitFromTheHeader(Kind kind, String header, double value) throws IOException {
    assertCell(value, 24, files.read(kind, "time;" + header + "\n" + day(i -> 40)));
  }

  @Test
  void takesTheUnitFromATitleOrAColumn() throws IOException {
    assertCell(0.96, 24, files.read(Kind.LOAD, "Load in kW\ntime;value\n" + day(i -> 40)));
    assertCell(3.84, 24, files.read(Kind.LOAD, "time;value;unit\n" + day(i -> "40;kWh")));
  }

  @Test
  void asksForAUnitAndRefusesTheWrongKind() throws IOException {
    String text = "time;TotalP\n" + day(i -> 40);
    asked(Topic.UNIT, () -> files.read(Kind.LOAD, text));
    asked(Topic.UNIT, () -> files.read(Kind.PRICE, "time;price\n" + day(i -> "0,12")));
    refused(() -> files.read(Kind.PRICE, "time;kWh\n" + day(i -> 4)), "a load, not prices");
    files.notation = new Notation(Measure.load(Unit.KW), null, null, null, null, null);
    assertCell(0.96, 24, files.read(Kind.LOAD, text));
  }

  @Test
  void aColumnIsNamedByAnyUnambiguousPart() throws IOException {
    String text = "time;CSUD;SUD;Italien (Nord) [€/MWh];Ungarn [€/MWh]\n" + day(i -> "1;2;3;4");
    assertEquals(4, asked(Topic.COLUMN, () -> files.read(Kind.PRICE, text)).choices().size());
    for (Map.Entry<String, Integer> column : Map.of("sud", 2, "italien (n", 3).entrySet()) {
      files.selection = new Selection(null, column.getKey(), null);
      assertCell(column.getValue(), 24, files.read(Kind.PRICE, text));
    }
    for (String name : List.of("MWh", "Polen")) {
      files.selection = new Selection(null, name, null);
      asked(Topic.COLUMN, () -> files.read(Kind.PRICE, text));
    }
  }

  @Test
  void asksForTheOrderOfDayAndMonth() throws IOException {
    String text = "time;price\n" + day(i -> 5).replace("2024-02-29T", "01/02/2024 ");
    asked(Topic.DATE_ORDER, () -> files.read(Kind.PRICE, text));
    files.notation = new Notation(null, null, DateOrder.MONTH_FIRST, null, null, null);
    assertEquals("2024-01", files.read(Kind.PRICE, text).cells().get(0).period().name());
  }

  @Test
  void aGapIsNeverZeroAndAPartIsNeverWhole() throws IOException {
    History history =
        files.read(
            Kind.PRICE,
            "time;price\n"
                + day(i -> i >= 8 && i < 12 ? null : i >= 92 ? "n/e" : "50")
                + "Mean;50\n");
    assertCell(
        50,
        22,
        history,
        "Gap from 2024-02-29 02:00 to 2024-02-29 03:00",
        "Gap from 2024-02-29 23:00",
        "22 of 696 hours",
        "left out 1 value with a sum of 50 (totals): \"Mean\" in line 94");
    assertFalse(history.cells().get(0).isWhole());
  }

  @Test
  void aTimeCountsOnce() throws IOException {
    String text = "time;MW\n" + day(i -> 2);
    assertCell(
        48,
        24,
        files.read(Kind.LOAD, text, text),
        "Duplicate values from 2024-02-29 00:00 to 2024-03-01 00:00");
    assertCell(
        48.5,
        24,
        files.read(Kind.LOAD, text + "2024-02-29T10:00;6\n"),
        "2024-02-29 10:00 to 2024-02-29 10:15: they differ");
  }

  @Test
  void twoMetersInOneFileAreChosenOrAdded() throws IOException {
    String text = "time;meter;MW\n" + day(i -> "A;2") + day(i -> "B;3");
    asked(Topic.METERS, () -> files.read(Kind.LOAD, text));
    files.cleaning = new Cleaning(true, false, false);
    assertCell(120, 24, files.read(Kind.LOAD, text));
    files.selection = new Selection(null, null, "b");
    assertCell(72, 24, files.read(Kind.LOAD, text));
  }

  @Test
  void spikesAndZerosAreReportedAndKeptUnlessDropped() throws IOException {
    String text = "time;MW\n" + day(i -> i == 40 ? 100 : i == 60 ? 0 : 4);
    assertCell(
        119,
        24,
        files.read(Kind.LOAD, text),
        "Spike from 2024-02-29 10:00",
        "Zero load from 2024-02-29 15:00");
    files.cleaning = new Cleaning(false, true, true);
    assertCell(94, 23.5, files.read(Kind.LOAD, text), "treated as a gap");
  }

  @Test
  void aClockThatNeverChangesLosesNoEnergy() throws IOException {
    assertCell(
        24,
        23,
        files.read(Kind.LOAD, "time;MW\n" + rows("2024-03-31", 96, i -> 1)),
        "skip on 2024-03-31");
    assertCell(
        24,
        24,
        files.read(Kind.LOAD, "time;MW\n" + rows("2024-10-27", 96, i -> 1)),
        "Gap from 2024-10-27 02:00");
  }

  @Test
  void asksForTheZoneOfAForeignClock() throws IOException {
    String text = "time;MW\n" + rows("2024-03-01", 31 * 96, i -> i / 4 == 9 * 24 + 2 ? null : 1);
    asked(Topic.ZONE, () -> files.read(Kind.LOAD, text));
    files.notation = new Notation(null, ZoneId.of("America/Los_Angeles"), null, null, null, null);
    History history = files.read(Kind.LOAD, text);
    assertCell(743, 743, history);
    assertEquals(List.of(), history.warnings());
  }

  @Test
  void aRunningTotalIsAskedAboutAndDifferenced() throws IOException {
    String text = "time;Register kWh\n" + rows("2024-02-01", 97, i -> 50_000 + 10 * i + i % 2);
    asked(Topic.READINGS, () -> files.read(Kind.LOAD, text));
    files.notation = new Notation(null, null, null, null, null, Readings.CUMULATIVE);
    assertCell(0.96, 24, files.read(Kind.LOAD, text));
  }

  @Test
  void anHourIsSharedBetweenTheBlocksThatItStraddles() throws IOException {
    Schedule schedule =
        new Schedule(
            ZoneOffset.UTC,
            List.of("day", "night"),
            List.of(
                new Schedule.Rule("day", "", "7:15-20", ""),
                new Schedule.Rule("night", "", "", "")),
            "");
    Path file =
        Files.writeString(
            folder.resolve("a.csv"), "time,MWh\n2024-12-30 06:00,4\n2024-12-30 07:00,8\n");
    List<Observation> cells =
        History.read(List.of(file), HistoryOptions.of(Kind.LOAD), schedule, PeriodLength.WEEK)
            .cells();
    assertEquals(
        List.of("2025-W01 6.0 0.75", "2025-W01 6.0 1.25"),
        cells.stream().map(c -> c.period().name() + " " + c.value() + " " + c.hours()).toList());
  }

  @Test
  void readsItsOwnOutput() throws IOException {
    History history = files.read(Kind.LOAD, "time;MW\n" + rows("2024-01-31", 150, i -> 2));
    StringWriter csv = new StringWriter();
    TableWriter.writeCsv(history.table(), csv);
    assertEquals(
        "period,block,value,hours\n2024-01,all,48,24\n2024-02,all,27,13.5\n", csv.toString());
    assertEquals(history.cells(), files.read(Kind.LOAD, csv.toString()).cells());
    assertCell(5, 744, files.read(Kind.LOAD, "period,block,value\n2024-01,all,5\n"));
  }

  @Test
  void asksWhichOfTwoSheetsOverTheSameDays() throws IOException {
    List<List<Object>> rows =
        day(i -> 5).lines().map(line -> List.<Object>of(line.split(";")[0], 5)).toList();
    Path file = Workbooks.write(folder.resolve("a.xlsx"), Map.of("Prices", rows, "Volumes", rows));
    Ambiguity question =
        asked(
            Topic.SHEET,
            () ->
                History.read(
                    List.of(file),
                    HistoryOptions.of(Kind.PRICE),
                    StandardCalendar.FLAT.schedule(null),
                    PeriodLength.MONTH));
    assertEquals(List.of("Prices", "Volumes"), question.choices());
  }

  @Test
  void refusesWhatCannotBeSplitOrRead() {
    refused(
        () -> files.read(Kind.PRICE, "Data;€/MWh\n01/01/2024;105,7\n13/01/2024;107,2\n"),
        "do not follow by days");
    refused(
        () -> files.read(Kind.PRICE, "time;price\n2024-01-01 00:00;1\n2024-01-01 04:00;1\n"),
        "240 minutes apart");
    refused(
        () -> files.read(Kind.PRICE, "day;when;price\n" + "2024-01-01;later;1\n".repeat(24)),
        "recognised as the time");
    refused(() -> files.read(Kind.PRICE, "name;price\na;1\n"), "no column of dates");
    refused(
        () -> files.read(Kind.PRICE, "time;price\n" + day(i -> i == 3 ? "1O" : "10")),
        "line 5",
        "not a number");
    refused(
        () -> files.read(Kind.PRICE, "time;price\n" + day(i -> 1) + "2024-02-30T00:00;1\n"),
        "line 98",
        "not a date");
    refused(
        () -> files.read(Kind.PRICE, "time;price\n2023-02-29T00:00;1\n" + day(i -> 1)),
        "line 2",
        "not a date");
    refused(
        () -> files.read(Kind.PRICE, "time,price\n" + day(i -> "10,5").replace(';', ',')),
        "line 2",
        "quotes");
  }
}
