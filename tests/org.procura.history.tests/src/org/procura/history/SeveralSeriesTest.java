package org.procura.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.fixtures.Checks.asked;
import static org.procura.fixtures.Checks.refused;
import static org.procura.history.Histories.assertCell;
import static org.procura.history.Histories.hours;
import static org.procura.history.Histories.join;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.procura.base.InputException;
import org.procura.history.options.HistoryOptions.Cleaning;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.history.options.HistoryOptions.Selection;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.Ambiguity.Topic;

/** Files that hold more than the one series that is wanted. */
class SeveralSeriesTest {
  @TempDir Path folder;
  private Histories files;

  @BeforeEach
  void start() {
    files = new Histories(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "Afname Dag,Injectie Dag",
    "Prélèvement jour,Injection jour",
    "Bezug,Einspeisung",
    "A+,A-",
    "1-1:1.29.0,1-1:2.29.0",
    "Energia prelevata,Energia immessa",
    "Active,Reactive",
    "Consumption,Generation"
  })
  void aLoadIsConsumptionInRowsColumnsOrFiles(String wanted, String other) throws IOException {
    assertCell(
        48,
        24,
        files.read(
            Kind.LOAD, "time;type;MW\n" + hours(h -> other + ";7") + hours(h -> wanted + ";2")),
        "): \"" + other);
    assertCell(
        48,
        24,
        files.read(Kind.LOAD, "time;" + other + " MW;" + wanted + " MW\n" + hours(h -> "7;2")),
        "): \"" + other);
  }

  @ParameterizedTest
  @CsvSource({"AI,AE", "AE,AS", "AE_kWh,AS_kWh"})
  void codesThatTellAsAPairAreNeverAddedUp(String drawn, String fed) throws IOException {
    files.cleaning = new Cleaning(true, false, false);
    String unit = drawn.contains("kWh") ? "000" : "";
    assertCell(
        48,
        24,
        files.read(
            Kind.LOAD,
            "time;type;"
                + (unit.isEmpty() ? "MW" : "kWh")
                + "\n"
                + hours(h -> fed + ";7" + unit)
                + hours(h -> drawn + ";2" + unit)),
        "(feed-in): \"" + fed);
  }

  @Test
  void whatIsAddedUpIsNamed() throws IOException {
    files.cleaning = new Cleaning(true, false, false);
    History history =
        files.read(Kind.LOAD, "time;type;MW\n" + hours(h -> "X;7") + hours(h -> "Y;2"));
    assertTrue(
        history.warnings().toString().contains("added up \"X\", \"Y\""),
        history.warnings().toString());
  }

  @Test
  void feedInOnAnotherSheetOrFileIsLeftOutEvenWhenAdding() throws IOException {
    files.cleaning = new Cleaning(true, false, false);
    assertCell(
        48,
        24,
        files.read(
            Kind.LOAD, "time;Export MW\n" + hours(h -> 7), "time;Import MW\n" + hours(h -> 2)),
        "left out 24 values with a sum of 168 (feed-in)");
  }

  @Test
  void aPlantsOutputIsTheOtherDirection() throws IOException {
    assertCell(168, 24, files.read(Kind.OUTPUT, "time;Export MW;Import MW\n" + hours(h -> "7;2")));
    assertCell(
        216,
        24,
        files.read(Kind.OUTPUT, "time;Export MW;Import MW;Generation MW\n" + hours(h -> "7;2;9")));
  }

  @Test
  void registersAddUpButATotalBesideThemDoesNot() throws IOException {
    assertCell(
        72,
        24,
        files.read(
            Kind.LOAD,
            "time;register;MW\n"
                + hours(h -> "Offtake day;1")
                + hours(h -> "Offtake night;2")
                + hours(h -> "Total;3")),
        "added up");
    assertCell(
        72,
        24,
        files.read(
            Kind.LOAD,
            "time;levering_normaal MW;levering_laag MW;teruglevering_laag MW\n"
                + hours(h -> "1;2;5")));
    asked(
        Topic.ROWS,
        () ->
            files.read(
                Kind.LOAD,
                "time;kind;MW\n" + hours(h -> "Consumption;3") + hours(h -> "Self-consumption;2")));
  }

  @Test
  void nem12AddsItsConsumptionChannelsAtAnyStep() throws IOException {
    String text =
        "100,NEM12,202502170900,A,B\n"
            + channel("E1", "kWh", 30, 1)
            + channel("Q1", "kVArh", 30, 9)
            + channel("E2", "Wh", 15, 500)
            + "900\n";
    assertCell(0.096, 24, files.read(Kind.LOAD, text), "Q1 reactive", "added up");
    asked(
        Topic.METERS,
        () ->
            files.read(
                Kind.LOAD,
                channel("E1", "kWh", 30, 1) + channel("E1", "kWh", 30, 2).replace("NMI1", "NMI2")));
  }

  private static String channel(String name, String unit, int step, int value) {
    return "200,NMI1,E1E2Q1,1,"
        + name
        + ",N1,S1,"
        + unit
        + ","
        + step
        + ",\n300,20250213,"
        + join(1440 / step, ",", i -> value)
        + ",V,,,20250217090000,\n400,1,48,A,,\n";
  }

  @Test
  void aSecondMeterThatStartsLateIsAskedAboutAndNotAveraged() {
    String early = join(9, "", day -> hours(h -> "A;2").replace("-13T", "-0" + (day + 1) + "T"));
    assertEquals(
        List.of("A", "B"),
        asked(
                Topic.METERS,
                () ->
                    files.read(
                        Kind.LOAD,
                        "time;meter;MW\n" + early + hours(h -> "A;2") + hours(h -> "B;3")))
            .choices());
  }

  @Test
  void seriesThatNothingTellsApartGetNoAdviceToAdd() {
    InputException refusal =
        refused(
            () -> files.read(Kind.LOAD, "time;MW\n" + hours(h -> 2) + hours(h -> 3)),
            "no column tells them apart");
    assertFalse(refusal instanceof Ambiguity);
  }

  @Test
  void twoMetersKeepTheirOwnRepeatedHour() throws IOException {
    ZonedDateTime first = LocalDate.of(2024, 10, 26).atStartOfDay(ZoneId.of("Europe/Berlin"));
    files.cleaning = new Cleaning(true, false, false);
    assertCell(
        49 * 5,
        49,
        files.read(
            Kind.LOAD,
            "time;meter;MW\n"
                + join(
                    98,
                    "\n",
                    i ->
                        first.plusHours(i / 2).toLocalDateTime()
                            + (i % 2 == 0 ? ";A;2" : ";B;3"))));
  }

  @Test
  void stackedTablesAreToldApartByTheirTitles() throws IOException {
    String volumes = "Volumes (MWh)\ntime;value\n" + hours(h -> 900);
    String north = "North (EUR/MWh)\ntime;value\n" + hours(h -> 40);
    String south = "South (EUR/MWh)\ntime;value\n" + hours(h -> 60);
    assertCell(40, 24, files.read(Kind.PRICE, volumes + north), "volumes, not prices");
    assertCell(
        40,
        24,
        files.read(Kind.PRICE, "time;MWh\n" + hours(h -> 900) + "time;EUR/MWh\n" + hours(h -> 40)));
    assertCell(
        40,
        24,
        files.read(
            Kind.PRICE,
            "time;series;value\n"
                + hours(h -> "Volume (MWh);900")
                + hours(h -> "Price (EUR/MWh);40")));
    asked(Topic.ROWS, () -> files.read(Kind.PRICE, north + south));
    files.selection = new Selection(null, null, "south");
    assertCell(60, 24, files.read(Kind.PRICE, north + south));
  }

  @Test
  void aHeaderOnEachPageBeginsNoTable() throws IOException {
    History history =
        files.read(
            Kind.LOAD,
            "Load in MW\ntime;value\n"
                + hours(h -> h % 10 == 9 ? "2\nPage " + h + "\ntime;value" : "2"));
    assertCell(48, 24, history);
    assertEquals(1, history.sources().size());
  }
}
