package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.procura.cli.terminal.ExitCode;

/** What the commands tell a buyer about a case that has a date. */
class BookReportsTest {
  @TempDir Path folder;

  private Path imported(Path tables) {
    Path file = folder.resolve("book.procura");
    Run.of("import", tables, file).exits(ExitCode.OK);
    return file;
  }

  private Path book(String name) {
    return imported(Run.ROOT.resolve("tests/books").resolve(name));
  }

  /** Two months of 100 MWh in 100 hours, at a spot price of 100. January is delivered at 50. */
  private Path small(Map<String, String> more) throws IOException {
    Map<String, String> tables =
        new HashMap<>(
            Map.of(
                "settings",
                    "name,value\nmodel,two-stage\nbeta,0.5\nlambda,1\nmax_hedge,1.2\nas_of,2027-02-01\n",
                "hours", "period,block,hours\n2027-01,all,100\n2027-02,all,100\n",
                "scenarios",
                    "scenario,probability,period,block,demand,buy_price,sell_price\na,1,2027-01,all,100,100,80\na,1,2027-02,all,100,100,80\n",
                "delivered", "period,block,demand,buy_price\n2027-01,all,100,50\n"));
    tables.putAll(more);
    Path own = Files.createDirectory(folder.resolve("tables"));
    for (Map.Entry<String, String> table : tables.entrySet()) {
      Files.writeString(own.resolve(table.getKey() + ".csv"), table.getValue());
    }
    return imported(own);
  }

  /** All that a command prints, with single blanks. */
  private static String said(Object... words) {
    Run run = Run.of(words).exits(ExitCode.OK);
    return (run.out() + run.err()).replaceAll("\\s+", " ");
  }

  private String page(Path file) throws IOException {
    said("report", file);
    return Files.readString(folder.resolve("book-report.html"))
        .replaceAll("<[^>]*>", " ")
        .replaceAll("\\s+", " ");
  }

  private static void says(String text, String... parts) {
    Stream.of(parts).forEach(part -> assertTrue(text.contains(part), part + " is not in: " + text));
  }

  @Test
  void anAllInclusiveSupplyIsExplainedAndTheSumsAddUp() throws IOException {
    Path file =
        small(
            Map.of(
                "charges", "charge,per_mwh\nLevy,30\n",
                "supplies",
                    "offer,price,first_period,last_period,all_inclusive\nAll in,120,2027-02,2027-03,yes\n"));
    String net =
        "bills €12,000 and pays €3,000 of the charges out of that, so its cost is shown as the other €9,000";
    String unjudged =
        "52.5% of the term of \"All in\" lies beyond the horizon, and was never judged";

    says(
        said("solve", file),
        "All energy €14,000",
        "All charges €6,000",
        "Total 200.0 100.00% €20,000",
        net,
        unjudged);
    says(
        page(file),
        "as of 1 February 2027",
        "Delivered, with real demand and prices: 2027-01",
        "€14,000 is for energy and €6,000 for charges",
        "100 MWh in the open periods, take 100 MWh from suppliers.",
        net,
        unjudged);
    assertEquals(
        90,
        Run.of("position", file, "--json")
            .json()
            .getAsJsonObject("total")
            .get("fixedPrice")
            .getAsDouble(),
        1e-6);
    says(said("sign", file), net, unjudged, "Signed 1 deal on 2027-02-01");
    assertFalse(said("solve", file).contains("never judged"));
  }

  @Test
  void aSaleIsToldAsOneAndOnlyOpenPeriodsAreWarnedOf() throws IOException {
    Path file =
        small(
            Map.of(
                "forwards",
                """
        offer,price,first_period,last_period,min_mw,max_mw,signed_on,side
        Held,90,2027-01,2027-02,2,2,2026-11-02,
        High bid,95,2027-02,2027-02,0.5,0.5,,sell
        Low bid,70,2027-02,2027-02,0.5,0.5,,sell
        Gone,1,2027-01,2027-02,1,1,,
        """));

    says(
        said("solve", file),
        "High bid -50.0 -12.50% -€4,750 Sell-back forward",
        "limit of 120% in 2027-02 (200 MWh against an offtake of 100 MWh). The plan sells some",
        "Not chosen: Low bid Lapsed (its delivery began on 2027-01-01): Gone",
        "The case has no charges");
    says(
        said("compare", file),
        "still wins at 15.00 €/MWh less",
        "wins at 10.00 €/MWh more",
        "Gone lapsed: its delivery began");
    String page = page(file);
    says(
        page,
        "Sign 1 of 2 offers",
        "1 offer has lapsed",
        "sell back 50 MWh",
        "80.00 €/MWh, which is 10.00 €/MWh more");
    assertFalse(page.substring(0, page.indexOf("What could go wrong")).contains("Gone"));
    says(
        said("position", file),
        "the plan would sell back 50 MWh",
        "delivered",
        "≤ 120%",
        "Above the most hedge of 120% in 2027-02.");
    Run.of("sign", file, "Gone").refuses("has lapsed: its delivery began");
  }

  @Test
  void withoutAPlanTheReportCountsTheDeals() throws IOException {
    Path file =
        small(
            Map.of(
                "forwards",
                "offer,price,first_period,last_period,min_mw,max_mw,signed_on\nHeld,90,2027-01,2027-02,0.2,0.2,2026-11-02\n"));
    said("set", file, "min_hedge=0.9");
    Run.of("solve", file).exits(ExitCode.FAILED);
    says(page(file), "This report counts the deals alone", "min_hedge", "Outlook", "1 deal hedges");
  }

  @Test
  void limitsAreShownAndBreachedByPeriod() {
    Path file = book("mid-month");
    says(
        said("position", file, "--deals-only"),
        "delivered",
        "begun",
        "70–120%",
        "30–125%",
        "Below the least hedge of 70% in 2028-01");
  }

  @Test
  void aBackTestHasItsChargesApart() throws IOException {
    Path file = small(Map.of("charges", "charge,per_mwh\nLevy,30\n"));
    Path year =
        Files.writeString(
            folder.resolve("2027.csv"),
            "period,block,demand,buy_price\n2027-01,all,100,50\n2027-02,all,200,70\n");
    says(said("backtest", file, "--table", year), "Charges €9,000", "Total €28,000");
  }
}
