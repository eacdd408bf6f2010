package org.procura.report;

import java.util.List;
import org.procura.model.result.Result;
import org.procura.model.result.RunSettings;
import org.procura.model.result.Statistics;
import org.procura.model.result.Status;
import org.procura.model.text.Figures;
import org.procura.model.text.Numbers;

/** A result's main figures and their meaning, worded once for every place that shows them. */
public final class Headline {
  /** A figure, with a plain explanation of it. */
  public record Item(String label, String value, String meaning) {}

  private Headline() {}

  public static List<Item> items(Result result) {
    Statistics statistics = result.getStatistics();
    RunSettings settings = result.getSettings();
    String beta = Figures.percent(settings.getConfidence(), 2);
    String tail = Figures.percent(1 - settings.getConfidence(), 2);
    String lambda = Numbers.plain(settings.getCostWeight());
    return List.of(
        new Item(
            "Objective",
            Figures.eurosAndCents(result.getObjective()),
            "what the solver minimised, with λ = " + lambda),
        new Item(
            "Expected cost",
            Figures.eurosAndCents(statistics.getExpectedCost()),
            "the mean over the scenarios"),
        new Item(
            "VaR " + beta,
            Figures.eurosAndCents(statistics.getValueAtRisk()),
            "cost stays within this with " + beta + " probability"),
        new Item(
            "CVaR " + beta,
            Figures.eurosAndCents(statistics.getConditionalValueAtRisk()),
            "the mean cost of the worst " + tail),
        new Item(
            "Reliability",
            Figures.percent(statistics.getReliability(), 2),
            "demand is covered in all cells; α = " + Numbers.plain(settings.getReliability())));
  }

  /** Whether the plan is proved optimal, and how far from it it may be. */
  public static String status(Result result) {
    String gap = "gap " + Figures.percent(result.getGap(), 4);
    if (result.getStatus() == Status.OPTIMAL) {
      return "Optimal (" + gap + ")";
    }
    String why = result.getStatus() == Status.CANCELLED ? "cancelled" : "time limit reached";
    return "Not proved optimal: " + why + " (" + gap + ")";
  }

  /** The solver and how it ran. */
  public static String provenance(Result result) {
    return result.getSolver()
        + ", "
        + result.getModel()
        + " model, "
        + result.getFormulation()
        + " formulation, "
        + Figures.fixed(result.getSeconds(), 2)
        + " s";
  }

  /** Such as "α = 0.95, β = 0.95, λ = 0.5, K = 8". */
  public static String settings(RunSettings settings) {
    return "α = "
        + Numbers.plain(settings.getReliability())
        + ", β = "
        + Numbers.plain(settings.getConfidence())
        + ", λ = "
        + Numbers.plain(settings.getCostWeight())
        + (settings.isSetMaxContracts() ? ", K = " + settings.getMaxContracts() : "");
  }

  /** How far the figures can be trusted. */
  public static String caveat(Result result) {
    return "These figures are in-sample: the plan was chosen on the same "
        + Figures.count(result.getStatistics().getDemandScenarios(), "scenario")
        + ", so its true reliability is likely to be lower.";
  }
}
