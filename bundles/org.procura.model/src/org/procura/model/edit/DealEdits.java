package org.procura.model.edit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.CellValue;
import org.procura.model.ClassNotes;
import org.procura.model.Commitment;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.CaseDate;
import org.procura.model.calendar.Days;
import org.procura.model.meta.Field;
import org.procura.model.result.SourcePlan;
import org.procura.model.source.Deals;
import org.procura.model.source.DeliveryTerm;
import org.procura.model.source.OfferState;
import org.procura.model.source.SignedQuotes;

/**
 * Turns an offer into a deal. The fields' annotations say what to settle, so it serves every kind.
 */
public final class DealEdits {
  /** Enough for any size, and few enough to drop the solver's noise. */
  private static final MathContext DIGITS = new MathContext(12);

  private static final double NOTHING = 1e-9;

  private DealEdits() {}

  /**
   * Adds a copy of the offer whose size is that of a plan, such as "Base Q1 (deal 1)". The offer
   * stays, to be bought again at a new price, but nothing obliges the buyer to do so.
   *
   * @param plan the offer's part in a result for the case as it is now
   */
  public static Offer sign(Offer offer, SourcePlan plan, LocalDate day) {
    return sign(offer, Optional.of(plan), Agreement.AS_PLANNED, day);
  }

  /**
   * The same on agreed terms. What an agreed size leaves of the offer stays open at its quote.
   *
   * @param plan needed unless the agreement settles the size alone; see {@link #needsPlan}
   * @throws Refusal if the offer cannot be signed so; nothing is changed then
   */
  public static Offer sign(
      Offer offer, Optional<SourcePlan> plan, Agreement agreed, LocalDate day) {
    ProcurementCase root = Cases.of(offer);
    if (Deals.isDeal(offer)) {
      throw new Refusal(Labels.place(offer) + " is a deal already");
    } else if (Deals.takenAs(offer).isPresent()) {
      throw new Refusal(Labels.place(offer) + " has been signed on this quote already");
    } else if (new SourcePrice(offer).isMissing() && agreed.price().isEmpty()) {
      throw new Refusal(Labels.place(offer) + " has no price yet. Give the price that was agreed");
    }
    requireOpenOn(day, offer, agreed);
    List<Double> sizes = sizes(offer, plan, agreed);
    Offer deal = EcoreUtil.copy(offer);
    deal.setCommitment(Commitment.SOLVER_DECIDES);
    if (offer.getCommitment() == Commitment.MUST_SIGN) {
      offer.setCommitment(Commitment.SOLVER_DECIDES);
    }
    double total = sizes.stream().mapToDouble(size -> size).sum();
    settle(deal, total);
    List<EObject> parts = sized(deal);
    IntStream.range(0, parts.size()).forEach(part -> settle(parts.get(part), sizes.get(part)));
    agreed.price().ifPresent(price -> reprice(deal, price));
    deal.setSignedOn(day.toString());
    if (agreed.size().isPresent() && tradable(offer, most(offer) - total) > NOTHING) {
      List<EObject> offered = sized(offer);
      IntStream.range(0, offered.size())
          .forEach(part -> lessen(offered.get(part), sizes.get(part)));
      if (ClassNotes.isByCell(offer.eClass())) {
        lessen(offer, total);
      }
      SignedQuotes.tieToPart(deal, offer);
    } else {
      SignedQuotes.tie(deal, offer);
    }
    DeliveryTerm.of(deal).ifPresent(term -> term.fix(root.getHorizon().getPeriods()));
    Set<String> taken = root.getSources().stream().map(Labels::name).collect(Collectors.toSet());
    String name =
        IntStream.iterate(1, number -> number + 1)
            .mapToObj(number -> Labels.name(offer) + " (deal " + number + ")")
            .filter(each -> !taken.contains(each))
            .findFirst()
            .orElseThrow();
    return SourceEdits.add(root, deal, name);
  }

  /** Whether a plan must give the size, or the cells that a contract's volume lies in. */
  public static boolean needsPlan(Offer offer, Agreement agreed) {
    return agreed.size().isEmpty() || ClassNotes.isByCell(offer.eClass());
  }

  /** Gives a deal that states only its most size that as its least, too. */
  public static void settleBlanks(Offer deal) {
    for (EObject part : sized(deal)) {
      if (limits(part, Field.Limit.LEAST).noneMatch(field -> field.isGiven(part))) {
        settle(part, ownMost(part));
      }
    }
  }

  /** A deal may be entered late, and an expired quote may be signed at a price agreed anew. */
  private static void requireOpenOn(LocalDate day, Offer offer, Agreement agreed) {
    if (OfferState.lapse(offer).isEmpty()) {
      return;
    }
    String earlier = "If it was signed by then, give that day";
    Optional<LocalDate> began =
        DeliveryTerm.daysOf(offer, CaseDate.of(Cases.of(offer)))
            .map(Days::start)
            .filter(day::isAfter);
    if (began.isPresent()) {
      throw new Refusal(
          Labels.place(offer)
              + " cannot be signed on "
              + day
              + ", because its delivery began on "
              + began.get()
              + ". "
              + earlier);
    } else if (agreed.price().isEmpty()
        && CaseDate.parse(offer.getValidUntil()).filter(day::isAfter).isPresent()) {
      throw new Refusal(
          "The quote of "
              + Labels.place(offer)
              + " was valid until "
              + offer.getValidUntil()
              + ". "
              + earlier
              + ", or else the price that was agreed");
    }
  }

  /** One for each of the parts that have a size. */
  private static List<Double> sizes(Offer offer, Optional<SourcePlan> plan, Agreement agreed) {
    List<Double> planned =
        needsPlan(offer, agreed)
            ? plan.map(own -> own.isSetSize() ? List.of(own.getSize()) : own.getEnergy())
                .orElseThrow()
            : List.of(1.0);
    if (agreed.size().isEmpty()) {
      return planned;
    }
    double size = agreed.size().getAsDouble();
    if (!(size > 0)) {
      throw new Refusal("The size of " + Labels.place(offer) + " must be above 0");
    }
    double factor = size / planned.stream().mapToDouble(each -> each).sum();
    List<Double> sizes = planned.stream().map(each -> each * factor).toList();
    List<EObject> parts = sized(offer);
    for (int part = 0; part < parts.size(); part++) {
      if (sizes.get(part) > ownMost(parts.get(part)) + NOTHING) {
        throw new Refusal(
            "A size of "
                + Figures.exact(size)
                + " is more than "
                + Labels.place(offer)
                + " offers"
                + (parts.get(part) instanceof CellValue cell
                    ? " in " + Cell.of(cell).label()
                    : ", which is " + Figures.exact(ownMost(offer)))
                + ". If more was agreed, raise the offer's limit first");
      }
    }
    if (size > most(offer) + NOTHING * size) {
      throw new Refusal(
          "A size of "
              + Figures.exact(size)
              + " is more than "
              + Labels.place(offer)
              + " offers in all, which is "
              + Figures.exact(most(offer))
              + ". If more was agreed, raise the offer's limit first");
    }
    return sizes;
  }

  /** The offer itself, or its terms in the order of the horizon's cells. */
  private static List<EObject> sized(Offer offer) {
    if (!ClassNotes.isByCell(offer.eClass())) {
      return List.of(offer);
    }
    List<CellValue> terms = ClassNotes.cellValues(offer);
    Map<Cell, CellValue> byCell = Cell.index(terms);
    return terms.isEmpty()
        ? List.of()
        : Cell.of((Horizon) terms.get(0).getPeriod().eContainer()).stream()
            .<EObject>map(byCell::get)
            .filter(Objects::nonNull)
            .toList();
  }

  private static double most(Offer offer) {
    return limits(offer, Field.Limit.TOTAL)
        .filter(field -> field.notAbove().isEmpty() && field.isGiven(offer))
        .mapToDouble(field -> field.number(offer))
        .reduce(sized(offer).stream().mapToDouble(DealEdits::ownMost).sum(), Math::min);
  }

  /** The whole lots within a size. */
  private static double tradable(EObject part, double size) {
    return limits(part, Field.Limit.LOT)
        .mapToDouble(field -> field.number(part))
        .filter(lot -> lot > 0)
        .map(lot -> lot * Math.floor(size / lot + NOTHING))
        .findFirst()
        .orElse(size);
  }

  private static double ownMost(EObject part) {
    return limits(part, Field.Limit.MOST).findFirst().orElseThrow().number(part);
  }

  private static Stream<Field> limits(EObject part, Field.Limit limit) {
    return Field.of(part.eClass()).stream().filter(field -> field.limit() == limit);
  }

  private static void lessen(EObject part, double size) {
    Stream.concat(limits(part, Field.Limit.MOST), limits(part, Field.Limit.TOTAL))
        .filter(
            field ->
                field.hasNumber(part) && (field.limit() == Field.Limit.MOST || field.isGiven(part)))
        .forEach(
            field -> part.eSet(field.feature(), clean(tradable(part, field.number(part) - size))));
    // What a deal takes in a cell counts towards the least that must be taken there.
    limits(part, Field.Limit.LEAST)
        .filter(field -> part instanceof CellValue && field.number(part) > 0)
        .forEach(field -> part.eSet(field.feature(), clean(field.number(part) - size)));
    limits(part, Field.Limit.LEAST)
        .filter(field -> field.number(part) > ownMost(part))
        .forEach(field -> part.eSet(field.feature(), ownMost(part)));
  }

  /** One price then holds in every cell. */
  private static void reprice(Offer deal, double price) {
    Stream.concat(Stream.of(deal), ClassNotes.cellValues(deal).stream())
        .forEach(
            part ->
                Field.of(part.eClass()).stream()
                    .filter(field -> "price".equals(field.column()))
                    .forEach(field -> part.eSet(field.feature(), price)));
  }

  private static double clean(double size) {
    return size < NOTHING ? 0 : BigDecimal.valueOf(size).round(DIGITS).doubleValue();
  }

  /** Leaves an offer, or one of its cells, no other size than this. */
  static void settle(EObject element, double size) {
    double fixed = clean(size);
    for (Field field : Field.of(element.eClass())) {
      switch (field.limit()) {
        case LEAST, MOST -> element.eSet(field.feature(), Math.min(fixed, field.range().high()));
        case LOT, TOTAL -> element.eUnset(field.feature());
        default -> {
          // Its price and other terms stay as they were quoted.
        }
      }
    }
  }
}
