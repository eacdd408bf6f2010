package org.procura.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.procura.analysis.position.Cover;
import org.procura.analysis.position.PeriodHedges;
import org.procura.base.text.Figures;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.Estimate;
import org.procura.model.result.FreshFigures;
import org.procura.model.result.Guarantee;
import org.procura.model.result.Result;
import org.procura.model.result.ResultCell;
import org.procura.model.result.RunSettings;
import org.procura.model.result.Statistics;
import org.procura.model.result.Status;
import org.procura.model.source.Phrases;
import org.procura.report.risk.Doubts;

/** A result's main figures and their meaning, worded once for every place that shows them. */
public final class Headline {
  /** A figure, with a plain explanation of it. */
  public record Item(String label, String value, String meaning) {}

  private final Result result;

  public Headline(Result result) {
    this.result = result;
  }

  public List<Item> items() {
    Statistics statistics = result.getStatistics();
    RunSettings settings = result.getSettings();
    MoneyFormat money = MoneyFormat.of(result);
    String beta = Figures.percent(settings.getConfidence(), 2);
    List<Item> items = new ArrayList<>();
    items.add(
        new Item(
            "Objective",
            money.exact(result.getObjective()),
            "what the solver minimised, with λ = " + Figures.exact(settings.getCostWeight())));
    items.add(
        new Item(
            "Expected cost",
            money.exact(statistics.getExpectedCost()),
            result.isTwoStage()
                ? "the mean over the scenarios"
                : "the mean over the scenarios, of all that is bought in advance"));
    PlanFigures figures = new PlanFigures(result);
    if (!figures.charges().isEmpty()) {
      items.add(
          new Item(
              "Of that, energy",
              money.exact(figures.energyCost()),
              "offers, own plants and the market"));
      items.add(
          new Item(
              "Of that, charges",
              money.exact(figures.chargeCost()),
              "network charges, levies and taxes"));
    }
    if (statistics.isSetSettledCost()) {
      items.add(
          new Item(
              "Expected bill",
              money.exact(statistics.getSettledCost()),
              "after the surplus is resold and shortfalls are bought"));
    }
    unitCost()
        .ifPresent(
            cost ->
                items.add(
                    new Item(
                        "Per MWh consumed",
                        money.price(cost),
                        "the expected bill over the mean demand")));
    items.add(
        new Item(
            "VaR " + beta,
            money.exact(statistics.getValueAtRisk()),
            "cost stays within this with " + beta + " probability"));
    items.add(
        new Item(
            "CVaR " + beta,
            money.exact(statistics.getConditionalValueAtRisk()),
            "the mean cost of the worst " + Figures.percent(1 - settings.getConfidence(), 2)));
    if (result.isTwoStage()) {
      items.addAll(
          hedging(
              PeriodHedges.of(result),
              result.getCells().stream().anyMatch(ResultCell::isDelivered)));
    } else {
      items.add(
          new Item("Reliability", Figures.percent(statistics.getReliability(), 2), coverMeaning()));
    }
    FreshFigures fresh = result.getFresh();
    if (fresh != null) {
      if (!result.isTwoStage()) {
        addFresh(
            items,
            "Fresh reliability",
            fresh.getReliability(),
            share -> Figures.percent(share, 2),
            margin -> Figures.upTo(100 * margin, 2));
      }
      DoubleFunction<String> whole = margin -> Figures.fixed(margin, 0);
      addFresh(items, "Fresh expected cost", fresh.getExpectedCost(), money::amount, whole);
      addFresh(
          items, "Fresh CVaR " + beta, fresh.getConditionalValueAtRisk(), money::amount, whole);
    }
    if (result.getGuarantee() != null) {
      items.addAll(guarantee());
    }
    return items;
  }

  /** The whole expected bill. A plan made in advance has none in a result of format 1. */
  public OptionalDouble bill() {
    Statistics statistics = result.getStatistics();
    if (result.isTwoStage()) {
      return OptionalDouble.of(statistics.getExpectedCost());
    }
    return statistics.isSetSettledCost()
        ? OptionalDouble.of(statistics.getSettledCost())
        : OptionalDouble.empty();
  }

  /** That bill for each MWh that the site consumes. */
  public OptionalDouble unitCost() {
    double demand = new PlanFigures(result).meanDemand();
    return bill().stream()
        .filter(any -> demand > Cover.NOTHING)
        .map(bill -> bill / demand)
        .findAny();
  }

  /** The model of a result as people say it, such as "Two-stage". */
  public static String model(String keyword) {
    return switch (keyword) {
      case "chance" -> "Chance-constrained";
      case "two-stage" -> "Two-stage";
      case "deterministic" -> "Deterministic";
      case "perfect-information" -> "Perfect information";
      default -> keyword;
    };
  }

  /**
   * Whether fresh draws show, beyond their own noise, that the plan is less reliable than alpha.
   */
  public boolean fallsShort() {
    FreshFigures fresh = result.getFresh();
    return fresh != null
        && !result.isTwoStage()
        && fresh.getReliability() != null
        && fresh.getReliability().getHigh() < result.getSettings().getReliability();
  }

  /** The wider side of an estimate's interval. */
  public static double margin(Estimate estimate) {
    return Math.max(
        estimate.getHigh() - estimate.getValue(), estimate.getValue() - estimate.getLow());
  }

  private static List<Item> hedging(PeriodHedges hedges, boolean partlyDelivered) {
    if (hedges.periods().isEmpty()) {
      return List.of();
    }
    Cover whole = hedges.whole();
    String range =
        Phrases.span(
            hedges.periods().values().stream().mapToDouble(Cover::ratio).filter(Double::isFinite),
            ratio -> Figures.percent(ratio, 0));
    return List.of(
        Double.isFinite(whole.ratio())
            ? new Item(
                "Hedged",
                Figures.percent(whole.ratio(), 1),
                (partlyDelivered ? "of the offtake to come" : "of the expected offtake")
                    + " has a fixed price"
                    + (hedges.periods().size() > 1 ? "; " + range + " by period" : ""))
            : new Item("Hedged", Figures.energy(whole.hedged()), "although no offtake is expected"),
        new Item(
            "Open volume",
            Figures.energy(whole.open()),
            "expected offtake at a floating price"
                + (whole.surplus() < 0.05
                    ? ""
                    : "; other cells are " + Figures.energy(whole.surplus()) + " over")));
  }

  private String coverMeaning() {
    return "scenarios covered in all cells; "
        + ("deterministic".equals(result.getModel())
            ? "the plan saw mean demand only"
            : "α = " + Figures.exact(result.getSettings().getReliability()));
  }

  private static void addFresh(
      List<Item> items,
      String label,
      Estimate estimate,
      DoubleFunction<String> words,
      DoubleFunction<String> margin) {
    if (estimate != null) {
      items.add(
          new Item(
              label,
              words.apply(estimate.getValue()) + " ± " + margin.apply(margin(estimate)),
              "on unseen draws; 95% interval "
                  + words.apply(estimate.getLow())
                  + " to "
                  + words.apply(estimate.getHigh())));
    }
  }

  private List<Item> guarantee() {
    MoneyFormat money = MoneyFormat.of(result);
    Guarantee guarantee = result.getGuarantee();
    double plain = guarantee.getPlainObjective();
    double extra = result.getObjective() - plain;
    String share = plain > 0 && extra > 0 ? " (" + Figures.percent(extra / plain, 2) + ")" : "";
    String reliability =
        guarantee.isSetPlainReliability()
            ? " and the fresh reliability " + Figures.percent(guarantee.getPlainReliability(), 2)
            : "";
    return List.of(
        new Item(
            "Guaranteed",
            "≥ " + Figures.percent(result.getSettings().getReliability(), 4),
            reach(guarantee)),
        new Item(
            "Cost of guarantee",
            money.amount(extra) + share,
            "without it the objective is " + money.amount(plain) + reliability));
  }

  /** Whether the plan is proved optimal, and how far from it it may be. */
  public String status() {
    String gap = "gap " + Figures.percent(result.getGap(), 4);
    if (result.getStatus() == Status.OPTIMAL) {
      return "Optimal (" + gap + ")";
    } else if (result.getStatus() == Status.SEARCHING) {
      return "Not final: still searching (" + gap + ")";
    }
    String why = result.getStatus() == Status.CANCELLED ? "cancelled" : "time limit reached";
    return "Not proved optimal: " + why + " (" + gap + ")";
  }

  /** The solver and how it ran. */
  public String provenance() {
    return result.getSolver()
        + ", "
        + result.getModel()
        + " model, "
        + result.getFormulation()
        + " formulation, "
        + Figures.fixed(result.getSeconds(), 2)
        + " s";
  }

  /** Such as "α = 0.95, β = 0.95, λ = 0.5, K = 8". A two-stage plan knows no α. */
  public String settings() {
    RunSettings settings = result.getSettings();
    return (result.isTwoStage() || !settings.isSetReliability()
            ? ""
            : "α = " + Figures.exact(settings.getReliability()) + ", ")
        + "β = "
        + Figures.exact(settings.getConfidence())
        + ", λ = "
        + Figures.exact(settings.getCostWeight())
        + (settings.isSetMaxContracts() ? ", K = " + settings.getMaxContracts() : "")
        + (settings.isSetSeed() ? ", seed " + settings.getSeed() : "");
  }

  /** What a guarantee holds for, and how surely. */
  public static String reach(Guarantee guarantee) {
    return (guarantee.isHeldOut() ? "for years like the scenarios" : "for the demand generator")
        + ", with "
        + Figures.percent(guarantee.getConfidence(), 2)
        + " confidence";
  }

  /** Whether the caveat is a warning, and not only a note on the method. */
  public boolean isDoubtful() {
    return !new Doubts(result).warnings().isEmpty()
        || !result.isInterim()
            && result.getGuarantee() == null
            && (result.getFresh() == null || fallsShort());
  }

  /** How far the figures can be trusted. */
  public String caveat() {
    return new Caveat(result).words();
  }
}
