package org.procura.scenarios.market;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.base.text.Figures;
import org.procura.model.Cell;
import org.procura.model.Forward;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.Hours;
import org.procura.model.calendar.Quote;
import org.procura.model.calendar.QuoteCover;
import org.procura.model.kind.forward.ForwardKind;
import org.procura.model.money.MoneyFormat;
import org.procura.model.source.OfferState;

/**
 * What the market quotes for the cells of a case, and the curve that follows from it. Of several
 * quotes for the same cells, the cheapest counts.
 */
final class MarketQuotes {
  /** Quotes are published to the cent, so those that agree are met this nearly. */
  private static final double CENT = 0.01;

  private final ProcurementCase root;
  private final List<QuotedCells> quotes;
  private final CurveFit fit;

  private MarketQuotes(ProcurementCase root, List<QuotedCells> all) {
    this.root = root;
    Map<BitSet, QuotedCells> cheapest = new LinkedHashMap<>();
    all.stream()
        .filter(quote -> !quote.cells().isEmpty())
        .forEach(
            quote -> cheapest.merge(quote.cells(), quote, (a, b) -> b.price() < a.price() ? b : a));
    quotes = List.copyOf(cheapest.values());
    fit = new CurveFit(quotes, MarketCurve.hours(root));
  }

  /**
   * The quotes among a case's own offers. A bid to sell counts only where nothing is offered to
   * buy.
   */
  static MarketQuotes onOffer(ProcurementCase root) {
    List<QuotedCells> quotes = new ArrayList<>(quoted(root, false));
    BitSet offered = new BitSet();
    quotes.forEach(quote -> offered.or(quote.cells()));
    Map<BitSet, QuotedCells> bids = new LinkedHashMap<>();
    for (QuotedCells bid : quoted(root, true)) {
      bid.cells().andNot(offered);
      bids.merge(bid.cells(), bid, (one, other) -> other.price() > one.price() ? other : one);
    }
    quotes.addAll(bids.values());
    return new MarketQuotes(root, quotes);
  }

  private static List<QuotedCells> quoted(ProcurementCase root, boolean sales) {
    double[] hours = MarketCurve.hours(root);
    List<Cell> cells = Cell.of(root.getHorizon());
    return forwards(root)
        .filter(forward -> ForwardKind.isSale(forward) == sales)
        .map(
            forward ->
                QuotedCells.of(
                    Labels.name(forward),
                    IntStream.range(0, cells.size())
                        .filter(c -> ForwardKind.covers(forward, cells.get(c))),
                    hours,
                    forward.getPrice()))
        .toList();
  }

  /**
   * The forwards that are quotes. A deal is none, since its price is that of another day, and nor
   * is an offer that is excluded or has lapsed. One that was just taken still is.
   */
  static Stream<Forward> forwards(ProcurementCase root) {
    return root.getSources().stream()
        .filter(source -> source instanceof Forward)
        .map(Forward.class::cast)
        .filter(forward -> forward.isSetPrice() && OfferState.of(forward).isLive());
  }

  /**
   * The quotes of a sheet. One that reaches beyond the horizon holds only roughly for the part
   * within, so it counts only where the others leave that price open.
   */
  static MarketQuotes ofSheet(List<Quote> sheet, ProcurementCase root, Consumer<String> notes)
      throws InputException {
    Horizon horizon = root.getHorizon();
    List<QuoteCover> covers = new ArrayList<>();
    for (Quote quote : sheet) {
      covers.add(QuoteCover.of(quote, horizon));
    }
    QuoteCover.notes(covers, horizon).forEach(notes);
    covers.removeIf(cover -> cover.unusable() != null);
    int blocks = horizon.getBlocks().size();
    covers.sort(
        Comparator.comparing(QuoteCover::partial)
            .thenComparingInt(cover -> cover.cells(blocks).length));
    double[] hours = MarketCurve.hours(root);
    List<QuotedCells> used = new ArrayList<>();
    for (QuoteCover cover : covers) {
      int known = cover.partial() ? new MarketQuotes(root, used).fit.rank() : 0;
      used.add(
          QuotedCells.of(
              cover.name(), IntStream.of(cover.cells(blocks)), hours, cover.quote().price()));
      if (cover.partial()) {
        boolean adds = new MarketQuotes(root, used).fit.rank() > known;
        notes.accept(
            cover.quote().place()
                + ": "
                + cover.name()
                + " reaches beyond the horizon; "
                + (adds
                    ? "its price was taken for the part within"
                    : "it was not used, because other quotes give the part within"));
        if (!adds) {
          used.remove(used.size() - 1);
        }
      }
    }
    if (Hours.of(horizon).isEmpty()
        && used.stream().anyMatch(quote -> quote.cells().cardinality() > 1)) {
      notes.accept(
          "The case has no calendar, so all cells weigh the same in a quote that covers several.");
    }
    return new MarketQuotes(root, used);
  }

  static MarketQuotes ofBaseload(double price, ProcurementCase root) {
    double[] hours = MarketCurve.hours(root);
    return new MarketQuotes(
        root, List.of(QuotedCells.of("Baseload", IntStream.range(0, hours.length), hours, price)));
  }

  int count() {
    return quotes.size();
  }

  /** The prices nearest to these that meet the quotes. A cell without a quote gets NaN. */
  double[] curve(double[] prices) {
    return fit.nearest(prices);
  }

  /** Names the quotes that cannot all be met, if there are any. */
  Optional<String> contradiction(double[] curve) {
    List<QuotedCells> missed =
        quotes.stream().filter(quote -> Math.abs(fit.miss(quote, curve)) > CENT / 10).toList();
    double worst =
        missed.stream().mapToDouble(quote -> Math.abs(fit.miss(quote, curve))).max().orElse(0);
    return worst <= CENT
        ? Optional.empty()
        : Optional.of(
            "The quotes "
                + names(missed)
                + " contradict each other, so the prices miss one by "
                + MoneyFormat.of(root).price(worst)
                + ".");
  }

  /** The prices that overlapping quotes imply far from their neighbours, starting from these. */
  List<ImpliedPrice> outliers(double[] prices) {
    return ImpliedPrice.outliers(root, quotes, fit, prices);
  }

  static String names(List<QuotedCells> quotes) {
    List<String> names =
        new ArrayList<>(quotes.stream().limit(6).map(quote -> '"' + quote.name() + '"').toList());
    if (quotes.size() > names.size()) {
      names.add(Figures.count((long) quotes.size() - names.size(), "other"));
    }
    String last = names.remove(names.size() - 1);
    return names.isEmpty() ? last : String.join(", ", names) + " and " + last;
  }
}
