package org.procura.report.decision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jfree.data.category.CategoryDataset;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.procura.analysis.position.Position;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.Review;
import org.procura.report.Solved;
import org.procura.report.chart.ChartExport;
import org.procura.report.chart.ChartStyle;
import org.procura.report.document.PlanReport;
import org.procura.sheets.listing.Listing;

/** The outlook of a case that is three months into its horizon. */
class OutlookFiguresTest {
  private static final double BUDGET = 2_000_000;
  private static Solved solved;

  @BeforeAll
  static void solve() throws Exception {
    ProcurementCase root = Solved.book("autumn").root();
    root.getRisk().setBudget(BUDGET);
    for (String day : List.of("2027-10-01", "2027-09-01")) {
      Review review = ProcuraFactory.eINSTANCE.createReview();
      review.setId("review-" + day);
      review.setName(day);
      review.setExpectedCost(1000 * root.getReviews().size());
      root.getReviews().add(review);
    }
    solved = Solved.of(root, false);
  }

  private static double sum(Listing table, String column) {
    return IntStream.range(0, table.rows().size() - 1)
        .mapToObj(row -> table.values(row).get(table.header().indexOf(column)))
        .filter(Objects::nonNull)
        .mapToDouble(value -> (Double) value)
        .sum();
  }

  @Test
  void thePeriodsAddUpToThePlansBillAndToTheBudget() {
    Listing table = new OutlookFigures(Position.of(solved.paired())).table();
    assertEquals(
        solved.result().getStatistics().getExpectedCost(),
        sum(table, "Delivered") + sum(table, "Expected"),
        0.01);
    assertEquals(BUDGET, sum(table, "Budget"), 0.01);
    assertNull(table.values(2).get(table.header().indexOf("Expected")));
    assertNull(table.values(3).get(table.header().indexOf("Delivered")));
    assertEquals("70–120%", table.values(3).get(table.header().indexOf("Limits")));
  }

  @Test
  void theChartNamesBillsAndHedges() throws Exception {
    String text =
        Solved.textOf(
            ChartExport.svg(
                new OutlookFigures(Position.ofDeals(solved.root())).chart(ChartStyle.LIGHT),
                860,
                340,
                "chart"));
    for (String name :
        List.of("Delivered bill", "Expected bill", "90% band", "Budget", "Least hedge")) {
      assertTrue(text.contains(name), name + " in " + text);
    }
  }

  @Test
  void reviewsAreChartedByDay() {
    CategoryDataset line =
        new ReviewFigures(solved.root()).chart(ChartStyle.LIGHT).getCategoryPlot().getDataset();
    assertEquals("[2027-09-01, 2027-10-01]", line.getColumnKeys().toString());
    assertEquals(1000.0, line.getValue(0, 0));
  }

  @Test
  void onlyARunningCasesReportOpensWithTheOutlook(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("plan.html");
    new PlanReport(file, solved.paired(), Optional.empty()).save(file);
    assertEquals(
        List.of("Outlook", "Recommendation"),
        Pattern.compile("(?s)<section.*?<h2>(.*?)</h2>.*?</section>")
            .matcher(Files.readString(file))
            .results()
            .map(sheet -> sheet.group(1))
            .toList());
    assertTrue(Files.readString(file).contains(ReviewFigures.TITLE));
    new PlanReport(file, Solved.tiny().paired(), Optional.empty()).save(file);
    assertFalse(Files.readString(file).contains("Outlook"));
  }
}
