package org.procura.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.base.InputException;
import org.procura.fixtures.Checks;
import org.procura.fixtures.Workbooks;
import org.procura.history.options.HistoryOptions;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.model.calendar.Observation;
import org.procura.model.calendar.PeriodLength;
import org.procura.model.calendar.Schedule;
import org.procura.model.calendar.StandardCalendar;

/** One series, written in many layouts over both clock changes, must always give the same cells. */
class LayoutsTest {
  private static final ZoneId ROME = ZoneId.of("Europe/Rome");
  private static final Schedule ITALY = StandardCalendar.ITALY.schedule(null);

  @TempDir Path folder;

  /** One value of the series, with its number in its day counted from 1. */
  private record Point(ZonedDateTime start, int step, int number, double price) {
    String from(String pattern) {
      return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(start);
    }

    String to(String pattern) {
      return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(start.plusMinutes(step));
    }

    /** The end by a clock that has not changed yet, with midnight as 24:00. */
    String toOnOldClock() {
      int minutes = start.getHour() * 60 + start.getMinute() + step;
      return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
    }

    String comma() {
      return String.valueOf(price).replace('.', ',');
    }
  }

  private record Form(String header, Function<Point, String> row) {
    @Override
    public String toString() {
      return header;
    }
  }

  static Stream<Form> forms() {
    return Stream.of(
        new Form("time,price", p -> p.from("uuuu-MM-dd HH:mm") + "," + p.price),
        new Form("iso,price", p -> p.from("uuuu-MM-dd'T'HH:mm:ssXXX") + "," + p.price),
        new Form(
            "west,price", p -> p.start.withZoneSameInstant(ZoneOffset.ofHours(-5)) + "," + p.price),
        new Form(
            "Time (UTC),price",
            p -> p.start.withZoneSameInstant(ZoneOffset.UTC).toLocalDateTime() + "," + p.price),
        new Form(
            "Datetime (UTC),Datetime (Local),Price",
            p ->
                p.start.withZoneSameInstant(ZoneOffset.UTC).toLocalDateTime()
                    + ","
                    + p.start.toLocalDateTime()
                    + ","
                    + p.price),
        new Form("US,price", p -> p.from("M/d/uuuu\u00A0h:mm\u202Fa") + "," + p.price),
        new Form(
            "Start date;End date;Price",
            p -> p.from("MMM d, uuuu h:mm a") + ";" + p.to("MMM d, uuuu h:mm a") + ";" + p.price),
        new Form(
            "\"MTU (CET/CEST)\",\"Price [EUR/MWh]\",\"Currency\",\"BZN|X\"",
            p ->
                '"'
                    + p.from("dd.MM.uuuu HH:mm")
                    + " - "
                    + p.to("dd.MM.uuuu HH:mm")
                    + "\",\""
                    + p.price
                    + "\",\"EUR\""),
        new Form(
            "labelled,price",
            p ->
                p.from("dd/MM/uuuu HH:mm:ss (zzz)")
                    + " - "
                    + p.to("dd/MM/uuuu HH:mm:ss (zzz)")
                    + ","
                    + p.price),
        new Form(
            "Report\nFrom;01.03.2024\nTo;31.10.2024\n\nDatum;von;bis;Preis\n;;;€/MWh",
            p -> p.from("dd.MM.uuuu;HH:mm;") + p.to("HH:mm;") + p.comma()),
        new Form(
            "Day;Interval;Price",
            p -> p.from("dd.MM.uu;HH:mm-") + p.toOnOldClock() + ";" + p.comma()),
        new Form("Data;Ora;Prezzo", p -> p.from("dd/MM/uuuu;HH.mm;") + p.comma()),
        new Form("Interval ending,price", p -> p.to("uuuu-MM-dd HH:mm") + "," + p.price),
        new Form("compact,price", p -> p.to("uuuuMMddHHmm") + "," + p.price),
        new Form("stamp,price", p -> p.from("uuuu-MM-dd ") + p.toOnOldClock() + "," + p.price),
        new Form(
            "closing,price",
            p -> p.from("dd/MM/uuuu ") + p.toOnOldClock().replace("24:", "00:") + "," + p.price),
        new Form(
            "Data;Ora;Periodo;PUN",
            p ->
                p.from("uuuuMMdd;")
                    + ((p.number - 1) * p.step / 60 + 1)
                    + ";"
                    + p.number
                    + ";"
                    + p.comma()),
        new Form("a;b;€/MWh", p -> p.from("uuuu-MM-dd;") + p.number + ";" + p.comma()),
        new Form(
            "Merged;Slot;Price",
            p -> (p.number == 1 ? p.from("uuuu-MM-dd") : "") + ";" + p.number + ";" + p.comma()),
        new Form("Year,Month,Day,Hour,Minute,Price", p -> p.from("uuuu,M,d,H,m,") + p.price),
        new Form(
            "date,slot on the clock,price",
            p ->
                p.from("uuuu-MM-dd,")
                    + ((p.start.getHour() * 60 + p.start.getMinute()) / p.step + 1)
                    + ","
                    + p.price),
        new Form("timestamp,price", p -> p.start.toEpochSecond() + "," + p.price),
        new Form("start_timestamp,price", p -> p.start.toEpochSecond() + "000," + p.price),
        new Form(
            "Date,price",
            p ->
                (p.start.toLocalDateTime().toEpochSecond(ZoneOffset.UTC) / 86_400.0 + 25_569)
                    + ","
                    + p.price),
        new Form(
            ";Price;Volume\nTime;Zone A;Zone A",
            p -> p.from("uuuu-MM-dd HH:mm;") + p.comma() + ";7"),
        new Form("Day,Time,Price", p -> p.from("uuuuMMdd,HHmm,") + p.price),
        new Form("", p -> p.from("uuuu-MM-dd HH:mm\t") + p.comma()));
  }

  /** Five days around a clock change, with a price that differs at every step. */
  private static List<Point> series(String day, int step) {
    Random random = new Random(step);
    List<Point> points = new ArrayList<>();
    ZonedDateTime first = LocalDate.parse(day).atStartOfDay(ROME);
    for (ZonedDateTime at = first; at.isBefore(first.plusDays(5)); at = at.plusMinutes(step)) {
      int number =
          (int) Duration.between(at.toLocalDate().atStartOfDay(ROME), at).toMinutes() / step + 1;
      points.add(new Point(at, step, number, (random.nextInt(20000) - 2000) / 100.0));
    }
    return points;
  }

  private static void assertReads(List<Point> points, Path... files) throws InputException {
    Map<String, List<Point>> expected =
        points.stream().collect(Collectors.groupingBy(p -> p.from("uuuu-MM ") + band(p.start)));
    History history =
        History.read(List.of(files), HistoryOptions.of(Kind.PRICE), ITALY, PeriodLength.MONTH);
    assertEquals(expected.size(), history.cells().size());
    for (Observation cell : history.cells()) {
      List<Point> own = expected.get(cell.period().name() + " " + cell.block());
      double minutes = own.stream().mapToDouble(Point::step).sum();
      assertEquals(minutes / 60, cell.hours(), 1e-9, history.warnings().toString());
      assertEquals(
          own.stream().mapToDouble(p -> p.price * p.step).sum() / minutes, cell.value(), 1e-9);
    }
    assertEquals(
        List.of(),
        history.notes().remarks().stream().filter(line -> !line.contains("covered")).toList());
  }

  private static String band(ZonedDateTime at) {
    int hour = at.getHour();
    if (at.getDayOfWeek() == DayOfWeek.SUNDAY
        || at.getDayOfYear() == 92
        || hour < 7
        || hour == 23) {
      return "F3";
    }
    return at.getDayOfWeek() != DayOfWeek.SATURDAY && hour >= 8 && hour < 19 ? "F1" : "F2";
  }

  private Path write(String header, Stream<String> rows) throws IOException {
    return Files.writeString(
        Files.createTempFile(folder, "h", ".csv"),
        header + "\n" + rows.collect(Collectors.joining("\n")));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void readsEachFormAtEachStep(Form form) throws IOException {
    for (String day : List.of("2024-03-29", "2024-10-24")) {
      for (int step : new int[] {60, 30, 15, 5}) {
        List<Point> points = series(day, step);
        assertReads(points, write(form.header, points.stream().map(form.row)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"2024-03-29", "2024-10-24"})
  void readsTheNewestRowFirst(String day) throws IOException {
    List<Point> points = series(day, 15);
    Collections.reverse(points);
    assertReads(
        points, write("time,price", points.stream().map(p -> p.from("M/d/uuuu H:mm,") + p.price)));
  }

  @ParameterizedTest
  @CsvSource({"2024-03-29,60,H", "2024-10-24,60,''", "2024-03-29,15,Q", "2024-10-24,15,''"})
  void readsOneRowADayWithNumberedColumns(String day, int step, String prefix) throws IOException {
    List<Point> points = series(day, step);
    Map<String, String> days = new TreeMap<>();
    points.forEach(p -> days.merge(p.from("uuuu-MM-dd"), p.comma(), (a, b) -> a + ";" + b));
    String header =
        IntStream.rangeClosed(1, 25 * 60 / step)
            .mapToObj(n -> prefix + n)
            .collect(Collectors.joining(";", "Prices in EUR/MWh\nPOD;Day;", ""));
    assertReads(
        points,
        write(
            header,
            days.entrySet().stream().map(row -> "IT001;" + row.getKey() + ";" + row.getValue())));
  }

  @ParameterizedTest
  @ValueSource(strings = {"start", "end", "interval"})
  void readsOneRowADayWithTimesAsHeaders(String style) throws IOException {
    List<Point> points = series("2024-03-29", 15);
    Function<Point, String> name =
        p ->
            (style.equals("end") ? "" : p.from("HH:mm"))
                + (style.equals("interval") ? "-" : "")
                + (style.equals("start") ? "" : p.toOnOldClock());
    List<String> columns = points.stream().limit(96).map(name).toList();
    Map<String, Map<String, String>> days = new TreeMap<>();
    points.forEach(
        p ->
            days.computeIfAbsent(p.from("dd.MM.uuuu"), key -> new HashMap<>())
                .put(name.apply(p), p.comma()));
    assertReads(
        points,
        write(
            "Day;" + String.join(";", columns) + ";Total",
            days.entrySet().stream()
                .map(
                    day ->
                        columns.stream()
                            .map(c -> day.getValue().getOrDefault(c, ""))
                            .collect(Collectors.joining(";", day.getKey() + ";", ";1")))));
  }

  @Test
  void readsWholeHoursAsTheyAreSpelt() throws IOException {
    List<Point> points = series("2024-10-24", 60);
    for (String hour : List.of("%dh", "%02d\u00a0-\u00a0%02d")) {
      assertReads(
          points,
          write(
              "Date;Heure;Prix",
              points.stream()
                  .map(
                      p ->
                          p.from("dd/MM/uuuu;")
                              + String.format(
                                  Locale.ROOT,
                                  hour,
                                  p.start.getHour(),
                                  (p.start.getHour() + 1) % 24)
                              + ";"
                              + p.comma())));
    }
  }

  @Test
  void readsAChangeOfStepInOneFileOrTwo() throws IOException {
    List<Point> hours = series("2024-09-26", 60);
    List<Point> quarters = series("2024-10-01", 15);
    List<Point> both = Stream.concat(hours.stream(), quarters.stream()).toList();
    Function<Point, String> stamped = p -> p.from("uuuu-MM-dd HH:mm,") + p.price;
    assertReads(both, write("time,price", both.stream().map(stamped)));
    assertReads(
        both,
        write(
            "day,period,price",
            both.stream().map(p -> p.from("uuuu-MM-dd,") + p.number + "," + p.price)));
    assertReads(
        both,
        write("time,price", quarters.stream().map(stamped)),
        write("time,price", hours.stream().map(stamped)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.xlsx", "a.xls"})
  void readsWorkbooksWithALegendAndASheetForEachMonth(String name) throws IOException {
    List<Point> points = series("2024-03-29", 15);
    Map<String, List<List<Object>>> sheets =
        new HashMap<>(Map.of("A legend", List.of(List.of("PUN", "National price"))));
    for (Point p : points) {
      sheets
          .computeIfAbsent(
              p.from("MMMM"), key -> new ArrayList<>(List.of(List.of("Time", "Price\n€/MWh"))))
          .add(List.of(p.start.toLocalDateTime(), p.price));
    }
    assertReads(points, Workbooks.write(folder.resolve(name), sheets));
  }

  @Test
  void damagedFilesGiveCellsOrAMessage() throws IOException {
    Random random = new Random(5);
    Path file = folder.resolve("a.csv");
    int accepted = 0;
    for (Form form : forms().toList()) {
      byte[] original =
          Files.readAllBytes(
              write(form.header, series("2024-10-26", 60).stream().limit(49).map(form.row)));
      for (int run = 0; run < Integer.getInteger("procura.fuzz", 40); run++) {
        Files.write(file, Checks.mutate(original, random));
        try {
          History history =
              History.read(List.of(file), HistoryOptions.of(Kind.PRICE), ITALY, PeriodLength.MONTH);
          assertTrue(
              history.cells().stream()
                  .allMatch(cell -> cell.hours() > 0 && cell.hours() <= cell.fullHours()));
          accepted++;
        } catch (InputException e) {
          assertTrue(e.getMessage().contains("a.csv"), e.getMessage());
        }
      }
    }
    assertTrue(accepted > 0);
  }
}
