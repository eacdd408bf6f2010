package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.procura.cli.terminal.ExitCode;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Forward;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedValue;
import org.procura.model.RealisedYear;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.StandardCalendar;
import org.procura.model.io.CaseFiles;
import org.procura.model.shape.ShapeFigures;
import org.procura.model.table.ShapeTable;
import org.procura.scenarios.fit.DatedHorizon;

/** From hourly files, quotes and workbooks to a case's shapes, currency and offers. */
class OwnFilesTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void aCaseOfFebruaryAndMarch() throws IOException {
    file = folder.resolve("a.procura");
    CaseFiles.save(
        DatedHorizon.newCase(
            StandardCalendar.BASE_PEAK, null, DatedPeriod.parse("2027-02").orElseThrow(), 2),
        file);
  }

  /** From the last days of January to the first of April. */
  private Path series(String header, int year, int minutes, ToDoubleFunction<ZonedDateTime> value)
      throws IOException {
    StringBuilder text = new StringBuilder("time," + header + "\n");
    for (ZonedDateTime at = LocalDate.of(year, 1, 25).atStartOfDay(BERLIN);
        at.getDayOfYear() < 97;
        at = at.plusMinutes(minutes)) {
      text.append(at.toOffsetDateTime()).append(',').append(value.applyAsDouble(at)).append('\n');
    }
    return Files.writeString(Files.createTempFile(folder, "s", ".csv"), text);
  }

  /** The sun shines at noon on even days only, and then the price is 20 instead of 100. */
  private static boolean sunny(ZonedDateTime at) {
    return at.getHour() == 12 && at.getDayOfMonth() % 2 == 0;
  }

  private Path prices(int year) throws IOException {
    return series("GBP/MWh", year, 60, at -> sunny(at) ? 20 : 100);
  }

  private Run shapes(Object... words) {
    return Run.of(
        Stream.concat(Stream.of("scenarios", "shapes", file), Stream.of(words)).toArray());
  }

  private Path solar(int year) throws IOException {
    return series("kW", year, 15, at -> sunny(at) ? 400 : 0);
  }

  @Test
  void priceAndOutputStayTogetherAndALoadFollowsItsWeekday() throws IOException {
    Path load = series("MW", 2021, 60, at -> at.getDayOfWeek().getValue() * 100 + at.getHour());
    Run run =
        shapes(
                "--prices",
                prices(2023),
                prices(2024),
                "--load",
                load,
                series("MW", 2019, 60, at -> 0.5),
                "--plant",
                "solar",
                solar(2024),
                "--capacity",
                0.5)
            .exits(ExitCode.OK);
    assertTrue(run.out().contains("solar earns 20.00 £/MWh"), run.out());
    assertTrue(run.err().contains("2023 lacks") && run.err().contains("by weekday"), run.err());
    ProcurementCase root = CaseFiles.load(file);
    assertEquals("GBP", root.getCurrency());
    ShapeTable table = Cases.table(root.getShapes());
    assertEquals(List.of("2024"), table.names());
    assertEquals(29 * 24 + 743, table.steps());
    ShapeTable.Rows peak = table.cells("2024").get(Cell.keys(root.getHorizon()).get(0));
    double[] demand = peak.column("demand").orElseThrow();
    assertArrayEquals(
        peak.column("hour").orElseThrow(),
        Arrays.stream(demand).map(value -> value % 100).toArray());
    // February 2024 had five Thursdays.
    assertEquals(5 * 12, Arrays.stream(demand).filter(value -> (int) value / 100 == 4).count());
    assertEquals(0.8, Arrays.stream(peak.column("solar").orElseThrow()).max().orElseThrow());
    assertEquals(
        0.8 * 15 / 31,
        new ShapeFigures(table, "2024", root.getHorizon())
            .meanDay("solar", ShapeFigures.Season.MARCH_TO_MAY)[12],
        1e-9);
    shapes("--clear").exits(ExitCode.OK);
    assertNull(CaseFiles.load(file).getShapes());
  }

  @Test
  void pricesThatChangeWithinHoursKeepTheirQuarters() throws IOException {
    Path prices =
        series("EUR/MWh", 2025, 15, at -> at.getMonthValue() == 3 && at.getMinute() == 0 ? 10 : 50);
    Run run =
        shapes(
                "--prices",
                prices,
                "--plant",
                "wind",
                series(
                    "MW", 2025, 15, at -> at.getMonthValue() == 3 && at.getMinute() == 0 ? 1 : 0),
                "--capacity",
                1)
            .exits(ExitCode.OK);
    assertTrue(run.out().contains("wind earns 10.00"), run.out());
    assertEquals(672 + 743 * 4, Cases.table(CaseFiles.load(file).getShapes()).steps());
  }

  @Test
  void outputOfAnotherYearIsLaidOnByDateWithAWarning() throws IOException {
    Run run =
        shapes("--prices", prices(2023), "--plant", "solar", solar(2019), "--capacity", 0.5)
            .exits(ExitCode.OK);
    assertTrue(run.err().contains("laid on by date"), run.err());
  }

  @Test
  void aRealisedYearKeepsItsOwnHours() throws IOException {
    shapes(
            "--realised",
            "--prices",
            prices(2024),
            "--plant",
            "solar",
            solar(2024),
            "--capacity",
            0.5)
        .exits(ExitCode.OK);
    ProcurementCase root = CaseFiles.load(file);
    assertNull(root.getShapes());
    RealisedYear year =
        root.getRealisedYears().stream()
            .filter(each -> each.getName().equals("2024"))
            .findFirst()
            .orElseThrow();
    assertEquals(
        20,
        new ShapeFigures(Cases.table(year.getShapes()), "2024", root.getHorizon()).earned("solar"),
        1e-9);
  }

  @Test
  void seriesThatComeOneByOneMakeTheSameShapesAsAllAtOnce() throws IOException {
    Path load = series("MW", 2021, 60, at -> at.getDayOfWeek().getValue() * 100 + at.getHour());
    Path wind = series("MW", 2024, 60, at -> at.getDayOfMonth() / 31.0);
    Path whole = folder.resolve("whole.procura");
    shapes(
            "--output",
            whole,
            "--prices",
            prices(2024),
            "--load",
            load,
            "--plant",
            "solar",
            solar(2024),
            "--capacity",
            0.5,
            "--plant",
            "wind",
            wind,
            "--capacity",
            1)
        .exits(ExitCode.OK);
    shapes("--prices", prices(2024), "--plant", "solar", solar(2024), "--capacity", 0.5)
        .exits(ExitCode.OK);
    shapes("--load", load).exits(ExitCode.OK);
    Run run = shapes("--plant", "wind", wind, "--capacity", 1).exits(ExitCode.OK);
    assertTrue(run.out().contains("keep their prices, load and output of \"solar\""), run.out());
    assertEquals(
        Cases.table(CaseFiles.load(whole).getShapes()),
        Cases.table(CaseFiles.load(file).getShapes()));

    shapes("--clear", "--prices", prices(2023)).exits(ExitCode.OK);
    assertEquals(List.of("price"), Cases.table(CaseFiles.load(file).getShapes()).series());
  }

  @Test
  void shapesWithoutDatesAreNotReplacedByAPart() throws IOException {
    Run.of(
            "scenarios",
            "shapes",
            Run.ROOT.resolve("samples/tender/tender.procura"),
            "--output",
            folder.resolve("b.procura"),
            "--plant",
            "roof",
            solar(2024),
            "--capacity",
            1)
        .refuses("have no dates");
  }

  @Test
  void inACaseWithShapesARealisedYearGathersItsHoursFileByFile() throws IOException {
    shapes("--prices", prices(2023)).exits(ExitCode.OK);
    Run.of("scenarios", "realised", file, prices(2024), "--kind", "price").exits(ExitCode.OK);
    Run run =
        Run.of(
                "scenarios",
                "realised",
                file,
                series("MW", 2024, 15, at -> sunny(at) ? 1 : 1e-9),
                "--kind",
                "load")
            .exits(ExitCode.OK);
    assertTrue(run.out().contains("With their own hours: 2024"), run.out());
    ProcurementCase root = CaseFiles.load(file);
    assertEquals(List.of("2023"), Cases.table(root.getShapes()).names());
    ShapeTable.Rows peak =
        Cases.table(root.getRealisedYears().get(0).getShapes())
            .cells("2024")
            .get(Cell.keys(root.getHorizon()).get(0));
    assertArrayEquals(
        peak.column("price").orElseThrow(),
        Arrays.stream(peak.column("demand").orElseThrow()).map(load -> 100 - 80 * load).toArray());
  }

  @Test
  void refusesWhatCannotBeAShape() throws IOException {
    shapes("--plant", "solar", solar(2024)).refuses("State the capacity");
    shapes("--plant", "solar", solar(2024), "--capacity", 0.1).refuses("above its capacity");
    shapes("--plant", "price", solar(2024), "--capacity", 1).refuses("a name of its own");
    shapes("--prices", Run.ROOT.resolve("tests/downloads/price-zloty.csv"))
        .refuses("too few hours");
    shapes("--load", Run.ROOT.resolve("tests/downloads/load-monthly-bills.csv"), "--split", "hours")
        .refuses("each hour or less");
  }

  @Test
  void aCaseKeepsItsCurrency() throws IOException {
    Run.of("scenarios", "realised", file, prices(2024), "--kind", "price").exits(ExitCode.OK);
    Path euros = series("EUR/MWh", 2023, 60, at -> 100);
    Run.of("scenarios", "realised", file, euros, "--kind", "price").refuses("--rate");
    Run.of("scenarios", "realised", file, euros, "--kind", "price", "--rate", 0.85)
        .exits(ExitCode.OK);
    Path table =
        Files.writeString(
            folder.resolve("real.csv"), "period,block,demand,buy_price\n2027-02,peak,7,€100\n");
    Run.of("scenarios", "realised", file, table).refuses("the case is in GBP");
    Run.of("scenarios", "realised", file, table, "--rate", 0.9).exits(ExitCode.OK);
    Map<String, RealisedValue> firsts =
        CaseFiles.load(file).getRealisedYears().stream()
            .collect(Collectors.toMap(RealisedYear::getName, year -> year.getValues().get(0)));
    assertEquals(
        List.of(85.0, 90.0, 7.0),
        List.of(
            firsts.get("2023").getBuyPrice(),
            firsts.get("real").getBuyPrice(),
            firsts.get("real").getDemand()));
  }

  @Test
  void forwardsComeFromQuotesOrFromTheCurveAndAreUpdatedByName() throws IOException {
    Path turin = Run.ROOT.resolve("samples/turin/turin.procura");
    Path quotes =
        Files.writeString(
            folder.resolve("q.csv"),
            "Product,Base,Peak\nCal-17,50,60\nQ2-17,40,45\nCal-18,55,65\n");
    Run run =
        Run.of(
                "offers",
                "forwards",
                turin,
                quotes,
                "--max-mw",
                2,
                "--lot-mw",
                0.5,
                "--output",
                file,
                "--force")
            .exits(ExitCode.OK);
    assertTrue(
        run.err().contains("(outside the horizon): Base Cal-18")
            && run.err().contains("Peak was taken for the hours of F1"),
        run.err());
    Forward peak = forwards().get("Peak Q2-17");
    assertEquals(
        List.of(45.0, "2017-04", "2017-06", "F1", 2.0, 0.5),
        List.of(
            peak.getPrice(),
            peak.getFirstPeriod().getName(),
            peak.getLastPeriod().getName(),
            peak.getBlocks().get(0).getName(),
            peak.getMaximum(),
            peak.getLot()));
    assertEquals(4, forwards().size());
    Run.of(
            "scenarios",
            "forward",
            file,
            Files.writeString(quotes, "Product,Base,Peak\nCal-17,52,63\nQ2-17,41,47\n"))
        .exits(ExitCode.OK);
    Run.of("offers", "forwards", file).exits(ExitCode.OK);
    assertEquals(10, forwards().size());
    assertEquals(
        List.of(52.0, 63.0, 41.0, 47.0),
        Stream.of("Base Cal-17", "Peak Cal-17", "Base Q2-17", "Peak Q2-17")
            .map(forwards()::get)
            .map(Forward::getPrice)
            .toList());
    assertEquals(0.5, forwards().get("Peak Q2-17").getLot());
    Run.of("validate", file).exits(ExitCode.OK);
  }

  private Map<String, Forward> forwards() throws IOException {
    return Cases.all(CaseFiles.load(file), Forward.class).stream()
        .collect(Collectors.toMap(Forward::getName, forward -> forward));
  }

  @Test
  void offersGoOutAndComeBackInAWorkbook() throws IOException {
    Path tiny = Run.imported("tiny", folder);
    Path workbook = folder.resolve("offers.xlsx");
    Run.of("offers", "export", tiny, workbook, "--with-offers").exits(ExitCode.OK);
    Run.of("offers", "export", tiny, workbook).refuses("--force");
    String saved = Files.readString(tiny);
    Files.writeString(tiny, saved.replaceFirst("price=\"44\"", "price=\"47\""));
    assertTrue(
        Run.of("offers", "import", tiny, workbook, "--dry-run")
            .exits(ExitCode.OK)
            .out()
            .contains("price 47 → 44"));
    assertNotEquals(saved, Files.readString(tiny));
    Run.of("offers", "import", tiny, workbook).exits(ExitCode.OK);
    assertEquals(saved, Files.readString(tiny));
  }
}
