package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.cli.terminal.ExitCode;
import org.procura.model.Labels;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.OfferState;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.ledger.Bill;
import org.procura.problem.ledger.PlanStatistics;
import org.procura.solving.translate.Baseline;
import org.procura.solving.translate.ProblemTranslation;

/** The reference books: cases with a date, deals, charges and a hedge policy. */
class BooksTest {
  static final Path FOLDER = Run.ROOT.resolve("tests/books");

  @TempDir Path folder;

  static Path imported(String book, Path folder) {
    Path file = folder.resolve(book + ".procura");
    Run.of("import", FOLDER.resolve(book), file).exits(ExitCode.OK);
    return file;
  }

  private static List<String[]> rows(String file, String book) throws IOException {
    return Files.readAllLines(FOLDER.resolve(file)).stream()
        .map(line -> line.split(",", -1))
        .filter(row -> row[0].equals(book))
        .toList();
  }

  private static void assertClose(String expected, double actual, String what) {
    assertEquals(
        Double.parseDouble(expected),
        actual,
        Tenders.tolerance(Double.parseDouble(expected)),
        what);
  }

  @ParameterizedTest
  @ValueSource(strings = {"february", "over-hedged", "autumn", "mid-month", "first-day"})
  void eachPartCostsAndHedgesWhatTheReferenceSays(String book) throws IOException {
    ProcurementCase root = CaseFiles.loadValid(imported(book, folder));
    Problem problem = ProblemTranslation.of(root);
    Bill held = PlanStatistics.of(problem, Baseline.NO_NEW_OFFERS.least(root, problem)).expected();
    List<String> names = SourceKinds.sources(root).stream().map(Labels::name).toList();
    int offers = 0;
    for (String[] row : rows("parts.csv", book)) {
      int index = names.indexOf(row[1]);
      if (index < 0) {
        assertClose(row[2], "all charges".equals(row[1]) ? held.charges() : held.total(), row[1]);
        continue;
      }
      offers++;
      assertEquals(
          "lapsed".equals(row[2]),
          OfferState.of(SourceKinds.offers(root).get(index)) == OfferState.LAPSED,
          row[1]);
      if (!"lapsed".equals(row[2])) {
        Plan alone = Tenders.alone(problem, row[1], 1);
        Bill.Line line = PlanStatistics.of(problem, alone).expected().source(index);
        assertClose(row[2], line.total(), row[1]);
        assertClose(row[3], line.hedge().sum(), row[1]);
      }
    }
    assertEquals(SourceKinds.offers(root).size(), offers);
  }

  @ParameterizedTest
  @ValueSource(strings = {"february", "over-hedged", "autumn", "mid-month", "first-day"})
  void bothFormulationsFindTheOptimumAlsoAfterARoundTripThroughTables(String book)
      throws IOException {
    Path file = imported(book, folder);
    Path again = folder.resolve("again.procura");
    Run.of("export", file, folder.resolve("tables")).exits(ExitCode.OK);
    Run.of("import", folder.resolve("tables"), again).exits(ExitCode.OK);
    assertEquals("", Run.of("diff", file, again).out().replace("No differences.", "").strip());

    for (String formulation : List.of("tangents", "extended")) {
      JsonObject result =
          Run.of("solve", again, "--json", "--gap", 0, "--formulation", formulation)
              .exits(ExitCode.OK)
              .json();
      assertEquals(formulation, result.get("formulation").getAsString());
      assertClose(
          rows("optima.csv", book).get(0)[1], result.get("objective").getAsDouble(), formulation);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Held 2027, deal",
    "Base Q2, offer",
    "Old Q3, lapsed",
    "Expired Q1, lapsed",
    "Cal 2028, lapsed"
  })
  void jsonGivesEachOffersStateAndTheCharges(String offer, String state) {
    JsonObject result = Run.of("solve", imported("autumn", folder), "--json").json();

    assertClose("984465.38", result.get("charges").getAsDouble(), "charges");
    assertEquals(
        List.of(state),
        result.getAsJsonArray("offers").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .filter(each -> offer.equals(each.get("name").getAsString()))
            .map(each -> each.get("state").getAsString())
            .toList());
  }
}
