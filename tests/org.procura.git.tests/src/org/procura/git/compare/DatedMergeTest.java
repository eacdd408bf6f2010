package org.procura.git.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.model.Cell;
import org.procura.model.Forward;
import org.procura.model.HedgeStep;
import org.procura.model.Period;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedValue;
import org.procura.model.Source;
import org.procura.model.TimeBlock;
import org.procura.model.edit.HorizonEdits;
import org.procura.model.edit.SourceEdits;
import org.procura.model.source.DeliveryTerm;
import org.procura.model.validation.CaseValidator;

/** Diff and merge of a book that two people keep through its year. */
class DatedMergeTest {
  private final Versions versions = Versions.of("tests/books/autumn");
  private final ProcurementCase ours = versions.ours();
  private final ProcurementCase theirs = versions.theirs();

  private static Source named(ProcurementCase root, String name) {
    return root.getSources().stream()
        .filter(each -> name.equals(each.getName()))
        .findFirst()
        .orElseThrow();
  }

  private static DeliveryTerm term(ProcurementCase root, String name) {
    return DeliveryTerm.of(named(root, name)).orElseThrow();
  }

  private static void endIn(ProcurementCase root, String name, String period) {
    term(root, name).to().set(named(root, name), period, root.getHorizon());
  }

  private static void deliver(ProcurementCase root, String day, int period) {
    root.setAsOf(day);
    for (TimeBlock block : root.getHorizon().getBlocks()) {
      RealisedValue value =
          new Cell(root.getHorizon().getPeriods().get(period), block)
              .assign(ProcuraFactory.eINSTANCE.createRealisedValue());
      value.setDemand(900);
      value.setBuyPrice(100.5);
      root.getDelivered().getValues().add(value);
    }
  }

  private static void addStep(ProcurementCase root, int months, double most) {
    HedgeStep step = ProcuraFactory.eINSTANCE.createHedgeStep();
    step.setMonthsAhead(months);
    step.setMaximumHedge(most);
    root.getHedgePolicy().add(step);
  }

  private ProcurementCase cleanMerge() {
    assertEquals(List.of(), versions.conflicts());
    ProcurementCase merged = versions.merge(Side.OURS).merged();
    assertEquals(List.of(), CaseValidator.errors(merged));
    assertEquals(
        List.of(),
        CaseDiff.of(
            merged, CaseMerge.of(versions.base(), theirs, ours, conflict -> Side.OURS).merged()));
    return merged;
  }

  @Test
  void anEndIsOneFieldWithinTheHorizonOrBeyondIt() {
    endIn(ours, "Indexed", "2030-12");
    assertEquals(List.of("Indexed: to period 2028-02 → 2030-12"), versions.merged(Side.OURS));
    endIn(theirs, "Indexed", "2028-01");
    assertEquals(1, versions.conflicts().size());
    assertEquals(
        "2027-11 to 2028-01", term(versions.merge(Side.THEIRS).merged(), "Indexed").words());
  }

  @Test
  void aDroppedPeriodLeavesTheOtherSidesEditsOfATermAlone() {
    HorizonEdits.remove(ours.getHorizon().getPeriods().get(0));
    assertEquals(
        List.of(),
        CaseDiff.of(versions.base(), ours).stream()
            .filter(line -> line.startsWith("Held July"))
            .toList());
    ((Forward) named(theirs, "Held July")).setPrice(81);
    endIn(theirs, "Old Q3", "2027-08");

    ProcurementCase merged = cleanMerge();
    assertEquals(81, ((Forward) named(merged, "Held July")).getPrice());
    assertEquals("2027-07 to 2027-08", term(merged, "Old Q3").words());
  }

  @Test
  void anAddedPeriodChangesNoTermOfTheOtherSide() {
    Period added = HorizonEdits.addPeriod(ours, null);
    endIn(theirs, "Virtual solar", added.getName());
    SourceEdits.add(theirs, ProcuraFactory.eINSTANCE.createSupply(), "Open ended").setPrice(100);

    ProcurementCase merged = cleanMerge();
    assertEquals(added.getId(), term(merged, "Virtual solar").last().getId());
    assertEquals("2027-07 to 2028-09", term(merged, "Open ended").words());
  }

  @Test
  void differentMonthsAreBothDeliveredAndTheLaterDateStands() {
    deliver(ours, "2027-12-01", 4);
    deliver(theirs, "2027-11-01", 3);
    assertEquals(
        List.of(
            "Case: date of the case \"2027-10-01\" → \"2027-11-01\"",
            "Delivered periods, 2027-10 off-peak: added (demand 900, buy price 100.5)",
            "Delivered periods, 2027-10 peak: added (demand 900, buy price 100.5)"),
        CaseDiff.of(versions.base(), theirs));
    ProcurementCase merged = cleanMerge();
    assertEquals("2027-12-01", merged.getAsOf());
    assertEquals(10, merged.getDelivered().getValues().size());

    theirs.setAsOf("2027-09-01");
    assertEquals(1, versions.conflicts().size());
  }

  @Test
  void stepsOfThePolicyGoByTheirMonths() {
    addStep(ours, 12, 0.9);
    ours.getHedgePolicy().get(1).setMinimumHedge(0.4);
    addStep(theirs, 3, 1.1);
    theirs.getHedgePolicy().get(1).setMaximumHedge(1.3);
    theirs.getHedgePolicy().remove(2);
    assertEquals(
        List.of(
            "Hedge policy, 30 months ahead: removed (most hedge 0.3)",
            "Hedge policy, 3 months ahead: added (most hedge 1.1)",
            "Hedge policy, 6 months ahead: least hedge 0.3 → 0.4",
            "Hedge policy, 6 months ahead: most hedge 1.25 → 1.30",
            "Hedge policy, 12 months ahead: added (most hedge 0.9)"),
        CaseDiff.of(versions.base(), cleanMerge()));

    addStep(theirs, 12, 0.8);
    assertEquals(1, versions.conflicts().size());
  }

  /** One side rolls the horizon, and each gives other sources new ends, within it or beyond. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void everyEndThatEitherSideSetSurvivesARolledHorizon(int seed) {
    Random random = new Random(seed);
    Map<String, String> ends = new HashMap<>();
    for (int step = random.nextInt(3); step >= 0; step--) {
      HorizonEdits.addPeriod(ours, null);
      HorizonEdits.remove(ours.getHorizon().getPeriods().get(0));
    }
    for (String name : List.of("Old Q3", "Base Q1", "Indexed", "Virtual solar", "Levy")) {
      ends.put(name, YearMonth.of(2028, 4).plusMonths(random.nextInt(12)).toString());
      endIn(random.nextBoolean() ? ours : theirs, name, ends.get(name));
    }
    ProcurementCase merged = cleanMerge();
    ends.forEach(
        (name, end) -> assertEquals(end, term(merged, name).to().name(named(merged, name)), name));
  }
}
