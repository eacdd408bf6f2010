package org.procura.scenarios.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.PriceCell;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioKind;
import org.procura.model.ScenarioSet;
import org.procura.model.calendar.Quote;
import org.procura.model.money.MoneyFormat;
import org.procura.model.provenance.Provenance;
import org.procura.model.table.CellKey;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.finding.Finding;
import org.procura.scenarios.Generators;
import org.procura.scenarios.PriceSampler;
import org.procura.scenarios.ScenarioDrawing;
import org.procura.scenarios.ScenarioLineage;
import org.procura.scenarios.ScenarioSets;
import org.procura.scenarios.redraw.Redrawing;

/**
 * Makes a case's expected prices agree with the market's quotes, so that a plan gains nothing from
 * a difference of opinion. It is worked out first, and then applied as one edit.
 */
public final class PricePinning {
  private final String summary;
  private final List<String> warnings;
  private final Consumer<ProcurementCase> edit;

  private PricePinning(String summary, List<String> warnings, Consumer<ProcurementCase> edit) {
    this.summary = summary;
    this.warnings = List.copyOf(warnings);
    this.edit = edit;
  }

  /**
   * Pins to the forwards on offer. Scenarios that came from the price generator are drawn again,
   * and any others are moved cell by cell. A cell without a quote keeps the forward price that it
   * has.
   *
   * @param copy a copy of the case, which is changed
   * @throws Refusal if the case has an error, or no forward on offer
   */
  public static PricePinning toOffers(ProcurementCase copy) {
    List<Finding> errors = CaseValidator.errors(copy);
    if (!errors.isEmpty()) {
      throw new Refusal(errors.get(0).message());
    }
    MarketQuotes quotes = MarketQuotes.onOffer(copy);
    if (quotes.count() == 0) {
      throw new Refusal("The case has no forward on offer to pin its prices to");
    }
    boolean drawn =
        copy.getMarket().getGenerator() != null
            && new ScenarioLineage(copy, errors).draw(Quantity.BUY_PRICE).isPresent();
    double[] before = new ScenarioSets(copy).mean(Quantity.BUY_PRICE);
    double[] curve = quotes.curve(before);
    Optional<double[]> forwards =
        PriceSampler.of(copy).map(sampler -> quotes.curve(sampler.mean()));
    forwards.ifPresent(prices -> pinGenerator(copy, prices));
    ScenarioDrawing.Drawn scenarios =
        drawn ? Redrawing.of(copy, share -> {}) : moved(copy, before, curve);

    MarketCurve gap = new MarketCurve(MarketCurve.hours(copy), before, curve);
    MoneyFormat money = MoneyFormat.of(copy);
    return new PricePinning(
        count(quotes, curve)
            + ": their expected price goes from "
            + money.price(gap.meanExpected())
            + " to "
            + money.price(gap.meanForward())
            + (drawn ? ". The scenarios follow the generator." : ". The scenarios are moved."),
        doubts(quotes, before),
        root -> {
          forwards.ifPresent(prices -> pinGenerator(root, prices));
          scenarios.applyTo(root);
        });
  }

  /**
   * Pins the price generator to a sheet of quotes, and leaves the scenarios to be drawn again. A
   * cell without a quote goes back to its fitted mean.
   */
  public static PricePinning toSheet(List<Quote> sheet, ProcurementCase root)
      throws InputException {
    List<String> faults = Generators.faults(root.getMarket().getGenerator());
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    List<String> warnings = new ArrayList<>();
    MarketQuotes quotes = MarketQuotes.ofSheet(sheet, root, warnings::add);
    if (quotes.count() == 0) {
      warnings.add(
          0,
          (sheet.isEmpty() ? "" : sheet.get(0).place() + ": ")
              + "none of the forward quotes lies in the horizon");
      throw new InputException(warnings);
    }
    Map<Cell, PriceCell> values = Cell.index(root.getMarket().getGenerator().getCells());
    double[] means =
        Cell.of(root.getHorizon()).stream()
            .mapToDouble(cell -> values.get(cell).getMean())
            .toArray();
    double[] curve = quotes.curve(means);
    warnings.addAll(doubts(quotes, means));
    return new PricePinning(
        count(quotes, curve) + ". Draw again to bring the scenarios up to date.",
        warnings,
        edited -> {
          edited.getMarket().getGenerator().getCells().forEach(PriceCell::unsetForward);
          pinGenerator(edited, curve);
        });
  }

  /** Pins a sound price generator to one baseload price for the whole horizon. */
  public static void toBaseload(double price, ProcurementCase root) {
    pinGenerator(
        root,
        MarketQuotes.ofBaseload(price, root).curve(PriceSampler.of(root).orElseThrow().mean()));
  }

  /** Whether a case has forwards on offer. */
  public static boolean isPossible(ProcurementCase root) {
    return MarketQuotes.forwards(root).findAny().isPresent();
  }

  /** What it does, in a sentence or two. */
  public String summary() {
    return summary;
  }

  /** The quotes that were left out, cannot all be met, or imply an unlikely price. */
  public List<String> warnings() {
    return warnings;
  }

  public void applyTo(ProcurementCase root) {
    edit.accept(root);
  }

  private static String count(MarketQuotes quotes, double[] curve) {
    return "Pinned "
        + Figures.count(Arrays.stream(curve).filter(Double::isFinite).count(), "cell")
        + " to "
        + Figures.count(quotes.count(), "quote");
  }

  private static List<String> doubts(MarketQuotes quotes, double[] prices) {
    return Stream.concat(
            quotes.contradiction(quotes.curve(prices)).stream(),
            quotes.outliers(prices).stream().map(price -> Finding.sentence(price.warning())))
        .toList();
  }

  private static void pinGenerator(ProcurementCase root, double[] prices) {
    Map<Cell, PriceCell> values = Cell.index(root.getMarket().getGenerator().getCells());
    List<Cell> cells = Cell.of(root.getHorizon());
    for (int c = 0; c < prices.length; c++) {
      if (!Double.isNaN(prices[c])) {
        values.get(cells.get(c)).setForward(rounded(prices[c]));
      }
    }
  }

  private static ScenarioDrawing.Drawn moved(ProcurementCase root, double[] from, double[] to) {
    ScenarioSet set = Cases.setWith(root, Quantity.BUY_PRICE).orElseThrow();
    ScenarioTable.Builder table = set.getTable().edit();
    List<CellKey> cells = Cell.keys(root.getHorizon());
    for (int c = 0; c < cells.size(); c++) {
      double move = Double.isNaN(to[c]) ? 0 : rounded(to[c] - from[c]);
      for (Quantity quantity :
          move == 0 ? List.<Quantity>of() : Cases.quantities(ScenarioKind.PRICE)) {
        double[] column = set.getTable().column(quantity, cells.get(c));
        table.column(
            quantity,
            cells.get(c),
            Arrays.stream(column).map(old -> rounded(old + move)).toArray());
      }
    }
    String note = "Prices moved to the case's forwards.";
    String old = Objects.toString(set.getDescription(), "");
    return new ScenarioDrawing.Drawn(
        List.of(
            new ScenarioSets.Content(
                set.getKind(),
                table.build(),
                old.contains(note) ? old : (old + " " + note).strip(),
                Provenance.of(set).without(Quantity.BUY_PRICE))));
  }

  private static double rounded(double price) {
    return Math.rint(price * 10_000) / 10_000;
  }
}
