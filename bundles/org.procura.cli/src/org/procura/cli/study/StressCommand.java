package org.procura.cli.study;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.procura.analysis.stress.StressOutcome;
import org.procura.analysis.stress.StressTester;
import org.procura.base.InputException;
import org.procura.cli.solve.ResultJson;
import org.procura.cli.solve.SolverOptions;
import org.procura.cli.terminal.ExitCode;
import org.procura.cli.terminal.OptionHints;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.Shock;
import org.procura.model.edit.Names;
import org.procura.model.io.CaseFiles;
import org.procura.model.money.MoneyFormat;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.finding.Finding;
import org.procura.report.PlanNotes;
import org.procura.report.TextSummary;
import org.procura.report.decision.StressFigures;
import org.procura.report.risk.Doubts;
import org.procura.sheets.listing.Listing;
import org.procura.solving.run.InfeasibleException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code stress} command. */
@Command(
    name = "stress",
    description =
        "Settles the case's plan against every real year and its shocks, beside buying all on the market.",
    sortOptions = false,
    exitCodeListHeading = "Exit codes:%n",
    exitCodeList = {
      "0:tested",
      "1:failed",
      "2:bad input or usage",
      "3:tested, but its solve was stopped early"
    })
public final class StressCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "CASE",
      description = "A case, which is solved first if it has no current result. It is not changed.")
  Path file;

  @Option(
      names = "--result",
      paramLabel = "FILE",
      description = "Test this result of the case, such as a run of a study.")
  Path resultFile;

  @Option(names = "--budget", paramLabel = "B", description = "Replace the case's budget.")
  Double budget;

  @Option(
      names = "--shock",
      paramLabel = "NAME:FACTORS",
      description =
          "Test this shock in place of the case's, such as \"Cold:prices=1.5,demand=1.1,output=0.8,plant=wind\". May be repeated.")
  List<String> shocks = List.of();

  @Option(names = "--json", description = "Print one JSON object instead of the tables.")
  boolean json;

  @Mixin SolverOptions solver;

  @Override
  public Integer call() throws IOException, InfeasibleException {
    ProcurementCase root = CaseFiles.loadValid(file);
    override(root);
    CommandPlan current = CommandPlan.of(root, file, resultFile, solver, spec);
    OptionHints.warn(spec, new Doubts(current.solved().result()).warnings());
    StressOutcome stress = StressTester.of(current.solved());
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(json(stress));
    } else {
      StressFigures figures = new StressFigures(stress, MoneyFormat.of(root));
      for (Listing listing : List.of(figures.years(), figures.spread())) {
        listing.lines().forEach(out::println);
        out.println();
      }
      Stream.of(
              List.of(figures.summary(), StressFigures.METHOD),
              stress.notes(),
              new PlanNotes(current.solved().result()).all())
          .flatMap(List::stream)
          .forEach(note -> TextSummary.wrapped(note).forEach(out::println));
    }
    return current.proved() ? ExitCode.OK : ExitCode.STOPPED_EARLY;
  }

  /** Neither the budget nor a shock makes a result out of date. */
  private void override(ProcurementCase root) throws InputException {
    if (budget != null) {
      root.getRisk().setBudget(budget);
    }
    if (!shocks.isEmpty()) {
      root.getShocks().clear();
    }
    for (String text : shocks) {
      root.getShocks().add(shock(text, root));
    }
    List<String> faults = CaseValidator.errors(root).stream().map(Finding::message).toList();
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
  }

  private static Shock shock(String text, ProcurementCase root) throws InputException {
    int colon = text.lastIndexOf(':');
    String name = Names.clean(colon < 0 ? text : text.substring(0, colon));
    Shock shock = Names.christen(ProcuraFactory.eINSTANCE.createShock(), name, root);
    for (String part : text.substring(colon + 1).split(",", -1)) {
      String[] pair = part.split("=", 2);
      String value = pair.length == 2 ? pair[1].strip() : "";
      try {
        switch (pair[0].strip()) {
          case "prices" -> shock.setPriceFactor(Double.parseDouble(value));
          case "demand" -> shock.setDemandFactor(Double.parseDouble(value));
          case "output" -> shock.setOutputFactor(Double.parseDouble(value));
          case "plant" -> shock.setPlant(value);
          default -> throw misread(text, part);
        }
      } catch (NumberFormatException e) {
        throw misread(text, part);
      }
    }
    return shock;
  }

  private static InputException misread(String shock, String part) {
    return new InputException(
        "--shock \""
            + shock
            + "\": \""
            + part
            + "\" is none of prices=F, demand=F, output=F and plant=NAME, with a factor F such as 1.5");
  }

  private static String json(StressOutcome stress) {
    JsonArray years = new JsonArray();
    for (StressOutcome.Year each : stress.years()) {
      JsonObject year = new JsonObject();
      year.addProperty("name", each.name());
      year.addProperty("kind", each.kind().name().toLowerCase(Locale.ROOT));
      year.addProperty("demand", each.demand());
      year.addProperty("plan", each.plan());
      year.addProperty("market", each.market());
      years.add(year);
    }
    JsonObject json = new JsonObject();
    json.addProperty("budget", orNull(stress.budget()));
    json.add("plan", json(stress.plan()));
    json.add("market", json(stress.market()));
    json.add("years", years);
    json.add("notes", ResultJson.texts(stress.notes()));
    return ResultJson.print(json);
  }

  private static JsonObject json(StressOutcome.Spread spread) {
    JsonObject json = new JsonObject();
    json.addProperty("expectedCost", spread.expected());
    json.addProperty("conditionalValueAtRisk", spread.conditionalValueAtRisk());
    json.addProperty("overBudget", orNull(spread.overBudget()));
    json.add("freshOverBudget", ResultJson.estimate(spread.freshOverBudget().orElse(null)));
    return json;
  }

  private static Double orNull(OptionalDouble number) {
    return number.isPresent() ? number.getAsDouble() : null;
  }
}
