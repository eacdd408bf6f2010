package org.procura.tables.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.fixtures.Checks.asked;
import static org.procura.fixtures.Checks.refused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.base.InputException;
import org.procura.fixtures.Checks;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Charge;
import org.procura.model.Forward;
import org.procura.model.Ppa;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.Supply;
import org.procura.model.calendar.Quote;
import org.procura.model.io.Fingerprint;
import org.procura.model.notation.DateOrder;
import org.procura.model.source.DeliveryTerm;
import org.procura.model.source.OfferState;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.Sheet;
import org.procura.sheets.file.Spreadsheet;
import org.procura.tables.offers.OfferUpdate;
import org.procura.tables.offers.OfferWorkbook;
import org.procura.tables.quotes.QuotedForwards;

/** The tables of a case that has a date, as people write them. */
class DatedTablesTest {
  @TempDir Path folder;

  @BeforeEach
  void copyABook() throws IOException {
    for (Path file : TableSource.files(Checks.ROOT.resolve("tests/books/autumn"))) {
      Files.copy(file, folder.resolve(file.getFileName()));
    }
  }

  private void replace(String table, String old, String now) throws IOException {
    Path file = folder.resolve(table + ".csv");
    assertTrue(Files.readString(file).contains(old), old);
    Files.writeString(file, Files.readString(file).replace(old, now));
  }

  private ProcurementCase read() throws InputException {
    return CaseImport.read(folder, CaseImport.Options.UNSTATED).root();
  }

  private static <T extends Source> T named(ProcurementCase root, Class<T> type, String name) {
    return Cases.all(root, type).stream()
        .filter(each -> name.equals(each.getName()))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "01.10.2027",
        "1.10.27",
        "2027/10/01",
        "20271001",
        "1 Oct 2027",
        "01-Okt-27",
        "\"October 1, 2027\"",
        "2027-10-01 00:00:00",
        "2027-10-01T00:00:00+02:00",
        "2027-10-01 17:00"
      })
  void aDayWithOneReadingIsRead(String day) throws IOException {
    replace("settings", "2027-10-01", day);
    assertEquals("2027-10-01", read().getAsOf());
  }

  @Test
  void aDayWithTwoReadingsIsAskedAboutUnlessItsTableTells() throws IOException {
    replace("forwards", "2027-06-30", "06/07/2027");
    asked(Ambiguity.Topic.DATE_ORDER, this::read);
    replace("forwards", "2027-10-20", "10/20/2027");
    assertEquals("2027-06-07", named(read(), Forward.class, "Expired Q1").getValidUntil());

    replace("settings", "2027-10-01", "01/10/2027");
    asked(Ambiguity.Topic.DATE_ORDER, this::read);
    assertEquals(
        "2027-10-01",
        CaseImport.read(folder, new CaseImport.Options(null, DateOrder.DAY_FIRST))
            .root()
            .getAsOf());
  }

  @ParameterizedTest
  @CsvSource({
    "46661, format the cell as a date",
    "2027-02-30, no day",
    "2027-10, no day",
    "2027-06-30T22:00:00Z, no day",
    "2027-06-30 or later, no day"
  })
  void whatIsNoDayIsRefusedAtItsLine(String text, String words) throws IOException {
    replace("forwards", "2027-06-30", text);
    refused(this::read, "forwards.csv, line 6", "valid_until", words);
  }

  @Test
  void aPeriodOfAnotherLengthIsToldHowToBeNamed() throws IOException {
    replace("ppas", "2039-12", "2039");
    refused(this::read, "ppas.csv, line 2", "named like 2028-10");
  }

  @Test
  void allNewMoneyIsConverted() throws IOException {
    replace("settings", "max_contracts,10", "currency,EUR");
    replace(
        "charges",
        "per_mwh,per_period,blocks,per_kw",
        "per_mwh (£/MWh),per_period (£),blocks,per_kw (£/kW)");
    replace("delivered", "buy_price", "buy_price (£/MWh)");
    replace("delivered-steps", "price", "price (£/MWh)");
    replace("ppas", "financial,0", "financial,£5");
    ProcurementCase root =
        CaseImport.read(folder, CaseImport.Options.UNSTATED.with(true, 2.0)).root();
    assertEquals(
        List.of(43.0, 800.0, 5.0, 249.6, 10.0, 152.2),
        List.of(
            named(root, Charge.class, "Levy").getPerMwh(),
            named(root, Charge.class, "Levy").getPerPeriod(),
            named(root, Charge.class, "Network, day").getPerKw(),
            root.getDelivered().getValues().get(0).getBuyPrice(),
            named(root, Ppa.class, "Virtual solar").getFloor(),
            root.getDelivered()
                .getShapes()
                .getTable()
                .firstCells()
                .get(Cell.keys(root.getHorizon()).get(0))
                .column("price")
                .orElseThrow()[0]));

    replace("charges", "£/kW", "£/MW");
    refused(this::read, "charges.csv, line 1", "a peak in kW");
  }

  @Test
  void chargesAloneMakeACaseThatSurvivesAWorkbook() throws IOException {
    for (String table : List.of("forwards", "supplies", "ppas", "production", "hedge-policy")) {
      Files.delete(folder.resolve(table + ".csv"));
    }
    ProcurementCase root = read();
    assertEquals(3, root.getSources().size());
    CaseExport.prepare(root, folder.resolve("a.xlsx")).write();
    assertEquals(
        Fingerprint.of(root),
        Fingerprint.of(
            CaseImport.read(folder.resolve("a.xlsx"), CaseImport.Options.UNSTATED).root()));
  }

  @Test
  void theSuppliersWorkbookCarriesDaysAndLongTermsButNothingOfTheBuyers() throws IOException {
    ProcurementCase root = read();
    Path file = Files.write(folder.resolve("offers.xlsx"), OfferWorkbook.of(root, true));
    assertEquals(List.of(), new OfferUpdate(file, root, CaseImport.Options.UNSTATED).changes());
    List<String> texts = new ArrayList<>();
    try (Spreadsheet workbook = Spreadsheet.open(file)) {
      for (Sheet sheet : workbook.sheets()) {
        sheet.head(100).forEach(row -> texts.addAll(row.texts()));
      }
    }
    assertTrue(
        texts.containsAll(
            List.of(
                "side",
                "valid_until",
                "quoted_on",
                "all_inclusive",
                "volume_per",
                "escalation",
                "2029-02")));
    assertEquals(
        List.of(),
        Stream.of("Levy", "Held share", "1426.8", "months_ahead").filter(texts::contains).toList());
  }

  @Test
  void aNewQuoteRevivesALapsedOfferAndStartsWhereThePeriodsAreOpen() throws IOException {
    ProcurementCase root = read();
    Path quotes = Files.createDirectory(folder.resolve("quotes"));
    Files.writeString(
        quotes.resolve("forwards.csv"),
        "offer,price,first_period,last_period,max_mw,valid_until\nExpired Q1,90,2028-01,2028-03,2,15.10.2027\nLate,90,2028-01,2028-03,2,15.09.2027\n");
    Files.writeString(
        quotes.resolve("supplies.csv"),
        "offer,price,last_period,all_inclusive\nLong,130,2030-12,ja\n");
    OfferUpdate update = new OfferUpdate(quotes, root, CaseImport.Options.UNSTATED);
    update.applyTo(root);

    assertEquals(OfferState.OFFER, OfferState.of(named(root, Forward.class, "Expired Q1")));
    assertTrue(update.changes().get(0).endsWith("no longer lapsed"), update.changes().toString());
    assertTrue(
        update.notes().warnings().toString().contains("\"Late\" has lapsed"),
        update.notes().warnings().toString());
    assertEquals(
        "2027-10 to 2030-12",
        DeliveryTerm.of(named(root, Supply.class, "Long")).orElseThrow().words());
    assertEquals(List.of(), new OfferUpdate(quotes, root, CaseImport.Options.UNSTATED).changes());
  }

  @Test
  void quotedForwardsAreDatedAndLeaveOutWhatHasBegun() throws IOException {
    ProcurementCase root = read();
    Forward expired = named(root, Forward.class, "Expired Q1");
    expired.setName("Base Q1-28");
    QuotedForwards forwards =
        new QuotedForwards(
            List.of(new Quote("a", "Q3-27", "", 80), new Quote("b", "Q1-28", "", 91)),
            new QuotedForwards.Terms(null, null, null, null),
            root);

    assertEquals(1, forwards.applyTo(root).size());
    assertTrue(
        forwards.notes().get(0).contains("begun before 2027-10-01"), forwards.notes().toString());
    assertEquals(
        List.of(91.0, "2027-10-01", OfferState.OFFER),
        List.of(expired.getPrice(), String.valueOf(expired.getQuotedOn()), OfferState.of(expired)));
  }

  @Test
  void aRowOfSumsDoesNotDoubleTheCharges() throws IOException {
    Files.writeString(
        folder.resolve("charges.csv"), "Total,39.5,400,,32.5,,,\n", StandardOpenOption.APPEND);
    CaseImport read = CaseImport.read(folder, CaseImport.Options.UNSTATED);
    assertEquals(3, Cases.all(read.root(), Charge.class).size());
    assertTrue(
        read.notes().get(0).contains("line 5: left out 1 row with a sum of 39.5"),
        read.notes().toString());
  }
}
