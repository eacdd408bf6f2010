package org.procura.scenarios.market;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.procura.base.Values;
import org.procura.model.Cell;
import org.procura.model.Labels;
import org.procura.model.PriceCell;
import org.procura.model.PriceGenerator;
import org.procura.model.ProcuraPackage;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.Hours;
import org.procura.model.table.Quantity;
import org.procura.model.validation.finding.Finding;
import org.procura.scenarios.ScenarioSets;

/**
 * Expected prices beside forward prices, cell by cell. The forwards on offer give the curve, and
 * the price generator's forward prices where none is on offer.
 *
 * @param forward NaN where nothing is quoted
 */
public record MarketCurve(double[] hours, double[] expected, double[] forward) {
  /** Holds the mean prices of the case's own scenarios against its curve. */
  public static MarketCurve of(ProcurementCase root) {
    return of(root, new ScenarioSets(root).mean(Quantity.BUY_PRICE));
  }

  /** Holds these expected prices against the case's curve. */
  public static MarketCurve of(ProcurementCase root, double[] expected) {
    double[] hours = hours(root);
    double[] forward =
        Arrays.stream(expected).allMatch(Double::isFinite)
            ? MarketQuotes.onOffer(root).curve(expected)
            : Arrays.stream(expected).map(unknown -> Double.NaN).toArray();
    PriceGenerator generator = root.getMarket().getGenerator();
    if (generator != null) {
      Map<Cell, PriceCell> pinned = Cell.index(generator.getCells());
      List<Cell> cells = Cell.of(root.getHorizon());
      for (int c = 0; c < forward.length; c++) {
        PriceCell cell = pinned.get(cells.get(c));
        if (Double.isNaN(forward[c]) && cell != null && cell.isSetForward()) {
          forward[c] = cell.getForward();
        }
      }
    }
    return new MarketCurve(hours, expected, forward);
  }

  /** Warns of each price that the forwards of a valid case imply far from its neighbours. */
  public static List<Finding> outliers(ProcurementCase root) {
    if (MarketQuotes.forwards(root).count() < 2) {
      return List.of();
    }
    return MarketQuotes.onOffer(root)
        .outliers(new ScenarioSets(root).mean(Quantity.BUY_PRICE))
        .stream()
        .map(
            price ->
                new Finding(
                    false,
                    MarketQuotes.forwards(root)
                        .filter(forward -> Labels.name(forward).equals(price.quote()))
                        .findFirst()
                        .orElseThrow(),
                    ProcuraPackage.Literals.POWER_OFFER__PRICE,
                    price.warning()))
        .toList();
  }

  /** The length of each cell, or 1 for all where the case cannot tell. */
  public static double[] hours(ProcurementCase root) {
    return Hours.of(root.getHorizon())
        .orElseGet(() -> Values.filled(Cell.of(root.getHorizon()).size(), 1))
        .toArray();
  }

  /** The cells that have a forward price. */
  public IntStream quoted() {
    return IntStream.range(0, forward.length).filter(c -> !Double.isNaN(forward[c]));
  }

  /** The mean expected price over the quoted hours. */
  public double meanExpected() {
    return mean(expected);
  }

  public double meanForward() {
    return mean(forward);
  }

  private double mean(double[] prices) {
    return quoted().mapToDouble(c -> hours[c] * prices[c]).sum()
        / quoted().mapToDouble(c -> hours[c]).sum();
  }
}
