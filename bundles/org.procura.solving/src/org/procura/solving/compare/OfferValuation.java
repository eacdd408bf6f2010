package org.procura.solving.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.procura.base.text.Figures;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.kind.SourceKinds;
import org.procura.model.result.Comparison;
import org.procura.model.result.OfferWorth;
import org.procura.model.result.OtherPlan;
import org.procura.model.result.Result;
import org.procura.model.result.ResultFactory;
import org.procura.model.result.Status;
import org.procura.model.source.Deals;
import org.procura.model.source.OfferState;
import org.procura.planning.Solution;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.Model;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.Rules;
import org.procura.problem.ledger.PlanStatistics;
import org.procura.problem.source.Delivery;
import org.procura.problem.source.SigningChoice;
import org.procura.problem.source.Sizes;
import org.procura.problem.source.SourceTerms;
import org.procura.solving.run.InterimMonitor;
import org.procura.solving.translate.Baseline;
import org.procura.solving.translate.Caution;
import org.procura.solving.translate.WholeBill;

/** Fills in the comparison of a result, and shows it to an {@link InterimMonitor} as it grows. */
public final class OfferValuation {
  private static final ResultFactory FACTORY = ResultFactory.eINSTANCE;

  /** The frontier has lambda from 0 to 1 in so many steps. */
  private static final int STEPS = 10;

  private final ProcurementCase root;
  private final List<Source> sources;
  private final Variants variants;
  private final Problem problem;

  /** With the case's own demand, which a guarantee replaces in the problem that is solved. */
  private final Problem paired;

  private final Solution chosen;
  private final Result result;
  private final Monitor monitor;
  private final Comparison comparison = FACTORY.createComparison();

  /** The best plans with and without one offer. */
  private record Sides(int offer, Optional<Solution> with, Optional<Solution> without) {}

  private OfferValuation(
      ProcurementCase root,
      Problem own,
      Variants variants,
      Solution chosen,
      Result result,
      Monitor monitor) {
    this.root = root;
    sources = SourceKinds.sources(root);
    this.variants = variants;
    problem = variants.problem;
    paired = chosen.plan().twoStage() ? problem : own.paired();
    this.chosen = chosen;
    this.result = result;
    this.monitor = monitor;
  }

  /**
   * Compares the solution that gave a result. Only a guarantee solves another problem than the
   * case's own.
   */
  public static void addTo(
      Result result,
      ProcurementCase root,
      Problem own,
      Problem solved,
      Solution chosen,
      SolveOptions options,
      Monitor monitor) {
    new OfferValuation(root, own, new Variants(solved, options, monitor), chosen, result, monitor)
        .compare();
  }

  private void compare() {
    result.setComparison(comparison);
    addBaselines();
    if (variants.model() != Model.DETERMINISTIC) {
      monitor.log("Solving the frontier.");
      addFrontier();
      InterimMonitor.publish(monitor, result);
    }
    List<Integer> offers =
        IntStream.range(0, sources.size())
            .filter(
                index ->
                    sources.get(index) instanceof Offer offer
                        && !Deals.isDeal(offer)
                        && OfferState.lapse(offer).isEmpty())
            .boxed()
            .toList();
    monitor.log("Solving with and without each of " + Figures.count(offers.size(), "offer") + ".");
    List<Sides> sides = Variants.inParallel(offers, this::sides);
    // Within the gap, the solve for one offer may find a better plan for another.
    List<Solution> found =
        sides.stream()
            .flatMap(each -> Stream.of(each.with(), each.without()))
            .flatMap(Optional::stream)
            .toList();
    monitor.log("Finding each offer's break-even.");
    Variants.inParallel(sides, each -> addWorth(each, found));

    comparison.setComplete(variants.proved() && result.getStatus() == Status.OPTIMAL);
  }

  private Sides sides(int offer) {
    return new Sides(
        offer, side(offer, SigningChoice.MUST_SIGN), side(offer, SigningChoice.EXCLUDED));
  }

  private Optional<Solution> side(int offer, SigningChoice commitment) {
    return chosen.plan().signed().get(offer) == (commitment == SigningChoice.MUST_SIGN)
        ? Optional.of(chosen)
        : variants.solve(
            problem.withSource(offer, source -> source.with(commitment)), chosen.plan());
  }

  private OfferWorth addWorth(Sides sides, List<Solution> found) {
    int offer = sides.offer();
    Optional<Solution> with = sides.with().map(own -> best(own, offer, found));
    Optional<Solution> without = sides.without().map(own -> best(own, offer, found));
    OfferWorth worth = FACTORY.createOfferWorth();
    worth.setElementId(sources.get(offer).getId());
    worth.setName(sources.get(offer).getName());
    worth.setSigned(chosen.plan().signed().get(offer));
    with.map(Solution::objective).ifPresent(worth::setObjectiveWith);
    without.map(Solution::objective).ifPresent(worth::setObjectiveWithout);
    worth.setObjectiveError(Math.max(error(with), error(without)));
    if (with.isPresent() && without.isPresent()) {
      BreakEven.of(variants, offer, with.get().plan(), without.get().objective(), error(without))
          .ifPresent(
              even -> {
                worth.setBreakEven(even.change() + 0.0);
                worth.setBreakEvenError(even.error());
                new QuotedPrice((Offer) sources.get(offer)).reach().ifPresent(worth::setReach);
              });
    }
    // After a cancel, a figure that is missing would read as a plan that does not exist.
    if (!variants.cancelled()) {
      publish(
          () -> {
            comparison.getOffers().add(worth);
            List<String> order = sources.stream().map(Source::getId).toList();
            ECollections.sort(
                comparison.getOffers(),
                Comparator.comparingInt(each -> order.indexOf(each.getElementId())));
          });
    }
    return worth;
  }

  /**
   * The best of the plans that decide on an offer as one does, and on all others as the buyer
   * allows; with that one's bound.
   */
  private Solution best(Solution own, int offer, List<Solution> found) {
    Solution best = own;
    for (Solution other : found) {
      if (other.objective() < best.objective()
          && other.plan().signed().get(offer).equals(own.plan().signed().get(offer))
          && keepsCommitments(other.plan(), offer)) {
        best = other;
      }
    }
    return new Solution(
        best.plan(), best.statistics(), best.objective(), own.bound(), Optional.empty());
  }

  private boolean keepsCommitments(Plan plan, int except) {
    return IntStream.range(0, sources.size())
        .filter(index -> index != except)
        .allMatch(
            index ->
                problem
                    .sources()
                    .get(index)
                    .signing()
                    .filter(
                        signing ->
                            signing.commitment()
                                == (plan.signed().get(index)
                                    ? SigningChoice.EXCLUDED
                                    : SigningChoice.MUST_SIGN))
                    .isEmpty());
  }

  private static double error(Optional<Solution> solution) {
    return solution.map(found -> Math.max(0, found.objective() - found.bound())).orElse(0.0);
  }

  /**
   * A buyer without Procura keeps their deals and their own plants, but none of the rules across
   * offers.
   */
  private void addBaselines() {
    Rules rules = problem.rules();
    Problem market =
        Baseline.NO_NEW_OFFERS
            .restrict(root, problem)
            .withRules(
                new Rules(
                    rules.model(), rules.marketFee(), Set.of(), Rules.Hedge.FREE, rules.pairs()))
            .withRisk(problem.risk().withMaxContracts(Integer.MAX_VALUE));
    addBaseline(null, market);
    for (int index = 0; index < sources.size(); index++) {
      SourceTerms source = problem.sources().get(index);
      if (source.delivery().form() == Delivery.Form.OFFTAKE
          && source.sizes().most().get(0) == 1
          && source.commitment() != SigningChoice.EXCLUDED
          && !Deals.isDeal(sources.get(index))) {
        addBaseline(
            source.name(),
            market.withSource(
                index, any -> source.with(SigningChoice.MUST_SIGN).with(Sizes.one(1, 1, 0))));
      }
    }
  }

  private void addBaseline(String name, Problem variant) {
    variants
        .solve(variant, chosen.plan())
        .map(this::other)
        .ifPresent(
            other -> {
              other.setName(name);
              publish(() -> comparison.getBaselines().add(other));
            });
  }

  private void addFrontier() {
    double own = problem.risk().lambda();
    List<Double> weights =
        DoubleStream.concat(
                IntStream.rangeClosed(0, STEPS).mapToDouble(step -> (double) step / STEPS),
                DoubleStream.concat(DoubleStream.of(own), usualWeights()))
            .distinct()
            .sorted()
            .boxed()
            .toList();
    List<Optional<Solution>> points =
        Variants.inParallel(
            weights,
            lambda ->
                lambda == own
                    ? Optional.of(chosen)
                    : variants.solve(
                        problem.withRisk(problem.risk().withLambda(lambda)), chosen.plan()));
    for (int point = 0; point < points.size(); point++) {
      double lambda = weights.get(point);
      points
          .get(point)
          .map(this::other)
          .ifPresent(
              other -> {
                other.setCostWeight(lambda);
                comparison.getFrontier().add(other);
              });
    }
  }

  /**
   * With wild prices, every caution that a buyer would name lies within the frontier's last step.
   */
  private DoubleStream usualWeights() {
    return Caution.of(result).stream()
        .flatMapToDouble(caution -> DoubleStream.of(0.05, 0.1, 0.2).map(caution::lambda))
        .filter(
            lambda ->
                lambda > 1 - 1.0 / STEPS && Math.abs(lambda - problem.risk().lambda()) > 0.001);
  }

  private OtherPlan other(Solution solution) {
    PlanStatistics figures = solution.statistics();
    OtherPlan other = FACTORY.createOtherPlan();
    other.setExpectedCost(figures.expectedCost());
    other.setConditionalValueAtRisk(figures.conditionalValueAtRisk());
    other.setObjective(
        variants.model() == Model.DETERMINISTIC
            ? solution.objective()
            : problem.risk().weigh(figures.expectedCost(), figures.conditionalValueAtRisk()));
    if (!solution.plan().twoStage()) {
      WholeBill bill = WholeBill.of(root, paired, solution.plan());
      other.setSettledCost(bill.expected());
      other.setSettledBadYear(bill.tail().mean());
    }
    return other;
  }

  private synchronized void publish(Runnable change) {
    change.run();
    InterimMonitor.publish(monitor, result);
  }
}
