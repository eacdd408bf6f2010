package org.procura.tables.offers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.fixtures.Checks.refused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.procura.base.InputException;
import org.procura.fixtures.Checks;
import org.procura.fixtures.Workbooks;
import org.procura.model.Cases;
import org.procura.model.ClassNotes;
import org.procura.model.Forward;
import org.procura.model.Horizon;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.Supply;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.Quote;
import org.procura.model.calendar.QuoteCover;
import org.procura.model.calendar.StandardCalendar;
import org.procura.model.meta.Field;
import org.procura.model.validation.CaseValidator;
import org.procura.sheets.CurrencyExchange;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.Row;
import org.procura.sheets.RowAccount;
import org.procura.sheets.Sheet;
import org.procura.sheets.file.Spreadsheet;
import org.procura.tables.cases.CaseImport;
import org.procura.tables.cases.FieldCells;
import org.procura.tables.quotes.ForwardTable;
import org.procura.tables.quotes.QuoteOptions;
import org.procura.tables.quotes.QuotedForwards;

/** Forms as suppliers send them back, for a site of 1.4 MW whose power costs about 100. */
class CarelessFormsTest {
  private static final String FORWARDS = "offer;price;first_period;last_period;max_mw;blocks\n";

  @TempDir static Path folder;
  private static ProcurementCase site;
  private ProcurementCase root;
  private String warnings;

  @BeforeAll
  static void aYearOfPeakAndOffPeak() throws IOException {
    Path tables = Files.createDirectory(folder.resolve("tables"));
    String cells =
        IntStream.range(0, 24)
            .mapToObj(
                i ->
                    "@,"
                        + YearMonth.of(2027, i / 2 + 1)
                        + (i % 2 == 0 ? ",peak," : ",off-peak,")
                        + "#\n")
            .collect(Collectors.joining());
    Files.writeString(
        tables.resolve("settings.csv"),
        "name,value\nmodel,two-stage\nbeta,0.9\nlambda,0.5\ncalendar,base-peak\n");
    Files.writeString(tables.resolve("supplies.csv"), "offer,price\nOld,110\n");
    Files.writeString(
        tables.resolve("scenarios.csv"),
        "scenario,probability,period,block,demand,buy_price,sell_price\n"
            + cells.replace("@", "s,1").replace("#", "500,100,95"));
    Files.writeString(
        tables.resolve("shapes.csv"),
        "shape,period,block,solar\n" + cells.replace("@", "a").replace("#", "0.2"));
    site = CaseImport.read(tables, CaseImport.Options.UNSTATED).root();
  }

  private List<String> read(Path file) throws InputException {
    root = EcoreUtil.copy(site);
    OfferUpdate update = new OfferUpdate(file, root, CaseImport.Options.UNSTATED);
    update.applyTo(root);
    warnings = String.join("\n", update.notes().warnings());
    return root.getSources().stream()
        .map(Source::getName)
        .filter(name -> !name.equals("Old"))
        .sorted()
        .toList();
  }

  private List<String> download(String name) throws InputException {
    return read(Checks.ROOT.resolve("tests/downloads").resolve(name));
  }

  private List<String> typed(String text) throws IOException {
    return read(Files.writeString(folder.resolve("acme.csv"), text));
  }

  private String terms(String name) {
    Forward forward =
        Cases.all(root, Forward.class).stream()
            .filter(each -> each.getName().equals(name))
            .findFirst()
            .orElseThrow();
    return Stream.concat(
            Stream.of(forward.getPrice(), forward.getMaximum()),
            Stream.of("first_period", "last_period", "blocks")
                .map(
                    column ->
                        new FieldCells(
                                Field.of(forward.eClass()).stream()
                                    .filter(field -> field.column().equals(column))
                                    .findFirst()
                                    .orElseThrow())
                            .write(forward)))
        .map(String::valueOf)
        .collect(Collectors.joining(" "))
        .strip();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "offers-renamed-and-copied-sheets.xlsx|6|Acme Base B|99.0 2.0 2027-01 2027-12|Acme Spot",
        "offers-last-day-as-period.xlsx|14|A dates|101.0 2.0 2027-01 2027-12|A zero formula",
        "offers-product-names.xlsx|2|T16|101.0 2.0 2027-01 2027-12|",
        "offers-product-names.xlsx|2|T17|101.0 2.0 2027-01 2027-06|",
        "offers-base-as-block.xlsx|1|T19|101.0 2.0 2027-01 2027-12|",
        "offers-on-request.xlsx|1|T6|101.0 2.0 2027-01 2027-12|(no price is offered): \"T9\"",
        "offers-footnote.xlsx|1|T6|101.0 2.0 2027-01 2027-12|All prices excl. VAT",
        "offers.ods|4|Acme Peak|111.1 2.0 2027-04 2027-06 peak|",
        "acme-forwards.csv|2|Acme Base|101.0 2.0 2027-01 2027-12|"
      })
  void readsWhatWasMeant(String file, int offers, String name, String terms, String warning)
      throws InputException {
    assertEquals(offers, download(file).size());
    assertEquals(terms, terms(name));
    assertTrue(warning == null ? warnings.isEmpty() : warnings.contains(warning), warnings);
  }

  @Test
  void questionsWhatIsImplausible() throws InputException {
    download("offers-implausible-values.xlsx");
    for (String doubt :
        List.of(
            "A zero formula\" really has a price of 0",
            "A hidden row\" is on offer, although its row is hidden",
            "A struck out\" is on offer, although its row is struck out",
            "A Peak Q1\" is baseload",
            "the cap is 160.00",
            "an index weight of 1.03",
            "the index weight is 1\n")) {
      assertTrue(warnings.contains(doubt), doubt + " in " + warnings);
    }
  }

  @Test
  void convertsUnitsAndSaysSo() throws IOException {
    typed(
        "offer;price (ct/kWh);first_period;last_period;max_kw;lot_mw\nA;10,1;Cal-27;n/a;2000;-\nB;0,099 €/kWh;01.04.2027;30.06.2027;1,5 MW;100 kW\n");
    assertEquals(
        List.of("101.0 2.0 2027-01 2027-12", "99.0 1.5 2027-04 2027-06"),
        List.of(terms("A"), terms("B")));
    assertTrue(
        warnings.contains("from ct/kWh, so that 10.1 is 101 per MWh")
            && warnings.contains("from kW, so that 100 is 0.1 MW"),
        warnings);
  }

  @Test
  void readsFullWidthDigitsAndBrackets() throws IOException {
    typed(FORWARDS.replace("price", "price（ct/kWh）") + "A;１０．５;Q1-27;Q1-27;2;\n");
    assertEquals("105.0 2.0 2027-01 2027-03", terms("A"));
  }

  @Test
  void doubtsAForwardThatSkipsTheQuestionOfBaseOrPeak() throws IOException {
    typed(
        "offer;blocks;price;first_period;last_period;max_mw\nA;;100;Q1-27;Q1-27;2\nB;Base;100;Q1-27;Q1-27;2\n");
    assertTrue(
        warnings.contains("assumed that \"A\" is baseload") && !warnings.contains("\"B\""),
        warnings);
  }

  @Test
  void passesOverTotalsAndOffersWithoutAPrice() throws IOException {
    assertEquals(
        List.of("A"),
        typed(FORWARDS + "A;100;Q1-27;Q1-27;2;Peakload\nB;n/a;Q1-27;Q1-27;3;Base\nTotal;;;;5;\n"));
    assertEquals("100.0 2.0 2027-01 2027-03 peak", terms("A"));
    assertTrue(
        warnings.contains("\"B\"") && warnings.contains("with a sum of 5 (it only adds up"),
        warnings);
  }

  @Test
  void listsAllProblemsInOneRun() {
    refused(
        () ->
            typed(
                FORWARDS
                    + "A;1O1;2027-01;2027-12;2;\nB;100;2027-01-15;2027-12;2;\nC;100;2027-01;2027-12;2 MWh;nights\nD;100;2027-06;2027-01;2;\nOld;100;Q1-27;Q1-27;2;\n"),
        "line 2: the price",
        "line 3: \"2027-01-15\"",
        "line 4: \"nights\"",
        "line 4: the max_mw",
        "line 5: ",
        "line 6: the name");
  }

  @Test
  void aCopyNeverReplacesItsOriginalAndNoSheetIsLostInSilence() throws IOException {
    List<Object> header = List.of("offer", "price");
    assertEquals(
        List.of("A", "B"),
        read(
            Workbooks.write(
                folder.resolve("a.xlsx"),
                Map.of(
                    "supplies", List.of(header, List.of("A", 100)),
                    "copy", List.of(header, List.of("A", 105), List.of("B", 106)),
                    "ours", List.of(List.of("Name", "Preis"), List.of("C", 107)),
                    "prices",
                        List.of(
                            List.of("offer", "period", "block", "price"),
                            List.of("B", "Q1 2027", "Base", 120))))));
    assertTrue(
        warnings.contains("sum of 105 (an earlier sheet has the same name)")
            && warnings.contains("\"ours\": left out 1 row with a sum of 107"),
        warnings);
    assertEquals(
        List.of(0, 0, 6),
        Cases.all(root, Supply.class).stream()
            .map(supply -> ClassNotes.cellValues(supply).size())
            .sorted()
            .toList());
  }

  @Test
  void theFormSpeaksASuppliersWordsAndAsksForBaseOrPeakEarly() throws IOException {
    try (Spreadsheet form =
        Spreadsheet.open(Files.write(folder.resolve("form.xlsx"), OfferWorkbook.of(site, false)))) {
      for (Sheet sheet : form.sheets()) {
        for (Row row : sheet.isHidden() ? List.<Row>of() : sheet.head(50)) {
          String text = sheet.name() + row.texts().toString();
          assertFalse(text.matches("(?is).*\\b(cells?|shapes?|horizon|the case)\\b.*"), text);
        }
      }
      assertEquals(
          "blocks", form.sheets("forwards", new RowAccount()).get(0).head(3).get(2).text(1));
    }
  }

  @Test
  void peakHoursBelongToTheMarket() throws InputException {
    Horizon horizon = EcoreUtil.copy(site).getHorizon();
    Quote peak = new Quote("a", "Cal-27", "Peak", 100);
    assertFalse(QuoteCover.of(peak, horizon).nearest());
    assertTrue(QuoteCover.of(new Quote("a", "PEAK5_Y-27", "Peak", 100), horizon).nearest());
    Calendars.install(StandardCalendar.BASE_PEAK, ZoneId.of("Europe/Lisbon"), horizon);
    assertTrue(
        QuoteCover.notes(List.of(QuoteCover.of(peak, horizon)), horizon)
            .get(0)
            .endsWith("from 7 to 19"));
    assertTrue(
        CaseValidator.validate((ProcurementCase) horizon.eContainer()).stream()
            .anyMatch(finding -> finding.message().contains("Use the calendar portugal")));
    Calendars.install(StandardCalendar.PORTUGAL, null, horizon);
    assertFalse(QuoteCover.of(peak, horizon).nearest());
  }

  @Test
  void aPeriodThatNamesAProfileGivesTheHours() throws IOException {
    typed(FORWARDS + "A;110;Peak Cal-27;;2;\nB;110;Cal-27;;2;Peak\n");
    assertEquals(terms("B"), terms("A"));
    Checks.refused(
        () -> typed(FORWARDS + "A;110;Peak Cal-27;;2;Base\n"), "other hours than \"Base\"");
  }

  @Test
  void aNameForAShorterTermAndARowAboveTheHeaderAreWarnedOf() throws IOException {
    assertEquals(
        List.of("B Q1 2027", "C Q2-27"),
        typed(
            "Z;99;Cal-27;;2;Base\n"
                + FORWARDS
                + "B Q1 2027;101;Q1 2027;;2;Base\nC Q2-27;100;Cal-27;;2;Base\n"));
    assertTrue(
        warnings.matches(".*C Q2-27.*delivers outside Q2-27.*\n.*sum of 99 .above the header.*"),
        warnings);
  }

  @Test
  void theIndexByBlockGoesThroughTheFormInASuppliersWord() throws IOException {
    typed("offer;price;index_weight;index\nA;5;1;Block\n");
    Path file = Files.write(folder.resolve("filled.xlsx"), OfferWorkbook.of(root, true));
    try (Spreadsheet form = Spreadsheet.open(file)) {
      assertTrue(
          form.sheets("supplies", new RowAccount()).get(0).head(9).stream()
              .anyMatch(row -> row.text(0).equals("A") && row.texts().contains("block")));
    }
    assertEquals(List.of(), new OfferUpdate(file, root, CaseImport.Options.UNSTATED).changes());
  }

  @Test
  void quotesThatTheCaseCannotUseAreLeftOutInTheAccount() throws IOException {
    ReadingNotes notes = new ReadingNotes();
    Path file =
        Files.writeString(
            folder.resolve("q.csv"), "period,price (EUR/MWh)\nCal-27,100\nCal-28,90\nWin-27,99\n");
    List<Quote> quotes =
        ForwardTable.read(
            file,
            QuoteOptions.of(null, CurrencyExchange.OPEN),
            QuotedForwards.sieve(new QuotedForwards.Terms(null, null, null, null), site),
            notes);
    assertEquals(List.of("Base Cal-27"), quotes.stream().map(Quote::name).toList());
    assertTrue(
        notes
            .record()
            .get(0)
            .contains(
                "Used 1 quote; left out 1 quote (outside the horizon); left out 1 quote (delivering beyond the horizon)."),
        notes.record().toString());
    assertTrue(
        QuoteCover.of(new Quote("a", "Cal-27", "Evening peak", 160), site.getHorizon()).nearest());
  }
}
