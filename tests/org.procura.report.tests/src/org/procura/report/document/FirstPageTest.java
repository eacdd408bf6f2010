package org.procura.report.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.procura.analysis.position.Position;
import org.procura.analysis.stress.StressTester;
import org.procura.model.Cases;
import org.procura.model.ProcurementCase;
import org.procura.model.Supply;
import org.procura.model.io.CaseFiles;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.OfferWorth;
import org.procura.model.result.Result;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.Model;
import org.procura.report.PlanBill;
import org.procura.report.PlanFigures;
import org.procura.report.Solved;
import org.procura.report.SourceTable;
import org.procura.report.decision.Negotiation;
import org.procura.report.decision.StressFigures;
import org.procura.report.decision.WorthFigures;
import org.procura.report.risk.Doubts;
import org.procura.sheets.listing.Listing;
import org.procura.solving.CaseSolver;
import org.procura.solving.current.SolvedCase;
import org.procura.solving.run.RunRequest;

/** The page for a finance director, on every sample and with every model that takes it. */
class FirstPageTest {
  private static final Pattern TERMS =
      Pattern.compile(
          "(?iu)[αβλ]|objective|\\bdraws\\b|\\bpairs?\\b|\\bC?VaR\\b|in-sample|two-stage|deterministic|chance-constrained|"
              + Stream.of(Model.values()).map(Model::label).collect(Collectors.joining("|")));

  static Stream<Arguments> plans() {
    return Stream.of("starter", "tender", "turin", "unical")
        .flatMap(sample -> Stream.of(Model.values()).map(model -> Arguments.of(sample, model)))
        .filter(plan -> !List.of(plan.get()).equals(List.of("tender", Model.CHANCE)));
  }

  @ParameterizedTest
  @MethodSource("plans")
  void itSpeaksOfMoneyAndNotOfTheMethod(String sample, Model model) throws Exception {
    Path file = Path.of(System.getProperty("procura.root"), "samples", sample, sample + ".procura");
    ProcurementCase root = CaseFiles.load(file);
    root.getRisk().setPairs(100);
    // Fresh draws would take most of the time, so only the smallest sample keeps its generators.
    if (!"starter".equals(sample)) {
      root.getConsumer().setGenerator(null);
      root.getMarket().setGenerator(null);
    }
    Result result =
        CaseSolver.solve(
            root,
            RunRequest.of(root.getRisk(), SolveOptions.DEFAULT.withGap(0.05))
                .withModel(model)
                .withComparison("starter".equals(sample)),
            Monitor.SILENT);
    SolvedCase solved = SolvedCase.of(root, result).asSolved();
    StressFigures stress = new StressFigures(StressTester.of(solved), MoneyFormat.of(root));
    Page page = new Page("", Report.subtitle("Plan", root));
    FirstPage first = new FirstPage(solved, stress);
    first.warnings().forEach(page::paragraph);
    first.addTo(page);
    String text = words(page);

    assertFalse(TERMS.matcher(text).find(), text);
    String opening = Stream.of(text.split(" ")).limit(300).collect(Collectors.joining(" "));
    assertTrue(opening.contains("The figures leave out"), opening);
    assertTrue(opening.matches(".* written on \\d+ \\w+ 20\\d\\d .*"), opening);
    assertEquals(!"tender".equals(sample), first.warnings().indexOf(Doubts.UNTIED) == 0, opening);

    List<Double> costs = column(new Risks(result, stress.stress()).listing(), 1);
    assertTrue(costs.size() > 1);
    assertEquals(costs.stream().sorted(Comparator.reverseOrder()).toList(), costs);

    PlanBill bill = new PlanBill(result);
    assertEquals(stress.stress().plan().expected(), bill.expected(), 0.01);
    assertEquals(stress.stress().plan().conditionalValueAtRisk(), bill.badYear(), 0.01);
    assertEquals(Position.of(solved).outlook().whole().expected(), bill.expected(), 0.01);
    assertTrue(bill.budget() <= bill.badYear());
    Listing sources = new SourceTable(result).full();
    assertAddsUp(new PlanFigures(result).meanDemand(), column(sources, 1));
    assertAddsUp(
        new PlanFigures(result).meanDemand() / new PlanFigures(result).intake(),
        column(sources, 2));
    assertAddsUp(bill.expected(), column(sources, 4));
  }

  @Test
  void aSpreadThatWouldHaveToVanishCannotWin() throws Exception {
    Solved dear =
        Solved.tender(
            "full-supply",
            true,
            root ->
                Cases.all(root, Supply.class).forEach(each -> each.setPrice(each.getPrice() * 4)));
    List<String> asks =
        new Negotiation(dear.paired())
            .runnersUp(99).rows().stream().map(row -> row.get(3).text()).toList();
    assertTrue(asks.contains("nothing: it cannot win at a realistic price"), asks.toString());
    for (OfferWorth worth : dear.result().getComparison().getOffers()) {
      if (!worth.isSigned() && worth.isSetBreakEven() && worth.getBreakEven() < -1) {
        worth.setReach(-worth.getBreakEven() + 0.1);
        assertTrue(WorthFigures.margin(worth, MoneyFormat.EURO).startsWith("wins at"));
        worth.setReach(-worth.getBreakEven() - 0.1);
        assertTrue(WorthFigures.margin(worth, MoneyFormat.EURO).startsWith("cannot win"));
      }
    }
  }

  private static String words(Page page) throws IOException {
    String html = new String(page.bytes(), StandardCharsets.UTF_8);
    return html.substring(html.indexOf("<body>")).replaceAll("(<[^>]*>|\\s)+", " ");
  }

  private static List<Double> column(Listing listing, int column) {
    return listing.rows().stream()
        .filter(row -> !"Comes in".equals(row.get(0).text()))
        .map(row -> (Double) row.get(column).value())
        .filter(Objects::nonNull)
        .toList();
  }

  /** The last number is the total. */
  private static void assertAddsUp(double total, List<Double> rows) {
    assertEquals(total, rows.get(rows.size() - 1), 1e-6 * total);
    assertEquals(2 * total, rows.stream().mapToDouble(each -> each).sum(), 1e-6 * total);
  }
}
