package org.procura.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
import org.procura.model.result.Status;
import org.procura.model.source.Phrases;
import org.procura.problem.Model;
import org.procura.report.risk.Doubts;
import org.procura.solving.translate.Caution;

/** A result's main figures and their meaning, worded once for every place that shows them. */
public final class Headline {
  /** A figure, with a plain explanation of it. */
  public record Item(String label, String value, String meaning) {}

  private final Result result;

  public Headline(Result result) {
    this.result = result;
  }

  /** The three figures first, and then the rest. */
  public List<Item> items() {
    return Stream.concat(new PlanBill(result).figures().stream(), details().stream()).toList();
  }

  /** All but the three figures. */
  public List<Item> details() {
    MoneyFormat money = MoneyFormat.of(result);
    PlanBill bill = new PlanBill(result);
    List<Item> items = new ArrayList<>();
    bill.price().ifPresent(items::add);
    PlanFigures figures = new PlanFigures(result);
    if (!figures.charges().isEmpty()) {
      items.add(
          new Item(
              "Energy",
              money.amount(bill.energy()),
              "of the bill, for offers, own plants and the market"));
      items.add(
          new Item(
              "Charges",
              money.amount(figures.chargeCost()),
              "of the bill, for the network, levies and taxes"));
    }
    if (result.isTwoStage()) {
      items.addAll(
          hedging(
              PeriodHedges.of(result),
              result.getCells().stream().anyMatch(ResultCell::isDelivered)));
    } else {
      items.add(
          new Item(
              "Reliability",
              Figures.percent(result.getStatistics().getReliability(), 2),
              coverMeaning()));
      Optional.ofNullable(result.getFresh())
          .map(FreshFigures::getReliability)
          .map(Headline::freshReliability)
          .ifPresent(items::add);
    }
    if (result.getGuarantee() != null) {
      items.addAll(guarantee());
    }
    caution()
        .ifPresent(
            percent ->
                items.add(
                    new Item(
                        "Caution",
                        percent,
                        "the most that a fixed price may add on average; λ = "
                            + Figures.exact(result.getSettings().getCostWeight()))));
    items.add(
        new Item(
            "Objective",
            Figures.fixed(result.getObjective(), 2),
            "the solver's score for cost and risk, which nobody pays"));
    return items;
  }

  /** The plan's caution, such as "5%". A plan for the mean year has none. */
  public Optional<String> caution() {
    return Caution.of(result)
        .filter(any -> !isMeanYear())
        .map(caution -> caution.percent(result.getSettings().getCostWeight()));
  }

  /** What a guarantee adds to the expected bill. Results of earlier formats do not tell. */
  public Optional<String> guaranteeCost() {
    return Optional.ofNullable(result.getGuarantee())
        .filter(Guarantee::isSetPlainBill)
        .map(
            guarantee ->
                MoneyFormat.of(result)
                    .amount(new PlanBill(result).expected() - guarantee.getPlainBill()));
  }

  private boolean isMeanYear() {
    return Model.DETERMINISTIC.keyword().equals(result.getModel());
  }

  private static Item freshReliability(Estimate fresh) {
    return new Item(
        "Fresh reliability",
        Figures.percent(fresh.getValue(), 2) + " ± " + Figures.upTo(100 * margin(fresh), 2),
        "on unseen draws; 95% interval "
            + Figures.percent(fresh.getLow(), 2)
            + " to "
            + Figures.percent(fresh.getHigh(), 2));
  }

  /** The name of a result's model, such as "Hedge a part". */
  public static String model(String keyword) {
    return Model.label(keyword);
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
    if (!Double.isFinite(whole.ratio())) {
      return List.of(
          new Item("Hedged", Figures.energy(whole.hedged()), "although no offtake is expected"));
    }
    Item hedged =
        new Item(
            "Hedged",
            Figures.percent(whole.ratio(), 1),
            (partlyDelivered ? "of the offtake to come" : "of the expected offtake")
                + " has a fixed price"
                + (hedges.periods().size() > 1 ? "; " + range + " by period" : ""));
    Item open =
        new Item(
            "Open",
            Figures.percent(whole.share(whole.open()), 1),
            Figures.energy(whole.open()) + " at a floating price");
    return whole.surplus() < 0.05
        ? List.of(hedged, open)
        : List.of(
            hedged,
            open,
            new Item(
                "Less surplus",
                Figures.percent(whole.share(whole.surplus()), 1),
                Figures.energy(whole.surplus()) + " hedged where less is needed"));
  }

  private String coverMeaning() {
    return "scenarios covered in all cells; "
        + (isMeanYear()
            ? "the plan saw mean demand only"
            : "α = " + Figures.exact(result.getSettings().getReliability()));
  }

  private List<Item> guarantee() {
    Guarantee guarantee = result.getGuarantee();
    String without =
        guarantee.isSetPlainReliability()
            ? "; without it the fresh reliability is "
                + Figures.percent(guarantee.getPlainReliability(), 2)
            : "";
    return Stream.concat(
            Stream.of(
                new Item(
                    "Guaranteed",
                    "≥ " + Figures.percent(result.getSettings().getReliability(), 4),
                    reach(guarantee))),
            guaranteeCost()
                .map(cost -> new Item("Cost of guarantee", cost, "of the expected bill" + without))
                .stream())
        .toList();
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
        + model(result.getModel())
        + ", "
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
        + ", "
        + Caution.beside(settings.getCostWeight(), Caution.of(result))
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
        || new Doubts(result).untied().isPresent()
        || !result.isInterim()
            && result.getGuarantee() == null
            && (result.getFresh() == null || fallsShort());
  }

  /** How far the figures can be trusted. */
  public String caveat() {
    return new Caveat(result).words();
  }
}
