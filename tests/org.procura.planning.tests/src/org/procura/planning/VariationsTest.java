package org.procura.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.procura.planning.search.Formulation;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.SolveOptions;
import org.procura.planning.tangents.TangentMemory;
import org.procura.problem.Model;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.Question;
import org.procura.problem.Rules;
import org.procura.problem.source.Signing;
import org.procura.problem.source.SigningChoice;
import org.procura.problem.source.Sizes;
import org.procura.problem.source.SourceTerms;
import org.procura.solver.MilpSolver;
import org.procura.solver.backend.Backend;

/** What is kept between solves, and what is read off without a search, against plain solves. */
class VariationsTest {
  private static final SolveOptions TWO_STAGE = Solves.EXACT.withModel(Model.TWO_STAGE);

  /** A price this far from an offer's worth must tip the decision. */
  private static final double NUDGE = 0.25;

  /** Seeds in which a plant's price changes the bad years just where its worth lies. */
  private static final int[] JUMPS = {157, 351};

  @Test
  void aMemoryNeverChangesAnOptimum() {
    int compared = 0;
    for (int seed = 0; seed < 8 * Solves.SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      Problem problem = RandomTenders.medium(seed, 1);
      TangentMemory memory = new TangentMemory();
      SolveOptions options = TWO_STAGE;
      for (int step = 0; step < 8; step++) {
        Outcome kept = Planner.solve(problem, options, Monitor.SILENT, memory);
        Outcome plain = Planner.solve(problem, TWO_STAGE, Monitor.SILENT);
        assertEquals(plain.status(), kept.status(), "seed " + seed);
        if (plain.solution().isPresent()) {
          double optimum = plain.solution().get().objective();
          double tolerance = 1e-7 * (100 + Math.abs(optimum));
          assertEquals(optimum, kept.solution().get().objective(), tolerance, "seed " + seed);
          assertEquals(optimum, kept.solution().get().bound(), tolerance, "seed " + seed);
          options = TWO_STAGE.withStart(kept.solution().get().plan());
          compared++;
        }
        problem = varied(problem, random);
        memory = random.nextBoolean() ? memory : memory.copy();
      }
    }
    assertTrue(compared > 20, compared + " have a plan");
  }

  @Test
  void theSolversOwnTreeFindsTheSameOptimum() {
    MilpSolver scip = Backend.SCIP.open();
    MilpSolver takingAll =
        (MilpSolver)
            Proxy.newProxyInstance(
                MilpSolver.class.getClassLoader(),
                new Class<?>[] {MilpSolver.class},
                (any, method, arguments) ->
                    "leavesSmallPrograms".equals(method.getName())
                        ? false
                        : method.invoke(scip, arguments));
    for (int seed = 0; seed < 15 * Solves.SEEDS; seed++) {
      Problem problem = RandomTenders.medium(seed, 1);
      double optimum = objective(Planner.solve(problem, TWO_STAGE, Monitor.SILENT));
      assertEquals(
          optimum,
          objective(Planner.solve(problem, TWO_STAGE, takingAll, Monitor.SILENT)),
          1e-7 * (100 + Math.abs(optimum)),
          "seed " + seed);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TWO_STAGE", "CHANCE"})
  void aLittleMoreIsBoughtJustBelowItsWorthAndNotAbove(Model model) {
    int tipped = 0;
    for (int seed :
        IntStream.concat(IntStream.range(0, 25 * Solves.SEEDS), IntStream.of(JUMPS)).toArray()) {
      Problem drawn = RandomTenders.small(seed, model == Model.TWO_STAGE);
      // With all demand covered, no other cover could be chosen.
      Problem problem = drawn.withRisk(drawn.risk().withAlpha(1));
      SolveOptions options = Solves.EXACT.withModel(model);
      Optional<Plan> plan =
          Planner.solve(problem, options, Monitor.SILENT).solution().map(Solution::plan);
      if (plan.isEmpty()) {
        continue;
      }
      Map<Integer, Double> worth =
          WorthToPlan.of(
              Question.of(problem, model),
              plan.get(),
              options,
              Monitor.SILENT,
              new TangentMemory());
      for (Map.Entry<Integer, Double> each : worth.entrySet()) {
        int offer = each.getKey();
        String place = "seed " + seed + ", offer " + offer;
        double planned = plan.get().decisions().get(offer).sum();
        double cheaper = bought(problem, options, plan.get(), offer, each.getValue() - NUDGE);
        double dearer = bought(problem, options, plan.get(), offer, each.getValue() + NUDGE);
        if (cheaper == dearer
            && isUndecided(problem, options, plan.get(), offer, each.getValue())) {
          continue;
        }
        double little = 1e-2 * problem.sources().get(offer).sizes().most().sum();
        assertTrue(cheaper >= planned - little && dearer <= planned + little, place);
        assertTrue(cheaper > dearer, place);
        tipped++;
      }
    }
    assertTrue(tipped > 25, tipped + " offers have a worth");
  }

  /**
   * Whether an offer may be idle in all years that count, or the least hedge forces it at any
   * price.
   */
  private static boolean isUndecided(
      Problem problem, SolveOptions options, Plan plan, int offer, double worth) {
    return problem.risk().lambda() == 0 && Math.abs(worth) < 1e-9
        || problem.rules().hedge().usual().least() > 0
            && bought(problem, options, plan, offer, 1e4)
                >= problem.sources().get(offer).sizes().most().sum();
  }

  /** What the whole model buys of an offer at another price, if only sizes are to be chosen. */
  private static double bought(
      Problem problem, SolveOptions options, Plan plan, int offer, double change) {
    List<SourceTerms> sources = new ArrayList<>();
    for (SourceTerms source : problem.sources()) {
      boolean own = sources.size() == offer;
      boolean out = !own && !plan.signed().get(sources.size()) && !couldJoin(problem, plan, source);
      Sizes sizes = source.sizes();
      sources.add(
          source.signing().isEmpty()
              ? source
              : new SourceTerms(
                  source.kind(),
                  source.name(),
                  Optional.of(
                      new Signing(out ? SigningChoice.EXCLUDED : SigningChoice.MUST_SIGN, 0, "")),
                  new Sizes(
                      sizes.byCell(),
                      sizes.least().times(0),
                      sizes.most(),
                      0,
                      0,
                      sizes.totalMost()),
                  source.delivery(),
                  source.tariff().plus(own ? change : 0)));
    }
    Problem free =
        problem.withSources(sources).withRisk(problem.risk().withMaxContracts(sources.size()));
    return Solves.optimal(free, options.withFormulation(Formulation.EXTENDED))
        .plan()
        .decisions()
        .get(offer)
        .sum();
  }

  private static boolean couldJoin(Problem problem, Plan plan, SourceTerms source) {
    List<SourceTerms> chosen =
        problem.sources().stream()
            .filter(each -> plan.signed().get(problem.sources().indexOf(each)))
            .toList();
    String group = source.signing().map(Signing::group).orElse("");
    return source.commitment() != SigningChoice.EXCLUDED
        && source.fixedCost() == 0
        && chosen.size() < problem.risk().maxContracts()
        && chosen.stream()
            .noneMatch(each -> !group.isEmpty() && group.equals(each.signing().get().group()));
  }

  private static double objective(Outcome outcome) {
    return outcome.solution().map(Solution::objective).orElse(0.0);
  }

  private static Problem varied(Problem problem, Random random) {
    int offer = random.nextInt((int) problem.count(Signing.Standing.OFFER));
    Rules rules = problem.rules();
    return switch (random.nextInt(7)) {
      case 0, 1 ->
          problem.withSource(
              offer, source -> source.with(source.tariff().plus(random.nextInt(61) - 40)));
      case 2, 3 ->
          problem.withSource(
              offer, source -> source.with(SigningChoice.values()[random.nextInt(3)]));
      case 4 -> problem.withRisk(problem.risk().withLambda(random.nextInt(5) / 4.0));
      case 5 -> problem.withRisk(problem.risk().withBeta(0.5 + 0.1 * random.nextInt(5)));
      default ->
          problem.withRules(
              new Rules(
                  rules.model(),
                  random.nextInt(3),
                  rules.exactlyOne(),
                  Rules.Hedge.FREE,
                  rules.pairs()));
    };
  }
}
