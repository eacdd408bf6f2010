package org.procura.solving.current;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.analysis.backtest.Backtest;
import org.procura.analysis.position.Position;
import org.procura.analysis.position.Tranche;
import org.procura.analysis.stress.StressTester;
import org.procura.base.Refusal;
import org.procura.fixtures.SmallCases;
import org.procura.model.PlanningModel;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedYear;
import org.procura.model.RiskSettings;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.ResultFiles;
import org.procura.model.result.OfferWorth;
import org.procura.model.result.Result;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.Model;
import org.procura.problem.Question;
import org.procura.problem.ledger.PlanChecker;
import org.procura.scenarios.ScenarioDrawing;
import org.procura.solving.CaseSolver;
import org.procura.solving.compare.LateComparison;
import org.procura.solving.run.InfeasibleException;
import org.procura.solving.run.RiskOverrides;
import org.procura.solving.run.RunRequest;
import org.procura.solving.translate.ProblemTranslation;

/** When a result is current, and what may be done with one that is not. */
class SolvedCaseTest {
  private static final LocalDate DAY = LocalDate.of(2026, 11, 30);

  private static Result solve(ProcurementCase root) throws InfeasibleException {
    return SmallCases.solve(root, RunRequest.of(root.getRisk(), SolveOptions.DEFAULT));
  }

  @Test
  void aCaseThatStatesNoModelHasTheChanceModel() throws Exception {
    ProcurementCase root = SmallCases.tiny();
    root.getRisk().unsetModel();
    SolvedCase solved =
        SolvedCase.of(
            root, SmallCases.solve(root, RunRequest.DEFAULT.withModel(Model.DETERMINISTIC)));
    assertEquals(
        Optional.of(
            "Out of date: solved with other settings (the model \"Mean year only\" where the case has \"Cover in advance\")."),
        solved.whyOutOfDate());
    assertTrue(solved.asSolved().isCurrent());
    assertEquals(solved.differences(), solved.asSolved().differences());
    Result own = solve(root);
    root.getRisk().setModel(PlanningModel.CHANCE);
    root.getRisk().setGuarantee(false);
    assertTrue(SolvedCase.of(root, own).isCurrent());
  }

  @Test
  void namesEachDifference() throws Exception {
    ProcurementCase root = SmallCases.withGenerators();
    ScenarioDrawing.draw(root, 20);
    Result other =
        SmallCases.solve(
            root,
            new RunRequest(new RiskOverrides(0.5, 0.6, 1.0, 1), SolveOptions.DEFAULT)
                .withSeed(7)
                .withGuarantee(true));
    root.getRisk().unsetMaxContracts();
    assertEquals(
        List.of(
            "α = 0.5 where the case has 0.7",
            "β = 0.6 where the case has 0.8",
            "λ = 1 where the case has 0.5",
            "a contract limit of 1 where the case has none",
            "a guarantee where the case has none",
            "scenarios drawn with seed 7 where the case has its own scenarios"),
        SolvedCase.of(root, other).differences());
    Result own = solve(root);
    root.getRisk().setGuarantee(true);
    assertEquals(
        List.of("no guarantee where the case has one"), SolvedCase.of(root, own).differences());
  }

  @Test
  void aDeterministicPlanKeepsTheFormOfTheCaseThatItWasMadeFor() throws Exception {
    ProcurementCase root = SmallCases.tiny();
    root.getRisk().setModel(PlanningModel.TWO_STAGE);
    Result balanced = SmallCases.solve(root, RunRequest.DEFAULT.withModel(Model.DETERMINISTIC));
    root.getRisk().setModel(PlanningModel.DETERMINISTIC);
    assertEquals(
        List.of("purchases as demand comes where the case has purchases in advance"),
        SolvedCase.of(root, balanced).differences());
    assertTrue(SolvedCase.of(root, solve(root)).isCurrent());
    Result compared =
        LateComparison.of(
                SolvedCase.of(root, balanced),
                SolveOptions.DEFAULT,
                CaseSolver::solve,
                Monitor.SILENT)
            .result();
    assertEquals(
        balanced.getObjective(),
        compared.getComparison().getOffers().stream()
            .filter(OfferWorth::isSigned)
            .findFirst()
            .orElseThrow()
            .getObjectiveWith(),
        0.01);
  }

  /** One of format 1 has a guarantee, which a case of that format could not ask for. */
  @ParameterizedTest
  @ValueSource(strings = {"1/joint", "1/independent", "2/tender", "2/fitted"})
  void resultsOfOlderFormatsStayCurrentAlsoAfterSigning(String name) throws Exception {
    Path file = SmallCases.ROOT.resolve("tests/formats/" + name + ".procura");
    ProcurementCase root = CaseFiles.loadValid(file);
    SolvedCase solved = SolvedCase.of(root, ResultFiles.load(ResultFiles.beside(file)));
    assertEquals(Optional.empty(), solved.whyOutOfDate());
    assertEquals(Optional.empty(), Tranche.of(solved).sign(root, DAY).whyOutOfDate());
  }

  @Test
  void nothingSettlesAPlanInOtherData() throws Exception {
    ProcurementCase root = SmallCases.tiny();
    SolvedCase before = SolvedCase.of(root, solve(root));
    root.getMarket().setFee(3);
    SolvedCase after = SolvedCase.of(root, before.result());
    assertTrue(before.isCurrent(), "a pair keeps the case as it was");
    assertEquals(Optional.of(SolvedCase.CHANGED), after.asSolved().whyOutOfDate());
    assertThrows(Refusal.class, () -> Tranche.of(after));
    assertThrows(Refusal.class, () -> Tranche.of(before).sign(root, DAY));
    assertThrows(Refusal.class, () -> Position.of(after));
    assertThrows(Refusal.class, () -> StressTester.of(after));
    assertThrows(Refusal.class, () -> LateComparison.request(after, SolveOptions.DEFAULT));
  }

  @Test
  void aBackTestFollowsTheSettingsButNotTheChoiceOfModel() throws Exception {
    ProcurementCase root = SmallCases.tiny();
    RealisedYear year = SmallCases.addYear(root, "2025", 120, 50, 40);
    Backtest test =
        Backtest.run(root, year, 1.5, RunRequest.DEFAULT, CaseSolver::solve, Monitor.SILENT);
    root.getRisk().setBudget(5);
    root.getRisk().setModel(PlanningModel.DETERMINISTIC);
    assertEquals(Optional.empty(), test.whyOutOfDate(CaseSnapshot.of(root)));
    root.getRisk().setGuarantee(true);
    assertTrue(test.whyOutOfDate(CaseSnapshot.of(root)).orElseThrow().contains("no guarantee"));
    year.getValues().get(0).setDemand(1);
    assertEquals(Optional.of(SolvedCase.CHANGED), test.whyOutOfDate(CaseSnapshot.of(root)));
  }

  /**
   * Each plan meets each choice of settings. Where it is current, it is as good as that choice's
   * own plan. Where it can be signed, the case still has a plan afterwards.
   */
  @Test
  void aCurrentPlanIsTheCasesOwnAndSigningLeavesAPlan() throws Exception {
    Random random = new Random(22);
    List<ProcurementCase> cases = new ArrayList<>();
    List<Result> results = new ArrayList<>();
    for (int draw = 0; draw < 14; draw++) {
      ProcurementCase root = SmallCases.tiny();
      RiskSettings risk = root.getRisk();
      risk.unsetModel();
      if (random.nextInt(4) > 0) {
        risk.setModel(PlanningModel.VALUES.get(random.nextInt(3)));
      }
      risk.setReliability(random.nextBoolean() ? 0.7 : 1);
      risk.setMaxContracts(random.nextInt(3));
      cases.add(root);
      results.add(solve(root));
    }
    int refused = 0;
    for (int own = 0; own < cases.size(); own++) {
      assertTrue(SolvedCase.of(cases.get(own), results.get(own)).isCurrent());
      for (Result result : results) {
        ProcurementCase root = EcoreUtil.copy(cases.get(own));
        SolvedCase solved = SolvedCase.of(root, result);
        if (solved.isCurrent()) {
          assertEquals(results.get(own).getObjective(), result.getObjective(), 0.01);
          Question question =
              Question.of(ProblemTranslation.of(root), ProblemTranslation.model(root.getRisk()));
          assertEquals(List.of(), PlanChecker.faults(question.problem(), solved.plan()));
        }
        Tranche all = Tranche.of(solved);
        if (all.offers().size() > root.getRisk().getMaxContracts()) {
          refused++;
          assertFalse(solved.isCurrent());
          assertThrows(Refusal.class, () -> all.sign(root, DAY));
          assertTrue(EcoreUtil.equals(cases.get(own), root));
        } else {
          assertEquals(solved.differences(), all.sign(root, DAY).differences());
          assertTrue(SolvedCase.of(root, solve(root)).isCurrent());
        }
      }
    }
    assertTrue(refused > 10, "only " + refused + " plans broke a limit");
  }
}
