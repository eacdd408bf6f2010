package org.procura.solving.fresh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.procura.base.Refusal;
import org.procura.base.Values;
import org.procura.base.text.Figures;
import org.procura.base.text.Numbers;
import org.procura.model.result.Guarantee;
import org.procura.model.result.ResultFactory;
import org.procura.problem.DemandScenario;
import org.procura.problem.Problem;
import org.procura.scenarios.DemandSampler;

/**
 * Finds supply levels that cover demand with probability alpha, and proves it on years that had no
 * part in finding them.
 *
 * <p>The levels of all attempts are fixed before the first test. Attempt k passes levels that are
 * not good enough with a probability of 0.01 / 2^k at most, so all attempts together do with less
 * than 0.01.
 *
 * @param shape the years that give the levels their shape
 * @param height the years that set their height
 * @param test the years that certify them
 */
record Certification(
    double alpha, DemandYears shape, DemandYears height, DemandYears test, boolean heldOut) {
  static final double CONFIDENCE = 0.99;
  private static final int ATTEMPTS = 5;
  private static final int SHAPE_DRAWS = 2_000;
  private static final int HEIGHT_DRAWS = 100_000;
  private static final int TEST_DRAWS = 200_000;

  /** Beyond the highest year seen, each attempt adds this share of a cell's reach. */
  private static final double STEP = 0.1;

  private static final long SPLIT_SEED = 2017;

  /** Levels that passed, and the evidence. */
  record Certified(Values cover, Guarantee evidence) {}

  /** Throws a {@link Refusal} where no plan could pass. */
  static Certification of(CaseSamplers generators, Problem problem) {
    double alpha = problem.risk().alpha();
    if (alpha == 1) {
      throw new Refusal(
          "No number of draws can certify a reliability of 1. Choose an alpha below 1.");
    }
    long needed = (long) Math.ceil(Math.log(risk(1)) / Math.log(alpha));
    if (generators.demand().isEmpty()) {
      return heldOut(alpha, problem.scenarios().demand(), needed);
    }
    if (needed > TEST_DRAWS) {
      throw new Refusal(
          "Certifying alpha = "
              + Numbers.plain(alpha)
              + " takes "
              + Figures.count(needed, "draw")
              + ", and the limit is "
              + Figures.fixed(TEST_DRAWS, 0)
              + ". Choose a lower alpha.");
    }
    return drawn(alpha, generators.demand().get());
  }

  static Certification drawn(double alpha, DemandSampler sampler) {
    return new Certification(
        alpha,
        DemandYears.drawn(sampler, CaseSamplers.SHAPE, SHAPE_DRAWS),
        DemandYears.drawn(sampler, CaseSamplers.HEIGHT, HEIGHT_DRAWS),
        DemandYears.drawn(sampler, CaseSamplers.CERTIFY, TEST_DRAWS),
        false);
  }

  static Certification heldOut(double alpha, List<DemandScenario> scenarios, long needed) {
    if (scenarios.size() < 2 * needed) {
      throw new Refusal(
          "There are too few scenarios for a guarantee. The case has no demand generator, so half of its scenarios are held out, and alpha = "
              + Numbers.plain(alpha)
              + " then takes at least "
              + Figures.fixed(2.0 * needed, 0)
              + "; it has "
              + Figures.fixed(scenarios.size(), 0)
              + ". Add scenarios or a generator, or choose a lower alpha.");
    }
    DoubleSummaryStatistics weights =
        scenarios.stream().mapToDouble(DemandScenario::probability).summaryStatistics();
    if (weights.getMax() > 1.01 * weights.getMin()) {
      throw new Refusal(
          "A guarantee needs a demand generator or equally likely scenarios. Weighted or reduced scenarios are no random sample, so none can be held out.");
    }
    List<DemandScenario> shuffled = new ArrayList<>(scenarios);
    Collections.shuffle(shuffled, new Random(SPLIT_SEED));
    int half = shuffled.size() / 2;
    DemandYears seen = DemandYears.of(shuffled.subList(0, half));
    return new Certification(
        alpha, seen, seen, DemandYears.of(shuffled.subList(half, shuffled.size())), true);
  }

  /**
   * The lowest levels above a floor that pass, if any do. The floor must not depend on the test.
   */
  Optional<Certified> certify(Values floor) {
    SupplyLevels covers = SupplyLevels.shapedBy(shape, floor);
    double[] heights = height.years().mapToDouble(covers::heightFor).sorted().toArray();
    for (int attempt = 1; attempt <= ATTEMPTS; attempt++) {
      double missed = missRateToAimAt(attempt) * (heights.length + 1);
      Values cover =
          covers.at(
              missed >= 1
                  ? heights[Math.max(0, heights.length - (int) missed)]
                  : heights[heights.length - 1] + STEP * attempt);
      int covered = test.coveredBy(cover);
      double bound = Intervals.lowerBound(covered, test.size(), risk(attempt));
      if (bound >= alpha) {
        Guarantee evidence = ResultFactory.eINSTANCE.createGuarantee();
        evidence.setConfidence(CONFIDENCE);
        evidence.setLowerBound(bound);
        evidence.setHeldOut(heldOut);
        evidence.setDraws(test.size());
        evidence.setCovered(covered);
        evidence.setAttempt(attempt);
        return Optional.of(new Certified(cover, evidence));
      }
    }
    return Optional.empty();
  }

  /**
   * The rate that lies some standard errors below the highest rate that passes, counting the noise
   * of both samples. It decides what an attempt costs and how likely it is to pass, never whether a
   * pass is sound.
   */
  private double missRateToAimAt(int attempt) {
    int failing =
        new BinomialDistribution(null, test.size(), 1 - alpha)
            .inverseCumulativeProbability(risk(attempt));
    double passing = Math.max(0, failing - 1.0) / test.size();
    // Where draws are plenty a wider margin costs little, and keeps the noisier fresh figure above
    // alpha too.
    int standardErrors = attempt * (heldOut ? 2 : 4);
    double margin = standardErrors / 2.0 * Math.sqrt(1.0 / test.size() + 1.0 / height.size());
    return Math.pow(Math.sqrt(margin * margin + passing) - margin, 2);
  }

  private static double risk(int attempt) {
    return (1 - CONFIDENCE) / (1 << attempt);
  }
}
