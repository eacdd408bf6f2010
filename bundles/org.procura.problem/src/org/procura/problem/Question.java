package org.procura.problem;

import java.util.List;
import java.util.stream.Collectors;
import org.procura.base.Refusal;
import org.procura.problem.source.SigningChoice;
import org.procura.problem.source.SourceTerms;

/**
 * A problem as one model sees it: with the mean scenario, or with paired scenarios.
 *
 * @param twoStage whether the market balances each scenario; otherwise demand is covered in advance
 */
public record Question(Problem problem, boolean twoStage) {
  private static final String USE = "use the model " + Model.TWO_STAGE.quoted();
  private static final String BUYS_ALL =
      Model.CHANCE.quoted() + " buys every MWh beforehand; " + USE;

  /** Why the chance model takes no case whose horizon has begun. */
  public static final String BEGUN = "the horizon has begun, but " + BUYS_ALL;

  private static final int UNFIT_NAMED = 10;

  /**
   * Puts a problem to a model.
   *
   * @throws Refusal if the model cannot take it
   */
  public static Question of(Problem problem, Model model) {
    List<SourceTerms> unfit = unfitInAdvance(problem);
    if (model == Model.CHANCE && problem.known().hasBegun()) {
      throw new Refusal("Date of the case: " + BEGUN);
    } else if (model == Model.CHANCE && !unfit.isEmpty()) {
      throw new Refusal(
          unfit.stream()
              .limit(UNFIT_NAMED)
              .map(source -> source.label() + ": " + whyUnfit(source))
              .collect(Collectors.joining("\n")));
    }
    boolean twoStage =
        model == Model.TWO_STAGE
            || model == Model.DETERMINISTIC
                && (problem.rules().model() == Model.TWO_STAGE || !fitsInAdvance(problem));
    if (twoStage) {
      refuseArbitrage(problem);
    }
    if (model != Model.DETERMINISTIC) {
      return new Question(twoStage ? problem.paired() : problem, twoStage);
    }
    Scenarios mean = twoStage ? problem.scenarios().meanInEachShape() : problem.scenarios().mean();
    Risk risk = problem.risk().withAlpha(1);
    return new Question(
        problem.withScenarios(mean).withRisk(mean.prices().size() > 1 ? risk.withLambda(1) : risk),
        twoStage);
  }

  /** Whether the chance model takes a problem. */
  public static boolean fitsInAdvance(Problem problem) {
    return !problem.known().hasBegun() && unfitInAdvance(problem).isEmpty();
  }

  /** The sources that keep the chance model from taking a problem. */
  public static List<SourceTerms> unfitInAdvance(Problem problem) {
    return problem.sources().stream().filter(Question::isUnfit).toList();
  }

  public static boolean isUnfit(SourceTerms source) {
    return !isKnownInAdvance(source) && source.commitment() != SigningChoice.EXCLUDED;
  }

  public static String whyUnfit(SourceTerms source) {
    if (source.isCharge()) {
      return "a peak is a matter of single steps, which "
          + Model.CHANCE.quoted()
          + " does not see; "
          + USE
          + ", or remove the rate per kW";
    }
    return (source.isSale() ? "it sells back" : "it is settled step by step")
        + ", but "
        + BUYS_ALL
        + ", or "
        + (source.signing().isPresent() ? "exclude the offer" : "remove the plant");
  }

  /** Whether the model can use a source at all. One that it cannot is excluded. */
  public boolean takes(SourceTerms source) {
    return twoStage || isKnownInAdvance(source);
  }

  /** What the charges add to every scenario of a plan that is made in advance; else 0. */
  public double chargesInAdvance() {
    return problem.sources().stream()
        .filter(source -> !twoStage && source.isCharge())
        .mapToDouble(source -> problem.dueInAdvance(source).sum())
        .sum();
  }

  private static boolean isKnownInAdvance(SourceTerms source) {
    return source.isCharge()
        ? source.tariff().dueOn(source.delivery().amounts()).isPresent()
        : source.isCertain() && !source.isSale();
  }

  /** Whether the objective ignores one criterion, which then decides between equal plans. */
  public boolean breaksTies() {
    double lambda = problem.risk().lambda();
    return (lambda == 0 || lambda == 1) && problem.scenarios().prices().size() > 1;
  }

  public Question with(Problem other) {
    return new Question(other, twoStage);
  }

  private static void refuseArbitrage(Problem problem) {
    for (PriceScenario scenario : problem.scenarios().prices()) {
      int cell = scenario.sell().firstAbove(scenario.buy());
      if (cell >= 0) {
        throw new Refusal(
            String.format(
                "Price scenario '%s', %s: the sell price is above the buy price, so a plan could trade without limit.",
                scenario.name(), problem.cells().get(cell).label()));
      }
    }
  }
}
