package org.procura.report;

import org.procura.model.result.FreshFigures;
import org.procura.model.result.Guarantee;
import org.procura.model.result.Result;
import org.procura.model.text.Figures;

/** Says how far a result's figures can be trusted, with the most important thing first. */
final class Caveat {
  private Caveat() {}

  static String of(Result result) {
    String scenarios = Figures.count(result.getStatistics().getDemandScenarios(), "scenario");
    FreshFigures fresh = result.getFresh();
    Guarantee guarantee = result.getGuarantee();
    boolean twoStage = "two-stage".equals(result.getModel());
    if (fresh == null) {
      return guarantee != null
          ? certified(guarantee) + " The other figures are in-sample."
          : "These figures are in-sample: the plan was chosen on the same "
              + scenarios
              + ", so its true "
              + (twoStage ? "cost may be higher." : "reliability is likely to be lower.")
              + " Generators for demand and prices would test it on fresh draws.";
    }
    String verdict;
    if (guarantee != null) {
      verdict = certified(guarantee) + " ";
    } else if (Headline.fallsShort(result)) {
      verdict =
          "On fresh draws the plan covers only "
              + Figures.percent(fresh.getReliability().getValue(), 1)
              + " of years, not "
              + Figures.percent(result.getSettings().getReliability(), 4)
              + ". "
              + remedy(result);
    } else if (fresh.getReliability() == null && !twoStage) {
      verdict =
          "Without a demand generator the reliability is in-sample, and likely to be too high. ";
    } else {
      verdict = "";
    }
    return verdict
        + "Fresh figures rest on "
        + Figures.count(fresh.getDraws(), "draw")
        + "; the others are in-sample, on "
        + scenarios
        + ".";
  }

  private static String certified(Guarantee guarantee) {
    return "Certified on "
        + Figures.count(
            guarantee.getDraws(), guarantee.isHeldOut() ? "held-out scenario" : "unseen draw")
        + (guarantee.isHeldOut()
            ? ", if the scenarios are a random sample."
            : ", if the generator is true to demand.");
  }

  private static String remedy(Result result) {
    return "chance".equals(result.getModel()) && result.getSettings().getReliability() < 1
        ? "Solve with a guarantee to close the gap. "
        : "";
  }
}
