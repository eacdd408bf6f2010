package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.procura.cli.terminal.ExitCode;
import org.procura.model.Forward;
import org.procura.model.LevelProcess;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.Review;
import org.procura.model.Source;
import org.procura.model.edit.SourceEdits;
import org.procura.model.io.CaseFiles;
import org.procura.model.meta.Field;
import org.procura.model.source.Deals;
import org.procura.scenarios.DemandSampler;
import org.procura.tables.cases.FieldCells;

/** A book with a forward, a peak forward, a PPA and a charge, taken through a simulated 2027. */
class AdvanceCommandTest {
  private static final double FEE = 4;

  /** Load and output in MWh. */
  private record Hour(ZonedDateTime start, double price, double load, double output) {}

  @TempDir static Path files;
  private static final List<Hour> HOURS = new ArrayList<>();

  @TempDir Path folder;
  private Path book;

  @BeforeAll
  static void makeTheBookOfDecember() throws IOException {
    Random random = new Random(1);
    ZonedDateTime start = LocalDate.of(2026, 1, 1).atStartOfDay(ZoneId.of("Europe/Berlin"));
    double level = 0;
    for (ZonedDateTime hour = start; hour.getYear() < 2028; hour = hour.plusHours(1)) {
      level = 0.999 * level + 0.6 * random.nextGaussian();
      double sun = Math.max(0, Math.sin((hour.getHour() - 6) * Math.PI / 12)) * random.nextDouble();
      HOURS.add(
          new Hour(
              hour,
              Math.rint(100 + level - 40 * sun + 10 * random.nextGaussian()),
              Math.rint(1000 + (isPeak(hour) ? 500 : 0) + 200 * random.nextDouble()) / 1000,
              Math.rint(4000 * sun) / 1000));
    }
    for (String years : List.of("past", "2027")) {
      write("prices-" + years, "Price (EUR/MWh)", Hour::price);
      write("load-" + years, "Consumption (MWh)", Hour::load);
      write("solar-" + years, "Output (MWh)", Hour::output);
    }
    Path offers = Files.createDirectory(files.resolve("offers"));
    Files.writeString(
        offers.resolve("forwards.csv"),
        """
        offer,price,min_mw,max_mw,blocks,first_period,last_period,signed_on
        Base,95,0.4,0.4,,2027-01,2027-12,2026-11-02
        Peak,110,0.3,0.3,Peak,2027-04,2027-09,2026-11-02

        """);
    Files.writeString(
        offers.resolve("ppas.csv"),
        "offer,plant,price,min_mw,max_mw,last_period,signed_on\nPark,solar,60,1,1,2029-12,2026-11-02\n");

    Path first = files.resolve("book.procura");
    ok(
        first,
        "scenarios fit @ prices-past.csv --kind price --start 2027-01 --calendar base-peak --hedge --market-fee 4");
    ok(first, "scenarios fit @ load-past.csv --kind load");
    ok(
        first,
        "scenarios shapes @ --prices prices-past.csv --load load-past.csv --plant solar solar-past.csv --capacity 4");
    ok(first, "scenarios draw @ --count 20");
    Run.of("offers", "import", first, offers, "--deals").exits(ExitCode.OK);
    Files.writeString(
        files.resolve("forwards.csv"),
        "offer,price,max_mw,first_period,last_period\nAutumn,104,2,2027-10,2027-12\n");
    ok(first, "offers import @ forwards.csv");
    ProcurementCase root = CaseFiles.load(first);
    SourceEdits.add(root, ProcuraFactory.eINSTANCE.createCharge(), "Network");
    CaseFiles.save(root, first);
    ok(first, "set @ --offer Network per_mwh=20 per_period=400");
  }

  @BeforeEach
  void copyTheBook() throws IOException {
    book = folder.resolve("book.procura");
    CaseFiles.save(CaseFiles.load(files.resolve("book.procura")), book);
  }

  @Test
  void afterTwelveAdvancesTheOutlookIsTheBillOfAPlainLoop() throws IOException {
    List<Source> deals = deals();
    for (int month = 1; month <= 12; month++) {
      advance(
          LocalDate.of(2027, 1, 1).plusMonths(month)
              + " --prices prices-2027.csv --load load-2027.csv --plant solar solar-2027.csv --capacity 4");
      if (month == 6) {
        JsonObject half = outlook();
        assertEquals(bill(1, 6), half.get("delivered").getAsDouble(), 0.05);
        assertTrue(half.get("high").getAsDouble() > half.get("low").getAsDouble() + 1000);
      }
    }

    JsonObject position = ok(book, "position @ --json").json();
    for (String key : List.of("delivered", "expectedCost", "low", "high")) {
      assertEquals(
          bill(1, 12), position.getAsJsonObject("outlook").get(key).getAsDouble(), 0.05, key);
    }
    int month = 1;
    for (JsonElement period : position.getAsJsonArray("periods")) {
      assertEquals(bill(month, month++), period.getAsJsonObject().get("bill").getAsDouble(), 0.05);
    }
    assertEquals(13, month);
    assertEquals(terms(deals), terms(deals()));
    List<Review> reviews = CaseFiles.load(book).getReviews();
    assertEquals(13, reviews.size());
    for (int place = 1; place < reviews.size(); place++) {
      Review review = reviews.get(place);
      assertEquals(
          review.getExpectedCost() - reviews.get(place - 1).getExpectedCost(),
          review.getByPrices() + review.getByDemand(),
          0.05,
          review.getName());
    }
  }

  @Test
  void monthlyBillsDeliverTheirTotals() throws IOException {
    Files.writeString(
        files.resolve("bills.csv"),
        "Month,Consumption (MWh)\n2027-01,800\n2027-02,700\n2027-03,900\n");

    advance("2027-04-01 --prices prices-2027.csv --load bills.csv --split hours");

    assertEquals(
        2400,
        CaseFiles.load(book).getDelivered().getValues().stream()
            .mapToDouble(value -> value.getDemand())
            .sum(),
        1e-4);
  }

  @Test
  void quotesRepriceByDeliveryAndPinTheCurve() throws IOException {
    Files.writeString(
        files.resolve("quotes.csv"), "Product,Price (EUR/MWh)\nQ4-27 Base,141\nQ3-27 Base,122\n");

    advance("2027-04-01 --prices prices-2027.csv --load load-2027.csv --quotes quotes.csv");

    ProcurementCase root = CaseFiles.load(book);
    List<Forward> open =
        root.getSources().stream()
            .filter(source -> source instanceof Forward && !Deals.isDeal(source))
            .map(Forward.class::cast)
            .toList();
    assertEquals(2, open.size());
    assertEquals("Autumn", open.get(0).getName());
    assertEquals(List.of(141.0, 122.0), open.stream().map(Forward::getPrice).toList());
    open.forEach(forward -> assertEquals("2027-04-01", forward.getQuotedOn()));
    root.getMarket().getGenerator().getCells().stream()
        .filter(cell -> "2027-11".equals(cell.getPeriod().getName()))
        .forEach(cell -> assertEquals(141, cell.getForward(), 25));

    Files.writeString(files.resolve("quotes.csv"), "Product,Price (EUR/MWh)\nM Nov-27 Base,90\n");
    Run later = advance("2027-05-01 --quotes quotes.csv");
    assertTrue(later.out().contains("Lapsed: Autumn."), later.out());
    assertTrue(later.err().contains("no last day is stated: Base Q3-27."), later.err());
  }

  @Test
  void whatWasStatedByHandOutlastsTheFit() throws IOException {
    ProcurementCase root = CaseFiles.load(book);
    root.getConsumer().getGenerator().setGrowth(0.07);
    root.getConsumer().getGenerator().getCells().get(22).setMean(777);
    double fitted = root.getConsumer().getGenerator().getCells().get(2).getMean();
    CaseFiles.save(root, book);

    advance("2027-04-01 --prices prices-2027.csv --load load-2027.csv");

    root = CaseFiles.load(book);
    assertEquals(0.07, root.getConsumer().getGenerator().getGrowth());
    assertEquals(777, root.getConsumer().getGenerator().getCells().get(22).getMean());
    assertTrue(fitted != root.getConsumer().getGenerator().getCells().get(2).getMean());
  }

  @Test
  void theHorizonRollsOnAndNoDealChanges() throws IOException {
    String year =
        " --prices prices-2027.csv --load load-2027.csv --plant solar solar-2027.csv --capacity 4";
    advance("2027-10-01 --until 2028-12" + year);
    List<Source> before = deals();
    assertEquals(bill(1, 9), outlook().get("delivered").getAsDouble(), 0.05);
    ok(book, "solve @");

    advance("2028-01-01" + year);
    ProcurementCase known = CaseFiles.load(book);
    assertEquals(1, known.getConsumer().getGenerator().getKnownYears());
    known.getConsumer().getGenerator().setProcess(LevelProcess.WANDERING);
    double[] calm = new double[48];
    double[] drifting = new double[48];
    DemandSampler.of(known).orElseThrow().draw(0, 0, calm);
    known.getConsumer().getGenerator().setDrift(0.3);
    DemandSampler.of(known).orElseThrow().draw(0, 0, drifting);
    assertArrayEquals(calm, drifting, "the level of 2028 starts from that of 2027");

    advance("2028-01-01 --from 2027-07");

    ProcurementCase root = CaseFiles.load(book);
    assertEquals(18, root.getHorizon().getPeriods().size());
    assertFalse(root.getConsumer().getGenerator().isSetKnownYears());
    assertEquals(bill(7, 12), outlook().get("delivered").getAsDouble(), 0.05);
    assertEquals(terms(before), terms(deals()));
    ok(book, "solve @");
  }

  @Test
  void aRefusedOrDryAdvanceWritesNothing() throws IOException {
    advance("2027-04-01");
    byte[] before = Files.readAllBytes(book);

    assertTrue(advance("2027-05-01 --dry-run").out().contains("Nothing was written."));
    run(book, "advance @ --to 2027-03-01").refuses("cannot go back");
    run(book, "advance @ --to 1.5.2027").refuses("--to takes a day");
    run(book, "advance @ --to 2027-05-01 --from 2027-06").refuses("has not ended");
    run(book, "advance @ --to 2027-05-01 --until 2027-Q4").refuses("is no month");
    run(book, "advance @ --to 2027-05-01 --plant wind solar-2027.csv --capacity 4")
        .refuses("no plant called \"wind\"");

    assertArrayEquals(before, Files.readAllBytes(book));
  }

  @Test
  void aYearThatAPeakIsJudgedOnIsNotCut() {
    ok(book, "set @ --offer Network per_kw=90 peak_over=year");

    run(book, "advance @ --to 2027-10-01 --until 2028-12 --from 2027-07")
        .refuses("is judged on 2027-01 to 2027-12 as a whole");
  }

  /** The bill of some months of 2027, hour by hour. */
  private static double bill(int first, int last) {

    // A surplus fetches a tenth of its cell's mean price less than the spot price.
    Map<String, Double> means =
        HOURS.stream()
            .collect(
                Collectors.groupingBy(
                    AdvanceCommandTest::cell, Collectors.averagingDouble(Hour::price)));
    double sum = 400 * (last - first + 1);
    for (Hour hour : HOURS) {
      int month = hour.start.getMonthValue();
      if (hour.start.getYear() == 2027 && month >= first && month <= last) {
        double peak = month >= 4 && month <= 9 && isPeak(hour.start) ? 0.3 : 0;
        double park = hour.output / 4;
        double open = hour.load - 0.4 - peak - park;
        sum +=
            95 * 0.4
                + 110 * peak
                + 60 * park
                + (hour.price - (open > 0 ? 0 : 0.1 * means.get(cell(hour)))) * open
                + FEE * Math.max(0, open)
                + 20 * hour.load;
      }
    }
    return sum;
  }

  private static String cell(Hour hour) {
    return YearMonth.from(hour.start) + " " + isPeak(hour.start);
  }

  private static boolean isPeak(ZonedDateTime hour) {
    return hour.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0
        && hour.getHour() >= 8
        && hour.getHour() < 20;
  }

  private static void write(String name, String header, ToDoubleFunction<Hour> value)
      throws IOException {
    Files.write(
        files.resolve(name + ".csv"),
        Stream.concat(
                Stream.of("Start," + header),
                HOURS.stream()
                    .filter(hour -> (hour.start.getYear() == 2027) == name.endsWith("2027"))
                    .map(
                        hour ->
                            String.format(
                                Locale.ROOT,
                                "%s,%.3f",
                                hour.start.toOffsetDateTime(),
                                value.applyAsDouble(hour))))
            .toList());
  }

  private List<Source> deals() throws IOException {
    return CaseFiles.load(book).getSources().stream().filter(Deals::isDeal).toList();
  }

  /** Each with all its terms, as a table holds them. */
  private static List<String> terms(List<Source> deals) {
    return deals.stream()
        .flatMap(
            deal ->
                Field.of(deal.eClass()).stream()
                    .map(
                        field ->
                            deal.getName() + field.column() + new FieldCells(field).write(deal)))
        .toList();
  }

  private JsonObject outlook() {
    return ok(book, "position @ --json").json().getAsJsonObject("outlook");
  }

  private Run advance(String words) {
    return ok(book, "advance @ --to " + words);
  }

  private static Run ok(Path file, String line) {
    return run(file, line).exits(ExitCode.OK);
  }

  private static Run run(Path file, String line) {
    return Run.of(
        Stream.of(line.split(" "))
            .map(
                word ->
                    "@".equals(word) ? file : word.endsWith(".csv") ? files.resolve(word) : word)
            .toArray());
  }
}
