package org.procura.sheets.column;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.fixtures.Checks.asked;
import static org.procura.fixtures.Checks.refused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.model.notation.DateOrder;
import org.procura.model.notation.DateText;
import org.procura.model.notation.DecimalMark;
import org.procura.model.notation.NumberText;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.file.Spreadsheet;

class StylesTest {
  private static final NamedColumns.Spec SPEC =
      new NamedColumns.Spec(List.of("period"), List.of("value"), List.of());

  @TempDir Path folder;

  private NamedColumns read(String text, DecimalMark mark) throws IOException {
    try (Spreadsheet file = Spreadsheet.open(Files.writeString(folder.resolve("t.csv"), text))) {
      return NamedColumns.read(file.sheets().get(0), SPEC, mark);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1,5|1.5",
        "1.234,56|1234.56",
        "1,234.56|1234.56",
        "1.234.567|1234567",
        "1 234,5|1234.5",
        "1\u202f234,5|1234.5",
        "1'234.5|1234.5",
        "12,34,567.5|1234567.5",
        "\u22124.5|-4.5",
        "(4.50)|-4.5",
        "4,5-|-4.5",
        "+3|3",
        "€ 44,10|44.1",
        "-€5|-5",
        "44.1 EUR|44.1",
        "7%|0.07",
        "0,2 %|0.002",
        "2E-03|0.002",
        "1,5e2|150",
        ".5|0.5",
        "0.125|0.125",
        "1234.567|1234.567"
      })
  void readsNumbersAsPeopleWriteThem(String text, double value) {
    assertEquals(value, NumberText.parse(text).value());
    assertFalse(NumberText.parse(text).doubtful());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NaN",
        "Infinity",
        "1e999",
        "0x10",
        "1f",
        "1.2.3",
        "1,23,4",
        "12 34",
        "--1",
        "(1",
        "-",
        "01.02.2024",
        "1,234,5"
      })
  void takesNothingElseForANumber(String text) {
    assertNull(NumberText.parse(text));
  }

  @Test
  void theLastLineCanSettleTheFirst() throws IOException {
    assertEquals(1234, read("period;value\na;1.234\nb;2,5", null).number("value", 0));
    assertEquals(1.234, read("period;value\na;1.234\nb;2.5", null).number("value", 0));
    assertEquals(-1234, read("period,value\na,\"-1,234\"\nb,2.5", null).number("value", 0));
    assertEquals(1.234, read("period,value\na,1.234", null).number("value", 0));
  }

  @Test
  void asksWhereNothingTellsTheDecimalMark() throws IOException {
    String text = "period;value\na;7\nb;1.234";
    assertTrue(
        asked(Ambiguity.Topic.DECIMAL_MARK, () -> read(text, null))
            .getMessage()
            .contains("line 3"));
    assertEquals(1234, read(text, DecimalMark.COMMA).number("value", 1));
    assertEquals(1.234, read(text, DecimalMark.POINT).number("value", 1));
    asked(Ambiguity.Topic.DECIMAL_MARK, () -> read("period,value\na,\"1,234\"", null));
  }

  @Test
  void refusesMixedMarksAndSplitNumbers() {
    refused(() -> read("period;value\na;1.5\nb;2,5", null), "line 3", "line 2");
    refused(() -> read("period,value\na,1,5", null), "line 2", "quotes");
    refused(() -> read("period,value (kWh)\na,1", null), "line 1", "MWh");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-03-25",
        "2024/3/25",
        "20240325",
        "25.03.2024",
        "25/03/24",
        "3/25/2024",
        "25-Mar-24",
        "25 marzo 2024",
        "Mar 25, 2024",
        "Mon, 25 Mar 2024",
        "25. März 2024"
      })
  void readsDates(String text) {
    DateText date = DateText.parse(text);
    assertEquals(
        LocalDate.of(2024, 3, 25), date.dayFirst() == null ? date.monthFirst() : date.dayFirst());
    assertEquals("", date.rest());
  }

  @ParameterizedTest
  @CsvSource({
    "2027-01-01,2027-02-01",
    "01/01/2027,01/02/2027",
    "1/1/2027,2/1/2027",
    "01.01.2027,01.02.2027",
    "Jan-27,Feb-27",
    "gen-27,feb-27",
    "01/2027,02/2027",
    "2027-01-01 00:00:00,2027-02-01 00:00:00"
  })
  void undoesWhatExcelDoesToAMonth(String january, String february) throws IOException {
    NamedColumns table = read("period,value\n" + february + ",1\n" + january + ",2", null);
    PeriodNames.normalise(table, "period", null, note -> {});
    assertEquals(List.of("2027-02", "2027-01"), List.copyOf(table.firstRows("period").keySet()));
  }

  @Test
  void asksAboutPeriodsThatAreOtherDates() throws IOException {
    NamedColumns table = read("period,value\n04/01/2027,1\n11/02/2027,2", null);
    asked(
        Ambiguity.Topic.DATE_ORDER, () -> PeriodNames.normalise(table, "period", null, note -> {}));
    PeriodNames.normalise(table, "period", DateOrder.DAY_FIRST, note -> {});
    assertEquals("2027-02-11", table.text("period", 1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-12;2027-1;2027-02;2027-10",
        "January;February;April;December",
        "Q4 2026;Q1 2027;Q2 2027",
        "dicembre 2026;gennaio 2027;aprile 2027",
        "2026-W53;2027-W01;2027-W10",
        "P1;p2;P10;Summer"
      })
  void ordersPeriodsInTimeOrElseNaturally(String ordered) {
    List<String> expected = List.of(ordered.split(";"));
    List<String> names = new ArrayList<>(expected);
    Collections.reverse(names);
    assertEquals(expected, PeriodNames.sorted(names));
  }
}
