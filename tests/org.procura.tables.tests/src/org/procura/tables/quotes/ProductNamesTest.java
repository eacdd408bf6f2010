package org.procura.tables.quotes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.fixtures.Checks.asked;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.procura.base.InputException;
import org.procura.fixtures.Checks;
import org.procura.model.calendar.DeliveryProfile;
import org.procura.model.calendar.Product;
import org.procura.model.calendar.ProductName;
import org.procura.model.notation.Measure;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.CurrencyExchange;
import org.procura.sheets.ReadingNotes;

class ProductNamesTest {
  private static final CurrencyExchange EUROS = new CurrencyExchange("EUR", false, null);

  @TempDir Path folder;
  private final ReadingNotes notes = new ReadingNotes();

  private String read(Path file, QuoteOptions options) throws InputException {
    return ForwardTable.read(file, options, notes).stream()
        .map(
            quote ->
                (quote.block()
                        + " "
                        + Product.parse(quote.period()).orElseThrow().name()
                        + " "
                        + quote.price())
                    .strip())
        .collect(Collectors.joining(", "));
  }

  private String read(String text, String rows) throws IOException {
    return read(Files.writeString(folder.resolve("q.csv"), text), QuoteOptions.of(rows, EUROS));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "DEBY Cal-27|Base Cal-27",
        "DEPQ Apr-27|Peak Q2-27",
        "F7BY 2027-01|Base Cal-27",
        "/E.DEBYF27|Base Cal-27",
        "FDPMV27|Peak Oct-27",
        "BL-Q-2027-04|Base Q4-27",
        "PL-M-2027-04|Peak Apr-27",
        "PL-Y-2027|Peak Cal-27",
        "FTB Wk43-19|Base 2019-W43",
        "FTK Q1-27|Peak Q1-27",
        "ENOFUTBLYR-27|Base Cal-27",
        "ENOAFUTBLMAUG-27|Base Aug-27",
        "ENOAFUTBLW05-27|Base 2027-W05",
        "EDEFUTPLQ3-27|Peak Q3-27",
        "BASE_W-05-27|Base 2027-W05",
        "PEAK5_Q-4-27|Peak Q4-27",
        "OFFPEAK_M-12-27|Off-peak Dec-27",
        "German Power Base Q2+Q3 2027|Base Sum-27",
        "Base Winter 2027/28|Base Win-27",
        "Peak Nov-26 to Feb-27|Peak Nov-26 to Feb-27",
        "Baseload Q-2027-04|Base Q4-27",
        "FUPS Apr-27|Peak Sum-27",
        "Peak (08-20) Cal-27|Peak Cal-27",
        "Peak (17-21) Cal-27|",
        "Peak Off-peak Q3-27|",
        "O2BQ Oct-27|",
        "NG Q1-27|",
        "HT Q2-27|",
        "DEBQ May-27|",
        "DEBM Q1-27|",
        "G3BY Cal-27|",
        "SYSTOFUTBLYR-27|",
        "PEAK7_Y-27|",
        "L-PEAK5_Y-27|",
        "BASE5_Y-27|",
        "GAS_BASE_Y-27|",
        "FTS YR-27|",
        "Base Q1/Q3-27|",
        "Base Peak Cal-27|",
        "Cal-27 Cal-28|",
        "Base Cal-27 call|",
        "Evening peak Q1-27|",
        "Win-27/29|"
      })
  void aNameIsUnderstoodWholeOrNotAtAll(String name, String meaning) {
    assertEquals(
        meaning,
        ProductName.of(name)
            .filter(ProductName::isWhole)
            .map(
                whole ->
                    whole.profile().map(DeliveryProfile::label).orElse("?")
                        + " "
                        + whole.product().name())
            .orElse(null));
  }

  @Test
  void everyRunOfMonthsReadsBackAndNoAddedWordIsIgnored() {
    Random random = new Random(29);
    for (int run = 0; run < 300; run++) {
      LocalDate start = LocalDate.of(2026 + random.nextInt(5), 1 + random.nextInt(12), 1);
      Product product = new Product(start, start.plusMonths(1 + random.nextInt(14)));
      assertEquals(Optional.of(product), Product.parse(product.name()), product.name());
      String word = "x" + Integer.toString(random.nextInt(40_000), 36);
      assertEquals(
          Optional.empty(),
          Product.parse(
              random.nextBoolean() ? word + " " + product.name() : product.name() + " " + word));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "open-interest-like-year|Base Q1-27 91.1, Base Q2-27 62.2, Base Cal-27 75.5",
        "quarter-by-number|Base Q2-27 88.4, Base Q3-27 93.1, Base Jan-27 112.5, Base Cal-27 97.2",
        "peak5|Peak Cal-27 118.0, Base Q1-27 104.0, Base Feb-27 106.5",
        "two-quarters|Sum-27 90.0, Q4-27 105.0"
      })
  void readsTheSheetsOfExchanges(String name, String quotes) throws InputException {
    assertEquals(
        quotes,
        read(
            Checks.ROOT.resolve("tests/downloads/forward-" + name + ".csv"),
            QuoteOptions.of(null, EUROS)));
  }

  @Test
  void aLengthMayStandInAColumnOfItsOwn() throws IOException {
    assertEquals(
        "Base Q2-27 80.0, Peak Apr-27 90.0",
        read("Code,Delivery,Settlement\nDEBQ,2027-04,80\nDEPM,2027-04,90\n", null));
  }

  @Test
  void anUnknownWordIsAMarketOnlyIfAllHaveItOrTheUserSaysSo() throws IOException {
    assertEquals(
        "Base Cal-27 80.0",
        read("Product,Price\nBase Cal-27,80\nGreen Base Cal-27,84\nGas Base Cal-27,30\n", null));
    assertTrue(
        notes.warnings().toString().matches(".*sum of 30 .*Gas Base.*sum of 84 .*Green Base.*"),
        notes.warnings().toString());
    assertEquals("Base Cal-27 80.0", read("Product,Price\nAcme Base Cal-27,80\n", null));
    assertEquals("Acme", notes.doubts().get(0).doubt().kept());
    String two = "Product,Price\nNorth Base Cal-27,80\nSouth Base Q1-27,84\n";
    assertEquals(
        List.of("North", "South"), asked(Ambiguity.Topic.ROWS, () -> read(two, null)).choices());
    assertEquals("Base Q1-27 84.0", read(two, "South"));
  }

  @Test
  void anAssumedUnitAndProfileAreDoubtedUntilTheyAreStated() throws IOException {
    Path file = Files.writeString(folder.resolve("q.csv"), "Product,Price\nCal-27,9.5\n");
    assertEquals(
        "Peak Cal-27 95.0",
        read(
            file,
            new QuoteOptions(
                null,
                null,
                null,
                null,
                null,
                EUROS,
                Measure.of("ct/kWh"),
                DeliveryProfile.PEAK,
                null)));
    assertEquals(List.of(), notes.doubts());
    assertEquals("Cal-27 9.5", read(file, QuoteOptions.of(null, EUROS)));
    assertEquals(
        List.of("ct/kWh", "peak"),
        notes.doubts().stream().map(each -> each.doubt().other()).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Year,Quarter,Base;2027,1,120;2028,2,80|Base Q1-27 120.0, Base Q2-28 80.0|",
        "Year,Month,Base;2027,3,120|Base Mar-27 120.0|",
        "Year,Period,Base;2027,Q1,120;2027,April,80|Base Q1-27 120.0, Base Apr-27 80.0|",
        "Year,Product,Base;2027,Q1-27,120|Base Q1-27 120.0|",
        "Quarter,Base;1/2027,120;4/2027,80|Base Q1-27 120.0, Base Q4-27 80.0|",
        "Peak;Quarters;Delivery,Price;Apr-27,80;Months;Apr-27,90|Peak Q2-27 80.0, Peak Apr-27 90.0|",
        "Quarterly price report;Delivery,Base;Apr-27,80|Base Apr-27 80.0|",
        "From,To,Base;Jan-27,Mar-27,120;Apr-27,Apr-27,80|Base Q1-27 120.0, Base Apr-27 80.0|",
        "Peak,Price;Cal-27,110;Base;Cal-27,100|Peak Cal-27 110.0, Base Cal-27 100.0|",
        "Quarters;Delivery,Base;Apr-27,80;Month,Base;Apr-27,90|Base Q2-27 80.0, Base Apr-27 90.0|",
        "Gas;Product,Base;Cal-27,35;Power,Base;Cal-27,90|Base Cal-27 90.0|sum of 35",
        "COPY;Product,Price;Cal-27,100|Cal-27 100.0|products are baseload",
        "Seller,Product,Base;Acme,Cal-27,100;British Gas,Q1-27,110|Base Cal-27 100.0, Base Q1-27 110.0|",
        "Product,Profile,Price;Cal-27,Flat,100;Cal-27,Peak,110|Cal-27 100.0, Peak Cal-27 110.0|",
        "Power & Gas;Product,Base;Cal-27,100|Base Cal-27 100.0|",
        "Goods,Product,Base;Power,Cal-27,100;Gas,Q1-27,35|Base Cal-27 100.0|sum of 35",
        "Product,Base;Cal-27,100;Natural gas;Q1-27,35|Base Cal-27 100.0|sum of 35",
        "Gas futures;Product,Base;Q1-27,95|Base Q1-27 95.0|none of the quotes is for plain power",
        "period,block,price,commodity;Cal-27,Base,100,Power;Q1-27,Base,35,Gas|Base Cal-27 100.0|sum of 35",
        "period,block,price,unit;Cal-27,Base,10.5,ct/kWh;Q1-27,Peak,120,EUR/MWh|Base Cal-27 105.0, Peak Q1-27 120.0|",
        "Product,Profile,Price;Cal-27,Base,100;Q2-27,Midday,40;Q1-27,Evening peak,160|Base Cal-27 100.0|sum of 200",
        "Product,Profile,Price;Cal-27,Base,100;Peak Q1-27,Base,120|Base Cal-27 100.0|different profiles",
        "period,block,price;Cal-27,Base,100;Peak Q1-27,Base,120|Base Cal-27 100.0|different profiles",
        "Product,Peak;Q2-27,95;Note,indicative;Q1-27,120|Peak Q2-27 95.0, Peak Q1-27 120.0|",
        "Product,Base (ct/kWh);Gas Cal-27,n/a;Q1-27,9|Base Q1-27 90.0|Gas Cal-27",
        "Product,Base;Cal-27,200;Q1-27,0.00|Base Cal-27 200.0, Base Q1-27 0.0|really has a price of 0",
        "Product,Price;DE Cal-27,100;PL Cal-27,110|Cal-27 100.0, Peak Cal-27 110.0|If it means Poland"
      })
  void nothingAroundANameIsIgnoredEither(String sheet, String quotes, String warning)
      throws IOException {
    assertEquals(quotes, read(sheet.replace(';', '\n') + "\n", null));
    assertTrue(
        warning == null
            ? notes.warnings().isEmpty()
            : notes.warnings().toString().contains(warning),
        notes.warnings().toString());
  }
}
