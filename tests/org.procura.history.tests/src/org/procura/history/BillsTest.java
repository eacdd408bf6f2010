package org.procura.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.fixtures.Checks.asked;
import static org.procura.fixtures.Checks.refused;
import static org.procura.history.Histories.assertCell;
import static org.procura.history.Histories.join;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.history.options.HistoryOptions.Notation;
import org.procura.history.options.HistoryOptions.Readings;
import org.procura.history.options.HistoryOptions.Split;
import org.procura.model.calendar.Observation;
import org.procura.model.calendar.PeriodLength;
import org.procura.model.calendar.StandardCalendar;
import org.procura.sheets.Ambiguity.Topic;

/** Daily, monthly and billed values. */
class BillsTest {
  @TempDir Path folder;
  private Histories files;

  @BeforeEach
  void start() {
    files = new Histories(folder);
  }

  private static List<Double> values(History history) {
    return history.cells().stream().map(cell -> Math.round(cell.value() * 1e6) / 1e6).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Mese;F1 (kWh);F2 (kWh);F3 (kWh);Totale (kWh);Importo €\ngennaio 2025;1000;2000;3000;6000;900\nfebbraio 2025;4000;5000;6000;15000;950\nTotale;5000;7000;9000;21000;1850",
        "Year;Month;F1 kWh;F2 kWh;F3 kWh;F1 kW\n2025;1;1000;2000;3000;9\n2025;2;4000;5000;6000;9",
        "Consumi 2025 in kWh\nMese;Fascia 1;Fascia 2;Fascia 3\nGennaio;1000;2000;3000\nFebbraio;4000;5000;6000",
        "Dal;Al;F1 MWh;F2 MWh;F3 MWh\n01/01/2025;31/01/2025;1;2;3\n01/02/2025;28/02/2025;4;5;6",
        "From;To;F1 MWh;F2 MWh;F3 MWh\n2025-01-01;2025-02-01;1;2;3\n2025-02-01;2025-03-01;4;5;6",
        "Date;F1 MWh;F2 MWh;F3 MWh\n31.01.2025;1;2;3\n28.02.2025;4;5;6",
        "Date;F1 MWh;F2 MWh;F3 MWh\n01/01/2025;1;2;3\n01/02/2025;4;5;6",
        "Month;Band;MWh\n2025-01;F1;1\n;F2;2\n;F3;3\n2025-02;F1;4\n;F2;5\n;F3;6",
        "Month;Band;MWh\n202501;F1;1\n202501;F2;2\n202501;F3;3\n202501;Total;6\n202502;F1;4\n202502;F2;5\n202502;F3;6\n202502;Total;15",
        "Consumption (MWh)\nBand;Jan-25;Feb-25;Total\nF1;1;4;5\nF2;2;5;7\nF3;3;6;9\nTotal;6;15;21"
      })
  void billsByBandFillTheirCells(String text) throws IOException {
    files.calendar = StandardCalendar.ITALY;
    History history = files.read(Kind.LOAD, text);
    assertEquals(List.of(1.0, 2.0, 3.0, 4.0, 5.0, 6.0), values(history));
    assertEquals("2025-01", history.cells().get(0).period().name());
    assertTrue(history.cells().stream().allMatch(Observation::isWhole));
    files.calendar = StandardCalendar.FLAT;
    assertEquals(List.of(6.0, 15.0), values(files.read(Kind.LOAD, text)));
  }

  @Test
  void daysFillAMonthAndMonthsAQuarter() throws IOException {
    String days =
        "day;EUR/MWh\n"
            + join(31, "\n", d -> LocalDate.of(2025, 3, d + 1) + ";" + (d == 29 ? 843 : 100));
    assertCell(123, 743, files.read(Kind.PRICE, days));
    files.length = PeriodLength.QUARTER;
    assertCell(6, 2159, files.read(Kind.LOAD, "month;MWh\n2025-01;1\n2025-02;2\n2025-03;3\n"));
  }

  @Test
  void aTotalOverSeveralCellsIsSplitOnlyOnRequest() throws IOException {
    files.calendar = StandardCalendar.ITALY;
    String text = "Month;F1 MWh;F23 MWh\n02/2025;100;904\n";
    asked(Topic.SPLIT, () -> files.read(Kind.LOAD, text));
    files.split = Split.BY_HOURS;
    History history = files.read(Kind.LOAD, text);
    assertEquals(List.of(100.0, 328.0, 576.0), values(history));
    assertCell(100, 220, history, "split by hours");
  }

  @Test
  void aShapeOfAnotherYearSplitsByWeekdayAndTime() throws IOException {
    LocalDateTime first = LocalDateTime.of(2023, 1, 20, 0, 0);
    files.calendar = StandardCalendar.BASE_PEAK;
    files.split =
        new Split(
            Files.writeString(
                folder.resolve("shape.csv"),
                "time;value\n"
                    + join(
                        50 * 24,
                        "\n",
                        h -> {
                          LocalDateTime at = first.plusHours(h);
                          return at
                              + ";"
                              + (at.getDayOfWeek().getValue() < 6
                                      && at.getHour() >= 8
                                      && at.getHour() < 20
                                  ? 30
                                  : 10);
                        })),
            null);
    assertEquals(List.of(720.0, 432.0), values(files.read(Kind.LOAD, "Month;MWh\n02/2025;1152\n")));
    List<Double> prices = values(files.read(Kind.PRICE, "Month;EUR/MWh\n02/2025;100\n"));
    assertEquals(20, prices.get(0) - prices.get(1), 1e-5);
    assertEquals(100, (prices.get(0) * 240 + prices.get(1) * 432) / 672, 1e-5);
    refused(() -> files.read(Kind.LOAD, "Month;MWh\n07/2025;1\n"), "shape.csv has no values");
  }

  @Test
  void aBillAcrossTwoMonthsIsSharedByDays() throws IOException {
    String text = "From;To;MWh\n22.01.2025;20.02.2025;30\n";
    asked(Topic.SPLIT, () -> files.read(Kind.LOAD, text));
    files.split = Split.BY_HOURS;
    assertEquals(List.of(10.0, 20.0), values(files.read(Kind.LOAD, text)));
  }

  @Test
  void monthlyMeterReadingsAreAskedAbout() throws IOException {
    String text = "Date;Meter reading (MWh)\n2025-01-01;500\n2025-02-01;510\n2025-03-01;530\n";
    asked(Topic.READINGS, () -> files.read(Kind.LOAD, text));
    files.notation = new Notation(null, null, null, null, null, Readings.CUMULATIVE);
    assertEquals(List.of(10.0, 20.0), values(files.read(Kind.LOAD, text)));
  }

  @Test
  void hoursThatAreNotRecognisedNeverPassForDailyValues() {
    asked(
        Topic.LAYOUT,
        () ->
            files.read(
                Kind.PRICE,
                "day;when;price\n"
                    + join(
                        48,
                        "\n",
                        i -> "2025-02-1" + (3 + i / 24) + ";slot no " + i % 24 + ";" + (50 + i))));
  }
}
