package org.procura.planning.tuned.merit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.Values;
import org.procura.problem.Plan;
import org.procura.problem.PriceScenario;
import org.procura.problem.Problem;
import org.procura.problem.Question;
import org.procura.problem.Scenarios;
import org.procura.problem.source.Delivery;
import org.procura.problem.source.SigningChoice;
import org.procura.problem.source.SourceTerms;
import org.procura.problem.steps.YearShape;

/** Puts a problem into the paper's terms where its sources allow, and takes plans to and fro. */
public final class MeritOrder {
  private final Problem problem;

  /** The places of the contracts and of the units among the problem's sources. */
  private final int[] contracts;

  private final int[] units;

  /** What every plan pays. The search sees it as a contract that must be signed and is empty. */
  private final double charges;

  /** The problem must fit. */
  public MeritOrder(Question question) {
    problem = question.problem();
    charges = question.chargesInAdvance();
    contracts = places(MeritOrder::isContract);
    units = places(MeritOrder::isUnit);
  }

  /** Whether each cell can be filled from its cheapest source up, without regard to other cells. */
  public static boolean fits(Question question) {
    Problem problem = question.problem();
    return !problem.rules().hedge().isLimited()
        && (!question.twoStage()
            || problem.scenarios().prices().stream()
                .allMatch(prices -> prices.shape() == YearShape.NONE))
        && problem.sources().stream()
            .allMatch(
                source ->
                    isContract(source)
                        || isUnit(source)
                        || isLeftOut(source, problem)
                        || source.isCharge() && !question.twoStage());
  }

  public MeritProblem problem() {
    List<MeritContract> offers = new ArrayList<>();
    for (int place : contracts) {
      SourceTerms source = problem.sources().get(place);
      offers.add(
          new MeritContract(
              source.name(),
              source.fixedCost(),
              source.tariff().fixedPrices().orElseThrow(),
              source.sizes().least(),
              source.sizes().most(),
              source.commitment()));
    }
    if (charges != 0) {
      offers.add(
          new MeritContract("Charges", charges, none(), none(), none(), SigningChoice.MUST_SIGN));
    }
    List<MeritUnit> own = new ArrayList<>();
    for (int place : units) {
      SourceTerms source = problem.sources().get(place);
      own.add(
          new MeritUnit(
              source.name(), source.sizes().most(), source.tariff().fixedPrices().orElseThrow()));
    }
    return new MeritProblem(
        problem.cells(),
        offers,
        own,
        withFee(problem.scenarios(), problem.rules().marketFee()),
        problem
            .risk()
            .withMaxContracts(
                (int)
                    Math.min(
                        Integer.MAX_VALUE,
                        (long) problem.mostSigned() + offers.size() - contracts.length)));
  }

  /** A plan that fits the problem. */
  public MeritPlan toMerit(Plan plan) {
    Values none = none();
    int extra = charges == 0 ? 0 : 1;
    return new MeritPlan(
        Stream.concat(
                IntStream.of(contracts).mapToObj(plan.signed()::get), Stream.of(true).limit(extra))
            .toList(),
        Stream.concat(
                IntStream.of(contracts).mapToObj(plan.decisions()::get),
                Stream.of(none).limit(extra))
            .toList(),
        IntStream.of(units).mapToObj(plan.decisions()::get).toList(),
        plan.trades().map(Plan.Trades::purchase).orElse(none),
        plan.trades().map(Plan.Trades::sale).orElse(none),
        plan.twoStage());
  }

  public Plan fromMerit(MeritPlan plan) {
    List<Boolean> signed = new ArrayList<>(Collections.nCopies(problem.sources().size(), false));
    List<Values> decisions = new ArrayList<>();
    problem
        .sources()
        .forEach(
            source ->
                decisions.add(Values.filled(source.sizes().count(), source.isCharge() ? 1 : 0)));
    for (int index = 0; index < contracts.length; index++) {
      signed.set(contracts[index], plan.signed().get(index));
      decisions.set(contracts[index], plan.contractEnergy().get(index));
    }
    for (int index = 0; index < units.length; index++) {
      decisions.set(units[index], plan.production().get(index));
    }
    return new Plan(
        signed,
        decisions,
        plan.twoStage()
            ? Optional.empty()
            : Optional.of(new Plan.Trades(plan.purchase(), plan.sale())));
  }

  private Values none() {
    return Values.filled(problem.cells().size(), 0);
  }

  private int[] places(Predicate<SourceTerms> wanted) {
    return IntStream.range(0, problem.sources().size())
        .filter(place -> wanted.test(problem.sources().get(place)))
        .toArray();
  }

  private static boolean isContract(SourceTerms source) {
    return isVolumes(source)
        && source.delivery().route() == Delivery.Route.PHYSICAL
        && source.signing().filter(signing -> signing.group().isEmpty()).isPresent();
  }

  private static boolean isUnit(SourceTerms source) {
    return isVolumes(source)
        && source.delivery().route() == Delivery.Route.OWN
        && source.signing().isEmpty()
        && !source.sizes().hasMinimum();
  }

  private static boolean isVolumes(SourceTerms source) {
    return source.isCertain()
        && source.sizes().byCell()
        && !source.sizes().hasTotals()
        && source.delivery().amounts().stream().allMatch(amount -> amount == 1);
  }

  private static boolean isLeftOut(SourceTerms source, Problem problem) {
    return source.commitment() == SigningChoice.EXCLUDED
        && !problem.rules().exactlyOne().contains(source.signing().orElseThrow().group());
  }

  private static Scenarios withFee(Scenarios scenarios, double fee) {
    if (fee == 0) {
      return scenarios;
    }
    return new Scenarios(
        scenarios.demand(),
        scenarios.prices().stream()
            .map(
                each ->
                    new PriceScenario(
                        each.name(),
                        each.probability(),
                        Values.generate(each.buy().size(), cell -> each.buy().get(cell) + fee),
                        each.sell()))
            .toList(),
        scenarios.joint());
  }
}
