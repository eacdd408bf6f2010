package org.procura.solving.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.procura.base.Parallel;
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
import org.procura.planning.tangents.TangentMemory;
import org.procura.problem.Model;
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
  private record Sides(
      int offer, Variants variants, Optional<Solution> with, Optional<Solution> without) {}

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
      Monitor monitor,
      TangentMemory memory) {
    new OfferValuation(
            root, own, new Variants(solved, options, monitor, memory), chosen, result, monitor)
        .compare();
  }

  private void compare() {
    result.setComparison(comparison);
    InterimMonitor.publish(monitor, result);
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
    // The frontier cannot keep all cores busy by itself. Only its thread reads the case meanwhile.
    List<Sides> sides =
        Parallel.beside(() -> Parallel.map(offers, this::sides), this::addOtherPlans);
    // Within the gap, the solve for one offer may find a better plan for another.
    List<Solution> found =
        sides.stream()
            .flatMap(each -> Stream.of(each.with(), each.without()))
            .flatMap(Optional::stream)
            .toList();
    monitor.log("Finding each offer's break-even.");
    Parallel.map(sides, each -> addWorth(each, found));

    comparison.setComplete(variants.proved() && result.getStatus() == Status.OPTIMAL);
  }

  private void addOtherPlans() {
    addBaselines();
    if (variants.model() != Model.DETERMINISTIC) {
      monitor.log("Solving the frontier.");
      addFrontier();
      InterimMonitor.publish(monitor, result);
    }
  }

  private Sides sides(int offer) {
    Variants own = variants.fork();
    return new Sides(
        offer,
        own,
        side(own, offer, SigningChoice.MUST_SIGN),
        side(own, offer, SigningChoice.EXCLUDED));
  }

  private Optional<Solution> side(Variants own, int offer, SigningChoice commitment) {
    return chosen.plan().signed().get(offer) == (commitment == SigningChoice.MUST_SIGN)
        ? Optional.of(chosen)
        : own.solve(problem.withSource(offer, source -> source.with(commitment)), chosen.plan());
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
      BreakEven.of(sides.variants(), offer, with.get(), without.get().objective(), error(without))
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
          && other.plan().keepsCommitments(problem, offer)) {
        best = other;
      }
    }
    return new Solution(
        best.plan(), best.statistics(), best.objective(), own.bound(), Optional.empty());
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
        .fork()
        .solve(variant, chosen.plan())
        .map(this::other)
        .ifPresent(
            other -> {
              other.setName(name);
              publish(() -> comparison.getBaselines().add(other));
            });
  }

  private void addFrontier() {
    Frontier.of(variants, chosen, Caution.of(result))
        .forEach(
            (lambda, best) -> {
              OtherPlan other = other(best);
              other.setCostWeight(lambda);
              comparison.getFrontier().add(other);
            });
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
