package org.procura.git.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.git.compare.Versions.table;
import static org.procura.git.compare.Versions.term;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.procura.model.CalendarRule;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Contract;
import org.procura.model.NamedElement;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioSet;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.StandardCalendar;
import org.procura.model.edit.ElementEdits;
import org.procura.model.edit.HorizonEdits;
import org.procura.model.edit.ScenarioEdits;
import org.procura.model.edit.Shocks;
import org.procura.model.edit.SourceEdits;
import org.procura.model.io.Fingerprint;
import org.procura.model.provenance.Provenance;
import org.procura.model.table.CellKey;
import org.procura.model.table.Quantity;
import org.procura.model.validation.CaseValidator;

/** Three-way merges lose nothing, and never choose silently. */
class CaseMergeTest {
  private static final CellKey FIRST = new CellKey("2027-01", "F1");

  private final Versions versions = Versions.ofTiny();
  private final ProcurementCase ours = versions.ours();
  private final ProcurementCase theirs = versions.theirs();

  @Test
  void neighbouringFieldsTwoNewContractsAndARenameAgainstAnEditAllMerge() {
    term(ours, 0, 0).setPrice(45);
    term(theirs, 0, 0).setMinimum(7);
    Cases.all(ours, Contract.class).get(1).setName("Renamed");
    term(theirs, 1, 3).setPrice(56);
    SourceEdits.addContract(ours, "Mine", 0, 1, 0, 1);
    SourceEdits.addContract(theirs, "Yours", 0, 2, 0, 2);
    table(ours, table -> table.set(Quantity.DEMAND, FIRST, 0, 92));
    table(theirs, table -> table.set(Quantity.BUY_PRICE, FIRST, 0, 58).name(0, "mild"));

    assertEquals(List.of(), versions.conflicts());
    assertEquals(
        List.of(
            "Scenarios, scenario s1: name \"s1\" → \"mild\"",
            "Scenarios, scenario mild, 2027-01 F1: demand 91 → 92",
            "Scenarios, scenario mild, 2027-01 F1: buy price 57 → 58",
            "Offer A, 2027-01 F1: price 44 → 45",
            "Offer A, 2027-01 F1: minimum 6 → 7",
            "Offer B: name \"Offer B\" → \"Renamed\"",
            "Renamed, 2027-02 F2: price 55 → 56",
            "Mine: contract added",
            "Yours: contract added"),
        versions.merged(Side.OURS));
  }

  @Test
  void whatScenariosWereDrawnFromFollowsTheNumbersThatWin() {
    table(ours, table -> table.set(Quantity.DEMAND, FIRST, 0, 92));
    table(theirs, table -> table.set(Quantity.DEMAND, FIRST, 0, 93));
    for (Side side : Side.values()) {
      new Provenance(Map.of(Quantity.DEMAND, new Provenance.Draw(3, side.pick("a1", "b2"))), "")
          .stamp(side.pick(ours, theirs).getScenarioSets().get(0));
    }
    assertEquals(1, versions.conflicts().size());
    for (Side side : Side.values()) {
      assertEquals(1, versions.merged(side).size());
      ProcurementCase merged = CaseMerge.of(versions.base(), ours, theirs, any -> side).merged();
      assertEquals(
          side.pick("a1", "b2"),
          Provenance.of(merged.getScenarioSets().get(0)).draws().get(Quantity.DEMAND).generator());
    }
  }

  @Test
  void twoEditsOfTheUsualShocksMeetInTheSameShocks() {
    Shocks.own(ours).get(0).setPriceFactor(3);
    Shocks.own(theirs).get(1).setOutputFactor(0.9);
    ProcurementCase merged = CaseMerge.of(versions.base(), ours, theirs, any -> Side.OURS).merged();
    assertEquals(List.of(), CaseValidator.errors(merged));
    assertEquals(4, merged.getShocks().size());
    assertEquals(3, merged.getShocks().get(0).getPriceFactor());
    assertEquals(0.9, merged.getShocks().get(1).getOutputFactor());
    assertEquals("Shock Prices doubled: added", versions.merged(Side.OURS).get(0));
  }

  @Test
  void theSameFieldChangedTwiceIsAConflictUnlessBothAgree() {
    term(ours, 0, 0).setPrice(45.5);
    term(theirs, 0, 0).setPrice(45.5);
    assertEquals(List.of(), versions.conflicts());
    term(theirs, 0, 0).setPrice(43);
    assertEquals(
        List.of("Offer A, 2027-01 F1: price 44.0 → 45.5 (ours), but price 44.0 → 43.0 (theirs)"),
        versions.conflicts());
    assertEquals(List.of("Offer A, 2027-01 F1: price 44 → 43"), versions.merged(Side.THEIRS));
  }

  @Test
  void aDeleteAgainstAnEditIsAConflict() {
    ElementEdits.delete(Cases.all(ours, Contract.class).get(0));
    assertEquals(List.of(), versions.conflicts());
    term(theirs, 0, 1).setMaximum(33);
    assertEquals(
        List.of("Offer A: deleted (ours), but 2027-01 F2: maximum 32 → 33 (theirs)"),
        versions.conflicts());
    assertEquals(List.of("Offer A: contract removed"), versions.merged(Side.OURS));
    assertEquals(List.of("Offer A, 2027-01 F2: maximum 32 → 33"), versions.merged(Side.THEIRS));
  }

  @Test
  void aDeletedPeriodConflictsOnlyWithEditsWithinIt() {
    ElementEdits.delete(theirs.getHorizon().getPeriods().get(0));
    term(ours, 0, 3).setPrice(1);
    assertEquals(List.of(), versions.conflicts());
    table(ours, table -> table.set(Quantity.DEMAND, FIRST, 0, 92));
    assertEquals(
        List.of("Period 2027-01: its name or numbers changed (ours), but deleted (theirs)"),
        versions.conflicts());
    assertEquals(CaseDiff.of(versions.base(), ours), versions.merged(Side.OURS));
    assertEquals(
        List.of("Period 2027-01: removed", "Offer A, 2027-02 F2: price 57 → 1"),
        versions.merged(Side.THEIRS));
  }

  @Test
  void aNewPeriodAgainstANewContractInventsNoNumbers() {
    HorizonEdits.addPeriod(ours, null);
    SourceEdits.addContract(theirs, "New", 0, 1, 0, 1);
    assertEquals(
        List.of("Contract \"New\": the cell 2027-03 F1 is missing, and 1 other cell too"),
        FileMerge.newErrors(
            CaseValidator::errors, versions.merge(Side.OURS).merged(), ours, theirs));
  }

  @Test
  void scenariosRedrawnOnBothSidesAreOneConflict() {
    for (CellKey cell : Cell.keys(ours.getHorizon())) {
      table(ours, table -> table.column(Quantity.DEMAND, cell, new double[6]));
      table(theirs, table -> table.column(Quantity.DEMAND, cell, new double[] {1, 1, 1, 1, 1, 1}));
    }
    assertEquals(1, versions.conflicts().size());
    assertEquals(CaseDiff.of(versions.base(), theirs), versions.merged(Side.THEIRS));
  }

  @Test
  void calendarRulesMergeByFieldUntilTheListItselfChanges() {
    for (ProcurementCase root : List.of(versions.base(), ours, theirs)) {
      Calendars.install(StandardCalendar.BASE_PEAK, null, root.getHorizon());
    }
    ours.getHorizon().getCalendar().getRules().get(0).setHours("7-19");
    theirs.getHorizon().getCalendar().getRules().get(0).setDays("Mon-Sat");
    CalendarRule merged =
        versions.merge(Side.OURS).merged().getHorizon().getCalendar().getRules().get(0);
    assertEquals(
        List.of("7-19", "Mon-Sat", List.of()),
        List.of(merged.getHours(), merged.getDays(), versions.conflicts()));
    theirs.getHorizon().getCalendar().getRules().move(1, 0);
    assertEquals(1, versions.conflicts().size());
  }

  /**
   * An untouched side gives way entirely; with no conflict, the order of the sides does not matter.
   */
  @Test
  void randomEdits() {
    Random random = new Random(5);
    int clean = 0;
    for (int round = 0; round < 300; round++) {
      Versions now = new Versions(versions.base(), EcoreUtil.copy(ours), EcoreUtil.copy(theirs));
      edit(now.ours(), random);
      assertEquals(
          Fingerprint.of(now.ours()),
          Fingerprint.of(now.merge(Side.THEIRS).merged()),
          "round " + round);
      assertEquals(
          Fingerprint.of(now.ours()),
          Fingerprint.of(
              CaseMerge.of(now.base(), now.base(), now.ours(), conflict -> Side.OURS).merged()),
          "round " + round);
      edit(now.theirs(), random);
      CaseMerge.Outcome swapped =
          CaseMerge.of(now.base(), now.theirs(), now.ours(), conflict -> Side.OURS);
      assertEquals(now.conflicts().isEmpty(), swapped.conflicts().isEmpty(), "round " + round);
      if (swapped.conflicts().isEmpty()) {
        clean++;
        assertEquals(
            List.of(),
            CaseDiff.of(swapped.merged(), now.merge(Side.OURS).merged()).stream()
                .filter(line -> !line.endsWith("another order"))
                .toList(),
            "round " + round);
      }
    }
    assertTrue(clean > 100 && clean < 300, clean + " clean merges");
  }

  private static void edit(ProcurementCase root, Random random) {
    for (int step = 0; step < 2; step++) {
      List<NamedElement> elements = Cases.all(root, NamedElement.class);
      NamedElement element = elements.get(random.nextInt(elements.size()));
      List<CellKey> cells = Cell.keys(root.getHorizon());
      switch (random.nextInt(6)) {
        case 0 -> element.setName("n" + random.nextInt(1000));
        case 1 -> ElementEdits.delete(element instanceof ScenarioSet ? root : element);
        case 2 ->
            ElementEdits.duplicate(
                ElementEdits.canDuplicate(element)
                    ? element
                    : Cases.all(root, Contract.class).get(0));
        case 3 -> term(root, 0, random.nextInt(cells.size())).setPrice(random.nextInt(3));
        case 4 ->
            ScenarioEdits.removeScenarios(root.getScenarioSets().get(0), Set.of(random.nextInt(4)));
        default ->
            table(
                root,
                table ->
                    table.set(
                        Quantity.DEMAND,
                        cells.get(random.nextInt(cells.size())),
                        random.nextInt(4),
                        random.nextInt(3)));
      }
    }
  }
}
