package org.procura.report.flow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.procura.analysis.position.Cover;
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
import org.procura.report.PlanBill;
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
  private final List<String> afterwards;

  /** The shares in thousandths, rounded so that they add up to all. */
  private final Map<SourcePlan, Long> shares = new HashMap<>();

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
    afterwards = result == null ? List.of() : Warnings.of(result);
    all.addAll(afterwards);
    warnings = List.copyOf(all);
    largest =
        result == null
            ? 0
            : result.getSources().stream()
                .mapToDouble(source -> Math.abs(figures.energy(source)))
                .max()
                .orElse(0);
    if (result != null) {
      apportion();
    }
  }

  /** The thousandths that rounding down leaves over go to the largest remainders. */
  private void apportion() {
    List<SourcePlan> intake =
        result.getSources().stream()
            .filter(source -> PlanFigures.isIntake(source) && weight(source) > 0)
            .toList();
    double all = intake.stream().mapToDouble(figures::energy).sum();
    Map<SourcePlan, Double> exact = new HashMap<>();
    intake.forEach(source -> exact.put(source, 1000 * figures.energy(source) / all));
    exact.forEach((source, share) -> shares.put(source, (long) Math.floor(share)));
    intake.stream()
        .sorted(Comparator.comparingDouble(source -> shares.get(source) - exact.get(source)))
        .limit(Math.max(0, 1000 - shares.values().stream().mapToLong(share -> share).sum()))
        .toList()
        .forEach(source -> shares.merge(source, 1L, Long::sum));
  }

  public boolean isOutOfDate() {
    return outOfDate != null;
  }

  /** What must be known before the figures are trusted: out of date, not proved, or a bet. */
  public List<String> warnings() {
    return warnings;
  }

  /** What a plan says before its figures: first of all, that nothing ties it to the market. */
  public List<String> foremost() {
    return Stream.concat(
            untied().stream(), warnings.stream().filter(each -> !afterwards.contains(each)))
        .toList();
  }

  /** The warnings on what the plan does, which follow its figures. */
  public List<String> afterwards() {
    return afterwards;
  }

  private Optional<String> untied() {
    return Optional.ofNullable(result).flatMap(shown -> new Doubts(shown).untied());
  }

  /** The warnings as one text. */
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

  /** Such as "1,200 MWh · 12.5% · €48,000", or "not chosen; wins at 3.24 €/MWh less". */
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
    return label(List.of(source));
  }

  /** Such as "not chosen". */
  String verdict(SourcePlan offer) {
    return figures.verdict(offer);
  }

  /** What some sources bring in and cost together, such as "1,200 MWh · 12.5% · €48,000". */
  String label(List<SourcePlan> sources) {
    double energy =
        sources.stream().filter(PlanFigures::isIntake).mapToDouble(figures::energy).sum();
    long share = sources.stream().mapToLong(source -> shares.getOrDefault(source, 0L)).sum();
    return Figures.energy(energy)
        + " · "
        + Figures.percent(share == 0 && energy > Cover.NOTHING ? 1e-6 : share / 1000.0, 1)
        + " · "
        + MoneyFormat.of(result).amount(sources.stream().mapToDouble(figures::cost).sum());
  }

  /** Such as "they hedge 1,200 MWh". */
  String hedge(List<SourcePlan> sources) {
    return "they hedge " + Figures.energy(sources.stream().mapToDouble(figures::hedge).sum());
  }

  /** The words on an offer's break-even, once the offers have been compared. */
  public Optional<String> advice(SourcePlan source) {
    return Stream.ofNullable(result.getComparison())
        .flatMap(comparison -> comparison.getOffers().stream())
        .filter(worth -> worth.getElementId().equals(source.getElementId()))
        .findFirst()
        .map(worth -> WorthFigures.brief(worth, MoneyFormat.of(result)));
  }

  /** A source's energy as a part of the largest source's, which sets the width of its edge. */
  public double weight(SourcePlan source) {
    double energy = Math.abs(figures.energy(source));
    return energy > 1e-6 ? energy / largest : 0;
  }

  /**
   * Where the energy of the scope goes, in parts that add up. Then comes the money that the sources
   * do not show: the cost of a narrowed scope, or what takes their costs to the bill.
   */
  public List<Headline.Item> consumer() {
    if (result == null) {
      return List.of();
    }
    double intake = figures.intake();
    double used = Math.min(intake, figures.meanDemand());
    double lacking = figures.meanDemand() - used;
    // Large amounts are shown as whole numbers, which must add up too.
    double surplus = intake - used < 100 ? intake - used : Math.rint(intake) - Math.rint(used);
    double share = intake > Cover.NOTHING ? Math.rint(1000 * used / intake) / 1000 : 1;
    List<Headline.Item> items = new ArrayList<>();
    items.add(new Headline.Item("Comes in", Figures.energy(intake), "from all sources"));
    items.add(new Headline.Item("Used", part(used, share), "by the mean demand"));
    items.add(
        lacking >= 0.05
            ? new Headline.Item("Shortfall", Figures.energy(lacking), "bought when it is needed")
            : new Headline.Item("Surplus", part(surplus, 1 - share), "sold again"));
    MoneyFormat money = MoneyFormat.of(result);
    if (!figures.isWhole()) {
      items.add(
          new Headline.Item(
              "Cost here",
              money.amount(figures.totalCost()),
              "of the sources, without fixed costs"));
    } else if (!result.isTwoStage() && result.getStatistics().isSetSettledCost()) {
      items.add(
          new Headline.Item(
              PlanBill.SETTLEMENT,
              money.amount(new PlanBill(result).settlement()),
              "which takes the costs of the sources to the expected bill"));
    }
    return items;
  }

  private static String part(double energy, double share) {
    return Figures.energy(energy) + " · " + Figures.percent(share, 1);
  }

  /** The expected bill, the budget figure and the bad year; nothing without a result. */
  public List<Headline.Item> bill() {
    return result == null ? List.of() : new PlanBill(result).figures();
  }

  /** All other figures of the plan. */
  public List<Headline.Item> details() {
    return result == null ? List.of() : new Headline(result).details();
  }

  /** How far the figures can be trusted, without what is said before them. */
  public String evidence() {
    return caveat().orElse("").replace(Doubts.UNTIED, "").strip();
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
        .map(shown -> "Less reliable on fresh draws");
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
