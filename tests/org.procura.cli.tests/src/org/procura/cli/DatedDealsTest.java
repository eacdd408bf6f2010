package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.procura.cli.PlainTables.Row;
import org.procura.cli.terminal.ExitCode;
import org.procura.model.ProcurementCase;
import org.procura.model.edit.HorizonEdits;
import org.procura.model.io.CaseFiles;

/** The terms of deals at their edges, and what signing does to the rest of a plan. */
class DatedDealsTest extends ThreeMonths {
  @Test
  void aTermThatLiesWhollyOutsideTheHorizonNeverRunsBackwards() throws IOException {
    supply("Next", 90, "2028-01", "").with("signed_on", "2026-12-01");
    supply("Last", 90, "", "2026-12");
    tables.add("charges", "charge", "Old levy", "per_mwh", 5, "last_period", "2026-12");
    costs(60_000);
    Run.of("export", file(), folder.resolve("out")).exits(ExitCode.OK);
    Run.of("import", folder.resolve("out"), folder.resolve("again.procura")).exits(ExitCode.OK);

    ProcurementCase root = CaseFiles.load(file());
    HorizonEdits.addPeriod(root, root.getHorizon().getPeriods().get(2));
    CaseFiles.save(root, file());
    Run.of("validate", file()).exits(ExitCode.OK);
  }

  /** The first week of 2028 starts 364 days after that of 2027. */
  @Test
  void aYearOfWeeksEndsWithItsLastWeek() throws IOException {
    tables = new PlainTables();
    Map.of("model", "two-stage", "beta", 0.5, "lambda", 1).forEach(this::set);
    for (int week = 0; week < 104; week++) {
      String name = (2027 + week / 52) + (week % 52 < 9 ? "-W0" : "-W") + (week % 52 + 1);
      tables.add("hours", "period", name, "block", "all", "hours", 168);
      tables
          .add("scenarios", "scenario", "s", "probability", 1, "period", name, "block", "all")
          .with("demand", 200)
          .with("buy_price", 100)
          .with("sell_price", 100);
    }
    supply("Two years", 90, "", "")
        .with("volume", 52 * 200)
        .with("volume_per", "year")
        .with("take_or_pay", 1);

    costs(104 * 200 * 90);
  }

  @Test
  void aPlanThatBreaksTheLimitOnceItsSaleIsSignedIsOutOfDate() throws IOException {
    set("max_hedge", 1);
    signed(forward("Held", 100, "2027-01", "2027-03").with("max_mw", 3));
    forward("Bid", 110, "2027-01", "2027-01").with("side", "sell");
    forward("Ask", 50, "2027-01", "2027-01");
    costs(60_000 - 1000 - 5000);

    assertTrue(Run.of("sign", file(), "Bid").exits(ExitCode.OK).out().contains("Solve the case"));
    Run.of("sign", file(), "Ask").refuses("has changed");
    costs(60_000 - 1000 - 5000);
    assertFalse(Run.of("sign", file()).exits(ExitCode.OK).out().contains("olve"));
    Run.of("stress", file()).exits(ExitCode.OK);
  }

  @Test
  void signingNamesTheOffersThatItMakesRoomFor() throws IOException {
    set("as_of", "2027-01-01");
    supply("First", 90, "2027-01", "2027-02");
    supply("Rival", 95, "2027-02", "2027-03");
    supply("Next", 90, "2027-03", "2027-03");
    forward("Ask", 80, "2027-03", "2027-03");
    forward("Bid", 110, "2027-03", "2027-03").with("side", "sell");
    forward("Other bid", 110, "2027-02", "2027-02").with("side", "sell");
    costs(60_000 - 4000 - 2000);

    String out = Run.of("sign", file()).exits(ExitCode.OK).out();
    assertTrue(out.contains("more room for \"Bid\", \"Next\"."), out);
  }

  @Test
  void aDealWhoseSizeThePlanWouldChooseIsWarnedOf() throws IOException {
    Row deal = forward("Dear", 150, "2027-01", "2027-03").with("signed_on", "2026-12-01");
    assertTrue(importing().exits(ExitCode.OK).err().contains("the plan still chooses its size"));
    signed(deal);
    assertEquals("", importing().exits(ExitCode.OK).err());
  }
}
