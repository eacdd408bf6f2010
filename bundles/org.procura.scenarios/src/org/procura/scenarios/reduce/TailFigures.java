package org.procura.scenarios.reduce;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.procura.base.text.Figures;
import org.procura.model.money.MoneyFormat;
import org.procura.model.table.CellKey;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;
import org.procura.scenarios.WeightedValues;

/** What a reduction does to the figures that reliability and CVaR rest on. */
public final class TailFigures {
  /** One figure on all the scenarios and on those that are kept. */
  public record Effect(String label, double before, double after, DoubleFunction<String> format) {
    /** The label, the two values and the change, as a table shows them. */
    public List<String> texts() {
      double change = 100 * (after - before) / Math.abs(before);
      String sign = change >= 0.005 ? "+" : "";
      return List.of(
          label,
          format.apply(before),
          format.apply(after),
          before == 0 ? "" : sign + Figures.fixed(change, 2) + "%");
    }
  }

  private final List<CellKey> cells;
  private final ScenarioTable demand;
  private final ScenarioTable prices;
  private final ScenarioTable kept;

  TailFigures(List<CellKey> cells, ScenarioTable demand, ScenarioTable prices, ScenarioTable kept) {
    this.cells = cells;
    this.demand = demand;
    this.prices = prices;
    this.kept = kept;
  }

  List<Effect> effects(double reliability, double confidence, MoneyFormat money) {
    double[] ones = cells.stream().mapToDouble(cell -> 1).toArray();
    double[] mean =
        cells.stream()
            .mapToDouble(
                cell ->
                    new WeightedValues(demand.column(Quantity.DEMAND, cell), demand.probabilities())
                        .mean())
            .toArray();
    WeightedValues[] totals = {
      total(demand, Quantity.DEMAND, ones), total(kept, Quantity.DEMAND, ones)
    };
    WeightedValues[] costs = {
      total(prices, Quantity.BUY_PRICE, mean), total(kept, Quantity.BUY_PRICE, mean)
    };
    String alpha = Figures.percent(reliability, 2);
    String beta = Figures.percent(confidence, 2);
    return List.of(
        effect("Total demand, mean", totals, WeightedValues::mean, Figures::energy),
        effect(
            "Total demand, " + alpha + " quantile",
            totals,
            each -> each.quantile(reliability),
            Figures::energy),
        effect("Total demand, highest", totals, each -> each.quantile(1), Figures::energy),
        new Effect(
            "True reliability of a plan for 100%",
            1, covered(), share -> Figures.percent(share, 1)),
        effect("Market cost of mean demand, mean", costs, WeightedValues::mean, money::amount),
        effect(
            "Market cost of mean demand, VaR " + beta,
            costs,
            each -> each.quantile(confidence),
            money::amount),
        effect(
            "Market cost of mean demand, CVaR " + beta,
            costs,
            each -> each.tailMean(confidence),
            money::amount));
  }

  /** The probability, on all the scenarios, that the highest kept demand of each cell suffices. */
  private double covered() {
    double[] supply =
        cells.stream()
            .mapToDouble(
                cell -> Arrays.stream(kept.column(Quantity.DEMAND, cell)).max().orElseThrow())
            .toArray();
    double[] met =
        Arrays.stream(demand.rows(Quantity.DEMAND, cells))
            .mapToDouble(
                row -> IntStream.range(0, row.length).allMatch(c -> row[c] <= supply[c]) ? 1 : 0)
            .toArray();
    return new WeightedValues(met, demand.probabilities()).mean();
  }

  private WeightedValues total(ScenarioTable table, Quantity quantity, double[] weights) {
    double[] totals =
        Arrays.stream(table.rows(quantity, cells))
            .mapToDouble(
                row -> IntStream.range(0, row.length).mapToDouble(c -> row[c] * weights[c]).sum())
            .toArray();
    return new WeightedValues(totals, table.probabilities());
  }

  private static Effect effect(
      String label,
      WeightedValues[] both,
      ToDoubleFunction<WeightedValues> figure,
      DoubleFunction<String> format) {
    return new Effect(label, figure.applyAsDouble(both[0]), figure.applyAsDouble(both[1]), format);
  }
}
