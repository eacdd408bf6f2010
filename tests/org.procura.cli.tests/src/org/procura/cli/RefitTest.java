package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.procura.base.Refusal;
import org.procura.base.Values;
import org.procura.cli.terminal.ExitCode;
import org.procura.git.compare.CaseMerge;
import org.procura.git.compare.Side;
import org.procura.model.Calendar;
import org.procura.model.CalendarRule;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.CellHours;
import org.procura.model.Forward;
import org.procura.model.Labels;
import org.procura.model.Offer;
import org.procura.model.Period;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedYear;
import org.procura.model.TimeBlock;
import org.procura.model.calendar.Hours;
import org.procura.model.calendar.MadeFor;
import org.procura.model.edit.DealEdits;
import org.procura.model.edit.ElementEdits;
import org.procura.model.edit.HorizonEdits;
import org.procura.model.edit.Names;
import org.procura.model.edit.SourceEdits;
import org.procura.model.edit.SourcePrice;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.Fingerprint;
import org.procura.model.kind.SourceKinds;
import org.procura.model.refit.Refit;
import org.procura.model.result.ResultFactory;
import org.procura.model.result.SourcePlan;
import org.procura.model.source.Deals;
import org.procura.model.source.DeliveryTerm;
import org.procura.model.table.CellKey;
import org.procura.model.table.Quantity;
import org.procura.model.table.ShapeTable;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.finding.Finding;
import org.procura.scenarios.check.Refitting;

/** A change of calendar or horizon carries the numbers along, or is a problem until they fit. */
class RefitTest {
  private static final Path FILES = Run.ROOT.resolve("samples/dairy");

  @TempDir static Path shared;
  private static ProcurementCase dairy;

  @TempDir Path folder;
  private ProcurementCase root;

  /** Three months of the dairy, with Easter in it. */
  @BeforeAll
  static void make() throws IOException {
    Path file = shared.resolve("dairy.procura");
    fit(file, "--start", "2027-03", "--length", 3, "--calendar", "base-peak", "--hedge");
    dairy = CaseFiles.loadValid(file);
  }

  private static void fit(Path file, Object... options) {
    Run.of(
            Stream.concat(
                    Stream.of(
                        "scenarios", "fit", file, FILES.resolve("prices.csv"), "--kind", "price"),
                    Stream.of(options))
                .toArray())
        .exits(ExitCode.OK);
    if (options.length == 0) {
      Run.of("validate", file)
          .refuses(
              "the demand generator, the scenarios, the shapes and the realised years no longer fit");
    }
    Run.of("scenarios", "fit", file, FILES.resolve("meter.csv"), "--kind", "load")
        .exits(ExitCode.OK);
    Run.of(
            "scenarios",
            "shapes",
            file,
            "--prices",
            FILES.resolve("prices.csv"),
            "--load",
            FILES.resolve("meter.csv"),
            "--plant",
            "solar",
            FILES.resolve("solar.csv"),
            "--capacity",
            5)
        .exits(ExitCode.OK);
    Run.of("scenarios", "draw", file, "--count", 12).exits(ExitCode.OK);
  }

  @BeforeEach
  void copy() {
    root = EcoreUtil.copy(dairy);
  }

  private Path saved(String name, String... edit) throws IOException {
    Path file = folder.resolve(name + ".procura");
    CaseFiles.save(root, file);
    String text = Files.readString(file);
    for (int place = 0; place < edit.length; place += 2) {
      text = text.replaceAll(edit[place], edit[place + 1]);
    }
    return Files.writeString(file, text);
  }

  private static Calendar calendar(ProcurementCase in) {
    return in.getHorizon().getCalendar();
  }

  private static List<String> errors(ProcurementCase in) {
    return CaseValidator.errors(in).stream().map(Finding::message).toList();
  }

  private static double[] means(ProcurementCase in, Quantity quantity) {
    return Cell.keys(in.getHorizon()).stream()
        .mapToDouble(
            cell -> Cases.setWith(in, quantity).orElseThrow().getTable().mean(quantity, cell))
        .toArray();
  }

  /** The expected demand, its cost at baseload, and the output of a MW of the solar park. */
  private static double[] totals(ProcurementCase in) {
    Values hours = Hours.of(in.getHorizon()).orElseThrow();
    ShapeTable shapes = in.getShapes().getTable();
    List<CellKey> cells = Cell.keys(in.getHorizon());
    Values sun =
        Values.generate(
            cells.size(),
            cell ->
                Arrays.stream(
                        shapes
                            .cells(shapes.names().get(0))
                            .get(cells.get(cell))
                            .column("solar")
                            .orElseThrow())
                    .average()
                    .orElseThrow());
    return new double[] {
      Arrays.stream(means(in, Quantity.DEMAND)).sum(),
      hours.dot(Values.of(means(in, Quantity.BUY_PRICE))),
      hours.dot(sun)
    };
  }

  private void assertSameTotals() {
    assertEquals(List.of(), errors(root));
    double[] before = totals(dairy);
    double[] after = totals(root);
    assertEquals(before[0], after[0], 1e-6 * before[0]);
    assertEquals(before[1], after[1], 1e-5 * before[1]);
    // A real year has other weekdays than the horizon, so other blocks weigh its days otherwise.
    assertEquals(before[2], after[2], 0.04 * before[2]);
  }

  @Test
  void aNarrowerPeakStopsASolveUntilOneCommandFitsItAsHistoryWould() throws IOException {
    Path file = saved("a", "8-20", "16-20");
    for (String command : List.of("validate", "solve")) {
      Run.of(command, file).refuses("the calendar gave the blocks other hours");
    }
    Run.of("scenarios", "draw", file).refuses("procura scenarios refit");
    Run.of("export", file, folder.resolve("tables")).refuses("Fit them again first");
    Run.of("scenarios", "refit", file).exits(ExitCode.OK);
    assertEquals("", Run.of("validate", file).exits(ExitCode.OK).err());

    Path other = saved("b", "8-20", "16-20");
    fit(other);
    ProcurementCase carried = CaseFiles.loadValid(file);
    ProcurementCase fitted = CaseFiles.loadValid(other);
    assertEquals(fitted.getShapes().getTable(), carried.getShapes().getTable());
    for (Quantity quantity : List.of(Quantity.DEMAND, Quantity.BUY_PRICE)) {
      double[] expected = means(fitted, quantity);
      double[] found = means(carried, quantity);
      IntStream.range(0, expected.length)
          .forEach(
              cell ->
                  assertEquals(
                      expected[cell], found[cell], 0.06 * expected[cell], quantity + " " + cell));
    }
  }

  @Test
  void theShapesOfAnOlderFileShowThatItsCalendarWasEdited() throws IOException {
    String[] older = {
      "formatVersion=\"\\d+", "formatVersion=\"2", "madeFor=\"[^\"]*\"", "", "8-20", "16-20"
    };
    assertEquals(List.of(), errors(CaseFiles.load(saved("a", Arrays.copyOf(older, 4)))));
    root = CaseFiles.load(saved("a", older));
    assertEquals(1, errors(root).size());
    Refit.all(root);
    assertSameTotals();
  }

  @Test
  void keptNumbersStayAsTheyAreWithAWarningOnTheShapes() throws IOException {
    Path file = saved("a", "8-20", "16-20");
    Run.of("scenarios", "refit", file, "--keep").exits(ExitCode.OK);
    assertArrayEquals(
        means(dairy, Quantity.DEMAND), means(CaseFiles.loadValid(file), Quantity.DEMAND));
    assertTrue(Run.of("validate", file).err().contains("cut for another calendar"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Europe/Berlin | Europe/London | the time zone was Europe/Berlin",
        "<calendar | <calendar holidays=\"Easter+1\" | there were no holidays",
        "Mon-Fri | Mon-Sat | other hours",
        "8-20 | 7:30-20 | other hours",
        "days=\"Mon-Fri\" | days=\"Mon-Fri\" season=\"Apr-Sep\" | other hours"
      })
  void everyChangeThatMovesHoursIsFoundAndCarried(String from, String to, String reason)
      throws IOException {
    root = CaseFiles.load(saved("a", from, to));
    assertTrue(
        errors(root).size() == 1 && errors(root).get(0).contains(reason), errors(root).toString());
    Refit.all(root);
    assertSameTotals();
  }

  @Test
  void aChangeThatMovesNoHourIsNoProblem() {
    calendar(root).setZone("Europe/Rome");
    calendar(root).setHolidays("25 Dec");
    calendar(root).getRules().get(0).setHours("8-12, 12-20");
    root.getHorizon().getBlocks().get(0).setName("Day");
    HorizonEdits.move(root.getHorizon().getBlocks().get(0), 1);
    assertEquals(List.of(), errors(root));
  }

  @Test
  void anyCalendarKeepsTheEnergyAndTheBaseloadPrice() {
    for (int seed = 0; seed < 8; seed++) {
      Random random = new Random(seed);
      copy();
      root.getRealisedYears().clear();
      if (random.nextBoolean()) {
        // Shapes from tables need have no dates.
        root.getShapes()
            .setTable(
                root.getShapes()
                    .getTable()
                    .edited(
                        cells ->
                            cells.replaceAll(
                                (cell, rows) ->
                                    new ShapeTable.Rows(
                                        rows.size(),
                                        rows.columns().stream()
                                            .filter(name -> !name.equals(ShapeTable.DAY))
                                            .collect(
                                                Collectors.toMap(
                                                    name -> name,
                                                    name -> rows.column(name).orElseThrow()))))));
      }
      int from = random.nextInt(24);
      calendar(root)
          .getRules()
          .get(0)
          .setHours(from + ":15-" + (from + 1 + random.nextInt(22)) % 24);
      calendar(root)
          .getRules()
          .get(0)
          .setDays(List.of("Mon-Fri", "Tue-Sat", "").get(random.nextInt(3)));
      Refit.all(root);
      assertSameTotals();
    }
  }

  @Test
  void aBlockComesAndGoesWithoutChangingTheDemand() {
    TimeBlock evening = HorizonEdits.addBlock(root, root.getHorizon().getBlocks().get(0));
    assertSameTotals();
    CalendarRule rule = ProcuraFactory.eINSTANCE.createCalendarRule();
    rule.setBlock(evening);
    rule.setHours("18-22");
    calendar(root).getRules().add(0, rule);
    assertEquals(1, errors(root).size());
    Refit.all(root);
    assertSameTotals();
    assertTrue(means(root, Quantity.DEMAND)[1] > 0);
    ElementEdits.delete(root.getHorizon().getBlocks().get(0));
    assertSameTotals();
  }

  @Test
  void aPeakDealFollowsASplitOfItsBlockAndAnyOtherChangeIsToldInHours() {
    Forward offer = (Forward) SourceEdits.add(root, SourceKinds.of(Literals.FORWARD));
    offer.setPrice(100);
    offer.getBlocks().add(root.getHorizon().getBlocks().get(0));
    SourcePlan plan = ResultFactory.eINSTANCE.createSourcePlan();
    plan.setSize(1);
    Forward deal = (Forward) DealEdits.sign(offer, plan, LocalDate.of(2026, 12, 1));
    ProcurementCase narrowed = EcoreUtil.copy(root);
    calendar(narrowed).getRules().get(0).setHours("16-20");
    assertTrue(Refit.all(narrowed).get(0).matches(".* 792 hours .* delivers in 264 hours.*"));

    CalendarRule rule = EcoreUtil.copy(calendar(root).getRules().get(0));
    rule.setBlock(HorizonEdits.addBlock(root, null));
    rule.setHours("16-20");
    calendar(root).getRules().add(0, rule);
    Refit.all(root);
    assertEquals(
        792, SourceKinds.of(deal).terms(deal, SourceKinds.grid(root)).delivery().amounts().sum());
    assertEquals(Optional.of(deal), Deals.takenAs(offer));
  }

  @Test
  void statedHoursGoAlong() {
    Values hours = Hours.of(root.getHorizon()).orElseThrow();
    for (Cell cell : Cell.of(root.getHorizon())) {
      CellHours stated = cell.assign(ProcuraFactory.eINSTANCE.createCellHours());
      stated.setHours(hours.get(root.getHorizon().getHours().size()));
      root.getHorizon().getHours().add(stated);
    }
    calendar(root).getRules().get(0).setHours("16-20");
    Refit.all(root);
    assertEquals(23 * 4, root.getHorizon().getHours().get(0).getHours());
    assertSameTotals();
  }

  @Test
  void hoursWithoutABlockAreRefusedAndNothingChanges() {
    calendar(root).getRules().remove(1);
    String before = Fingerprint.of(root);
    assertTrue(
        assertThrows(Refusal.class, () -> Refit.all(root)).getMessage().contains("gives no block"));
    assertEquals(before, Fingerprint.of(root));
  }

  @Test
  void aPeriodWithAnotherDateTakesTheNumbersOfItsSeasonByItsHours() {
    double[] demand = means(root, Quantity.DEMAND);
    List<Period> periods = root.getHorizon().getPeriods();
    List<String> names = List.of("2028-04", "2028-05", "2028-06");
    IntStream.range(0, 3).forEach(place -> periods.get(place).setName(names.get(place)));
    assertTrue(errors(root).get(0).contains("the period 2028-04 was 2027-03"));
    assertTrue(Refit.all(root).get(0).contains("time of year of 2028-06,"));
    assertEquals(List.of(), errors(root));
    // April has 22 weekdays in 2027, and 20 in 2028.
    assertEquals(demand[2] * 20 / 22, means(root, Quantity.DEMAND)[0], 1e-3);
    assertEquals(
        dairy.getMarket().getGenerator().getLead() + 13, root.getMarket().getGenerator().getLead());
    assertTrue(root.getRealisedYears().stream().allMatch(year -> year.getValues().size() == 4));
  }

  @Test
  void anAddedPeriodIsCarriedAtOnceAndARemovedOneMovesTheStart() {
    HorizonEdits.addPeriod(root, null);
    assertEquals(List.of(), errors(root));
    // May has 21 weekdays, and June 22.
    assertEquals(means(root, Quantity.DEMAND)[4] * 22 / 21, means(root, Quantity.DEMAND)[6], 1e-3);
    assertTrue(root.getRealisedYears().stream().allMatch(year -> year.getValues().size() == 6));
    HorizonEdits.remove(root.getHorizon().getPeriods().get(0));
    assertEquals(List.of(), errors(root));
    assertEquals(
        dairy.getMarket().getGenerator().getLead() + 1, root.getMarket().getGenerator().getLead());
  }

  @Test
  void aPeriodThatIsAddedByHandIsFilledAndNoDealGrows() throws IOException {
    Offer deal = (Offer) SourceEdits.add(root, SourceKinds.of(Literals.PPA));
    new SourcePrice(deal).set(100);
    deal.setSignedOn("2026-12-01");
    root =
        CaseFiles.load(
            saved(
                "a",
                "<blocks(\\s+id=\"peak\")",
                "<periods id=\"June\" name=\"2027-06\"/><blocks$1"));
    Refitting.run(root);
    assertEquals(List.of(), errors(root));
    assertEquals(
        "2027-03 to 2027-05", DeliveryTerm.of(root.getSources().get(0)).orElseThrow().words());
  }

  @Test
  void aDamagedRecordIsNamed() throws IOException {
    Path file = saved("a", "madeFor=\"", "madeFor=\"?");
    Run.of("validate", file).refuses("(madeFor) is damaged");
    Run.of("scenarios", "refit", file).refuses("Nothing was changed");
    Run.of("scenarios", "refit", file, "--keep").exits(ExitCode.OK);
    CaseFiles.loadValid(file);
  }

  @Test
  void aMergeNeverMixesNumbersOfTwoCalendars() {
    calendar(root).getRules().get(0).setHours("16-20");
    Refit.all(root);
    ProcurementCase theirs = EcoreUtil.copy(dairy);
    theirs.getMarket().setFee(4);
    assertEquals(
        List.of(), errors(CaseMerge.of(dairy, root, theirs, conflict -> Side.OURS).merged()));

    theirs.getConsumer().getGenerator().getCells().get(0).setMean(500);
    CaseMerge.Outcome outcome = CaseMerge.of(dairy, root, theirs, conflict -> Side.THEIRS);
    assertEquals(1, outcome.conflicts().size());
    assertEquals(
        List.of(outcome.merged().getConsumer().getGenerator()),
        List.copyOf(MadeFor.misfits(outcome.merged()).keySet()));
    assertEquals(
        List.of(), errors(CaseMerge.of(dairy, root, theirs, conflict -> Side.OURS).merged()));
  }

  @Test
  void aYearThatTheOtherSideAddedStillHasToBeFitted() {
    ProcurementCase theirs = EcoreUtil.copy(dairy);
    RealisedYear year =
        Names.christen(ProcuraFactory.eINSTANCE.createRealisedYear(), "2019", theirs);
    theirs.getRealisedYears().add(year);
    calendar(root).getRules().get(0).setHours("16-20");
    Refit.all(root);
    ProcurementCase merged = CaseMerge.of(dairy, root, theirs, conflict -> Side.OURS).merged();
    assertEquals(
        List.of("2019"), MadeFor.misfits(merged).keySet().stream().map(Labels::name).toList());
  }
}
