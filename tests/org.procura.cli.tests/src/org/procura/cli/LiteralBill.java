package org.procura.cli;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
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
    YearMonth month() {
      return YearMonth.parse(cell.text("period"));
    }

    double offtake() {
      return Math.max(0, load);
    }
  }

  private final PlainTables tables;
  private final List<Row> cells;
  private final List<Step> steps = new ArrayList<>();

  LiteralBill(PlainTables tables, String scenario) {
    this.tables = tables;
    cells = tables.rows("scenarios", "scenario", scenario).stream().map(this::known).toList();
    String own = tables.rows("scenarios", "scenario", scenario).get(0).text("shape");
    double roof = sum(tables.rows("on-site"), plant -> plant.number("mw"));
    for (Row cell : cells) {
      List<Row> shape =
          tables.rows("shapes", "shape", in(tables.rows("delivered"), cell).isEmpty() ? own : "a");
      double level =
          sum(cells, each -> hours(each) * Math.abs(meanPrice(in(shape, each))))
              / sum(cells, this::hours);
      List<Row> observed = in(tables.rows("delivered-steps"), cell);
      List<Row> rows = observed.isEmpty() ? in(shape, cell) : observed;
      double buy = cell.number("buy_price");
      double divisor = Math.max(Math.abs(meanPrice(rows)), Math.min(Math.abs(buy), level / 2));
      double swing = divisor == 0 || !observed.isEmpty() ? 1 : Math.abs(buy) / divisor;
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

  /** What was delivered in a scenario's cell, or else the cell itself. */
  private Row known(Row cell) {
    for (Row row : in(tables.rows("delivered"), cell)) {
      double spread =
          sum(
              in(tables.rows("scenarios"), cell),
              each ->
                  each.number("probability")
                      * (each.number("buy_price") - each.number("sell_price")));
      return new Row(new HashMap<>(row.fields()))
          .with("sell_price", row.number("sell_price", row.number("buy_price") - spread));
    }
    return cell;
  }

  /** Takes the decisions of the signed offers and of the unit, by name. */
  double of(Map<String, double[]> plan) {
    double[] delivered = new double[steps.size()];
    double bill = sum(months(steps), this::charges);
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
      if (counts(offer, step)
          && step.spot() >= offer.number("stop_below", Double.NEGATIVE_INFINITY) - SAME) {
        double energy =
            ("sell".equals(offer.text("side")) ? -1 : 1)
                * megawatts
                * step.hours()
                * (offer.has("plant") ? step.sun() : 1);
        boolean financial = "financial".equals(offer.text("settlement"));
        delivered[h] += financial ? 0 : energy;
        cost +=
            energy
                * (offer.number("price")
                        * Math.pow(1 + offer.number("escalation", 0), yearOf(offer, step.month()))
                    - (financial
                        ? Math.max(offer.number("floor", Double.NEGATIVE_INFINITY), step.spot())
                        : 0));
      }
    }
    return cost;
  }

  private double supply(Row offer, double share, double[] delivered) {
    for (int h = 0; h < delivered.length; h++) {
      delivered[h] += counts(offer, steps.get(h)) ? share * steps.get(h).offtake() : 0;
    }
    boolean yearly = "year".equals(offer.text("volume_per"));
    Map<Long, List<Step>> runs =
        steps.stream()
            .filter(step -> counts(offer, step))
            .collect(Collectors.groupingBy(step -> yearly ? yearOf(offer, step.month()) : 0));
    double cost = 0;
    for (Map.Entry<Long, List<Step>> run : runs.entrySet()) {
      YearMonth start = first(offer).plusYears(run.getKey());
      double whole = days(start, yearly ? start.plusMonths(11) : last(offer));
      List<YearMonth> months = months(run.getValue());
      double included = "yes".equals(offer.text("all_inclusive")) ? sum(months, this::charges) : 0;
      cost +=
          judged(
              offer,
              run.getValue(),
              offer.number("volume", 0) * sum(months, YearMonth::lengthOfMonth) / whole,
              included);
    }
    return share * cost;
  }

  private double judged(Row offer, List<Step> run, double volume, double included) {
    double taken = sum(run, Step::offtake);
    double energy = sum(run, step -> step.offtake() * price(offer, step)) - included;
    double paid =
        taken > 0
            ? energy / taken
            : sum(run, step -> step.hours() * price(offer, step)) / sum(run, Step::hours);
    ToDoubleFunction<Step> weight = taken > 0 ? Step::offtake : Step::hours;
    double spot = sum(run, step -> weight.applyAsDouble(step) * step.spot()) / sum(run, weight);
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
    return energy + above + Math.max(below, untaken);
  }

  /** All that a month bears. */
  private double charges(YearMonth month) {
    double due = 0;
    for (Row charge : tables.rows("charges")) {
      if (!month.isBefore(first(charge)) && !month.isAfter(last(charge))) {
        boolean yearly = "year".equals(charge.text("peak_over"));
        YearMonth start = first(charge).plusYears(yearOf(charge, month));
        double peak =
            steps.stream()
                .filter(
                    step ->
                        counts(charge, step)
                            && (yearly
                                ? yearOf(charge, step.month()) == yearOf(charge, month)
                                : step.month().equals(month)))
                .mapToDouble(step -> 1000 * step.offtake() / step.hours())
                .max()
                .orElseThrow();
        due +=
            charge.number("per_period", 0)
                + charge.number("per_mwh", 0)
                    * sum(
                        steps,
                        step ->
                            counts(charge, step) && step.month().equals(month) ? step.offtake() : 0)
                + charge.number("per_kw", 0)
                    * peak
                    * (yearly ? month.lengthOfMonth() / days(start, start.plusMonths(11)) : 1);
      }
    }
    return due;
  }

  /** Whether a step lies in the term and the blocks of an offer or a charge. */
  private boolean counts(Row source, Step step) {
    return !step.month().isBefore(first(source))
        && !step.month().isAfter(last(source))
        && (!source.has("blocks") || source.text("blocks").equals(step.cell().text("block")));
  }

  private YearMonth first(Row source) {
    return source.has("first_period")
        ? YearMonth.parse(source.text("first_period"))
        : steps.get(0).month();
  }

  private YearMonth last(Row source) {
    return source.has("last_period")
        ? YearMonth.parse(source.text("last_period"))
        : steps.get(steps.size() - 1).month();
  }

  private long yearOf(Row source, YearMonth month) {
    return first(source).until(month, ChronoUnit.MONTHS) / 12;
  }

  private static double days(YearMonth first, YearMonth last) {
    return first.atDay(1).until(last.atEndOfMonth(), ChronoUnit.DAYS) + 1;
  }

  private static List<YearMonth> months(List<Step> some) {
    return some.stream().map(Step::month).distinct().toList();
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
