package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.procura.cli.PlainTables.Row;
import org.procura.cli.terminal.ExitCode;
import org.procura.model.ProcurementCase;
import org.procura.model.edit.HorizonEdits;
import org.procura.model.io.CaseFiles;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.DeliveryTerm;
import org.procura.model.source.OfferState;
import org.procura.scenarios.Generators;
import org.procura.scenarios.market.MarketCurve;

/** What the reference books leave out. */
class DatedCasesTest extends ThreeMonths {
  @Test
  void aContractLapsesWithItsFirstVolumeAndAnUndatedOfferWithTheHorizon() throws IOException {
    contract("Whole", 10, 50, 50, 50);
    contract("Later", 90, 0, 50, 50);
    supply("Undated", 10, "", "").with("commitment", "must-sign").with("group", "");
    forward("Last day", 80, "2027-03", "2027-03").with("valid_until", "2027-01-02");
    forward("Ruled out", 10, "2027-03", "2027-03").with("commitment", "excluded");
    set("as_of", "2027-01-02");

    assertEquals(
        Map.of(
            "Whole",
            "lapsed",
            "Later",
            "offer",
            "Undated",
            "lapsed",
            "Last day",
            "offer",
            "Ruled out",
            "excluded"),
        states(costs(60_000 - 1000 - 2000)));
    assertTrue(Run.of("validate", file()).toString().contains("it is required, but has lapsed"));
    Run.of("sign", file(), "Last day").exits(ExitCode.OK);
    assertEquals("taken", states(Run.of("solve", file(), "--json").json()).get("Last day"));
  }

  @Test
  void aDealShutsOutOnlyTheOffersThatOverlapItOnceTheCaseHasADate() throws IOException {
    tables.add("groups", "group", "Supplier", "rule", "exactly-one");
    supply("Held", 100, "2026-07", "2027-02")
        .with("max_share", 0.5)
        .with("signed_on", "2026-06-01");
    supply("Rival", 50, "2027-02", "2027-03").with("max_share", 0.5);
    supply("Successor", 90, "2027-03", "2028-02");
    Row dear = supply("Dear successor", 120, "2027-03", "2028-02");
    costs(60_000);

    set("as_of", "2027-01-01");
    costs(60_000 - 2000);

    dear.with("price", 110);
    tables.rows("supplies").get(2).with("price", 130);
    costs(60_000);
    // With no open period left, the deal no longer meets the rule, nor counts towards the limit.
    tables.rows("settings", "name", "as_of").get(0).with("value", "2027-02-15");
    set("max_contracts", 1);
    costs(60_000 + 2000);
  }

  @Test
  void onlyDealsOfFixedVolumesBackASaleAndASignedSaleUsesThemUp() throws IOException {
    forward("Bid", 110, "2027-02", "2027-02").with("side", "sell").with("max_mw", 1e9);
    forward("Ask", 100, "2027-02", "2027-02");
    supply("Held share", 100, "", "").with("max_share", 0.5).with("signed_on", "2026-12-01");
    costs(60_000);

    signed(forward("Held", 100, "2027-01", "2027-03")).with("settlement", "financial");
    costs(60_000 - 1000);

    signed(forward("Sold", 105, "2027-02", "2027-02").with("max_mw", 0.25)).with("side", "sell");
    costs(60_000 - 125 - 750);
  }

  @Test
  void aSalesBreakEvenIsTheLowestPriceAtWhichItIsStillMade() throws IOException {
    signed(forward("Held", 100, "2027-01", "2027-03"));
    forward("Bid", 110, "2027-02", "2027-02")
        .with("side", "sell")
        .with("min_mw", 1)
        .with("fixed_cost", 200);
    costs(60_000 - 800);

    JsonObject bid =
        Run.of("compare", file(), "--json", "--gap", 0)
            .exits(ExitCode.OK)
            .json()
            .getAsJsonArray("offers")
            .asList()
            .stream()
            .map(JsonElement::getAsJsonObject)
            .filter(offer -> "Bid".equals(offer.get("name").getAsString()))
            .findFirst()
            .orElseThrow();
    assertEquals(-8, bid.get("breakEven").getAsDouble(), 0.01);
  }

  /**
   * A yearly peak of 5,000 kW at 147.35 a kW, and 25,000 MWh at 4.90, as a German network operator
   * works it out.
   */
  @Test
  void aPublishedNetworkBill() throws IOException {
    tables = new PlainTables();
    Map.of("model", "two-stage", "beta", 0.5, "lambda", 1).forEach(this::set);
    for (int quarter = 1; quarter <= 4; quarter++) {
      tables.add("hours", "period", "2027-Q" + quarter, "block", "all", "hours", 2000);
      tables.add(
          "scenarios",
          "scenario",
          "s",
          "probability",
          1,
          "period",
          "2027-Q" + quarter,
          "block",
          "all",
          "demand",
          quarter == 3 ? 10_000 : 5000,
          "buy_price",
          0,
          "sell_price",
          0);
    }
    tables.add(
        "charges", "charge", "Network", "per_kw", 147.35, "peak_over", "year", "per_mwh", 4.9);

    assertEquals(859_250, costs(859_250).get("charges").getAsDouble(), 0.01);
    assertTrue(Run.of("validate", file()).toString().contains("only the highest mean of a cell"));
  }

  @Test
  void aChargeIsDueWhoeverSuppliesUnlessTheSupplyIncludesIt() throws IOException {
    tables.add("charges", "charge", "Network", "per_mwh", 60);
    forward("Dear", 150, "2027-01", "2027-03");
    costs(600 * 160);

    supply("All in", 155, "", "").with("all_inclusive", "yes");
    assertEquals(600 * 60, costs(600 * 155).get("charges").getAsDouble(), 0.01);
  }

  @Test
  void theChanceModelPaysChargesOnMeanDemandAndNamesWhatItCannotTake() throws IOException {
    tables = plain("chance");
    contract("Cheap", 90, 100, 100, 100);
    Row charge = tables.add("charges", "charge", "Levy", "per_mwh", 10, "per_period", 50);
    set("max_contracts", 1);
    assertEquals("tuned", costs(57_000 + 6000 + 150).get("formulation").getAsString());

    charge.with("per_kw", 1);
    importing().exits(ExitCode.OK);
    Run.of("solve", file()).refuses("use the model \"Hedge a part\", or remove the rate per kW");
    charge.with("per_kw", "");
    Row bid = forward("Bid", 110, "2027-02", "2027-02").with("side", "sell");
    importing().exits(ExitCode.OK);
    Run.of("solve", file()).refuses("it sells back");

    bid.with("valid_until", "2026-11-30");
    set("as_of", "2026-12-01");
    costs(63_150);
    tables.rows("settings", "name", "as_of").get(0).with("value", "2027-01-02");
    importing().exits(ExitCode.OK);
    Run.of("solve", file()).refuses("the horizon has begun");
  }

  @Test
  void noDrawAndNoShockTouchesWhatWasDelivered() throws IOException {
    forward("Any", 100, "2027-03", "2027-03");
    set("as_of", "2027-04-01");
    MONTHS.forEach(month -> deliver(month, 150, 80));
    tables.add("shocks", "shock", "Crisis", "price_factor", 3, "demand_factor", 2);
    importing().exits(ExitCode.OK);
    ProcurementCase root = CaseFiles.load(file());
    new Generators(root).demand().setSharedVariation(0.3);
    new Generators(root).prices().setVolatility(0.3);
    CaseFiles.save(root, file());

    JsonObject fresh =
        Run.of("solve", file(), "--json").exits(ExitCode.OK).json().getAsJsonObject("fresh");
    assertEquals(
        36_000, fresh.getAsJsonObject("conditionalValueAtRisk").get("value").getAsDouble(), 0.01);
    String crisis =
        Run.of("stress", file())
            .out()
            .lines()
            .filter(line -> line.startsWith("Crisis"))
            .findFirst()
            .orElseThrow();
    assertTrue(crisis.matches("Crisis +€36,000 +€36,000 .*"), crisis);
  }

  @Test
  void aPolicyThatTheLiveOffersCannotMeetIsNamed() throws IOException {
    forward("Old", 100, "2027-01", "2027-03");
    set("as_of", "2027-01-15");
    tables.add("hedge-policy", "months_ahead", 2, "min_hedge", 0.4);
    importing().exits(ExitCode.OK);

    String why = Run.of("solve", file()).exits(ExitCode.FAILED).err();
    assertTrue(why.contains("\"Old\" has lapsed") && why.contains("80.0 MWh in 2027-03"), why);
  }

  @Test
  void aBidCountsInTheCurveOnlyWhereNothingIsOffered() throws IOException {
    forward("Old", 10, "2027-01", "2027-03");
    forward("Ask", 120, "2027-02", "2027-02");
    forward("Bid", 90, "2027-02", "2027-03").with("side", "sell");
    forward("Lower bid", 85, "2027-03", "2027-03").with("side", "sell");
    set("as_of", "2027-01-15");
    importing().exits(ExitCode.OK);

    double[] curve = MarketCurve.of(CaseFiles.load(file())).forward();
    assertEquals(
        List.of(Double.NaN, 120.0, 90.0),
        List.of(curve[0], Math.rint(curve[1]), Math.rint(curve[2])));
  }

  @Test
  void movingTheHorizonChangesNoTerm() throws IOException {
    signed(forward("Held", 90, "2027-01", "2027-02"));
    forward("Quarter", 90, "2027-01", "2027-03");
    supply("Undated", 95, "", "");
    importing().exits(ExitCode.OK);
    ProcurementCase root = CaseFiles.load(file());

    HorizonEdits.addPeriod(root, root.getHorizon().getPeriods().get(2));
    HorizonEdits.remove(root.getHorizon().getPeriods().get(0));
    CaseFiles.save(root, file());

    root = CaseFiles.loadValid(file());
    assertEquals(
        List.of("2027-01 to 2027-02 DEAL", "2027-01 to 2027-03 LAPSED", "2027-01 to 2027-03 OFFER"),
        SourceKinds.offers(root).stream()
            .map(offer -> DeliveryTerm.of(offer).orElseThrow().words() + " " + OfferState.of(offer))
            .toList());
  }

  @Test
  void whatCannotHoldIsRefusedWithItsPlace() throws IOException {
    forward("Any", 100, "2027-03", "2027-03");
    deliver("2027-02", 150, 80);
    importing().refuses("delivered.csv, line 2");
    set("as_of", "2027-02-28");
    importing().refuses("has not ended");
    tables.rows("settings", "name", "as_of").get(0).with("value", "2027-03-01");
    assertTrue(
        importing().exits(ExitCode.OK).err().contains("2027-01 has ended without delivered"));

    set("max_hedge", 0.5);
    Row step = tables.add("hedge-policy", "months_ahead", 0, "min_hedge", 0.7);
    importing().refuses("the least hedge (0.7) is above the most (0.5, from the risk settings)");
    step.with("max_hedge", 1);

    supply("One", 90, "", "2027-02").with("max_share", 0.6).with("signed_on", "2026-12-01");
    Row other =
        supply("Two", 90, "2027-02", "").with("max_share", 0.6).with("signed_on", "2026-12-01");
    importing().refuses("deliver 120% of demand in 2027-02");
    other.with("first_period", "2027-03").with("min_share", 0.1);
    importing().refuses("a deal has one size");
    other.with("min_share", "");
    assertFalse(importing().exits(ExitCode.OK).err().contains("Two"));
  }
}
