package org.procura.cli;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.procura.cli.PlainTables.Row;

/** Small valid cases, with every setting drawn from its whole range, ends included. */
final class RandomTables {
  /** Multiplies the number of random cases; set procura.seeds for a longer search. */
  static final int SEEDS = Integer.getInteger("procura.seeds", 1);

  private static final YearMonth FIRST = YearMonth.of(2027, 1);

  private final PlainTables tables = new PlainTables();
  private final Random random;
  private final List<String> periods;
  private final List<String> blocks;

  /** The date of the case, where it is a book. */
  private LocalDate today;

  private RandomTables(long seed, boolean book) {
    random = new Random(new SplittableRandom(seed).nextLong());
    periods =
        IntStream.range(0, book ? oneOf(3, 4, 14) : 1 + random.nextInt(3))
            .mapToObj(month -> FIRST.plusMonths(month).toString())
            .toList();
    blocks = List.of("Day", "Night").subList(0, 1 + random.nextInt(2));
    periods.forEach(
        period ->
            blocks.forEach(
                block ->
                    tables.add(
                        "hours",
                        "period",
                        period,
                        "block",
                        block,
                        "hours",
                        5 + random.nextInt(20))));
  }

  /** The paper's contracts and units, in any model. */
  static PlainTables contracts(long seed) {
    RandomTables draw = new RandomTables(seed, false);
    draw.settings(draw.oneOf("chance", "chance", "two-stage", "deterministic"), draw.sometimes());
    draw.scenarios(draw.random.nextBoolean());
    draw.contracts(1 + draw.random.nextInt(6));
    if (draw.sometimes()) {
      draw.tables.add("charges", "charge", "Levy", "per_mwh", 12, "per_period", 70);
    }
    return draw.tables;
  }

  /** Offers of every kind, with shapes and joint scenarios. */
  static PlainTables tender(long seed) {
    return offers(new RandomTables(seed, false));
  }

  /**
   * The same on some day of its horizon: with deals, sales, delivered periods, longer terms,
   * charges and a policy.
   */
  static PlainTables book(long seed) {
    RandomTables draw = new RandomTables(seed, true);
    draw.today = FIRST.atDay(draw.oneOf(1, 1, 20)).plusMonths(draw.random.nextInt(-1, 3));
    offers(draw);
    draw.set("as_of", draw.today);
    draw.deals();
    draw.deliver();
    draw.charges();
    if (draw.sometimes()) {
      draw.tables.add(
          "hedge-policy",
          "months_ahead",
          draw.random.nextInt(3),
          "min_hedge",
          draw.oneOf(0, 0.1),
          "max_hedge",
          draw.oneOf(0.4, 1.3));
    }
    return draw.tables;
  }

  private static PlainTables offers(RandomTables draw) {
    draw.settings(draw.oneOf("two-stage", "two-stage", "two-stage", "deterministic"), true);
    draw.scenarios(true);
    draw.shapes();
    draw.contracts(draw.random.nextInt(2));
    for (int offer = draw.random.nextInt(5); offer >= 0; offer--) {
      switch (draw.random.nextInt(3)) {
        case 0 -> draw.forward("Forward " + offer);
        case 1 -> draw.ppa("Park " + offer);
        default -> draw.supply("Supply " + offer);
      }
    }
    if (draw.sometimes()) {
      draw.tables.add("on-site", "plant", "sun", "mw", draw.between(0, 6));
    }
    return draw.tables;
  }

  private void settings(String model, boolean limits) {
    set("model", model);
    set("alpha", oneOf(1e-9, 1.0, between(0.01, 1), between(0.5, 1)));
    set("beta", oneOf(1e-6, 0.999999, between(0.01, 0.99), between(0.5, 0.99)));
    set("lambda", oneOf(0.0, 0.0, 1.0, between(0, 1), oneOf(1e-6, 0.999999)));
    set("max_contracts", oneOf("", "", 0, 1, 2, 3, 1000));
    set("market_fee", oneOf("", "", 0, between(0, 10)));
    set("pairs", oneOf("", "", 1, 5, 250_000));
    if (limits) {
      double least = oneOf(0.0, 0.0, 0.0, between(0, 0.6));
      set("min_hedge", least);
      set("max_hedge", oneOf("", "", least, 1.1, 1000));
    }
  }

  private void set(String name, Object value) {
    if (!"".equals(value)) {
      tables.add("settings", "name", name, "value", value);
    }
  }

  private void scenarios(boolean joint) {
    double demand = oneOf(-20.0, 40.0, 80.0);
    double price = oneOf(-30.0, 20.0, 40.0);
    for (String table :
        joint ? List.of("scenarios") : List.of("demand-scenarios", "price-scenarios")) {
      int[] weights = random.ints(1 + random.nextInt(8), 0, 4).toArray();
      weights[0]++;
      for (int scenario = 0; scenario < weights.length; scenario++) {
        for (Row cell : tables.rows("hours")) {
          Row row =
              inCell(table, cell)
                  .with("scenario", "s" + scenario)
                  .with("probability", weights[scenario] / (double) IntStream.of(weights).sum());
          if (!table.startsWith("price")) {
            row.with("demand", between(demand, demand + 70));
          }
          if (!table.startsWith("demand")) {
            double buy = between(price, 90);
            row.with("buy_price", buy).with("sell_price", buy - oneOf(0.0, between(0, 20)));
          }
        }
      }
    }
  }

  private void shapes() {
    for (String shape : List.of("a", "b")) {
      for (Row cell : tables.rows("hours")) {
        for (int step = random.nextInt(4); step >= 0; step--) {
          inCell("shapes", cell)
              .with("shape", shape)
              .with("price", between(-20, 110))
              .with("demand", step == 0 ? 4 : between(-1, 5))
              .with("sun", oneOf(0.0, between(0, 1)));
        }
      }
    }
    tables
        .rows("scenarios")
        .forEach(row -> row.with("shape", row.text("scenario").hashCode() % 2 == 0 ? "a" : "b"));
  }

  private void contracts(int count) {
    for (int contract = 0; contract < count; contract++) {
      String name = "Contract " + contract;
      offer(tables.add("contracts", "contract", name));
      for (Row cell : tables.rows("hours")) {
        int least = oneOf(0, random.nextInt(30));
        inCell("contract-terms", cell)
            .with("contract", name)
            .with("price", between(30, 70))
            .with("min", least)
            .with("max", least + random.nextInt(60));
      }
    }
    if (random.nextBoolean()) {
      tables
          .rows("hours")
          .forEach(
              cell ->
                  inCell("production", cell)
                      .with("capacity", between(0, 30))
                      .with("cost", between(10, 80)));
    }
  }

  /** Adds a held forward and bids for it, lengthens some terms, and signs some offers. */
  private void deals() {
    forward("Held");
    forward("Bid");
    forward("Other bid");
    for (Row row : tables.rows("forwards")) {
      boolean held = "Held".equals(row.text("offer"));
      row.with("side", !held && (row.text("offer").endsWith("id") || sometimes()) ? "sell" : "buy")
          .with("valid_until", oneOf("", "", "", today, today.minusDays(1)));
      if (held || random.nextInt(5) == 0) {
        sign(
            row.with("first_period", oneOf("2026-11", row.text("first_period"))).with("lot_mw", ""),
            "min_mw",
            "max_mw",
            row.text("max_mw"));
      }
    }
    for (Row row : tables.rows("ppas")) {
      row.with("escalation", oneOf("", 0.05))
          .with("floor", "financial".equals(row.text("settlement")) ? oneOf("", 0, 30) : "")
          .with("last_period", oneOf("2035-12", row.text("last_period")));
      if (random.nextBoolean()) {
        sign(
            row.with("first_period", "2025-03").with("lot_mw", ""),
            "min_mw",
            "max_mw",
            row.text("max_mw"));
      }
    }
    for (Row row : tables.rows("supplies")) {
      row.with("first_period", periods.get(random.nextInt(periods.size())))
          .with("last_period", oneOf("", "2029-06"))
          .with("volume_per", oneOf("term", "year"))
          .with("all_inclusive", oneOf("yes", "no"))
          .with("group", oneOf("", "Supplier"));
      if (sometimes()) {
        sign(
            row.with("first_period", oneOf("", "2026-03"))
                .with("last_period", oneOf("", "2027-01")),
            "min_share",
            "max_share",
            "0.2");
      }
    }
    tables.rows("production").forEach(row -> row.with("produced", between(0, 20)));
  }

  private static void sign(Row offer, String least, String most, String size) {
    offer.with(least, size).with(most, size).with("signed_on", "2026-10-01");
  }

  private void deliver() {
    for (String period : periods) {
      boolean stepped = random.nextBoolean();
      if (YearMonth.parse(period).atEndOfMonth().isBefore(today) && random.nextInt(4) > 0) {
        for (Row cell : tables.rows("hours", "period", period)) {
          double buy = between(-10, 120);
          inCell("delivered", cell)
              .with("demand", between(0, 110))
              .with("buy_price", buy)
              .with("sell_price", oneOf("", buy - 3));
          for (int step = 0; stepped && step < 3; step++) {
            inCell("delivered-steps", cell)
                .with("price", between(-20, 110))
                .with("demand", between(1, 5))
                .with("sun", between(0, 1));
          }
        }
      }
    }
  }

  private void charges() {
    for (int charge = random.nextInt(3); charge > 0; charge--) {
      tables.add(
          "charges",
          "charge",
          "Charge " + charge,
          "per_mwh",
          oneOf("", 9),
          "per_period",
          oneOf("", 40),
          "per_kw",
          oneOf("", 0.02),
          "peak_over",
          oneOf("period", "year"),
          "blocks",
          oneOf("", blocks.get(0)),
          "first_period",
          oneOf("", "2026-05", periods.get(1)),
          "last_period",
          oneOf("", periods.get(2)));
    }
  }

  private void forward(String name) {
    power(tables.add("forwards", "offer", name)).with("blocks", oneOf("", blocks.get(0)));
  }

  private void ppa(String name) {
    power(tables.add("ppas", "offer", name))
        .with("plant", "sun")
        .with("stop_below", oneOf("", 0, 40));
  }

  private Row power(Row row) {
    int first = random.nextInt(periods.size());
    return offer(row)
        .with("price", between(25, 70))
        .with("first_period", periods.get(first))
        .with("last_period", periods.get(random.nextInt(first, periods.size())))
        .with("min_mw", oneOf("", 0.5, 1))
        .with("max_mw", oneOf(1, 2.5, 6))
        .with("lot_mw", oneOf("", "", 0.5, 1))
        .with("settlement", oneOf("physical", "financial"));
  }

  private void supply(String name) {
    double weight = oneOf(0.0, 0.5, 1.0, 1.04);
    Row row =
        offer(tables.add("supplies", "offer", name))
            .with("price", between(0, 8) + Math.rint(55 * (1 - weight)))
            .with("index_weight", weight)
            .with("min_share", oneOf("", 0, 0.2))
            .with("max_share", oneOf("", 0.7));
    if (weight > 0) {
      row.with("index", oneOf("hour", "cell", "period"))
          .with("floor", oneOf("", 20.5))
          .with("cap", oneOf("", 60.5));
    }
    if (random.nextBoolean()) {
      row.with("volume", tables.rows("hours").size() * random.nextInt(130))
          .with("tolerance", oneOf(0, 0.1))
          .with("penalty", oneOf(0, 5))
          .with("take_or_pay", oneOf("", 0.9));
    }
    if (sometimes()) {
      inCell("supply-prices", tables.rows("hours").get(0))
          .with("offer", name)
          .with("price", between(0, 60));
    }
  }

  private Row offer(Row row) {
    return row.with("fixed_cost", oneOf(0, 0, 60, 400))
        .with("commitment", random.nextInt(8) == 0 ? "excluded" : "solver-decides");
  }

  private Row inCell(String table, Row cell) {
    return tables.add(table, "period", cell.text("period"), "block", cell.text("block"));
  }

  private boolean sometimes() {
    return random.nextInt(3) == 0;
  }

  private double between(double least, double most) {
    return Math.rint(100 * random.nextDouble(least, most)) / 100;
  }

  @SafeVarargs
  private <T> T oneOf(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
