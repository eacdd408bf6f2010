package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.procura.cli.terminal.ExitCode;
import org.procura.model.Contract;
import org.procura.model.ContractTerm;
import org.procura.model.Forward;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.Deals;
import org.procura.model.source.OfferState;

/** What a script does to a case: it sets fields, signs on agreed terms, and takes tables back. */
class ScriptCommandsTest {
  @TempDir Path folder;

  @Test
  void setStoresSettingsAndClearsThem() throws IOException {
    Path file = february();

    assertTrue(
        ok("set", file, "budget=1300000", "max_hedge=1.1").out().contains("budget: blank → "));
    ProcurementCase root = CaseFiles.load(file);
    assertEquals(
        List.of(1300000.0, 1.1),
        List.of(root.getRisk().getBudget(), root.getRisk().getMaximumHedge()));

    ok("set", file, "budget=");
    assertFalse(CaseFiles.load(file).getRisk().isSetBudget());
  }

  @Test
  void setExcludesAnOfferAndRepricesEveryCellOfAnother() throws IOException {
    Path file = starter();
    List<Offer> offers = SourceKinds.offers(CaseFiles.load(file));

    ok("set", file, "--offer", offers.get(0).getName(), "commitment=excluded");
    ok("set", file, "--offer", offers.get(1).getName(), "price=77.5");

    offers = SourceKinds.offers(CaseFiles.load(file));
    assertEquals(OfferState.EXCLUDED, OfferState.of(offers.get(0)));
    assertEquals(
        List.of(77.5),
        ((Contract) offers.get(1))
            .getTerms().stream().map(ContractTerm::getPrice).distinct().toList());
  }

  @Test
  void whatIsRefusedChangesNothing() throws IOException {
    Path file = february();
    byte[] before = Files.readAllBytes(file);

    Run.of("set", file, "budget=1", "lambda=7").refuses("7");
    Run.of("set", file, "budgte=1").refuses("is no setting; there are");
    Run.of("set", file, "budget=1.300,5").refuses("budget must be a number");
    Run.of("set", file, "budget").refuses("needs a value");
    Run.of("set", file, "as_of=1.2.2027").refuses("as_of must be a day");
    Run.of("sign", file, "Old quote", "--size", 0.5).refuses("delivery began on 2027-01-01");
    Run.of("set", file, "budget=1", "Budget=2").refuses("given twice");
    Run.of("set", file, "--offer", "february", "price=1").refuses("but one called \"February\"");
    Run.of("sign", file, "February", "--size", 500).refuses("is more than");
    Run.of("sign", file, "February", "--size", 0).refuses("above 0");
    Run.of("sign", file, "Held", "--size", 0.1).refuses("is a deal already");
    Run.of("sign", file, "February", "--price", 99).refuses("no plan yet");
    Run.of("sign", file, "--size", 0.1).refuses("name just one");

    assertArrayEquals(before, Files.readAllBytes(file));
  }

  @Test
  void halfOfAPlanIsSignedAndTheRestStaysOpen() throws IOException {
    Path file = february();

    ok("sign", file, "February", "--size", 0.25, "--price", 103);

    Forward deal = (Forward) named(file, "February (deal 1)");
    assertEquals(
        List.of(0.25, 0.25, 103.0), List.of(deal.getMinimum(), deal.getMaximum(), deal.getPrice()));
    Forward rest = (Forward) named(file, "February");
    assertEquals(
        List.of(OfferState.OFFER, 0.75, 104.0),
        List.of(OfferState.of(rest), rest.getMaximum(), rest.getPrice()));
    // The plan is as before, but 168 MWh of it cost one euro less.
    assertEquals(
        140364 - 168, ok("solve", file, "--json").json().get("objective").getAsDouble(), 0.01);

    ok("sign", file, "February");
    assertEquals(0.25, ((Forward) named(file, "February (deal 2)")).getMaximum());
    assertEquals(OfferState.TAKEN, OfferState.of(named(file, "February")));
  }

  @Test
  void aLapsedOfferNeedsAnEarlierDayOrANewPrice() {
    Path file = february();
    ok("sign", file, "Old quote", "--size", 0.1, "--date", "2026-12-01");
    ok("set", file, "--offer", "February", "valid_until=2027-01-20");
    Run.of("sign", file, "February", "--size", 0.1).refuses("was valid until 2027-01-20");
    ok("sign", file, "February", "--size", 0.1, "--price", 107);
  }

  @Test
  void theRestOfAnOfferIsWholeLotsAndStaysExcluded() throws IOException {
    Path file = february();
    ok("set", file, "--offer", "February", "min_mw=0.6", "lot_mw=0.2", "commitment=excluded");
    ok("sign", file, "February", "--size", 0.5);
    Forward rest = (Forward) named(file, "February");
    assertEquals(
        List.of(OfferState.EXCLUDED, 0.4, 0.4),
        List.of(OfferState.of(rest), rest.getMinimum(), rest.getMaximum()));
    ok("set", file, "--offer", "February", "commitment=solver-decides");
    ok("sign", file, "February", "--size", 0.3);
    assertEquals(OfferState.TAKEN, OfferState.of(named(file, "February")));
  }

  @Test
  void aContractIsSignedWithinItsTotal() throws IOException {
    Path file = starter();
    ok("set", file, "--offer", "Flat offer", "total_max=1500", "commitment=must-sign");
    ok("solve", file);
    Run.of("sign", file, "Flat offer", "--size", 1501).refuses("is more than");
    ok("sign", file, "Flat offer", "--size", 1000);
    assertEquals(500, ((Contract) named(file, "Flat offer")).getTotalMaximum(), 1e-6);
  }

  @Test
  void aSizeIsRoundedAwayFromTheLimitThatItTouches() throws IOException {
    Path file = february();
    ok("set", file, "max_hedge=0.8766");
    ok("solve", file);

    ok("sign", file);

    assertEquals(0.376, ((Forward) named(file, "February (deal 1)")).getMaximum());
    assertEquals("", ok("validate", file).err());
    assertFalse(ok("position", file).err().contains("solved first"));
  }

  @Test
  void aContractIsSignedInWholeKilowattHoursOrInPart() throws IOException {
    Path file = starter();
    ok("solve", file);
    Path whole = folder.resolve("whole.procura");
    ok("sign", file, "--output", whole);
    Contract planned =
        (Contract)
            SourceKinds.offers(CaseFiles.load(whole)).stream()
                .filter(Deals::isDeal)
                .findFirst()
                .orElseThrow();
    planned
        .getTerms()
        .forEach(term -> assertTrue(BigDecimal.valueOf(term.getMaximum()).scale() <= 3));
    assertEquals(ok("validate", file).err(), ok("validate", whole).err());
    String name = planned.getSignedFrom().getName();
    double offered = most(named(file, name));

    ok("sign", file, name, "--size", most(planned) / 2);

    assertEquals(most(planned) / 2, most(named(file, planned.getName())), 1e-6);
    assertEquals(offered - most(planned) / 2, most(named(file, name)), 1e-6);
    assertEquals(OfferState.OFFER, OfferState.of(named(file, name)));
  }

  @Test
  void aDealMadeElsewhereIsImportedOnlyOnRequest() throws IOException {
    Path file = february();
    Path table = folder.resolve("forwards.csv");
    Files.writeString(
        table,
        "offer,price,max_mw,first_period,last_period,signed_on\nBank,99,0.2,2027-01,2027-02,14.12.2026\n");

    assertTrue(
        ok("offers", "import", file, table, "--dry-run").err().contains("import them as deals"));
    ok("offers", "import", file, table, "--deals");

    Forward deal = (Forward) named(file, "Bank");
    assertEquals(List.of(OfferState.DEAL, 0.2), List.of(OfferState.of(deal), deal.getMinimum()));
    assertEquals("2026-12-14", deal.getSignedOn());
    Run.of("offers", "import", file, table, "--deals").refuses("that of a signed deal");
  }

  @Test
  void aConflictNamesOnlyWhatCanStillBeChanged() {
    Path file = february();
    ok("set", file, "max_contracts=1", "min_hedge=0.9");

    String message = Run.of("solve", file).exits(ExitCode.FAILED).err();

    assertTrue(message.contains("max_contracts (K) is 1, and deals count towards it"), message);
    assertFalse(message.contains("Held"), message);
  }

  static Stream<Path> books() throws IOException {
    try (Stream<Path> books = Files.list(Run.ROOT.resolve("tests/books"))) {
      return books.filter(Files::isDirectory).sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("books")
  void tablesComeBackWithoutTheirScenarios(Path book) throws IOException {
    Path whole = Files.createDirectory(folder.resolve("whole")).resolve("book.procura");
    Path first = Files.createDirectory(folder.resolve("first")).resolve("book.procura");
    Path second = Files.createDirectory(folder.resolve("second")).resolve("book.procura");
    ok("import", book, whole);
    ok("export", whole, folder.resolve("all"));
    ok("import", folder.resolve("all"), first, "--without-scenarios");
    ok("export", first, folder.resolve("bare.xlsx"));
    ok("import", folder.resolve("bare.xlsx"), second, "--without-scenarios");

    ProcurementCase bare = CaseFiles.load(whole);
    bare.getScenarioSets().clear();
    CaseFiles.save(bare, whole);
    assertEquals(Files.readString(whole), Files.readString(first));
    assertEquals(Files.readString(whole), Files.readString(second));
  }

  private static double most(Offer contract) {
    return ((Contract) contract).getTerms().stream().mapToDouble(ContractTerm::getMaximum).sum();
  }

  private static Offer named(Path file, String name) throws IOException {
    return SourceKinds.named(SourceKinds.offers(CaseFiles.load(file)), name);
  }

  private Path february() {
    Path file = folder.resolve("february.procura");
    ok("import", Run.ROOT.resolve("tests/books/february"), file);
    return file;
  }

  private Path starter() throws IOException {
    Path file = folder.resolve("starter.procura");
    CaseFiles.save(CaseFiles.load(Run.ROOT.resolve("samples/starter/starter.procura")), file);
    return file;
  }

  private static Run ok(Object... words) {
    return Run.of(words).exits(ExitCode.OK);
  }
}
