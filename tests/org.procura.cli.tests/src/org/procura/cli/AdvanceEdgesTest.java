package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.procura.cli.terminal.ExitCode;
import org.procura.model.Cases;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;

/** Advances of small cases that differ from a fitted book of months. */
class AdvanceEdgesTest {
  @TempDir Path folder;

  @Test
  void aFitSeesNothingOfTheFutureAndTheCaseKeepsIt() throws IOException {
    Path file = sample("turin");
    List<Double> realised = pricesOfLastYear(CaseFiles.load(file));
    String out = ok("advance", file, "--to", "2017-04-01").out();
    assertTrue(out.contains("price generator is fitted again, to 2014-01 to 2017-03."), out);
    ProcurementCase root = CaseFiles.load(file);
    assertEquals(-2, root.getMarket().getGenerator().getLead());
    assertEquals(realised, pricesOfLastYear(root));
    assertTrue(ok("set", file, "as_of=2017-02-01").err().contains("price of 2017-02 as known"));
  }

  @Test
  void newPeriodsInheritNoForwardPrice() throws IOException {
    Path file = sample("starter");
    Path quotes = write("quotes.csv", "Product,Price (EUR/MWh)\nQ3-27 Base,122\n");
    ok("advance", file, "--to", "2027-04-01", "--quotes", quotes);
    ok("advance", file, "--to", "2027-05-01", "--until", "2028-Q4");
    assertEquals(
        List.of("2027-Q3"),
        CaseFiles.load(file).getMarket().getGenerator().getCells().stream()
            .filter(cell -> cell.isSetForward())
            .map(cell -> cell.getPeriod().getName())
            .distinct()
            .toList());
  }

  @Test
  void weeksRunOverTheNewYearAndADroppedDealCostsNothing() throws IOException {
    write(
        "tables/settings.csv", "name,value\nmodel,two-stage\nbeta,0.9\nlambda,1\ncalendar,flat\n");
    write(
        "tables/scenarios.csv",
        "scenario,probability,period,block,demand,buy_price,sell_price\ns,1,2027-W51,all,168,100,90\ns,1,2027-W52,all,168,100,90\n");
    write(
        "tables/forwards.csv",
        "offer,price,min_mw,max_mw,first_period,last_period,signed_on,fixed_cost\nHeld,90,1,1,2027-W51,2027-W51,2027-01-01,5000\n");
    Path file = imported(folder.resolve("tables"));
    ok("advance", file, "--to", "2027-12-27", "--until", "2028-W02", "--from", "2027-W52");
    assertEquals(
        List.of("2027-W52", "2028-W01", "2028-W02"),
        CaseFiles.load(file).getHorizon().getPeriods().stream()
            .map(period -> period.getName())
            .toList());
    assertEquals(3 * 168 * 100, outlook(file).get("expectedCost").getAsDouble(), 0.01);
  }

  @Test
  void aFirstAdvanceWithinTheDaySaysWhatItMoved() {
    Path file = imported(Run.ROOT.resolve("tests/books/february"));
    ok("advance", file, "--to", "2027-02-01");
    // The open 336 MWh of February go from the scenarios' 100 to the quoted 104.
    JsonObject change = outlook(file).getAsJsonObject("change");
    assertEquals(336 * 4, change.get("prices").getAsDouble(), 0.01);
    assertEquals(336 * 4, change.get("total").getAsDouble(), 0.01);
  }

  @Test
  void anImportedCaseGetsItsCalendarAndTakesBills() throws IOException {
    Path file = imported(Run.ROOT.resolve("tests/books/february"));
    Path prices = write("prices.csv", "Month,Price (EUR/MWh)\n2027-02,110\n");
    Path bills = write("bills.csv", "Month,Consumption (MWh)\n2027-02,700\n");
    ok(
        "advance",
        file,
        "--to",
        "2027-03-01",
        "--prices",
        prices,
        "--load",
        bills,
        "--calendar",
        "flat");
    assertEquals(75_180 + 336 * 90 + 364 * 110, outlook(file).get("delivered").getAsDouble(), 0.01);
  }

  @Test
  void onlyAPlantThatDeliveredNeedsItsHours() throws IOException {
    Path file = sample("tender");
    Path dairy = Run.ROOT.resolve("samples/dairy");
    ok("set", file, "pairs=100");
    Run run =
        ok(
            "advance",
            file,
            "--to",
            "2027-02-01",
            "--prices",
            dairy.resolve("prices-2027.csv"),
            "--load",
            dairy.resolve("meter-2027.csv"),
            "--plant",
            "solar",
            dairy.resolve("solar-2027.csv"),
            "--capacity",
            5);
    assertFalse(run.err().contains("no hours of their own"), run.err());
    assertTrue(run.err().contains("or that counts twice"), run.err());
    assertFalse(Cases.table(CaseFiles.load(file).getDelivered().getShapes()).names().isEmpty());
    Run.of("sign", file, "Virtual wind", "--size", 1, "--date", "2026-12-01")
        .refuses("lack the output of \"wind\"");
    ok("set", file, "--offer", "Virtual wind", "first_period=2027-07");
    double delivered = outlook(file).get("delivered").getAsDouble();
    ok("sign", file, "Virtual wind", "--size", 1);
    assertEquals(delivered, outlook(file).get("delivered").getAsDouble(), 0.01);
    ok("solve", file);
  }

  private static List<Double> pricesOfLastYear(ProcurementCase root) {
    return root.getRealisedYears().get(root.getRealisedYears().size() - 1).getValues().stream()
        .map(value -> value.getBuyPrice())
        .toList();
  }

  private static JsonObject outlook(Path file) {
    return ok("position", file, "--deals-only", "--json").json().getAsJsonObject("outlook");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Path imported(Path tables) {
    Path file = folder.resolve("case.procura");
    ok("import", tables, file);
    return file;
  }

  private Path sample(String name) throws IOException {
    Path file = folder.resolve(name + ".procura");
    CaseFiles.save(
        CaseFiles.load(Run.ROOT.resolve("samples/" + name + "/" + name + ".procura")), file);
    return file;
  }

  private static Run ok(Object... words) {
    return Run.of(words).exits(ExitCode.OK);
  }
}
