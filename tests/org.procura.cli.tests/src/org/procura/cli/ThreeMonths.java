package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.procura.cli.PlainTables.Row;
import org.procura.cli.terminal.ExitCode;

/**
 * A case that can be checked by hand: three months of 100 hours, each with a demand of 200 MWh at a
 * price of 100.
 */
abstract class ThreeMonths {
  static final List<String> MONTHS = List.of("2027-01", "2027-02", "2027-03");

  @TempDir Path folder;
  PlainTables tables = plain("two-stage");

  static PlainTables plain(String model) {
    PlainTables tables = new PlainTables();
    Map.of("model", model, "alpha", 1, "beta", 0.5, "lambda", 0.5)
        .forEach((name, value) -> tables.add("settings", "name", name, "value", value));
    for (String month : MONTHS) {
      tables.add("hours", "period", month, "block", "all", "hours", 100);
      tables.add(
          "scenarios",
          "scenario",
          "s",
          "probability",
          1,
          "period",
          month,
          "block",
          "all",
          "demand",
          200,
          "buy_price",
          100,
          "sell_price",
          100);
    }
    return tables;
  }

  void set(String name, Object value) {
    tables.add("settings", "name", name, "value", value);
  }

  Row forward(String name, double price, String first, String last) {
    return tables.add(
        "forwards",
        "offer",
        name,
        "price",
        price,
        "first_period",
        first,
        "last_period",
        last,
        "max_mw",
        1);
  }

  static Row signed(Row offer) {
    return offer.with("min_mw", offer.text("max_mw")).with("signed_on", "2026-12-01");
  }

  Row supply(String name, double price, String first, String last) {
    return tables.add(
        "supplies",
        "offer",
        name,
        "price",
        price,
        "first_period",
        first,
        "last_period",
        last,
        "group",
        "Supplier");
  }

  Row contract(String name, double price, int... most) {
    for (int month = 0; month < most.length; month++) {
      tables.add(
          "contract-terms",
          "contract",
          name,
          "period",
          MONTHS.get(month),
          "block",
          "all",
          "price",
          price,
          "min",
          0,
          "max",
          most[month]);
    }
    return tables.add("contracts", "contract", name, "fixed_cost", 0);
  }

  void deliver(String month, double demand, double price) {
    tables.add("delivered", "period", month, "block", "all", "demand", demand, "buy_price", price);
  }

  Run importing() throws IOException {
    Path own = Files.createTempDirectory(folder, "tables");
    return Run.of("import", tables.writeTo(own), file(), "--force");
  }

  Path file() {
    return folder.resolve("case.procura");
  }

  JsonObject costs(double expected) throws IOException {
    importing().exits(ExitCode.OK);
    JsonObject result = null;
    for (String formulation : List.of("extended", "tuned")) {
      result =
          Run.of("solve", file(), "--json", "--gap", 0, "--formulation", formulation)
              .exits(ExitCode.OK)
              .json();
      assertEquals(expected, result.get("objective").getAsDouble(), 0.01, formulation);
    }
    return result;
  }

  static Map<String, String> states(JsonObject result) {
    return result.getAsJsonArray("offers").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .collect(
            Collectors.toMap(
                offer -> offer.get("name").getAsString(),
                offer -> offer.get("state").getAsString()));
  }
}
