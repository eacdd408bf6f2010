package org.procura.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.procura.base.Values;
import org.procura.problem.source.Delivery;
import org.procura.problem.source.Signing;
import org.procura.problem.source.SigningChoice;
import org.procura.problem.source.SourceTerms;
import org.procura.problem.steps.Site;
import org.procura.problem.steps.Steps;
import org.procura.problem.steps.Year;

/**
 * Everything that a solve needs. Each {@link Values} in it has one number for each cell, in the
 * order of the cells. Inconsistent data meets a {@link Refusal}.
 */
public final class Problem {
  private final List<ProblemCell> cells;
  private final List<SourceTerms> sources;
  private final Scenarios scenarios;
  private final Risk risk;
  private final Rules rules;
  private final Site site;
  private final KnownCells known;

  public Problem(
      List<ProblemCell> cells,
      List<SourceTerms> sources,
      Scenarios scenarios,
      Risk risk,
      Rules rules) {
    this(
        List.copyOf(cells),
        List.copyOf(sources),
        scenarios,
        risk,
        rules,
        site(cells, sources),
        KnownCells.NONE);
    new ProblemRules(this.cells).check(this.sources);
    new ProblemRules(this.cells).check(scenarios);
  }

  private Problem(
      List<ProblemCell> cells,
      List<SourceTerms> sources,
      Scenarios scenarios,
      Risk risk,
      Rules rules,
      Site site,
      KnownCells known) {
    this.cells = cells;
    this.sources = sources;
    this.scenarios = scenarios;
    this.risk = risk;
    this.rules = rules;
    this.site = site;
    this.known = known;
  }

  public List<ProblemCell> cells() {
    return cells;
  }

  public List<SourceTerms> sources() {
    return sources;
  }

  public Scenarios scenarios() {
    return scenarios;
  }

  public Risk risk() {
    return risk;
  }

  public Rules rules() {
    return rules;
  }

  /** The most offers that may be signed. Deals always fit, and those that are past do not count. */
  public int mostSigned() {
    return (int)
        Math.min(
            Integer.MAX_VALUE,
            Math.max(risk.maxContracts(), count(Signing.Standing.DEAL))
                + count(Signing.Standing.PAST_DEAL));
  }

  /**
   * The most MWh that new sales may take from a cell: what the deals of fixed volumes hedge there.
   */
  public double unwindable(int cell) {
    double hedged = 0;
    for (SourceTerms source : sources) {
      if (source.delivery().form() == Delivery.Form.EVEN) {
        hedged += source.delivery().amounts().get(cell) * source.dealt(cell);
      }
    }
    return Math.max(0, hedged);
  }

  /**
   * The largest size of a new sale that the deals back in all its cells; infinite for a purchase.
   */
  public double mostUnwound(SourceTerms source) {
    Values amounts = source.delivery().amounts();
    return IntStream.range(0, amounts.size())
        .filter(cell -> amounts.get(cell) < 0 && !source.isDeal())
        .mapToDouble(cell -> unwindable(cell) / -amounts.get(cell))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The most MWh that sales, signed or not, can take from the supply of a cell. */
  public double mostSold(int cell) {
    double sold = 0;
    for (SourceTerms source : sources) {
      if (source.isCertain() && source.commitment() != SigningChoice.EXCLUDED) {
        sold +=
            Math.max(0, -source.delivery().amounts().get(cell))
                * source.sizes().most().get(source.sizes().decision(cell));
      }
    }
    return sold;
  }

  /** What a charge costs a plan that is made in advance, in each cell. It is due on mean demand. */
  public Values dueInAdvance(SourceTerms charge) {
    return charge
        .tariff()
        .dueOn(rules.hedge().offtake().orElseGet(scenarios::meanOfftake))
        .orElseThrow();
  }

  public KnownCells known() {
    return known;
  }

  /** With some cells known, in its own scenarios and in all that it is given later. */
  public Problem knowing(KnownCells other) {
    return new Problem(cells, sources, other.over(scenarios), risk, rules, site, other);
  }

  public Site site() {
    return site;
  }

  /** The name of a period, by its number. */
  public String period(int number) {
    return cells.stream().map(ProblemCell::period).distinct().toList().get(number);
  }

  /** Sums a number for each cell over each period. */
  public double[] byPeriod(Values numbers) {
    double[] sums = new double[site.periods()];
    for (int cell = 0; cell < numbers.size(); cell++) {
      sums[site.period(cell)] += numbers.get(cell);
    }
    return sums;
  }

  /** One demand and one price scenario, step by step. */
  public Year year(Values demand, PriceScenario prices) {
    return new Year(site, demand, prices.buy(), prices.sell(), prices.shape());
  }

  /** One of the problem's own scenarios, which must be joint. */
  public Year year(int scenario) {
    return year(scenarios.demand().get(scenario).demand(), scenarios.prices().get(scenario));
  }

  /** One cell of one of those. */
  public Steps steps(int scenario, int cell) {
    PriceScenario prices = scenarios.prices().get(scenario);
    return site.steps(
        cell,
        scenarios.demand().get(scenario).demand().get(cell),
        prices.buy().get(cell),
        prices.sell().get(cell),
        prices.shape());
  }

  /** With joint scenarios, for a bill that depends on demand and prices together. */
  public Problem paired() {
    return scenarios.joint()
        ? this
        : new Problem(cells, sources, scenarios.paired(rules.pairs()), risk, rules, site, known);
  }

  /** Whether pairing takes a sample, and not every pair. */
  public boolean samplesPairs() {
    return !scenarios.joint() && Pairing.samples(scenarios, rules.pairs());
  }

  public Problem withRisk(Risk other) {
    return new Problem(cells, sources, scenarios, other, rules, site, known);
  }

  public Problem withRules(Rules other) {
    return new Problem(cells, sources, scenarios, risk, other, site, known);
  }

  public Problem withScenarios(Scenarios other) {
    new ProblemRules(cells).check(other);
    return new Problem(cells, sources, known.over(other), risk, rules, site, known);
  }

  public Problem withSources(List<SourceTerms> other) {
    new ProblemRules(cells).check(other);
    return new Problem(
        cells, List.copyOf(other), scenarios, risk, rules, site(cells, other), known);
  }

  /** With one source changed. */
  public Problem withSource(int index, UnaryOperator<SourceTerms> change) {
    List<SourceTerms> other = new ArrayList<>(sources);
    other.set(index, change.apply(other.get(index)));
    return withSources(other);
  }

  /** How many offers stand so. */
  public long count(Signing.Standing standing) {
    return sources.stream()
        .flatMap(source -> source.signing().stream())
        .filter(signing -> signing.standing() == standing)
        .count();
  }

  private static Site site(List<ProblemCell> cells, List<SourceTerms> sources) {
    List<String> periods = cells.stream().map(ProblemCell::period).distinct().toList();
    Map<String, Double> plants = new HashMap<>();
    for (SourceTerms source : sources) {
      if (source.delivery().route() == Delivery.Route.BEHIND_METER) {
        plants.merge(source.delivery().plant(), source.sizes().most().get(0), Double::sum);
      }
    }
    return new Site(
        Values.generate(cells.size(), cell -> cells.get(cell).hours()),
        cells.stream().mapToInt(cell -> periods.indexOf(cell.period())).toArray(),
        plants);
  }
}
