package org.procura.report;

import java.util.ArrayList;
import java.util.List;
import org.procura.base.text.Figures;
import org.procura.model.result.FreshFigures;
import org.procura.model.result.Guarantee;
import org.procura.model.result.Result;
import org.procura.report.risk.Doubts;

/** Says how far a result's figures can be trusted, with the most important thing first. */
final class Caveat {
  private final Result result;

  Caveat(Result result) {
    this.result = result;
  }

  String words() {
    return new Doubts(result).untied().map(untied -> untied + " ").orElse("") + besideTheMarket();
  }

  /** The same for a reader who has been told whether the prices are tied to the market. */
  String besideTheMarket() {
    List<String> parts = new ArrayList<>(new Doubts(result).warnings());
    parts.add(evidence());
    int pairs = result.getStatistics().getSampledPairs();
    if (pairs > 0) {
      parts.add(
          "Demand and prices were joined in a sample of "
              + Figures.count(pairs, "pair")
              + "; Scenario pairs (pairs) raises that number.");
    }

    return String.join(" ", parts);
  }

  private String evidence() {
    String scenarios = Figures.count(result.getStatistics().getDemandScenarios(), "scenario");
    FreshFigures fresh = result.getFresh();
    Guarantee guarantee = result.getGuarantee();
    boolean twoStage = result.isTwoStage();
    if (fresh == null && result.isInterim() && result.getComparison() == null) {
      return "These figures are in-sample, on " + scenarios + ". The solve has not ended yet.";
    } else if (fresh == null) {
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
    } else if (new Headline(result).fallsShort()) {
      verdict =
          "On fresh draws the plan covers only "
              + Figures.percent(fresh.getReliability().getValue(), 1)
              + " of years, not "
              + Figures.percent(result.getSettings().getReliability(), 4)
              + ". "
              + remedy();
    } else if (fresh.getReliability() == null && !twoStage) {
      verdict =
          "Without a demand generator the reliability is in-sample, and likely to be too high. ";
    } else {
      verdict = "";
    }
    return verdict
        + "The figures rest on "
        + scenarios
        + "."
        + new PlanBill(result).check().map(check -> " " + check).orElse("");
  }

  private static String certified(Guarantee guarantee) {
    return "Certified on "
        + Figures.count(
            guarantee.getDraws(), guarantee.isHeldOut() ? "held-out scenario" : "unseen draw")
        + (guarantee.isHeldOut()
            ? ", if the scenarios are a random sample."
            : ". That holds for the generator, and for real years only if it is true to demand.");
  }

  private String remedy() {
    return !result.isStaleScenarios()
            && "chance".equals(result.getModel())
            && result.getSettings().getReliability() < 1
        ? "Solve with a guarantee to close the gap. "
        : "";
  }
}
