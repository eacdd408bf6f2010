package org.procura.cli.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.procura.model.ProcurementCase;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.Model;
import org.procura.problem.Problem;
import org.procura.problem.Scenarios;
import org.procura.solving.translate.ProblemTranslation;
import org.procura.tables.cases.CaseImport;

/**
 * One row of the benchmark.
 *
 * @param work how its problem is solved and measured, given the folder of reference cases
 */
record Trial(Part part, String label, double gap, Work work) {
  /** The benchmark's tables. */
  enum Part {
    /** Against the extended form on HiGHS. */
    RATIOS,
    /** Far larger cases, and a frontier. */
    SCALE,
    /** Ten times the scenarios, cells or contracts. */
    GROWTH,
    /** Offers of every kind, settled hour by hour, and their growth. */
    TENDERS,
    /** Twelve hourly years against the whole model on HiGHS. */
    HOURS,
    /** Whole commands, which have no trials. */
    COMMANDS
  }

  /** Makes a problem, which is not timed, and then measures the work on it. */
  interface Work {
    Measurement measure(Path cases, SolveOptions options) throws IOException;
  }

  private interface Recipe {
    Problem problem(Path cases) throws IOException;
  }

  static final List<String> CASES = List.of("unical", "unical-2000", "unical-independent");

  private static final SimulatedTender TENDER = new SimulatedTender(44, 1000, 1, 1, 1);

  static final List<Trial> ALL =
      List.of(
          reference("unical", 0.95),
          reference("unical", 0.85),
          reference("unical-2000", 0.95),
          reference("unical-independent", 0.9),
          fresh("fresh 500", linked(10, 36, 500, 1), 0.95),
          fresh("fresh 500", linked(10, 36, 500, 2), 0.85),
          fresh("fresh 2,000", linked(10, 36, 2000, 3), 0.95),
          fresh("fresh independent", unlinked(500, 4), 0.9),
          new Trial(
              Part.SCALE,
              "unical, 11-point frontier",
              1e-6,
              (cases, options) -> Measurement.ofFrontier(read(cases, "unical"), 11, options)),
          large("10,000 x 10,000", linked(10, 36, 10_000, 5)),
          large("10,000 x 10,000, independent cells", unlinked(10_000, 6)),
          large("100 contracts, 156 cells, 1,000", linked(100, 156, 1000, 7)),
          grown("10 contracts, 36 cells, 500", linked(10, 36, 500, 8)),
          grown("5,000 scenarios", linked(10, 36, 5000, 8)),
          grown("360 cells", linked(10, 360, 500, 8)),
          grown("100 contracts", linked(100, 36, 500, 8)),
          tender(Part.TENDERS, "44 offers, 1,000 hourly years", TENDER, 1e-3),
          tender(Part.TENDERS, "the same, to 0.01%", TENDER, 1e-4),
          tender(Part.TENDERS, "10,000 years", new SimulatedTender(44, 10_000, 1, 1, 1), 1e-3),
          tender(Part.TENDERS, "200 offers", new SimulatedTender(200, 1000, 1, 1, 1), 1e-3),
          tender(Part.TENDERS, "440 offers", new SimulatedTender(440, 1000, 1, 1, 1), 1e-3),
          tender(
              Part.TENDERS,
              "quarter hours over three years, 64 offers",
              new SimulatedTender(64, 1000, 3, 4, 1),
              1e-3),
          new Trial(
              Part.TENDERS,
              "a book of three years, 200 deals, 44 live offers",
              1e-3,
              joint(new SimulatedBook(200, 1000, 1)::create)),
          new Trial(
              Part.TENDERS,
              "20,000 fresh hourly years for one plan",
              1e-3,
              (cases, options) ->
                  Measurement.ofFreshDraws(TENDER.create(), options.withModel(Model.TWO_STAGE))),
          tender(
              Part.HOURS,
              "44 offers, 12 hourly years",
              new SimulatedTender(44, 12, 1, 1, 1),
              1e-3));

  static Problem read(Path cases, String name) throws IOException {
    return ProblemTranslation.of(
        CaseImport.read(cases.resolve(name), CaseImport.Options.UNSTATED).root());
  }

  private static Trial solving(Part part, String label, double gap, Recipe recipe) {
    return new Trial(
        part, label, gap, (cases, options) -> Measurement.of(recipe.problem(cases), options));
  }

  private static Trial reference(String name, double alpha) {
    return solving(
        Part.RATIOS, name + ", alpha " + alpha, 1e-6, cases -> at(alpha, read(cases, name)));
  }

  private static Trial fresh(String label, RandomTrialCase draw, double alpha) {
    return drawn(Part.RATIOS, label + ", alpha " + alpha, draw, alpha, 1e-6);
  }

  private static Trial large(String label, RandomTrialCase draw) {
    return drawn(Part.SCALE, label, draw, 0.95, 1e-3);
  }

  private static Trial grown(String label, RandomTrialCase draw) {
    return drawn(Part.GROWTH, label, draw, 0.95, 1e-4);
  }

  private static Trial drawn(
      Part part, String label, RandomTrialCase draw, double alpha, double gap) {
    return solving(part, label, gap, cases -> at(alpha, draw.like(read(cases, "unical"))));
  }

  private static Trial tender(Part part, String label, SimulatedTender tender, double gap) {
    return new Trial(part, label, gap, joint(tender::create));
  }

  /**
   * Scenario k of demand goes with scenario k of prices, so there are just as many years as were
   * drawn.
   */
  private static Work joint(Supplier<ProcurementCase> recipe) {
    return (cases, options) -> {
      Problem problem = ProblemTranslation.of(recipe.get());
      return Measurement.of(
          problem.withScenarios(
              Scenarios.joint(problem.scenarios().demand(), problem.scenarios().prices())),
          options);
    };
  }

  private static Problem at(double alpha, Problem problem) {
    return problem.withRisk(problem.risk().withAlpha(alpha));
  }

  /** Demand that moves mostly together, as in unical. */
  private static RandomTrialCase linked(int contracts, int cells, int scenarios, long seed) {
    return new RandomTrialCase(contracts, cells, scenarios, 0.25, 0.05, seed);
  }

  /** Demand that varies in each cell alone, as in unical-independent. */
  private static RandomTrialCase unlinked(int scenarios, long seed) {
    return new RandomTrialCase(10, 36, scenarios, 0, 0.2, seed);
  }
}
