package org.procura.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.List;
import org.procura.model.result.Result;
import org.procura.model.result.SourceKind;
import org.procura.model.result.SourcePlan;
import org.procura.model.result.Statistics;
import org.procura.report.PlanFigures;

/** The object that {@code --json} prints. Scripts depend on its keys. */
final class ResultJson {
  private static final List<String> NUMBERS =
      List.of(
          "objective",
          "bound",
          "gap",
          "expectedCost",
          "valueAtRisk",
          "conditionalValueAtRisk",
          "reliability",
          "seconds");

  private ResultJson() {}

  static String of(Result result) {
    Statistics statistics = result.getStatistics();
    JsonObject json = new JsonObject();
    json.addProperty("status", result.getStatus().getLiteral());
    json.addProperty("objective", result.getObjective());
    json.addProperty("bound", result.getBound());
    json.addProperty("gap", result.getGap());
    json.addProperty("expectedCost", statistics.getExpectedCost());
    json.addProperty("valueAtRisk", statistics.getValueAtRisk());
    json.addProperty("conditionalValueAtRisk", statistics.getConditionalValueAtRisk());
    json.addProperty("reliability", statistics.getReliability());
    json.addProperty("seconds", result.getSeconds());
    json.addProperty("model", result.getModel());
    json.addProperty("formulation", result.getFormulation());
    json.addProperty("solver", result.getSolver());
    List<SourcePlan> signed = new PlanFigures(result).signed();
    JsonArray names = new JsonArray();
    signed.forEach(contract -> names.add(contract.getName()));
    json.add("contracts", names);
    JsonArray plan = new JsonArray();
    for (int cell = 0; cell < result.getCells().size(); cell++) {
      plan.add(cell(result, signed, cell));
    }
    json.add("plan", plan);
    return print(json);
  }

  /** The same keys, empty, for a solve that gave no plan. */
  static String without(String status, String message) {
    JsonObject json = new JsonObject();
    json.addProperty("status", status);
    json.addProperty("message", message);
    NUMBERS.forEach(key -> json.add(key, JsonNull.INSTANCE));
    json.add("contracts", new JsonArray());
    json.add("plan", new JsonArray());
    return print(json);
  }

  private static JsonObject cell(Result result, List<SourcePlan> signed, int cell) {
    JsonObject json = new JsonObject();
    json.addProperty("period", result.getCells().get(cell).getPeriod());
    json.addProperty("block", result.getCells().get(cell).getBlock());
    JsonObject contracts = new JsonObject();
    signed.forEach(
        contract -> contracts.addProperty(contract.getName(), contract.getEnergy().get(cell)));
    json.add("contracts", contracts);
    json.addProperty("production", energy(result, SourceKind.PRODUCTION, cell));
    json.addProperty("purchase", energy(result, SourceKind.PURCHASE, cell));
    json.addProperty("sale", energy(result, SourceKind.SALE, cell));
    return json;
  }

  private static double energy(Result result, SourceKind kind, int cell) {
    return result.getSources().stream()
        .filter(source -> source.getKind() == kind)
        .mapToDouble(source -> source.getEnergy().get(cell))
        .sum();
  }

  private static String print(JsonObject json) {
    return new GsonBuilder()
        .setPrettyPrinting()
        .serializeNulls()
        .disableHtmlEscaping()
        .create()
        .toJson(json);
  }
}
