package org.procura.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.entity.ChartEntity;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.procura.model.edit.SourceEdits;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.OfferWorth;
import org.procura.model.result.OtherPlan;
import org.procura.model.result.Result;
import org.procura.model.result.ResultFactory;
import org.procura.report.chart.ChartExport;
import org.procura.report.chart.ChartStyle;
import org.procura.report.chart.ResultChart;
import org.procura.report.decision.ChoiceChart;
import org.procura.report.decision.WorthFigures;
import org.procura.report.document.PlanReport;
import org.procura.report.document.Report;
import org.procura.report.flow.Annotations;
import org.procura.report.flow.FlowLayout;
import org.procura.report.flow.Mark;
import org.procura.report.flow.Picture;
import org.procura.solving.translate.Caution;

/** A tender in pounds with every kind of source, wherever its plan is shown. */
class EveryKindTest {
  private static Solved solved;

  @BeforeAll
  static void solve() throws Exception {
    solved = Solved.tender("mixed-roof", true, root -> root.setCurrency("GBP"));
  }

  private static Picture picture() {
    return FlowLayout.of(
        solved.root(), new Annotations(solved.paired(), Scope.ALL, null), Scope.ALL, List.of());
  }

  @Test
  void aFinancialOfferHedgesButDeliversNothing() {
    PlanFigures figures = new PlanFigures(solved.result());
    assertEquals(figures.meanDemand(), figures.supply(), 1e-6);
    assertEquals(
        figures.supply() + figures.energy(figures.sale().orElseThrow()), figures.intake(), 1e-6);
    assertEquals(solved.result().getStatistics().getExpectedCost(), figures.totalCost(), 1e-6);
    assertTrue(
        picture().texts().contains("hedges 1,415 MWh · earns £12,031"),
        picture().texts().toString());
    assertTrue(
        picture().shapes().stream()
            .anyMatch(
                shape ->
                    shape instanceof Mark.Link link && link.ink() == Ink.HEDGE && link.dashed()));
  }

  @Test
  void thePictureHasEverySourceItsGroupAndItsBreakEven() {
    Picture picture = picture();
    solved
        .root()
        .getSources()
        .forEach(source -> assertTrue(picture.nodeOf(source).isPresent(), source.getName()));
    assertTrue(
        picture
            .texts()
            .containsAll(
                List.of(
                    "Supplier: exactly one of 4",
                    "not chosen",
                    "wins at 13.93 £/MWh less",
                    "wins at 0.63 £/MWh less",
                    "cannot win at a realistic price",
                    "still wins at 3.95 £/MWh more")),
        picture.texts().toString());
  }

  @Test
  void aTwoStagePlanShowsItsHedgesInPlaceOfReliability() {
    String text = String.join("\n", TextSummary.lines(solved.result()));
    assertFalse(text.contains("eliability") || text.contains("α") || text.contains("€"), text);
    assertTrue(
        text.matches(
            "(?s).*Hedged +73.9% .*32% to 104% by period.*Open +30% +1,012 MWh.*Less surplus +3.9% .*"),
        text);
    assertEquals(ResultChart.HEDGE, ResultChart.SUPPLY.shownFor(solved.result()));
    assertEquals(
        1011.7,
        ResultChart.UNCOVERED.shownFor(solved.result()).table(solved.result()).rows().stream()
            .mapToDouble(row -> (Double) row.get(4).value())
            .sum(),
        0.05);
  }

  @Test
  void theReportOpensWithOnePageForWhoeverSigns(@TempDir Path folder) throws Exception {
    Report report = new PlanReport(Path.of("a.procura"), solved.paired(), Optional.empty());
    report.save(folder.resolve("a.html"));
    String page = Files.readString(folder.resolve("a.html"));
    assertFalse(
        page.contains("€") || page.contains("£33,713"), "the gain in the objective is no money");
    String first = page.substring(page.indexOf("<section"), page.indexOf("</section>"));
    for (String part :
        List.of(
            "Sign 3 of 10 offers: Base Q1, Indexed and Wind.",
            "67.66 £/MWh",
            "£443,925",
            "£478,604",
            "Against Indexed alone",
            "£11,381 less",
            "on average, and £56,045 less in a bad year",
            "117.17 £/MWh, which is 0.63 £/MWh less",
            "2.02 £/MWh off each price",
            "What could go wrong")) {
      assertTrue(first.contains(part), part + " in " + first);
    }

    report.save(folder.resolve("a.xlsx"));
    try (ReadableWorkbook workbook = new ReadableWorkbook(folder.resolve("a.xlsx").toFile())) {
      assertEquals(11, workbook.findSheet("Offers").orElseThrow().read().size());
      List<Row> forwards = workbook.findSheet("Forwards").orElseThrow().read();
      assertEquals("Price (£/MWh)", forwards.get(0).getCellText(1));
      assertEquals(107.2, forwards.get(1).getCell(1).asNumber().doubleValue());
    }
  }

  @Test
  void onlyTheFrontiersPointsGiveALambda() {
    ChartRenderingInfo info = new ChartRenderingInfo();
    ChartExport.image(new ChoiceChart(solved.result()).chart(ChartStyle.LIGHT), 800, 400, 1, info);
    List<ChartEntity> items =
        IntStream.range(0, info.getEntityCollection().getEntityCount())
            .mapToObj(info.getEntityCollection()::getEntity)
            .toList();
    assertEquals(
        List.of("0", "0.2", "0.3", "0.4", "0.5", "0.9", "1"),
        items.stream().map(ChartEntity::getURLText).filter(Objects::nonNull).sorted().toList());
    assertTrue(
        items.stream()
            .anyMatch(
                item ->
                    String.valueOf(item.getToolTipText())
                        .startsWith("No new offers\nExpected bill £426,404")));
  }

  @Test
  void thePlansOwnPointIsAlwaysLabelled() {
    Caution caution = Caution.of(solved.result()).orElseThrow();
    for (OtherPlan point : solved.result().getComparison().getFrontier()) {
      Result own = EcoreUtil.copy(solved.result());
      own.getSettings().setCostWeight(point.getCostWeight());
      List<String> labels = new ArrayList<>();
      for (Object label :
          new ChoiceChart(own).chart(ChartStyle.LIGHT).getXYPlot().getAnnotations()) {
        labels.add(((XYTextAnnotation) label).getText().strip());
      }
      assertTrue(
          labels.contains("caution " + caution.percent(point.getCostWeight())), labels::toString);
    }
  }

  @Test
  void aPlanThatBuysToResellSaysSo() throws Exception {
    assertEquals(List.of(), Warnings.of(solved.result()));
    Solved bet =
        Solved.tender(
            "full-supply",
            false,
            root -> {
              root.getSources().clear();
              SourceEdits.addContract(root, "Cheap", 0, 1, 0, 100_000);
            });
    String warning = "The plan hedges well above demand: 100,000 MWh against 100 MWh.";
    assertTrue(String.join(" ", TextSummary.lines(bet.result())).contains(warning));
    assertTrue(
        new Annotations(bet.paired(), Scope.ALL, null).warning().orElseThrow().startsWith(warning));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-3.2416 | 0.001 | wins at 3.24 €/MWh less",
        "-3.2416 | 0.04 | wins at about 3.2 €/MWh less",
        "-3.2416 | 0.7 | wins at about 3 €/MWh less",
        "-3.2416 | 3.2 | a tie, within 7 €/MWh",
        "-0.03 | 0.04 | a tie, within 0.07 €/MWh",
        "0 | 0 | a tie, within 0.01 €/MWh"
      })
  void aBreakEvenHasNoMoreDigitsThanTheGapLeaves(double change, double error, String words) {
    OfferWorth worth = ResultFactory.eINSTANCE.createOfferWorth();
    worth.setBreakEven(change);
    worth.setBreakEvenError(error);
    assertEquals(words, WorthFigures.margin(worth, MoneyFormat.EURO));
  }
}
