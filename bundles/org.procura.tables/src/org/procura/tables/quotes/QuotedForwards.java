package org.procura.tables.quotes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.procura.base.InputException;
import org.procura.base.Values;
import org.procura.base.text.Figures;
import org.procura.model.Cell;
import org.procura.model.Forward;
import org.procura.model.Limits;
import org.procura.model.Period;
import org.procura.model.PriceCell;
import org.procura.model.PriceGenerator;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.Settlement;
import org.procura.model.Source;
import org.procura.model.TimeBlock;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.CaseDate;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.DeliveryProfile;
import org.procura.model.calendar.Hours;
import org.procura.model.calendar.PeriodLength;
import org.procura.model.calendar.Product;
import org.procura.model.calendar.Quote;
import org.procura.model.calendar.QuoteCover;
import org.procura.model.edit.Names;
import org.procura.model.edit.SourceEdits;
import org.procura.model.kind.SourceKinds;
import org.procura.model.kind.forward.ForwardKind;
import org.procura.model.source.Deals;
import org.procura.model.source.DeliveryTerm;
import org.procura.model.source.TypicalValues;

/**
 * The base and peak forwards of a year, worked out from quotes without touching the case. One that
 * the case has by the same name gets the new price, and keeps its other terms. In a case with a
 * date, each is quoted on that day, so one that had expired is open again.
 */
public final class QuotedForwards {
  /**
   * What all the forwards share.
   *
   * @param year of delivery; null for the whole horizon
   * @param maximum MW; null for the mean load, or what a present forward has
   * @param lot MW; null for any size, or what a present forward has
   * @param settlement null for physical, or what a present forward has
   */
  public record Terms(Integer year, Double maximum, Double lot, Settlement settlement) {}

  private final Terms terms;
  private final boolean byDelivery;
  private final List<QuoteCover> covers = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  public QuotedForwards(List<Quote> quotes, Terms terms, ProcurementCase root)
      throws InputException {
    this(quotes, terms, root, false);
  }

  /**
   * Each quote reprices the forwards to buy that have its delivery, whatever their names. Without
   * any, it adds one.
   */
  public static QuotedForwards byDelivery(List<Quote> quotes, ProcurementCase root)
      throws InputException {
    return new QuotedForwards(quotes, new Terms(null, null, null, null), root, true);
  }

  private QuotedForwards(List<Quote> quotes, Terms terms, ProcurementCase root, boolean byDelivery)
      throws InputException {
    this.terms = terms;
    this.byDelivery = byDelivery;
    if (Stream.of(terms.maximum, terms.lot)
        .anyMatch(size -> size != null && !(size > 0 && size <= Limits.MAGNITUDE))) {
      throw new InputException("The largest size and the lot must be above 0 MW");
    }
    if (Hours.of(root.getHorizon()).isEmpty()) {
      throw new InputException(
          "Forwards are bought by the MW, so the case needs a calendar or the hours of its cells");
    }
    List<QuoteCover> all = new ArrayList<>();
    for (Quote quote : quotes) {
      all.add(cover(quote, terms.year, root, byDelivery));
    }
    notes.addAll(QuoteCover.notes(all, root.getHorizon()));
    all.stream().filter(cover -> cover.unusable() == null).forEach(covers::add);
    if (covers.isEmpty()) {
      throw new InputException(
          Stream.concat(
                  Stream.of(
                      "No quote is for a product that lies within the horizon"
                          + (all.stream().anyMatch(cover -> hasBegun(cover, root))
                              ? " and has yet to begin"
                              : "")),
                  notes.stream())
              .toList());
    }
    double most = terms.maximum == null ? new TypicalValues(root).power(1) : terms.maximum;
    if (terms.lot != null && terms.lot > most) {
      throw new InputException(
          "A lot of "
              + Figures.exact(terms.lot)
              + " MW is more than the largest size, "
              + Figures.exact(most)
              + " MW");
    }
  }

  /**
   * Base and peak quotes for the years and quarters of the horizon, at the case's expected prices.
   *
   * @param months whether to quote each month as well
   */
  public static List<Quote> ofCurve(ProcurementCase root, boolean months, Consumer<String> notes)
      throws InputException {
    PriceGenerator generator = root.getMarket().getGenerator();
    Optional<List<DatedPeriod>> periods = Calendars.periods(root.getHorizon());
    Optional<Values> hours = Hours.of(root.getHorizon());
    List<Cell> cells = Cell.of(root.getHorizon());
    if (generator == null
        || periods.isEmpty()
        || hours.isEmpty()
        || !Cell.index(generator.getCells()).keySet().containsAll(cells)) {
      throw new InputException(
          "The case has no forward curve: it needs a calendar, dated periods and a price generator. Give a sheet of quotes instead");
    }
    Map<Cell, PriceCell> prices = Cell.index(generator.getCells());
    CaseDate date = CaseDate.of(root);
    long fitted =
        prices.values().stream()
            .filter(cell -> !cell.isSetForward() && !date.hasBegun(cell.getPeriod()))
            .count();
    if (fitted > 0) {
      notes.accept(
          Figures.count(fitted, "cell")
              + " of "
              + cells.size()
              + " have no forward price, so their fitted means were used. Nobody has quoted those");
    }
    Set<String> products = new LinkedHashSet<>();
    periods.get().forEach(period -> products.add(String.valueOf(period.year())));
    for (PeriodLength length :
        months
            ? List.of(PeriodLength.QUARTER, PeriodLength.MONTH)
            : List.of(PeriodLength.QUARTER)) {
      periods
          .get()
          .forEach(period -> products.add(length.around(period.start().plusDays(3)).name()));
    }
    int blocks = root.getHorizon().getBlocks().size();
    List<Quote> quotes = new ArrayList<>();
    for (DeliveryProfile profile : List.of(DeliveryProfile.BASE, DeliveryProfile.PEAK)) {
      for (String product : products) {
        QuoteCover cover =
            QuoteCover.of(
                new Quote("The forward curve", product, profile.label(), 0), root.getHorizon());
        int[] own = cover.cells(blocks);
        double sum =
            IntStream.of(own)
                .mapToDouble(c -> hours.get().get(c) * expected(prices.get(cells.get(c))))
                .sum();
        double all = IntStream.of(own).mapToDouble(hours.get()::get).sum();
        quotes.add(
            new Quote(
                "The forward curve",
                product,
                profile.label(),
                all > 0 ? Math.rint(100 * sum / all) / 100 : 0));
      }
    }
    return quotes;
  }

  /** Keeps the quotes that can become forwards on these terms. */
  public static QuoteSieve sieve(Terms terms, ProcurementCase root) {
    return quote -> cover(quote, terms.year, root, false).unusable();
  }

  private static QuoteCover cover(
      Quote quote, Integer year, ProcurementCase root, boolean byDelivery) throws InputException {
    QuoteCover cover = QuoteCover.of(quote, root.getHorizon());
    if (cover.unusable() != null) {
      return cover;
    }
    Source present = matches(root, cover, byDelivery).stream().findFirst().orElse(null);
    return cover
        .unless(
            year != null
                && Product.parse(quote.period())
                    .filter(product -> product.start().plusDays(3).getYear() != year)
                    .isPresent(),
            "not for " + year)
        .unless(hasBegun(cover, root), "begun before " + root.getAsOf())
        .unless(cover.partial(), "delivering beyond the horizon")
        .unless(
            present != null && (!(present instanceof Forward own) || Deals.isDeal(own)),
            "named like a signed deal or another kind of source")
        .unless(
            present instanceof Forward bid && ForwardKind.isSale(bid),
            "named like a bid to sell back");
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Adds or updates the forwards, and returns a line on each. */
  public List<String> applyTo(ProcurementCase root) {
    List<String> lines = new ArrayList<>();
    CaseDate date = CaseDate.of(root);
    for (QuoteCover cover : covers) {
      List<Source> matches = matches(root, cover, byDelivery);
      if (matches.isEmpty()) {
        lines.add(quote(cover, Optional.empty(), root, date));
      }
      matches.forEach(match -> lines.add(quote(cover, Optional.of(match), root, date)));
    }
    return lines;
  }

  private String quote(
      QuoteCover cover, Optional<Source> present, ProcurementCase root, CaseDate date) {
    Forward forward =
        present
            .map(Forward.class::cast)
            .orElseGet(
                () ->
                    SourceEdits.add(
                        root,
                        (Forward)
                            SourceKinds.of(ProcuraFactory.eINSTANCE.createForward()).create(root),
                        Names.free(cover.name(), root.getSources())));
    List<Period> periods = root.getHorizon().getPeriods();
    List<TimeBlock> blocks = root.getHorizon().getBlocks();
    forward.setPrice(Math.rint(cover.quote().price() * 1e6) / 1e6);
    DeliveryTerm.of(forward)
        .orElseThrow()
        .set(
            periods.get(cover.periods().get(0)),
            periods.get(cover.periods().get(cover.periods().size() - 1)));
    date.day().ifPresent(day -> forward.setQuotedOn(day.toString()));
    if (CaseDate.parse(forward.getValidUntil()).filter(date::isPast).isPresent()) {
      forward.setValidUntil(null);
    }
    ECollections.setEList(
        forward.getBlocks(),
        cover.blocks().size() == blocks.size()
            ? List.of()
            : cover.blocks().stream().map(blocks::get).toList());
    Optional.ofNullable(terms.maximum).ifPresent(forward::setMaximum);
    Optional.ofNullable(terms.lot).ifPresent(forward::setLot);
    Optional.ofNullable(terms.settlement).ifPresent(forward::setSettlement);
    return (present.isPresent() ? "Update " : "Add ")
        + forward.getName()
        + ": "
        + SourceKinds.of(forward).caption(forward, root);
  }

  private static boolean hasBegun(QuoteCover cover, ProcurementCase root) {
    CaseDate date = CaseDate.of(root);
    return cover.periods().stream()
        .map(root.getHorizon().getPeriods()::get)
        .anyMatch(date::hasBegun);
  }

  private static double expected(PriceCell cell) {
    return cell.isSetForward() ? cell.getForward() : cell.getMean();
  }

  private static List<Source> matches(ProcurementCase root, QuoteCover cover, boolean byDelivery) {
    List<Cell> cells = Cell.of(root.getHorizon());
    int[] quoted = cover.cells(root.getHorizon().getBlocks().size());
    return root.getSources().stream()
        .filter(
            source ->
                !byDelivery
                    ? cover.name().equals(source.getName())
                    : source instanceof Forward forward
                        && !Deals.isDeal(forward)
                        && !ForwardKind.isSale(forward)
                        && DeliveryTerm.daysOf(forward, CaseDate.of(root))
                            .filter(
                                days -> days.shareIn(CaseDate.of(root).horizon().orElseThrow()) < 1)
                            .isEmpty()
                        && Arrays.equals(
                            quoted,
                            IntStream.range(0, cells.size())
                                .filter(cell -> ForwardKind.covers(forward, cells.get(cell)))
                                .toArray()))
        .toList();
  }
}
