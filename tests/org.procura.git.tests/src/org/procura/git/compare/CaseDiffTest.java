package org.procura.git.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.procura.git.compare.Versions.table;
import static org.procura.git.compare.Versions.term;

import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Commitment;
import org.procura.model.Contract;
import org.procura.model.ProcurementCase;
import org.procura.model.edit.ElementEdits;
import org.procura.model.edit.HorizonEdits;
import org.procura.model.edit.NewCase;
import org.procura.model.table.CellKey;
import org.procura.model.table.Quantity;

/** Differences in the modeller's words. */
class CaseDiffTest {
  private final Versions versions = Versions.ofTiny();
  private final ProcurementCase after = versions.ours();

  private void expect(String... lines) {
    assertEquals(List.of(lines), CaseDiff.of(versions.base(), after));
  }

  @Test
  void fields() {
    expect();
    term(versions.base(), 1, 2).setPrice(37.28);
    term(after, 1, 2).setPrice(36.9);
    after.getRisk().setReliability(0.9);
    after.getRisk().unsetMaxContracts();
    Cases.all(after, Contract.class).get(0).setName("Best");
    Cases.all(after, Contract.class).get(2).setCommitment(Commitment.MUST_SIGN);
    expect(
        "Risk settings: reliability α 0.7 → 0.9",
        "Risk settings: contract limit K 2 → none",
        "Offer A: name \"Offer A\" → \"Best\"",
        "Offer B, 2027-02 F1: price 37.28 → 36.90",
        "Offer C: choice solver decides → required");
  }

  @Test
  void aPeriodIsOneLineHoweverManyNumbersGoWithIt() {
    HorizonEdits.addPeriod(after, null);
    ElementEdits.delete(after.getHorizon().getBlocks().get(0));
    ElementEdits.delete(Cases.all(after, Contract.class).get(0));
    expect("Period 2027-03: added", "Time block F1: removed", "Offer A: contract removed");
  }

  @Test
  void aFewScenarioNumbersAreListedAndManyAreSummedUp() {
    table(
        after,
        table ->
            table.set(Quantity.DEMAND, new CellKey("2027-01", "F2"), 1, 106.5).name(5, "last"));
    expect(
        "Scenarios, scenario s6: name \"s6\" → \"last\"",
        "Scenarios, scenario s2, 2027-01 F2: demand 105.0 → 106.5");
    for (CellKey cell : Cell.keys(after.getHorizon())) {
      table(after, table -> table.name(5, "s6").column(Quantity.DEMAND, cell, new double[6]));
    }
    expect("Scenarios: demand changed in 24 places of 6 scenarios; mean 105.51 → 0.00 MWh");
  }

  @Test
  void aRenameInTheTablesIsStillARename() {
    NewCase.named(Cases.all(after, Contract.class).get(1), "Offer Z", new HashSet<>());
    expect("Offer B: name \"Offer B\" → \"Offer Z\"");
  }
}
