package org.procura.cli.solve;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import org.procura.cli.terminal.ExitCode;
import org.procura.cli.terminal.OptionHints;
import org.procura.model.result.OfferWorth;
import org.procura.model.result.OtherPlan;
import org.procura.model.result.Result;
import org.procura.model.result.SourcePlan;
import org.procura.report.Headline;
import org.procura.report.PlanFigures;
import org.procura.report.PlanNotes;
import org.procura.report.TextSummary;
import org.procura.report.Warnings;
import org.procura.report.decision.OtherPlans;
import org.procura.report.decision.WorthFigures;
import org.procura.report.risk.Doubts;
import org.procura.report.risk.GeneratorWords;
import org.procura.sheets.listing.Listing;
import org.procura.solving.run.InfeasibleException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The {@code compare} command. */
@Command(
    name = "compare",
    description =
        "Solves a case with and without each offer, finds each offer's break-even, and saves the result beside it.",
    sortOptions = false,
    exitCodeListHeading = "Exit codes:%n",
    exitCodeList = {
      "0:compared",
      "1:infeasible or failed",
      "2:bad input or usage",
      "3:stopped early with some figures"
    })
public final class CompareCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Mixin SolveArguments arguments;

  @Override
  public Integer call() throws IOException, InfeasibleException {
    PrintWriter out = spec.commandLine().getOut();
    Result result = arguments.solve(true);
    boolean complete = result.getComparison().isComplete();
    if (arguments.json) {
      out.println(json(result));
    } else {
      out.println(new Headline(result).status());
      new Doubts(result).untied().ifPresent(out::println);
      for (Listing listing :
          List.of(
              WorthFigures.offers(result),
              new OtherPlans(result).baselines(),
              new OtherPlans(result).frontier())) {
        if (!listing.rows().isEmpty()) {
          out.printf("%n%s%n", listing.title());
          listing.lines().forEach(out::println);
        }
      }
      out.println();
      GeneratorWords.stepsCost(result)
          .ifPresent(cost -> TextSummary.wrapped(cost).forEach(out::println));
      new PlanNotes(result).all().forEach(note -> TextSummary.wrapped(note).forEach(out::println));
    }
    OptionHints.warn(spec, Warnings.of(result));
    OptionHints.warn(spec, complete ? List.of() : List.of(WorthFigures.INCOMPLETE));
    arguments.save(result);
    return complete ? ExitCode.OK : ExitCode.STOPPED_EARLY;
  }

  private static String json(Result result) {
    JsonArray offers = new JsonArray();
    for (OfferWorth worth : result.getComparison().getOffers()) {
      JsonObject offer = new JsonObject();
      offer.addProperty("name", worth.getName());
      offer.addProperty("signed", worth.isSigned());
      offer.addProperty(
          "objectiveWith", worth.isSetObjectiveWith() ? worth.getObjectiveWith() : null);
      offer.addProperty(
          "objectiveWithout", worth.isSetObjectiveWithout() ? worth.getObjectiveWithout() : null);
      offer.addProperty("breakEven", worth.isSetBreakEven() ? worth.getBreakEven() : null);
      offer.addProperty("objectiveError", worth.getObjectiveError());
      offer.addProperty(
          "breakEvenError", worth.isSetBreakEven() ? worth.getBreakEvenError() : null);
      SourcePlan line = new PlanFigures(result).source(worth.getElementId()).orElseThrow();
      offer.addProperty("fairChange", line.isSetFairChange() ? line.getFairChange() : null);
      offer.addProperty("worthToPlan", line.isSetWorthToPlan() ? line.getWorthToPlan() : null);
      offers.add(offer);
    }
    JsonObject json = new JsonObject();
    json.add("offers", offers);
    json.add(
        "lapsed",
        ResultJson.texts(
            new PlanFigures(result).lapsed().stream().map(SourcePlan::getName).toList()));
    json.add(
        "baselines",
        plans(
            result.getComparison().getBaselines(),
            (plan, own) -> own.addProperty("supply", plan.getName())));
    json.add(
        "frontier",
        plans(
            result.getComparison().getFrontier(),
            (plan, own) -> own.addProperty("lambda", plan.getCostWeight())));
    if (result.getComparison().isSetStepsMeanCost()) {
      JsonObject steps = new JsonObject();
      steps.addProperty("expectedBill", result.getComparison().getStepsMeanCost());
      steps.addProperty("badYear", result.getComparison().getStepsBadYearCost());
      json.add("demandSteps", steps);
    }
    return ResultJson.print(json);
  }

  private static JsonArray plans(List<OtherPlan> plans, BiConsumer<OtherPlan, JsonObject> naming) {
    JsonArray all = new JsonArray();
    for (OtherPlan plan : plans) {
      JsonObject json = new JsonObject();
      naming.accept(plan, json);
      json.addProperty("objective", plan.getObjective());
      json.addProperty("expectedCost", plan.getExpectedCost());
      json.addProperty("conditionalValueAtRisk", plan.getConditionalValueAtRisk());
      all.add(json);
    }
    return all;
  }
}
