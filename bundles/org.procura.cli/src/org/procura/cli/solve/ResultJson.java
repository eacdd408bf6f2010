package org.procura.cli.solve;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.List;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.Estimate;
import org.procura.model.result.ForwardGap;
import org.procura.model.result.FreshFigures;
import org.procura.model.result.Guarantee;
import org.procura.model.result.RealisedCost;
import org.procura.model.result.Result;
import org.procura.model.result.SourcePlan;
import org.procura.model.result.SourceRole;
import org.procura.model.result.Statistics;
import org.procura.report.PlanFigures;
import org.procura.solving.translate.SourcePlans;

/** The object that {@code --json} prints. Scripts depend on its keys. */
public final class ResultJson {
  private static final List<String> FIGURES =
      List.of(
          "objective",
          "bound",
          "gap",
          "expectedCost",
          "valueAtRisk",
          "conditionalValueAtRisk",
          "reliability",
          "seconds",
          "fresh",
          "guarantee",
          "realised",
          "currency",
          "settledCost",
          "sampledPairs",
          "staleScenarios",
          "forwardGap",
          "charges",
          "asOf");

  private ResultJson() {}

  /** All but the contracts and the plan. */
  public static JsonObject figures(Result result) {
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
    json.add("fresh", fresh(result.getFresh()));
    json.add("guarantee", guarantee(result));
    json.add("realised", realised(result.getRealised()));
    json.addProperty("currency", MoneyFormat.of(result).code());
    json.addProperty(
        "settledCost",
        statistics.isSetSettledCost() ? statistics.getSettledCost() : statistics.getExpectedCost());
    json.addProperty(
        "sampledPairs", statistics.getSampledPairs() > 0 ? statistics.getSampledPairs() : null);
    json.addProperty("staleScenarios", result.isStaleScenarios());
    json.add("forwardGap", forwardGap(result.getForwardGap()));
    json.addProperty("charges", new PlanFigures(result).chargeCost());
    json.addProperty("asOf", result.getAsOf());
    return json;
  }

  static String of(Result result) {
    JsonObject json = figures(result);
    List<SourcePlan> signed = new PlanFigures(result).signed();
    json.add("contracts", texts(signed.stream().map(SourcePlan::getName).toList()));
    JsonArray plan = new JsonArray();
    for (int cell = 0; cell < result.getCells().size(); cell++) {
      plan.add(cell(result, signed, cell));
    }
    json.add("plan", plan);
    json.add("offers", offers(result));
    return print(json);
  }

  /** The same keys, empty, for a solve that gave no plan. */
  static String without(String status, String message) {
    JsonObject json = new JsonObject();
    json.addProperty("status", status);
    json.addProperty("message", message);
    FIGURES.forEach(key -> json.add(key, JsonNull.INSTANCE));
    json.add("contracts", new JsonArray());
    json.add("plan", new JsonArray());
    json.add("offers", new JsonArray());
    return print(json);
  }

  public static JsonArray texts(List<String> texts) {
    JsonArray array = new JsonArray();
    texts.forEach(array::add);
    return array;
  }

  private static JsonArray offers(Result result) {
    PlanFigures figures = new PlanFigures(result);
    JsonArray offers = new JsonArray();
    for (SourcePlan source : result.getSources()) {
      if (source.getRole() == SourceRole.OFFER) {
        JsonObject offer = new JsonObject();
        offer.addProperty("name", source.getName());
        offer.addProperty("kind", source.getKind());
        offer.addProperty("state", SourcePlans.state(source).keyword());
        offer.addProperty("signed", source.isSigned());
        offer.addProperty("size", source.isSetSize() ? source.getSize() : null);
        offer.addProperty("energy", figures.energy(source));
        offer.addProperty("expectedCost", figures.cost(source));
        offer.addProperty("includedCharges", source.getIncludedCharges());
        offer.addProperty("lapse", source.getLapse());
        offer.addProperty("unjudged", source.getUnjudged());
        offers.add(offer);
      }
    }
    return offers;
  }

  private static JsonElement fresh(FreshFigures fresh) {
    if (fresh == null) {
      return JsonNull.INSTANCE;
    }
    JsonObject json = new JsonObject();
    json.addProperty("draws", fresh.getDraws());
    json.add("reliability", estimate(fresh.getReliability()));
    json.add("expectedCost", estimate(fresh.getExpectedCost()));
    json.add("conditionalValueAtRisk", estimate(fresh.getConditionalValueAtRisk()));
    return json;
  }

  /** An estimate with its interval, or null for none. */
  public static JsonElement estimate(Estimate estimate) {
    if (estimate == null) {
      return JsonNull.INSTANCE;
    }
    JsonObject json = new JsonObject();
    json.addProperty("value", estimate.getValue());
    json.addProperty("low", estimate.getLow());
    json.addProperty("high", estimate.getHigh());
    return json;
  }

  private static JsonElement guarantee(Result result) {
    Guarantee guarantee = result.getGuarantee();
    if (guarantee == null) {
      return JsonNull.INSTANCE;
    }
    JsonObject json = new JsonObject();
    json.addProperty("confidence", guarantee.getConfidence());
    json.addProperty("lowerBound", guarantee.getLowerBound());
    json.addProperty("heldOut", guarantee.isHeldOut());
    json.addProperty("draws", guarantee.getDraws());
    json.addProperty("covered", guarantee.getCovered());
    json.addProperty("attempt", guarantee.getAttempt());
    json.addProperty("cost", result.getObjective() - guarantee.getPlainObjective());
    return json;
  }

  private static JsonElement forwardGap(ForwardGap gap) {
    if (gap == null || gap.getCells() == 0) {
      return JsonNull.INSTANCE;
    }
    JsonObject json = new JsonObject();
    json.addProperty("cells", gap.getCells());
    json.addProperty("expected", gap.getExpected());
    json.addProperty("forward", gap.getForward());
    json.addProperty("hedgedGain", gap.getHedgedGain());
    json.addProperty("openGain", gap.getOpenGain());
    json.addProperty("saving", gap.getSaving());
    return json;
  }

  private static JsonElement realised(RealisedCost cost) {
    if (cost == null) {
      return JsonNull.INSTANCE;
    }
    JsonObject json = new JsonObject();
    json.addProperty("year", cost.getYear());
    json.addProperty("contracts", cost.getContracts());
    json.addProperty("production", cost.getProduction());
    json.addProperty("market", cost.getMarket());
    json.addProperty("charges", cost.getCharges());
    json.addProperty("total", cost.getTotal());
    json.addProperty("cellsShort", cost.getCellsShort());
    return json;
  }

  private static JsonObject cell(Result result, List<SourcePlan> signed, int cell) {
    JsonObject json = new JsonObject();
    json.addProperty("period", result.getCells().get(cell).getPeriod());
    json.addProperty("block", result.getCells().get(cell).getBlock());
    JsonObject contracts = new JsonObject();
    signed.forEach(
        contract ->
            contracts.addProperty(
                contract.getName(), contract.isFinancial() ? 0 : contract.getEnergy().get(cell)));
    json.add("contracts", contracts);
    json.addProperty("production", energy(result, SourceRole.OWN, cell));
    json.addProperty("purchase", energy(result, SourceRole.PURCHASE, cell));
    json.addProperty("sale", energy(result, SourceRole.SALE, cell));
    return json;
  }

  private static double energy(Result result, SourceRole kind, int cell) {
    return result.getSources().stream()
        .filter(source -> source.getRole() == kind)
        .mapToDouble(source -> source.getEnergy().get(cell))
        .sum();
  }

  public static String print(JsonObject json) {
    return new GsonBuilder()
        .setPrettyPrinting()
        .serializeNulls()
        .disableHtmlEscaping()
        .create()
        .toJson(json);
  }
}
