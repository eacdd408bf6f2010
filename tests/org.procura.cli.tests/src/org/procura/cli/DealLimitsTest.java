package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.cli.terminal.ExitCode;
import org.procura.model.Cases;
import org.procura.model.Commitment;
import org.procura.model.Forward;
import org.procura.model.GroupRule;
import org.procura.model.Period;
import org.procura.model.Ppa;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.Supply;
import org.procura.model.edit.ElementEdits;
import org.procura.model.edit.GroupEdits;
import org.procura.model.edit.SourceEdits;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.ResultFiles;
import org.procura.model.kind.SourceKinds;
import org.procura.model.result.SourcePlan;
import org.procura.model.source.DeliveryTerm;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.finding.Finding;
import org.procura.tables.cases.CaseImport;

/** Limits bind only what is still to be decided. */
class DealLimitsTest {
  @TempDir Path folder;

  private static ProcurementCase overLimit() throws IOException {
    return CaseImport.read(
            Run.ROOT.resolve("tests/faults/deal-over-limit"), CaseImport.Options.UNSTATED)
        .root();
  }

  private Run solve(ProcurementCase root, Object... options) throws IOException {
    Path file = folder.resolve("case.procura");
    CaseFiles.save(root, file);
    return Run.of(
        Stream.concat(Stream.of("solve", file, "--gap", 0), Stream.of(options)).toArray());
  }

  private double size(String name) throws IOException {
    return ResultFiles.load(folder.resolve("case.procura-result")).getSources().stream()
        .filter(source -> name.equals(source.getName()))
        .findFirst()
        .orElseThrow()
        .getSize();
  }

  private static Forward forward(ProcurementCase root, String name) {
    return (Forward)
        root.getSources().stream()
            .filter(source -> name.equals(source.getName()))
            .findFirst()
            .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"tangents", "extended"})
  void dealsOverTheHedgeLimitGiveAWarningAndAPlan(String formulation) throws IOException {
    ProcurementCase root = overLimit();
    Forward cheap = (Forward) ElementEdits.duplicate(forward(root, "Apr deal"));
    cheap.setName("Cheap April");
    cheap.setSignedOn(null);
    cheap.setMinimum(0);
    cheap.setPrice(10);
    Run run = solve(root, "--formulation", formulation).exits(ExitCode.OK);
    assertTrue(
        (run.out() + run.err())
            .replaceAll("\\s+", " ")
            .contains(
                "The deals alone hedge more than the limit of 110% in 2027-04 (720 MWh against an offtake of 600 MWh), so"),
        run.out() + run.err());
    assertEquals(0, size("Cheap April"), 1e-7);
    // April's surplus is a bet on high prices, which 480 MWh of May cancel exactly.
    assertEquals(480.0 / 744, size("May"), 1e-6);
  }

  @Test
  void theLimitFollowsADealWhoseHedgeDependsOnTheScenarios() throws IOException {
    ProcurementCase root = Tenders.read("mixed-roof");
    Ppa deal = Cases.all(root, Ppa.class).get(0);
    deal.setSignedOn("2026-12-01");
    deal.unsetLot();
    deal.setMinimum(60);
    deal.setMaximum(60);
    deal.setStopBelow(70);
    root.getRisk().setMaximumHedge(0.5);
    root.getRisk().unsetMinimumHedge();
    root.getGroups().clear();
    for (String model : List.of("two-stage", "deterministic")) {
      Run run = solve(root, "--model", model).exits(ExitCode.OK);
      assertTrue((run.out() + run.err()).contains("The deals alone"), run.out());
    }
  }

  @Test
  void theContractLimitIsNeverBelowTheNumberOfDeals() throws IOException {
    ProcurementCase root = overLimit();
    solve(root, "--max-contracts", 0).exits(ExitCode.OK);
    assertEquals(List.of(1.0, 0.0), List.of(size("Apr deal"), size("May")));
    root.getRisk().setMaxContracts(0);
    assertEquals(
        List.of("the case has 1 deal and the limit is 0, so no further offer is chosen"),
        CaseValidator.validate(root).stream()
            .filter(finding -> finding.element() == root.getRisk())
            .map(Finding::cause)
            .toList());
    forward(root, "May").setCommitment(Commitment.MUST_SIGN);
    assertNotEquals(ExitCode.OK, solve(root).code());
  }

  @Test
  void theTunedSearchKeepsEveryDealToo() throws IOException {
    ProcurementCase root = CaseFiles.load(Run.imported("tiny", folder));
    SourceKinds.offers(root).subList(0, 2).forEach(offer -> offer.setSignedOn("2026-12-01"));
    solve(root, "--max-contracts", 1, "--formulation", "tuned").exits(ExitCode.OK);
    assertEquals(
        2,
        ResultFiles.load(folder.resolve("case.procura-result")).getSources().stream()
            .filter(SourcePlan::isSigned)
            .count());
  }

  @Test
  void severalDealsInAGroupMeetItsRuleAndShutOutItsOffers() throws IOException {
    ProcurementCase root = overLimit();
    ElementEdits.duplicate(forward(root, "Apr deal"));
    forward(root, "May").setMinimum(0.1);
    forward(root, "May").setPrice(10);
    SourceKinds.offers(root).forEach(offer -> offer.setGroup("Lot"));
    GroupEdits.setRule(root, "Lot", GroupRule.EXACTLY_ONE);
    solve(root).exits(ExitCode.OK);
    assertEquals(
        List.of(1.0, 1.0, 0.0), List.of(size("Apr deal"), size("Apr deal 2"), size("May")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tangents", "extended"})
  void suppliesOfDifferentPeriodsEachTakeAllTheDemand(String formulation) throws IOException {
    ProcurementCase root = overLimit();
    root.getSources().clear();
    for (Period period : root.getHorizon().getPeriods()) {
      Supply supply = SourceEdits.add(root, ProcuraFactory.eINSTANCE.createSupply(), "Supply 1");
      supply.setPrice(70 + 10 * root.getSources().size());
      supply.setVolume(700);
      supply.setTakeOrPay(1);
      DeliveryTerm.of(supply).orElseThrow().set(period, period);
    }
    solve(root, "--formulation", formulation).exits(ExitCode.OK);
    assertEquals(
        700 * 80 + 700 * 90,
        ResultFiles.load(folder.resolve("case.procura-result")).getObjective(),
        1e-4);
  }
}
