package org.procura.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.procura.base.Values;
import org.procura.problem.source.Delivery;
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

  public Problem(
      List<ProblemCell> cells,
      List<SourceTerms> sources,
      Scenarios scenarios,
      Risk risk,
      Rules rules) {
    this(List.copyOf(cells), List.copyOf(sources), scenarios, risk, rules, site(cells, sources));
    new ProblemRules(this.cells).check(this.sources);
    new ProblemRules(this.cells).check(scenarios);
  }

  private Problem(
      List<ProblemCell> cells,
      List<SourceTerms> sources,
      Scenarios scenarios,
      Risk risk,
      Rules rules,
      Site site) {
    this.cells = cells;
    this.sources = sources;
    this.scenarios = scenarios;
    this.risk = risk;
    this.rules = rules;
    this.site = site;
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

  /** The most offers that may be signed, which is never below the number of deals. */
  public int mostSigned() {
    return Math.max(
        risk.maxContracts(), (int) sources.stream().filter(SourceTerms::isDeal).count());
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
        : new Problem(cells, sources, Pairing.of(scenarios, rules.pairs()), risk, rules, site);
  }

  /** Whether pairing takes a sample, and not every pair. */
  public boolean samplesPairs() {
    return !scenarios.joint() && Pairing.samples(scenarios, rules.pairs());
  }

  public Problem withRisk(Risk other) {
    return new Problem(cells, sources, scenarios, other, rules, site);
  }

  public Problem withRules(Rules other) {
    return new Problem(cells, sources, scenarios, risk, other, site);
  }

  public Problem withScenarios(Scenarios other) {
    new ProblemRules(cells).check(other);
    return new Problem(cells, sources, other, risk, rules, site);
  }

  public Problem withSources(List<SourceTerms> other) {
    new ProblemRules(cells).check(other);
    return new Problem(cells, List.copyOf(other), scenarios, risk, rules, site(cells, other));
  }

  /** With one source changed. */
  public Problem withSource(int index, UnaryOperator<SourceTerms> change) {
    List<SourceTerms> other = new ArrayList<>(sources);
    other.set(index, change.apply(other.get(index)));
    return withSources(other);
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
