package org.procura.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.fixtures.Checks.asked;
import static org.procura.history.Histories.assertCell;
import static org.procura.history.Histories.hours;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.procura.fixtures.Workbooks;
import org.procura.history.options.HistoryOptions;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.history.options.HistoryOptions.Notation;
import org.procura.history.options.HistoryOptions.Pointing;
import org.procura.history.options.HistoryOptions.Selection;
import org.procura.history.options.HistoryOptions.Stamps;
import org.procura.model.calendar.Observation;
import org.procura.model.calendar.StandardCalendar;
import org.procura.sheets.Ambiguity.Topic;
import org.procura.sheets.CurrencyExchange;
import org.procura.sheets.ReadingDecision;
import org.procura.sheets.ReadingDecision.Basis;
import org.procura.sheets.ReadingNotes;

/** Every value is used or left out by name, and every decision has its grounds. */
class AccountingTest {
  private static final LocalDateTime MONDAY = LocalDateTime.of(2025, 6, 2, 0, 0);

  @TempDir Path folder;
  private Histories files;

  @BeforeEach
  void start() {
    files = new Histories(folder);
  }

  private static ReadingDecision decision(History history, Topic topic) {
    return history.notes().decisions().stream()
        .filter(each -> each.topic() == topic)
        .findFirst()
        .orElseThrow();
  }

  private static String series(int from, int count, IntFunction<Object> fields) {
    return Histories.join(
        count, "", i -> MONDAY.plusHours((long) from + i) + ";" + fields.apply(from + i) + "\n");
  }

  @Test
  void whatIsUsedAndWhatIsLeftOutAddUpToTheFile() throws IOException {
    Random random = new Random(29);
    for (int run = 0; run < 40; run++) {
      StringBuilder text = new StringBuilder("Time;Channel;kWh\n");
      long[] count = new long[2];
      long[] sum = new long[2];
      for (int hour = 0; hour < 72; hour++) {
        int kind = hour < 3 ? 9 : random.nextInt(10);
        int value = 1 + random.nextInt(900);
        String stamp = MONDAY.plusHours(hour).toString();
        text.append(kind == 0 ? "around " + hour + " o'clock" : kind == 1 ? "Total" : stamp)
            .append(kind == 2 ? ";Export;" : ";Import;")
            .append(value)
            .append('\n');
        count[kind < 3 ? 1 : 0]++;
        sum[kind < 3 ? 1 : 0] += value;
      }
      History history = files.read(Kind.LOAD, text.toString());
      history
          .notes()
          .account()
          .fates()
          .forEach(
              (fate, tally) -> {
                count[fate.reason() == null ? 0 : 1] -= tally.count();
                assertEquals(fate.reason() == null, fate.expected());
                if (fate.reason() == null) {
                  assertEquals(tally.sum() / 1000, history.cells().get(0).value(), 1e-9);
                }
                sum[fate.reason() == null ? 0 : 1] -= Math.round(tally.sum());
              });
      assertEquals("[0, 0][0, 0]", Arrays.toString(count) + Arrays.toString(sum), text.toString());
    }
  }

  @Test
  void rowsAboveATableAndBelowItAreNamed() throws IOException {
    assertCell(
        0.024,
        24,
        files.read(Kind.LOAD, "Time;kWh\n" + hours(h -> 1) + "Month;kWh\nsometime;70\nlater;30\n"),
        "left out 2 rows with a sum of 100 (no dates were found)");
    files.unit("kWh");
    assertCell(
        0.024,
        24,
        files.read(Kind.LOAD, "day 1 h1;5\nday 1 h2;6\nTime;Load\n" + hours(h -> 1)),
        "left out 2 values with a sum of 11 (no date or time)");
  }

  @Test
  void aSheetWithoutDatesIsNamedWithItsSum() throws IOException {
    List<List<Object>> data = new ArrayList<>(List.of(List.of("Time", "kWh")));
    IntStream.range(0, 24).forEach(hour -> data.add(List.of(MONDAY.plusHours(hour), 1)));
    Path file =
        Workbooks.write(
            folder.resolve("a.xlsx"),
            Map.of(
                "Data",
                data,
                "More",
                List.of(List.of("a", 3), List.of("b", 4)),
                "Legend",
                List.of(List.of("words"))));
    History history = files.read(Kind.LOAD, List.of(file));
    assertCell(0.024, 24, history, "\"More\": left out 2 rows with a sum of 7");
    assertFalse(history.warnings().toString().contains("Legend"));
  }

  @Test
  void valuesThatOverlapInTimeAreNeverAveraged() throws IOException {
    assertCell(
        0.048,
        24,
        files.read(Kind.LOAD, "Time;kWh\n2025-02-13;48\n" + hours(h -> 2)),
        "left out 1 value with a sum of 48 (totals among shorter steps)");
    String quarters =
        "Time;EUR/MWh\n"
            + Histories.join(
                48, "", i -> LocalDateTime.of(2025, 2, 13, 0, 0).plusMinutes(15L * i) + ";70\n");
    assertCell(
        85,
        24,
        files.read(Kind.PRICE, "Time;EUR/MWh\n" + hours(h -> 100), quarters),
        "left out 12 longer values");
  }

  @Test
  void aDoubtGivesTheFigureThatItsAnswerThenGives() throws IOException {
    files.calendar = StandardCalendar.BASE_PEAK;
    String text = "Time;MW\n" + series(5, 30, hour -> hour % 24);
    History taken = files.read(Kind.LOAD, text);
    ReadingDecision stamps = decision(taken, Topic.STAMPS);
    assertEquals(List.of(Basis.ASSUMED, "end"), List.of(stamps.basis(), stamps.doubt().other()));
    files.notation = new Notation(null, null, null, null, Stamps.END, null);
    History other = files.read(Kind.LOAD, text);
    assertEquals(Basis.STATED, decision(other, Topic.STAMPS).basis());
    assertTrue(
        other.cells().stream()
            .anyMatch(
                cell ->
                    stamps
                        .doubt()
                        .effect()
                        .contains(
                            cell.block()
                                + " would be "
                                + ReadingNotes.figure(cell.value())
                                + " MWh")),
        stamps.warning());
  }

  @Test
  void anAssumptionThatChangesNothingIsOnRecordButNoWarning() throws IOException {
    History history = files.read(Kind.LOAD, "Time;MW\n" + series(5, 30, hour -> hour % 24));
    assertEquals(List.of(), history.notes().doubts());
    assertEquals(Basis.ASSUMED, decision(history, Topic.ZONE).basis());
  }

  @Test
  void aClockChangeShowsTheZone() throws IOException {
    ZonedDateTime start = LocalDateTime.of(2025, 3, 29, 0, 0).atZone(ZoneId.of("Europe/Berlin"));
    String text =
        "Time;MW\n"
            + Histories.join(
                71, "", i -> start.plusHours(i).toLocalDateTime() + ";" + i % 7 + "\n");
    assertEquals(Basis.INFERRED, decision(files.read(Kind.LOAD, text), Topic.ZONE).basis());
  }

  @Test
  void theCasesOwnPricesAreEvidenceOfTheUnit() throws IOException {
    files.exchange = new CurrencyExchange("EUR", false, null, 45);
    assertEquals(
        Basis.INFERRED,
        decision(files.read(Kind.PRICE, "Time;Price\n" + hours(h -> 40)), Topic.UNIT).basis());
    assertCell(
        4,
        24,
        files.read(Kind.PRICE, "Time;Price\n" + hours(h -> 4)),
        "they would average 40 per MWh, not 4; the case's own are about 45");
  }

  @Test
  void choicesAreNumberedWithoutAccountsAndWithColumnsThatStartEmpty() throws IOException {
    String text =
        "Time;Account;A kWh;B kWh;C kWh\n"
            + series(0, 720, hour -> "4711001234;" + hour % 5 + ";1;" + (hour < 710 ? "" : "2"));
    assertEquals(
        List.of("#3 A kWh", "#4 B kWh", "#5 C kWh"),
        asked(Topic.COLUMN, () -> files.read(Kind.LOAD, text)).choices());
    files.selection = new Selection(null, List.of("#4 B kWh", "C kWh"), null, Pointing.NONE);
    History history = files.read(Kind.LOAD, text);
    assertEquals(0.74, history.cells().stream().mapToDouble(Observation::value).sum(), 1e-9);
    asked(Topic.COLUMN, () -> files.read(Kind.PRICE, text));
  }

  @Test
  void daysWithoutAYearMustAgreeWithTheirWeekdays() {
    String rows = Histories.join(24, "", hour -> "H" + (hour + 1) + ";70;80\n");
    asked(
        Topic.LAYOUT,
        () -> files.read(Kind.PRICE, "2025-06-09\nHours;Fri 03/06;Sat 04/06\n" + rows));
  }

  @Test
  void aHeaderThatChangesMidwayNamesAnotherSeries() throws IOException {
    String text =
        "Period out;Usage delivered (kWh)\n"
            + hours(h -> 2)
            + "Period in;Usage received (kWh)\n"
            + hours(h -> 7);
    assertEquals(
        List.of("Usage delivered (kWh)", "Usage received (kWh)"),
        asked(Topic.ROWS, () -> files.read(Kind.LOAD, text)).choices());
    files.selection = new Selection(null, null, "received");
    assertCell(0.168, 24, files.read(Kind.LOAD, text));
  }

  @Test
  void whatARunningTotalGainsAcrossAGapIsNamed() throws IOException {
    files.notation = new Notation(null, null, null, null, null, HistoryOptions.Readings.CUMULATIVE);
    assertCell(
        21,
        21,
        files.read(Kind.LOAD, "Time;MWh\n" + hours(h -> h == 5 ? "" : 100 + h)),
        "left out 1 gain with a sum of 2 (across a gap");
  }

  @Test
  void slippedValuesAndRowsBehindAHashAreInTheAccount() throws IOException {
    String slipped =
        files
            .read(Kind.LOAD, "Time;kWh\n" + series(0, 48, hour -> hour > 44 ? ";100" : "100"))
            .warnings()
            .toString();
    assertTrue(
        slipped.contains("3 values with a sum of 300 (in a column without a header)"), slipped);
    String hashed =
        files
            .read(
                Kind.LOAD,
                ("Time;kWh\n" + series(0, 24, hour -> 100) + "# " + series(24, 24, hour -> 100))
                    .replace(";", ", "))
            .warnings()
            .toString();
    assertTrue(hashed.contains("1 row (commented out)"), hashed);
  }
}
