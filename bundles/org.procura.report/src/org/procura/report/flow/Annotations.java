package org.procura.report.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.procura.base.text.Figures;
import org.procura.model.Commitment;
import org.procura.model.NamedElement;
import org.procura.model.Offer;
import org.procura.model.RiskSettings;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.Result;
import org.procura.model.result.SourcePlan;
import org.procura.model.result.SourceRole;
import org.procura.model.result.Status;
import org.procura.model.source.Deals;
import org.procura.report.Headline;
import org.procura.report.PlanFigures;
import org.procura.report.Scope;
import org.procura.report.Warnings;
import org.procura.report.decision.WorthFigures;
import org.procura.report.risk.Doubts;
import org.procura.solving.current.SolvedCase;

/**
 * The figures and words that a result puts on a diagram. The flow diagram and Sirius share them.
 */
public final class Annotations {
  /** For a case that has no result. */
  public static final Annotations NONE = new Annotations(null, Scope.ALL, null);

  /** What the plan did with an offer. */
  public enum Verdict {
    NONE,
    SIGNED,
    REJECTED
  }

  private final Result result;
  private final PlanFigures figures;
  private final String outOfDate;
  private final String note;
  private final double largest;

  private final List<String> warnings;

  /**
   * Annotates with a case's result.
   *
   * @param note where the result comes from if it is not the case's own, or null
   */
  public Annotations(SolvedCase solved, Scope scope, String note) {
    this.note = note;
    result = solved == null ? null : solved.result();
    outOfDate = solved == null ? null : solved.whyOutOfDate().orElse(null);
    figures = result == null ? null : new PlanFigures(result, scope);
    List<String> all =
        new ArrayList<>(Stream.of(outOfDate, note).filter(Objects::nonNull).toList());
    if (result != null && result.getStatus() != Status.OPTIMAL) {
      all.add(new Headline(result).status());
    }
    if (result != null) {
      all.addAll(Warnings.of(result));
    }
    warnings = List.copyOf(all);
    largest =
        result == null
            ? 0
            : result.getSources().stream()
                .mapToDouble(source -> Math.abs(figures.energy(source)))
                .max()
                .orElse(0);
  }

  public boolean isOutOfDate() {
    return outOfDate != null;
  }

  /** What must be known before the figures are trusted: out of date, not proved, or a bet. */
  public List<String> warnings() {
    return warnings;
  }

  /** The same as one text. */
  public Optional<String> warning() {
    return warnings.stream()
        .reduce((first, second) -> first + (first.endsWith(".") ? " " : ". ") + second);
  }

  /** What a source or the market delivers, or a financial offer hedges. */
  public Optional<SourcePlan> delivery(EObject element) {
    return result != null && element instanceof NamedElement named
        ? figures.source(named.getId())
        : Optional.empty();
  }

  /** What is sold to the market, if anything is. */
  public Optional<SourcePlan> sale(EObject market) {
    return delivery(market)
        .filter(source -> source.getRole() == SourceRole.PURCHASE)
        .flatMap(any -> figures.sale())
        .filter(sale -> weight(sale) > 0);
  }

  public Verdict verdict(EObject element) {
    return delivery(element)
        .filter(source -> source.getRole() == SourceRole.OFFER)
        .map(source -> source.isSigned() ? Verdict.SIGNED : Verdict.REJECTED)
        .orElse(Verdict.NONE);
  }

  /** Whether an offer is out of the running: rejected by the plan, excluded, lapsed or taken. */
  public boolean isRejected(EObject element) {
    return element instanceof Offer offer
        && !Deals.isDeal(offer)
        && (verdict(offer) == Verdict.REJECTED || Deals.commitment(offer) == Commitment.EXCLUDED);
  }

  /** Such as "1,200 MWh · 12.5% · €48,000", or "not signed; wins at 3.24 €/MWh less". */
  public String label(SourcePlan source) {
    MoneyFormat money = MoneyFormat.of(result);
    String energy = Figures.energy(Math.abs(figures.energy(source)));
    double cost = figures.cost(source);
    if (source.getRole() == SourceRole.SALE) {
      return energy + " for " + money.amount(-cost);
    } else if (source.getRole() == SourceRole.CHARGE) {
      return (cost < 0 ? "earns " : "costs ") + money.amount(Math.abs(cost));
    } else if (source.getLapse() != null) {
      return "lapsed";
    } else if (PlanFigures.isRejected(source)) {
      return figures.verdict(source) + advice(source).map(words -> "; " + words).orElse("");
    } else if (weight(source) == 0 && !source.isSigned()) {
      return "not used";
    } else if (source.isFinancial()) {
      return (source.isSale() ? "unwinds " : "hedges ")
          + energy
          + (cost < 0 ? " · earns " : " · costs ")
          + money.amount(Math.abs(cost));
    } else if (source.isSale()) {
      return "sells " + energy + " for " + money.amount(-cost);
    }
    return energy + " · " + Figures.percent(figures.share(source), 1) + " · " + money.amount(cost);
  }

  /** What several sources hedge and cost together, such as "hedge 1,200 MWh · €48,000". */
  Optional<String> label(List<? extends EObject> elements) {
    List<SourcePlan> plans =
        elements.stream().flatMap(element -> delivery(element).stream()).toList();
    return plans.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "hedge "
                + Figures.energy(plans.stream().mapToDouble(figures::hedge).sum())
                + " · "
                + MoneyFormat.of(result).amount(plans.stream().mapToDouble(figures::cost).sum()));
  }

  /** The words on an offer's break-even, once the offers have been compared. */
  public Optional<String> advice(SourcePlan source) {
    return Stream.ofNullable(result.getComparison())
        .flatMap(comparison -> comparison.getOffers().stream())
        .filter(worth -> worth.getElementId().equals(source.getElementId()))
        .findFirst()
        .map(worth -> WorthFigures.margin(worth, MoneyFormat.of(result)));
  }

  /** A source's energy as a part of the largest source's, which sets the width of its edge. */
  public double weight(SourcePlan source) {
    double energy = Math.abs(figures.energy(source));
    return energy > 1e-6 ? energy / largest : 0;
  }

  /** Supply and cost within the scope. */
  public List<Headline.Item> consumer() {
    if (result == null) {
      return List.of();
    }
    List<Headline.Item> items =
        new ArrayList<>(
            List.of(
                new Headline.Item(
                    "Supply",
                    Figures.energy(figures.supply()),
                    result.isTwoStage() ? "expected, after sales" : "after sales"),
                new Headline.Item(
                    "Cost",
                    MoneyFormat.of(result).amount(figures.totalCost()),
                    figures.isWhole() ? "expected" : "expected, without fixed costs")));
    result.getSources().stream()
        .filter(source -> source.getRole() == SourceRole.CHARGE)
        .map(figures::cost)
        .reduce(Double::sum)
        .ifPresent(
            charges ->
                items.add(
                    new Headline.Item(
                        "Of it, charges", MoneyFormat.of(result).amount(charges), "expected")));
    return items;
  }

  /** The risk statistics, which always cover the whole horizon. */
  public List<Headline.Item> risk() {
    return result == null ? List.of() : new Headline(result).items();
  }

  /** The few words of warning that belong under the risk statistics, if any do. */
  public Optional<String> caution() {
    if (result != null && !new Doubts(result).warnings().isEmpty()) {
      return Optional.of(
          result.isStaleScenarios() ? "Scenarios out of date" : "Bets against the market");
    } else if (result != null && result.getFresh() == null) {
      return Optional.of(
          result.isInterim() && result.getComparison() == null
              ? "In-sample figures so far"
              : "In-sample figures only");
    }
    return Optional.ofNullable(result)
        .filter(shown -> new Headline(shown).fallsShort())
        .map(shown -> "Below α on fresh draws");
  }

  /** The caption of a node. Above a study's run, the risk settings are those of that run. */
  public String caption(EObject element, Scope scope) {
    return element instanceof RiskSettings && note != null
        ? new Headline(result).settings()
        : Captions.of(element, scope);
  }

  /** How far the risk statistics can be trusted. */
  public Optional<String> caveat() {
    return Optional.ofNullable(result).map(Headline::new).map(Headline::caveat);
  }
}
