package org.procura.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.fixtures.Checks.asked;
import static org.procura.fixtures.Checks.refused;
import static org.procura.history.Histories.assertCell;
import static org.procura.history.Histories.hours;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.sheets.Ambiguity.Topic;
import org.procura.sheets.CurrencyExchange;

/** A unit is read whole or asked about, and a currency is never changed in silence. */
class UnitScalingTest {
  @TempDir Path folder;
  private Histories files;

  @BeforeEach
  void start() {
    files = new Histories(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "PRICE,Price (xyz/kWh)",
    "PRICE,kEUR/MWh",
    "PRICE,Price (cents)",
    "PRICE,EUR/MW",
    "LOAD,Energy (1000 kWh)",
    "LOAD,kWh/m2",
    "LOAD,S (kVA)"
  })
  void asksWhenPartOfAUnitIsUnclear(Kind kind, String header) {
    asked(Topic.UNIT, () -> files.read(kind, "time;" + header + "\n" + hours(h -> 40)));
  }

  @Test
  void unknownMoneyNeedsAWholeUnit() throws IOException {
    String text = "time;Price (xyz/kWh)\n" + hours(h -> 12);
    files.unit("kWh");
    asked(Topic.UNIT, () -> files.read(Kind.PRICE, text));
    files.unit("ct/kWh");
    assertCell(120, 24, files.read(Kind.PRICE, text));
  }

  @Test
  void takesAUnitFromCellsRowsAndColumns() throws IOException {
    assertCell(
        0.096,
        24,
        files.read(
            Kind.LOAD, "time;value\n" + hours(h -> h == 3 ? "4000 Wh" : h == 5 ? "4" : "4 kWh")));
    assertCell(
        0.096,
        24,
        files.read(Kind.LOAD, "time;value;unit\n" + hours(h -> h < 9 ? "4;kWh" : "4000;Wh")));
    assertCell(
        0.096,
        24,
        files.read(
            Kind.LOAD,
            "time;value\n;kWh\n" + hours(h -> h < 9 ? "4" : h == 9 ? "4\n;Wh" : "4000")));
    assertCell(
        0.096,
        24,
        files.read(Kind.LOAD, "Contracted power;50 kW\nUnit;kWh\ntime;value\n" + hours(h -> 4)));
    assertCell(125, 24, files.read(Kind.PRICE, "time;price\n" + hours(h -> "12,5 ct/kWh")));
    assertEquals(
        "NOK",
        files
            .read(Kind.PRICE, "time;value;currency;unit\n" + hours(h -> "400;NOK;MWh"))
            .currency());
    asked(
        Topic.UNIT,
        () -> files.read(Kind.LOAD, "System size (kW);100\ntime;value\n" + hours(h -> 4)));
  }

  @Test
  void warnsOfAnImplausibleSize() throws IOException {
    assertCell(
        40_000, 24, files.read(Kind.PRICE, "time;EUR/kWh\n" + hours(h -> 40)), "implausibly high");
    assertCell(24e-6, 24, files.read(Kind.LOAD, "time;Wh\n" + hours(h -> 1)), "implausibly low");
    assertTrue(
        files.read(Kind.PRICE, "time;HUF/MWh\n" + hours(h -> 40_000)).warnings().stream()
            .noneMatch(line -> line.contains("implausibly")));
  }

  @Test
  void anotherCurrencyNeedsARate() throws IOException {
    String pounds = "time;£/MWh\n" + hours(h -> 50);
    String euros = "time;€/MWh\n" + hours(h -> 120).replace("-13T", "-14T");
    assertEquals("GBP", files.read(Kind.PRICE, pounds).currency());
    asked(Topic.RATE, () -> files.read(Kind.PRICE, pounds, euros));
    asked(
        Topic.RATE,
        () -> files.read(Kind.PRICE, "time;price\n" + hours(h -> h == 7 ? "£5" : "€5")));
    files.exchange = new CurrencyExchange("EUR", false, null);
    asked(Topic.RATE, () -> files.read(Kind.PRICE, pounds));
    files.exchange = new CurrencyExchange("EUR", true, null);
    assertCell(50, 24, files.read(Kind.PRICE, pounds), "states no currency");
    files.exchange = new CurrencyExchange("EUR", false, 1.2);
    assertCell(90, 48, files.read(Kind.PRICE, pounds, euros), "converted at 1.2");
    refused(() -> files.read(Kind.PRICE, pounds, euros.replace("€", "CHF")), "only one");
    files.exchange = new CurrencyExchange("AUD", false, null);
    assertEquals("AUD", files.read(Kind.PRICE, pounds.replace("£", "$")).currency());
  }

  @Test
  void aWorkbooksNumberFormatNamesItsCurrency() throws IOException {
    Path file = folder.resolve("a.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook workbook = new Workbook(out, "Test", null)) {
      Worksheet sheet = workbook.newWorksheet("Prices");
      for (int hour = 0; hour < 24; hour++) {
        sheet.value(hour, 0, LocalDate.of(2025, 2, 13).atTime(hour, 0).toString());
        sheet.value(hour, 1, 50);
        sheet.style(hour, 1).format("[$£-809]#,##0.00").set();
      }
    }
    assertEquals("GBP", files.read(Kind.PRICE, List.of(file)).currency());
  }
}
