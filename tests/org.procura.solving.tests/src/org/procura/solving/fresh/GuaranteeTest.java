package org.procura.solving.fresh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.base.Values;
import org.procura.fixtures.SmallCases;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.result.Result;
import org.procura.problem.DemandScenario;
import org.procura.problem.Model;
import org.procura.scenarios.DemandSampler;
import org.procura.solving.run.RunRequest;

class GuaranteeTest {
  private static final Values NO_FLOOR = Values.filled(4, Double.NEGATIVE_INFINITY);

  @ParameterizedTest
  @ValueSource(doubles = {0.7, 0.95, 0.995})
  void trueReliabilityLiesJustAboveAlpha(double alpha) throws Exception {
    ProcurementCase root = SmallCases.withGenerators();
    RunRequest request = SmallCases.at(alpha, 0.5).withSeed(3);
    Result plain = SmallCases.solve(root, request);
    Result result = SmallCases.solve(root, request.withGuarantee(true));
    double truth = SmallCases.trueReliability(root, cell -> SmallCases.supply(result, cell));
    assertTrue(truth >= alpha && truth < alpha + 0.02, "true reliability " + truth);
    assertTrue(result.getGuarantee().getLowerBound() >= alpha);
    assertTrue(result.getStatistics().getReliability() >= alpha - 1e-9);
    assertEquals(plain.getObjective(), result.getGuarantee().getPlainObjective(), 1e-6);
    assertTrue(result.getObjective() > plain.getObjective());
  }

  @Test
  void theSampleIsCertifiedWithoutOverbuying() throws Exception {
    ProcurementCase root =
        CaseFiles.loadValid(SmallCases.ROOT.resolve("samples/unical/unical.procura"));
    Result result = SmallCases.solve(root, RunRequest.DEFAULT.withGuarantee(true));
    DemandYears others =
        DemandYears.drawn(DemandSampler.of(root).orElseThrow().withSeed(99), 77, 200_000);
    double truth =
        others.coveredBy(Values.generate(36, cell -> SmallCases.supply(result, cell))) / 200_000.0;
    assertTrue(truth >= 0.95 && truth <= 0.97, "true reliability " + truth);
    assertEquals(0.917, result.getGuarantee().getPlainReliability(), 0.01);
  }

  @Test
  void heldOutScenariosSeldomFailAndSeldomLie() throws IOException {
    ProcurementCase root = SmallCases.withGenerators();
    DemandSampler sampler = DemandSampler.of(root).orElseThrow();
    int passed = 0;
    int wrong = 0;
    for (int seed = 0; seed < 300; seed++) {
      List<DemandScenario> scenarios = CaseSamplers.demand(sampler.withSeed(seed), 0, 0, 400);
      Optional<Certification.Certified> certified =
          Certification.heldOut(0.8, scenarios, 24).certify(NO_FLOOR);
      if (certified.isPresent()) {
        passed++;
        wrong += SmallCases.trueReliability(root, certified.get().cover()::get) < 0.8 ? 1 : 0;
      }
    }
    assertEquals(300, passed);
    assertTrue(wrong <= 3, wrong + " false certificates");
  }

  @Test
  void levelsThatOnlyTheChoosingYearsSupportAreRefused() throws IOException {
    DemandSampler sampler = DemandSampler.of(SmallCases.withGenerators()).orElseThrow();
    DemandYears seen = DemandYears.drawn(sampler, 1, 500);
    DemandYears higher =
        new DemandYears(
            500, index -> Arrays.stream(seen.year().apply(index)).map(mwh -> 1.5 * mwh).toArray());
    assertTrue(new Certification(0.9, seen, seen, higher, true).certify(NO_FLOOR).isEmpty());
  }

  @Test
  void caseWithoutGeneratorHoldsOutHalfItsScenarios() throws Exception {
    ProcurementCase root =
        CaseFiles.loadValid(SmallCases.ROOT.resolve("samples/unical/unical.procura"));
    DemandSampler truth = DemandSampler.of(root).orElseThrow();
    root.getConsumer().setGenerator(null);
    Result result = SmallCases.solve(root, RunRequest.DEFAULT.withGuarantee(true));
    assertTrue(result.getGuarantee().isHeldOut());
    assertEquals(250, result.getGuarantee().getDraws());
    assertTrue(
        DemandYears.drawn(truth, 77, 20_000)
                .coveredBy(Values.generate(36, cell -> SmallCases.supply(result, cell)))
            >= 19_000);
  }

  @Test
  void saysWhyNothingCanBeCertified() throws IOException {
    assertRefused(SmallCases.tiny(), SmallCases.at(0.95, null), "takes at least 208; it has 6");
    assertRefused(SmallCases.tiny(), SmallCases.at(0.1, null), "equally likely");
    assertRefused(SmallCases.withGenerators(), SmallCases.at(1.0, null), "alpha below 1");
    assertRefused(
        SmallCases.withGenerators(), SmallCases.at(0.999999, null), "Choose a lower alpha");
    assertRefused(
        SmallCases.withGenerators(),
        RunRequest.DEFAULT.withModel(Model.TWO_STAGE),
        "needs the model \"Cover in advance\"");
  }

  private static void assertRefused(ProcurementCase root, RunRequest request, String words) {
    String message =
        assertThrows(
                IllegalArgumentException.class,
                () -> SmallCases.solve(root, request.withGuarantee(true)))
            .getMessage();
    assertTrue(message.contains(words), message);
  }
}
