package org.procura.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.procura.base.InputException;
import org.procura.fixtures.Checks;
import org.procura.history.options.HistoryOptions;
import org.procura.history.options.HistoryOptions.Cleaning;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.history.options.HistoryOptions.Notation;
import org.procura.history.options.HistoryOptions.Selection;
import org.procura.history.shape.PlantOutput;
import org.procura.history.shape.ShapeFit;
import org.procura.history.shape.ShapeSeries;
import org.procura.model.Horizon;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.Observation;
import org.procura.model.calendar.PeriodLength;
import org.procura.model.calendar.Quote;
import org.procura.model.calendar.StandardCalendar;
import org.procura.model.edit.NewCase;
import org.procura.model.notation.Measure;
import org.procura.model.notation.Unit;
import org.procura.model.shape.ShapeFigures;
import org.procura.model.table.ShapeTable;
import org.procura.sheets.CurrencyExchange;
import org.procura.sheets.ReadingNotes;
import org.procura.tables.quotes.ForwardTable;
import org.procura.tables.quotes.QuoteOptions;

/** Publishers' own files, which may not be redistributed and so are not in the repository. */
@EnabledIfEnvironmentVariable(
    named = "PROCURA_HISTORY",
    matches = ".+",
    disabledReason = "PROCURA_HISTORY names no folder of real history files")
class RealHistoryTest {
  private static Path file(String name) {
    return Path.of(System.getenv("PROCURA_HISTORY"), name);
  }

  private static History read(String name, Kind kind, String column, Unit unit, ZoneId zone)
      throws InputException {
    HistoryOptions options =
        new HistoryOptions(
            kind,
            new Selection(null, column, null),
            new Notation(unit == null ? null : Measure.load(unit), zone, null, null, null, null),
            new Cleaning(true, false, false));
    return History.read(
        List.of(file(name)), options, StandardCalendar.ITALY.schedule(zone), PeriodLength.MONTH);
  }

  @ParameterizedTest
  @CsvSource({
    "gme-2014.xlsx,PUN,8760,52.0773",
    "gme-2015.xlsx,PUN,8760,52.3060",
    "gme-2016.xlsx,PUN,8784,42.7775",
    "gme-2017.xlsx,PUN,8760,53.9505",
    "gme-2022.xlsx,PUN,8760,303.9550",
    "gme-2024-web.xlsx,,8784,108.5237",
    "gme-2025-quarter-hours.xlsx,PUN,8760,115.9379",
    "entsoe-fr-2022.csv,,8760,275.8784",
    "entsoe-de-2024-partial.csv,,6647,70.4951",
    "entsoe-fi-2024.csv,,8784,45.5703",
    "smard-2024.csv,Italien (Nord),8784,107.4087"
  })
  void pricesHaveTheirKnownMeans(String name, String column, double hours, double mean)
      throws InputException {
    List<Observation> cells = read(name, Kind.PRICE, column, null, null).cells();
    assertEquals(hours, cells.stream().mapToDouble(Observation::hours).sum());
    assertEquals(
        mean, cells.stream().mapToDouble(cell -> cell.value() * cell.hours()).sum() / hours, 5e-5);
  }

  @ParameterizedTest
  @CsvSource({
    "torino-campus-load.csv,TotalP,KW,Europe/Rome,7312.888",
    "steel-plant-load.csv,,,Asia/Seoul,959.637",
    "san-diego-campus-load.csv,TotalCampusLoad,KW,America/Los_Angeles,652558.909"
  })
  void loadsHaveTheirKnownSums(String name, String column, Unit unit, ZoneId zone, double energy)
      throws InputException {
    assertEquals(
        energy,
        read(name, Kind.LOAD, column, unit, zone).cells().stream()
            .mapToDouble(Observation::value)
            .sum(),
        1e-3);
  }

  @Test
  void italianBandsMatchThePublishedAverages() throws IOException {
    Map<String, Double> averages = new HashMap<>();
    for (String name :
        List.of("gme-2022.xlsx", "gme-2024-web.xlsx", "gme-2025-quarter-hours.xlsx")) {
      read(name, Kind.PRICE, name.contains("web") ? null : "PUN", null, null)
          .cells()
          .forEach(cell -> averages.put(cell.period().name() + cell.block(), cell.value()));
    }
    List<String> published = Files.readAllLines(file("pun-bands-published.csv"));
    assertTrue(published.size() > 1);
    for (String line : published.subList(1, published.size())) {
      String[] fields = line.split(",");
      for (int band = 1; band <= 3; band++) {
        assertEquals(
            Double.parseDouble(fields[band + 1]), averages.get(fields[0] + "F" + band), 0.01, line);
      }
    }
  }

  @Test
  void dailyMeansAreRefused() {
    Checks.refused(
        () -> read("gme-2024-daily-means.xlsx", Kind.PRICE, null, null, null),
        "cannot be split into blocks");
  }

  @ParameterizedTest
  @CsvSource({"2023,88.2777,73.02,76.76", "2024,63.4602,42.71,55.25", "2025,66.1838,35.27,60.66"})
  void portuguesePlantsEarnTheirKnownPrices(String year, double baseload, double solar, double wind)
      throws InputException {
    ZoneId lisbon = ZoneId.of("Europe/Lisbon");
    String output = "portugal-output-" + year + ".csv";
    Horizon horizon =
        NewCase.of(
                IntStream.range(0, 12)
                    .mapToObj(month -> YearMonth.of(2027, month + 1).toString())
                    .toList(),
                StandardCalendar.ITALY.blocks(),
                new HashSet<>())
            .getHorizon();
    Calendars.install(StandardCalendar.ITALY, lisbon, horizon);
    ShapeFit fit =
        new ShapeFit(
            Calendars.requirePeriods(horizon),
            StandardCalendar.ITALY.schedule(lisbon),
            new ShapeSeries(
                read("iberia-prices-" + year + ".csv", Kind.PRICE, "preco_pt", null, lisbon),
                null,
                List.of(
                    new PlantOutput(
                        "solar", 4000, read(output, Kind.OUTPUT, "Solar", Unit.MW, lisbon)),
                    new PlantOutput(
                        "wind", 6000, read(output, Kind.OUTPUT, "Eólica", Unit.MW, lisbon)))),
            ShapeTable.EMPTY);
    ShapeFigures figures = new ShapeFigures(fit.table(horizon), year, horizon);
    assertEquals(baseload, figures.baseload(), 5e-5);
    assertEquals(solar, figures.earned("solar"), 5e-3);
    assertEquals(wind, figures.earned("wind"), 5e-3);
  }

  @Test
  void omipsTwoMarketsAreToldApart() throws InputException {
    List<Quote> quotes =
        ForwardTable.read(
            file("omip-forwards.csv"),
            QuoteOptions.of("PT", CurrencyExchange.OPEN),
            new ReadingNotes());
    assertEquals(
        List.of(63.10),
        quotes.stream()
            .filter(quote -> quote.period().endsWith("YR-27"))
            .map(Quote::price)
            .toList());
  }
}
