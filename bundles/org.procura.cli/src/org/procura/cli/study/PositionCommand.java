package org.procura.cli.study;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.procura.analysis.outlook.BillChange;
import org.procura.analysis.outlook.DuePurchase;
import org.procura.analysis.outlook.Outlook;
import org.procura.analysis.position.Holding;
import org.procura.analysis.position.Position;
import org.procura.base.Keywords;
import org.procura.cli.solve.ResultJson;
import org.procura.cli.solve.SolverOptions;
import org.procura.cli.terminal.ExitCode;
import org.procura.cli.terminal.OptionHints;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.CaseDate;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.io.CaseFiles;
import org.procura.problem.Corridor;
import org.procura.report.TextSummary;
import org.procura.report.decision.PositionFigures;
import org.procura.solving.run.InfeasibleException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code position} command. */
@Command(
    name = "position",
    description =
        "Shows by period and block what deals and the proposed plan hedge, and what stays open.",
    sortOptions = false,
    exitCodeListHeading = "Exit codes:%n",
    exitCodeList = {
      "0:shown",
      "1:failed",
      "2:bad input or usage",
      "3:shown, but its solve was stopped early"
    })
public final class PositionCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "CASE",
      description = "A case, which is solved first if it has no current result. It is not changed.")
  Path file;

  @Option(names = "--deals-only", description = "Leave the proposed plan out, and solve nothing.")
  boolean dealsOnly;

  @Option(names = "--json", description = "Print one JSON object instead of the table.")
  boolean json;

  @Mixin SolverOptions solver;

  @Override
  public Integer call() throws IOException {
    ProcurementCase root = CaseFiles.loadValid(file);
    Optional<CommandPlan> current = dealsOnly ? Optional.empty() : plan(root);
    Position position =
        current.map(CommandPlan::solved).map(Position::of).orElseGet(() -> Position.ofDeals(root));
    PositionFigures figures = new PositionFigures(position);
    OptionHints.warn(spec, figures.warnings());
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(ResultJson.print(json(position)));
    } else {
      CaseDate.of(root).day().ifPresent(day -> out.printf("As of %s%n%n", day));
      figures.table().lines().forEach(out::println);
      for (String paragraph :
          List.of(figures.summary(), String.join(" ", figures.outlook()), figures.method())) {
        out.println();
        TextSummary.wrapped(paragraph).forEach(out::println);
      }
    }
    return current.map(CommandPlan::proved).orElse(true) ? ExitCode.OK : ExitCode.STOPPED_EARLY;
  }

  /** Deals that break a limit leave no plan, and that is when the position matters most. */
  private Optional<CommandPlan> plan(ProcurementCase root) throws IOException {
    try {
      return Optional.of(CommandPlan.of(root, file, null, solver, spec));
    } catch (InfeasibleException e) {
      CommandPlan.warnOfNoPlan(spec, e);
      return Optional.empty();
    }
  }

  private static JsonObject json(Position position) {
    JsonArray cells = new JsonArray();
    JsonArray periods = new JsonArray();
    for (Position.Period period : position.periods()) {
      JsonObject named = new JsonObject();
      named.addProperty("period", period.name());
      for (Position.Block block : period.blocks()) {
        JsonObject cell = named.deepCopy();
        cell.addProperty("block", block.name());
        cells.add(fill(cell, block.holding()));
      }
      Corridor limits = position.limitsOf(period);
      named.addProperty("begun", period.begun());
      named.addProperty("delivered", period.delivered());
      named.addProperty("minHedge", limits.least() > 0 ? limits.least() : null);
      named.addProperty("maxHedge", orNull(limits.most()));
      named.addProperty("bill", position.outlook().periods().get(periods.size()).bill().expected());
      periods.add(fill(named, period.holding()));
    }
    JsonObject json = new JsonObject();
    json.addProperty("currency", position.money().code());
    json.addProperty("planned", position.planned());
    json.addProperty(
        "minHedge",
        position.limits().usual().least() > 0 ? position.limits().usual().least() : null);
    json.addProperty("maxHedge", orNull(position.limits().usual().most()));
    json.addProperty("quotedCells", position.quotedCells());
    json.add("total", fill(new JsonObject(), position.whole()));
    json.add("periods", periods);
    json.add("cells", cells);
    json.add("outlook", outlook(position));
    return json;
  }

  private static JsonObject outlook(Position position) {
    Outlook outlook = position.outlook();
    JsonObject json = new JsonObject();
    json.addProperty("delivered", outlook.delivered());
    json.addProperty("expectedCost", outlook.whole().expected());
    json.addProperty("low", outlook.whole().low());
    json.addProperty("high", outlook.whole().high());
    json.addProperty("overBudget", orNull(outlook.overBudget().orElse(Double.NaN)));
    json.add(
        "change",
        position
            .change()
            .<JsonElement>map(
                change -> {
                  JsonObject parts = new JsonObject();
                  parts.addProperty("since", change.since().toString());
                  parts.addProperty("total", change.total());
                  Stream.of(BillChange.Cause.values())
                      .forEach(
                          cause ->
                              parts.addProperty(
                                  Keywords.of(cause), change.parts().getOrDefault(cause, 0.0)));
                  return parts;
                })
            .orElse(JsonNull.INSTANCE));
    JsonArray due = new JsonArray();
    for (DuePurchase purchase : position.due()) {
      JsonObject each = new JsonObject();
      each.add(
          "periods", ResultJson.texts(purchase.periods().stream().map(DatedPeriod::name).toList()));
      each.addProperty("energy", purchase.energy());
      each.addProperty("by", purchase.by().map(LocalDate::toString).orElse(null));
      due.add(each);
    }
    json.add("due", due);
    return json;
  }

  private static JsonObject fill(JsonObject json, Holding holding) {
    json.addProperty("demand", holding.cover().offtake());
    json.addProperty("deals", holding.deals());
    json.addProperty("plan", holding.proposed());
    json.addProperty("open", holding.cover().open());
    json.addProperty("surplus", holding.cover().surplus());
    json.addProperty("hedgeRatio", orNull(holding.cover().ratio()));
    json.addProperty("dealPrice", orNull(holding.dealPrice().price()));
    json.addProperty("fixedPrice", orNull(holding.fixedPrice().price()));
    json.addProperty("forwardPrice", orNull(holding.forward().price()));
    json.addProperty("dealValue", holding.value());
    return json;
  }

  private static Double orNull(double number) {
    return Double.isFinite(number) ? number : null;
  }
}
