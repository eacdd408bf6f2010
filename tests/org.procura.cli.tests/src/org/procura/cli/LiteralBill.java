package org.procura.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.procura.cli.PlainTables.Row;

/**
 * The bill of a two-stage plan in one scenario, as a plain loop over its steps. It follows the
 * manual's formulas and uses no code of the product, so it checks what the ledger and the
 * formulations share.
 */
final class LiteralBill {
  /** Prices that scaling leaves this close to a threshold count as on it. */
  private static final double SAME = 1e-9;

  private record Step(
      int place, Row cell, double hours, double load, double spot, double sell, double sun) {
    double offtake() {
      return Math.max(0, load);
    }
  }

  private final PlainTables tables;
  private final List<Row> cells;
  private final List<Step> steps = new ArrayList<>();

  LiteralBill(PlainTables tables, String scenario) {
    this.tables = tables;
    cells = tables.rows("scenarios", "scenario", scenario);
    List<Row> shape = tables.rows("shapes", "shape", cells.get(0).text("shape"));
    double level =
        sum(cells, cell -> hours(cell) * Math.abs(meanPrice(in(shape, cell))))
            / sum(cells, this::hours);
    double roof = sum(tables.rows("on-site"), plant -> plant.number("mw"));
    for (Row cell : cells) {
      List<Row> rows = in(shape, cell);
      double buy = cell.number("buy_price");
      double divisor = Math.max(Math.abs(meanPrice(rows)), Math.min(Math.abs(buy), level / 2));
      double swing = divisor == 0 ? 1 : Math.abs(buy) / divisor;
      for (Row row : rows) {
        double length = hours(cell) / rows.size();
        double demand =
            cell.number("demand") * row.number("demand") / sum(rows, each -> each.number("demand"));
        double spot = buy + swing * (row.number("price") - meanPrice(rows));
        steps.add(
            new Step(
                cells.indexOf(cell),
                cell,
                length,
                demand - roof * row.number("sun") * length,
                spot,
                spot - buy + cell.number("sell_price"),
                row.number("sun")));
      }
    }
  }

  /** Takes the decisions of the signed offers and of the unit, by name. */
  double of(Map<String, double[]> plan) {
    double[] delivered = new double[steps.size()];
    double bill = 0;
    for (String table : List.of("contracts", "forwards", "ppas", "supplies")) {
      for (Row offer : tables.rows(table)) {
        double[] sizes = plan.get(offer.text("offer") + offer.text("contract"));
        if (sizes != null) {
          bill +=
              offer.number("fixed_cost")
                  + switch (table) {
                    case "contracts" ->
                        byCell(
                            tables.rows("contract-terms", "contract", offer.text("contract")),
                            "price",
                            sizes,
                            delivered);
                    case "supplies" -> supply(offer, sizes[0], delivered);
                    default -> power(offer, sizes[0], delivered);
                  };
        }
      }
    }
    if (!tables.rows("production").isEmpty()) {
      bill += byCell(tables.rows("production"), "cost", plan.get("Own production"), delivered);
    }
    for (int h = 0; h < delivered.length; h++) {
      Step step = steps.get(h);
      double net = step.load() - delivered[h];
      bill +=
          net * (net > 0 ? step.spot() + tables.settings().number("market_fee", 0) : step.sell());
    }
    return bill;
  }

  private double byCell(List<Row> terms, String price, double[] sizes, double[] delivered) {
    double cost = 0;
    for (int h = 0; h < delivered.length; h++) {
      Step step = steps.get(h);
      double energy = sizes[step.place()] * step.hours() / hours(step.cell());
      delivered[h] += energy;
      cost += energy * in(terms, step.cell()).get(0).number(price);
    }
    return cost;
  }

  private double power(Row offer, double megawatts, double[] delivered) {
    double cost = 0;
    for (int h = 0; h < delivered.length; h++) {
      Step step = steps.get(h);
      String period = step.cell().text("period");
      if (period.compareTo(offer.text("first_period")) >= 0
          && period.compareTo(offer.text("last_period")) <= 0
          && (!offer.has("blocks") || offer.text("blocks").equals(step.cell().text("block")))
          && step.spot() >= offer.number("stop_below", Double.NEGATIVE_INFINITY) - SAME) {
        double energy = megawatts * step.hours() * (offer.has("plant") ? step.sun() : 1);
        boolean financial = "financial".equals(offer.text("settlement"));
        delivered[h] += financial ? 0 : energy;
        cost += energy * (offer.number("price") - (financial ? step.spot() : 0));
      }
    }
    return cost;
  }

  private double supply(Row offer, double share, double[] delivered) {
    for (int h = 0; h < delivered.length; h++) {
      delivered[h] += share * steps.get(h).offtake();
    }
    double taken = sum(steps, Step::offtake);
    ToDoubleFunction<Step> weight = taken > 0 ? Step::offtake : Step::hours;
    double paid =
        sum(steps, step -> weight.applyAsDouble(step) * price(offer, step)) / sum(steps, weight);
    double spot = sum(steps, step -> weight.applyAsDouble(step) * step.spot()) / sum(steps, weight);
    double volume = offer.number("volume", 0);
    double above = 0;
    double below = 0;
    if (offer.has("tolerance")) {
      double band = offer.number("tolerance") * volume;
      above =
          Math.max(0, taken - volume - band) * Math.max(0, spot - paid + offer.number("penalty"));
      below =
          Math.max(0, volume - band - taken) * Math.max(0, paid - spot + offer.number("penalty"));
    }
    double untaken =
        Math.max(0, offer.number("take_or_pay", 0) * volume - taken) * Math.max(0, paid);
    return share * (taken * paid + above + Math.max(below, untaken));
  }

  private double price(Row supply, Step step) {
    List<Row> month =
        cells.stream()
            .filter(cell -> cell.text("period").equals(step.cell().text("period")))
            .toList();
    double index =
        switch (supply.text("index")) {
          case "cell" -> step.cell().number("buy_price");
          case "period" ->
              sum(month, cell -> hours(cell) * cell.number("buy_price")) / sum(month, this::hours);
          default -> step.spot();
        };
    Row fixed =
        in(tables.rows("supply-prices", "offer", supply.text("offer")), step.cell()).stream()
            .findFirst()
            .orElse(supply);
    return fixed.number("price")
        + supply.number("index_weight")
            * Math.min(
                supply.number("cap", Double.POSITIVE_INFINITY),
                Math.max(supply.number("floor", Double.NEGATIVE_INFINITY), index));
  }

  private double hours(Row cell) {
    return in(tables.rows("hours"), cell).get(0).number("hours");
  }

  private static double meanPrice(List<Row> rows) {
    return sum(rows, row -> row.number("price")) / rows.size();
  }

  private static List<Row> in(List<Row> rows, Row cell) {
    return rows.stream().filter(row -> row.isIn(cell)).toList();
  }

  private static <T> double sum(List<T> items, ToDoubleFunction<T> term) {
    return items.stream().mapToDouble(term).sum();
  }
}
