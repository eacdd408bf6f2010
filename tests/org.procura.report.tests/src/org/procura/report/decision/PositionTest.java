package org.procura.report.decision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.analysis.position.Holding;
import org.procura.analysis.position.PeriodHedges;
import org.procura.analysis.position.Position;
import org.procura.analysis.position.Tranche;
import org.procura.model.Commitment;
import org.procura.model.Forward;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.calendar.Hours;
import org.procura.model.edit.SourceEdits;
import org.procura.model.kind.forward.ForwardKind;
import org.procura.model.source.Deals;
import org.procura.model.validation.CaseValidator;
import org.procura.report.Scope;
import org.procura.report.Solved;
import org.procura.report.flow.Annotations;
import org.procura.report.flow.FlowLayout;
import org.procura.solving.current.SolvedCase;

/** Signing, and the position that it leads to. */
class PositionTest {
  private static final LocalDate DAY = LocalDate.of(2026, 11, 30);

  @ParameterizedTest
  @ValueSource(strings = {"tiny", "mixed", "mixed-negative", "mixed-roof"})
  void eachTrancheLeavesThePlanTheBestOne(String name) throws Exception {
    Solved solved =
        "tiny".equals(name)
            ? Solved.of(Solved.tiny().root(), false)
            : Solved.tender(name, false, root -> {});
    ProcurementCase root = solved.root();
    SolvedCase result = solved.paired();
    Holding before = Position.of(result).whole();
    assertEquals(PeriodHedges.of(solved.result()).whole().hedged(), before.proposed(), 1e-6);
    assertFalse(Tranche.of(result).offers().isEmpty());
    while (!Tranche.of(result).offers().isEmpty()) {
      result = new Tranche(result, Tranche.of(result).offers().subList(0, 1)).sign(root, DAY);
      assertEquals(List.of(), CaseValidator.errors(root));
      assertEquals(Optional.empty(), result.whyOutOfDate());
      Holding now = Position.of(result).whole();
      // Signing rounds each size to what can be traded.
      assertEquals(before.cover().open(), now.cover().open(), 2e-4 * before.cover().offtake());
      assertEquals(before.fixedPrice().price(), now.fixedPrice().price(), 0.01);
      assertEquals(now.deals(), Position.ofDeals(root).whole().cover().hedged(), 1e-5);
    }
    assertEquals(
        solved.result().getObjective(),
        Solved.of(root, false).result().getObjective(),
        1e-5 * Math.abs(result.result().getObjective()));
  }

  @Test
  void aDealIsValuedAtTheNewQuoteAndItsOfferCanBeBoughtAgain() throws Exception {
    Solved solved =
        Solved.tender(
            "full-supply",
            false,
            root -> {
              root.getSources().clear();
              Forward forward = SourceEdits.add(root, new ForwardKind().create(root), "Base");
              forward.setPrice(90);
              forward.setCommitment(Commitment.MUST_SIGN);
              forward.setMaximum(40 / Hours.of(root.getHorizon()).orElseThrow().sum());
              forward.setMinimum(forward.getMaximum());
            });
    ProcurementCase root = solved.root();
    Forward offer = new ForwardKind().in(root).get(0);
    SolvedCase after = Tranche.of(solved.paired()).sign(root, DAY);
    assertEquals(Commitment.EXCLUDED, Deals.commitment(offer));
    assertTrue(
        FlowLayout.of(root, new Annotations(after, Scope.ALL, null), Scope.ALL, List.of())
            .texts()
            .containsAll(
                List.of(
                    "Deals", "Base (deal 1)", "Signed 2026-11-30", "Taken", "not bought again")));

    offer.setPrice(95);
    assertEquals(Commitment.SOLVER_DECIDES, Deals.commitment(offer));
    root.getRisk().setMinimumHedge(0.5);
    PositionFigures figures = new PositionFigures(Position.ofDeals(root));
    assertEquals(
        "1 deal hedges 40 MWh (40%) at 90.00 €/MWh, with a value of €200 against the forward curve. That leaves 60 MWh (60%) open.",
        figures.summary());
    assertTrue(figures.warnings().get(0).startsWith("Below the least hedge of 50%"));

    root.getRisk().unsetMinimumHedge();
    offer.setCommitment(Commitment.MUST_SIGN);
    Tranche.of(Solved.of(root, false).paired()).sign(root, DAY);
    assertEquals(
        List.of("Base", "Base (deal 1)", "Base (deal 2)"),
        root.getSources().stream().map(Source::getName).toList());
    assertEquals(92.5, Position.ofDeals(root).whole().dealPrice().price(), 1e-6);
  }

  /** At the scenarios' own mean prices, a financial deal is worth what the ledger says it earns. */
  @Test
  void aPlantIsValuedInItsOwnHours() throws Exception {
    Solved solved =
        Solved.tender(
            "mixed-roof", false, root -> root.getSources().removeIf(Forward.class::isInstance));
    Tranche wind = Tranche.of(solved.paired()).only(List.of("Wind"));
    wind.sign(solved.root(), DAY);
    Position position = Position.ofDeals(solved.root());
    assertEquals(0, position.quotedCells());
    assertEquals(
        -wind.offers().get(0).getCost().stream().mapToDouble(Double::doubleValue).sum(),
        position.whole().value(),
        1e-4);
  }
}
