package org.procura.solving.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.procura.base.Parallel;
import org.procura.base.Secant;
import org.procura.base.Values;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.kind.SourceKinds;
import org.procura.model.result.Result;
import org.procura.model.result.SourcePlan;
import org.procura.model.result.SourceRole;
import org.procura.planning.WorthToPlan;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.SolveOptions;
import org.procura.planning.tangents.FreeSizes;
import org.procura.planning.tangents.TangentMemory;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.Question;
import org.procura.problem.ledger.Ledger;
import org.procura.problem.ledger.SourceCosts;
import org.procura.problem.source.FixedPrices;
import org.procura.problem.source.Signing;
import org.procura.problem.source.Sizes;
import org.procura.problem.source.SourceTerms;
import org.procura.problem.source.Tariff;
import org.procura.solving.translate.Baseline;

/** Gives each offer of a result the two prices that need no search. */
public final class OfferPrices {
  /** Offers times scenarios times sizes, up to which they take about as long as a solve. */
  private static final double QUICK = 5e6;

  /** The fair price is that of so small a share of the demand. */
  private static final double LITTLE = 1e-5;

  private static final double DECIMALS = 1e4;

  private final Problem problem;
  private final Plan plan;

  /** The plan without its new offers. */
  private final Plan rest;

  private final double restCost;
  private final Values offtake;

  private OfferPrices(ProcurementCase root, Problem problem, Plan plan) {
    this.problem = problem;
    this.plan = plan;
    rest = Baseline.NO_NEW_OFFERS.restOf(root, plan);
    restCost = plan.twoStage() ? expectedBill(rest) : 0;
    offtake = problem.scenarios().meanOfftake();
  }

  /** Whether they can be had without being asked for. */
  public static boolean areQuick(Problem problem) {
    double sizes = problem.sources().stream().mapToInt(source -> source.sizes().count()).sum();
    return problem.count(Signing.Standing.OFFER)
            * (sizes + problem.cells().size())
            * Math.max(sizes, problem.scenarios().prices().size())
        <= QUICK;
  }

  /** Takes the problem that was solved, and the memory of that solve. */
  public static void addTo(
      Result result,
      ProcurementCase root,
      Problem solved,
      Plan plan,
      SolveOptions options,
      Monitor monitor,
      TangentMemory memory) {
    Question question = Question.of(solved, options.model());
    List<Source> sources = SourceKinds.sources(root);
    List<Integer> offers =
        IntStream.range(0, sources.size())
            .filter(index -> FreeSizes.isPriced(question, solved.sources().get(index)))
            .boxed()
            .toList();
    if (offers.isEmpty() || monitor.cancelled()) {
      return;
    }
    OfferPrices prices = new OfferPrices(root, question.problem(), plan);
    Map<Integer, Double> worth = new HashMap<>();
    List<Double> fair =
        Parallel.beside(
            () ->
                offers.stream()
                    .map(offer -> monitor.cancelled() ? Double.NaN : prices.fairChange(offer))
                    .toList(),
            () ->
                worth.putAll(
                    WorthToPlan.of(
                        question,
                        plan,
                        options,
                        Monitor.cancelledWhen(monitor::cancelled),
                        memory)));
    Map<String, SourcePlan> lines = offers(result);
    for (int place = 0; place < offers.size(); place++) {
      SourcePlan line = lines.get(sources.get(offers.get(place)).getId());
      rounded(fair.get(place)).ifPresent(line::setFairChange);
      rounded(worth.get(offers.get(place))).ifPresent(line::setWorthToPlan);
    }
  }

  /** Gives a result the prices that it lacks, from another one of the same case. */
  static void fillIn(Result result, Result other) {
    Map<String, SourcePlan> lines = offers(result);
    offers(other)
        .forEach(
            (id, priced) -> {
              SourcePlan line = lines.get(id);
              if (priced.isSetFairChange() && !line.isSetFairChange()) {
                line.setFairChange(priced.getFairChange());
              }
              if (priced.isSetWorthToPlan() && !line.isSetWorthToPlan()) {
                line.setWorthToPlan(priced.getWorthToPlan());
              }
            });
  }

  private static Map<String, SourcePlan> offers(Result result) {
    return result.getSources().stream()
        .filter(line -> line.getRole() == SourceRole.OFFER)
        .collect(Collectors.toMap(SourcePlan::getElementId, line -> line));
  }

  private static Optional<Double> rounded(Double change) {
    return Optional.ofNullable(change)
        .filter(Double::isFinite)
        .map(exact -> Math.rint(exact * DECIMALS) / DECIMALS + 0.0);
  }

  /**
   * The change at which a little of an offer leaves the expected bill as it is with no new offers.
   * NaN if it delivers nothing.
   */
  private double fairChange(int offer) {
    SourceTerms source = problem.sources().get(offer);
    Values form = form(offer);
    SourceCosts whole = SourceCosts.of(problem, source, form);
    double energy = whole.energy();
    if (energy == 0) {
      return Double.NaN;
    }
    double share = Math.min(LITTLE * Math.max(1, offtake.sum()) / Math.abs(energy), 1);
    SourceCosts costs = whole.times(share);
    double quoted = costs.expected(0);
    double saving = saving(offer, form.times(share), quoted);
    return Secant.root(
        change -> costs.expected(change) - saving, 0, quoted - saving, share * energy, 1e-6, 40);
  }

  /** A contract is spread over the cells as in the plan, or else as far as it could meet demand. */
  private Values form(int offer) {
    Sizes sizes = problem.sources().get(offer).sizes();
    if (!sizes.byCell()) {
      return Values.of(1);
    }
    return plan.decisions().get(offer).sum() > 0
        ? plan.decisions().get(offer)
        : Values.generate(
            sizes.count(), cell -> Math.min(sizes.most().get(cell), offtake.get(cell)));
  }

  /**
   * What the market's part of the expected bill falls by. In advance, each MWh spares a purchase.
   */
  private double saving(int offer, Values sizes, double cost) {
    List<Values> decisions = new ArrayList<>(rest.decisions());
    decisions.set(offer, sizes);
    if (plan.twoStage()) {
      return restCost - (expectedBill(new Plan(rest.signed(), decisions, Optional.empty())) - cost);
    }
    SourceTerms source = problem.sources().get(offer);
    Tariff market = new FixedPrices(problem.scenarios().mean().prices().get(0).buy());
    return SourceCosts.of(problem, source.with(market), sizes)
        .expected(problem.rules().marketFee());
  }

  private double expectedBill(Plan other) {
    return new Ledger(problem, other).planned(problem.scenarios()).expected().total();
  }
}
