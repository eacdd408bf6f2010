package org.procura.sirius.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.Labels;
import org.procura.model.Market;
import org.procura.model.Period;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.TimeBlock;
import org.procura.model.kind.SourceKinds;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.Result;
import org.procura.model.result.SourcePlan;
import org.procura.model.result.SourceRole;
import org.procura.report.Headline;
import org.procura.report.PlanFigures;
import org.procura.report.Scope;
import org.procura.report.flow.Annotations;
import org.procura.report.flow.Annotations.Verdict;
import org.procura.report.flow.Captions;
import org.procura.report.flow.Folding;
import org.procura.report.risk.Doubts;
import org.procura.sirius.bridge.Features;
import org.procura.sirius.bridge.Overlay;

/**
 * The plan layer and the plan table, in the figures and words of the flow diagram. A result changes
 * labels and styles only, never which nodes there are: it is drawn outside the undo stack, and an
 * undo must still find the nodes that it knew.
 */
public final class PlanServices {
  private static final int WIDEST_EDGE = 10;
  private static final int MOST_NAMES = 30;
  private static final String NOTHING = "–";

  /** One line on how the plan stands. */
  public String status(EObject element) {
    Overlay overlay = Overlay.of(element);
    if (overlay.solving()) {
      return "Solving…" + overlay.plan().warning().map(" "::concat).orElse("");
    } else if (!overlay.failure().isEmpty()) {
      return overlay.failure().lines().findFirst().orElseThrow();
    }
    return overlay.result() == null
        ? "Not solved yet. Press F5 to solve."
        : new Doubts(overlay.result())
                .untied()
                .filter(any -> !isOutOfDate(element))
                .map(untied -> untied + " ")
                .orElse("")
            + overlay.plan().warning().orElseGet(() -> new Headline(overlay.result()).status());
  }

  /** Whether an offer has a node of its own, and is not folded. */
  public boolean isInSight(EObject offer) {
    return !Overlay.of(offer).hides((Source) offer);
  }

  public boolean hasFolded(EObject element) {
    return !Overlay.of(element).folded().isEmpty();
  }

  public String foldedLabel(EObject element) {
    return SourceKinds.offers(Cases.of(element)).stream()
        .filter(Overlay.of(element)::hides)
        .collect(Collectors.groupingBy(Folding.Pile::of, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(pile -> pile.getKey().count(pile.getValue().size()))
        .collect(Collectors.joining(", "));
  }

  /** The names of the first folded offers. */
  public String foldedNames(ProcurementCase root) {
    return SourceKinds.sources(root).stream()
        .filter(Overlay.of(root)::hides)
        .map(Labels::name)
        .limit(MOST_NAMES)
        .collect(Collectors.joining("\n", "Double-click to show:\n", ""));
  }

  /** Whether a source only hedges a price, and delivers nothing. */
  public boolean isFinancial(EObject element) {
    return element instanceof Source source && SourceKinds.of(source).isFinancial(source);
  }

  /** Whether a financial source is part of a current plan, or there is no plan yet. */
  public boolean hedges(EObject source) {
    return isFinancial(source) && !isRejected(source) && !isOutOfDate(source);
  }

  /** Whether a source sells back in a current plan, or there is no plan yet. */
  public boolean sells(EObject source) {
    return new LabelServices().sellsBack(source) && !isRejected(source) && !isOutOfDate(source);
  }

  /** A charge has no edge, so its node says what it comes to. */
  public String chargeLabel(EObject charge) {
    return new LabelServices().summary(charge)
        + delivery(charge, false)
            .map(
                each ->
                    " · "
                        + plan(charge).label(each)
                        + (isOutOfDate(charge) ? " (out of date)" : ""))
            .orElse("");
  }

  public boolean needsAttention(EObject element) {
    return !Overlay.of(element).failure().isEmpty()
        || !plan(element).foremost().isEmpty()
        || plan(element).warning().isPresent();
  }

  public boolean isChosen(EObject offer) {
    return !isRejected(offer) && plan(offer).verdict(offer) == Verdict.SIGNED;
  }

  public boolean isRejected(EObject element) {
    return plan(element).isRejected(element);
  }

  /** Energy, share and cost on the edge of a source, or on that of the sales to the market. */
  public String flow(EObject source, boolean sale) {
    // Zoomed out, GMF clips the end of a label, which must not be a digit.
    return delivery(source, sale).map(each -> plan(source).label(each) + "  ").orElse("");
  }

  public int flowWidth(EObject source, boolean sale) {
    double weight = delivery(source, sale).map(plan(source)::weight).orElse(0.0);
    return weight == 0 ? 1 : (int) Math.max(2, Math.round(weight * WIDEST_EDGE));
  }

  /** Whether the plan sends nothing along an edge. */
  public boolean isIdle(EObject source, boolean sale) {
    return delivery(source, sale).map(each -> plan(source).weight(each) == 0).orElse(sale);
  }

  public boolean isOutOfDate(EObject element) {
    return plan(element).isOutOfDate();
  }

  /**
   * The consumer's caption and, under the Plan layer of this view's diagram, its supply and cost.
   */
  public String consumption(EObject consumer, EObject view) {
    EObject diagram = EcoreUtil.getRootContainer(view);
    boolean layered =
        Stream.of("activatedLayers", "activatedTransientLayers")
            .filter(list -> diagram.eClass().getEStructuralFeature(list) != null)
            .flatMap(list -> Features.many(diagram, list).stream())
            .anyMatch(layer -> "Plan".equals(Features.value(layer, "name")));
    String figures = layered ? lines(plan(consumer).consumer()) : "";
    return new LabelServices().caption(consumer) + (figures.isEmpty() ? "" : "\n" + figures);
  }

  /** The risk statistics, one to a line. */
  public String statistics(EObject element) {
    String lines = lines(plan(element).risk());
    return lines.isEmpty() ? "No plan yet" : lines;
  }

  /** The few words of warning under the statistics, or nothing. */
  public String caution(EObject element) {
    return plan(element).caution().orElse("");
  }

  /** What the statistics mean, and how far they can be trusted. */
  public String meanings(EObject element) {
    return Stream.concat(
            plan(element).risk().stream().map(item -> item.label() + ": " + item.meaning()),
            // A tooltip does not wrap.
            plan(element).caveat().stream().map(text -> text.replace(". ", ".\n")))
        .collect(Collectors.joining("\n"));
  }

  /** The lines of the plan table, but for sales. */
  public List<EObject> sources(ProcurementCase root) {
    List<EObject> sources = new ArrayList<>(SourceKinds.sources(root));
    sources.add(root.getMarket());
    return sources;
  }

  /** The heading of a source's line. */
  public String heading(EObject source, boolean sale) {
    String side = sale ? " sales" : source instanceof Market ? " purchases" : "";
    return Labels.name(source) + side + remark(source);
  }

  private String remark(EObject source) {
    if (isRejected(source)) {
      return Captions.lapse(source).isPresent() ? " (lapsed)" : " (not chosen)";
    } else if (new LabelServices().sellsBack(source)) {
      return " (sold back)";
    }
    return isFinancial(source) ? " (only hedged)" : "";
  }

  /** The heading of the column of totals, which also carries the out-of-date mark. */
  public String totalHeading(EObject element) {
    return isOutOfDate(element) ? "Total MWh \n(out of date)" : "Total MWh";
  }

  /** One cell of the plan table, given Sirius's line, which for a block lies under its source. */
  public String planCell(EObject line, EObject column, boolean sale) {
    EObject shown = Features.one(line, "target");
    EObject source = shown instanceof TimeBlock ? Features.one(line.eContainer(), "target") : shown;
    return planned(source, sale, shown, column);
  }

  /**
   * One cell of the plan table: expected cost in the column of the case, and otherwise energy.
   *
   * @param line a block, or anything else for all blocks
   * @param column a period, or anything else for all periods
   */
  private static String planned(EObject source, boolean sale, EObject line, EObject column) {
    Optional<SourcePlan> delivery = delivery(source, sale);
    Scope scope =
        new Scope(
            column instanceof Period period ? period.getId() : null,
            line instanceof TimeBlock block ? block.getId() : null);
    Result result = Overlay.of(source).result();
    if (delivery.isEmpty() || result.getCells().stream().noneMatch(scope::contains)) {
      return NOTHING;
    }
    PlanFigures figures = new PlanFigures(result, scope);
    return column instanceof ProcurementCase
        ? MoneyFormat.of(result).amount(figures.cost(delivery.get()))
        : delivery.get().getRole() == SourceRole.CHARGE
            ? NOTHING
            : Figures.upTo(figures.energy(delivery.get()), 1);
  }

  private static Annotations plan(EObject element) {
    return Overlay.of(element).plan();
  }

  private static Optional<SourcePlan> delivery(EObject source, boolean sale) {
    return sale ? plan(source).sale(source) : plan(source).delivery(source);
  }

  private static String lines(List<Headline.Item> items) {
    return items.stream()
        .map(item -> item.label() + ": " + item.value())
        .collect(Collectors.joining("\n"));
  }
}
