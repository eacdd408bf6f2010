package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.procura.base.Values;
import org.procura.cli.terminal.ExitCode;
import org.procura.model.Commitment;
import org.procura.model.Offer;
import org.procura.model.PlanningModel;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.kind.SourceKinds;
import org.procura.model.validation.CaseValidator;
import org.procura.problem.Problem;
import org.procura.problem.ledger.PlanStatistics;
import org.procura.solving.translate.ProblemTranslation;

/** The reference tenders, from their tables to the figures that scripts read. */
class TendersTest {
  @TempDir Path folder;

  @Test
  void everyOfferAloneGivesItsBill() throws IOException {
    Map<String, Problem> problems = new HashMap<>();
    for (String[] row : Tenders.rows("bills.csv")) {
      if (!problems.containsKey(row[0])) {
        problems.put(row[0], ProblemTranslation.of(Tenders.read(row[0])));
      }
      Problem problem = problems.get(row[0]);

      PlanStatistics figures =
          PlanStatistics.of(problem, Tenders.alone(problem, row[1], Double.parseDouble(row[2])));

      assertEquals(Double.parseDouble(row[3]), figures.expectedCost(), 0.01, row[0] + " " + row[1]);
      assertEquals(
          Double.parseDouble(row[4]),
          figures.conditionalValueAtRisk(),
          0.01,
          row[0] + " " + row[1]);
    }
  }

  static Stream<Arguments> optima() throws IOException {
    return Tenders.rows("optima.csv").stream()
        .map(row -> Arguments.of(row[0], row[1], Double.parseDouble(row[2])));
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("optima")
  void everyFormulationReachesTheOptimum(String name, String changes, double optimum)
      throws IOException {
    Path tables = Tenders.copy(name, folder);
    for (String change : changes.isEmpty() ? new String[0] : changes.split(" ")) {
      Path settings = tables.resolve("settings.csv");
      Files.writeString(
          settings,
          Files.readString(settings).replaceAll("(?m)^" + change.split("=")[0] + ",.*\n", "")
              + change.replace('=', ',')
              + "\n");
    }
    Path file = imported(tables);
    List<List<String>> ways =
        new ArrayList<>(List.of(List.of(), List.of("--formulation", "extended", "--gap", "1e-8")));
    Optional.ofNullable(System.getenv("PROCURA_JSCIPOPT"))
        .ifPresent(own -> ways.add(List.of("--jscipopt", own, "--gap", "1e-8")));

    for (List<String> way : ways) {
      JsonObject json =
          Run.of(Stream.concat(Stream.of("solve", file, "--json"), way.stream()).toArray())
              .exits(ExitCode.OK)
              .json();

      assertEquals(
          optimum, json.get("objective").getAsDouble(), Tenders.tolerance(optimum), way.toString());
      assertEquals(
          way.contains("extended") ? "extended" : "tangents",
          json.get("formulation").getAsString());
    }
  }

  @Test
  void theJsonListsEveryOfferAndItsPlanMeetsDemand() throws IOException {
    Path file = imported(Tenders.FOLDER.resolve("mixed"));
    JsonObject json = Run.of("solve", file, "--json").exits(ExitCode.OK).json();
    Map<String, JsonObject> offers = byName(json);

    assertEquals(10, offers.size());
    assertEquals(
        offers.keySet().stream()
            .filter(name -> offers.get(name).get("signed").getAsBoolean())
            .toList(),
        json.getAsJsonArray("contracts").asList().stream().map(JsonElement::getAsString).toList());
    assertEquals(
        "{\"name\":\"Flexible\",\"kind\":\"contract\",\"state\":\"offer\",\"signed\":false,\"size\":null,\"energy\":0.0,\"expectedCost\":0.0,\"includedCharges\":0.0,\"lapse\":null,\"unjudged\":0.0}",
        offers.get("Flexible").toString());
    assertEquals(0, offers.get("Base Q1").get("size").getAsDouble());
    assertEquals(
        List.of("supply", "1.0"),
        Stream.of("kind", "size")
            .map(key -> offers.get("Indexed").get(key).getAsString())
            .toList());
    // February has 672 hours. The swap hedges that volume, but delivers nothing.
    assertEquals(
        672 * offers.get("Swap February").get("size").getAsDouble(),
        offers.get("Swap February").get("energy").getAsDouble(),
        1e-6);
    Values demand =
        ProblemTranslation.of(CaseFiles.load(file)).scenarios().mean().demand().get(0).demand();
    for (int cell = 0; cell < demand.size(); cell++) {
      JsonObject plan = json.getAsJsonArray("plan").get(cell).getAsJsonObject();
      double signed =
          plan.getAsJsonObject("contracts").asMap().values().stream()
              .mapToDouble(JsonElement::getAsDouble)
              .sum();
      assertEquals(
          demand.get(cell),
          signed
              + plan.get("production").getAsDouble()
              + plan.get("purchase").getAsDouble()
              - plan.get("sale").getAsDouble(),
          1e-6);
    }
  }

  @Test
  void compareGivesEveryBreakEven() throws IOException {
    JsonObject json =
        Run.of("compare", imported(Tenders.FOLDER.resolve("mixed")), "--json")
            .exits(ExitCode.OK)
            .json();
    Map<String, JsonObject> offers = byName(json);

    assertEquals(10, offers.size());
    for (String[] row : Tenders.rows("break-even.csv")) {
      JsonObject offer = offers.get(row[1]);
      assertEquals(
          Double.parseDouble(row[2]), offer.get("objectiveWith").getAsDouble(), 0.01, row[1]);
      assertEquals(
          Double.parseDouble(row[3]), offer.get("objectiveWithout").getAsDouble(), 0.01, row[1]);
      assertEquals(Double.parseDouble(row[4]), offer.get("breakEven").getAsDouble(), 0.006, row[1]);
    }
    assertEquals(
        List.of("null", "\"Collar\"", "\"Fixed\"", "\"Indexed\""),
        json.getAsJsonArray("baselines").asList().stream()
            .map(each -> each.getAsJsonObject().get("supply").toString())
            .toList());
    JsonArray frontier = json.getAsJsonArray("frontier");
    assertEquals(
        440_534.73,
        frontier.get(0).getAsJsonObject().get("conditionalValueAtRisk").getAsDouble(),
        0.01);
    assertEquals(
        362_444.65, frontier.get(10).getAsJsonObject().get("expectedCost").getAsDouble(), 0.01);
  }

  /**
   * On the market the mean bill is 0.25 × 80 × 90 + 0.5 × 100 × 130 + 0.25 × 120 × 170 = 13,400.
   */
  @Test
  void compareSaysItInWordsAndHasNullWhereThereIsNoPlan() throws IOException {
    Path tables = Tenders.copy("full-supply", folder);
    String text = Run.of("compare", imported(tables)).exits(ExitCode.OK).out();
    assertTrue(text.contains("chosen; still wins at 34.00 €/MWh more"), text);
    assertTrue(text.matches("(?s).*No new offers +€13,400.*"), text);

    Tenders.edit(tables, "settings", "\\z", "min_hedge,1\n");
    JsonObject fixed =
        byName(Run.of("compare", imported(tables), "--json").exits(ExitCode.OK).json())
            .get("Fixed");
    assertTrue(
        fixed.get("objectiveWithout").isJsonNull() && fixed.get("breakEven").isJsonNull(),
        fixed.toString());
  }

  /**
   * With no minimum and no fixed cost, the first MW saves the buy price and the fee: 130 on
   * average.
   */
  @Test
  void anOfferThatIsFreeToSignBreaksEvenWhereItsFirstUnitDoes() throws IOException {
    Path tables = Tenders.copy("full-supply", folder);
    Files.delete(tables.resolve("supplies.csv"));
    Files.writeString(
        tables.resolve("forwards.csv"),
        "offer,price,first_period,last_period,max_mw\nCheap,95,2027-01,2027-01,1\nDear,150,2027-01,2027-01,1\n");
    Map<String, JsonObject> both =
        byName(Run.of("compare", imported(tables), "--json").exits(ExitCode.OK).json());
    assertEquals(35, both.get("Cheap").get("breakEven").getAsDouble(), 1e-4);
    assertEquals(-55, both.get("Dear").get("breakEven").getAsDouble(), 1e-4);
  }

  @Test
  void theChanceModelNamesWhatItCannotTakeAndTakesTheRest() throws IOException {
    ProcurementCase root = Tenders.read("mixed");
    Path file = folder.resolve("mixed.procura");
    CaseFiles.save(root, file);
    Run.of("solve", file, "--model", "chance")
        .refuses(
            "mixed.procura: Forward 'Swap February': it is settled step by step, but \"Cover in advance\" buys every MWh beforehand; use the model \"Hedge a part\"");
    root.getRisk().setModel(PlanningModel.CHANCE);
    assertEquals(
        7,
        CaseValidator.validate(root).stream()
            .filter(finding -> finding.message().contains("use the model \"Hedge a part\""))
            .count());

    Problem problem = ProblemTranslation.of(root);
    List<Offer> offers = SourceKinds.offers(root);
    IntStream.range(0, offers.size())
        .filter(index -> !problem.sources().get(index).isCertain())
        .forEach(index -> offers.get(index).setCommitment(Commitment.EXCLUDED));
    CaseFiles.save(root, file);
    JsonObject extended =
        Run.of("solve", file, "--model", "chance", "--json", "--gap", "0")
            .exits(ExitCode.OK)
            .json();
    JsonObject paper =
        Run.of("solve", file, "--model", "chance", "--json", "--gap", "0", "--formulation", "paper")
            .exits(ExitCode.OK)
            .json();

    assertEquals("extended", extended.get("formulation").getAsString());
    assertEquals(
        paper.get("objective").getAsDouble(), extended.get("objective").getAsDouble(), 0.01);
    assertTrue(
        extended.get("settledCost").getAsDouble() < extended.get("expectedCost").getAsDouble());
    Run.of("solve", imported(Tenders.FOLDER.resolve("full-supply")), "--model", "chance")
        .refuses("Supply 'Fixed'");
  }

  /** At the mean, 100 MWh cost 130 each on the market and 100 from the supply. */
  @Test
  void theDeterministicModelIsThatOfTheCasesOwn() throws IOException {
    JsonObject json =
        Run.of(
                "solve",
                imported(Tenders.FOLDER.resolve("full-supply")),
                "--model",
                "deterministic",
                "--json")
            .exits(ExitCode.OK)
            .json();
    assertEquals(10_000, json.get("objective").getAsDouble(), 1e-6);
  }

  @Test
  void theCaseHoldsHowItIsSolvedAndFlagsOverrideThat() throws IOException {
    Path tables = folder.resolve("tables");
    Run.of("export", Run.ROOT.resolve("samples/unical/unical.procura"), tables).exits(ExitCode.OK);
    Tenders.edit(tables, "settings", "\\z", "guarantee,yes\n");
    Path file = imported(tables);

    assertTrue(
        Run.of("solve", file, "--json", "--alpha", "0.9")
            .exits(ExitCode.OK)
            .json()
            .get("guarantee")
            .isJsonObject());
    assertTrue(
        Run.of("solve", file, "--json", "--no-guarantee")
            .exits(ExitCode.OK)
            .json()
            .get("guarantee")
            .isJsonNull());
    assertEquals(
        "deterministic",
        Run.of("solve", file, "--json", "--model", "deterministic")
            .exits(ExitCode.OK)
            .json()
            .get("model")
            .getAsString());
  }

  @Test
  void rulesThatContradictEachOtherAreNamed() throws IOException {
    Path tables = Tenders.copy("mixed-roof", folder);
    Tenders.edit(tables, "settings", "\\z", "max_contracts,0\n");

    Run run = Run.of("solve", imported(tables), "--json").exits(ExitCode.FAILED);

    assertEquals("infeasible", run.json().get("status").getAsString());
    assertTrue(
        run.err()
            .contains(
                "contradict each other: max_contracts (K) is 0; exactly one offer of the group \"Supplier\" is chosen."),
        run.err());
  }

  private Path imported(Path tables) {
    Path file = folder.resolve(tables.getFileName() + ".procura");
    Run.of("import", tables, file, "--force").exits(ExitCode.OK);
    return file;
  }

  private static Map<String, JsonObject> byName(JsonObject json) {
    Map<String, JsonObject> offers = new LinkedHashMap<>();
    json.getAsJsonArray("offers")
        .forEach(
            offer ->
                offers.put(
                    offer.getAsJsonObject().get("name").getAsString(), offer.getAsJsonObject()));
    return offers;
  }
}
