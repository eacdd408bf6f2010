package org.procura.report.flow;

import org.eclipse.emf.ecore.EObject;
import org.procura.model.Forward;
import org.procura.model.Offer;
import org.procura.model.Source;
import org.procura.model.edit.SourcePrice;
import org.procura.model.edit.SourceSize;
import org.procura.model.edit.TypedTerm;
import org.procura.model.kind.SourceKinds;
import org.procura.model.kind.forward.ForwardKind;
import org.procura.model.source.Deals;
import org.procura.model.source.OfferState;
import org.procura.model.source.SourceKind;
import org.procura.report.Ink;
import org.procura.report.flow.Mark.Align;

/**
 * Draws the card of a source or of the market: its name, price and size, above its other terms. A
 * result changes its colours and its state, for which room is kept, and never its shape.
 */
public record SourceCards(Sketch sketch, Annotations plan, Viewing viewing) {
  private static final double LEAST_HEIGHT = 44;
  private static final double FIELD = 20;
  private static final double FIELD_PAD = 6;
  private static final double LEAST_FIELD = 96;
  private static final double LEAST_TITLE = 130;
  private static final double GAP = 5;

  public static boolean isFinancial(EObject element) {
    return element instanceof Source source && SourceKinds.of(source).isFinancial(source);
  }

  public static boolean isSale(EObject element) {
    return element instanceof Forward forward && ForwardKind.isSale(forward);
  }

  public static Ink ink(EObject element) {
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

  /** The place gives the card's corner and width. Returns its bounds. */
  Rect draw(EObject element, Rect place) {
    CardWords words = CardWords.of(element, plan, viewing.scope());
    boolean deal = element instanceof Source source && Deals.isDeal(source);
    boolean faded = plan.isRejected(element);
    boolean chosen = words.chosen().isPresent();
    Ink strong = deal ? Ink.PAPER : faded ? Ink.MUTED : Ink.TEXT;
    Ink quiet = deal ? Ink.PAPER : Ink.MUTED;
    int layer = sketch.layer();
    Rect line = new Rect(place.x() + 17, place.y() + 4, place.width() - 24, 0);

    // The fields stand beside the name, or else under it. A very long price has a line to itself.
    double size = fieldWidth(words.size());
    double both = fieldWidth(words.price()) + size;
    double needed = Math.min(LEAST_TITLE, sketch.width(words.title(), Face.TITLE));
    boolean beside = both + needed <= line.width();
    boolean apart = both > line.width();
    double room = line.width() - (beside ? both : apart ? size : 0);
    Rect title =
        sketch.text(
            new Rect(line.x(), line.y() + 1, room, 0),
            words.title(),
            Face.TITLE,
            strong,
            Align.LEFT);
    double y = title.bottom() + 1;
    if (element instanceof Source source) {
      SourcePrice price = new SourcePrice(source);
      double top = beside ? line.y() : y + (apart ? 2 : 0);
      Rect priced = new Rect(line.x(), top, line.width() - (apart ? 0 : size), 0);
      y = Math.max(y, field(price, words.price(), priced, price.isMissing() ? Ink.ERROR : strong));
      y =
          Math.max(
              y, field(new SourceSize(source), words.size(), apart ? line : line.at(top), strong));
    }

    double slot = Math.min(line.width() / 2, stateWidth(element, words));
    Rect terms =
        sketch.text(
            new Rect(line.x(), y + 1, line.width() - (slot == 0 ? 0 : slot + GAP), 0),
            words.terms(),
            Face.SMALL,
            quiet,
            Align.LEFT);
    Face face = deal ? Face.SMALL : Face.STRONG;
    Rect state =
        sketch.text(
            new Rect(line.right() - slot, y + 1, slot, 0),
            chosen && sketch.width(words.state(), face) > slot ? words.state("") : words.state(),
            face,
            chosen && !plan.isOutOfDate() ? Ink.CONTRACT : quiet,
            Align.RIGHT);
    double bottom =
        Math.max(Math.max(terms.bottom(), state.bottom()), slot == 0 ? 0 : state.y() + face.line())
            + 3;
    Rect bounds =
        new Rect(place.x(), place.y(), place.width(), Math.max(LEAST_HEIGHT, bottom - place.y()));

    if (!deal) {
      Rect bar = new Rect(bounds.x() + 6, bounds.y() + 6, 5, bounds.height() - 12);
      sketch.under(layer, new Mark.Box(bar, 2.5, faded ? Ink.LINE : ink(element), null, false));
    }
    Ink fill = deal ? Ink.DEAL : faded ? Ink.PAPER : chosen ? Ink.CONTRACT_TINT : Ink.CARD;
    Ink outline = deal ? null : chosen ? ink(element) : Ink.LINE;
    sketch.under(layer, new Mark.Box(bounds, 6, fill, outline, faded));
    sketch.node(element, bounds, title, words.tooltip());
    return bounds;
  }

  /** Stands at the right end of a line. Returns its lower edge. */
  private double field(TypedTerm term, String text, Rect line, Ink ink) {
    if (text.isEmpty()) {
      return line.y();
    }
    double width = Math.min(line.width(), fieldWidth(text) - GAP);
    boolean boxed = viewing.live() && term.isEditable();
    double left = line.right() - width + (boxed ? 1 : 2) * FIELD_PAD;
    int layer = sketch.layer();
    Rect written =
        sketch.text(
            new Rect(left, line.y() + 2, width - 2 * FIELD_PAD, 0),
            text,
            Face.SMALL,
            ink,
            Align.RIGHT);
    Rect bounds =
        new Rect(line.right() - width, line.y(), width, Math.max(FIELD, written.height() + 4));
    if (boxed) {
      boolean missing = ink == Ink.ERROR;
      sketch.under(
          layer,
          new Mark.Box(
              bounds, 4, missing ? Ink.ERROR_TINT : Ink.PAPER, missing ? ink : Ink.LINE, false));
      sketch.entry(term, bounds);
    }
    return bounds.bottom();
  }

  private double fieldWidth(String text) {
    return text.isEmpty()
        ? 0
        : Math.max(LEAST_FIELD, sketch.width(text, Face.SMALL) + 2 * FIELD_PAD + 1) + GAP;
  }

  /** The room for whatever a plan may say of an offer. */
  private double stateWidth(EObject element, CardWords words) {
    if (!(element instanceof Offer offer)) {
      return 0;
    } else if (OfferState.of(offer) != OfferState.OFFER) {
      return sketch.width(words.standing(), Face.STRONG);
    }
    SourceKind<?> kind = SourceKinds.of(offer);
    String widest =
        switch (new SourceSize(offer).dimension()) {
          case ENERGY -> "";
          case NONE -> words.size().equals(kind.size(1)) ? words.size() : kind.size(0.888);
          default -> kind.size(88.888);
        };
    return sketch.width(words.state(widest), Face.STRONG);
  }
}
