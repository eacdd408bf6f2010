package org.procura.report.flow;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.procura.model.Forward;
import org.procura.model.Labels;
import org.procura.model.Offer;
import org.procura.model.Source;
import org.procura.model.kind.SourceKinds;
import org.procura.model.kind.forward.ForwardKind;
import org.procura.model.result.SourcePlan;
import org.procura.model.source.Deals;
import org.procura.report.Ink;
import org.procura.report.PlanFigures;
import org.procura.report.Scope;
import org.procura.report.flow.Mark.Align;

/** Draws the cards of sources and of the market: the name and a tag, above the terms in words. */
final class SourceCards {
  static final double HEIGHT = 37;

  /** The room for one more line, which holds the words on an offer's break-even. */
  static final double ADVICE = 16;

  private static final double WIDEST_TAG = 130;

  private final Sketch sketch;
  private final Annotations plan;
  private final Scope scope;

  SourceCards(Sketch sketch, Annotations plan, Scope scope) {
    this.sketch = sketch;
    this.plan = plan;
    this.scope = scope;
  }

  static boolean isFinancial(EObject element) {
    return element instanceof Source source && SourceKinds.of(source).isFinancial(source);
  }

  static boolean isSale(EObject element) {
    return element instanceof Forward forward && ForwardKind.isSale(forward);
  }

  /** Why an offer has lapsed, or else what the plan makes of a source, if there is one. */
  String verdict(EObject element) {
    return Captions.lapse(element).or(() -> plan.delivery(element).map(plan::label)).orElse("");
  }

  static Ink ink(EObject element) {
    if (!(element instanceof Source source)) {
      return Ink.MARKET;
    } else if (SourceKinds.of(source).isCharge()) {
      return Ink.MUTED;
    } else if (isSale(source)) {
      return Ink.SALE;
    } else if (isFinancial(source)) {
      return Ink.HEDGE;
    } else if (Deals.isDeal(source)) {
      return Ink.DEAL;
    }
    return SourceKinds.of(source).isOffer() ? Ink.CONTRACT : Ink.PRODUCTION;
  }

  /**
   * A card that is taller than {@link #HEIGHT} has no edge, and so gives the plan's verdict itself.
   */
  void draw(EObject element, Rect bounds) {
    boolean deal = element instanceof Source source && Deals.isDeal(source);
    boolean faded = plan.isRejected(element);
    boolean signed = deal || !faded && plan.verdict(element) == Annotations.Verdict.SIGNED;
    Ink fill = faded ? Ink.PAPER : signed ? Ink.CONTRACT_TINT : Ink.CARD;
    sketch.box(
        bounds, 6, deal ? Ink.DEAL : fill, deal ? null : signed ? ink(element) : Ink.LINE, faded);
    if (!deal) {
      sketch.box(
          new Rect(bounds.x() + 6, bounds.y() + 6, 5, bounds.height() - 12),
          2.5,
          faded ? Ink.LINE : ink(element),
          null,
          false);
    }
    String standing = element instanceof Source source ? Captions.standing(source) : "";
    String tag = standing.isEmpty() ? tag(element) : standing;
    String terms =
        element instanceof Source source
            ? Captions.terms(source, scope)
            : Captions.of(element, scope);
    double tagWidth = Math.min(WIDEST_TAG, tag.length() * 7.0 + 6);
    Rect line = new Rect(bounds.x() + 17, bounds.y() + 19, bounds.width() - 25, 16);
    Rect title = new Rect(line.x(), bounds.y() + 2, line.width() - tagWidth, 18);
    Ink quiet = deal ? Ink.PAPER : faded ? Ink.FADED : Ink.MUTED;
    sketch.text(
        title,
        Labels.name(element),
        Sketch.TITLE,
        signed,
        deal || faded ? quiet : Ink.TEXT,
        Align.LEFT);
    sketch.text(
        new Rect(title.right(), title.y(), tagWidth, title.height()),
        tag,
        Sketch.TINY,
        !standing.isEmpty() && !deal,
        quiet,
        Align.RIGHT);
    sketch.text(line, terms, Sketch.TINY, false, quiet, Align.LEFT);
    if (bounds.height() > HEIGHT) {
      sketch.text(
          new Rect(line.x(), line.bottom(), line.width(), ADVICE),
          verdict(element),
          Sketch.TINY,
          false,
          deal ? Ink.PAPER : Ink.TEXT,
          Align.LEFT);
    }
    sketch.node(element, bounds, title, tooltip(element));
  }

  /** The size that the plan signs, or else the kind. */
  private String tag(EObject element) {
    return plan.delivery(element)
        .filter(SourcePlan::isSigned)
        .map(PlanFigures::size)
        .filter(size -> !size.isEmpty())
        .orElse(
            element instanceof Source && !Labels.name(element).startsWith(Labels.kind(element))
                ? Labels.kind(element)
                : "");
  }

  private String tooltip(EObject element) {
    List<String> lines =
        new ArrayList<>(List.of(Labels.place(element), Captions.of(element, scope)));
    if (element instanceof Offer offer) {
      Deals.takenAs(offer)
          .ifPresent(
              deal ->
                  lines.add("Taken as \"" + Labels.name(deal) + "\". A new price opens it again."));
      if (!Deals.group(offer).isEmpty()) {
        lines.add("In the group " + Deals.group(offer));
      }
    }
    plan.delivery(element)
        .filter(any -> Captions.lapse(element).isEmpty())
        .ifPresent(
            source -> {
              lines.add(plan.label(source));
              plan.advice(source).filter(any -> source.isSigned()).ifPresent(lines::add);
            });
    return String.join("\n", lines);
  }
}
